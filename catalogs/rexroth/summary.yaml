# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/summary.tsv
origin: Tables cut unaltered from a text conversion of Bosch Rexroth's catalog R999000488, conversion damage included.
basis: 100km
decimal: point

references:
  - {id: summary-compact, name: Summary of the eLINE and compact linear bushings, topic: summary}
  - {id: summary-super, name: Summary of the super linear bushings A and B, topic: summary}
  - {id: summary-super-h, name: Summary of the super linear bushings H, topic: summary}
  - {id: summary-super-sh, name: Summary of the super linear bushings SH, topic: summary}
  - {id: summary-standard, name: Summary of the standard linear bushings, topic: summary}
  - {id: summary-segmental, name: Summary of the segmental linear bushings, topic: summary}
  - {id: summary-radial, name: Summary of the radial linear bushings, topic: summary}

# The headers that name the families are garbled, so the columns are taken in the order of the chapters.
tables:
  - contains: Technical data
    skip: The names of the models are shredded over four rows and shifted against their columns.

  - series: [summary-compact, summary-super, summary-super-h, summary-super-sh, summary-standard, summary-segmental, summary-radial]
    pinned: true
    columns:
      - {header: Shaft | Ød, field: d}
      - {header: eLINE and linear bus | D, field: od, series: [summary-compact]}
      - {header: C, field: length, series: [summary-compact]}
      - {header: Super line bushings | D, field: od, series: [summary-super]}
      - {header: C, field: length, series: [summary-super]}
      - {header: Super line bushings and | D, field: od, series: [summary-super-h, summary-super-sh]}
      - {header: ear | C, field: length, series: [summary-super-h, summary-super-sh]}
      - {header: D, field: od, series: [summary-standard]}
      - {header: C, field: length, series: [summary-standard]}
      - {header: D, field: od, series: [summary-segmental]}
      - {header: C, field: length, series: [summary-segmental]}
      - {header: D, field: od, series: [summary-radial]}
      - {header: C, field: length, series: [summary-radial]}
      - {header: Segmenta bushings, skip: "A piece of the header that slipped sideways, with no cells under it."}
      - {header: al linear, skip: "A piece of the header that slipped sideways, with no cells under it."}
      - {header: Radial line bushings, skip: "A piece of the header that slipped sideways, with no cells under it."}
      - {header: ar, skip: Specks of a drawing beside the table.}

  - series: [summary-compact, summary-super, summary-super-h, summary-super-sh, summary-standard, summary-segmental, summary-radial]
    pinned: true
    columns:
      - {header: Dimensions | (mm) | Shaft | Ød, field: d}
      - {header: "Load ra | eLINE, | compac | bushing | c", field: c_min, unit: N, series: [summary-compact]}
      - {header: "tings (N) | t linear: | js | C0", field: c0_min, unit: N, series: [summary-compact]}
      - {header: "Super lin | A , B | C", field: c_min, unit: N, series: [summary-super]}
      - {header: uper linear bushings | C0, field: c0_min, unit: N, series: [summary-super]}
      - {header: Ō | C, field: c, unit: N, series: [summary-super-h]}
      - {header: C0, field: c0, unit: N, series: [summary-super-h]}
      - {header: 81 | C, field: c, unit: N, series: [summary-super-sh]}
      - {header: Co, field: c0, unit: N, series: [summary-super-sh]}
      - {header: Standard linear Segmental linear | bushings | C, field: c_min, unit: N, series: [summary-standard]}
      - {header: ; | C0, field: c0_min, unit: N, series: [summary-standard]}
      - {header: bushings | C, field: c_min, unit: N, series: [summary-segmental]}
      - {header: al linear | ; | Co, field: c0_min, unit: N, series: [summary-segmental]}
      - {header: Radial linear | bushings | c, field: c, unit: N, series: [summary-radial]}
      - {header: Co, field: c0, unit: N, series: [summary-radial]}

relations:
  - rule: summary
    series: [summary-compact]
    of: R0658-compact:normal
    reason: The summary repeats the detail table.
  - rule: summary
    series: [summary-super]
    of: R0670
    reason: The summary repeats the detail table.
  - rule: summary
    series: [summary-super-h]
    of: R0732
    reason: The summary repeats the detail table.
  - rule: summary
    series: [summary-super-sh]
    of: R0730
    reason: The summary repeats the detail table.
  - rule: summary
    series: [summary-standard]
    of: R0600
    reason: The summary repeats the detail table.
  - rule: summary
    series: [summary-segmental]
    of: R0668:normal
    reason: The summary repeats the detail table.
  - rule: summary
    series: [summary-radial]
    of: R0678
    reason: The summary repeats the detail table.
