format: 1
errata:
  - action: correct
    reason: The decimal point is lost.
    proof: The outer diameter is 1.5 × d + 4 from size 6 to size 20.
    cells:
      - {finding: acme/KX16/od, printed: "280", value: "28"}
