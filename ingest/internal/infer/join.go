package infer

import (
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A group is a table that lists parts, and the main figures that those parts have so far.
type group struct {
	*reading
	figures []schema.Field
	// joined is the last table that gave it figures by size.
	joined *reading
}

// relate decides what each table adds: parts, more figures of parts that another lists, or nothing.
func relate(tables []*reading) {
	groups := map[*reading]*group{}
	for i, t := range tables {
		if !t.listsParts() && i > 0 && tables[i-1].listsParts() {
			t.continueFrom(tables[i-1])
		}
		if t.listsParts() {
			groups[t] = &group{reading: t, figures: t.mainFigures()}
		}
	}
	if len(groups) > 1 {
		findRepeats(tables, groups)
	}
	for i, t := range tables {
		if !t.listsParts() {
			t.joinTo(nearestGroup(slices.Backward(tables[:i]), groups), nearestGroup(slices.All(tables[i+1:]), groups))
		}
	}
	for _, g := range groups {
		if slices.Contains(g.figures, schema.ShaftDiameter) && slices.Contains(g.figures, schema.OuterDiameter) && slices.Contains(g.figures, schema.Length) {
			g.spec.Kind = schema.Bushing
		}
	}
}

func nearestGroup(tables func(func(int, *reading) bool), groups map[*reading]*group) *group {
	for _, t := range tables {
		if g := groups[t]; g != nil {
			return g
		}
	}
	return nil
}

// findRepeats finds the tables that give further figures under part numbers that are already listed.
func findRepeats(tables []*reading, groups map[*reading]*group) {
	listedBy := map[string]*group{}
	for _, t := range tables {
		g := groups[t]
		if g == nil {
			continue
		}
		numbers, known := t.first(schema.PartNumber), 0
		var first *group
		for _, cell := range numbers.cells {
			if other := listedBy[cell.Text]; other != nil && !numbers.AppendSize {
				first, known = other, known+1
			}
		}
		if numbers.mostly(known) && !slices.Equal(t.Texts(), first.Texts()) {
			t.spec.Repeats, first.figures = true, append(first.figures, g.figures...)
		}
		for _, c := range t.where(func(c *column) bool { return c.Field == schema.PartNumber }) {
			for _, cell := range filledCells(t.rows, c.index) {
				if listedBy[cell.Text] == nil {
					listedBy[cell.Text] = g
				}
			}
		}
	}
}

// joinTo gives the figures of a table without part numbers to the parts above
// or below it, if they have its sizes and lack its figures.
func (t *reading) joinTo(above, below *group) {
	adds := slices.DeleteFunc(t.mainFigures(), func(f schema.Field) bool { return f == schema.ShaftDiameter })
	fits := func(g *group) bool {
		lacks := func(f schema.Field) bool { return !slices.Contains(g.figures, f) }
		overlap := len(slices.DeleteFunc(slices.Clone(adds), lacks))
		return 2*overlap < len(adds) && t.sharesSizes(g.reading)
	}
	switch {
	case t.spec.Skip != "":
	case t.isTooWide():
		t.spec.Skip = fmt.Sprintf("it has more than %d columns", maxColumns)
	case t.worth() == 0 || len(adds) == 0:
		t.spec.Skip = "it has no columns that are known to describe parts"
	case t.isOfSurroundings():
		t.spec.Skip = "it gives mounting dimensions, which are not the parts' own"
	case t.sizeColumn() == nil:
		t.spec.Skip = "it has neither part numbers nor sizes"
	case below != nil && placeOf(below.grid) == placeOf(t.grid) && (above == nil || placeOf(above.grid) != placeOf(t.grid)) && fits(below):
		below.take(t, "below", adds)
	case above != nil && fits(above):
		above.take(t, "above", adds)
	case below != nil && fits(below):
		below.take(t, "below", adds)
	default:
		t.spec.Skip = "it has no part numbers, and no table beside it lists parts that need its figures"
		if above != nil && above.joined != nil && t.sharesSizes(above.reading) {
			above.joined.contest(t, above)
		}
	}
}

func (t *reading) isOfSurroundings() bool {
	headings := t.grid.Headings
	return len(headings) > 0 && t.words.Read(headings[len(headings)-1]).Has(words.Mounting) && t.first(schema.C) == nil && t.first(schema.C0) == nil
}

// contest points out a second table that fits the parts that t is joined to. If
// it gives the same figures, one of them is for parts whose numbers are lost.
func (t *reading) contest(rival *reading, parts *group) {
	text := fmt.Sprintf("the table has no part numbers and fits the parts at %s, but so does the one at %s", parts.at(), rival.at())
	if slices.Equal(t.mainFigures(), rival.mainFigures()) {
		t.questions = append(t.questions, manifest.Errorf(t.at(), "%s; a manifest must say which is theirs", text))
	} else {
		t.doubts = append(t.doubts, Doubt{At: t.at(), Text: text})
	}
}

func (g *group) take(t *reading, side string, figures []schema.Field) {
	t.spec.Join, g.joined, g.figures = side, t, append(g.figures, figures...)
}

// sharesSizes reports whether most of the table's sizes are also another's.
func (t *reading) sharesSizes(other *reading) bool {
	ours, theirs := t.sizes(), other.sizes()
	shared := slices.DeleteFunc(slices.Clone(ours), func(x float64) bool { return !slices.Contains(theirs, x) })
	return 2*len(shared) > len(ours)
}

func (t *reading) sizes() []float64 {
	var sizes []float64
	add := func(cell grid.Cell) {
		if f, err := figureOf(cell); err == nil {
			low, _ := readings(cell, f)
			sizes = append(sizes, figure.Round(low, 3))
		}
	}
	if c := t.sizeColumn(); c != nil {
		for _, cell := range c.cells {
			add(cell)
		}
	} else if t.spec.SizePattern != "" {
		for _, cell := range t.first(schema.PartNumber).cells {
			add(grid.Cell{Text: sizeInNumberPattern.FindStringSubmatch(cell.Text)[1]})
		}
	}
	return sizes
}
