# yaml-language-server: $schema=../errata.schema.json
format: 1
provenance: >-
  Model-labelled, and not confirmed by the vendor. The figures come from a text conversion, so a slip may be
  the conversion's rather than the vendor's.
errata:
  - action: correct
    reason: >-
      L1722 and L1723, the same bushing, print 2490. So do 1.6 × L1718's 1560 = 2496, and Rexroth R0741's 2,000 at
      100 km, which is 2520 at 50 km.
    cells:
      - {finding: automotion/L1730.030/c50_min, printed: "2940", value: "2490"}
      - {finding: automotion/L1731.030/c50_min, printed: "2940", value: "2490"}

  - action: correct
    reason: The hours formula labels its stroke km, but its factor of 10^6 turns a life in km into mm.
    proof: >-
      With the example's stroke of 250 mm, 13,417 × 10^6 / (2 × 250 × 60 × 60) is the printed 7,454 h. With
      0.00025 km it is a million times that.
    cells:
      - {finding: automotion/life/Ls, printed: km, value: mm}

  - action: correct
    reason: The example puts the stroke in m into formulas that need it in mm. Its printed results are right.
    proof: >-
      With 250 in place of 0.25, the two lines give the printed 7,454 h and 27,000 km; as printed they give
      7,454,000 h and 27 km.
    cells:
      - {finding: automotion/sizing/Ln_working, printed: "13417 * 10^6 / (2 * 0.25 * 60 * 60)", value: "13417 * 10^6 / (2 * 250 * 60 * 60)"}
      - {finding: automotion/sizing/travel_working, printed: "15000 * 2 * 0.250 * 10^-6 * 60 * 60", value: "15000 * 2 * 250 * 10^-6 * 60 * 60"}

  - action: correct
    reason: F2z and F3z of the side-mounted guide repeat the sign of F1z and F4z.
    proof: >-
      As printed, the four loads sum to W + 2·W·d2/d0 and carry no moment. With a minus they sum to W and carry
      the moment W·d2.
    cells:
      - {finding: automotion/side-mounted/F2z, printed: "W/4 + W/2 * d2/d0", value: "W/4 - W/2 * d2/d0"}

  - action: dispute
    reason: >-
      The evidence is split. L1722, the same bushing with a round flange, prints 12 and 15 µm, as do the
      single-length L1718 and L1719. The double-length L1730 and L1731 side with L1723 in the sizes that they
      have. So L1722 is as doubtful, and is marked too. Sizes 40 to 60 agree.
    cells:
      - {finding: automotion/L1723.006-1/squareness, printed: "15", value: "12"}
      - {finding: automotion/L1723.008/squareness, printed: "15", value: "12"}
      - {finding: automotion/L1723.010-1/squareness, printed: "15", value: "12"}
      - {finding: automotion/L1723.012/squareness, printed: "15", value: "12"}
      - {finding: automotion/L1723.016/squareness, printed: "15", value: "12"}
      - {finding: automotion/L1723.020/squareness, printed: "17", value: "15"}
      - {finding: automotion/L1723.025/squareness, printed: "17", value: "15"}
      - {finding: automotion/L1723.030/squareness, printed: "17", value: "15"}

  - action: dispute
    reason: >-
      The four end-flanged series print 25 µm, and L1723 agrees with these two in every other size. A centre
      flange may still have a limit of its own.
    cells:
      - {finding: automotion/L1730.060/squareness, printed: "30", value: "25"}
      - {finding: automotion/L1731.060/squareness, printed: "30", value: "25"}

  - action: dispute
    reason: >-
      The moment W·d3 turns about the shafts, so its lever is their spacing, which the horizontal formulas call
      d1. The drawing, which may letter this case differently, is lost.
    cells:
      - {finding: automotion/side-mounted/F1y, printed: "W/2 * d3/d0", value: "W/2 * d3/d1"}

  - action: dispute
    reason: >-
      The bushing's outer diameter is 62 mm, as the internal circlip's number says, and Rexroth lists an external
      ring of 62 mm for that size.
    cells:
      - {finding: automotion/P0380.065-A2/part_number, printed: P0380.065-A2, value: P0380.062-A2}

  - action: accept
    reason: Rexroth too lists an external ring of 48 mm, beside an internal one of 47 mm, for this size.
    cells:
      - {finding: automotion/P0380.048-A2/part_number, printed: P0380.048-A2}

  - action: accept
    reason: >-
      The two vendors really differ in these sizes. Each repeats its own figure in its other series, and in size
      16 Automotion has five ball rows where Rexroth has four.
    cells:
      - {finding: automotion/L1719.012/c50_min, printed: "410"}
      - {finding: automotion/L1719.016/c50_min, printed: "770"}
      - {finding: automotion/L1723.012/c50_min, printed: "650"}
      - {finding: automotion/L1723.016/c50_min, printed: "1230"}
