# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/standard-flanged.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: bushing

series:
  - {id: R0740, name: "Standard linear bushing, flanged", form: [closed, flanged]}
  - {id: R0741, name: "Standard linear bushing, flanged tandem", form: [closed, flanged, tandem]}
  - {id: R0742, name: "Standard linear bushing, centre-flanged tandem", form: [closed, flanged, tandem]}

tables:
  - contains: R0740
    series: [R0740]
    columns: &order
      - {header: Ød, field: d}
      - {header: Normal, field: part_number, variant: normal}
      - {header: Stainless, field: part_number, variant: stainless, stainless: true}
      - {header: Weight, field: weight, unit: kg}

  - after: R0740
    series: [R0740]
    pinned: true
    columns:
      - {header: Dimer | Ød, field: d}
      - {header: nsions (mn | D, field: od}
      - {header: n) | D1, field: flange_diameter}
      - {header: D2, field: bolt_circle}
      - {header: B, field: flange_width}
      - {header: L | ±0.3, field: length}
      - {header: L1, field: flange_thickness}
      - {header: V, field: counterbore_depth}
      - {header: S, field: bolt_hole}
      - {header: Rows | of balls, field: ball_rows}
      - {header: Working | bore | diameter | tolerance | (μm), field: bore_tolerance}
      - {header: Radial | clearance 1) | h6 shaft | (μm), field: "radial_clearance:h6"}
      - {header: Load ratin | min., field: c_min, unit: N}
      - {header: gs (N) | dyn. C | max., field: c_max, unit: N}
      - {header: min., field: c0_min, unit: N}
      - {header: stat. C0 | max., field: c0_max, unit: N}
      - {header: "", skip: Specks of a drawing beside the table.}
    skip_cells:
      - {text: N N, reason: A speck of a drawing beside the table.}

  - contains: R0741
    series: [R0741]
    columns: *order

  - after: R0741
    series: [R0741]
    pinned: true
    columns:
      - {header: Dim | Ød, field: d}
      - {header: ensions (r | D, field: od}
      - {header: mm) | D1, field: flange_diameter}
      - {header: D2, field: bolt_circle}
      - {header: B, field: flange_width}
      - {header: L | ±0.3, field: length}
      - {header: L1, field: flange_thickness}
      - {header: V, field: counterbore_depth}
      - {header: S, field: bolt_hole}
      - {header: Rows | of balls, field: ball_rows}
      - {header: Working | bore diameter tolerance | (μm), field: bore_tolerance}
      - {header: Radial | clearance 1) h6 shaft | (μm), field: "radial_clearance:h6"}
      - {header: Load ratings (N) | dyn. C | min., field: c_min, unit: N}
      - {header: max., field: c_max, unit: N}
      - {header: min., field: c0_min, unit: N}
      - {header: stat. C0 | max., field: c0_max, unit: N}
      - {header: Linear torque | MLO (Nm), field: ml0, unit: Nm}
      - {header: "", skip: Specks of a drawing beside the table.}

  - contains: R0742
    series: [R0742]
    columns: *order

  - after: R0742
    series: [R0742]
    pinned: true
    columns:
      - {header: Dim | Ød, field: d}
      - {header: ensions (r | D, field: od}
      - {header: nm) | D1, field: flange_diameter}
      - {header: D2, field: bolt_circle}
      - {header: B, field: flange_width}
      - {header: L | ±0.3, field: length}
      - {header: L1, field: flange_thickness}
      - {header: L2, field: "dimension:L2"}
      - {header: V, field: counterbore_depth}
      - {header: S, field: bolt_hole}
      - {header: Rows | of balls, field: ball_rows}
      - {header: Working | bore | diameter | tolerance | (μm), field: bore_tolerance}
      - {header: Radial clear- | ance 1) h6 | shaft | (μm), field: "radial_clearance:h6"}
      - {header: Load ra | min., field: c_min, unit: N}
      - {header: tings (N | dyn. C | max., field: c_max, unit: N}
      - {header: 1) | min., field: c0_min, unit: N}
      - {header: stat. C0 | max., field: c0_max, unit: N}
      - {header: Linear | torque ML0 | (Nm), field: ml0, unit: Nm}
      - {header: "", skip: Specks of a drawing beside the table.}

facts:
  - series: &all [R0740, R0741, R0742]
    field: speed_max
    value: 2.5 m/s
    place: R999000488, line 3900
  - {series: *all, field: acceleration_max, value: 100 m/s², place: "R999000488, line 3900"}
  - {series: *all, field: temperature_min, value: "-10 °C", place: "R999000488, line 3913"}
  - {series: *all, field: temperature_max, value: 80 °C, place: "R999000488, line 3913"}

relations:
  - rule: same-as
    series: [R0742]
    of: R0741
    reason: The same bushing with its flange in the centre.
  - rule: same-as
    series: [R0740]
    of: R0600-stainless
    fields: [od, length, ball_rows, c_min, c_max, c0_min, c0_max]
    reason: The flanged bushing is rated as the stainless closed one, whose sleeve it has.
  - rule: same-as
    series: [R0741]
    of: R0650
    fields: [
      od, length, ball_rows, bore_tolerance_upper, bore_tolerance_lower, "radial_clearance_upper:h6",
      "radial_clearance_lower:h6", ml0, c_min, c_max, c0_min, c0_max]
    reason: The tandem bushing with a flange.
  - rule: same-as
    series: [R0741]
    of: R0740
    fields: [od, flange_diameter, bolt_circle, flange_width, flange_thickness, counterbore_depth, bolt_hole, ball_rows]
    reason: The same flange on a longer sleeve.
  - rule: scaled
    series: [R0741]
    of: R0740
    fields: [c_min, c_max]
    factor: 1.62
    tolerance_percent: 1.5
    reason: Two ball sets share a load unevenly, 2 × 0.81.
  - rule: scaled
    series: [R0741]
    of: R0740
    fields: [c0_min, c0_max]
    factor: 2
    reason: Two ball sets.

checks:
  - id: centre-flange
    series: [R0742]
    assert: abs(2 * field("dimension:L2") + flange_thickness - length) < 0.01
    field: dimension:L2
    message: the flange stands in the middle of the sleeve
