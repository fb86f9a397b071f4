format: 1
source: sources/bushings.csv
origin: Invented.
encoding: utf-8
basis: 50km
decimal: comma
kind: bushing
series:
  - {id: QA-plain, number: QA, name: Closed bushing, form: [closed]}
references:
  - {id: summary, name: Static ratings}
  - {id: contact, topic: contact_factor}
tables:
  - heading: Order numbers
    series: [QA-plain]
    columns:
      - {header: Size, field: d}
      - {header: Plain, field: part_number, variant: plain}
      - {header: Stainless, field: part_number, variant: stainless, stainless: true}
      - {header: Weight, field: weight, unit: kg}
      - {header: Price, skip: Not technical.}
    skip_rows:
      - {text: on request, reason: A note.}
  - after: QA 008
    series: [QA-plain]
    pinned: true
    header_rows: 1
    columns:
      - {header: d, field: d}
      - {header: D h6, field: od}
      - {header: L, field: length}
      - {header: Clearance (µm), field: "radial_clearance:h6"}
      - {header: "", skip: A speck.}
      - {header: C (kN), field: c_min, unit: kN}
      - {header: C0 (kN), field: c0, unit: kN}
facts:
  - {series: [QA-plain], sizes: [8], field: speed_max, value: 3 m/s, place: page 2}
  - {series: [contact], key: two bushings, field: factor, value: "0,81", place: page 3}
relations:
  - {rule: summary, series: [summary], of: "QA-plain:plain", fields: [c0], reason: The summary repeats the data table.}
checks:
  - {id: light, when: size > 12, assert: weight < 60, field: weight, severity: warning, message: it is heavy}
  - {id: thin, assert: od - d < 10, field: od, severity: warning, message: its wall is thick}
examples:
  - id: margin
    place: page 4
    steps:
      - {name: load, figure: 400 lbf}
      - {name: rated, figure: 500 lbf}
      - {name: margin, figure: 25%, formula: margin_of_safety, with: [c = rated, load = load]}
