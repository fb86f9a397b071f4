// Package table finds the tables on a sheet and works out their cells.
//
// A region is proposed by a lattice of rules, by a stack of level rules or by
// the alignment of text, in that order, and grows over the lines that fit it.
// All regions are then cut into columns and rows in the same way, by their
// rules and their white space together.
//
// Every threshold is a named constant beside the code that it steers. Distances
// are in ems of the table's text, unless they are said to be points. The pages
// drawn in testdata pin nearly all of them: doubling one misreads a page.
package table

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
)

// A Table is a grid of cells on a sheet.
type Table struct {
	geom.Box
	// Rows and Columns are the extents of each, in order.
	Rows, Columns []geom.Span
	// Cells are those that hold text. They do not overlap.
	Cells []*Cell
	// Size is the font size of most of the text.
	Size float64
	// Roofed tells for each row and column whether a rule runs over it. Its last row is for the rule under the table.
	Roofed [][]bool
	// Resumed is set if it goes on in the columns of a table on the page before, without a header.
	Resumed bool

	// phrases are those of the sheet that it holds, and header the lines of them that name its columns.
	phrases []*layout.Phrase
	header  []layout.Line
}

// A Range is a run of rows or columns, from First to Last inclusive.
type Range struct{ First, Last int }

func (r Range) len() int            { return r.Last - r.First + 1 }
func (r Range) meets(s Range) bool  { return r.First <= s.Last && s.First <= r.Last }
func (r Range) covers(s Range) bool { return r.First <= s.First && s.Last <= r.Last }
func (r Range) union(s Range) Range { return Range{min(r.First, s.First), max(r.Last, s.Last)} }

func (r Range) intersect(s Range) Range { return Range{max(r.First, s.First), min(r.Last, s.Last)} }

// A Cell is a text and the positions that it covers.
type Cell struct {
	Rows, Columns Range
	Phrases       []*layout.Phrase
}

// Text returns the cell's lines that are not struck out, joined by "\n", and the raised part that ends them.
func (c *Cell) Text() (text, raised string) {
	if only := c.Phrases[0]; len(c.Phrases) == 1 && !only.Struck {
		return only.Text, only.Raised
	}
	standing := slices.DeleteFunc(slices.Clone(c.Phrases), func(p *layout.Phrase) bool { return p.Struck })
	// Text that is set sideways is read as if the cell were turned.
	level := new(layout.Sheet).Turned(layout.MainTurn(standing), standing)
	lines := layout.Lines(level.Phrases)
	if isToleranced(lines) {
		raised = lines[0].Text() + "\n" + lines[2].Text()
		return lines[1].Text() + " " + raised, raised
	}
	for i, line := range lines {
		if i > 0 {
			text += "\n"
		}
		text += line.Text()
		raised = line.Phrases[len(line.Phrases)-1].Raised
	}
	return text, raised
}

// isToleranced reports whether lines are a figure with two limits stacked beside it.
func isToleranced(lines []layout.Line) bool {
	if len(lines) != 3 {
		return false
	}
	upper, figure, lower := lines[0], lines[1], lines[2]
	return figure.X.Hi <= min(upper.X.Lo, lower.X.Lo) && lower.Y.Lo-upper.Y.Hi < figure.Y.Len()
}

// A Page is a sheet with its phrases shared out: each is in one table or in Rest.
type Page struct {
	*layout.Sheet
	Tables []*Table
	Rest   []*layout.Phrase
}

// add takes a table's phrases from the rest.
func (p *Page) add(t *Table) {
	held := make(map[*layout.Phrase]bool, len(t.phrases))
	for _, phrase := range t.phrases {
		held[phrase] = true
	}
	p.Tables = append(p.Tables, t)
	p.Rest = slices.DeleteFunc(p.Rest, func(phrase *layout.Phrase) bool { return held[phrase] })
}

// Find finds the tables of a sheet.
func Find(sheet *layout.Sheet) (*Page, error) {
	f := newFinder(sheet)
	f.grids = f.lattices()
	for _, box := range f.grids {
		f.try(box, byLattice)
	}
	f.grids = nil
	for _, stack := range f.ruleStacks() {
		for _, box := range f.tabularSlabs(stack) {
			f.try(box, byRules)
		}
	}
	for _, box := range f.alignedBlocks() {
		f.try(box, byAlignment)
	}
	if f.effort > maxEffort {
		return nil, object.Limit(maxEffort, "phrases searched for tables")
	}
	page := &Page{Sheet: sheet, Rest: slices.Clone(sheet.Phrases)}
	for _, t := range f.tables {
		page.add(t)
	}
	return page, nil
}

