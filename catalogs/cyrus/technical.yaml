# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/technical.tsv
origin: Tables cut unaltered from a text conversion of CYRUS's "Linear Bearings Technical Information".
decimal: point

references:
  - {id: static-safety, topic: static_safety, name: Least static safety factor}
  - {id: contact, topic: contact_factor, name: "Factor on C, by the bushings on a shaft"}
  - {id: load, topic: load_factor, name: Divisor of C for shock and vibration}
  - {id: orientation, topic: orientation_factor, name: "Load as a multiple of that on one row, by the number of ball rows"}
  - {id: open-type, topic: open_type_factor, name: "Factor on C of an open bushing, by the number of ball rows"}
  - {id: static-rating, topic: static_rating_definition, name: "Permanent deformation under C0, in ball diameters"}

tables:
  - contains: Condition of use
    series: [static-safety]
    header_rows: 1
    columns:
      - {header: Condition of use, field: key}
      - {header: Low limit, field: factor, range: true}

  - contains: Contact coefficient
    series: [contact]
    header_rows: 2
    columns:
      - {header: Number of linear systems, field: key}
      - {header: Contact coefficient fc, field: factor}

  - contains: Load coefficient
    series: [load]
    header_rows: 2
    columns:
      - {header: Operating conditions, field: key}
      - {header: Load coefficient fw, field: factor, range: true}

  - contains: Number of rows
    skip: &parted Rows of lost drawings part the header from the figures, which are typed as facts.
  - {contains: Load ratio, skip: *parted}
  - {contains: Loading from below, skip: *parted}

facts:
  - {series: [orientation], sizes: [3], field: "factor:on_row", value: Q1=P0, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [3], field: "factor:between_rows", value: Q0=P0, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [3], field: "factor:gain", value: Q0/Q1=1, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [4], field: "factor:on_row", value: Q1=P0, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [4], field: "factor:between_rows", value: Q0=P0, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [4], field: "factor:gain", value: Q0/Q1=1.141, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [5], field: "factor:on_row", value: Q1=1.106P0, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [5], field: "factor:between_rows", value: Q0=1.618P0, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [5], field: "factor:gain", value: Q0/Q1=1.463, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [6], field: "factor:on_row", value: Q1=1.354P0, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [6], field: "factor:between_rows", value: Q0=1.732P0, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [6], field: "factor:gain", value: Q0/Q1=1.280, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [8], field: "factor:on_row", value: Q1=1.84P0, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [8], field: "factor:between_rows", value: Q0=2.052P0, place: "Ball circuits and load rating: Standard type"}
  - {series: [orientation], sizes: [8], field: "factor:gain", value: Q0/Q1=1.115, place: "Ball circuits and load rating: Standard type"}

  - {series: [open-type], sizes: [3, 4, 5, 6], field: "factor:from_above", value: C, place: "Ball circuits and load rating: Open type"}
  - {series: [open-type], sizes: [3], field: "factor:from_below", value: 0.64C, place: "Ball circuits and load rating: Open type"}
  - {series: [open-type], sizes: [4], field: "factor:from_below", value: 0.54C, place: "Ball circuits and load rating: Open type"}
  - {series: [open-type], sizes: [5], field: "factor:from_below", value: 0.57C, place: "Ball circuits and load rating: Open type"}
  - {series: [open-type], sizes: [6], field: "factor:from_below", value: 0.35C, place: "Ball circuits and load rating: Open type"}

  - {series: [static-rating], key: deformation, field: factor, value: "0.0001", place: "Load rating: 2, basic static load rating"}

relations:
  - rule: cross-vendor
    series: [contact]
    of: automotion/contact
    reason: Both print the contact factors that the whole trade uses.
  - rule: cross-vendor
    series: [orientation]
    of: automotion/orientation
    fields: ["factor:gain"]
    tolerance_percent: 2
    reason: The gain depends only on the number of ball rows. The publishers differ by up to 2%.

checks:
  - id: load-ratio
    series: [orientation]
    assert: abs(field("factor:gain") - field("factor:between_rows") / field("factor:on_row")) < 0.002
    field: factor:gain
    message: it is not Q0 / Q1 of its own column

examples:
  - id: life
    name: Life in km and in hours
    place: Load rating and life expectancy
    steps:
      - {name: C, unit: kgf}
      - {name: P, unit: kgf}
      - {name: fH}
      - {name: fT}
      - {name: fC}
      - {name: fW}
      - name: L50
        equation: (fH * fT * fC / fW * C / P)^3 * 50
        unit: km
        formula: life
        with: [c = C, basis = 50, load = P, fh = fH, ft = fT, fc = fC, fw = fW]
      - {name: L, unit: km}
      - {name: ls, unit: m}
      - {name: n1}
      - {name: Lh, equation: L * 10^3 / (2 * ls * n1 * 60), unit: h, formula: hours, with: [life = L, stroke = ls, rate = n1]}
