# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/accessories.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
decimal: point
kind: accessory

series:
  - {id: R3410-DIN471, number: R3410, name: "Retaining ring to DIN 471, by the size of the bushing"}
  - {id: R3410-DIN472, number: R3410, name: "Retaining ring to DIN 472, by the size of the bushing"}
  - {id: locating-screws, number: R3427/R3429, name: Locating screw for open super and standard linear bushings}
  - {id: R3417, name: Lube nipple}
  - {id: Dynalub, name: Grease}

references:
  - {id: super-securing, name: Hole for the locating screw of open super linear bushings, topic: mounting}
  - {id: standard-securing, name: Hole for the locating screw of open standard linear bushings, topic: mounting}
  - {id: lube-nipples, name: Lube nipples by thread, topic: accessories}

tables:
  # The chapters on standard and super bushings both list the rings.
  - contains: R3410 712
    series: [R3410-DIN471, R3410-DIN472]
    columns:
      - {header: Ød, field: size}
      - {header: DIN 471 retaining rings, field: part_number, series: [R3410-DIN471]}
      - {header: Dimensions (mm), field: "text:ring", series: [R3410-DIN471]}
      - {header: DIN 472 retaining r, field: part_number, series: [R3410-DIN472]}
      - {header: ings, field: "text:ring", series: [R3410-DIN472]}

  - contains: DIN 471 retaining r
    series: [R3410-DIN471, R3410-DIN472]
    repeats: true
    columns:
      - {header: Ød, field: size}
      - {header: DIN 471 retaining r, field: part_number, series: [R3410-DIN471]}
      - {header: ings, field: "text:ring", series: [R3410-DIN471]}
      - {header: DIN 472 retaining r, field: part_number, series: [R3410-DIN472]}
      - {header: rings, field: "text:ring", series: [R3410-DIN472]}

  # Each of the next two tables is read twice: for the housing's hole, and for the screw, which may serve several
  # sizes.
  - contains: R3429 008
    series: [super-securing]
    columns: &super-securing-data
      - {header: Ød, field: d}
      - {header: L, field: "dimension:L"}
      - {header: K2, field: "dimension:K2"}
      - {header: L1, field: "dimension:L1"}
      - {header: L2, field: "dimension:L2"}
      - {header: L3, field: "dimension:L3"}
      - {header: L4, field: "dimension:L4"}
      - {header: D1, field: "dimension:D1"}
      - {header: D2, field: "text:D2"}
      - {header: D3, field: "dimension:D3"}
      - {header: D4, field: "dimension:D4"}
      - {header: number, field: "text:locating screw"}

  - contains: R3429 008
    series: [locating-screws]
    repeats: true
    columns:
      - {header: d2, field: "text:d2"}
      - {header: dk, field: "dimension:dk"}
      - {header: d1, field: "dimension:d1"}
      - {header: I, field: "dimension:l"}
      - {header: I1, field: "dimension:l1"}
      - {header: k, field: "dimension:k"}
      - {header: s, field: "dimension:s"}
      - {header: (g), field: weight, unit: g}
      - {header: number, field: part_number}
      - {header: (Nm), field: tightening_torque, unit: Nm}

  - contains: R3427 006
    series: [standard-securing]
    columns: *super-securing-data

  - contains: R3427 006
    series: [locating-screws]
    repeats: true
    columns:
      - {header: d2, field: "text:d2"}
      - {header: dk, field: "dimension:dk"}
      - {header: d1, field: "dimension:d1"}
      - {header: I, field: "dimension:l"}
      - {header: I1, field: "dimension:l1"}
      - {header: k, field: "dimension:k"}
      - {header: s, field: "dimension:s"}
      - {header: number, field: part_number}
      - {header: (Nm), field: tightening_torque, unit: Nm}
      - {header: (g), field: weight, unit: g}
    skip_cells:
      - {text: З, reason: "A Cyrillic letter for the 3 that the table above prints for the same screw."}

  - contains: R3417 002
    series: [R3417]
    columns:
      - {header: DIN 71412 Form A, field: part_number, variant: hydraulic}
      - {header: DIN 3405 Form A, field: part_number, variant: funnel}

  - contains: R3417 002
    series: [lube-nipples]
    columns:
      - {header: d1 | (mm), field: key}
      - {header: Hydraulic-type, field: "text:hydraulic"}
      - {header: Funnel-type, field: "text:funnel"}

  # The top header row has slipped a column to the left.
  - contains: R3416 037
    series: [Dynalub]
    columns:
      - {header: Material number, field: part_number}
      - {header: Rexroth, field: "text:name"}
      - {header: DIN 51825, field: "text:DIN 51825"}
      - {header: DIN 51826, field: "text:DIN 51826"}
      - {header: under DIN 51818, field: "text:consistency"}
      - {header: Packaging unit, field: temperature, range: true}
      - {header: Area of application, field: "text:packaging"}
      - {header: "", field: "text:use"}

relations:
  - rule: same-as
    series: [standard-securing]
    of: super-securing
    reason: Open standard and super bushings are secured alike.
