# yaml-language-server: $schema=../manifest.schema.json
format: 1
source: sources/flanged.pdf
origin: Re-typeset from the figures that Automotion Components publishes, misprints kept. Not a vendor document.
basis: 50km
kind: bushing

series:
  - {id: L1718, name: "Flanged bushing, round flange", form: [closed, flanged]}
  - {id: L1719, name: "Flanged bushing, square flange", form: [closed, flanged]}
  - {id: L1722, name: "Double-length bushing, round flange", form: [closed, flanged, tandem]}
  - {id: L1723, name: "Double-length bushing, square flange", form: [closed, flanged, tandem]}
  - {id: L1730, name: "Double-length bushing, round centre flange", form: [closed, flanged, tandem]}
  - {id: L1731, name: "Double-length bushing, square centre flange", form: [closed, flanged, tandem]}

# The rating headers say "max.", but the vendor's orientation table gives F = C for the
# weakest orientation and up to 1.46 C for the strongest. So the figures are the minimum.
tables:
  - heading: L1718
    series: [L1718]
    columns:
      - {header: Order No., field: part_number}
      - {header: d1, field: d}
      - {header: d2, field: od}
      - {header: l1, field: length}
      - {header: d3, field: flange_diameter}
      - {header: d4, field: bolt_hole}
      - {header: d5, field: counterbore_diameter}
      - {header: d6, field: bolt_circle}
      - {header: l2, field: flange_thickness}
      - {header: l3, field: counterbore_depth}
      - {header: No. of ball circuits, field: ball_rows}
      - {header: Squareness, field: squareness}
      - {header: Dyn. load C, field: c_min, unit: N}
      - {header: Static load C0, field: c0_min, unit: N}
      - {header: Weight, field: weight, unit: g}

  - heading: L1719
    series: [L1719]
    columns:
      - {header: Order No., field: part_number}
      - {header: d1, field: d}
      - {header: d2, field: od}
      - {header: l1, field: length}
      - {header: d3, field: bolt_hole}
      - {header: d4, field: counterbore_diameter}
      - {header: d5, field: bolt_circle}
      - {header: l2, field: flange_thickness}
      - {header: l3, field: counterbore_depth}
      - {header: w1, field: flange_width}
      - {header: No. of ball circuits, field: ball_rows}
      - {header: Squareness, field: squareness}
      - {header: Dyn. load C, field: c_min, unit: N}
      - {header: Static load C0, field: c0_min, unit: N}
      - {header: Weight, field: weight, unit: g}

  - heading: L1722
    series: [L1722]
    columns:
      - {header: Order No., field: part_number}
      - {header: d1, field: d}
      - {header: d2, field: od}
      - {header: l1, field: length}
      - {header: d3, field: flange_diameter}
      - {header: d4, field: bolt_hole}
      - {header: d5, field: counterbore_diameter}
      - {header: d6, field: bolt_circle}
      - {header: l2, field: flange_thickness}
      - {header: l3, field: counterbore_depth}
      - {header: No. of ball circuits, field: ball_rows}
      - {header: Squareness, field: squareness}
      - {header: Dyn. load C, field: c_min, unit: N}
      - {header: Static load C0, field: c0_min, unit: N}
      - {header: Weight, field: weight, unit: g}

  - heading: L1723
    series: [L1723]
    columns:
      - {header: Order No., field: part_number}
      - {header: d1, field: d}
      - {header: d2, field: od}
      - {header: l1, field: length}
      - {header: d3, field: bolt_hole}
      - {header: d4, field: counterbore_diameter}
      - {header: d5, field: bolt_circle}
      - {header: l2, field: flange_thickness}
      - {header: l3, field: counterbore_depth}
      - {header: w1, field: flange_width}
      - {header: No. of ball circuits, field: ball_rows}
      - {header: Squareness, field: squareness}
      - {header: Dyn. load C, field: c_min, unit: N}
      - {header: Static load C0, field: c0_min, unit: N}
      - {header: Weight, field: weight, unit: g}

  - heading: L1730
    series: [L1730]
    columns:
      - {header: Order No., field: part_number}
      - {header: d1, field: d}
      - {header: d2, field: od}
      - {header: l1, field: length}
      - {header: d3, field: flange_diameter}
      - {header: d4, field: bolt_hole}
      - {header: d5, field: counterbore_diameter}
      - {header: d6, field: bolt_circle}
      - {header: l2, field: "dimension:l2"}
      - {header: l3, field: flange_thickness}
      - {header: l4, field: counterbore_depth}
      - {header: No. of ball circuits, field: ball_rows}
      - {header: Squareness, field: squareness}
      - {header: Dyn. load C, field: c_min, unit: N}
      - {header: Static load C0, field: c0_min, unit: N}
      - {header: Weight, field: weight, unit: g}

  - heading: L1731
    series: [L1731]
    columns:
      - {header: Order No., field: part_number}
      - {header: d1, field: d}
      - {header: d2, field: od}
      - {header: l1, field: length}
      - {header: d3, field: flange_diameter}
      - {header: d4, field: bolt_hole}
      - {header: d5, field: counterbore_diameter}
      - {header: d6, field: bolt_circle}
      - {header: l2, field: "dimension:l2"}
      - {header: l3, field: flange_thickness}
      - {header: l4, field: counterbore_depth}
      - {header: w1, field: flange_width}
      - {header: No. of ball circuits, field: ball_rows}
      - {header: Squareness, field: squareness}
      - {header: Dyn. load C, field: c_min, unit: N}
      - {header: Static load C0, field: c0_min, unit: N}
      - {header: Weight, field: weight, unit: g}

