# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/super-sets.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: linear_set

series:
  - {id: R1035, name: "Aluminium linear set with super bushing, closed", form: [closed]}
  - {id: R1036, name: "Aluminium linear set with super bushing, adjustable", form: [adjustable]}
  - {id: R1037, name: "Aluminium linear set with super bushing, open", form: [open]}
  - {id: R1038, name: "Aluminium linear set with super bushing, open, adjustable", form: [open, adjustable]}
  - {id: R1071-super, number: R1071, name: "Aluminium linear set with super bushing, side opening", form: [side_opening]}
  - {id: R1072-super, number: R1072, name: "Aluminium linear set with super bushing, side opening, adjustable", form: [side_opening, adjustable]}
  - {id: R1085, name: "Aluminium tandem linear set with super bushings, closed", form: [closed, tandem]}
  - {id: R1032, name: "Aluminium tandem linear set with super bushings, adjustable", form: [adjustable, tandem]}
  - {id: R1087, name: "Aluminium tandem linear set with super bushings, open", form: [open, tandem]}
  - {id: R1034, name: "Aluminium tandem linear set with super bushings, open, adjustable", form: [open, adjustable, tandem]}
  - {id: R1083, name: "Aluminium tandem linear set with super bushings, flanged", form: [closed, flanged, tandem]}
  - {id: R1066-super, number: R1066, name: "Cast-iron or steel linear set with super bushing, adjustable", form: [adjustable]}
  - {id: R1067-super, number: R1067, name: "Cast-iron or steel linear set with super bushing, open", form: [open]}
  - {id: R1068-super, number: R1068, name: "Cast-iron or steel linear set with super bushing, open, adjustable", form: [open, adjustable]}
  - {id: R1081-super, number: R1081, name: "Cast-iron or steel linear set with super bushing, flanged", form: [closed, flanged]}

references:
  - {id: R1065-super, name: "Cast-iron or steel linear set with super bushing, closed", topic: series_without_numbers}

