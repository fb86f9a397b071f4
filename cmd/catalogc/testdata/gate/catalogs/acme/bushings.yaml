format: 1
source: sources/bushings.csv
basis: 100km
kind: bushing
series: [{id: KA}, {id: KB}, {id: KC}]
tables:
  - columns:
      - {header: Series, field: series}
      - {header: Plain, field: part_number, variant: plain}
      - {header: Sealed, field: part_number, variant: sealed}
      - {header: Bore, field: d}
      - {header: Outside, field: od}
      - {header: Dynamic, field: c, unit: N}
      - {header: Static, field: c0, unit: N}
relations:
  - {rule: same-as, series: [KB, KC], of: KA, reason: They differ only in their cages.}
