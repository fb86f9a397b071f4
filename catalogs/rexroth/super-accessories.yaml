# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/super-accessories.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
decimal: point
kind: accessory

series:
  - {id: R1331-super, number: R1331, name: Wiper seal for closed super linear bushings, form: [closed]}
  - {id: R1331-super-open, number: R1331, name: Wiper seal for open super linear bushings, form: [open]}
  - {id: R0901-super, number: R0901, name: Metal case for closed super linear bushings, form: [closed]}
  - {id: R3425, name: Grooved taper pin}

references:
  - {id: super-friction, name: Seal friction of super linear bushings A and B, topic: seal_friction}
  - {id: super-lubrication, name: Lubricating channels and quantities for closed super linear bushings, topic: mounting}
  - {id: super-open-lubrication, name: Lubricating channels and quantities for open super linear bushings, topic: mounting}

tables:
  - series: [super-friction]
    columns:
      - {header: Ød, field: d}
      - {header: Breakaway force 1), field: "breakaway_force:two seals", unit: N}
      - {header: Friction 1), field: "friction:two seals", unit: N}
      - {header: Breakaway force, field: "breakaway_force:fully sealed", unit: N}
      - {header: Friction, field: "friction:fully sealed", unit: N}

  - contains: R0670 010
    series: [super-lubrication]
    columns:
      - {header: Super linear bush, field: "text:bushing A"}
      - {header: B, field: "text:bushing B"}
      - {header: Wiper seals, field: "text:seal"}
      - {header: Ød, field: d}
      - {header: Prelubrica-, field: "lubricant:initial"}
      - {header: Relubrica-, field: "lubricant:relubrication"}
      - {header: L1, field: "dimension:L1"}
      - {header: H1, field: "dimension:H1"}
      - {header: L, field: "dimension_min:L"}
      - {header: D, field: "dimension:D"}
      - {header: D1, field: "dimension:D1"}
      - {header: ØI, field: "dimension:I"}
      - {header: J, field: "dimension:J"}

  - contains: R0671 012
    series: [super-open-lubrication]
    columns:
      - {header: Super linear bu, field: "text:bushing A"}
      - {header: B, field: "text:bushing B"}
      - {header: Wiper seals, field: "text:seal"}
      - {header: Ød, field: d}
      - {header: cation, field: "lubricant:initial"}
      - {header: relubrication, field: "lubricant:relubrication"}
      - {header: L1, field: "dimension:L1"}
      - {header: H1, field: "dimension:H1"}
      - {header: L, field: "dimension_min:L"}
      - {header: D, field: "dimension:D"}
      - {header: D1, field: "dimension:D1"}
      - {header: F, field: "text:F"}
      - {header: G, field: "dimension:G"}
      - {header: ØI, field: "dimension:I"}
      - {header: J, field: "dimension:J"}

  - contains: R1331 610
    series: [R1331-super, R0901-super]
    pinned: true
    columns:
      - {header: Shaft | Ø d (mm), field: d}
      - {header: Dimen | D 2), field: od}
      - {header: sions (n | b1 +0.3, field: "dimension:b1", series: [R1331-super]}
      - {header: nm) | b2 +0.5, field: "dimension:b2", series: [R0901-super]}
      - {header: Wiper seals | Material number, field: part_number, series: [R1331-super]}
      - {header: Weight (g), field: weight, unit: g, series: [R1331-super]}
      - {header: Metal cases | Material number, field: part_number, series: [R0901-super]}
      - {header: Weight (g), field: weight, unit: g, series: [R0901-super]}

  - contains: R1331 712
    series: [R1331-super-open]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: b, field: "dimension:b"}
      - {header: Angle, field: opening_angle}
      - {header: (g), field: weight, unit: g}
      - {header: Material number Wiper seals, field: part_number}

  # In three rows the length has run into the cell of d1.
  - contains: R3425 013
    series: [R3425]
    columns:
      - {header: Ø d (mm), field: "text:shaft diameters"}
      - {header: d1, field: "dimension:d1"}
      - {header: L, field: length}
      - {header: (g), field: weight, unit: g}
      - {header: mounting hole, field: "text:mounting hole"}
      - {header: Grooved taper pin, field: part_number}

relations:
  - rule: same-as
    series: [R1331-super]
    of: R0670
    fields: [od]
    reason: The seal sits in the bushing's bore.
  - rule: same-as
    series: [R1331-super-open]
    of: R0671
    fields: [od, opening_angle]
    reason: The seal sits in the bushing's bore, and leaves its opening free.
  - rule: same-as
    series: [R1331-super-open]
    of: R1331-super
    fields: ["dimension:b = dimension:b1"]
    reason: The same seal, cut open.
  - rule: same-as
    series: [super-lubrication]
    of: R0670
    fields: ["dimension:D = od"]
    reason: The housing's bore takes the bushing.
  - rule: same-as
    series: [super-open-lubrication]
    of: super-lubrication
    fields: ["dimension:L1", "dimension:H1", "dimension_min:L", "dimension:D", "dimension:D1"]
    reason: The open bushing has the boundary dimensions of the closed one.
  - rule: same-as
    series: [super-open-lubrication]
    of: R1037
    fields: ["dimension_min:L = length"]
    reason: The quantities are stated for this set.
  - rule: same-as
    series: [super-lubrication]
    of: R1035
    fields: ["dimension_min:L = length"]
    reason: The quantities are stated for this set.
  - rule: same-as
    series: [super-friction]
    of: R0658-compact
    fields: ["breakaway_force:two seals = breakaway_force", "friction:two seals = friction"]
    reason: Two integrated wiper seals on the same shaft.
