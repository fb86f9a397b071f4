# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/torque-four-groove.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: bushing

series:
  - {id: R0724, name: Torque-resistant linear bushing with four grooves, form: [closed, torque_resistant]}
  - {id: R0725, name: "Torque-resistant linear bushing with four grooves, flanged", form: [closed, torque_resistant, flanged]}
  - {id: R0726, name: "Torque-resistant linear bushing with four grooves, miniature flange", form: [closed, torque_resistant, flanged]}
  - {id: R0727, name: "Torque-resistant linear bushing with four grooves, rotary flange", form: [closed, torque_resistant, flanged, rotary]}
  - {id: R0724-solid, number: R0724, name: Solid shaft with four grooves, kind: shaft, form: [solid, torque_resistant]}
  - {id: R0724-hollow, number: R0724, name: Hollow shaft with four grooves, kind: shaft, form: [hollow, torque_resistant]}

# From size 20 on, the shaft diameter is less than the size.
tables:
  - contains: R0724 204
    series: [R0724]
    columns:
      - {header: Size, field: size}
      - {header: KBDR4-HDD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - heading: R0724
    series: [R0724]
    columns:
      - {header: Size, field: size}
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: L, field: length}
      - {header: L1, field: "dimension:L1"}
      - {header: "0", field: "dimension:O"}
      - {header: t, field: "dimension:t"}
      - {header: t1, field: "dimension:t1"}
      - {header: b, field: "dimension:b"}
      - {header: dyn. Mt, field: mt, unit: Nm}
      - {header: stat. Mt0, field: mt0, unit: Nm}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}

  - contains: R0724 004 02
    series: [R0724-solid]
    columns: &R0724-solid-order
      - {header: Size, field: size}
      - {header: Imax., field: part_number, variant: full length}
      - {header: To specification, field: part_number, variant: cut to size}
      - {header: To drawing, field: part_number, variant: machined}
      - {header: (kg/m), field: weight_per_m, unit: kg/m}

  - contains: R0724 004 32
    series: [R0724-hollow]
    columns: *R0724-solid-order

  - heading: R0724
    series: [R0724-solid, R0724-hollow]
    columns:
      - {header: Size, field: size}
      - {header: Ød, field: d}
      - {header: d1, field: inner_diameter, series: [R0724-hollow]}
      - {header: Shaft length Imax, field: length_max}

  - contains: R0725 206
    series: [R0725]
    columns:
      - {header: Size, field: size}
      - {header: KBDR4-FDD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - heading: R0725
    series: [R0725]
    columns:
      - {header: Size, field: size}
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: D1, field: flange_diameter}
      - {header: D2, field: bolt_circle}
      - {header: L, field: length}
      - {header: L1, field: flange_thickness}
      - {header: L2, field: "dimension:L2"}
      - {header: v, field: counterbore_depth}
      - {header: S, field: bolt_hole}
      - {header: "0", field: "dimension:O"}
      - {header: dyn. Mt, field: mt, unit: Nm}
      - {header: stat. Mt0, field: mt0, unit: Nm}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}

  - contains: R0726 206
    series: [R0726]
    columns:
      - {header: Size, field: size}
      - {header: KBDR4-FMDD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - heading: R0726
    series: [R0726]
    columns:
      - {header: Size, field: size}
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: D1, field: flange_diameter}
      - {header: D2, field: bolt_circle}
      - {header: B, field: flange_width}
      - {header: L, field: length}
      - {header: L1, field: flange_thickness}
      - {header: L2, field: "dimension:L2"}
      - {header: V, field: counterbore_depth}
      - {header: S, field: bolt_hole}
      - {header: "0", field: "dimension:O"}
      - {header: dyn. Mt, field: mt, unit: Nm}
      - {header: stat. Mt0, field: mt0, unit: Nm}
      - {header: dyn. C, field: c_min, unit: N}
      - {header: stat. C0, field: c0_min, unit: N}

  - contains: R0727 220
    series: [R0727]
    columns:
      - {header: Size, field: size}
      - {header: KBDR4-LRDD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R0727 220
    series: [R0727]
    columns:
      - {header: Size, field: size}
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: D1, field: flange_diameter}
      - {header: D2, field: "dimension:D2"}
      - {header: D3, field: "dimension:D3"}
      - {header: D4, field: "dimension:D4"}
      - {header: L, field: length}
      - {header: L1, field: "dimension:L1"}
      - {header: L2, field: "dimension:L2"}
      - {header: L3, field: "dimension:L3"}
      - {header: S, field: "dimension:S"}
      - {header: S1, field: "text:S1"}
      - {header: t, field: "dimension:t"}

  # The ratings of the cross-roller bearing are kept apart from those of the bushing.
  - after: R0727 220
    series: [R0727]
    columns:
      - {header: Size, field: size}
      - {header: dyn. Mt, field: mt, unit: Nm}
      - {header: stat. Mto, field: mt0, unit: Nm}
      - {header: ing, field: c_min, unit: N}
      - {header: s 3) (N), field: c0_min, unit: N}
      - {header: Cross-rolle, field: "force:cross-roller C", unit: N}
      - {header: js (N), field: "force:cross-roller C0", unit: N}
      - {header: Speed limit, field: rotary_speed_max}
      - {header: bolt, field: "text:bolt"}
      - {header: (Nm), field: tightening_torque, unit: Nm}

facts:
  - series: &all [R0724, R0725, R0726, R0727]
    field: speed_max
    value: 3 m/s
    place: R999000488, line 6168
  - {series: *all, field: acceleration_max, value: 150 m/s², place: "R999000488, line 6169"}
  - {series: *all, field: temperature_min, value: "-10 °C", place: "R999000488, line 6170"}
  - {series: *all, field: temperature_max, value: 80 °C, place: "R999000488, line 6170"}

relations:
  - rule: same-as
    series: [R0725]
    of: R0724
    except: [weight]
    reason: The same bushing with a flange.
  - rule: same-as
    series: [R0726]
    of: R0725
    except: [weight]
    reason: The same bushing with two flats on its flange.
  - rule: same-as
    series: [R0727]
    of: R0724
    fields: [d, length, mt, mt0, c_min, c0_min]
    reason: The same bushing in a cross-roller bearing.
  - rule: same-as
    series: [R0724-solid]
    of: R0724
    fields: [d]
    reason: The bushing runs on this shaft.

checks:
  - id: flange-to-centre
    series: [R0725, R0726]
    assert: abs(field("dimension:L2") + flange_thickness - length / 2) < 0.01
    field: dimension:L2
    message: L2 runs from the flange to the middle of the sleeve
