# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/super-h.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: bushing

series:
  - {id: R0732, name: "Super linear bushing H, closed", form: [closed]}
  - {id: R0733, name: "Super linear bushing H, open", form: [open]}
  - {id: R0730, name: "Super linear bushing SH, closed", form: [closed]}
  - {id: R0731, name: "Super linear bushing SH, open", form: [open]}
  - {id: R3432, name: Hollow bolt for super linear bushings H, kind: accessory}
  - {id: R3427-super-h, number: R3427, name: Locating screw for super linear bushings H and SH, kind: accessory}

references:
  - {id: super-h-friction, name: Seal friction of super linear bushings H and SH, topic: seal_friction}
  - {id: super-h-securing, name: Hole for the locating screw of super linear bushings H, topic: mounting}
  - {id: super-sh-securing, name: Hole for the locating screw of super linear bushings SH, topic: mounting}

tables:
  - contains: R0732 020
    series: [R0732]
    columns:
      - {header: Ød, field: d}
      - {header: KBH, field: part_number, variant: no seal}
      - {header: KBHDD, field: part_number, variant: two seals}
      - {header: hollow bolt, field: "text:hollow bolt"}
      - {header: locating screw, field: "text:locating screw"}
      - {header: (kg), field: weight, unit: kg}

  - contains: R0733 020
    series: [R0733]
    columns:
      - {header: Ød, field: d}
      - {header: KBH-O, field: part_number, variant: no seal}
      - {header: KBH-O DD, field: part_number, variant: two seals}
      - {header: KBH-O VD, field: part_number, variant: fully sealed}
      - {header: locating screw, field: "text:locating screw"}
      - {header: (kg), field: weight, unit: kg}

  - after: R0733 020
    series: [R0732, R0733]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: C, field: length}
      - {header: C1, field: groove_span}
      - {header: C2, field: groove_width}
      - {header: D1, field: groove_diameter}
      - {header: S1, field: "dimension:S1"}
      - {header: S2, field: "dimension:S2"}
      - {header: K1, field: "dimension:K1"}
      - {header: E, field: opening_width, series: [R0733]}
      - {header: Rows, field: ball_rows, series: [R0732]}
      - {header: ⟨ I, field: ball_rows, series: [R0733]}
      - {header: Angle, field: opening_angle, series: [R0733]}
      - {header: h6/H7, field: "radial_clearance:h6/H7"}
      - {header: h6/K7, field: "radial_clearance:h6/K7"}
      - {header: h6/M7, field: "radial_clearance:h6/M7"}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - contains: R0730 020
    series: [R0730]
    columns:
      - {header: Ød, field: d}
      - {header: KBSH, field: part_number, variant: no seal}
      - {header: KBSHDD, field: part_number, variant: two seals}
      - {header: locating screw, field: "text:locating screw"}
      - {header: (kg), field: weight, unit: kg}

  - contains: R0731 020
    series: [R0731]
    columns:
      - {header: Ød, field: d}
      - {header: KBSH-O, field: part_number, variant: no seal}
      - {header: KBSH-ODD, field: part_number, variant: two seals}
      - {header: KBSH-O VD, field: part_number, variant: fully sealed}
      - {header: locating screw, field: "text:locating screw"}
      - {header: (kg), field: weight, unit: kg}

  - after: R0731 020
    series: [R0730, R0731]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: C, field: length}
      - {header: C1, field: groove_span}
      - {header: C2, field: groove_width}
      - {header: D1, field: groove_diameter}
      - {header: S3, field: "dimension:S3"}
      - {header: K2, field: "dimension:K2"}
      - {header: K3, field: "dimension:K3"}
      - {header: E, field: opening_width, series: [R0731]}
      - {header: Rows of balls, field: ball_rows, series: [R0730]}
      - {header: ○ | ○ ○, field: ball_rows, series: [R0731]}
      - {header: Angle, field: opening_angle, series: [R0731]}
      - {header: h6/H7, field: "radial_clearance:h6/H7"}
      - {header: h6/K7, field: "radial_clearance:h6/K7"}
      - {header: h6/M7, field: "radial_clearance:h6/M7"}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - series: [super-h-friction]
    columns:
      - {header: Ød, field: d}
      - {header: Integrated wiper se, field: "breakaway_force:two seals", unit: N}
      - {header: 1 | Friction Reference value (N), field: "friction:two seals", unit: N}
      - {header: Fully sealed, field: "breakaway_force:fully sealed", unit: N}
      - {header: E-station -, field: "friction:fully sealed", unit: N}
    skip_rows:
      - {text: 50 60, reason: "The rows of sizes 50 and 60 have merged, and two of their figures are lost."}

  - contains: R3427 008
    series: [super-h-securing]
    columns:
      - {header: Ød, field: d}
      - {header: S1, field: "dimension:S1"}
      - {header: L, field: "dimension:L"}
      - {header: L1, field: "dimension:L1"}
      - {header: L2, field: "dimension:L2"}
      - {header: L3, field: "dimension:L3"}
      - {header: L4, field: "dimension:L4"}
      - {header: D1, field: "dimension:D1"}
      - {header: D2, field: "text:D2"}
      - {header: D3, field: "dimension:D3"}
      - {header: D4, field: "dimension:D4"}
      - {header: locating screw, field: "text:locating screw"}
      - {header: (Nm), field: tightening_torque, unit: Nm}

  - contains: R3427 001
    series: [super-sh-securing]
    columns:
      - {header: Ød, field: d}
      - {header: L, field: "dimension:L"}
      - {header: K2, field: "dimension:K2"}
      - {header: L1, field: "dimension:L1"}
      - {header: L2, field: "dimension:L2"}
      - {header: L3, field: "dimension:L3"}
      - {header: L4, field: "dimension:L4"}
      - {header: D1, field: "dimension:D1"}
      - {header: D2, field: "text:D2"}
      - {header: D3, field: "dimension:D3"}
      - {header: D4, field: "dimension:D4"}
      - {header: locating screw, field: "text:locating screw"}
      - {header: (Nm), field: tightening_torque, unit: Nm}

  # The next three tables give the housing for some of the part numbers above.
  - contains: R0732 220
    series: [R0732]
    repeats: true
    columns:
      - {header: bushing 🖸, field: part_number, variant: two seals}
      - {header: S1, field: "dimension:housing S1"}
      - {header: L, field: "dimension:housing L"}
      - {header: D1, field: "dimension:housing D1"}
      - {header: D2, field: "text:housing D2"}
      - {header: A1, field: "dimension:housing A1"}
      - {header: A2, field: "dimension:housing A2"}
      - {header: A3, field: "dimension:housing A3"}
      - {header: F, field: "text:housing F"}
      - {header: hollow bolt, field: "text:hollow bolt"}
      - {header: (Nm), field: tightening_torque, unit: Nm}

  - contains: R0730 220
    series: [R0730]
    repeats: true
    columns:
      - {header: Super linear bushing 🕮, field: part_number, variant: two seals}
      - {header: D, field: "dimension:housing D"}
      - {header: L, field: "dimension:housing L"}
      - {header: L1, field: "dimension:housing L1"}
      - {header: H1, field: "dimension:housing H1"}
      - {header: D1, field: "dimension:housing D1"}

  - contains: R0733 220
    series: [R0733, R0731]
    repeats: true
    columns:
      - {header: Super linear bushing, field: part_number, series: [R0733], variant: fully sealed}
      - {header: "", field: part_number, series: [R0731], variant: fully sealed}
      - {header: D, field: "dimension:housing D"}
      - {header: L, field: "dimension:housing L"}
      - {header: L1, field: "dimension:housing L1"}
      - {header: H1, field: "dimension:housing H1"}
      - {header: D1, field: "dimension:housing D1"}
      - {header: B2, field: "dimension:housing B2"}
      - {header: H2, field: "dimension:housing H2"}
      - {header: F, field: "text:housing F"}

  - contains: R3432 010
    series: [R3432]
    columns:
      - {header: d2, field: "text:d2"}
      - {header: d1, field: "dimension:d1"}
      - {header: d3, field: "dimension:d3"}
      - {header: I, field: "dimension:l"}
      - {header: I1, field: "dimension:l1"}
      - {header: l2, field: "dimension:l2"}
      - {header: s, field: "dimension:s"}
      - {header: Material number, field: part_number}
      - {header: (Nm), field: tightening_torque, unit: Nm}

  - contains: R3427 001
    series: [R3427-super-h]
    columns:
      - {header: d2, field: "text:d2"}
      - {header: dk, field: "dimension:dk"}
      - {header: d1, field: "dimension:d1"}
      - {header: "1", field: "dimension:l"}
      - {header: I1, field: "dimension:l1"}
      - {header: k, field: "dimension:k"}
      - {header: s, field: "dimension:s"}
      - {header: Material number, field: part_number}
      - {header: (Nm), field: tightening_torque, unit: Nm}

