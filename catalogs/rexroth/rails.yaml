# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/rails.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
decimal: point
kind: rail

series:
  - {id: R1010, name: Steel shaft on a low flanged aluminium rail}
  - {id: R1025, name: Steel shaft on an aluminium rail for profile systems}
  - {id: R1039, name: "Aluminium rail for profile systems, drilled"}
  - {id: R1039-undrilled, number: R1039, name: "Aluminium rail for profile systems, undrilled"}
  - {id: R1014, name: Steel shaft on a low flanged precision aluminium rail}
  - {id: R1050-low, number: R1050, name: "Low flanged aluminium rail, drilled"}
  - {id: R1050-low-undrilled, number: R1050, name: "Low flanged aluminium rail, undrilled"}
  - {id: R1011, name: Steel shaft on a high flanged aluminium rail}
  - {id: R1050-high-undrilled, number: R1050, name: "High flanged aluminium rail, undrilled"}
  - {id: R1015-type1, number: R1015, name: "Steel shaft on a side-mounted aluminium rail, type 1"}
  - {id: R1015-type2, number: R1015, name: "Steel shaft on a side-mounted aluminium rail, type 2"}
  - {id: R1054-type1, number: R1054, name: "Side-mounted aluminium rail, type 1"}
  - {id: R1054-type2, number: R1054, name: "Side-mounted aluminium rail, type 2"}
  - {id: R1013, name: Steel shaft on a flangeless aluminium rail}
  - {id: R1016, name: Steel shaft on a flangeless steel rail with a reference edge}

# The number of a shaft on a rail is printed without its last two digits, which choose the shaft's steel and
# tolerance.
# Types 1 and 2 differ in the spacing T of their holes, which three headers garble as Mt.
skip_lines:
  - {text: R1050 212 00, reason: "The drilled high rails are flattened to one line, with their cells out of order."}

