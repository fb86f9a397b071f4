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

relations:
  - rule: same-as
    series: [R0742]
    of: R0741
    reason: The same bushing with its flange in the centre.
