package index

import (
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/schema"
)

var otherBound = map[schema.Bound]schema.Bound{schema.Least: schema.Most, schema.Lower: schema.Upper}

// A Breach is two cells of one part that are out of order.
type Breach struct {
	Low, High *Cell
	// Swappable is set for the two ends of one pair.
	Swappable bool
}

func (ix *Index) findBreaches() {
	for _, col := range ix.Columns {
		above := domain.LargerThan(col.Field())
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

// markReversed marks the parts whose bore is above their outer diameter, as is that of the row
// before or after. There the two columns have changed places, so the parts' sizes are no sizes.
func (ix *Index) markReversed() {
	reversed := map[schema.Source][]*Item{}
	for it := range ix.Items {
		d, hasBore := it.Values.Number(schema.ShaftDiameter)
		if od, hasOuter := it.Values.Number(schema.OuterDiameter); hasBore && hasOuter && d > od {
			place := it.Values.Get(schema.ShaftDiameter).Source
			reversed[place] = append(reversed[place], it)
		}
	}
	for place, items := range reversed {
		before, after := place, place
		before.Row--
		after.Row++
		for _, it := range items {
			it.Reversed = reversed[before] != nil || reversed[after] != nil
		}
	}
}
