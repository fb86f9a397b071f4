# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/super.xlsx
origin: Re-typeset from the figures of Bosch Rexroth's catalog R999000488, misprints kept. Not a vendor document.
basis: 100km
decimal: point
kind: bushing

series:
  - {id: R0670, name: "Super linear bushing A, closed", form: [closed]}
  - {id: R0671, name: "Super linear bushing A, open", form: [open]}
  - {id: R0672, name: "Super linear bushing B, closed", form: [closed]}
  - {id: R0673, name: "Super linear bushing B, open", form: [open]}

tables:
  - sheet: R0670
    series: [R0670]
    columns: &closed-order
      - {header: Shaft Ø d, field: d}
      - {header: No wiper seal, field: part_number, variant: no seal}
      - {header: Two wiper seals, field: part_number, variant: two seals}
      - {header: Weight, field: weight, unit: kg}

  - sheet: R0670
    series: [R0670]
    columns: &closed-data
      - {header: Ø d, field: d}
      - {header: D, field: od}
      - {header: C h13, field: length}
      - {header: C1, field: groove_span}
      - {header: C2, field: groove_width}
      - {header: D1, field: groove_diameter}
      - {header: Rows of balls, field: ball_rows}
      - {header: h6/H7, field: "radial_clearance:h6/H7"}
      - {header: h6/K7, field: "radial_clearance:h6/K7"}
      - {header: h6/M7, field: "radial_clearance:h6/M7"}
      - {header: dyn. C | min., field: c_min, unit: N}
      - {header: dyn. C | max., field: c_max, unit: N}
      - {header: stat. C0 | min., field: c0_min, unit: N}
      - {header: stat. C0 | max., field: c0_max, unit: N}

  - sheet: R0671
    series: [R0671]
    columns: &open-order
      - {header: Shaft Ø d, field: d}
      - {header: No wiper seal, field: part_number, variant: no seal}
      - {header: Two wiper seals, field: part_number, variant: two seals}
      - {header: Fully sealed, field: part_number, variant: fully sealed}
      - {header: Weight, field: weight, unit: kg}

  - sheet: R0671
    series: [R0671]
    columns: &open-data
      - {header: Ø d, field: d}
      - {header: D, field: od}
      - {header: C h13, field: length}
      - {header: C1, field: groove_span}
      - {header: C2, field: groove_width}
      - {header: E, field: opening_width}
      - {header: Angle, field: opening_angle}
      - {header: Rows of balls, field: ball_rows}
      - {header: h6/H7, field: "radial_clearance:h6/H7"}
      - {header: h6/K7, field: "radial_clearance:h6/K7"}
      - {header: h6/M7, field: "radial_clearance:h6/M7"}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}

  - sheet: R0672
    series: [R0672]
    columns: *closed-order

  - sheet: R0672
    series: [R0672]
    columns: *closed-data

  - sheet: R0673
    series: [R0673]
    columns: *open-order

  - sheet: R0673
    series: [R0673]
    columns: *open-data

facts:
  - series: &all [R0670, R0671, R0672, R0673]
    field: speed_max
    value: 3 m/s
    place: R999000488, line 1482
  - {series: *all, field: acceleration_max, value: 150 m/s², place: "R999000488, line 1490"}
  - {series: *all, field: temperature_min, value: "-10 °C", place: "R999000488, line 1492"}
  - {series: *all, field: temperature_max, value: 80 °C, place: "R999000488, line 1492"}

relations:
  - rule: same-as
    series: [R0672]
    of: R0670
    reason: Type B is type A without misalignment compensation.
  - rule: same-as
    series: [R0673]
    of: R0671
    reason: Type B is type A without misalignment compensation.
  - rule: same-as
    series: [R0671]
    of: R0670
    except: [ball_rows, weight]
    reason: The open bushing is the closed one with a ball row cut away.
  - rule: scaled
    series: [R0671]
    of: R0670
    fields: [weight]
    factor: 0.8
    tolerance_percent: 1
    sizes: [12, 16]
    reason: The open bushing keeps four of five ball rows.
  - rule: scaled
    series: [R0671]
    of: R0670
    fields: [weight]
    factor: 0.833
    tolerance_percent: 1
    sizes: [20, 25, 30, 40, 50]
    reason: The open bushing keeps five of six ball rows.
