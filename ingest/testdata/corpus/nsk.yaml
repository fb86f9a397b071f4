# Each table runs over two facing pages, and prints its dynamic rating on both bases.
format: 1
source: sources/nsk_nh_ns_guides_ru.pdf
pages: 16-25

tables:
  - size_pattern: '^N[HS](\d\d)'
    columns:
      - {header: Номер детали, field: part_number}
      - {header: Длина L, field: length}
      - {header: C50(N), field: c50, unit: N}
      - {header: C100(N), field: c100, unit: N}
      - {header: C0 (N), field: c0, unit: N}
      - {header: (кг), field: weight, unit: kg}
