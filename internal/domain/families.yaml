# The families of parts. To add one, add its name to schema.Kinds and its entry here.
families:
  - kind: bushing
    name: linear ball bushing
    rating: travel
    figures: [d, od, length, c, c0, weight]
    laws:
      - {field: od, of: d, above: 1, most: 3}
      - {field: length, of: d, above: 0.6, most: 15}
      - {field: c0, of: c, above: 0.3, most: 4}

  - kind: linear_set
    name: housed linear unit
    rating: travel
    figures: [d, length, c, c0, weight]
    laws:
      - {field: length, of: d, above: 0.6, most: 15}
      - {field: c0, of: c, above: 0.3, most: 4}

  - kind: guide
    name: carriage of a profile rail
    rating: travel
    figures: [length, c, c0, weight]
    laws:
      - {field: c0, of: c, above: 0.6, most: 5}

  - kind: bearing
    name: rotary bearing
    rating: revolutions
    figures: [d, od, length, c, c0, weight]
    laws:
      - {field: od, of: d, above: 1, most: 6}
      - {field: length, of: od, above: 0.01, most: 1.5}
      - {field: c0, of: c, above: 0.15, most: 10}

  - kind: plain_bushing
    name: plain bushing
    rating: load_limit
    figures: [d, od, length, c, c0, weight]
    laws:
      - {field: od, of: d, above: 1, most: 3}
      - {field: c0, of: c, above: 0.9, most: 12}

  - kind: shaft
    name: shaft
    rating: none
    figures: [d, length, weight]

  - kind: rail
    name: rail
    rating: none
    figures: [d, length, weight]

  - kind: support_block
    name: shaft support
    rating: none
    figures: [d, length, weight]

  - kind: accessory
    name: accessory
    rating: none
    figures: [d, od, length, weight]
    laws:
      - {field: od, of: d, above: 1, most: 20}

  - kind: other
    name: part
    rating: none
    figures: [d, od, length, c, c0, weight]
    laws:
      - {field: od, of: d, above: 1, most: 20}
