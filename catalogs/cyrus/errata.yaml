# yaml-language-server: $schema=../errata.schema.json
format: 1
provenance: >-
  Model-labelled, and not confirmed by the vendor. The figures come from a text conversion, so a slip may be
  the conversion's rather than the vendor's.
errata:
  - action: correct
    reason: >-
      The four-row column prints Q0 = Q1 beside a ratio of 1.141. Automotion prints 1.41 for the same ratio.
    proof: >-
      A load midway between two of four rows rests on both at 45°, so Q0 = 2·cos 45°·P0 = 1.414·P0. The same model
      gives the table's other four columns.
    cells:
      - {finding: "cyrus/orientation/4/factor:between_rows", printed: "Q0=P0", value: "Q0=1.414P0"}
      - {finding: "cyrus/orientation/4/factor:gain", printed: "Q0/Q1=1.141", value: "Q0/Q1=1.414"}

  - action: dispute
    reason: >-
      Every other plated type has an N, as the neighbours KB-L-N and LMT-N do. No second table prints these codes.
    cells:
      - {finding: "cyrus/types/SW-L/text:nickel-plated", printed: SW-L-M, value: SW-L-N}
      - {finding: "cyrus/types/KBT/text:nickel-plated", printed: KBT-B, value: KBT-N}
