package table

import (
	"cmp"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// minAisle is the width of the narrowest aisle, and aisleFactor how much wider it is than any gutter.
	minAisle    = 3
	aisleFactor = 1.5
	// maxStrayShare is how many cells of another kind a column of names or of numbers may have.
	maxStrayShare = 0.25
)

// aisle returns the white space between two tables that stand side by side
// with their lines level: it is much wider than their gutters, no rule crosses
// it, and after it come the first heading again, or names like the first column's and then figures.
func (f *finder) aisle(t *Table) (geom.Span, bool) {
	gutters := t.gutters()
	if len(gutters) <= 2 { // two tables have four columns
		return geom.Span{}, false
	}
	widest := slices.MaxFunc(gutters[1:len(gutters)-1], func(a, b geom.Span) int { return cmp.Compare(a.Len(), b.Len()) })
	first := slices.Index(gutters, widest) + 1 // the second table's first column
	rivals := count(gutters, func(g geom.Span) bool { return g.Len() > widest.Len()/aisleFactor }) - 1
	bridged := slices.ContainsFunc(layout.Within(f.Across, t.Y.Grow(t.Size)), func(r layout.Rule) bool { return r.Covers(widest) })
	if rivals > 0 || bridged || widest.Len() < minAisle*t.Size {
		return widest, false
	}
	keys, next := t.column(first), t.column(first+1)
	areNames := func(column []*layout.Phrase) bool {
		return share(countTexts(column, isFigure), len(column)) < maxStrayShare
	}
	namesThenFigures := areNames(t.column(0)) && areNames(keys) && most(countTexts(next, isQuantity), len(next))
	return widest, keys[0].Text == t.column(0)[0].Text || namesThenFigures
}

// column returns the first phrase of each cell that is in the given column alone.
func (t *Table) column(index int) (phrases []*layout.Phrase) {
	for _, c := range t.Cells {
		if c.Columns == (Range{index, index}) {
			phrases = append(phrases, c.Phrases[0])
		}
	}
	return phrases
}

// gutters returns the white space between the columns, or nil if one has no text of its own.
func (t *Table) gutters() (gutters []geom.Span) {
	var end float64
	for i := range t.Columns {
		phrases := t.column(i)
		if len(phrases) == 0 {
			return nil
		}
		ink := phrases[0].X
		for _, p := range phrases {
			ink = ink.Union(p.X)
		}
		if i > 0 {
			gutters = append(gutters, geom.Span{Lo: end, Hi: ink.Lo})
		}
		end = ink.Hi
	}
	return gutters
}
