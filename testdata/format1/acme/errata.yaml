format: 1
provenance: Invented.
errata:
  - action: correct
    reason: The summary prints 780 N.
    proof: Two digits are swapped.
    cells:
      - {finding: acme/QA-012/c0, printed: "0,87", value: "0,78"}
  - action: dispute
    reason: It seems heavy.
    cells:
      - {finding: acme/QA-016/weight, printed: "0,065", value: "0,056"}
  - action: accept
    reason: The wall holds larger balls.
    cells:
      - {finding: acme/QA-012/od, printed: "22"}
      - {finding: acme/QA-016/od, printed: "26"}