tables:
  - contains: R1035 610
    series: [R1035]
    columns:
      - {header: Ød, field: d}
      - {header: LSA-ADD, field: part_number, variant: A}
      - {header: LSA-BDD, field: part_number, variant: B}
      - {header: (kg), field: weight, unit: kg}

  - contains: R1036 610
    series: [R1036]
    columns:
      - {header: Ød, field: d}
      - {header: LSAE-ADD, field: part_number, variant: A}
      - {header: LSAE-BDD, field: part_number, variant: B}
      - {header: (kg), field: weight, unit: kg}

  # The columns d and D are cut off.
  - after: R1036 610
    series: [R1035, R1036]
    join: order
    columns:
      - {header: ) H 1), skip: The last digit of D has run into H.}
      - {header: H1, field: "dimension:H1"}
      - {header: M, field: "dimension:M"}
      - {header: A, field: "dimension:A"}
      - {header: L, field: length}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: E3, field: "dimension:E3"}
      - {header: E4, field: "dimension:E4"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: S2, field: "dimension:S2"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: H3, field: "dimension:H3"}
      - {header: L3, field: "dimension:L3"}
      - {header: V, field: "dimension:V"}
      - {header: SW, field: "dimension:SW"}
      - {header: H4, field: "dimension:H4"}
    skip_rows:
      - {text: "-0.016", reason: The conversion repeats whole columns in one row.}

  - after: R1036 610
    series: [R1035, R1036]
    columns:
      - {header: Ød, field: d}
      - {header: R1035, field: "radial_clearance:h6", series: [R1035]}
      - {header: R1036, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - contains: R1037 612
    series: [R1037]
    columns:
      - {header: Ød, field: d}
      - {header: LSAO-ADD, field: part_number, variant: A}
      - {header: LSAO-BDD, field: part_number, variant: B}
      - {header: (kg), field: weight, unit: kg}

  - contains: R1038 612
    series: [R1038]
    columns:
      - {header: Ød, field: d}
      - {header: LSAOE-ADD, field: part_number, variant: A}
      - {header: LSAOE-BDD, field: part_number, variant: B}
      - {header: (kg), field: weight, unit: kg}

  - after: R1038 612
    series: [R1037, R1038]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: H, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: M, field: "dimension:M"}
      - {header: A, field: "dimension:A"}
      - {header: L, field: length}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: E3, field: "dimension:E3"}
      - {header: E4, field: "dimension:E4"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: S2, field: "dimension:S2"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: H3, field: "dimension:H3"}
      - {header: L3, field: "dimension:L3"}
      - {header: V, field: "dimension:V"}
      - {header: SW, field: "dimension:SW"}
      - {header: W4), field: opening_width}
      - {header: H4, field: "dimension:H4"}
      - {header: Co, skip: Specks of a drawing beside the table.}

  - after: R1038 612
    series: [R1037, R1038]
    columns:
      - {header: Ød, field: d}
      - {header: Angle, field: opening_angle}
      - {header: R1037, field: "radial_clearance:h6", series: [R1037]}
      - {header: R1038, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - contains: R1071 620
    series: [R1071-super]
    columns:
      - {header: Ød, field: d}
      - {header: LSAS-ADD, field: part_number, variant: A}
      - {header: LSAS-BDD, field: part_number, variant: B}
      - {header: (kg), field: weight, unit: kg}

  - contains: R1072 620
    series: [R1072-super]
    columns:
      - {header: Ød, field: d}
      - {header: LSASE-ADD, field: part_number, variant: A}
      - {header: LSASE-BDD, field: part_number, variant: B}
      - {header: (kg), field: weight, unit: kg}

  - after: R1072 620
    series: [R1071-super, R1072-super]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: H, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: M, field: "dimension:M"}
      - {header: A, field: "dimension:A"}
      - {header: L, field: length}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: E3, field: "dimension:E3"}
      - {header: E4, field: "dimension:E4"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: S2, field: "dimension:S2"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: V, field: "dimension:V"}
      - {header: SW, field: "dimension:SW"}
      - {header: W4), field: opening_width}
      - {header: H3, field: "dimension:H3"}
      - {header: L3, field: "dimension:L3"}
      - {header: H4, field: "dimension:H4"}

  - after: R1072 620
    series: [R1071-super, R1072-super]
    columns:
      - {header: Ød, field: d}
      - {header: Angle, field: opening_angle}
      - {header: R1071, field: "radial_clearance:h6", series: [R1071-super]}
      - {header: R1072, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - contains: R1085 612
    series: [R1085]
    columns:
      - {header: Ød, field: d}
      - {header: LSAT-ADD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - contains: R1032 610
    series: [R1032]
    columns:
      - {header: Shaft, field: d}
      - {header: Material number LSATE-ADD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R1032 610
    series: [R1085, R1032]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: H, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: H3, field: "dimension:H3"}
      - {header: M, field: "dimension:M"}
      - {header: B, field: "dimension:B"}
      - {header: B1, field: "dimension:B1"}
      - {header: L, field: length}
      - {header: E12), field: "dimension:E1"}
      - {header: E22), field: "dimension:E2"}
      - {header: E3, field: "dimension:E3"}
      - {header: E4, field: "dimension:E4"}
      - {header: E5, field: "dimension:E5"}
      - {header: E6, field: "dimension:E6"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: S2, field: "dimension:S2"}
      - {header: S3, field: "text:S3"}
      - {header: S4, field: "dimension:S4"}
      - {header: N, field: "dimension:N"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: N3, field: "dimension:N3"}
      - {header: V, field: "dimension:V"}
      - {header: SW, field: "dimension:SW"}
      - {header: H4, field: "dimension:H4"}

  - after: R1032 610
    series: [R1085, R1032]
    columns:
      - {header: Ød, field: d}
      - {header: R1085, field: "radial_clearance:h6", series: [R1085]}
      - {header: R1032, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}
      - {header: dyn. ML, field: ml, unit: Nm}
      - {header: stat. MLO, field: ml0, unit: Nm}

  - contains: R1087 612
    series: [R1087]
    columns:
      - {header: Ød, field: d}
      - {header: LSATO-ADD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - contains: R1034 612
    series: [R1034]
    columns:
      - {header: Ød, field: d}
      - {header: Material number LSATOE-A-20-DD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  # A footnote gives R1034's H2 in size 12 as 28 mm, not the 30 mm of the cell.
  - after: R1034 612
    series: [R1087, R1034]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: H, field: centre_height}
      - {header: H2, field: "dimension:H2"}
      - {header: H3, field: "dimension:H3"}
      - {header: M, field: "dimension:M"}
      - {header: B, field: "dimension:B"}
      - {header: B1, field: "dimension:B1"}
      - {header: L, field: length}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: E3, field: "dimension:E3"}
      - {header: E4, field: "dimension:E4"}
      - {header: E5, field: "dimension:E5"}
      - {header: E6, field: "dimension:E6"}
      - {header: S4), field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: S2, field: "dimension:S2"}
      - {header: S3, field: "text:S3"}
      - {header: S4, field: "dimension:S4"}
      - {header: N, field: "dimension:N"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: N3, field: "dimension:N3"}
      - {header: V, field: "dimension:V"}
      - {header: SW, field: "dimension:SW"}
      - {header: W7), field: opening_width}
      - {header: H4, field: "dimension:H4"}

  - after: R1034 612
    series: [R1087, R1034]
    columns:
      - {header: Ød, field: d}
      - {header: Angle, field: opening_angle}
      - {header: R1087, field: "radial_clearance:h6", series: [R1087]}
      - {header: R1034, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}
      - {header: dyn. ML, field: ml, unit: Nm}
      - {header: stat. ML0, field: ml0, unit: Nm}

  - contains: R1083 612
    series: [R1083]
    columns:
      - {header: Ød, field: d}
      - {header: Material number LSAFT-ADD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R1083 612
    series: [R1083]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: D2, field: "dimension:D2"}
      - {header: D3, field: "dimension:D3"}
      - {header: H, field: "dimension:H"}
      - {header: H3, field: "dimension:H3"}
      - {header: B, field: "dimension:B"}
      - {header: L, field: length}
      - {header: L1, field: "dimension:L1"}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: V, field: "dimension:V"}

  # A flange fixes no load direction, and the ratings are those of the weakest.
  - after: R1083 612
    series: [R1083]
    columns:
      - {header: Ød, field: d}
      - {header: h6 shaft, field: "radial_clearance:h6"}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}
      - {header: dyn. ML, field: ml, unit: Nm}
      - {header: stat. ML0, field: ml0, unit: Nm}

  # The order table of R1065 is lost.
  - contains: R1066 612
    series: [R1066-super]
    columns:
      - {header: Ød, field: d}
      - {header: LSGE-ADD, field: part_number, variant: A}
      - {header: LSGE-BDD, field: part_number, variant: B}
      - {header: (kg), field: weight, unit: kg}

  # The column d is cut off.
  - after: R1066 612
    series: [R1066-super, R1065-super]
    join: order
    columns:
      - {header: D, field: od}
      - {header: н, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: L, field: length}
      - {header: A, field: "dimension:A"}
      - {header: A1, field: "dimension:A1"}
      - {header: B, field: "dimension:B"}
      - {header: B1, field: "dimension:B1"}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: S, field: "dimension:S"}
      - {header: V, field: "dimension:V"}
      - {header: SW, field: "dimension:SW"}
    skip_rows:
      - {text: 22 26 32 40, reason: The conversion repeats whole columns in one row.}

  - after: R1066 612
    series: [R1066-super, R1065-super]
    columns:
      - {header: Ød, field: d}
      - {header: R1065, field: "radial_clearance:h6", series: [R1065-super]}
      - {header: R1066, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: H, field: "deviation:H"}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - contains: R1067 612
    series: [R1067-super]
    columns:
      - {header: Ød, field: d}
      - {header: LSGO-ADD, field: part_number, variant: A}
      - {header: LSGO-BDD, field: part_number, variant: B}
      - {header: (kg), field: weight, unit: kg}

  - contains: R1068 612
    series: [R1068-super]
    columns:
      - {header: Ød, field: d}
      - {header: LSGOE-ADD, field: part_number, variant: A}
      - {header: LSGOE-BDD, field: part_number, variant: B}
      - {header: (kg), field: weight, unit: kg}

  - after: R1068 612
    series: [R1067-super, R1068-super]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: н, field: centre_height}
      - {header: H2, field: "dimension:H2"}
      - {header: L, field: length}
      - {header: A, field: "dimension:A"}
      - {header: B, field: "dimension:B"}
      - {header: B1, field: "dimension:B1"}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: S, field: "dimension:S"}
      - {header: V, field: "dimension:V"}
      - {header: W, field: opening_width}
      - {header: SW, field: "dimension:SW"}
      - {header: "", skip: Specks of a drawing beside the table.}

  - after: R1068 612
    series: [R1067-super, R1068-super]
    columns:
      - {header: Ød, field: d}
      - {header: Angle, field: opening_angle}
      - {header: R1067, field: "radial_clearance:h6", series: [R1067-super]}
      - {header: R1068, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: H, field: "deviation:H"}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - contains: R1081 612
    series: [R1081-super]
    columns:
      - {header: Ød, field: d}
      - {header: LSGF-ADD, field: part_number, variant: A}
      - {header: LSGF-BDD, field: part_number, variant: B}
      - {header: (kg), field: weight, unit: kg}

  # A flange fixes no load direction, and the ratings are those of the weakest.
  - after: R1081 612
    series: [R1081-super]
    columns:
      - {header: Ød, field: d}
      - {header: B, field: flange_width}
      - {header: L, field: length}
      - {header: L1, field: "dimension:L1"}
      - {header: D, field: od}
      - {header: D1, field: "dimension:D1"}
      - {header: D2, field: "dimension:D2"}
      - {header: E, field: "dimension:E"}
      - {header: S, field: bolt_hole}
      - {header: V, field: flange_thickness}
      - {header: M, field: "dimension:M"}
      - {header: h6, field: "radial_clearance:h6"}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}

