# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/super-h-sets.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: linear_set

series:
  - {id: R1701, name: "Heavy-duty aluminium linear set, closed", form: [closed]}
  - {id: R1702, name: "Heavy-duty aluminium linear set, adjustable", form: [adjustable]}
  - {id: R1703, name: "Heavy-duty aluminium linear set, open", form: [open]}
  - {id: R1704, name: "Heavy-duty aluminium linear set, open, adjustable", form: [open, adjustable]}
  - {id: R1706, name: "Heavy-duty aluminium linear set, side opening, adjustable", form: [side_opening, adjustable]}

# The variants are the bushing inside: super H or super SH.
tables:
  - contains: R1701 220
    series: [R1701]
    columns:
      - {header: Ød, field: d}
      - {header: Φ, field: part_number, variant: H}
      - {header: g, field: part_number, variant: SH}
      - {header: (kg), field: weight, unit: kg, variant: H}
      - {header: "", field: weight, unit: kg, variant: SH}

  - contains: R1702 220
    series: [R1702]
    columns:
      - {header: Ød, field: d}
      - {header: LSAHE-HDD, field: part_number, variant: H}
      - {header: LSAHE-SHDD, field: part_number, variant: SH}
      - {header: (kg), field: weight, unit: kg, variant: H}
      - {header: "", field: weight, unit: kg, variant: SH}

  - after: R1702 220
    series: [R1701, R1702]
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
      - {header: H4, field: "dimension:H4"}

  - after: R1702 220
    series: [R1701, R1702]
    columns:
      - {header: Ød, field: d}
      - {header: R1701, field: "radial_clearance:h6", series: [R1701]}
      - {header: R1702, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: Super linear l, field: c, unit: N, variant: H}
      - {header: Ō, field: c0, unit: N, variant: H}
      - {header: dyn. C, field: c, unit: N, variant: SH}
      - {header: s, field: c0, unit: N, variant: SH}

  - contains: R1703 220
    series: [R1703]
    columns:
      - {header: Ød, field: d}
      - {header: LSAHO-HVD, field: part_number, variant: H}
      - {header: LSAHO-SHVD, field: part_number, variant: SH}
      - {header: (kg), field: weight, unit: kg, variant: H}
      - {header: s, field: weight, unit: kg, variant: SH}

  # The column d is cut off.
  - contains: R1704 220
    series: [R1704]
    size_pattern: ' [24](\d\d) '
    columns:
      - {header: LSAHOE-HVD, field: part_number, variant: H}
      - {header: LSAHOE-SHVD, field: part_number, variant: SH}
      - {header: (kg), field: weight, unit: kg, variant: H}
      - {header: "8", field: weight, unit: kg, variant: SH}
    skip_rows:
      - {text: Super linear bushing LSAHOE, reason: The conversion repeats whole columns in one row.}

  # The second M is the opening, which other tables call W.
  - after: R1704 220
    series: [R1703, R1704]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: H, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: M 1), field: "dimension:M"}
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
      - {header: M, field: opening_width}
      - {header: H4, field: "dimension:H4"}

  # The header says R1073 and R1074 for R1703 and R1704.
  - after: R1704 220
    series: [R1703, R1704]
    columns:
      - {header: Ød, field: d}
      - {header: Angle, field: opening_angle}
      - {header: R1073, field: "radial_clearance:h6", series: [R1703]}
      - {header: R1074, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: Super linea, field: c, unit: N, variant: H}
      - {header: Ō, field: c0, unit: N, variant: H}
      - {header: dyn. C, field: c, unit: N, variant: SH}
      - {header: stat. C0, field: c0, unit: N, variant: SH}

  - contains: R1706 220
    series: [R1706]
    header_rows: 4
    columns:
      - {header: Ød, field: d}
      - {header: LSAHSE-HVD, field: part_number, variant: H}
      - {header: LSAHSE-SHVD, field: part_number, variant: SH}
      - {header: (kg), field: weight, unit: kg, variant: H}
      - {header: "83", field: weight, unit: kg, variant: SH}

  - after: R1706 220
    series: [R1706]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: H, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: M 1), field: "dimension:M"}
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
      - {header: L2, field: "dimension:L2"}
      - {header: V, field: "dimension:V"}
      - {header: SW, field: "dimension:SW"}
      - {header: M, field: opening_width}
      - {header: H4, field: "dimension:H4"}

  - after: R1706 220
    series: [R1706]
    columns:
      - {header: Ød, field: d}
      - {header: Angle, field: opening_angle}
      - {header: Radial clearance, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: Super linear, field: c, unit: N, variant: H}
      - {header: Ō, field: c0, unit: N, variant: H}
      - {header: Load ratings 2) (N), field: c, unit: N, variant: SH}
      - {header: SI, field: c0, unit: N, variant: SH}

  - contains: (Eg Dimension
    skip: Tolerances of a set on its rail. Two sizes share a column, and sideways text has run into the labels.

  - contains: Multiple shaft support rails
    skip: Tolerances of a set on its rail. The caption that says which set and rail is lost.

  - contains: P24), 6)
    skip: Tolerances of a set on its rail. The caption that says which set and rail is lost.

