# How parts are built: what their dimensions and weights must keep to.

# For parts of any kind, the fields that each dimension stays below.
orders:
  - {field: d, below: [od]}
  - {field: inner_diameter, below: [d]}
  - {field: od, below: [flange_diameter, bolt_circle]}
  - {field: bolt_circle, below: [flange_diameter]}
  - {field: bolt_hole, below: [counterbore_diameter]}
  - {field: counterbore_depth, below: [flange_thickness]}
  - {field: flange_thickness, below: [length]}
  - {field: groove_diameter, below: [od]}
  - {field: groove_span, below: [length]}
  - {field: opening_width, below: [d]}

# The families whose parts are rings of d × D × length. Weights are shares of that ring in solid steel.
rings:
  - kind: bushing
    lightest: 0.1 # plastic ones come to about a quarter
    heaviest: 1.05
    flanged: 3.5 # the largest flange on the smallest bushing

  - kind: bearing
    lightest: 0.1
    heaviest: 1.02
    # Shoulders, recesses and raceways, as the makers letter them.
    within: ["dimension:d1", "dimension:d2", "dimension:D1", "dimension:D2", "dimension:E", "dimension:F"]
    bore_code: true

  - kind: plain_bushing
    lightest: 0.08
    heaviest: 1.2 # bronze
    flanged: 6 # a thin wall is light beside its flange
