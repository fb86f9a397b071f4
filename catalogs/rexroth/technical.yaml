# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/technical.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point

references:
  - {id: inclination, topic: shaft_inclination, name: Greatest shaft inclination in a standard bushing}
  - {id: solid-sections, topic: shaft_section, name: E·I and weight of solid steel shafts}
  - {id: hollow-sections, topic: shaft_section, name: E·I and weight of hollow steel shafts}
  - {id: static-safety, topic: static_safety, name: Recommended static safety factor}
  - {id: hardness, topic: hardness_factor, name: Factor on C for the shaft's hardness}
  - {id: temperature, topic: temperature_factor, name: Factor on C for the temperature}
  - {id: short-stroke, topic: short_stroke_factor, name: Factor on C for the length of the stroke}
  - {id: heavy-load, topic: heavy_load_factor, name: Factor on C of a super bushing for the load}
  - {id: travel, topic: life_factor, name: Factor fL for the wanted travel}
  - {id: friction, topic: friction_coefficient, name: Coefficient of friction without seals}
  - {id: compact-set-direction, topic: direction_factor, name: "Factors on C and C0 of a compact linear set off its main load direction, by size"}
  - {id: super-set-direction, topic: direction_factor, name: "Factors on C and C0 of a closed or adjustable super linear set off its main load direction, by size"}

tables:
  - contains: (min.)
    series: [inclination]
    columns:
      - {header: (mm), field: d}
      - {header: tan α, field: "number:tan_e4"} # The header has lost its "10⁻⁴".
      - {header: (10 −3° ), field: "number:millidegrees"}
      - {header: (°), field: angle}
      - {header: (min.), field: "number:minutes"}
      - {header: (sec), field: "number:seconds"}

  - contains: ExI
    series: [solid-sections]
    header_rows: 3
    columns:
      - {header: Ød, field: d}
      - {header: ExI, field: bending_stiffness}
      - {header: Weight, field: weight_per_m, unit: kg/m}

  - contains: Inner
    series: [hollow-sections]
    header_rows: 3
    columns:
      - {header: Outer, field: d}
      - {header: Inner, field: inner_diameter}
      - {header: (N x mm 2 ), field: bending_stiffness}
      - {header: Weight, field: weight_per_m, unit: kg/m}

facts:
  # The conversion drops the dots between the two ends of each range.
  - {series: [static-safety], key: Normal operating conditions, field: factor, value: 1 ... 2, range: true, place: Static load safety factor recommendations}
  - {series: [static-safety], key: Minor shocks and vibrations, field: factor, value: 2 ... 4, range: true, place: Static load safety factor recommendations}
  - {series: [static-safety], key: Moderate shocks and vibrations, field: factor, value: 3 ... 5, range: true, place: Static load safety factor recommendations}
  - {series: [static-safety], key: Severe shocks and vibrations, field: factor, value: 4 ... 6, range: true, place: Static load safety factor recommendations}
  - {series: [static-safety], key: Unknown load parameters, field: factor, value: 6 ... 15, range: true, place: Static load safety factor recommendations}

  # The diagrams are lost. These are the points of them that the text states.
  - {series: [hardness], key: 60 HRC, field: factor, value: "1", place: Sample calculation}
  - {series: [temperature], key: 0 to 80 °C, field: factor, value: "1", place: Sample calculation}
  - {series: [travel], key: 57.6 x 10^5 m, field: factor, value: "0.25", place: Sample calculation}
  - {series: [short-stroke], key: over three bushing lengths, field: factor, value: "1", place: "Life expectancy calculation: Short stroke factor"}
  - {series: [heavy-load], key: up to 0.5 × C, field: factor, value: "1", place: "Super linear bushings: Reduced load rating with heavy load"}

  # The table spreads each range over two rows, and each name over up to four.
  - {series: [friction], key: Compact and eLINE, field: factor, value: 0.001 to 0.004, range: true, place: "Product overview: Technical data"}
  - {series: [friction], key: Super A and B, field: factor, value: 0.001 to 0.004, range: true, place: "Product overview: Technical data"}
  - {series: [friction], key: Super H and SH, field: factor, value: 0.001 to 0.004, range: true, place: "Product overview: Technical data"}
  - {series: [friction], key: Standard, field: factor, value: 0.001 to 0.0025, range: true, place: "Product overview: Technical data"}
  - {series: [friction], key: Segmental, field: factor, value: 0.001 to 0.004, range: true, place: "Product overview: Technical data"}
  - {series: [friction], key: Radial, field: factor, value: 0.001 to 0.002, range: true, place: "Product overview: Technical data"}
  - {series: [friction], key: Torque-resistant, field: factor, value: 0.001 to 0.004, range: true, place: "Product overview: Technical data"}
  - {series: [friction], key: Combined linear and rotary motion, field: factor, value: 0.001 to 0.0025, range: true, place: "Product overview: Technical data"}

  # On a part, these give the rating that is safe in any mounting.
  - series: &compact [compact-set-direction, R1027, R1027-compact, R1028, R1029, R1029-compact]
    sizes: [12, 16]
    field: factor_min:c
    value: "0.90"
    place: "Compact linear sets: note on load ratings"
  - {series: *compact, sizes: [12, 16], field: "factor_min:c0", value: "0.86", place: "Compact linear sets: note on load ratings"}
  - {series: *compact, sizes: [20, 25, 30, 40, 50], field: "factor_min:c", value: "0.79", place: "Compact linear sets: note on load ratings"}
  - {series: *compact, sizes: [20, 25, 30, 40, 50], field: "factor_min:c0", value: "0.68", place: "Compact linear sets: note on load ratings"}
  - series: &super [super-set-direction, R1035, R1036, R1085, R1032, R1066-super]
    sizes: [10, 12, 16]
    field: factor_min:c
    value: "0.82"
    place: "Linear sets with super bushings: note on load ratings"
  - {series: *super, sizes: [10, 12, 16], field: "factor_min:c0", value: "0.86", place: "Linear sets with super bushings: note on load ratings"}
  - {series: *super, sizes: [20, 25, 30, 40, 50], field: "factor_min:c", value: "0.82", place: "Linear sets with super bushings: note on load ratings"}
  - {series: *super, sizes: [20, 25, 30, 40, 50], field: "factor_min:c0", value: "0.78", place: "Linear sets with super bushings: note on load ratings"}

  # The conversion has flattened this table, which gives the four main load directions. The factor that stands twice in a
  # row is that for the sides of a closed bushing, first of H and then of SH. Which single factor is for which open
  # bushing is not certain, so both take the lowest that may be theirs.
  - {series: [R0732], sizes: [20, 25], field: "factor_min:c", value: "0.80", place: "R999000488, line 3041"}
  - {series: [R0732], sizes: [20, 25], field: "factor_min:c0", value: "0.70", place: "R999000488, line 3041"}
  - {series: [R0732], sizes: [30, 40, 50, 60], field: "factor_min:c", value: "0.70", place: "R999000488, line 3041"}
  - {series: [R0732], sizes: [30, 40, 50, 60], field: "factor_min:c0", value: "0.62", place: "R999000488, line 3041"}
  - {series: [R1701, R1702], sizes: [20, 25], variant: H, field: "factor_min:c", value: "0.80", place: "R999000488, line 3041"}
  - {series: [R1701, R1702], sizes: [20, 25], variant: H, field: "factor_min:c0", value: "0.70", place: "R999000488, line 3041"}
  - {series: [R1701, R1702], sizes: [30, 40, 50, 60], variant: H, field: "factor_min:c", value: "0.70", place: "R999000488, line 3041"}
  - {series: [R1701, R1702], sizes: [30, 40, 50, 60], variant: H, field: "factor_min:c0", value: "0.62", place: "R999000488, line 3041"}
  - {series: [R0730], sizes: [20, 25], field: "factor_min:c", value: "0.79", place: "R999000488, line 3041"}
  - {series: [R0730], sizes: [20, 25], field: "factor_min:c0", value: "0.68", place: "R999000488, line 3041"}
  - {series: [R0730], sizes: [30, 40, 50, 60], field: "factor_min:c", value: "0.86", place: "R999000488, line 3041"}
  - {series: [R0730], sizes: [30, 40, 50, 60], field: "factor_min:c0", value: "0.83", place: "R999000488, line 3041"}
  - {series: [R1701, R1702], sizes: [20, 25], variant: SH, field: "factor_min:c", value: "0.79", place: "R999000488, line 3041"}
  - {series: [R1701, R1702], sizes: [20, 25], variant: SH, field: "factor_min:c0", value: "0.68", place: "R999000488, line 3041"}
  - {series: [R1701, R1702], sizes: [30, 40, 50, 60], variant: SH, field: "factor_min:c", value: "0.86", place: "R999000488, line 3041"}
  - {series: [R1701, R1702], sizes: [30, 40, 50, 60], variant: SH, field: "factor_min:c0", value: "0.83", place: "R999000488, line 3041"}
  - {series: [R0731, R0733, R1703, R1704, R1706], sizes: [20, 25], field: "factor_min:c", value: "0.52", place: "R999000488, line 3041"}
  - {series: [R0731, R0733, R1703, R1704, R1706], sizes: [20, 25], field: "factor_min:c0", value: "0.50", place: "R999000488, line 3041"}
  - {series: [R0731, R0733, R1703, R1704, R1706], sizes: [30, 40, 50, 60], field: "factor_min:c", value: "0.59", place: "R999000488, line 3041"}
  - {series: [R0731, R0733, R1703, R1704, R1706], sizes: [30, 40, 50, 60], field: "factor_min:c0", value: "0.55", place: "R999000488, line 3041"}

  # The catalog reduces the ratings of its other bushings for a short stroke, and not of these.
  - series: [
      R0600, R0600-stainless, R0602, R0602-stainless, R0630, R0632, R0650, R0740, R0741, R0742, R0664, R1065-standard, R1066-standard,
      R1067-standard, R1068-standard, R1071-standard, R1072-standard, R1081-standard, R0678, R1076, R1078, R1613]
    field: factor:short_stroke
    value: "1"
    place: R999000488, line 430

  # Super bushing A aligns itself.
  - {series: [R0670, R0671], field: "angle_max:inclination", value: "0.5°", place: "R999000488, line 276"}
  - {series: [R1035, R1036, R1037, R1038, R1066-super, R1067-super, R1068-super, R1071-super, R1072-super, R1081-super], variant: A, field: "angle_max:inclination", value: "0.5°", place: "R999000488, line 276"}

  # Seals at the ends, as the order tables name them. A fully sealed bushing has side seals as well.
  - {series: [R0600, R0600-stainless, R0630, R0658-unsealed], field: seals, value: "0", place: "Order tables"}
  - {series: [R0602, R0602-stainless, R0632, R0658, R0658-compact], field: seals, value: "2", place: "Order tables"}
  - {series: [R0670, R0671, R0672, R0673, R0678, R0730, R0731, R0732, R0733], variant: no seal, field: seals, value: "0", place: "Order tables"}
  - {series: [R0670, R0671, R0672, R0673, R0730, R0731, R0732, R0733], variant: two seals, field: seals, value: "2", place: "Order tables"}
  - {series: [R0671, R0673, R0678, R0731, R0733], variant: fully sealed, field: seals, value: "2", place: "Order tables"}

# The table prints each angle in four forms. One that agrees with neither of two others, within their rounding, is blamed.
checks:
  - id: inclination
    series: [inclination]
    assert: >-
      abs(angle * 1000 - field("number:millidegrees")) < 0.1 || abs(angle * 174.53 - field("number:tan_e4")) < 0.06
    field: angle
    message: the other forms of the angle give another
  - id: inclination
    series: [inclination]
    assert: >-
      abs(field("number:millidegrees") - angle * 1000) < 0.1 ||
      abs(field("number:millidegrees") * 0.17453 - field("number:tan_e4")) < 0.06
    field: number:millidegrees
    message: the other forms of the angle give another
  - id: inclination
    series: [inclination]
    assert: >-
      abs(field("number:tan_e4") - angle * 174.53) < 0.06 ||
      abs(field("number:tan_e4") - field("number:millidegrees") * 0.17453) < 0.06
    field: number:tan_e4
    message: the other forms of the angle give another
  - id: inclination
    series: [inclination]
    when: abs(angle * 1000 - field("number:millidegrees")) < 0.1
    assert: field("number:minutes") == floor(round(angle * 3600) / 60)
    field: number:minutes
    message: the other forms of the angle give another
  - id: inclination
    series: [inclination]
    when: abs(angle * 1000 - field("number:millidegrees")) < 0.1
    assert: abs(field("number:seconds") - int(round(angle * 3600)) % 60) <= 1
    field: number:seconds
    message: the other forms of the angle give another

examples:
  - id: sizing
    name: A slide on four eLINE bushings
    place: Sample calculation
    steps:
      - {name: F, figure: 800 N}
      - {name: s, figure: 0.2 m}
      - {name: ns, figure: "30"}
      - {name: wanted, figure: "8,000 h"}
      - {name: Fm, figure: 200 N, arithmetic: F / 4}
      - {name: travel, figure: 57.6 x 10^5 m, formula: travel, with: [hours = wanted, stroke = s, rate = ns]}
      # Read from a diagram; the formula gives 0.259.
      - {name: fL, figure: "0.25", formula: life_factor, with: [life = travel, basis = 100], tolerance_percent: 2}
      - {name: fH, figure: "1"}
      - {name: ft, figure: "1"}
      - {name: fs, figure: "1"}
      - {name: Creq, figure: 800 N, arithmetic: Fm / (fH * ft * fs * fL)}
      - {name: chosen, choice: R0658 252 44, field: c100, needs: Creq}
      - {name: C, figure: 950 N, part: R0658 252 44, field: c100}
      - {name: C0, figure: 500 N, part: R0658 252 44, field: c0}
      - {name: L, figure: 107 x 10^5 m, formula: life, with: [c = C, basis = 100, load = Fm, fh = fH, ft = ft, fs = fs]}
      - {name: Lhrs, figure: "14,861 h", formula: hours, with: [life = L, stroke = s, rate = ns]}
      - {name: S0, figure: "2.5", formula: static_safety, with: [c0 = C0, load = Fm]}

  - id: life
    name: Life in metres and in hours
    place: "Sample calculation: Life expectancy calculation"
    steps:
      - {name: C, unit: N}
      - {name: Fm, unit: N}
      - {name: fH}
      - {name: ft}
      - {name: fs}
      - name: L100
        equation: (C / Fm * fH * ft * fs)^3 * 10^5
        unit: m
        formula: life
        with: [c = C, basis = 100, load = Fm, fh = fH, ft = ft, fs = fs]
      - {name: L, unit: m}
      - {name: s, unit: m}
      - {name: ns}
      - {name: Lhrs, equation: L / (2 * s * ns * 60), unit: h, formula: hours, with: [life = L, stroke = s, rate = ns]}
