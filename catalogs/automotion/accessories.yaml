# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/accessories.tsv
origin: Tables cut unaltered from a text conversion of Automotion Components' linear bushing catalog.
basis: 50km
decimal: point

series:
  - {id: L1740, name: Superball self-aligning bushing, kind: bushing, form: [closed]}
  - {id: P0380, name: "External circlip, by the size of the bushing", kind: accessory}
  - {id: P0381, name: "Internal circlip, by the size of the bushing", kind: accessory}

references:
  - {id: circlips, name: Circlips for standard bushings, topic: accessories}
  - {id: fits, name: Recommended fits of shaft and housing, topic: fits}

tables:
  # A tolerance that several sizes share stands in the first of their rows.
  - contains: L1740.010
    series: [L1740]
    columns:
      - {header: Part no., field: part_number}
      - {header: Shaft Ø d1, field: d}
      - {header: h6, field: "deviation:h6", fill_down: true}
      - {header: Housing bore Ø d2, field: od}
      - {header: H7, field: "deviation:H7", fill_down: true}

  # Sizes 5 and 6 take the same circlips, so the table is also kept as a reference.
  - contains: P0380.012
    series: [P0380, P0381]
    repeats: true
    columns:
      - {header: For shaft Ø, field: size}
      - {header: External (for Shaft), field: part_number, series: [P0380]}
      - {header: Internal (for Bore), field: part_number, series: [P0381]}

  - contains: P0380.012
    series: [P0380]
    repeats: true
    columns:
      - {header: For shaft Ø, field: size}
      - {header: Internal, field: "text:internal circlip"}

  - contains: P0380.012
    series: [circlips]
    columns:
      - {header: For shaft Ø, field: size}
      - {header: External, field: "text:external"}
      - {header: Internal, field: "text:internal"}

  - series: [fits]
    columns:
      - {header: Part no., field: key}
      - {header: Normal fit, field: "text:housing, normal"}
      - {header: Pressed fit, field: "text:housing, pressed"}

  - series: [fits]
    columns:
      - {header: Part no., field: key}
      - {header: Normal fit, field: "text:shaft, normal"}
      - {header: Tight fit, field: "text:shaft, tight"}

facts:
  - {series: [L1740], sizes: [20], field: c_min, value: "2,580 N", place: "Linear bushing catalog, line 662"}
  - {series: [L1740], sizes: [25], field: c_min, value: "3,800 N", place: "Linear bushing catalog, line 678"}

checks:
  - id: circlip-pair
    series: [P0380]
    assert: replace(part_number, "P0380", "P0381") == field("text:internal circlip")
    field: part_number
    severity: warning
    message: both circlips of a size are named for the bushing's outer diameter
