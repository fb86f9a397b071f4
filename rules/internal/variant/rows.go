package variant

import (
	"cmp"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// Rows are a catalog's parts as they are printed, one below the other.
type Rows struct {
	byPlace map[schema.Source]*index.Item
	// repeats counts, by printed column, how often a figure is that of the part above it.
	repeats map[schema.Source]record
}

func rowOf(it *index.Item) schema.Source {
	place := it.Part.Source
	place.Column = 0
	return place
}

// RowsOf returns the rows of the parts of an index.
func RowsOf(ix *index.Index) Rows {
	rows := Rows{byPlace: map[schema.Source]*index.Item{}, repeats: map[schema.Source]record{}}
	for it := range ix.Items {
		if it.Part != nil {
			rows.byPlace[rowOf(it)] = cmp.Or(rows.byPlace[rowOf(it)], it)
		}
	}
	for _, it := range rows.byPlace {
		above := rows.beside(it, -1)
		if above == nil {
			continue
		}
		for _, c := range it.Cells {
			r := rows.repeats[c.PrintedColumn()]
			if prints(above, c) {
				r.same++
			} else {
				r.different++
			}
			rows.repeats[c.PrintedColumn()] = r
		}
	}
	return rows
}

func prints(it *index.Item, c *index.Cell) bool {
	theirs := it.Figure(c.Field)
	return theirs != nil && theirs.X == c.X
}

// farthestCopy is how many rows of its own variants may part a row from the one that it was copied from.
const farthestCopy = 6

// beside returns the nearest part of another core above an item (step -1) or below it (step 1), or nil.
func (rows Rows) beside(it *index.Item, step int) *index.Item {
	core := it.Designation().Core
	place := rowOf(it)
	for range farthestCopy {
		place.Row += step
		if other := rows.byPlace[place]; other != nil && other.Designation().Core != core {
			return other
		}
	}
	return nil
}

// RepeatedBeside returns the part just above or below an item's variants that prints the same in all the cells, or nil.
func (rows Rows) RepeatedBeside(it *index.Item, cells ...*index.Cell) *index.Item {
	for _, step := range []int{-1, 1} {
		other := rows.beside(it, step)
		if other != nil && !slices.ContainsFunc(cells, func(c *index.Cell) bool { return !prints(other, c) }) {
			return other
		}
	}
	return nil
}

// oftenRepeated is the share of a column's figures from which it is no sign of a copy to repeat the row above.
const oftenRepeated = 0.35

// GoesInSteps reports whether the cell's printed column often keeps its figure from one part to the next.
func (rows Rows) GoesInSteps(c *index.Cell) bool {
	return rows.repeats[c.PrintedColumn()].share(0) > oftenRepeated
}
