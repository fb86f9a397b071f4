# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/support-blocks.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
decimal: point
kind: support_block

series:
  - {id: R1058, name: Compact aluminium shaft support block}
  - {id: R1057, name: Aluminium shaft support block}
  - {id: R1055, name: Cast-iron or steel shaft support block}
  - {id: R1056, name: Flanged cast-iron shaft support block, form: [flanged]}

tables:
  - contains: R1058 012
    series: [R1058]
    columns:
      - {header: Ød, field: d}
      - {header: Material number WBAC-FO, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R1058 012
    series: [R1058]
    columns:
      - {header: Ød, field: d}
      - {header: d, field: "dimension:bore"}
      - {header: H, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: A, field: "dimension:A"}
      - {header: B, field: length}
      - {header: E, field: "dimension:E"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: H4, field: "dimension:H4"}
      - {header: SW, field: "dimension:SW"}
      - {header: (Nm), field: tightening_torque, unit: Nm}

  - contains: R1057 010
    series: [R1057]
    columns:
      - {header: Ød, field: d}
      - {header: Material number WBAFO, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R1057 010
    series: [R1057]
    columns:
      - {header: Ød, field: d}
      - {header: d, field: "dimension:bore"}
      - {header: H, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: M, field: "dimension:M"}
      - {header: A, field: "dimension:A"}
      - {header: B, field: length}
      - {header: E, field: "dimension:E"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: v, field: "dimension:V"}
      - {header: H4, field: "dimension:H4"}
      - {header: SW, field: "dimension:SW"}
      - {header: (Nm), field: tightening_torque, unit: Nm}

  - contains: R1055 008
    series: [R1055]
    columns:
      - {header: Ød, field: d}
      - {header: Material number WBG, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R1055 008
    series: [R1055]
    columns:
      - {header: Ød, field: d}
      - {header: d, field: "dimension:bore"}
      - {header: H, field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: A, field: "dimension:A"}
      - {header: A1, field: "dimension:A1"}
      - {header: B, field: length}
      - {header: E, field: "dimension:E"}
      - {header: S, field: "dimension:S"}
      - {header: V, field: "dimension:V"}
      - {header: SW, field: "dimension:SW"}
    skip_rows:
      - {text: In relation, reason: The footnotes.}

  - contains: R1056 012
    series: [R1056]
    columns:
      - {header: Ød, field: d}
      - {header: Material number WBGF, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R1056 012
    series: [R1056]
    columns:
      - {header: Ød, field: d}
      - {header: d, field: "dimension:bore"}
      - {header: B, field: flange_width}
      - {header: L, field: length}
      - {header: D, field: od}
      - {header: E, field: "dimension:E"}
      - {header: S, field: bolt_hole}
      - {header: V, field: flange_thickness}
      - {header: SW, field: "dimension:SW"}

relations:
  - rule: same-as
    series: [R1058]
    of: R1058
    fields: ["dimension:bore = d"]
    reason: The bore takes the shaft.
  - rule: same-as
    series: [R1057]
    of: R1057
    fields: ["dimension:bore = d"]
    reason: The bore takes the shaft.
  - rule: same-as
    series: [R1055]
    of: R1055
    fields: ["dimension:bore = d"]
    reason: The bore takes the shaft.
  - rule: same-as
    series: [R1056]
    of: R1056
    fields: ["dimension:bore = d"]
    reason: The bore takes the shaft.
  - rule: same-as
    series: [R1058]
    of: R1027-compact
    fields: ["dimension:H1", "dimension:A", "dimension:N1", "dimension:H4", "dimension:SW"]
    reason: The block is cut from the profile of the compact linear set.
  - rule: same-as
    series: [R1057]
    of: R1701
    fields: ["dimension:M", "dimension:A", "dimension:V"]
    reason: The block matches the width and reference edge of the aluminium linear sets.
  - rule: same-as
    series: [R1057]
    of: R1035
    fields: ["dimension:M", "dimension:A", "dimension:V"]
    reason: The block matches the width and reference edge of the aluminium linear sets.
  - rule: same-as
    series: [R1055]
    of: R1065-standard
    fields: ["dimension:A", "dimension:E = dimension:E1", "dimension:V"]
    reason: The block matches the foot of the cast linear sets.
  - rule: same-as
    series: [R1055]
    of: R1057
    fields: [centre_height]
    reason: The two blocks hold the shaft at the same height.
  - rule: scaled
    series: [R1057]
    of: R1057
    fields: ["dimension:M = dimension:A"]
    factor: 0.5
    reason: The shaft lies in the middle of the block.
