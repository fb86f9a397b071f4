# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/compact-sets.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: linear_set

series:
  - {id: R1027, name: eLINE linear set, form: [closed]}
  - {id: R1027-compact, number: R1027, name: Compact linear set, form: [closed]}
  - {id: R1028, name: "Compact linear set, adjustable", form: [adjustable]}
  - {id: R1029, name: "eLINE linear set, tandem", form: [closed, tandem]}
  - {id: R1029-compact, number: R1029, name: "Compact linear set, tandem", form: [closed, tandem]}

tables:
  - contains: R1027 251
    series: [R1027]
    columns:
      - {header: Ød, field: d}
      - {header: LSACDD-RT-G, field: part_number, variant: normal}
      - {header: LSACDD-RT-NR-G, field: part_number, variant: stainless, stainless: true}
      - {header: (kg), field: weight, unit: kg}

  - contains: R1027 212
    series: [R1027-compact]
    columns:
      - {header: Ød, field: d}
      - {header: LSACDD-G, field: part_number, variant: normal}
      - {header: LSACDD-NR-G, field: part_number, variant: stainless, stainless: true}
      - {header: (kg), field: weight, unit: kg}

  - contains: R1028 212
    series: [R1028]
    columns:
      - {header: Ød, field: d}
      - {header: LSACEDD-G, field: part_number, variant: normal}
      - {header: (kg), field: weight, unit: kg}

  - after: R1028 212
    series: [R1027, R1027-compact, R1028]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: н, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: A, field: "dimension:A"}
      - {header: L, field: length}
      - {header: E, field: "dimension:E"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: H4, field: "dimension:H4"}
      - {header: SW, field: "dimension:SW"}

  - after: R1028 212
    series: [R1027, R1027-compact, R1028]
    header_rows: 5
    pinned: true
    columns:
      - {header: "Ød | , , | (mm)", field: d}
      - {header: "Radial clea | R1027 | eLINE, | compact | h6", field: "radial_clearance:h6", series: [R1027]}
      - {header: arance (μm | R1027 | Compact | h6, field: "radial_clearance:h6", series: [R1027-compact]}
      - {header: ) | R1028, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: Tolerance | R1027 R1028, field: "deviation:H", series: [R1027, R1027-compact]}
      - {header: for H 2) (μm), field: "deviation:H", series: [R1028]}
      - {header: Load ratings 3) (N) | Normal | dyn. C, field: c, unit: N, variant: normal}
      - {header: stat. C0, field: c0, unit: N, variant: normal}
      - {header: Stainless | dyn. C, field: c, unit: N, variant: stainless}
      - {header: stat. C0, field: c0, unit: N, variant: stainless}

  - contains: R1029 251
    series: [R1029]
    columns:
      - {header: Ød, field: d}
      - {header: LSACTDD-RT-G, field: part_number, variant: normal}
      - {header: LSACTDD-RT-NR-G, field: part_number, variant: stainless, stainless: true}
      - {header: (kg), field: weight, unit: kg}

  - contains: R1029 212
    series: [R1029-compact]
    columns:
      - {header: Ød, field: d}
      - {header: LSACTDD-G, field: part_number, variant: normal}
      - {header: LSACTDD-NR-G, field: part_number, variant: stainless, stainless: true}
      - {header: (kg), field: weight, unit: kg}

  - after: R1029 212
    series: [R1029, R1029-compact]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: н, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: A, field: "dimension:A"}
      - {header: L, field: length}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: H4, field: "dimension:H4"}

  - after: R1029 212
    series: [R1029, R1029-compact]
    columns:
      - {header: Ød, field: d}
      - {header: eLINE, field: "radial_clearance:h6", series: [R1029]}
      - {header: Compact, field: "radial_clearance:h6", series: [R1029-compact]}
      - {header: Tolerance, field: "deviation:H"}
      - {header: Normal, field: c, unit: N, variant: normal}
      - {header: tings 3) (N, field: c0, unit: N, variant: normal}
      - {header: Stainles, field: c, unit: N, variant: stainless}
      - {header: S, field: c0, unit: N, variant: stainless}
      - {header: MLo, field: ml0, unit: Nm}

facts:
  - series: &all [R1027, R1027-compact, R1028, R1029, R1029-compact]
    field: speed_max
    value: 5 m/s
    place: R999000488, line 949
  - {series: *all, field: acceleration_max, value: 150 m/s², place: "R999000488, line 954"}
  - {series: *all, field: temperature_min, value: "-10 °C", place: "R999000488, line 955"}
  - {series: *all, field: temperature_max, value: 80 °C, place: "R999000488, line 955"}

