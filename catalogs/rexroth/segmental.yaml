# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/segmental.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: bushing

series:
  - {id: R0668, name: Segmental linear bushing, form: [closed]}
  - {id: R1060, name: "Plastic linear set with segmental bushing, adjustable", kind: linear_set, form: [adjustable]}
  - {id: R1331-segmental, number: R1331, name: Wiper seal for segmental linear bushings, kind: accessory}
  - {id: R0901-segmental, number: R0901, name: Metal case for segmental linear bushings, kind: accessory}

references:
  - {id: segmental-friction, name: Seal friction of segmental linear bushings, topic: seal_friction}

tables:
  - series: [segmental-friction]
    columns:
      - {header: Ød, field: d}
      - {header: Breakaway force, field: breakaway_force, unit: N}
      - {header: Friction, field: friction, unit: N}

  - contains: R0668 012
    series: [R0668]
    columns:
      - {header: Ød, field: d}
      - {header: Normal KBSE, field: part_number, variant: normal}
      - {header: Stainless KBSENR, field: part_number, variant: stainless, stainless: true}
      - {header: (kg), field: weight, unit: kg}

  - after: R0901 043
    series: [R0668]
    pinned: true
    columns:
      - {header: Dimen | Ød, field: d}
      - {header: sions ( | D, field: od}
      - {header: mm) | C | js14, field: length}
      - {header: Rows of | balls, field: ball_rows}
      - {header: Radial clearan | Shaft/bore | h6/H7, field: "radial_clearance:h6/H7"}
      - {header: ice (μm) | h6/K7, field: "radial_clearance:h6/K7"}
      - {header: Load ratings (N) | Normal | min., field: c_min, unit: N, variant: normal}
      - {header: dyn. C | max., field: c_max, unit: N, variant: normal}
      - {header: min., field: c0_min, unit: N, variant: normal}
      - {header: stat. C0 | max., field: c0_max, unit: N, variant: normal}
      - {header: Stainless | min., field: c_min, unit: N, variant: stainless}
      - {header: Stainless | dyn. C | max., field: c_max, unit: N, variant: stainless}
      - {header: min., field: c0_min, unit: N, variant: stainless}
      - {header: stat. C0 | max., field: c0_max, unit: N, variant: stainless}

  - contains: R1331 512
    series: [R1331-segmental]
    columns:
      - {header: Ød, field: d}
      - {header: Wiper seal for normal version 1), field: part_number, variant: normal}
      - {header: Wiper seal for stainless steel version 1), field: part_number, variant: stainless, stainless: true}
      - {header: (g), field: weight, unit: g}

  - contains: R0901 043
    series: [R0901-segmental]
    columns:
      - {header: Ød, field: d}
      - {header: Metal case for normal version 1), field: part_number, variant: normal}
      - {header: version 1), field: part_number, variant: stainless, stainless: true}
      - {header: (g), field: weight, unit: g}

  - after: R0901 043
    series: [R1331-segmental, R0901-segmental]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: b1, field: "dimension:b1", series: [R1331-segmental]}
      - {header: b2, field: "dimension:b2", series: [R0901-segmental]}

  - contains: R1060 212
    series: [R1060]
    columns:
      - {header: Ød, field: d}
      - {header: LSKDD, field: part_number, variant: normal}
      - {header: LSKDD-NR, field: part_number, variant: stainless, stainless: true}
      - {header: (kg), field: weight, unit: kg}

  - after: R1060 212
    series: [R1060]
    pinned: true
    columns:
      - {header: Dimensions (mm) | Ød, field: d}
      - {header: H 1), field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: L, field: length}
      - {header: L1, field: "dimension:L1"}
      - {header: A, field: "dimension:A"}
      - {header: B, field: "dimension:B"}
      - {header: E, field: "dimension:E"}
      - {header: Radial | S, field: "dimension:S"}
      - {header: Load ratings 2) (N) | V, field: "dimension:V"}
      - {header: clearance (μm), skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: Normal | dyn. C, field: c_min, unit: N, variant: normal}
      - {header: stat. C0, field: c0_min, unit: N, variant: normal}
      - {header: Stainless | dyn. C, field: c_min, unit: N, variant: stainless}
      - {header: stat. C0, field: c0_min, unit: N, variant: stainless}

facts:
  - {series: [R0668, R1060], field: speed_max, value: 3 m/s, place: "R999000488, line 5089"}
  - {series: [R0668, R1060], field: acceleration_max, value: 150 m/s², place: "R999000488, line 5090"}
  - {series: [R0668, R1060], field: temperature_min, value: "-10 °C", place: "R999000488, line 5091"}
  - {series: [R0668, R1060], variant: normal, field: temperature_max, value: 80 °C, place: "R999000488, line 5091"}
  - {series: [R0668, R1060], variant: stainless, field: temperature_max, value: 65 °C, place: "R999000488, line 5091"}

relations:
  - rule: scaled
    series: ["R0668:stainless"]
    of: R0668:normal
    fields: [c_min, c_max]
    factor: 0.5
    reason: The stainless version is rated at half the dynamic load.
  - rule: scaled
    series: ["R0668:stainless"]
    of: R0668:normal
    fields: [c0_min, c0_max]
    factor: 0.8
    tolerance_percent: 0.5
    reason: The stainless version is rated at 80% of the static load.
  - rule: set-rating
    series: ["R1060:normal"]
    of: R0668:normal
    fields: [c_min, c0_min, "dimension:L1 = length"]
    reason: The set holds the segmental bushing.
  - rule: set-rating
    series: ["R1060:stainless"]
    of: R0668:stainless
    fields: [c_min, c0_min, "dimension:L1 = length"]
    reason: The set holds the segmental bushing.
  - rule: scaled
    series: ["R0668:normal"]
    of: R0668:normal
    fields: [c_max = c_min]
    factor: 1.19
    tolerance_percent: 1
    sizes: [12, 16]
    reason: With 5 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: ["R0668:normal"]
    of: R0668:normal
    fields: [c0_max = c0_min]
    factor: 1.463
    tolerance_percent: 1
    sizes: [12, 16]
    reason: With 5 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: ["R0668:normal"]
    of: R0668:normal
    fields: [c_max = c_min]
    factor: 1.06
    tolerance_percent: 1
    sizes: [20, 25, 30, 40]
    reason: With 6 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: ["R0668:normal"]
    of: R0668:normal
    fields: [c0_max = c0_min]
    factor: 1.28
    tolerance_percent: 1
    sizes: [20, 25, 30, 40]
    reason: With 6 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: same-as
    series: [R1331-segmental]
    of: R0668
    fields: [od]
    reason: The seal sits in the bushing's bore.