facts:
  - series: &all [R1701, R1702, R1703, R1704, R1706]
    field: speed_max
    value: 5 m/s
    place: R999000488, line 256
  - {series: *all, field: acceleration_max, value: 150 m/s², place: "R999000488, line 3024"}
  - {series: *all, field: temperature_min, value: "-20 °C", place: "R999000488, line 3025"}
  - {series: *all, field: temperature_max, value: 80 °C, place: "R999000488, line 3025"}

relations:
  - rule: set-rating
    series: ["R1701:H", "R1703:H", "R1706:H"]
    of: R0732
    fields: [c, c0, od]
    reason: The set holds the super bushing H.
  - rule: same-as
    series: ["R1702:H"]
    of: R1701:H
    fields: [weight]
    reason: The adjustable set is the fixed one with a slit and a screw.
  - rule: same-as
    series: ["R1704:H"]
    of: R1703:H
    fields: [weight]
    reason: The adjustable set is the fixed one with a slit and a screw.
  - rule: set-rating
    series: ["R1701:SH", "R1703:SH", "R1706:SH"]
    of: R0730
    fields: [c, c0, od]
    reason: The set holds the super bushing SH.
  - rule: same-as
    series: ["R1702:SH"]
    of: R1701:SH
    fields: [weight]
    reason: The adjustable set is the fixed one with a slit and a screw.
  - rule: same-as
    series: ["R1704:SH"]
    of: R1703:SH
    fields: [weight]
    reason: The adjustable set is the fixed one with a slit and a screw.
  - rule: set-rating
    series: [R1701]
    of: R0732
    fields: [
      "radial_clearance_upper:h6 = radial_clearance_upper:h6/H7",
      "radial_clearance_lower:h6 = radial_clearance_lower:h6/H7"]
    reason: The housing has an H7 bore.
  - rule: set-rating
    series: [R1703, R1706]
    of: R0733
    fields: [opening_width]
    reason: The set holds the open bushing.
  - rule: same-as
    series: [R1701]
    of: R0732
    fields: ["length = dimension:housing L"]
    reason: The housing has the least length that the bushing needs.
  - rule: same-as
    series: [R1703]
    of: R1701
    fields: [
      centre_height, "dimension:M", "dimension:A", length, "dimension:E1", "dimension:E2", "dimension:E3",
      "dimension:E4", "dimension:S", "text:S1", "dimension:S2", "dimension:N1", "dimension:N2", "dimension:H3",
      "dimension:L3", "dimension:V"]
    reason: The open housing is the closed one, cut open.
  - rule: same-as
    series: [R1706]
    of: R1703
    fields: [opening_angle, "dimension:V", "dimension:SW"]
    reason: A housing for the same bushing, with the same adjusting screw.
  - rule: same-as
    series: [R1701]
    of: R1035
    fields: [
      "dimension:H1", "dimension:M", "dimension:A", "dimension:E1", "dimension:E2", "dimension:E3", "dimension:S",
      "text:S1", "dimension:S2", "dimension:N1", "dimension:N2", "dimension:H3", "dimension:V", "dimension:SW",
      "dimension:H4"]
    reason: A shorter cut of the same profile.
  - rule: same-as
    series: [R1703]
    of: R1037
    fields: [
      centre_height, "dimension:H1", "dimension:SW", "dimension:H4", "radial_clearance_upper:h6",
      "radial_clearance_lower:h6"]
    reason: A shorter cut of the same profile.
  - rule: same-as
    series: [R1706]
    of: R1071-super
    fields: [
      centre_height, "dimension:H1", "dimension:M", "dimension:A", "dimension:E1", "dimension:E2", "dimension:S",
      "text:S1", "dimension:S2", "dimension:N1", "dimension:N2", "dimension:V", "dimension:SW", "dimension:H4"]
    reason: A shorter cut of the same profile.
