# Changes that looked like accidents, and why they were meant. Written by "catalogc confirm".
format: 1
confirmed:
  - reason: "No slip explains the lower ratings, so they ship as printed and disputed."
    changes:
      - id: weakened-27d8b728ee
        what: "rexroth/R1067-616-40/c100, printed as \"1,280\", was corrected to \"1,500\", and is now only disputed"
      - id: weakened-b8a78f849b
        what: "rexroth/R1067-616-40/c0, printed as \"630\", was corrected to \"830\", and is now only disputed"
