# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/radial.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: linear_set

series:
  - {id: R0678, name: Radial linear bushing, kind: bushing, form: [open]}
  - {id: R1331-radial, number: R1331, name: Wiper seal for radial linear bushings, kind: accessory, form: [open]}
  - {id: R1076, name: "Steel linear set with radial bushing, open, adjustable", form: [open, adjustable]}
  - {id: R1078, name: "Steel linear set with radial bushing, side opening, adjustable", form: [side_opening, adjustable]}
  - {id: R1613, name: "Radial compact set, open, adjustable", form: [open, adjustable]}
  - {id: R1052, name: Steel shaft support rail for radial linear bushings, kind: rail}

references:
  - {id: R1012, name: "Steel shaft on a support rail, for radial compact sets", topic: series_without_numbers}
  - {id: radial-friction, name: Seal friction of radial linear bushings, topic: seal_friction}
  - {id: R1613-mounting, name: "Reference edges, bolts and pins for radial compact sets", topic: mounting}

# Several order tables have lost some or all of their sizes, which the part numbers supply.
tables:
  - series: [radial-friction]
    pinned: true
    columns:
      - {header: Shaft | Ød | (mm), field: d}
      - {header: Separate wiper seals | Breakaway force | Reference value (N), field: "breakaway_force:separate seals", unit: N}
      - {header: Friction | Reference value (N), field: "friction:separate seals", unit: N}
      - {header: Fully sealed | Breakaway force | Reference value (N), field: "breakaway_force:fully sealed", unit: N}
      - {header: Friction | Reference value (N), field: "friction:fully sealed", unit: N}

  - contains: R0678 030
    series: [R0678]
    size_pattern: ' \d(\d\d) '
    columns:
      - {header: KBR, field: part_number, variant: no seal}
      - {header: KBRVD, field: part_number, variant: fully sealed}
      - {header: (kg), field: weight, unit: kg}
    skip_rows:
      - {text: KBR R0678, reason: The conversion repeats whole columns in one row.}

  - contains: R1331 930
    series: [R1331-radial]
    size_pattern: ' \d(\d\d) '
    columns:
      - {header: "", field: d}
      - {header: Material number Wiper seals, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R1331 930
    series: [R0678]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: C h11, field: length}
      - {header: W, field: opening_width}
      - {header: S1, field: "dimension:S1"}
      - {header: balls, field: ball_rows}
      - {header: h6/H6, field: "radial_clearance:h6/H6"}
      - {header: h6/JS6, field: "radial_clearance:h6/JS6"}
      - {header: h6/K6, field: "radial_clearance:h6/K6"}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - after: R1331 930
    series: [R1331-radial]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: b, field: "dimension:b"}

  - contains: R1076 230
    series: [R1076]
    size_pattern: ' \d(\d\d) '
    columns:
      - {header: "(mm) | . ,", field: d}
      - {header: LSREDD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R1076 230
    series: [R1076]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: A, field: "dimension:A"}
      - {header: L, field: length}
      - {header: L1, field: "dimension:L1"}
      - {header: н, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: H2, field: "dimension:H2"}
      - {header: V, field: "dimension:V"}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: S, field: "dimension:S"}
      - {header: W, field: opening_width}
      - {header: O, field: "text:O"}
      - {header: SW, field: "dimension:SW"}
      - {header: clearance, skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: H, field: "deviation:H"}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - contains: R1052 130
    series: [R1052]
    columns:
      - {header: Ød, field: d}
      - {header: Material number, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  # These are also the dimensions of R1018, the rail with its shaft, whose order table is lost.
  - after: R1052 130
    series: [R1052]
    join: order
    columns:
      - {header: Ø, skip: Only the first digit of d is left.}
      - {header: d A, skip: The last digit of d has run into A.}
      - {header: H, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: v, field: "dimension:V"}
      - {header: V1, field: "dimension:V1"}
      - {header: M, field: "dimension:M"}
      - {header: E, field: "dimension:E"}
      - {header: T, field: "dimension:T"}
      - {header: t1, field: "dimension:t1"}
      - {header: t2, field: "dimension:t2"}
      - {header: N, field: "dimension:N"}
      - {header: O1, field: "text:O1"}
      - {header: 0 2, field: "text:O2"}
      - {header: U, field: "dimension:U"}

  - contains: R1078 230
    series: [R1078]
    size_pattern: ' \d(\d\d) '
    columns:
      - {header: Ød, field: d}
      - {header: LSRSEDD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R1078 230
    series: [R1078]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: A1), field: "dimension:A"}
      - {header: A11), field: "dimension:A1"}
      - {header: A21), field: "dimension:A2"}
      - {header: L, field: length}
      - {header: L1, field: "dimension:L1"}
      - {header: H2, field: "dimension:H2"}
      - {header: н, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: V, field: "dimension:V"}
      - {header: V1, field: "dimension:V1"}
      - {header: E2, field: "dimension:E2"}
      - {header: E3, field: "dimension:E3"}
      - {header: E4, field: "dimension:E4"}
      - {header: S, field: "dimension:S"}
      - {header: W, field: opening_width}
      - {header: SW1, field: "dimension:SW1"}
      - {header: SW2, field: "dimension:SW2"}
      - {header: O, field: "text:O"}
      - {header: "", skip: Specks of a drawing beside the table.}

  - after: R1078 230
    series: [R1078]
    columns:
      - {header: Ød, field: d}
      - {header: clearance ( μ m), skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: H, field: "deviation:H"}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - after: R1078 230
    series: [R1613]
    columns:
      - {header: Ød, field: d}
      - {header: Breakaway force, field: breakaway_force, unit: N}
      - {header: Friction, field: friction, unit: N}

  - after: R1078 230
    series: [R1613-mounting]
    columns:
      - {header: Ød, field: d}
      - {header: ISO 4762-8.8, field: "text:shaft bolt"}

  - series: [R1613-mounting]
    columns:
      - {header: Ød, field: d}
      - {header: r1, field: "dimension_max:r1"}
      - {header: h1, field: "dimension:h1"}
      - {header: r2, field: "dimension_max:r2"}
      - {header: h2, field: "dimension:h2"}
      - {header: O, field: "text:O"}
      - {header: O1, field: "text:O1"}
      - {header: "0", field: "tightening_torque:O", unit: Nm}
      - {header: 0 1, field: "tightening_torque:O1", unit: Nm}

  - series: [R1613-mounting]
    columns:
      - {header: Ød, field: d}
      - {header: N5, field: "dimension:N5"}
      - {header: O2, field: "text:O2"}
      - {header: (Nm), field: "tightening_torque:O2", unit: Nm}
    skip_rows:
      - {text: "10112330", reason: A garbled second reading of the row above.}

  - contains: øa
    skip: A cut-off copy of the next table.

  - series: [R1613-mounting]
    columns:
      - {header: Ød, field: d}
      - {header: pin, field: "text:pin"}

  - contains: R1613 300
    series: [R1613]
    columns:
      - {header: Ød, field: d}
      - {header: KB-RCS-EVD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R1613 300
    series: [R1613]
    pinned: true
    columns:
      - {header: Dim | Ød, field: d}
      - {header: Dimensions (mm) | A, field: "dimension:A"}
      - {header: A1 ±0.008, field: "dimension:A1"}
      - {header: A2, field: "dimension:A2"}
      - {header: H 1) ±0.008, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: H2, field: "dimension:H2"}
      - {header: L, field: length}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: S2 2), field: "dimension:S2"}
      - {header: N1, field: "dimension:N1"}
      - {header: Radial clearance (μm) | N2, field: "dimension:N2"}
      - {header: Load ratings 4) (N) | N3, field: "dimension:N3"}
      - {header: V2, field: "dimension:V2"}
      - {header: W 3), field: opening_width}
      - {header: SW, field: "dimension:SW"}
      - {header: "", skip: "Sideways text, shredded. It says that the set comes adjusted to zero clearance."}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}
      - {header: "", skip: Specks of a drawing beside the table.}

  # The order table of R1012 is lost.
  - heading: R1012
    series: [R1012]
    columns:
      - {header: Ød, field: d}
      - {header: A2, field: "dimension:A2"}
      - {header: A3, field: "dimension:A3"}
      - {header: H3 1), field: "dimension:H3"}
      - {header: H4, field: "dimension:H4"}
      - {header: V, field: "dimension:V"}
      - {header: V1, field: "dimension:V1"}
      - {header: м, field: "dimension:M"}
      - {header: E, field: "dimension:E"}
      - {header: DIN 6912-8.8, field: "text:O1"}
      - {header: t1, field: "dimension:t1"}
      - {header: N, field: "dimension:N"}
      - {header: O2, field: "text:O2"}
      - {header: t2, field: "dimension:t2"}
      - {header: T, field: "dimension:T"}
      - {header: H3 (2), field: "tolerance:H3"}
      - {header: H4 3), field: "tolerance:H4"}