tables:
  - contains: R1010 016
    series: [R1010]
    columns:
      - {header: Ød, field: d}
      - {header: Hole spacing type 1, field: part_number, variant: type 1}
      - {header: Hole spacing type 2, field: part_number, variant: type 2}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}
    skip_rows:
      - {text: treated, reason: A piece of the key to the last two digits.}

  - after: R1010 016
    series: [R1010]
    columns:
      - {header: Ød, field: d}
      - {header: H, field: centre_height}
      - {header: A, field: "dimension:A"}
      - {header: V, field: "dimension:V"}
      - {header: M, field: "dimension:M"}
      - {header: 0 1, field: "text:O1"}
      - {header: N, field: "dimension:N"}
      - {header: E, field: "dimension:E"}
      - {header: t, field: "dimension:t"}
      - {header: O2, field: "text:O2"}
      - {header: Type 1, field: "dimension:T", variant: type 1}
      - {header: Type 2, field: "dimension:T", variant: type 2}

  - contains: R1025 020
    series: [R1025]
    columns:
      - {header: "", skip: Specks of a drawing beside the table.}
      - {header: Ød, field: d}
      - {header: E, field: "dimension:E"}
      - {header: Material number, field: part_number}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  - contains: R1039 820
    series: [R1039]
    columns:
      - {header: Ød, field: d}
      - {header: E, field: "dimension:E"}
      - {header: Material number, field: part_number}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}
      - {header: Length, field: length}

  - contains: R1039 520
    series: [R1039-undrilled]
    columns:
      - {header: Ød, field: d}
      - {header: Material number, field: part_number}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}
      - {header: Length, field: length}

  - after: R1039 520
    series: [R1025, R1039]
    columns:
      - {header: Ød, field: d}
      - {header: H, field: centre_height}
      - {header: A, field: "dimension:A"}
      - {header: V, field: "dimension:V"}
      - {header: M, field: "dimension:M"}
      - {header: O1, field: "text:O1"}
      - {header: N, field: "dimension:N"}
      - {header: Modular dimension, skip: "Size 30 comes with two values of E, which the order tables give for each part."}
      - {header: t, field: "dimension:t"}
      - {header: O2, field: "text:O2"}
      - {header: т, field: "dimension:T"}

  - contains: R1014 012
    series: [R1014]
    columns: &R1014-order
      - {header: Ød, field: d}
      - {header: Type 1, field: part_number, variant: type 1}
      - {header: Type 2, field: part_number, variant: type 2}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  - contains: R1050 612
    series: [R1050-low]
    columns: *R1014-order

  - contains: R1050 512
    series: [R1050-low-undrilled]
    columns: &R1050-low-undrilled-order
      - {header: Ød, field: d}
      - {header: Material number, field: part_number}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  - after: R1050 512
    series: [R1014, R1050-low, R1050-low-undrilled]
    columns:
      - {header: Ød, field: d}
      - {header: H, field: centre_height}
      - {header: A, field: "dimension:A"}
      - {header: v, field: "dimension:V"}
      - {header: M, field: "dimension:M"}
      - {header: 0 1, field: "text:O1", series: [R1014, R1050-low]}
      - {header: N, field: "dimension:N", series: [R1014, R1050-low]}
      - {header: U1, field: "dimension:U1", series: [R1014, R1050-low]}
      - {header: E, field: "dimension:E", series: [R1014, R1050-low]}
      - {header: t, field: "dimension:t", series: [R1014, R1050-low]}
      - {header: O2, field: "text:O2", series: [R1014, R1050-low]}
      - {header: Type 1, field: "dimension:T", variant: type 1}
      - {header: Type 2, field: "dimension:T", variant: type 2}
      - {header: β, field: "angle:beta"}

  - contains: R1011 012
    series: [R1011]
    columns: *R1014-order
    skip_rows:
      - {text: "ifts:", reason: A piece of the key to the last two digits.}
      - {text: steel, reason: A piece of the key to the last two digits.}
      - {text: chrome, reason: A piece of the key to the last two digits.}

  - contains: R1050 012
    series: [R1050-high-undrilled]
    columns:
      - {header: Ød, field: d}
      - {header: Material number Undrilled, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R1050 012
    series: [R1011, R1050-high-undrilled]
    columns:
      - {header: Ød, field: d}
      - {header: H, field: centre_height}
      - {header: A, field: "dimension:A"}
      - {header: v, field: "dimension:V"}
      - {header: M, field: "dimension:M"}
      - {header: M1, field: "dimension:M1"}
      - {header: 0 1, field: "text:O1", series: [R1011]}
      - {header: U1, field: "dimension:U1", series: [R1011]}
      - {header: N, field: "dimension:N", series: [R1011]}
      - {header: E, field: "dimension:E", series: [R1011]}
      - {header: t, field: "dimension:t", series: [R1011]}
      - {header: O2, field: "text:O2", series: [R1011]}
      - {header: U2, field: "dimension:U2", series: [R1011]}
      - {header: Type 1, field: "dimension:T", variant: type 1}
      - {header: Type 2, field: "dimension:T", variant: type 2}

  - contains: R1015 020
    series: [R1015-type1, R1054-type1]
    pinned: true
    columns:
      - {header: Shaft | Ød | (mm), field: d}
      - {header: Material number, field: part_number, series: [R1015-type1]}
      - {header: Weight | (kg), field: weight, unit: kg, series: [R1015-type1]}
      - {header: Material number, field: part_number, series: [R1054-type1]}
      - {header: Weight | (kg), field: weight, unit: kg, series: [R1054-type1]}

  - contains: R1015 520
    series: [R1015-type2, R1054-type2]
    pinned: true
    columns:
      - {header: Shaft Ø d (mm), field: d}
      - {header: Material number, field: part_number, series: [R1015-type2]}
      - {header: Weight (kg), field: weight, unit: kg, series: [R1015-type2]}
      - {header: Material number, field: part_number, series: [R1054-type2]}
      - {header: Weight (kg), field: weight, unit: kg, series: [R1054-type2]}
    skip_rows:
      - {text: "Shafts:", reason: A piece of the key to the last two digits.}

  - after: R1015 020
    skip: A cut-off copy of the table of type 2.

  - after: R1015 520
    series: [R1015-type1, R1054-type1]
    columns:
      - {header: Ød, field: d}
      - {header: H1, field: "dimension:H1"}
      - {header: H2, field: "dimension:H2"}
      - {header: v, field: "dimension:V"}
      - {header: M, field: "dimension:M"}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: т, field: "dimension:T"}
      - {header: t1, field: "dimension:t1"}
      - {header: t2, field: "dimension:t2"}
      - {header: V1, field: "dimension:V1"}
      - {header: B, field: "dimension:B"}
      - {header: N, field: "dimension:N"}
      - {header: O1, field: "text:O1"}
      - {header: O2, field: "text:O2"}
      - {header: U, field: "dimension:U"}

  - after: R1015 520
    series: [R1015-type2, R1054-type2]
    columns:
      - {header: Ød, field: d}
      - {header: H1, field: "dimension:H1"}
      - {header: H2, field: "dimension:H2"}
      - {header: V, field: "dimension:V"}
      - {header: M, field: "dimension:M"}
      - {header: E, field: "dimension:E"}
      - {header: T, field: "dimension:T"}
      - {header: t1, field: "dimension:t1"}
      - {header: t2, field: "dimension:t2"}
      - {header: V1, field: "dimension:V1"}
      - {header: B, field: "dimension:B"}
      - {header: N, field: "dimension:N"}
      - {header: O1, field: "text:O1"}
      - {header: O2, field: "text:O2"}
      - {header: U, field: "dimension:U"}

  - contains: R1013 012
    series: [R1013]
    columns: *R1050-low-undrilled-order
    skip_rows:
      - {text: T a r, reason: A piece of the key to the last two digits.}

  - after: R1013 012
    series: [R1013]
    columns:
      - {header: Ød, field: d}
      - {header: H, field: centre_height}
      - {header: A, field: "dimension:A"}
      - {header: A1, field: "dimension:A1"}
      - {header: V1, field: "dimension:V1"}
      - {header: T, field: "dimension:T"}
      - {header: S, field: "dimension:S"}
      - {header: N, field: "dimension:N"}
      - {header: M, field: "dimension:M"}
      - {header: ISO 4762-8.8, field: "text:O"}

  - contains: R1016 016
    series: [R1016]
    columns: *R1050-low-undrilled-order

  - after: R1016 016
    series: [R1016]
    columns:
      - {header: Ød, field: d}
      - {header: H 1), field: centre_height}
      - {header: H1, field: "dimension:H1"}
      - {header: A, field: "dimension:A"}
      - {header: A1, field: "dimension:A1"}
      - {header: V1, field: "dimension:V1"}
      - {header: T, field: "dimension:T"}
      - {header: S, field: "dimension:S"}
      - {header: N, field: "dimension:N"}
      - {header: M, field: "dimension:M"}
      - {header: DIN 4762-8.8, field: "text:O"}
      - {header: H 2), field: "tolerance:H"}
      - {header: h6 shaft, field: "tolerance:H1 h6"}
      - {header: h7 shaft, field: "tolerance:H1 h7"}

