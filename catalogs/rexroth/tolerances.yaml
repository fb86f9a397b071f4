# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/tolerances.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
decimal: point

references:
  - {id: iso-286-bores, name: "ISO 286 limits of bores, by the upper bound of the size", topic: iso_286}
  - {id: iso-286-shafts, name: "ISO 286 limits of shafts, by the upper bound of the size", topic: iso_286}
  - {id: parallelism, name: Greatest difference in the distance of two shafts, topic: mounting}

# A size range takes two rows: its lower bound with the upper limits, then its upper bound with the lower limits.
# So each ISO 286 table is read twice, and the second reading takes its sizes from the first.
tables:
  - series: [parallelism]
    columns:
      - {header: Ød, field: d}
      - {header: Zero-clearance, field: "tolerance:standard and super, no clearance"}
      - {header: "eLINE, compact", field: "tolerance:compact and segmental, no clearance"}
      - {header: h6/H7, field: "tolerance:standard and super, h6/H7"}
      - {header: Segmental compact, field: "tolerance:compact and segmental, h6/H7"}
    skip_rows:
      - {text: 10 12, reason: Two sizes have run into one cell.}

  - series: [iso-286-bores]
    header_rows: 3
    columns:
      - {header: size, skip: The sign that says which bound the row holds.}
      - {header: range, field: size}
      - {header: G7, field: "deviation_lower:G7"}
      - {header: H5, field: "deviation_lower:H5"}
      - {header: H6, field: "deviation_lower:H6"}
      - {header: H7, field: "deviation_lower:H7"}
      - {header: H8, field: "deviation_lower:H8"}
      - {header: H11, field: "deviation_lower:H11"}
      - {header: H12, field: "deviation_lower:H12"}
      - {header: H13, field: "deviation_lower:H13"}
      - {header: JS6, field: "deviation_lower:JS6"}
      - {header: JS7, field: "deviation_lower:JS7"}
      - {header: JS14, field: "deviation_lower:JS14"}
      - {header: K6, field: "deviation_lower:K6"}
      - {header: K7, field: "deviation_lower:K7"}
      - {header: M6, field: "deviation_lower:M6"}
      - {header: M7, field: "deviation_lower:M7"}
      - {header: P9, field: "deviation_lower:P9"}
    skip_rows:
      - {text: ">", reason: Read by the next entry.}

  - series: [iso-286-bores]
    header_rows: 3
    join: order
    columns:
      - {header: range, field: "dimension:over"}
      - {header: G7, field: "deviation_upper:G7"}
      - {header: H5, field: "deviation_upper:H5"}
      - {header: H6, field: "deviation_upper:H6"}
      - {header: H7, field: "deviation_upper:H7"}
      - {header: H8, field: "deviation_upper:H8"}
      - {header: H11, field: "deviation_upper:H11"}
      - {header: H12, field: "deviation_upper:H12"}
      - {header: H13, field: "deviation_upper:H13"}
      - {header: JS6, field: "deviation_upper:JS6"}
      - {header: JS7, field: "deviation_upper:JS7"}
      - {header: JS14, field: "deviation_upper:JS14"}
      - {header: K6, field: "deviation_upper:K6"}
      - {header: K7, field: "deviation_upper:K7"}
      - {header: M6, field: "deviation_upper:M6"}
      - {header: M7, field: "deviation_upper:M7"}
      - {header: P9, field: "deviation_upper:P9"}
    skip_rows:
      - {text: ≤, reason: Read by the entry above.}

  - series: [iso-286-shafts]
    columns:
      - {header: Nomi size r, skip: The sign that says which bound the row holds.}
      - {header: "", field: size}
      - {header: g7, field: "deviation_lower:g7"}
      - {header: h5, field: "deviation_lower:h5"}
      - {header: h6, field: "deviation_lower:h6"}
      - {header: h7, field: "deviation_lower:h7"}
      - {header: h8, field: "deviation_lower:h8"}
      - {header: h11, field: "deviation_lower:h11"}
      - {header: h12, field: "deviation_lower:h12"}
      - {header: h13, field: "deviation_lower:h13"}
      - {header: js6, field: "deviation_lower:js6"}
      - {header: js7, field: "deviation_lower:js7"}
      - {header: js14, field: "deviation_lower:js14"}
      - {header: k6, field: "deviation_lower:k6"}
      - {header: k7, field: "deviation_lower:k7"}
      - {header: m6, field: "deviation_lower:m6"}
      - {header: m7, field: "deviation_lower:m7"}
      - {header: p9, field: "deviation_lower:p9"}
    skip_rows:
      - {text: ">", reason: Read by the next entry.}

  - series: [iso-286-shafts]
    join: order
    columns:
      - {header: "", field: "dimension:over"}
      - {header: g7, field: "deviation_upper:g7"}
      - {header: h5, field: "deviation_upper:h5"}
      - {header: h6, field: "deviation_upper:h6"}
      - {header: h7, field: "deviation_upper:h7"}
      - {header: h8, field: "deviation_upper:h8"}
      - {header: h11, field: "deviation_upper:h11"}
      - {header: h12, field: "deviation_upper:h12"}
      - {header: h13, field: "deviation_upper:h13"}
      - {header: js6, field: "deviation_upper:js6"}
      - {header: js7, field: "deviation_upper:js7"}
      - {header: js14, field: "deviation_upper:js14"}
      - {header: k6, field: "deviation_upper:k6"}
      - {header: k7, field: "deviation_upper:k7"}
      - {header: m6, field: "deviation_upper:m6"}
      - {header: m7, field: "deviation_upper:m7"}
      - {header: p9, field: "deviation_upper:p9"}
    skip_rows:
      - {text: ≤, reason: Read by the entry above.}
