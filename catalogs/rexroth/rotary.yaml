# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/rotary.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point
kind: bushing

series:
  - {id: R0664, name: Linear and rotary bushing with a series 60 ball bearing, form: [closed, rotary]}

references:
  - {id: R0663, name: Linear and rotary bushing with a series 618 ball bearing, topic: series_without_numbers}
  - {id: R0665, name: "Linear and rotary bushing with a needle bearing (R0665 without seals, R0667 with two)", topic: series_without_numbers}

# The order tables of R0663, R0665 and R0667 are lost. D is the outside of the rotary bearing, and the ratings are
# those of the linear bushing.
tables:
  - contains: R0664 205
    series: [R0664]
    columns:
      - {header: Ød, field: d}
      - {header: KBRORDDD, field: part_number}
      - {header: (kg), field: weight, unit: kg}

  - after: R0664 205
    series: [R0663]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: D1, field: "dimension:D1"}
      - {header: A, field: "dimension:A"}
      - {header: B, field: length}
      - {header: C, field: c_min, unit: N}
      - {header: Co, field: c0_min, unit: N}

  - after: R0664 205
    series: [R0664]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: D1, field: "dimension:D1"}
      - {header: A, field: "dimension:A"}
      - {header: B, field: length}
      - {header: C, field: c_min, unit: N}
      - {header: C0, field: c0_min, unit: N}

  - heading: R0665
    series: [R0665]
    columns:
      - {header: Ød, field: d}
      - {header: D, field: od}
      - {header: D1, field: "dimension:D1"}
      - {header: b, field: "dimension:b"}
      - {header: A, field: "dimension:A"}
      - {header: B, field: length}
      - {header: D2, field: "dimension:D2"}
      - {header: D3, field: "dimension:D3"}
      - {header: D4, field: "dimension:D4"}
      - {header: C3, field: "dimension:C3"}
      - {header: C4, field: "dimension:C4"}
      - {header: retaining ring, field: "text:retaining ring"}
      - {header: C, field: c_min, unit: N}
      - {header: C0, field: c0_min, unit: N}

facts:
  - {series: [R0664], sizes: [5, 8, 12, 16, 20, 25, 30, 40], field: speed_max, value: 2.5 m/s, place: "R999000488, line 256"}
  - {series: [R0664], sizes: [5, 8, 12, 16, 20, 25, 30, 40], field: acceleration_max, value: 100 m/s², place: "R999000488, line 257"}
  - {series: [R0664], sizes: [50, 60], field: speed_max, value: 2.0 m/s, place: "R999000488, line 3901"}
  - {series: [R0664], sizes: [50, 60], field: acceleration_max, value: 50 m/s², place: "R999000488, line 3901"}
  - {series: [R0664], field: temperature_min, value: "-10 °C", place: "R999000488, line 7661"}
  - {series: [R0664], field: temperature_max, value: 80 °C, place: "R999000488, line 7661"}

relations:
  - rule: same-as
    series: [R0664]
    of: R0663
    fields: ["dimension:D1", length, c_min, c0_min]
    reason: The same bushing in a larger ball bearing.
  - rule: set-rating
    series: [R0664, R0663]
    of: R0668:normal
    fields: [c_min, c0_min]
    reason: Sizes 12 to 40 hold a segmental bushing.
  - rule: set-rating
    series: [R0664, R0663]
    of: R0600
    fields: [c_min, c0_min, length]
    sizes: [5, 8, 50, 60, 80]
    reason: The other sizes hold a standard bushing.
  - rule: set-rating
    series: [R0665]
    of: R0600
    fields: [c_min, c0_min, length]
    reason: The needle bearing runs on a closed standard bushing.
  - rule: set-rating
    series: [R0665]
    of: R0600
    fields: ["dimension:D1 = od"]
    sizes: [5, 8, 12, 16, 20, 25, 30, 50, 60, 80]
    reason: The needle bearing runs on a closed standard bushing, a special one in size 40.