// maxEffort is the most phrases in all the regions tried on one sheet.
const maxEffort = 100_000

// evidence is what proposed a region, from the strongest to the weakest.
type evidence int

const (
	byLattice evidence = iota
	byRules
	byAlignment
)

type finder struct {
	*layout.Sheet
	// free are the phrases that no table has yet, from top to bottom.
	free []*layout.Phrase
	// flowing marks the lines of paragraphs.
	flowing map[*layout.Phrase]bool
	// grids are the seeds of ruled tables, while those are being taken.
	grids  []geom.Box
	tables []*Table
	effort int
}

func newFinder(sheet *layout.Sheet) *finder {
	f := &finder{Sheet: sheet}
	f.free = slices.DeleteFunc(slices.Clone(sheet.Phrases), func(p *layout.Phrase) bool { return p.Overlay })
	f.free = f.free[f.printersHead():]
	f.flowing = findParagraphs(f.free)
	return f
}

const (
	// printersMargin is how far down the page, in points, a browser prints its line of date and title.
	printersMargin = 28
	// maxHeadTexts is the most texts in such a line: left, centre and right.
	maxHeadTexts = 3
)

// printersHead counts the free phrases of a running head in the very margin of the page.
// A table may begin right under it, but is set in another size.
func (f *finder) printersHead() int {
	n := count(f.free, func(p *layout.Phrase) bool { return p.Y.Hi < printersMargin })
	if f.Turn != 0 || n > maxHeadTexts || n == len(f.free) || fontSize(f.free[:n]) == f.free[n].Size {
		return 0
	}
	return n
}

// try makes tables of the region that grows from a seed, if it holds any.
func (f *finder) try(seed geom.Box, by evidence) {
	if f.effort > maxEffort || f.taken(seed.Grow(-layout.Snap)) || len(f.in(seed)) < 2 {
		return
	}
	found := len(f.tables)
	grown := f.grow(seed, by)
	f.effort += len(f.in(grown))
	f.takeParts(grown, seed, by)
	if len(f.tables) == found && grown != seed && by != byAlignment {
		f.takeParts(seed, seed, by) // the rules may hold a table that its neighbours spoil
	}
}

// takeParts takes the tables of a region that reach into its seed. Any other
// has a seed of its own, which knows its width.
func (f *finder) takeParts(region, seed geom.Box, by evidence) {
	for _, box := range f.divide(region) {
		if box.Y.Overlap(seed.Y) > 0 {
			f.take(box, by)
		}
	}
}

// take makes a table of a region, or one of each side of an aisle through it.
func (f *finder) take(box geom.Box, by evidence) {
	t := build(f.Sheet, box, f.in(box))
	if t == nil {
		return
	}
	if x, ok := f.aisle(t); ok && by == byAlignment {
		f.take(geom.Box{X: geom.Span{Lo: box.X.Lo, Hi: x.Lo}, Y: box.Y}, by)
		f.take(geom.Box{X: geom.Span{Lo: x.Hi, Hi: box.X.Hi}, Y: box.Y}, by)
	} else if f.plausible(t, by) {
		f.tables = append(f.tables, t)
		f.free = slices.DeleteFunc(f.free, func(p *layout.Phrase) bool { return t.Has(p.Mid()) })
	}
}

// taken reports whether box reaches into a table.
func (f *finder) taken(box geom.Box) bool {
	return slices.ContainsFunc(f.tables, func(t *Table) bool { return t.Touches(box) })
}

// in returns the free phrases whose centres lie in box.
func (f *finder) in(box geom.Box) []*layout.Phrase { return within(f.free, box) }

// within returns those of the sorted phrases whose centres lie in box.
func within(sorted []*layout.Phrase, box geom.Box) (phrases []*layout.Phrase) {
	for _, p := range layout.Level(sorted, box.Y) {
		if box.X.Has(p.X.Mid()) {
			phrases = append(phrases, p)
		}
	}
	return phrases
}
