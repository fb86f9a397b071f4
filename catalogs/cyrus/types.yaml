# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/types.tsv
origin: Tables cut unaltered from a text conversion of CYRUS's technical information on linear bearings, conversion damage included.

references:
  - {id: types, name: "Type codes, plain and nickel-plated", topic: type_codes}
  - {id: fits, name: "Recommended fits of shaft and housing, high class", topic: fits}
  - {id: fits-lm-precision, name: "Recommended fits of type LM, precision class", topic: fits}
  - {id: fits-sw-precision, name: "Recommended fits of type SW, precision class", topic: fits}

tables:
  - series: [types]
    columns:
      - {header: TYPE, field: "text:type", fill_down: true}
      - {header: Standard, field: key}
      - {header: NI Coating, field: "text:nickel-plated"}

  # The table goes on without a header, and all its group labels but the first are lost.
  - contains: LMFP-N
    series: [types]
    header_rows: 0
    pinned: true
    columns:
      - {header: "", field: "text:type"}
      - {header: "", skip: Empty but for the shifted last row.}
      - {header: "", field: key}
      - {header: "", field: "text:nickel-plated"}
    skip_rows:
      - {text: LMTN-LN, reason: The row has slipped a column to the left.}

  # The two rows of the precision class name no model, so each has an entry of its own.
  - series: [fits]
    header_rows: 2
    columns:
      - {header: Model, field: key}
      - {header: Division, field: "text:class"}
      - {header: Normal fit, field: "text:shaft, normal"}
      - {header: Transitional fit, field: "text:shaft, transitional"}
      - {header: Loose fit, field: "text:housing, loose"}
      - {header: Tight fit, field: "text:housing, tight"}
    skip_rows:
      - {text: Pracision, reason: Read by another entry.}

  - series: [fits-lm-precision]
    header_rows: 2
    columns: &fits-lm-precision-data
      - {header: Division, field: key}
      - {header: Normal fit, field: "text:shaft, normal"}
      - {header: Transitional fit, field: "text:shaft, transitional"}
      - {header: Loose fit, field: "text:housing, loose"}
      - {header: Tight fit, field: "text:housing, tight"}
    skip_rows:
      - {text: H7, reason: Read by another entry.}

  - series: [fits-sw-precision]
    header_rows: 2
    columns: *fits-lm-precision-data
    skip_rows:
      - {text: High class, reason: Read by another entry.}
      - {text: H6, reason: Read by another entry.}

checks:
  - id: plated-code
    series: [types]
    assert: >-
      field("text:nickel-plated") in [part + "-N", part + "N", replace(part, "-", "-N")]
    field: text:nickel-plated
    severity: warning
    message: every other plated type is the standard one with an N