facts:
  - series: &all [R0732, R0733, R0730, R0731]
    field: speed_max
    value: 5 m/s
    place: R999000488, line 256
  - {series: *all, field: acceleration_max, value: 150 m/s², place: "R999000488, line 3024"}
  - {series: *all, field: temperature_min, value: "-20 °C", place: "R999000488, line 3025"}
  - {series: *all, field: temperature_max, value: 80 °C, place: "R999000488, line 3025"}

relations:
  - rule: same-as
    series: [R0732]
    of: R0670
    fields: [
      od, length, groove_span, groove_width,
      "radial_clearance_upper:h6/H7", "radial_clearance_lower:h6/H7", "radial_clearance_upper:h6/K7",
      "radial_clearance_lower:h6/K7", "radial_clearance_upper:h6/M7", "radial_clearance_lower:h6/M7"]
    reason: The two have the same installation dimensions, and their clearances in each fit follow from those.
  - rule: same-as
    series: [R0730]
    of: R0732
    fields: [
      od, length, groove_span, groove_width, groove_diameter, "dimension:S3 = dimension:S1",
      "radial_clearance_upper:h6/H7", "radial_clearance_lower:h6/H7", "radial_clearance_upper:h6/K7",
      "radial_clearance_lower:h6/K7", "radial_clearance_upper:h6/M7", "radial_clearance_lower:h6/M7",
      "dimension:housing L"]
    reason: Type SH is type H with more rows of balls.
  - rule: same-as
    series: [R0731]
    of: R0733
    fields: [opening_width, opening_angle]
    reason: Type SH is type H with more rows of balls.
  - rule: same-as
    series: [R0733]
    of: R0732
    fields: ["text:locating screw", "dimension:housing L"]
    reason: The open bushing is the closed one with a ball row cut away.
  - rule: same-as
    series: [R0731]
    of: R0730
    fields: [
      "text:locating screw", "dimension:housing D", "dimension:housing L", "dimension:housing L1",
      "dimension:housing H1"]
    reason: The open bushing is the closed one with two ball rows cut away.
  - rule: same-as
    series: [R0733]
    of: R0733
    fields: ["dimension:housing D = od"]
    reason: The housing's bore takes the bushing.
  - rule: same-as
    series: [R0732]
    of: R0732
    fields: ["dimension:housing S1 = dimension:S1"]
    reason: Both tables give the locating hole.
  - rule: same-as
    series: [super-h-securing]
    of: R0732
    fields: ["dimension:S1", "text:locating screw"]
    reason: Both tables give the locating hole and its screw.
  - rule: same-as
    series: [super-sh-securing]
    of: R0730
    fields: ["dimension:K2", "text:locating screw"]
    reason: Both tables give the locating hole and its screw.
  - rule: same-as
    series: [super-sh-securing]
    of: super-h-securing
    fields: [
      "dimension:L1", "dimension:L2", "dimension:L3", "dimension:L4", "dimension:D1", "text:D2", "dimension:D3",
      "dimension:D4", tightening_torque]
    sizes: [30, 40, 50]
    reason: In these sizes both types take the same screw.
  - rule: scaled
    series: [R0733]
    of: R0732
    fields: [weight]
    factor: 0.857
    tolerance_percent: 3
    reason: The open bushing keeps six of seven ball rows.
  - rule: scaled
    series: [R0731]
    of: R0730
    fields: [weight]
    factor: 0.833
    tolerance_percent: 3
    reason: The opening takes away a sixth of the bushing.
  - rule: scaled
    series: [R0730]
    of: R0732
    fields: [c]
    factor: 1.4
    tolerance_percent: 0.5
    reason: Type SH is rated at 1.4 times the dynamic load of type H.
  - rule: scaled
    series: [super-h-friction]
    of: super-h-friction
    fields: ["breakaway_force:fully sealed = breakaway_force:two seals", "friction:fully sealed = friction:two seals"]
    factor: 1.5
    tolerance_percent: 5
    reason: The side seals add half.
