# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/torque.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: linear_set

series:
  - {id: R0696-type1, number: R0696, name: "Torque-resistant linear bushing, one groove", kind: bushing, form: [closed, torque_resistant]}
  - {id: R0696-type2, number: R0696, name: "Torque-resistant linear bushing, two grooves", kind: bushing, form: [closed, torque_resistant]}
  - {id: R1098-type1, number: R1098, name: "Aluminium linear set with torque-resistant bushing, one groove", form: [closed, torque_resistant]}
  - {id: R1098-type2, number: R1098, name: "Aluminium linear set with torque-resistant bushing, two grooves", form: [closed, torque_resistant]}
  - {id: R1099-type1, number: R1099, name: "Aluminium tandem linear set with torque-resistant bushings, one groove", form: [closed, torque_resistant, tandem]}
  - {id: R1099-type2, number: R1099, name: "Aluminium tandem linear set with torque-resistant bushings, two grooves", form: [closed, torque_resistant, tandem]}
  - {id: R1096-type1, number: R1096, name: "Steel linear set with torque-resistant bushing, one groove", form: [closed, torque_resistant]}
  - {id: R1096-type2, number: R1096, name: "Steel linear set with torque-resistant bushing, two grooves", form: [closed, torque_resistant]}
  - {id: R1097-type1, number: R1097, name: "Steel tandem linear set with torque-resistant bushings, one groove", form: [closed, torque_resistant, tandem]}
  - {id: R1097-type2, number: R1097, name: "Steel tandem linear set with torque-resistant bushings, two grooves", form: [closed, torque_resistant, tandem]}
  - {id: R0720, name: Torque-resistant compact linear bushing, kind: bushing, form: [closed, torque_resistant]}
  - {id: R0721, name: Sleeve linear set with torque-resistant compact bushing, form: [closed, torque_resistant]}
  - {id: R0722, name: Tandem sleeve linear set with torque-resistant compact bushings, form: [closed, torque_resistant, tandem]}
  - {id: R0723, name: Flanged linear set with torque-resistant compact bushing, form: [closed, torque_resistant, flanged]}
  - {id: R1331-torque, number: R1331, name: Wiper seal for torque-resistant linear bushings, kind: accessory}
  - {id: R1507, name: Ring nut for linear sets with torque-resistant compact bushings, kind: accessory}

references:
  - {id: R0720-seals, name: Wiper seals for torque-resistant compact linear bushings, topic: accessories}
  - {id: R0696-adjustment, name: "Tools, torques and friction for adjusting torque-resistant linear bushings", topic: mounting}
  - {id: R0720-adjustment, name: "Tools, torques and friction for adjusting torque-resistant compact linear bushings", topic: mounting}

