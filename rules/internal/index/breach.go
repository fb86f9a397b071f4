package index

import "github.com/catalogc/catalogc/schema"

// smallerThan lists the fields that each dimension must stay below.
var smallerThan = map[schema.Field][]schema.Field{
	schema.ShaftDiameter: {schema.OuterDiameter},
	schema.InnerDiameter: {schema.ShaftDiameter},
	schema.OuterDiameter: {"flange_diameter", "bolt_circle"},
	"bolt_circle":        {"flange_diameter"},
	"bolt_hole":          {"counterbore_diameter"},
	"counterbore_depth":  {"flange_thickness"},
	"flange_thickness":   {schema.Length},
	"groove_diameter":    {schema.OuterDiameter},
	"groove_span":        {schema.Length},
	"opening_width":      {schema.ShaftDiameter},
}

var otherBound = map[schema.Bound]schema.Bound{schema.Least: schema.Most, schema.Lower: schema.Upper}

// A Breach is two cells of one part that are out of order.
type Breach struct {
	Low, High *Cell
	// Swappable is set for the two ends of one pair.
	Swappable bool
}

func (ix *Index) findBreaches() {
	for _, col := range ix.Columns {
		above := smallerThan[col.Field()]
		swappable := otherBound[col.Bound] != ""
		if swappable {
			other := *col.Meaning
			other.Bound = otherBound[col.Bound]
			above = []schema.Field{other.Field()}
		}
		for _, field := range above {
			for _, low := range col.Entries {
				if high := low.At.Figure(field); high != nil && (low.X > high.X || low.X == high.X && !swappable) {
					ix.Breaches = append(ix.Breaches, Breach{low.Cell, high, swappable})
				}
			}
		}
	}
}
