# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/compact.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: bushing

series:
  - {id: R0658, name: "eLINE linear bushing, two seals", form: [closed]}
  - {id: R0658-compact, number: R0658, name: "Compact linear bushing, two seals", form: [closed]}
  - {id: R0658-unsealed, number: R0658, name: "Compact linear bushing, no seals", form: [closed]}
  - {id: R1331-compact, number: R1331, name: Wiper seal for compact linear bushings, kind: accessory}

tables:
  - contains: R0658 008
    series: [R0658-unsealed]
    columns:
      - {header: Ød, field: d}
      - {header: KBC, field: part_number, variant: normal}
      - {header: KBCNR, field: part_number, variant: stainless, stainless: true}
      - {header: (kg), field: weight, unit: kg}

  - contains: R0658 262
    series: [R0658, R0658-compact]
    columns:
      - {header: Ød, field: d}
      - {header: KBCDD-RT-G, field: part_number, series: [R0658], variant: normal}
      - {header: KBCDD-RT-NR-G, field: part_number, series: [R0658], variant: stainless, stainless: true}
      - {header: KBCDD, field: part_number, series: [R0658-compact], variant: normal}
      - {header: KBCDD-NR, field: part_number, series: [R0658-compact], variant: stainless, stainless: true}
      - {header: (kg, field: weight, unit: kg}

  # From size 25 on, ghosts of the figures fill the rows of lower limits,
  # and the lower limits of size 40 have slipped into the row of size 50.
  - after: R0658 262
    series: [R0658, R0658-compact, R0658-unsealed]
    pinned: true
    columns:
      - {header: Dimens | Ød, field: d}
      - {header: sions (m | D, field: od}
      - {header: ım ) | c | ±0.2, field: length}
      - {header: Rows of | balls, field: ball_rows}
      - {header: Radial cleara Shaft/bore | Shart bore | eLINE | h6/H7, field: "radial_clearance:h6/H7", series: [R0658]}
      - {header: nce (μm) | Compact | h6/H7, field: "radial_clearance:h6/H7", series: [R0658-compact, R0658-unsealed]}
      - {header: Load ratir Normal | Normai | min., field: c_min, unit: N, variant: normal}
      - {header: ngs (N) | dyn. C | max., field: c_max, unit: N, variant: normal}
      - {header: min., field: c0_min, unit: N, variant: normal}
      - {header: stat. C0 | max., field: c0_max, unit: N, variant: normal}
      - {header: Stainless | min., field: c_min, unit: N, variant: stainless}
      - {header: dyn. C | max., field: c_max, unit: N, variant: stainless}
      - {header: min., field: c0_min, unit: N, variant: stainless}
      - {header: stat. C0 | max., field: c0_max, unit: N, variant: stainless}
    skip_cells:
      - {text: "-25", row: "-1 +42", reason: "The lower limit of size 40, a row too low. There is no eLINE bushing of size 50."}
      - {text: "0.000", row: "0.1.10", reason: &ghost "A garbled second reading of a neighbouring row."}
      - {text: "0.050", row: "0.1.10", reason: *ghost}
      - {text: 1 000, row: "0.1.10", reason: *ghost}
      - {text: 0 000, row: "0.1.10", reason: *ghost}
      - {text: "0.1.10", row: "0.1.10", reason: *ghost}
      - {text: 1 5 4 0, row: "0.1.10", reason: *ghost}
      - {text: "- 10", row: E 0.40, reason: *ghost}
      - {text: "52", row: E 0.40, reason: *ghost}
      - {text: "60", row: E 0.40, reason: *ghost}
      - {text: "6", row: E 0.40, reason: *ghost}
      - {text: E 0.40, row: E 0.40, reason: *ghost}
      - {text: 6 000, row: E 0.40, reason: *ghost}
      - {text: 0 1 4 0, row: E 0.40, reason: *ghost}
      - {text: 4 650, row: E 0.40, reason: *ghost}
      - {text: "0.500", row: E 0.40, reason: *ghost}
      - {text: 4 470, row: E 0.40, reason: *ghost}
      - {text: 0 5 1 0, row: E 0.40, reason: *ghost}
      - {text: "0.700", row: E 0.40, reason: *ghost}
      - {text: "62", row: "0,300", reason: *ghost}
      - {text: "70", row: "0,300", reason: *ghost}
      - {text: "0", row: "0,300", reason: *ghost}
      - {text: "5,680", row: "0,300", reason: *ghost}
      - {text: "7,160", row: "0,300", reason: *ghost}
      - {text: "3,010", row: "0,300", reason: *ghost}
      - {text: "0,300", row: "0,300", reason: *ghost}
      - {text: "3,970", row: "0,300", reason: *ghost}
      - {text: "5,030", row: "0,300", reason: *ghost}
      - {text: "2,090", row: "0,300", reason: *ghost}
      - {text: "4,200", row: "0,300", reason: *ghost}

  # The friction is that of two integrated seals.
  - series: [R0658, R0658-compact]
    columns:
      - {header: Ød, field: d}
      - {header: Breakaway force, field: breakaway_force, unit: N}
      - {header: Friction, field: friction, unit: N}

  - contains: R1331 812
    series: [R1331-compact]
    columns:
      - {header: (mm), field: d}
      - {header: Wiper seals, field: part_number}
      - {header: D, field: od}
      - {header: b, field: "dimension:b"}
      - {header: (g), field: weight, unit: g}

facts:
  - series: &all [R0658, R0658-compact, R0658-unsealed]
    field: speed_max
    value: 5 m/s
    place: R999000488, line 949
  - {series: *all, field: acceleration_max, value: 150 m/s², place: "R999000488, line 954"}
  - {series: *all, field: temperature_min, value: "-10 °C", place: "R999000488, line 955"}
  - {series: *all, field: temperature_max, value: 80 °C, place: "R999000488, line 955"}

relations:
  - rule: same-as
    series: [R0658-unsealed]
    of: R0658-compact
    fields: [weight]
    reason: The same bushing without its seals.
  - rule: scaled
    series: ["R0658-compact:stainless"]
    of: R0658-compact:normal
    fields: [c_min, c_max]
    factor: 0.7
    tolerance_percent: 0.5
    reason: The stainless version is rated at 70% of the dynamic load.
  - rule: scaled
    series: ["R0658-compact:stainless"]
    of: R0658-compact:normal
    fields: [c0_min, c0_max]
    factor: 0.8
    tolerance_percent: 0.5
    reason: The stainless version is rated at 80% of the static load.
  - rule: same-as
    series: [R1331-compact]
    of: R0658-compact
    fields: [od]
    reason: The seal sits in the bushing's bore.