# Type 1 has one ball guide groove and type 2 has two. Each part comes with its shaft, which the variant
# describes.
tables:
  - contains: R0696 012
    series: [R0696-type1]
    columns: &R0696-type1-order
      - {header: Ød, field: d}
      - {header: Standard, field: part_number, variant: standard shaft}
      - {header: cut, field: part_number, variant: shaft cut to size}
      - {header: Customized, field: part_number, variant: machined shaft}

  - contains: R0696 320
    series: [R0696-type2]
    columns: *R0696-type1-order
    skip_rows:
      - {text: 900 mm, reason: A footnote on other shaft lengths.}

  - contains: R1331 112
    series: [R1331-torque]
    columns:
      - {header: Ød, field: d}
      - {header: Type 1, field: part_number, variant: type 1}
      - {header: Type 2, field: part_number, variant: type 2}
      - {header: (g), field: weight, unit: g}

  # The weight per metre is that of the shaft.
  - after: R1331 112
    series: [R0696-type1, R0696-type2]
    columns:
      - {header: Ød, field: d, series: [R0696-type1]}
      - {header: Type 2, field: d, series: [R0696-type2]}
      - {header: D, field: od}
      - {header: B, field: length}
      - {header: M, field: "text:M"}
      - {header: M1, field: "dimension:M1"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: length, field: "dimension:standard length"}
      - {header: ment Mt (N, field: mt, unit: Nm, series: [R0696-type1]}
      - {header: ent Mt (Nm), field: mt, unit: Nm, series: [R0696-type2]}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}
      - {header: (kg), field: weight, unit: kg}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  - after: R1331 112
    series: [R1331-torque]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: b, field: "dimension:b"}

  - contains: R0720 012
    series: [R0720]
    columns: *R0696-type1-order
    skip_rows:
      - {text: 900 mm, reason: A footnote on other shaft lengths.}

  - contains: R1331 112
    series: [R0720-seals]
    columns:
      - {header: Ød, field: d}
      - {header: Material number Wiper seals, field: "text:seal"}
      - {header: (g), field: weight, unit: g}

  # The top header row has slipped four columns to the left.
  - after: R1331 112
    series: [R0720]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: B, field: length}
      - {header: M, field: "text:M"}
      - {header: M1, field: "dimension:M1"}
      - {header: N1, field: "dimension:N1"}
      - {header: N2, field: "dimension:N2"}
      - {header: (mm), field: "dimension:standard length"}
      - {header: Mt, field: mt, unit: Nm}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}
      - {header: (kg), field: weight, unit: kg}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  - after: R0720 012
    series: [R0720-seals]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: b, field: "dimension:b"}
      - {header: "", skip: Specks of a drawing beside the table.}

  # The last digit of the first number stands in a cell of its own.
  - contains: R1098 212
    series: [R1098-type1]
    columns:
      - {header: Shaft, field: d}
      - {header: Standard, field: part_number, variant: standard shaft}
      - {header: NV, overflow: true}
      - {header: cut, field: part_number, variant: shaft cut to size}
      - {header: Customized, field: part_number, variant: machined shaft}
    skip_rows:
      - {text: 900 mm, reason: A footnote on other shaft lengths.}

  - contains: R1098 520
    series: [R1098-type2]
    columns: *R0696-type1-order
    skip_rows:
      - {text: 900 mm, reason: A footnote on other shaft lengths.}

  - after: R1098 520
    series: [R1098-type1, R1098-type2]
    columns:
      - {header: Ød, field: d, series: [R1098-type1]}
      - {header: sions (m, field: d, series: [R1098-type2]}
      - {header: B, field: "dimension:B"}
      - {header: H1, field: "dimension:H1"}
      - {header: H, field: centre_height}
      - {header: H2, field: "dimension:H2"}
      - {header: L, field: length}
      - {header: D, field: od}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: N, field: "dimension:N"}
      - {header: length, field: "dimension:standard length"}
      - {header: momen, field: mt, unit: Nm, series: [R1098-type1]}
      - {header: t Mt, field: mt, unit: Nm, series: [R1098-type2]}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}
      - {header: (kg), field: weight, unit: kg}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  - contains: R1099 212
    series: [R1099-type1]
    columns: *R0696-type1-order
    skip_rows:
      - {text: ────, reason: A footnote on other shaft lengths.}

  - contains: R1099 520
    series: [R1099-type2]
    columns: *R0696-type1-order
    skip_rows:
      - {text: 900 mm, reason: A footnote on other shaft lengths.}

  - after: R1099 520
    series: [R1099-type1, R1099-type2]
    columns:
      - {header: Dimens, field: d, series: [R1099-type1]}
      - {header: Ød, field: d, series: [R1099-type2]}
      - {header: в, field: "dimension:B"}
      - {header: H1, field: "dimension:H1"}
      - {header: H, field: centre_height}
      - {header: L, field: length}
      - {header: D, field: od}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: N, field: "dimension:N"}
      - {header: length, field: "dimension:standard length"}
      - {header: Torsional load moment Mt, field: mt, unit: Nm, series: [R1099-type1]}
      - {header: Type 2, field: mt, unit: Nm, series: [R1099-type2]}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}
      - {header: (kg), field: weight, unit: kg}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  - contains: R1096 212
    series: [R1096-type1]
    columns: *R0696-type1-order

  - contains: R1096 520
    series: [R1096-type2]
    columns: *R0696-type1-order
    skip_rows:
      - {text: 900 mm, reason: A footnote on other shaft lengths.}
      - {text: "1,200 mm", reason: A footnote on other shaft lengths.}

  - after: R1096 520
    series: [R1096-type1, R1096-type2]
    columns:
      - {header: Dimens, field: d, series: [R1096-type1]}
      - {header: Ød, field: d, series: [R1096-type2]}
      - {header: B, field: "dimension:B"}
      - {header: H1, field: "dimension:H1"}
      - {header: H, field: centre_height}
      - {header: L, field: length}
      - {header: D, field: od}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: N, field: "dimension:N"}
      - {header: length, field: "dimension:standard length"}
      - {header: momen, field: mt, unit: Nm, series: [R1096-type1]}
      - {header: t Mt, field: mt, unit: Nm, series: [R1096-type2]}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}
      - {header: (kg), field: weight, unit: kg}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  - contains: R1097 212
    series: [R1097-type1]
    columns: *R0696-type1-order

  - contains: R1097 520
    series: [R1097-type2]
    columns: *R0696-type1-order
    skip_rows:
      - {text: 900 mm, reason: A footnote on other shaft lengths.}

  - after: R1097 520
    series: [R1097-type1, R1097-type2]
    columns:
      - {header: Dimens, field: d, series: [R1097-type1]}
      - {header: Ød, field: d, series: [R1097-type2]}
      - {header: B, field: "dimension:B"}
      - {header: H1, field: "dimension:H1"}
      - {header: H, field: centre_height}
      - {header: L, field: length}
      - {header: D, field: od}
      - {header: E1, field: "dimension:E1"}
      - {header: E2, field: "dimension:E2"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: N, field: "dimension:N"}
      - {header: length, field: "dimension:standard length"}
      - {header: momen, field: mt, unit: Nm, series: [R1097-type1]}
      - {header: t Mt, field: mt, unit: Nm, series: [R1097-type2]}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}
      - {header: (kg), field: weight, unit: kg}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  - after: R1097 520
    series: [R1507]
    columns:
      - {header: Ød, field: size}
      - {header: Material number, field: part_number}
      - {header: D, field: "text:thread"}
      - {header: D1, field: "dimension:D1"}
      - {header: B, field: "dimension:B"}
      - {header: (g), field: weight, unit: g}

  - after: R1097 520
    series: [R0723]
    columns:
      - {header: Ød, field: d}
      - {header: bolt, field: "text:bolt"}

  - contains: R0721 212
    series: [R0721]
    columns: *R0696-type1-order

  # On the three sleeve sets, D is the outside of the sleeve and D1 its bore.
  - after: R0721 212
    series: [R0721]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: L, field: length}
      - {header: D1, field: "dimension:D1"}
      - {header: L1, field: "dimension:L1"}
      - {header: b, field: "dimension:b"}
      - {header: t, field: "dimension:t"}
      - {header: L2, field: "dimension:L2"}
      - {header: length, field: "dimension:standard length"}
      - {header: moment Mt, field: mt, unit: Nm}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}
      - {header: (kg), field: weight, unit: kg}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  - contains: R0722 212
    series: [R0722]
    columns: *R0696-type1-order
    skip_rows:
      - {text: 900 mm, reason: A footnote on other shaft lengths.}

  - after: R0722 212
    series: [R0722]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: L, field: length}
      - {header: D1, field: "dimension:D1"}
      - {header: L1, field: "dimension:L1"}
      - {header: b, field: "dimension:b"}
      - {header: t, field: "dimension:t"}
      - {header: length, field: "dimension:standard length"}
      - {header: moment Mt, field: mt, unit: Nm}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}
      - {header: (kg), field: weight, unit: kg}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  - contains: R0723 212
    series: [R0723]
    columns: *R0696-type1-order
    skip_rows:
      - {text: 000 mm, reason: A footnote on other shaft lengths.}

  - after: R0723 212
    series: [R0723]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: D4, field: "dimension:D4"}
      - {header: D1, field: "dimension:D1"}
      - {header: D2, field: flange_diameter}
      - {header: L, field: length}
      - {header: L1, field: flange_thickness}
      - {header: L2, field: "dimension:L2"}
      - {header: D3, field: bolt_circle}
      - {header: S, field: bolt_hole}
      - {header: V, field: counterbore_depth}
      - {header: B, field: "dimension:B"}
      - {header: length, field: "dimension:standard length"}
      - {header: moment Mt, field: mt, unit: Nm}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}
      - {header: (kg), field: weight, unit: kg}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  # The unit of the torques is cut off in this table and the next, so they are kept as bare figures.
  - series: [R0696-adjustment]
    columns:
      - {header: Ød, field: d}
      - {header: s, field: "dimension:wrench s"}
      - {header: A, field: "dimension:wrench A"}
      - {header: Set screw, field: "number:set screw torque"}
      - {header: Lock nut, field: "number:lock torque"}
      - {header: Friction, field: friction, unit: N}

  - series: [R0720-adjustment]
    columns:
      - {header: Ød, field: d}
      - {header: a, field: "dimension:screwdriver a"}
      - {header: b, field: "dimension:screwdriver b"}
      - {header: s, field: "dimension:wrench s"}
      - {header: A, field: "dimension:wrench A"}
      - {header: Set screw, field: "number:set screw torque"}
      - {header: Lock screw, field: "number:lock torque"}
      - {header: (one linear bushing) | (N), field: friction, unit: N}

