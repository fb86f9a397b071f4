# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/shafts.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
decimal: point
kind: shaft

series:
  - {id: R1000, name: "Solid steel shaft, Cf53", form: [solid]}
  - {id: R1000-X46, number: R1000, name: "Solid steel shaft, stainless X46Cr13", form: [solid]}
  - {id: R1000-X90, number: R1000, name: "Solid steel shaft, stainless X90CrMoV18", form: [solid]}
  - {id: R1000-chrome, number: R1000, name: "Solid steel shaft, hard chrome-plated", form: [solid]}
  - {id: R1001, name: Hollow steel shaft, form: [hollow]}
  - {id: R1001-chrome, number: R1001, name: "Hollow steel shaft, hard chrome-plated", form: [hollow]}

references:
  - {id: shaft-accuracy, name: "Accuracy of precision shafts, by the upper bound of the diameter", topic: shaft_accuracy}
  - {id: shaft-hardness-depth, name: "Least depth of hardness, by the upper bound of the diameter", topic: shaft_hardness}
  - {id: shaft-hardness, name: Least surface hardness of the shaft materials, topic: shaft_hardness}
  - {id: shaft-lengths, name: Mill lengths of solid shafts, topic: shaft_length}
  - {id: chrome-shaft-lengths, name: Mill lengths of hard chrome-plated solid shafts, topic: shaft_length}
  - {id: hollow-shaft-lengths, name: Mill lengths of hollow shafts, topic: shaft_length}
  - {id: shaft-length-tolerance, name: Length tolerance of cut shafts, topic: shaft_length}
  - {id: shaft-machining, name: "Chamfers, keyways and countersinks of shafts", topic: shaft_machining}
  - {id: shaft-radial-holes, name: Depth to drill out the hardened zone for a radial thread, topic: shaft_machining}

skip_lines:
  - {text: 1.2 +0.1 2 8, reason: "The keyways of sizes 8 to 20 are flattened to one line, with their cells out of order."}
  - {text: R3410 765 00, reason: "The ring grooves are flattened to one line, with their cells out of order."}

