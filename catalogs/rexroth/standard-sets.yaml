# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/standard-sets.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: linear_set

series:
  - {id: R1065-standard, number: R1065, name: "Cast-iron or steel linear set with standard bushing, closed", form: [closed]}
  - {id: R1066-standard, number: R1066, name: "Cast-iron or steel linear set with standard bushing, adjustable", form: [adjustable]}
  - {id: R1067-standard, number: R1067, name: "Cast-iron or steel linear set with standard bushing, open", form: [open]}
  - {id: R1068-standard, number: R1068, name: "Cast-iron or steel linear set with standard bushing, open, adjustable", form: [open, adjustable]}
  - {id: R1071-standard, number: R1071, name: "Aluminium linear set with standard bushing, side opening", form: [side_opening]}
  - {id: R1072-standard, number: R1072, name: "Aluminium linear set with standard bushing, side opening, adjustable", form: [side_opening, adjustable]}
  - {id: R1081-standard, number: R1081, name: "Cast-iron or steel linear set with standard bushing, flanged", form: [closed, flanged]}

tables:
  - contains: R1065 208
    series: [R1065-standard]
    columns: &R1065-standard-order
      - {header: Ød, field: d}
      - {header: With two wiper seals, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - contains: R1066 208
    series: [R1066-standard]
    columns: *R1065-standard-order

  - after: R1066 208
    series: [R1065-standard, R1066-standard]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: H, field: centre_height}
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
      - {header: R1065, field: "radial_clearance:h6", series: [R1065-standard]}
      - {header: R1066, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: sion H 3), field: "deviation:H"}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}

  - contains: R1067 220
    series: [R1067-standard]
    columns: *R1065-standard-order
    skip_rows:
      - {text: for higher temperatures, reason: A footnote.}

  - contains: R1068 220
    series: [R1068-standard]
    columns: *R1065-standard-order

  - after: R1068 220
    series: [R1067-standard, R1068-standard]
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
      - {header: α, field: opening_angle}
      - {header: R1067, field: "radial_clearance:h6", series: [R1067-standard]}
      - {header: R1068, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: H, field: "deviation:H"}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - contains: R1071 220
    series: [R1071-standard]
    columns: *R1065-standard-order

  - contains: R1072 220
    series: [R1072-standard]
    columns: *R1065-standard-order

  # The labels D, E1 and L are lost. The figures are those of the same housing with a super bushing.
  - after: R1072 220
    series: [R1071-standard, R1072-standard]
    columns:
      - {header: Ød, field: d}
      - {header: mensions (mm) Radial clearance 5) (μm), field: od}
      - {header: A, field: "dimension:A"}
      - {header: ±0.15, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: E3, field: "dimension:E3"}
      - {header: E4, field: "dimension:E4"}
      - {header: H, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: H4, field: "dimension:H4"}
      - {header: Load rat (N), field: length}
      - {header: M, field: "dimension:M"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: S2, field: "dimension:S2"}
      - {header: SW, field: "dimension:SW"}
      - {header: v, field: "dimension:V"}
      - {header: W4), field: opening_width}
      - {header: h6, field: "radial_clearance:h6", series: [R1071-standard]}
      - {header: R1072, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - contains: R1081 212
    series: [R1081-standard]
    columns: *R1065-standard-order

  # Five upper limits of the clearance are lost.
  - after: R1081 212
    series: [R1081-standard]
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
  - series: &all [R1065-standard, R1066-standard, R1067-standard, R1068-standard, R1071-standard, R1072-standard, R1081-standard]
    sizes: [8, 12, 16, 20, 25, 30, 40]
    field: speed_max
    value: 2.5 m/s
    place: R999000488, line 3900
  - {series: *all, sizes: [8, 12, 16, 20, 25, 30, 40], field: acceleration_max, value: 100 m/s², place: "R999000488, line 3900"}
  - {series: *all, sizes: [50, 60, 80], field: speed_max, value: 2.0 m/s, place: "R999000488, line 3901"}
  - {series: *all, sizes: [50, 60, 80], field: acceleration_max, value: 50 m/s², place: "R999000488, line 3901"}
  - {series: *all, field: temperature_min, value: "-10 °C", place: "R999000488, line 3913"}
  - {series: *all, field: temperature_max, value: 80 °C, place: "R999000488, line 3913"}

relations:
  - rule: set-rating
    series: [R1065-standard, R1081-standard]
    of: R0600
    fields: [c_min, c0_min, od, length, "radial_clearance_upper:h6", "radial_clearance_lower:h6"]
    reason: The set holds the closed standard bushing.
  - rule: set-rating
    series: [R1067-standard]
    of: R0630
    fields: [c, c0, od, length, opening_width, opening_angle]
    reason: The set holds the open standard bushing.
  - rule: set-rating
    series: [R1071-standard]
    of: R0630
    fields: [c, c0, od, opening_width]
    reason: The set holds the open standard bushing.
  - rule: same-as
    series: [R1066-standard]
    of: R1065-standard
    fields: [weight]
    reason: The adjustable set is the fixed one with a slit and a screw.
  - rule: same-as
    series: [R1072-standard]
    of: R1071-standard
    fields: [weight]
    reason: The adjustable set is the fixed one with a slit and a screw.
  - rule: scaled
    series: [R1068-standard]
    of: R1067-standard
    fields: [weight]
    factor: 0.99
    tolerance_percent: 1.5
    reason: The slit and its screw take away about one percent of the weight.
  - rule: same-as
    series: [R1067-standard]
    of: R1065-standard
    fields: [
      centre_height, "dimension:A", "dimension:B", "dimension:B1", "dimension:E1", "dimension:E2", "dimension:S",
      "dimension:V", "deviation_upper:H", "deviation_lower:H"]
    reason: The open housing is the closed one, cut open.
  - rule: same-as
    series: [R1071-standard]
    of: R1067-standard
    fields: ["radial_clearance_upper:h6", "radial_clearance_lower:h6"]
    reason: The same open bushing, clamped in the same bore.
  - rule: same-as
    series: [R1065-standard]
    of: R1066-super
    fields: [
      centre_height, "dimension:H1", "dimension:A", "dimension:A1", "dimension:B", "dimension:B1", "dimension:E1",
      "dimension:E2", "dimension:S", "dimension:V", "dimension:SW"]
    reason: The same housing with another bushing.
  - rule: same-as
    series: [R1067-standard]
    of: R1067-super
    fields: [
      centre_height, "dimension:H2", "dimension:A", "dimension:B", "dimension:B1", "dimension:E1", "dimension:E2",
      "dimension:S", "dimension:V", "dimension:SW"]
    reason: The same housing with another bushing.
  - rule: same-as
    series: [R1071-standard]
    of: R1071-super
    fields: [
      centre_height, "dimension:H1", "dimension:H4", length, "dimension:M", "dimension:A", "dimension:E1",
      "dimension:E2", "dimension:E3", "dimension:E4", "dimension:N1", "dimension:N2", "dimension:S", "text:S1",
      "dimension:S2", "dimension:SW", "dimension:V"]
    reason: The same housing with another bushing.
  - rule: same-as
    series: [R1081-standard]
    of: R1081-super
    fields: [
      flange_width, "dimension:L1", "dimension:D1", "dimension:D2", "dimension:E", bolt_hole, flange_thickness,
      "dimension:M"]
    reason: The same housing with another bushing.
