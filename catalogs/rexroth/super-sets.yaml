# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/super-sets.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: linear_set

series:
  - {id: R1037, name: "Aluminium linear set with super bushing, open", form: [open]}
  - {id: R1071-super, number: R1071, name: "Aluminium linear set with super bushing, side opening", form: [side_opening]}

tables:
  - contains: R1037 612
    series: [R1037]
    columns:
      - {header: Ød, field: d}
      - {header: LSAO-ADD, field: part_number, variant: A}
      - {header: LSAO-BDD, field: part_number, variant: B}
      - {header: (kg), field: weight, unit: kg}

  - after: R1037 612
    series: [R1037]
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

  - after: R1037 612
    series: [R1037]
    columns:
      - {header: Ød, field: d}
      - {header: Angle, field: opening_angle}
      - {header: R1037, field: "radial_clearance:h6"}
      - {header: R1038, skip: "Sideways text, shredded: the adjustable set comes set to zero clearance."}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - contains: R1071 620
    series: [R1071-super]
    columns:
      - {header: Ød, field: d}
      - {header: LSAS-ADD, field: part_number, variant: A}
      - {header: LSAS-BDD, field: part_number, variant: B}
      - {header: (kg), field: weight, unit: kg}

  - after: R1071 620
    series: [R1071-super]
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

  - after: R1071 620
    series: [R1071-super]
    columns:
      - {header: Ød, field: d}
      - {header: Angle, field: opening_angle}
      - {header: R1071, field: "radial_clearance:h6"}
      - {header: R1072, skip: "Sideways text, shredded: the adjustable set comes set to zero clearance."}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

relations:
  - rule: set-rating
    series: [R1037, R1071-super]
    of: R0671
    fields: [c, c0, od, opening_width, opening_angle]
    reason: The set holds the open super bushing.
