package table

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// minCells is the fewest phrases in a table: two rows of two.
	minCells = 4
	// minReach is how far, in points, a rule or a drawing must reach into a region to belong to it.
	minReach = 2 * layout.Snap
)

// A builder cuts one region into cells.
type builder struct {
	geom.Box
	em           float64
	across, down []layout.Rule
	phrases      []*layout.Phrase
	lines        []layout.Line
	// header is the number of lines in the header.
	header int

	gutters []gutter
	columns []geom.Span
	// ink is the width of each column's body text, and headed includes its own heading.
	ink, headed           []geom.Span
	flushLeft, flushRight bool
	// bands are the stretches between level rules, each of one or more rows.
	bands   []band
	entries []*entry
	rows    []row
}

// An entry is one line of one cell.
type entry struct {
	geom.Box
	phrases []*layout.Phrase
	text    string
	figure  bool
	columns Range
	line    int
	band    int
	// room is the run of bands that no rule parts in the entry's columns.
	room Range
	row  int
}

func (e *entry) bold() bool { return e.phrases[0].Bold }

// build makes a table of the phrases in a region, or returns nil.
func build(sheet *layout.Sheet, box geom.Box, phrases []*layout.Phrase) *Table {
	if len(phrases) < minCells {
		return nil
	}
	b := newBuilder(sheet, box, phrases)
	b.header = b.headerLines()
	if b.cutColumns(); len(b.columns) <= 1 {
		return nil
	}
	t := b.table()
	t.Columns = compact(t.Columns, t.Cells, func(c *Cell) *Range { return &c.Columns })
	t.findRoofs(sheet)
	return t
}

func newBuilder(sheet *layout.Sheet, box geom.Box, phrases []*layout.Phrase) *builder {
	b := &builder{
		Box: box, em: fontSize(phrases), phrases: phrases, lines: layout.Lines(phrases),
		across: clipRules(sheet.Across, box.Y, box.X), down: clipRules(sheet.Down, box.X, box.Y),
	}
	b.splitJoints()
	return b
}

// table cuts the region into rows and cells, once it has its columns.
func (b *builder) table() *Table {
	b.enter()
	b.cutBands()
	b.spread()
	links := b.link()
	b.cutRows(links)
	t := &Table{Box: b.Box, Size: b.em, Columns: b.columns, Cells: b.cells(links), phrases: b.phrases, header: b.lines[:b.header]}
	rows := make([]geom.Span, len(b.rows))
	for i, r := range b.rows {
		rows[i] = r.Span
	}
	t.Rows = compact(rows, append(b.blanks(t.Cells), t.Cells...), func(c *Cell) *Range { return &c.Rows })
	return t
}

// findRoofs fills in Roofed.
func (t *Table) findRoofs(sheet *layout.Sheet) {
	t.Roofed = make([][]bool, len(t.Rows)+1)
	for row := range t.Roofed {
		y := t.Y.Hi
		if row < len(t.Rows) {
			y = t.Rows[row].Lo
		}
		rules := layout.Within(sheet.Across, geom.Span{Lo: y, Hi: y}.Grow(layout.Snap))
		t.Roofed[row] = make([]bool, len(t.Columns))
		for column, x := range t.Columns {
			t.Roofed[row][column] = slices.ContainsFunc(rules, func(r layout.Rule) bool { return r.Has(x.Mid()) })
		}
	}
}

// blanks returns a cell for each ruled row that has room for text but shows
// some cells empty. Such a row counts even if no text begins in it.
func (b *builder) blanks(cells []*Cell) (blanks []*Cell) {
	covered := make([]int, len(b.rows))
	for _, c := range cells {
		for i := c.Rows.First; i <= c.Rows.Last; i++ {
			covered[i] += c.Columns.len()
		}
	}
	for i, r := range b.rows {
		walled := slices.ContainsFunc(b.gutters, func(g gutter) bool { return g.ruledAt(r.Mid()) })
		band := b.bands[r.band]
		isRuledRow := walled && !band.header && band.rows.len() == 1
		if isRuledRow && r.Len() > b.em && covered[i] < len(b.columns)-1 {
			blanks = append(blanks, &Cell{Rows: Range{i, i}})
		}
	}
	return blanks
}

// clipRules returns the rules that lie well within at and reach into along.
func clipRules(rules []layout.Rule, at, along geom.Span) []layout.Rule {
	return slices.DeleteFunc(slices.Clone(layout.Within(rules, at.Grow(-layout.Snap))), func(r layout.Rule) bool {
		return r.Overlap(along) < minReach
	})
}

// enter places every phrase in its columns, joining those that
// share a line of a cell.
func (b *builder) enter() {
	for i, line := range b.lines {
		var last *entry
		for _, p := range line.Phrases {
			e := &entry{Box: p.Box, phrases: []*layout.Phrase{p}, text: p.Text, columns: b.columnsOf(p.Box), line: i}
			if last != nil && i >= b.header {
				b.holdBack(last, e)
			}
			if last != nil && last.columns.meets(e.columns) {
				last.Box = last.Union(e.Box)
				last.columns = last.columns.union(e.columns)
				last.phrases = append(last.phrases, p)
				last.text += " " + p.Text
				continue
			}
			b.entries = append(b.entries, e)
			last = e
		}
	}
	b.ink = make([]geom.Span, len(b.columns))
	for _, e := range slices.Backward(b.entries) {
		e.figure = isFigure(e.text)
		switch ink := &b.ink[e.columns.First]; {
		case e.columns.len() > 1:
		case ink.Len() == 0:
			*ink = e.X
		case e.line >= b.header:
			*ink = ink.Union(e.X)
		}
	}
	for i, ink := range b.ink {
		if ink.Len() == 0 {
			b.ink[i] = b.columns[i]
		}
	}
}

// compact merges away the rows or columns that no cell has to itself, such as
// those between double rules, and renumbers the cells.
func compact(spans []geom.Span, cells []*Cell, of func(*Cell) *Range) (kept []geom.Span) {
	starts := make([]bool, len(spans))
	ends := make([]bool, len(spans))
	for _, c := range cells {
		starts[of(c).First] = true
		ends[of(c).Last] = true
	}
	index := make([]int, len(spans))
	complete := false // whether a cell has ended in the last span that is kept
	for i, span := range spans {
		if i == 0 || complete && starts[i] {
			kept = append(kept, span)
			complete = false
		}
		index[i] = len(kept) - 1
		kept[index[i]].Hi = span.Hi
		complete = complete || ends[i]
	}
	for _, c := range cells {
		r := of(c)
		*r = Range{index[r.First], index[r.Last]}
	}
	return kept
}
