format: 1
source: sources/super.tsv
basis: 100km
decimal: point
series: [{id: R0670}, {id: R0671}, {id: R0672}, {id: R0673}]
tables:
  - contains: R0670
    series: [R0670]
    columns:
      - {header: Ød, field: d}
      - {header: KBA, field: part_number}
      - {header: KBADD, field: part_number}
      - {header: (kg), field: weight, unit: kg}
  - contains: R0671
    series: [R0671]
    columns:
      - {header: Ød, field: d}
      - {header: KBA-O, field: part_number}
      - {header: KBA-ODD, field: part_number}
      - {header: KBA-OVD, field: part_number}
      - {header: (kg), field: weight, unit: kg}
  - contains: R0672
    series: [R0672]
    columns:
      - {header: Ød, field: d}
      - {header: KBB, field: part_number}
      - {header: KBBDD, field: part_number}
      - {header: (kg), field: weight, unit: kg}
  - contains: R0673
    series: [R0673]
    columns:
      - {header: Ød, field: d}
      - {header: KBB-O, field: part_number}
      - {header: KBB-ODD, field: part_number}
      - {header: KBB-OVD, field: part_number}
      - {header: (kg), field: weight, unit: kg}
  - after: R0670
    series: [R0670]
    pinned: true
    columns:
      - {header: Dimer | Ød, field: d}
      - {header: nsions | D, field: od}
      - {header: (mm) | C | h13, field: length}
      - {header: C1 | H13, field: groove_span}
      - {header: C2, field: groove_width}
      - {header: D1, field: groove_diameter}
      - {header: Rows | of balls, field: ball_rows}
      - {header: Radial cleara | Shaft/bore | h6/H7, field: "radial_clearance:h6/H7"}
      - {header: nce (μm) | h6/K7, field: "radial_clearance:h6/K7"}
      - {header: h6/M7, field: "radial_clearance:h6/M7"}
      - {header: Load ratings | min., field: c_min, unit: N}
      - {header: (N) | dyn. C | max., field: c_max, unit: N}
      - {header: min., field: c0_min, unit: N}
      - {header: _ | stat. C0 | max., field: c0_max, unit: N}
  - after: R0672
    series: [R0672]
    pinned: true
    columns:
      - {header: Dimer | Ød, field: d}
      - {header: nsions | D, field: od}
      - {header: (mm) | C | h13, field: length}
      - {header: C1 | H13, field: groove_span}
      - {header: C2, field: groove_width}
      - {header: D1, field: groove_diameter}
      - {header: Rows of | balls, field: ball_rows}
      - {header: Radial clear | h6/H7, field: "radial_clearance:h6/H7"}
      - {header: ance (µm) Sł | h6/K7, field: "radial_clearance:h6/K7"}
      - {header: naft/bore | h6/M7, field: "radial_clearance:h6/M7"}
      - {header: Load ratings (N) | min., field: c_min, unit: N}
      - {header: dyn. C | max., field: c_max, unit: N}
      - {header: min., field: c0_min, unit: N}
      - {header: stat. C0 | max., field: c0_max, unit: N}
  - after: R0671
    series: [R0671]
    columns: &open
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: C | h13, field: length}
      - {header: C1, field: groove_span}
      - {header: C2, field: groove_width}
      - {header: E, field: opening_width}
      - {header: Angle, field: opening_angle}
      - {header: balls, field: ball_rows}
      - {header: h6/H7, field: "radial_clearance:h6/H7"}
      - {header: h6/K7, field: "radial_clearance:h6/K7"}
      - {header: h6/M7, field: "radial_clearance:h6/M7"}
      - {header: dyn. C, field: c, unit: N}
      - {header: stat. C0, field: c0, unit: N}
  - after: R0673
    series: [R0673]
    columns: *open
