# yaml-language-server: $schema=../manifest.schema.json
format: 1
origin: Figures typed from a selection note for linear-rotary bearings. It names no publisher, and its charts are lost.
decimal: point

references:
  - {id: hardness, topic: hardness_factor, name: Factor KH for the shaft's hardness}
  - {id: travel, topic: life_factor, name: Factor KL for the wanted travel}

facts:
  - {series: [hardness], key: 55 HRC, field: factor, value: "0.76", place: "Bearing selection: the example's reading of chart 4"}
  - {series: [travel], key: "25,000,000 in", field: factor, value: "0.75", place: "Bearing selection: the example's reading of chart 3"}

examples:
  - id: sizing
    name: Two bearings of a pick-and-place machine
    place: "Bearing selection: example"
    steps:
      - {name: total, figure: 800 lbf}
      - {name: P, figure: 400 lbf, arithmetic: total / 2}
      - {name: KH, figure: "0.76"}
      - {name: KL, figure: "0.75"}
      - {name: factored, figure: 702 lbf, formula: factored_load, with: [load = P, kh = KH, kl = KL]}
      - {name: rated, figure: 878 lbf}
      - {name: margin, figure: 25%, formula: margin_of_safety, with: [c = rated, load = factored]}

  - id: travel
    name: Travel of a bearing that turns and slides
    place: "Bearing selection: note"
    steps:
      - {name: d, unit: in}
      - {name: revolutions}
      - {name: linear, unit: in}
      - name: travel
        equation: d * 3.1416 * revolutions + linear
        unit: in
        formula: rotary_travel
        with: [d = d, revolutions = revolutions, linear = linear]
