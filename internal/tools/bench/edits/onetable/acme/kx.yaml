format: 1
source: sources/kx.tsv
origin: Invented parts.
basis: 50km
decimal: point
kind: bushing
series:
  - {id: KX, form: [closed]}
tables:
  - series: [KX]
    columns:
      - {header: Steel, field: part_number, variant: steel}
      - {header: Stainless, field: part_number, variant: stainless, stainless: true}
      - {header: Bore, field: d}
      - {header: Outside, field: od}
      - {header: Length, field: length}
      - {header: Groove, field: groove_span}
      - {header: Rows, field: ball_rows}
      - {header: Dynamic, field: c, unit: N}
      - {header: Static, field: c0, unit: N}
      - {header: Weight, field: weight, unit: kg, variant: steel}
      - {header: Mass, field: weight, unit: kg, variant: stainless}
relations:
  - rule: scaled
    series: ["KX:stainless"]
    of: KX:steel
    fields: [weight]
    factor: 1.1
    tolerance_percent: 1
    reason: The stainless bushing has a steel cage.
checks:
  - id: wall
    assert: od - d >= 4
    field: od
    message: the wall is too thin for a ball