facts:
  - series: &all [R0678, R1076, R1078, R1613]
    field: speed_max
    value: 2 m/s
    place: R999000488, line 5391
  - {series: *all, field: acceleration_max, value: 50 m/s², place: "R999000488, line 5393"}
  - {series: *all, field: temperature_min, value: "-20 °C", place: "R999000488, line 5399"}
  - {series: [R0678, R1613], field: temperature_max, value: 100 °C, place: "R999000488, line 5399"}
  - {series: [R1076, R1078], field: temperature_max, value: 80 °C, place: "R999000488, line 5399"}
  - {series: [R1052], field: length, value: 600 mm, place: "R999000488, line 5657"}

relations:
  - rule: set-rating
    series: [R1076, R1078]
    of: R0678
    fields: [c, c0, od, opening_width]
    reason: The set holds the radial bushing.
  - rule: set-rating
    series: [R1613]
    of: R0678
    fields: [c, c0, opening_width, length]
    reason: The block has the radial bushing's ball circuits.
  - rule: same-as
    series: [R1078]
    of: R1076
    fields: ["dimension:L1", centre_height, "deviation_upper:H", "deviation_lower:H", "dimension:SW2 = dimension:SW"]
    reason: A housing for the same bushing and seals, at the same height.
  - rule: same-as
    series: [R1331-radial]
    of: R0678
    fields: [od]
    reason: The seal sits in the bushing's bore.
  - rule: same-as
    series: [radial-friction]
    of: standard-friction
    fields: ["breakaway_force:separate seals = breakaway_force:open", "friction:separate seals = friction:open"]
    reason: Two open wiper seals on the same shaft.
  - rule: same-as
    series: [R1613]
    of: radial-friction
    fields: ["breakaway_force = breakaway_force:fully sealed", "friction = friction:fully sealed"]
    reason: The set is fully sealed.
  - rule: same-as
    series: [radial-friction]
    of: radial-friction
    fields: ["breakaway_force:fully sealed = breakaway_force:separate seals"]
    reason: The linear seals add to the running friction only.
  - rule: same-as
    series: [R1012]
    of: R1052
    fields: ["dimension:M", "dimension:N", "dimension:T"]
    reason: Both rails carry the same drilled shaft.
  - rule: same-as
    series: [R1613-mounting]
    of: R1052
    fields: ["text:shaft bolt = text:O1"]
    reason: The bolt holds the same drilled shaft.
  - rule: scaled
    series: [R1613]
    of: R1613
    fields: ["dimension:A1 = dimension:A"]
    factor: 0.5
    reason: The shaft lies in the middle of the block.
  - rule: scaled
    series: [R1012]
    of: R1012
    fields: ["dimension:A3 = dimension:A2"]
    factor: 0.5
    reason: The shaft lies in the middle of the rail.

checks:
  - id: radial-rail-height
    series: [R1012]
    assert: abs(field("dimension:H4") - field("dimension:H3") - d / 2) < 0.01
    field: dimension:H4
    message: the height over the shaft is the centre height plus half the shaft
