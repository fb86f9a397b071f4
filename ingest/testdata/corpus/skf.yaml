# Plain bearings have no rating basis; one is given so that only the figures are judged.
format: 1
source: sources/skf_composite_bushings.pdf
pages: 28-43
basis: 100km
decimal: comma
exclusive: true

tables:
  - columns:
      - &d {header: d | mm, field: d, fill_down: true}
      - &od {header: D | mm, field: od}
      - &length {header: B | mm, field: length}
      - &c {header: dynamic C, field: c, unit: kN}
      - &c0 {header: static C0, field: c0, unit: kN}
      - &grams {header: Mass | g, field: weight, unit: g}
      - &ptfe {header: PTFE composite, field: part_number, variant: PTFE}
      - &pom {header: POM composite, field: part_number, variant: POM}

  # The largest sizes
  - columns: [*d, *od, *length, *c, *c0, {header: Mass | kg, field: weight, unit: kg}, *ptfe, *pom]

  # Flanged bushings
  - columns: [*d, *od, *length, *c, *c0, *grams, *ptfe, {header: D1, field: flange_diameter}]

  # Thrust washers
  - columns:
      - {header: d, field: d, fill_down: true}
      - {header: D, field: od}
      - {header: H, field: length}
      - *c
      - *c0
      - *grams
      - *ptfe
      - *pom
