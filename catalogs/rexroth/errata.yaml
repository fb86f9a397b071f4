# yaml-language-server: $schema=../errata.schema.json
format: 1
provenance: >-
  Model-labelled, and not confirmed by the vendor. The figures come from a text conversion, so a slip may be
  the conversion's rather than the vendor's.
errata:
  - action: correct
    reason: >-
      R0671, the same bushing, prints 2,470, as do the sets R1037, R1071 and R1067 that are built on it. The
      tandem R1087 prints twice that, 4,940.
    cells:
      - {finding: rexroth/R0673-025-00/c0, printed: "2,770", value: "2,470"}

  - action: correct
    reason: >-
      6,300 is the figure of type H, R0732. The summary table and the sets R1701, R1703 and R1706 print 8,800.
    cells:
      - {finding: rexroth/R0730-030-00/c100, printed: "6,300", value: "8,800"}

  - action: correct
    reason: >-
      The upper and the lower limit are swapped. The set R1035 prints +36 over +9 for the same bushing and fit.
    proof: An upper limit cannot be below its lower one, and the K7 and M7 fits beside it span the same 27 µm.
    cells:
      - {finding: "rexroth/R0670-010-00/radial_clearance_upper:h6/H7", printed: "+9", value: "+36"}
      - {finding: "rexroth/R0670-010-00/radial_clearance_lower:h6/H7", printed: "+36", value: "+9"}
      - {finding: "rexroth/R0672-010-00/radial_clearance_upper:h6/H7", printed: "+9", value: "+36"}
      - {finding: "rexroth/R0672-010-00/radial_clearance_lower:h6/H7", printed: "+36", value: "+9"}

  - action: correct
    reason: >-
      The super bushings R0670 to R0673, which have the same clearances in every other fit and size, print -9.
    proof: >-
      H7, K7 and M7 are equally wide, so all three fits span the same 38 µm here: +50 to +12, +20 to -18, and +29
      to -9.
    cells:
      - {finding: "rexroth/R0732-040-00/radial_clearance_lower:h6/K7", printed: "-7", value: "-9"}
      - {finding: "rexroth/R0732-050-00/radial_clearance_lower:h6/K7", printed: "-7", value: "-9"}
      - {finding: "rexroth/R0730-040-00/radial_clearance_lower:h6/K7", printed: "-7", value: "-9"}
      - {finding: "rexroth/R0730-050-00/radial_clearance_lower:h6/K7", printed: "-7", value: "-9"}

  - action: correct
    reason: >-
      A closed set carries the figures of the open bushing R0671. R1035, the closed aluminium set with the same
      bushing, prints these, and R0670 bears them out.
    cells:
      - {finding: rexroth/R1066-616-40/c100, printed: "1,500", value: "1,250"}
      - {finding: rexroth/R1066-616-40/c0, printed: "830", value: "620"}
      - {finding: rexroth/R1066-625-40/c100, printed: "5,040", value: "4,820"}
      - {finding: rexroth/R1066-625-40/c0, printed: "2,470", value: "2,790"}

  - action: dispute
    reason: >-
      The bushing R0671, its twin R0673 and the aluminium set R1037 print these, and the set agrees with them in
      every other size. But no slip explains the lower figures, and the catalog says that this size was revised.
    cells:
      - {finding: rexroth/R1067-616-40/c100, printed: "1,280", value: "1,500"}
      - {finding: rexroth/R1067-616-40/c0, printed: "630", value: "830"}

  - action: correct
    reason: >-
      The row is that of the open tandem R1087. In every other size, C0 is exactly twice that of the single set
      R1035.
    proof: 2 × 620 = 1,240 and 2 × 2,790 = 5,580.
    cells:
      - {finding: rexroth/R1085-616-20/c0, printed: "1,660", value: "1,240"}
      - {finding: rexroth/R1085-625-20/c0, printed: "4,940", value: "5,580"}

  - action: correct
    reason: A decimal point is lost. The sets with the same housing section print these.
    cells:
      - {finding: "rexroth/R1085-650-20/dimension:H1", printed: "1,050", value: "105.0"}
      - {finding: "rexroth/R1035-650-20/dimension:SW", printed: "80", value: "8.0"}
      - {finding: "rexroth/R1706-230-70/dimension:SW", printed: "30.0", value: "3.0"}

  - action: correct
    reason: The number stands in the table of R1703, and again, rightly, in that of R1704.
    cells:
      - {finding: rexroth/R1704-450-70/part_number, printed: R1704 450 70, value: R1703 450 70}

  - action: correct
    reason: The set R1027 prints 3,850 for this bushing. The text conversion is damaged around this row.
    proof: >-
      The maximum is 1.26 × the minimum with six ball rows, 1.26 × 3,060 = 3,856, and the stainless figure beside
      it is 0.7 × 3,850 = 2,700.
    cells:
      - {finding: rexroth/R0658-255-44/c100_max, printed: "3,250", value: "3,850"}

  - action: correct
    reason: The text conversion doubled and shifted this row.
    proof: The row's double prints 6, and its ratings keep the ratio of six rows, 6,380 / 5,040 = 1.27.
    cells:
      - {finding: rexroth/R0658-256-44/ball_rows, printed: "0", value: "6"}

  - action: correct
    reason: The text conversion ran the lower limit of size 40 into the upper limit of size 50.
    proof: The -1 is missing from the row above, and size 40, in the same ISO 286 size ranges, prints +42.
    cells:
      - {finding: "rexroth/R0658-250-40/radial_clearance_upper:h6/H7", printed: "-1 +42", value: "+42"}

  - action: correct
    reason: The text conversion fused the figure 20 with the mark of footnote 4.
    proof: >-
      The table has a footnote 4, its footnote 1 gives a height grade of 20 µm, and sizes 60 and 80 print 20.
    cells:
      - {finding: "rexroth/R1012/30/tolerance:H3", printed: "204)", value: "20"}
      - {finding: "rexroth/R1012/40/tolerance:H3", printed: "204)", value: "20"}
      - {finding: "rexroth/R1012/50/tolerance:H3", printed: "204)", value: "20"}

  - action: correct
    reason: The text conversion ran the pin's length into the cell of its diameter. The length stays unrecorded.
    proof: The mounting holes in the same table are Ø 3 H11 and Ø 5 H11.
    cells:
      - {finding: "rexroth/R3425-014-00/dimension:d1", printed: "3 10.2", value: "3"}
      - {finding: "rexroth/R3425-015-00/dimension:d1", printed: "3 14.2", value: "3"}
      - {finding: "rexroth/R3425-016-00/dimension:d1", printed: "5 20.4 3.", value: "5"}

  - action: correct
    reason: The text conversion ran two part numbers into one cell. The second, R1098 250 86, stays unrecorded.
    cells:
      - {finding: rexroth/R1098-250-89-R1098-250-86/part_number, printed: R1098 250 89 R1098 250 86, value: R1098 250 89}

  - action: dispute
    reason: >-
      The row is that of the open tandem R1087. The other sizes are 2^0.7 × the single set's C and have the
      moments of R1083, but no table prints the right C.
    cells:
      - {finding: rexroth/R1085-616-20/c100, printed: "2,430", value: "2,030"}
      - {finding: rexroth/R1085-625-20/c100, printed: "8,180", value: "7,830"}
      - {finding: rexroth/R1085-616-20/ml, printed: "18", value: "35"}
      - {finding: rexroth/R1085-616-20/ml0, printed: "13", value: "22"}
      - {finding: rexroth/R1085-625-20/ml, printed: "141", value: "205"}
      - {finding: rexroth/R1085-625-20/ml0, printed: "86", value: "140"}

  - action: dispute
    reason: >-
      The open version weighs 0.075 kg and the next size 0.190, so a decimal has shifted. No second table prints
      the figure.
    cells:
      - {finding: rexroth/R0730-020-00/weight, printed: "0.009", value: "0.090"}

  - action: dispute
    reason: >-
      It is above size 40's 1.65 kg, and the same housing with the heavier standard bushing weighs 1.00. No second
      table prints the figure.
    cells:
      - {finding: rexroth/R1081-630-40/weight, printed: "1.85", value: "0.85"}

  - action: dispute
    reason: The closed tandem R1085 prints 20 and agrees in every other size. That is one witness.
    cells:
      - {finding: "rexroth/R1087-650-20/dimension:H3", printed: "10", value: "20"}

  - action: dispute
    reason: >-
      The other heavy-duty sets print 46 and agree in every other size, but this housing is another profile.
    cells:
      - {finding: rexroth/R1706-220-70/length, printed: "47", value: "46"}

  - action: dispute
    reason: >-
      The closed set R1065 prints ±0.50, as this row does for E1, and agrees in every other size. That is one
      witness.
    cells:
      - {finding: "rexroth/R1067-280-00/dimension:E2", printed: "90 ±0.25", value: "90 ±0.50"}

  - action: dispute
    reason: The two tables agree in every other size, and nothing tells which is right.
    cells:
      - {finding: "rexroth/R0730-230-40/dimension:housing-D1", printed: "50", value: "49"}
      - {finding: "rexroth/R0733-230-45/dimension:housing-D1", printed: "49", value: "50"}

  - action: dispute
    reason: >-
      Every other stainless number of the series has a 2 in this place. Size 5 may have a number of its own, as
      its ball retainer differs.
    cells:
      - {finding: rexroth/R0740-505-30/part_number, printed: R0740 505 30, value: R0740 205 30}

  - action: dispute
    reason: >-
      The whole column is headed kg, but a rail with its shaft is sold by length. The figures fit kg/m: size 20's
      shaft alone weighs 2.45 kg/m.
    cells:
      - {finding: rexroth/R1015-020/weight, printed: "4.1"}
      - {finding: rexroth/R1015-520/weight, printed: "4.3"}

  - action: dispute
    reason: >-
      The whole column is headed kg/m, but its figures are kg for the rail of 600 mm, as the high rails' are headed.
      R1014, this rail with its shaft, weighs 7.9 kg/m in size 30, and the shaft 5.5: that leaves 2.4 kg/m, or the
      printed 1.43 kg for 600 mm.
    cells:
      - {finding: rexroth/R1050-612-00/weight_per_m, printed: "0.52"}
      - {finding: rexroth/R1050-512-00/weight_per_m, printed: "0.52"}

  - action: dispute
    reason: >-
      Two tables give 3.6 m as the mill length of stainless bars of 4 to 10 mm, and sizes 4, 5, 6 and 10 print that
      less 75 mm at either end.
    cells:
      - {finding: rexroth/R1000-008-30/length_max, printed: "5,900", value: "3,450"}

  - action: dispute
    reason: >-
      The table of plated shafts gives 6.85 m from size 20 on, and agrees with the order table in every other size.
    cells:
      - {finding: rexroth/R1000-020-60/length_max, printed: "6,450", value: "6,850"}
      - {finding: rexroth/R1000-020-61/length_max, printed: "6,450", value: "6,850"}

  - action: dispute
    reason: >-
      Every other set and block prints a depth of 34 for this M16 thread, as does this row for its other one. Both
      tandem tables print 35.
    cells:
      - {finding: "rexroth/R1085-650-20/dimension:N3", printed: "35", value: "34"}
      - {finding: "rexroth/R1087-650-20/dimension:N3", printed: "35", value: "34"}

  - action: accept
    reason: The rail has a fixed length, which the text conversion lost for this type.
    cells:
      - {finding: rexroth/R1054-120-00/weight, printed: "1.0"}

  - action: accept
    reason: >-
      These depths seem to follow bolts of stock lengths: they grow unevenly in every rail table, and no table
      prints another figure.
    cells:
      - {finding: "rexroth/R1012/60/dimension:t1", printed: "16.0"}

  - action: accept
    reason: Two neighbouring sizes print the same figure, as they would if they share a bolt.
    cells:
      - {finding: "rexroth/R0727-225-00/dimension:S", printed: "4.5"}

  - action: accept
    reason: A step in a small figure, with no second table that speaks against it.
    cells:
      - {finding: rexroth/R1331-840-10/weight, printed: "5.0"}
      - {finding: "rexroth/super-lubrication/16/dimension:J", printed: "18.0"}

  - action: accept
    reason: >-
      The other table is of another product, so its agreement in the remaining sizes is no evidence against this
      one.
    cells:
      - {finding: "rexroth/R1011-030/dimension:V", printed: "8"}

  - action: accept
    reason: This table joins two size ranges into one, over 3 to 10 mm.
    cells:
      - {finding: "rexroth/shaft-hardness-depth/10/dimension:over", printed: "3"}