facts:
  - series: &all [R1035, R1036, R1037, R1038, R1071-super, R1072-super, R1085, R1032, R1087, R1034, R1083, R1066-super, R1067-super, R1068-super, R1081-super]
    field: speed_max
    value: 3 m/s
    place: R999000488, line 1482
  - {series: *all, field: acceleration_max, value: 150 m/s², place: "R999000488, line 1490"}
  - {series: *all, field: temperature_min, value: "-10 °C", place: "R999000488, line 2078"}
  - {series: *all, field: temperature_max, value: 80 °C, place: "R999000488, line 2078"}

relations:
  - rule: same-as
    series: [R1036]
    of: R1035
    fields: [weight]
    reason: The adjustable set is the fixed one with a slit and a screw.
  - rule: same-as
    series: [R1038]
    of: R1037
    fields: [weight]
    reason: The adjustable set is the fixed one with a slit and a screw.
  - rule: same-as
    series: [R1072-super]
    of: R1071-super
    fields: [weight]
    reason: The adjustable set is the fixed one with a slit and a screw.
  - rule: same-as
    series: [R1032]
    of: R1085
    fields: [weight]
    reason: The adjustable set is the fixed one with a slit and a screw.
  - rule: same-as
    series: [R1034]
    of: R1087
    fields: [weight]
    reason: The adjustable set is the fixed one with a slit and a screw.
  - rule: scaled
    series: [R1068-super]
    of: R1067-super
    fields: [weight]
    factor: 0.99
    tolerance_percent: 1.5
    reason: The slit and its screw take away about one percent of the weight.
  - rule: set-rating
    series: [R1037, R1071-super, R1067-super]
    of: R0671
    fields: [c, c0, od, opening_width, opening_angle]
    reason: The set holds the open super bushing.
  - rule: set-rating
    series: [R1035, R1066-super]
    of: R0670
    fields: [c = c_max, c0 = c0_max]
    sizes: [20, 25, 30, 40, 50]
    reason: From size 20 on, the set's main load direction is the bushing's strongest.
  - rule: set-rating
    series: [R1035, R1066-super]
    of: R0670
    fields: [c = c_min]
    factor: 1.22
    tolerance_percent: 0.5
    reason: The set's direction factor of 0.82 gives the bushing's weakest direction.
  - rule: set-rating
    series: [R1035, R1066-super]
    of: R0670
    fields: [c0 = c0_min]
    factor: 1.163
    tolerance_percent: 0.5
    sizes: [10, 12, 16]
    reason: The set's direction factor of 0.86 gives the bushing's weakest direction.
  - rule: set-rating
    series: [R1035, R1066-super]
    of: R0670
    fields: [c0 = c0_min]
    factor: 1.282
    tolerance_percent: 0.5
    sizes: [20, 25, 30, 40, 50]
    reason: The set's direction factor of 0.78 gives the bushing's weakest direction.
  - rule: set-rating
    series: [R1081-super]
    of: R0670
    fields: [c_min, c0_min, od, length]
    reason: The set holds the closed super bushing, in any orientation.
  - rule: set-rating
    series: [R1035, R1085, R1083, R1065-super, R1081-super]
    of: R0670
    fields: [
      "radial_clearance_upper:h6 = radial_clearance_upper:h6/H7",
      "radial_clearance_lower:h6 = radial_clearance_lower:h6/H7"]
    reason: The housing has an H7 bore.
  - rule: set-rating
    series: [R1032, R1083, R1066-super]
    of: R0670
    fields: [od]
    reason: The housing's bore takes the bushing.
  - rule: set-rating
    series: [R1087]
    of: R0671
    fields: [od, opening_width, opening_angle]
    reason: The set holds two open super bushings.
  - rule: same-as
    series: [R1066-super, R1067-super]
    of: R0670
    fields: [length]
    reason: The cast housing is as long as its bushing.
  - rule: same-as
    series: [R1071-super, R1087, R1067-super]
    of: R1037
    fields: ["radial_clearance_upper:h6", "radial_clearance_lower:h6"]
    reason: The same open bushing, clamped in the same bore.
  - rule: same-as
    series: [R1066-super]
    of: R1035
    fields: [c, c0, "dimension:H1", "dimension:E1", "dimension:E2"]
    reason: The cast housing replaces the aluminium one, with the same bushing.
  - rule: same-as
    series: [R1067-super]
    of: R1037
    fields: [centre_height, "dimension:H2 = dimension:H1", "dimension:E1", "dimension:E2", "dimension:SW"]
    reason: The cast housing replaces the aluminium one.
  - rule: same-as
    series: [R1037]
    of: R1035
    fields: [
      "dimension:M", "dimension:A", length, "dimension:E1", "dimension:E2", "dimension:E3", "dimension:E4",
      "dimension:S", "text:S1", "dimension:S2", "dimension:N1", "dimension:N2", "dimension:H3", "dimension:L3",
      "dimension:V"]
    reason: The open housing is the closed one, cut open.
  - rule: same-as
    series: [R1067-super]
    of: R1066-super
    fields: [
      centre_height, "dimension:A", "dimension:B", "dimension:B1", "dimension:E1", "dimension:E2", "dimension:S",
      "dimension:V", "deviation_upper:H", "deviation_lower:H"]
    reason: The open housing is the closed one, cut open.
  - rule: same-as
    series: [R1071-super]
    of: R1037
    fields: [length, "dimension:V", "dimension:SW"]
    reason: A housing for the same bushing and seals, with the same adjusting screw.
  - rule: same-as
    series: [R1032]
    of: R1035
    fields: [
      "dimension:H1", "dimension:M", "dimension:B1 = dimension:A", "dimension:E4 = dimension:E1",
      "dimension:E6 = dimension:E3", "dimension:S2 = dimension:S", "text:S3 = text:S1",
      "dimension:S4 = dimension:S2", "dimension:N2 = dimension:N1", "dimension:V", "dimension:SW", "dimension:H4"]
    reason: The tandem housing is a longer cut of the same profile.
  - rule: same-as
    series: [R1087]
    of: R1085
    fields: [
      centre_height, "dimension:H3", "dimension:M", "dimension:B", "dimension:B1", length, "dimension:E1",
      "dimension:E2", "dimension:E3", "dimension:E4", "dimension:E5", "dimension:E6", "dimension:S", "text:S1",
      "dimension:S2", "text:S3", "dimension:S4", "dimension:N", "dimension:N2", "dimension:N3", "dimension:V"]
    reason: The open housing is the closed one, cut open.
  - rule: same-as
    series: [R1087]
    of: R1037
    fields: [centre_height, "dimension:SW", "dimension:H4"]
    reason: The tandem housing is a longer cut of the same profile.
  - rule: same-as
    series: [R1083]
    of: R1085
    fields: [length, "dimension:B", ml, ml0]
    reason: The same two bushings, the same distance apart.
  - rule: same-as
    series: [R1083]
    of: R1083
    fields: ["dimension:D3 = dimension:D2"]
    reason: The collar and its lead-in have one nominal diameter.
  - rule: scaled
    series: [R1032]
    of: R1035
    fields: [c]
    factor: 1.62
    tolerance_percent: 0.5
    reason: Two bushings share a load unevenly, 2 × 0.81.
  - rule: scaled
    series: [R1032]
    of: R1035
    fields: [c0]
    factor: 2
    reason: Two bushings.
  - rule: scaled
    series: [R1087]
    of: R0671
    fields: [c]
    factor: 1.62
    tolerance_percent: 0.5
    reason: Two bushings share a load unevenly, 2 × 0.81.
  - rule: scaled
    series: [R1087]
    of: R0671
    fields: [c0]
    factor: 2
    reason: Two bushings.
  - rule: scaled
    series: [R1083]
    of: R0670
    fields: [c_min]
    factor: 1.62
    tolerance_percent: 0.5
    reason: Two bushings share a load unevenly, 2 × 0.81.
  - rule: scaled
    series: [R1083]
    of: R0670
    fields: [c0_min]
    factor: 2
    reason: Two bushings.
  - rule: same-as
    series: [R1085]
    of: R1035
    fields: ["dimension:N3 = dimension:N2"]
    reason: The same threads have the same depth.
