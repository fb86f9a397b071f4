# yaml-language-server: $schema=../errata.schema.json
format: 1
provenance: >-
  Model-labelled, and not confirmed by the vendor. The figures come from a text conversion, so a slip may be
  the conversion's rather than the vendor's.
errata:
  - action: dispute
    reason: >-
      CYRUS defines the same rating by 0.0001 of the ball diameter. NTN prints 0.00001 three times, and no third
      document is legible on the point.
    cells:
      - {finding: ntn/static-rating/deformation/factor, printed: "0.00001", value: "0.0001"}
