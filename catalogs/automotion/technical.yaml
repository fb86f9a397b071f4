# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/technical.tsv
origin: Tables cut unaltered from a text conversion of the technical pages of Automotion Components' linear bushings catalog.
basis: 50km
decimal: point

references:
  - {id: orientation, topic: orientation_factor, name: "Factor on C, by the number of ball rows"}
  - {id: static-safety, topic: static_safety, name: Least static safety factor}
  - {id: contact, topic: contact_factor, name: "Factor on C and C0, by the bushings on a shaft"}
  - {id: load, topic: load_factor, name: Divisor of C for shock and vibration}
  - {id: hardness, topic: hardness_factor, name: Factor on C and C0 for the shaft's hardness}
  - {id: temperature, topic: temperature_factor, name: Factor on C and C0 for the temperature}
  - {id: friction, topic: friction_coefficient, name: Coefficient of friction}

tables:
  - contains: Orientation of balls
    series: [orientation]
    header_rows: 2
    columns:
      - {header: No of ball rows, field: size, fill_down: true}
      - {header: Maximum load rating, field: "factor:gain"}
      - {header: Minimum load rating, field: "factor:weakest"}

  - contains: Machine used
    series: [static-safety]
    transposed: true
    header_rows: 2
    pinned: true
    columns:
      - {header: Machine used Loading conditions, field: key}
      - {header: Ordinary industrial machine No vibration or impact, field: "factor:ordinary machine, calm", range: true, decimal: comma}
      - {header: Vibration and/or impact, field: "factor:ordinary machine, vibration or impact", range: true, decimal: comma}
      - {header: Machine tool No vibration or impact, field: "factor:machine tool, calm", range: true, decimal: comma}
      - {header: Vibration and/or impact, field: "factor:machine tool, vibration or impact", range: true, decimal: comma}

  - contains: Contact factor
    series: [contact]
    header_rows: 1
    columns:
      - {header: Number of linear bushing, field: key}
      - {header: Contact factor, field: factor}

  - contains: Load factor
    series: [load]
    header_rows: 2
    columns:
      - {header: Load conditions, field: key}
      - {header: Speed, field: "text:speed"}
      - {header: Load factor, field: factor, range: true}

facts:
  - {series: [hardness], key: 58 to 64 HRC, field: factor, value: "1.0", place: "Technical information: Hardness factor"}
  - {series: [temperature], key: up to 100 °C, field: factor, value: "1.0", place: "Technical information: Temperature factor"}
  - {series: [friction], key: without seals, field: factor, value: 0.001 to 0.003, range: true, place: "Technical information: Friction"}

examples:
  - id: sizing
    name: Life of a trial bushing, and the size for 15,000 hours
    place: "Technical information: Calculation example"
    steps:
      - {name: P, figure: 250 N}
      - {name: Ls, figure: "0,25 m"}
      - {name: n, figure: "60"}
      - {name: fh, figure: "1,0"}
      - {name: fw, figure: "1,6"}
      - {name: V, figure: "30,000 mm/min", formula: mean_speed, with: [stroke = Ls, rate = n]}
      - {name: C, figure: "2,580 N", part: L1740.020, field: c50}
      - {name: L, figure: "13,417 km", formula: life, with: [c = C, basis = 50, load = P, fh = fh, fw = fw]}
      - {name: Ln_working, equation: "13417 * 10^6 / (2 * 0.25 * 60 * 60)", unit: h, formula: hours, with: [life = L, stroke = Ls, rate = n]}
      - {name: Ln, figure: "7,454 h", formula: hours, with: [life = L, stroke = Ls, rate = n]}
      - {name: wanted, figure: "15,000 h"}
      - {name: travel_working, equation: "15000 * 2 * 0.250 * 10^-6 * 60 * 60", unit: km, formula: travel, with: [hours = wanted, stroke = Ls, rate = n]}
      - {name: travel, figure: "27,000 km", formula: travel, with: [hours = wanted, stroke = Ls, rate = n]}
      - {name: required, figure: "3,257 N", formula: required_rating, with: [load = P, life = travel, basis = 50, fh = fh, fw = fw]}
      - {name: chosen, choice: L1740.025, field: c50, needs: required}
      - {name: C_chosen, figure: "3,800 N", part: L1740.025, field: c50}

  - id: life
    name: Life in km and in hours
    place: "Technical information: Basic dynamic load rating and travel life"
    steps:
      - {name: C, unit: N}
      - {name: P, unit: N}
      - {name: fh}
      - {name: ft}
      - {name: fc}
      - {name: fw}
      - {name: C100, equation: C / 1.26, unit: N, formula: convert_rating, with: [c = C, basis = 50, to_basis = 100]}
      - name: L50
        equation: (fh * ft * fc * C / (fw * P))^3 * 50
        unit: km
        formula: life
        with: [c = C, basis = 50, load = P, fh = fh, ft = ft, fc = fc, fw = fw]
      - {name: L, unit: km}
      - {name: Ls, unit: km}
      - {name: n}
      - {name: Ln, equation: L * 10^6 / (2 * Ls * n * 60), unit: h, formula: hours, with: [life = L, stroke = Ls, rate = n]}

  # The drawings are lost. The horizontal formulas show that d0 is the spacing of the
  # bushings on a shaft and d1 that of the shafts, and how the bushings are numbered.
  - id: horizontal
    name: Loads on four bushings, horizontal or overhung
    place: "Technical information: Horizontal application"
    steps:
      - {name: W, unit: N}
      - {name: d0, unit: mm}
      - {name: d1, unit: mm}
      - {name: d2, unit: mm}
      - {name: d3, unit: mm}
      - name: F1z
        equation: W/4 + W/2 * d2/d0 - W/2 * d3/d1
        unit: N
        formula: equilibrium_z
        with: [bushing = 1, force_z = W, x = d2, y = d3, bushing_spacing = d0, shaft_spacing = d1]
      - name: F2z
        equation: W/4 - W/2 * d2/d0 - W/2 * d3/d1
        unit: N
        formula: equilibrium_z
        with: [bushing = 2, force_z = W, x = d2, y = d3, bushing_spacing = d0, shaft_spacing = d1]
      - name: F3z
        equation: W/4 - W/2 * d2/d0 + W/2 * d3/d1
        unit: N
        formula: equilibrium_z
        with: [bushing = 3, force_z = W, x = d2, y = d3, bushing_spacing = d0, shaft_spacing = d1]
      - name: F4z
        equation: W/4 + W/2 * d2/d0 + W/2 * d3/d1
        unit: N
        formula: equilibrium_z
        with: [bushing = 4, force_z = W, x = d2, y = d3, bushing_spacing = d0, shaft_spacing = d1]

  - id: side-mounted
    name: Loads on four bushings, side-mounted
    place: "Technical information: Side mounted application"
    steps:
      - {name: W, unit: N}
      - {name: d0, unit: mm}
      - {name: d1, unit: mm}
      - {name: d2, unit: mm}
      - {name: d3, unit: mm}
      - name: F1y
        equation: W/2 * d3/d0
        unit: N
        formula: equilibrium_z
        with: [bushing = 1, force_y = W, x = d2, z = d3, bushing_spacing = d0, shaft_spacing = d1]
      - name: F1z
        equation: W/4 + W/2 * d2/d0
        unit: N
        formula: equilibrium_y
        with: [bushing = 1, force_y = W, x = d2, z = d3, bushing_spacing = d0, shaft_spacing = d1]
      - name: F2z
        equation: W/4 + W/2 * d2/d0
        unit: N
        formula: equilibrium_y
        with: [bushing = 2, force_y = W, x = d2, z = d3, bushing_spacing = d0, shaft_spacing = d1]

  - id: vertical
    name: Loads on four bushings, vertical
    place: "Technical information: Vertical application"
    steps:
      - {name: W, unit: N}
      - {name: d0, unit: mm}
      - {name: d1, unit: mm}
      - {name: d2, unit: mm}
      - {name: d3, unit: mm}
      - name: F2x
        equation: W/2 * d2/d0
        unit: N
        formula: equilibrium_z
        with: [bushing = 2, force_x = W, z = d2, y = d3, bushing_spacing = d0, shaft_spacing = d1]
      - name: F2y
        equation: W/2 * d3/d0
        unit: N
        formula: equilibrium_y
        with: [bushing = 2, force_x = W, z = d2, y = d3, bushing_spacing = d0, shaft_spacing = d1]