facts:
  - {series: [R1050-low], field: length, value: 600 mm, place: "R999000488, line 8754"}
  - {series: [R1050-low-undrilled], field: length, value: 600 mm, place: "R999000488, line 8756"}
  - {series: [R1050-high-undrilled], field: length, value: 600 mm, place: "R999000488, line 8858"}
  - {series: [R1054-type2], field: length, value: 600 mm, place: "R999000488, line 8963"}

relations:
  - rule: same-as
    series: [R1010]
    of: R1014
    fields: [
      centre_height, "dimension:A", "dimension:V", "dimension:M", "text:O1", "dimension:N", "dimension:E",
      "text:O2"]
    reason: The same rail section, less closely toleranced.
  - rule: same-as
    series: ["R1010:type 1", "R1011:type 1"]
    of: R1014:type 1
    fields: ["dimension:T"]
    reason: The same drilled shaft.
  - rule: same-as
    series: ["R1010:type 2", "R1011:type 2"]
    of: R1014:type 2
    fields: ["dimension:T"]
    reason: The same drilled shaft.
  - rule: same-as
    series: [R1025]
    of: R1010
    fields: [centre_height, "dimension:A", "dimension:V", "dimension:M", "text:O1", "dimension:N", "dimension:t"]
    reason: The same rail with other mounting holes.
  - rule: same-as
    series: [R1039-undrilled]
    of: R1039
    fields: [weight_per_m, length]
    reason: The same rail without holes.
  - rule: same-as
    series: [R1050-low-undrilled]
    of: R1050-low
    fields: [weight_per_m]
    reason: The same rail without holes.
  - rule: same-as
    series: [R1011]
    of: R1014
    fields: ["dimension:M", "dimension:N", "dimension:E", "dimension:U1", "text:O2"]
    reason: A higher rail for the same drilled shaft and mounting holes.
  - rule: same-as
    series: [R1015-type2]
    of: R1015-type1
    fields: [
      "dimension:H1", "dimension:H2", "dimension:V", "dimension:M", "dimension:t2", "dimension:V1", "dimension:B",
      "text:O2"]
    reason: The same rail section with other holes.
  - rule: same-as
    series: [R1015-type2]
    of: R1014
    fields: ["dimension:N"]
    reason: The shaft has the same threads.
  - rule: same-as
    series: [R1015-type1, R1013, R1016]
    of: R1014
    fields: ["dimension:M"]
    reason: The rail meets the same shaft over the same width.
  - rule: same-as
    series: [R1016]
    of: R1013
    fields: [
      centre_height, "dimension:A", "dimension:A1", "dimension:V1", "dimension:T", "dimension:S", "dimension:N",
      "text:O"]
    reason: The same rail section in steel.
  - rule: same-as
    series: [R1016]
    of: R1015-type1
    fields: ["dimension:N"]
    reason: The shaft has the same threads.
  - rule: scaled
    series: [R1016]
    of: R1016
    fields: ["dimension:A1 = dimension:A"]
    factor: 0.5
    reason: The shaft lies in the middle of the rail.

checks:
  - id: rail-height
    series: [R1016]
    assert: abs(field("dimension:H1") - centre_height - d / 2) < 0.01
    field: dimension:H1
    message: the height over the shaft is the centre height plus half the shaft
