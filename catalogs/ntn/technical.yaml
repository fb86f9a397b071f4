# yaml-language-server: $schema=../manifest.schema.json
format: 1
origin: Figures typed from NTN's web page "Calculation principles (ball bushings)", whose one table is fused in the text conversion.
decimal: point

references:
  - {id: load, topic: load_factor, name: Divisor of C for shock and vibration}
  - {id: temperature, topic: temperature_factor, name: Factor on C and C0 for the temperature}
  - {id: static-rating, topic: static_rating_definition, name: "Permanent deformation under C0, in ball diameters"}

facts:
  - {series: [load], key: No or very low vibrations and shocks, field: "text:speed", value: "≤ 0.25 m/s", place: "The nominal service life L: table of load factors"}
  - {series: [load], key: No or very low vibrations and shocks, field: factor, value: 1.0 … 1.2, range: true, place: "The nominal service life L: table of load factors"}
  - {series: [load], key: Low vibrations and shocks, field: "text:speed", value: "0.25 … ≤ 1.0 m/s", place: "The nominal service life L: table of load factors"}
  - {series: [load], key: Low vibrations and shocks, field: factor, value: 1.2 … 1.5, range: true, place: "The nominal service life L: table of load factors"}
  - {series: [load], key: Medium vibrations and shocks, field: "text:speed", value: "1.0 … ≤ 2.0 m/s", place: "The nominal service life L: table of load factors"}
  - {series: [load], key: Medium vibrations and shocks, field: factor, value: 1.5 … 2.0, range: true, place: "The nominal service life L: table of load factors"}
  - {series: [load], key: Strong vibrations and shocks, field: "text:speed", value: ">2 m/s", place: "The nominal service life L: table of load factors"}
  - {series: [load], key: Strong vibrations and shocks, field: factor, value: 2.0 … 3.5, range: true, place: "The nominal service life L: table of load factors"}
  - {series: [load], key: Short-stroke applications, field: factor, value: 3.5 … 5.0, range: true, place: "The nominal service life L: table of load factors"}
  - {series: [temperature], key: up to 100 °C, field: factor, value: "1", place: "The static safety factor: fT is used only above 100 °C"}
  - {series: [static-rating], key: deformation, field: factor, value: "0.00001", place: "Load ratings, and the summary at the top and at the end"}

relations:
  - rule: cross-vendor
    series: [static-rating]
    of: cyrus/static-rating
    reason: Both define the same basic static load rating.

examples:
  - id: life
    name: Static safety, and life in metres, hours and cycles
    place: Formulas 9 to 11
    steps:
      - {name: C0, unit: kN}
      - {name: Fmax, unit: kN}
      - {name: C, unit: kN}
      - {name: Fm, unit: kN}
      - {name: fH}
      - {name: fT}
      - {name: fC}
      - {name: fw}
      - {name: fs, equation: fH * fT * fC * C0 / Fmax, formula: static_safety, with: [c0 = C0, load = Fmax, fh = fH, ft = fT, fc = fC]}
      - name: L10
        equation: (fH * fC * fT / fw * C / Fm)^3 * 5 * 10^4
        unit: m
        formula: life
        with: [c = C, basis = 50, load = Fm, fh = fH, ft = fT, fc = fC, fw = fw]
      - {name: L, unit: m}
      - {name: s, unit: m}
      - {name: n}
      - {name: Lh, equation: L / (2 * s * n * 60), unit: h, formula: hours, with: [life = L, stroke = s, rate = n]}
      - {name: cycles, equation: L / (2 * s), formula: cycles, with: [life = L, stroke = s]}