facts:
  - {series: [L1718, L1719, L1722, L1723, L1730, L1731], field: seals, value: "2", place: "Each series' technical notes"}
  - {series: [L1718, L1719, L1722, L1723, L1730, L1731], field: "factor:short_stroke", value: "1", place: "Technical pages: the life formula has no factor for the stroke"}
  - {series: [L1718], field: temperature_min, value: "-20 °C", place: "Linear bushing catalog, line 28"}
  - {series: [L1718], field: temperature_max, value: 80 °C, place: "Linear bushing catalog, line 28"}
  - {series: [L1719], field: temperature_min, value: "-20 °C", place: "Linear bushing catalog, line 73"}
  - {series: [L1719], field: temperature_max, value: 80 °C, place: "Linear bushing catalog, line 73"}
  - {series: [L1722], field: temperature_min, value: "-20 °C", place: "Linear bushing catalog, line 116"}
  - {series: [L1722], field: temperature_max, value: 80 °C, place: "Linear bushing catalog, line 116"}
  - {series: [L1723], field: temperature_min, value: "-20 °C", place: "Linear bushing catalog, line 163"}
  - {series: [L1723], field: temperature_max, value: 80 °C, place: "Linear bushing catalog, line 163"}
  - {series: [L1730], field: temperature_min, value: "-20 °C", place: "Linear bushing catalog, line 200"}
  - {series: [L1730], field: temperature_max, value: 80 °C, place: "Linear bushing catalog, line 200"}
  - {series: [L1731], field: temperature_min, value: "-20 °C", place: "Linear bushing catalog, line 252"}
  - {series: [L1731], field: temperature_max, value: 80 °C, place: "Linear bushing catalog, line 252"}

relations:
  - rule: same-as
    series: [L1719]
    of: L1718
    reason: The same bushing with another flange.
  - rule: same-as
    series: [L1723]
    of: L1722
    reason: The same bushing with another flange.
  - rule: same-as
    series: [L1731]
    of: L1730
    reason: The same bushing with another flange.
  - rule: same-as
    series: [L1730]
    of: L1722
    except: [squareness]
    reason: The same bushing with its flange in the centre.
  - rule: scaled
    series: [L1722]
    of: L1718
    fields: [c_min]
    factor: 1.6
    tolerance_percent: 2
    reason: Two ball sets share a load unevenly, 2 × 0.81 rounded.
  - rule: scaled
    series: [L1722]
    of: L1718
    fields: [c0_min]
    factor: 2
    tolerance_percent: 1
    reason: Two ball sets.
  - rule: cross-vendor
    series: [L1719]
    of: rexroth/R0740
    fields: [c_min]
    tolerance_percent: 2
    reason: Square-flanged bushings with the same boundary dimensions and ball rows.
  - rule: cross-vendor
    series: [L1723]
    of: rexroth/R0741
    fields: [c_min]
    tolerance_percent: 3
    reason: Square-flanged tandem bushings with the same diameters and ball rows.
  - rule: same-as
    series: [L1722]
    of: L1718
    fields: [
      od, flange_diameter, bolt_circle, bolt_hole, counterbore_diameter, flange_thickness, counterbore_depth,
      ball_rows]
    reason: The same flange on a longer sleeve.
  - rule: same-as
    series: [L1723]
    of: L1719
    fields: [flange_width]
    reason: The same flange on a longer sleeve.