relations:
  - rule: same-as
    series: [R1027, R1028]
    of: R1027-compact
    fields: [weight]
    reason: The same housing and a bushing of the same weight.
  - rule: same-as
    series: [R1029]
    of: R1029-compact
    fields: [weight]
    reason: The same housing and bushings of the same weight.
  - rule: same-as
    series: [R1029-compact]
    of: R1027-compact
    fields: [
      od, centre_height, "dimension:H1", "dimension:A", "dimension:E1 = dimension:E", "dimension:S", "text:S1",
      "dimension:N1", "dimension:N2", "dimension:H4", "deviation_upper:H", "deviation_lower:H"]
    reason: The tandem housing is a longer cut of the same profile.
  - rule: same-as
    series: [R1027-compact]
    of: R0658-compact
    fields: [od, length]
    reason: The housing is as long as its bushing.
  - rule: set-rating
    series: [R1027, R1029]
    of: R0658
    fields: [
      "radial_clearance_upper:h6 = radial_clearance_upper:h6/H7",
      "radial_clearance_lower:h6 = radial_clearance_lower:h6/H7"]
    reason: The housing has an H7 bore.
  - rule: set-rating
    series: [R1027-compact, R1029-compact]
    of: R0658-compact
    fields: [
      "radial_clearance_upper:h6 = radial_clearance_upper:h6/H7",
      "radial_clearance_lower:h6 = radial_clearance_lower:h6/H7"]
    reason: The housing has an H7 bore.
  - rule: set-rating
    series: ["R1027-compact:normal"]
    of: R0658-compact:normal
    fields: [c = c_max, c0 = c0_max]
    sizes: [20, 25, 30, 40, 50]
    reason: From size 20 on, the set's main load direction is the bushing's strongest.
  - rule: set-rating
    series: ["R1027-compact:normal"]
    of: R0658-compact:normal
    fields: [c = c_min]
    factor: 1.111
    tolerance_percent: 0.5
    sizes: [12, 16]
    reason: The set's direction factor of 0.90 gives the bushing's weakest direction.
  - rule: set-rating
    series: ["R1027-compact:normal"]
    of: R0658-compact:normal
    fields: [c0 = c0_min]
    factor: 1.163
    tolerance_percent: 1
    sizes: [12, 16]
    reason: The set's direction factor of 0.86 gives the bushing's weakest direction.
  - rule: set-rating
    series: ["R1027-compact:normal"]
    of: R0658-compact:normal
    fields: [c = c_min]
    factor: 1.266
    tolerance_percent: 0.5
    sizes: [20, 25, 30, 40, 50]
    reason: The set's direction factor of 0.79 gives the bushing's weakest direction.
  - rule: set-rating
    series: ["R1027-compact:normal"]
    of: R0658-compact:normal
    fields: [c0 = c0_min]
    factor: 1.471
    tolerance_percent: 1
    sizes: [20, 25, 30, 40, 50]
    reason: The set's direction factor of 0.68 gives the bushing's weakest direction.
  - rule: scaled
    series: ["R1029-compact:normal"]
    of: R1027-compact:normal
    fields: [c]
    factor: 1.62
    tolerance_percent: 0.5
    reason: Two bushings share a load unevenly, 2 × 0.81.
  - rule: scaled
    series: ["R1029-compact:normal"]
    of: R1027-compact:normal
    fields: [c0]
    factor: 2
    reason: Two bushings.
  - rule: set-rating
    series: ["R1027-compact:stainless"]
    of: R0658-compact:stainless
    fields: [c = c_max, c0 = c0_max]
    sizes: [20, 25, 30, 40, 50]
    reason: From size 20 on, the set's main load direction is the bushing's strongest.
  - rule: set-rating
    series: ["R1027-compact:stainless"]
    of: R0658-compact:stainless
    fields: [c = c_min]
    factor: 1.111
    tolerance_percent: 0.5
    sizes: [12, 16]
    reason: The set's direction factor of 0.90 gives the bushing's weakest direction.
  - rule: set-rating
    series: ["R1027-compact:stainless"]
    of: R0658-compact:stainless
    fields: [c0 = c0_min]
    factor: 1.163
    tolerance_percent: 1
    sizes: [12, 16]
    reason: The set's direction factor of 0.86 gives the bushing's weakest direction.
  - rule: set-rating
    series: ["R1027-compact:stainless"]
    of: R0658-compact:stainless
    fields: [c = c_min]
    factor: 1.266
    tolerance_percent: 0.5
    sizes: [20, 25, 30, 40, 50]
    reason: The set's direction factor of 0.79 gives the bushing's weakest direction.
  - rule: set-rating
    series: ["R1027-compact:stainless"]
    of: R0658-compact:stainless
    fields: [c0 = c0_min]
    factor: 1.471
    tolerance_percent: 1
    sizes: [20, 25, 30, 40, 50]
    reason: The set's direction factor of 0.68 gives the bushing's weakest direction.
  - rule: scaled
    series: ["R1029-compact:stainless"]
    of: R1027-compact:stainless
    fields: [c]
    factor: 1.62
    tolerance_percent: 0.5
    reason: Two bushings share a load unevenly, 2 × 0.81.
  - rule: scaled
    series: ["R1029-compact:stainless"]
    of: R1027-compact:stainless
    fields: [c0]
    factor: 2
    reason: Two bushings.
