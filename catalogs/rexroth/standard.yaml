# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/standard.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: bushing

series:
  - {id: R0600, name: "Standard linear bushing, closed, no seals", form: [closed]}
  - {id: R0602, name: "Standard linear bushing, closed, two seals", form: [closed]}
  - {id: R0600-stainless, number: R0600, name: "Standard linear bushing, closed, no seals, stainless", form: [closed]}
  - {id: R0602-stainless, number: R0602, name: "Standard linear bushing, closed, two seals, stainless", form: [closed]}
  - {id: R0630, name: "Standard linear bushing, open, no seals", form: [open]}
  - {id: R0632, name: "Standard linear bushing, open, with seals", form: [open]}
  - {id: R0650, name: "Standard linear bushing, tandem", form: [closed, tandem]}

references:
  - {id: R0610, name: "Standard linear bushing, adjustable (R0610 without seals, R0612 with two)", topic: series_without_numbers}
  - {id: standard-friction, name: Seal friction of standard linear bushings, topic: seal_friction}
  - {id: standard-speed, name: Speed and acceleration limits of standard linear bushings, topic: speed_limit}

tables:
  - contains: R0600 303
    series: [R0600, R0602]
    columns:
      - {header: Ød, field: d}
      - {header: KBM, field: part_number, series: [R0600]}
      - {header: KBMDD, field: part_number, series: [R0602]}
      - {header: (kg), field: weight, unit: kg}

  - after: R0600 303
    series: [R0600, R0602]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: C, field: length}
      - {header: C1, field: groove_span}
      - {header: C2, field: groove_width}
      - {header: D1, field: groove_diameter}
      - {header: Rows of balls, field: ball_rows}
      - {header: Working, field: bore_tolerance}
      - {header: h6 shaft, field: "radial_clearance:h6"}
      - {header: Load rating | min., field: c_min, unit: N}
      - {header: dyn. C | max., field: c_max, unit: N}
      - {header: min., field: c0_min, unit: N}
      - {header: stat. C0 | max., field: c0_max, unit: N}
    skip_cells:
      - {text: (, reason: A speck of a drawing beside the table.}

  - contains: R0600 003
    series: [R0600-stainless, R0602-stainless]
    columns:
      - {header: Ød, field: d}
      - {header: KBMNR, field: part_number, series: [R0600-stainless], stainless: true}
      - {header: KBMDD-NR, field: part_number, series: [R0602-stainless], stainless: true}
      - {header: (kg), field: weight, unit: kg}

  - after: R0600 003
    series: [R0600-stainless, R0602-stainless]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: C, field: length}
      - {header: C1, field: groove_span}
      - {header: C2, field: groove_width}
      - {header: D1, field: groove_diameter}
      - {header: Rows of balls, field: ball_rows}
      - {header: Working, field: bore_tolerance}
      - {header: h6 shaft, field: "radial_clearance:h6"}
      - {header: dyn. C | min., field: c_min, unit: N}
      - {header: gs (N) | max., field: c_max, unit: N}
      - {header: min., field: c0_min, unit: N}
      - {header: stat. C0 | max., field: c0_max, unit: N}

  # The order table of R0610 and R0612 is lost.
  - heading: R0612
    series: [R0610]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: C, field: length}
      - {header: C1, field: groove_span}
      - {header: C2, field: groove_width}
      - {header: D1, field: groove_diameter}
      - {header: E, field: "dimension:E"}
      - {header: Rows of balls, field: ball_rows}
      - {header: Load ratings | min., field: c_min, unit: N}
      - {header: dyn. C | max., field: c_max, unit: N}
      - {header: min., field: c0_min, unit: N}
      - {header: stat. C0 | max., field: c0_max, unit: N}
      - {header: h6/H7, field: "radial_clearance:h6/H7"}
      - {header: h6/K7, field: "radial_clearance:h6/K7"}

  - contains: R0630 012
    series: [R0630, R0632]
    columns:
      - {header: Ød, field: d}
      - {header: KBM-O, field: part_number, series: [R0630]}
      - {header: KBM-ODD, field: part_number, series: [R0632], variant: two seals}
      - {header: KBM-OVD, field: part_number, series: [R0632], variant: fully sealed}
      - {header: (kg), field: weight, unit: kg}

  - after: R0630 012
    series: [R0630, R0632]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: C, field: length}
      - {header: C1, field: groove_span}
      - {header: C2, field: groove_width}
      - {header: D1, field: groove_diameter}
      - {header: E, field: opening_width}
      - {header: Angle, field: opening_angle}
      - {header: Rows of balls, field: ball_rows}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}
      - {header: h6/H7, field: "radial_clearance:h6/H7"}
      - {header: h6/K7, field: "radial_clearance:h6/K7"}

  - contains: R0650 508
    series: [R0650]
    columns:
      - {header: Ød, field: d}
      - {header: KBMTDD, field: part_number, variant: normal}
      - {header: KBMTDD-NR, field: part_number, variant: stainless, stainless: true}
      - {header: (kg), field: weight, unit: kg}

  - after: R0650 508
    series: [R0650]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: C, field: length}
      - {header: C1, field: groove_span}
      - {header: C2, field: groove_width}
      - {header: D1, field: groove_diameter}
      - {header: Rows of balls, field: ball_rows}
      - {header: Working, field: bore_tolerance}
      - {header: h6 shaft, field: "radial_clearance:h6"}
      - {header: Load rati | min., field: c_min, unit: N}
      - {header: dyn. C | max., field: c_max, unit: N}
      - {header: min., field: c0_min, unit: N}
      - {header: stat. C0 | max., field: c0_max, unit: N}
      - {header: MLO, field: ml0, unit: Nm}
      - {header: "", skip: Specks of a drawing beside the table.}

  # The middle header row has slipped a column. Each pair is breakaway force, then friction, as in the other
  # friction tables.
  - series: [standard-friction]
    columns:
      - {header: Ød, field: d}
      - {header: Closed and adjusta, field: "breakaway_force:closed", unit: N}
      - {header: ble, field: "friction:closed", unit: N}
      - {header: Friction, field: "breakaway_force:open", unit: N}
      - {header: Reference value (N), field: "friction:open", unit: N}

  - series: [standard-speed]
    columns:
      - {header: Speed and acceleration, skip: The table's caption.}
      - {header: Ø d (mm), field: key}
      - {header: vmax (m/s), field: speed_max}
      - {header: amax (m/s 2), field: acceleration_max}

facts:
  - series: &all [R0600, R0602, R0600-stainless, R0602-stainless, R0630, R0632, R0650]
    sizes: [3, 4, 5, 8, 10, 12, 16, 20, 25, 30, 40]
    field: speed_max
    value: 2.5 m/s
    place: R999000488, line 3900
  - {series: *all, sizes: [3, 4, 5, 8, 10, 12, 16, 20, 25, 30, 40], field: acceleration_max, value: 100 m/s², place: "R999000488, line 3900"}
  - series: &large [R0600, R0602, R0630, R0632]
    sizes: [50, 60, 80]
    field: speed_max
    value: 2.0 m/s
    place: R999000488, line 3901
  - {series: *large, sizes: [50, 60, 80], field: acceleration_max, value: 50 m/s², place: "R999000488, line 3901"}
  - {series: *all, field: temperature_min, value: "-10 °C", place: "R999000488, line 3913"}
  - {series: *all, field: temperature_max, value: 80 °C, place: "R999000488, line 3913"}

relations:
  - rule: same-as
    series: [R0610]
    of: R0600
    fields: [od, length, groove_span, groove_width, groove_diameter, ball_rows, c_min, c_max, c0_min, c0_max]
    reason: The adjustable bushing is the closed one with a slit.
  - rule: same-as
    series: [R0630]
    of: R0610
    fields: [
      od, length, groove_span, groove_width, groove_diameter, "radial_clearance_upper:h6/H7",
      "radial_clearance_lower:h6/H7", "radial_clearance_upper:h6/K7", "radial_clearance_lower:h6/K7"]
    reason: The open bushing is the adjustable one with a ball row cut away.
  - rule: same-as
    series: [R0600-stainless]
    of: R0600
    fields: [
      od, length, groove_span, groove_width, bore_tolerance_upper, bore_tolerance_lower,
      "radial_clearance_upper:h6", "radial_clearance_lower:h6"]
    reason: The stainless bushing has the same boundary dimensions and fit.
  - rule: same-as
    series: [R0600]
    of: R0670
    fields: [od, length, groove_span, groove_width]
    reason: Standard and super bushings have the same installation dimensions.
  - rule: same-as
    series: [R0600]
    of: R0732
    fields: [od, length, groove_span, groove_width]
    reason: Standard and super bushings have the same installation dimensions.
  - rule: scaled
    series: [R0600]
    of: R0600
    fields: [c_max = c_min]
    factor: 1.155
    tolerance_percent: 1
    sizes: [3, 4, 5, 8, 10, 12, 16]
    reason: With 4 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: [R0600]
    of: R0600
    fields: [c0_max = c0_min]
    factor: 1.414
    tolerance_percent: 1
    sizes: [3, 4, 5, 8, 10, 12, 16]
    reason: With 4 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: [R0600]
    of: R0600
    fields: [c_max = c_min]
    factor: 1.19
    tolerance_percent: 1
    sizes: [20, 25]
    reason: With 5 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: [R0600]
    of: R0600
    fields: [c0_max = c0_min]
    factor: 1.463
    tolerance_percent: 1
    sizes: [20, 25]
    reason: With 5 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: [R0600]
    of: R0600
    fields: [c_max = c_min]
    factor: 1.06
    tolerance_percent: 1
    sizes: [30, 40, 50, 60, 80]
    reason: With 6 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: [R0600]
    of: R0600
    fields: [c0_max = c0_min]
    factor: 1.28
    tolerance_percent: 1
    sizes: [30, 40, 50, 60, 80]
    reason: With 6 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: [R0600-stainless]
    of: R0600-stainless
    fields: [c_max = c_min]
    factor: 1.155
    tolerance_percent: 1
    sizes: [3, 4, 5, 8, 10, 12, 16]
    reason: With 4 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: [R0600-stainless]
    of: R0600-stainless
    fields: [c0_max = c0_min]
    factor: 1.414
    tolerance_percent: 1
    sizes: [3, 4, 5, 8, 10, 12, 16]
    reason: With 4 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: [R0600-stainless]
    of: R0600-stainless
    fields: [c_max = c_min]
    factor: 1.19
    tolerance_percent: 1
    sizes: [20]
    reason: With 5 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: [R0600-stainless]
    of: R0600-stainless
    fields: [c0_max = c0_min]
    factor: 1.463
    tolerance_percent: 1
    sizes: [20]
    reason: With 5 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: [R0600-stainless]
    of: R0600-stainless
    fields: [c_max = c_min]
    factor: 1.06
    tolerance_percent: 2
    sizes: [25, 30, 40]
    reason: With 6 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: [R0600-stainless]
    of: R0600-stainless
    fields: [c0_max = c0_min]
    factor: 1.28
    tolerance_percent: 2
    sizes: [25, 30, 40]
    reason: With 6 evenly spaced ball rows, the strongest direction carries this multiple of the weakest.
  - rule: scaled
    series: [R0630]
    of: R0600
    fields: [weight]
    factor: 0.81
    tolerance_percent: 4
    reason: The opening takes away about a fifth of the bushing.
  - rule: same-as
    series: [R0650]
    of: R0600-stainless
    fields: [od, groove_width]
    reason: The tandem takes the same bore and retaining rings.