facts:
  - series: &all [R0696-type1, R0696-type2, R1098-type1, R1098-type2, R1099-type1, R1099-type2, R1096-type1, R1096-type2, R1097-type1, R1097-type2, R0720, R0721, R0722, R0723]
    field: speed_max
    value: 3 m/s
    place: R999000488, line 6168
  - {series: *all, field: acceleration_max, value: 150 m/s², place: "R999000488, line 6169"}
  - {series: *all, field: temperature_min, value: "-10 °C", place: "R999000488, line 6170"}
  - {series: *all, field: temperature_max, value: 80 °C, place: "R999000488, line 6170"}

relations:
  - rule: set-rating
    series: [R1098-type1, R1096-type1]
    of: R0696-type1
    fields: [c_min, c0_min, mt, od, weight_per_m, "dimension:standard length"]
    reason: The set holds the torque-resistant bushing, on the same shaft.
  - rule: same-as
    series: [R1096-type1]
    of: R1098-type1
    except: [weight]
    reason: The same set with a steel housing.
  - rule: same-as
    series: [R1097-type1]
    of: R1099-type1
    except: [weight]
    reason: The same set with a steel housing.
  - rule: scaled
    series: [R1099-type1]
    of: R0696-type1
    fields: [c_min, mt]
    factor: 1.62
    tolerance_percent: 1.5
    reason: Two bushings share a load unevenly, 2 × 0.81.
  - rule: scaled
    series: [R1099-type1]
    of: R0696-type1
    fields: [c0_min]
    factor: 2
    reason: Two bushings.
  - rule: set-rating
    series: [R1098-type2, R1096-type2]
    of: R0696-type2
    fields: [c_min, c0_min, mt, od, weight_per_m, "dimension:standard length"]
    reason: The set holds the torque-resistant bushing, on the same shaft.
  - rule: same-as
    series: [R1096-type2]
    of: R1098-type2
    except: [weight]
    reason: The same set with a steel housing.
  - rule: same-as
    series: [R1097-type2]
    of: R1099-type2
    except: [weight]
    reason: The same set with a steel housing.
  - rule: scaled
    series: [R1099-type2]
    of: R0696-type2
    fields: [c_min, mt]
    factor: 1.62
    tolerance_percent: 1.5
    reason: Two bushings share a load unevenly, 2 × 0.81.
  - rule: scaled
    series: [R1099-type2]
    of: R0696-type2
    fields: [c0_min]
    factor: 2
    reason: Two bushings.
  - rule: same-as
    series: [R1099-type1]
    of: R1098-type1
    fields: [
      "dimension:B", "dimension:H1", centre_height, od, "dimension:E2", "dimension:S", "text:S1", "dimension:N",
      weight_per_m, "dimension:standard length"]
    reason: The tandem housing is a longer cut of the same profile.
  - rule: same-as
    series: [R1099-type1]
    of: R1085
    fields: [length]
    reason: The same tandem housing length as with super bushings.
  - rule: same-as
    series: [R0720]
    of: R0696-type1
    fields: [od, length, "text:M", c_min, c0_min, weight_per_m, "dimension:standard length"]
    reason: The compact bushing differs in its set screws only.
  - rule: same-as
    series: [R0720]
    of: R0696-type1
    fields: [mt]
    sizes: [12, 16]
    reason: Sizes 12 and 16 have one groove.
  - rule: same-as
    series: [R0720]
    of: R0696-type2
    fields: [mt]
    reason: From size 20 on there are two grooves.
  - rule: same-as
    series: [R0696-type1]
    of: R0670
    fields: [od, length, c0_min]
    reason: The torque-resistant bushing is built on the closed super bushing.
  - rule: scaled
    series: [R0696-type2]
    of: R0696-type1
    fields: [mt]
    factor: 1.62
    tolerance_percent: 1
    reason: Two grooves share a torque unevenly, 2 × 0.81.
  - rule: set-rating
    series: [R0721, R0723]
    of: R0720
    fields: [c_min, c0_min, mt, "dimension:D1 = od", weight_per_m, "dimension:standard length"]
    reason: The set holds the compact bushing, on the same shaft.
  - rule: same-as
    series: [R0723]
    of: R0721
    fields: [od, length]
    reason: The same sleeve with a flange.
  - rule: same-as
    series: [R0723]
    of: R0723
    fields: ["dimension:D4 = od"]
    reason: The sleeve and its lead-in have one nominal diameter.
  - rule: same-as
    series: [R0722]
    of: R0721
    fields: [od, "dimension:D1", "dimension:b", "dimension:t", weight_per_m, "dimension:standard length"]
    reason: The same sleeve, longer.
  - rule: same-as
    series: [R0721]
    of: R1098-type1
    fields: [length]
    reason: A housing for the same bushing and seals.
  - rule: same-as
    series: [R0722]
    of: R1099-type1
    fields: [length, c_min, c0_min]
    reason: A housing for the same two bushings.
  - rule: scaled
    series: [R0722]
    of: R0720
    fields: [c_min, mt]
    factor: 1.62
    tolerance_percent: 1.5
    reason: Two bushings share a load unevenly, 2 × 0.81.
  - rule: scaled
    series: [R0722]
    of: R0720
    fields: [c0_min]
    factor: 2
    reason: Two bushings.
  - rule: same-as
    series: [R0720-seals]
    of: R1331-torque
    fields: [od, "dimension:b", weight]
    reason: Both tables list the same seals.
  - rule: same-as
    series: [R1331-torque]
    of: R1331-super
    fields: [od, "dimension:b = dimension:b1", weight]
    reason: The super bushing's seal, with a lip for each groove.
  - rule: same-as
    series: [R0720-adjustment]
    of: R0696-adjustment
    fields: [friction]
    sizes: [12, 16]
    reason: Sizes 12 and 16 have one groove.
  - rule: scaled
    series: [R0720-adjustment]
    of: R0696-adjustment
    fields: [friction]
    factor: 1.25
    sizes: [20, 25, 30, 40, 50]
    reason: From size 20 on, the compact bushing has a quarter more friction.
  - rule: same-as
    series: [R0720-adjustment]
    of: R0696-adjustment
    fields: ["number:set screw torque"]
    reason: The set screws have the same thread.
