format: 1
source: sources/summary.tsv
tables:
  - contains: C0 (N)
    series: [summary]
    transposed: true
    columns:
      - {header: Size, field: size}
      - {header: C0, field: c0, unit: N}