tables:
  # The h6 numbers of sizes 24 and 38 are lost.
  - contains: R1000 003
    series: [R1000, R1000-X46, R1000-X90]
    pinned: true
    columns:
      - {header: Shaft | Ød | (mm), field: d}
      - {header: t Part numbers for solid shafts | Heat-treated C | h6 1), field: part_number, series: [R1000], variant: h6}
      - {header: f53 | h7 1), field: part_number, series: [R1000], variant: h7}
      - {header: Max. | usable | Length | (mm), field: length_max, series: [R1000]}
      - {header: X46Cr13 | h6 1), field: part_number, series: [R1000-X46], variant: h6, stainless: true}
      - {header: h7 1), field: part_number, series: [R1000-X46], variant: h7, stainless: true}
      - {header: Max. | usable | Length | (mm), field: length_max, series: [R1000-X46]}
      - {header: X90CrMoV18 | h6 1), field: part_number, series: [R1000-X90], variant: h6, stainless: true}
      - {header: h7 1), field: part_number, series: [R1000-X90], variant: h7, stainless: true}
      - {header: Max. | usable | Length | (mm), field: length_max, series: [R1000-X90]}

  # Two hollow numbers of size 25 are lost.
  - contains: R1001 008
    series: [R1000-chrome, R1001, R1001-chrome]
    pinned: true
    columns:
      - {header: Shaft Ø d | (mm), field: d}
      - {header: Part numbers for Hard chrome-p | h6, field: part_number, series: [R1000-chrome], variant: h6}
      - {header: Max. usable | Length (mm), field: length_max, series: [R1000-chrome], variant: h6}
      - {header: fts | L-7 | h7, field: part_number, series: [R1000-chrome], variant: h7}
      - {header: Max. usable | Length (mm), field: length_max, series: [R1000-chrome], variant: h7}
      - {header: "Part numbers for hollow shafts Heat-treated C60; Hard chrome-plated Cf53 | size Ø 8, Ø 10, | no", field: part_number, series: [R1001], variant: h6}
      - {header: "size Ø 8, Ø 10, Ø 16: 100Cr6 M h6 h7 Le | n7", field: part_number, series: [R1001], variant: h7}
      - {header: Length, field: length_max, series: [R1001]}
      - {header: h7, field: part_number, series: [R1001-chrome], variant: h7}
      - {header: Max. usable | Length, field: length_max, series: [R1001-chrome]}

  - after: R1001 008
    series: [R1001]
    columns: &R1001-data
      - {header: Outer, field: d}
      - {header: Inner (approx.), skip: "The header of the inner diameter, whose figures stand in the next column."}
      - {header: "", field: inner_diameter}

  - after: Max. lengths
    series: [R1001-chrome]
    columns: *R1001-data
    skip_rows:
      - {text: "14.0", reason: The part number of size 25 is lost.}

  - series: [shaft-lengths]
    columns:
      - {header: Available diameters (mm), skip: "A list of the diameters, which the order table gives one by one."}
      - {header: Ø d (mm), field: key}
      - {header: Lengths (m), field: length_max, unit: m}

  - after: R1000 016
    series: [chrome-shaft-lengths]
    columns:
      - {header: "", field: key}
      - {header: Lengths (m), field: length_max, unit: m}

  - series: [hollow-shaft-lengths]
    columns:
      - {header: "", field: key}
      - {header: Max. lengths (m), field: length_max, unit: m}

  - contains: aters
    skip: Several small tables on stainless shafts and an ordering example have run together.

  - contains: Mill-cut length
    skip: Its rows are ranges of diameters under labels that are split over rows. The order tables give the usable length of each part.

  - series: [shaft-accuracy]
    transposed: true
    pinned: true
    columns:
      - {header: "", skip: Specks of a drawing beside the table.}
      - {header: Nominal size ranges d | (mm) | Over, field: "dimension:over"}
      - {header: Up to, field: size}
      - {header: Diameter tolerance | (μm) | h6, field: "deviation_upper:h6"}
      - {header: "", field: "deviation_lower:h6"}
      - {header: h7, field: "deviation_upper:h7"}
      - {header: "", field: "deviation_lower:h7"}
      - {header: Roundness tolerance t1 | (μm) | h6, field: "tolerance:roundness h6"}
      - {header: h7, field: "tolerance:roundness h7"}
      - {header: Cylindricity t2 1) | (μm) | h6, field: "tolerance:cylindricity h6"}
      - {header: h7, field: "tolerance:cylindricity h7"}
      - {header: Straightness t3 2) | (μm/m), field: "tolerance:straightness per metre"}
      - {header: Surface roughness (Ra) | (μm), field: "tolerance:roughness Ra"}

  - series: [shaft-hardness-depth]
    transposed: true
    columns:
      - {header: Over, field: "dimension:over"}
      - {header: To, field: size}
      - {header: depth, field: "dimension_min:depth"}

  - contains: HRC 54
    series: [shaft-hardness]
    columns:
      - {header: Materials, field: key}
      - {header: hardness, field: "text:hardness"}

  - series: [shaft-machining]
    transposed: true
    columns:
      - {header: Ød, field: d}
      - {header: Length of, field: "dimension:chamfer"}
      - {header: chamfers L1, skip: "The rest of the label above, with no cells."}

  # Each range is printed on two rows, and its tolerance stands on the first.
  - series: [shaft-length-tolerance]
    header_rows: 2
    columns:
      - {header: Length, field: key}
      - {header: tolerance, field: "text:tolerance"}

  # Two halves of one table stand side by side.
  - series: [shaft-radial-holes]
    pinned: true
    columns:
      - {header: Dimensions (mm) | Ød, field: d}
      - {header: d1, field: key}
      - {header: Dimen | t2, field: "dimension:t2"}
      - {header: Dimensions (mm) | Ød, skip: Mapped by the other entry for this table.}
      - {header: d1, skip: Mapped by the other entry for this table.}
      - {header: t2, skip: Mapped by the other entry for this table.}

  - series: [shaft-radial-holes]
    pinned: true
    columns:
      - {header: Dimensions (mm) | Ød, skip: Mapped by the other entry for this table.}
      - {header: d1, skip: Mapped by the other entry for this table.}
      - {header: Dimen | t2, skip: Mapped by the other entry for this table.}
      - {header: Dimensions (mm) | Ød, field: d}
      - {header: d1, field: key}
      - {header: t2, field: "dimension:t2"}

  - series: [shaft-machining]
    columns:
      - {header: Ød, field: d}
      - {header: b2, field: "dimension:keyway b2"}
      - {header: t, field: "dimension:keyway t"}

  - series: [shaft-machining]
    transposed: true
    columns:
      - {header: "", skip: The table's caption.}
      - {header: Ød, field: d}
      - {header: b3, field: "dimension:countersink b3"}

relations:
  - rule: same-as
    series: [R1001]
    of: hollow-sections
    fields: [inner_diameter]
    reason: Both tables describe the same tubes.
  - rule: same-as
    series: [R1001-chrome]
    of: R1001
    fields: [inner_diameter]
    reason: The same tube, plated.
  - rule: same-as
    series: ["R1000-chrome:h7"]
    of: R1000-chrome:h6
    fields: [length_max]
    reason: Both tolerances are ground from the same bar.

# The mill lengths are tabled by ranges of diameters, which no relation can match size by size.
checks:
  - id: stainless-mill-length
    series: [R1000-X46]
    when: size <= 10
    assert: length_max <= 3600
    field: length_max
    severity: warning
    message: stainless bars of 4 to 10 mm are milled at 3.6 m
  - id: chrome-mill-length
    series: [R1000-chrome]
    when: size >= 20
    assert: length_max == 6850
    field: length_max
    severity: warning
    message: plated shafts of 20 to 80 mm come in 6.85 m
