# What figures can be, in their canonical units: from least × size^power to most × size^power.

# For choosing between the two readings of "2,580". A range that is narrower than a factor of 1,000 admits only one.
likely:
  - {field: d, least: 1, most: 900}
  - {field: od, least: 2, most: 1800}
  - {field: length, least: 0.05, most: 800, power: 1} # from a thin ring to a shaft, so it may admit both
  - {field: dimension, least: 0.02, most: 15, power: 1}
  - {field: c, least: 0.5, most: 400, power: 2}
  - {field: c0, least: 0.7, most: 600, power: 2}
  - {field: weight, least: 0.0003, most: 0.25, power: 3}
  - {field: weight_per_m, least: 0.3, most: 250, power: 2}

# For telling a wrong unit, with room for anything from a plain bearing to a housed unit.
possible:
  - {field: c, least: 0.2, most: 1000, power: 2}
  - {field: c0, least: 0.2, most: 2000, power: 2}
  - {field: weight, least: 0.00002, most: 1.5, power: 3}
  - {field: weight_per_m, least: 0.2, most: 500, power: 2}
