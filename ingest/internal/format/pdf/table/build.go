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

func (f *finder) build(box geom.Box) *Table {
	phrases := f.in(box)
	if len(phrases) < minCells {
		return nil
	}
	b := &builder{Box: box, em: fontSize(phrases), lines: layout.Lines(phrases)}
	b.across = clipRules(f.Across, box.Y, box.X)
	b.down = clipRules(f.Down, box.X, box.Y)
	b.header = b.headerLines()
	if b.cutColumns(); len(b.columns) < 2 {
		return nil
	}
	b.enter()
	b.cutBands()
	b.spread()
	links := b.link()
	b.cutRows(links)
	t := &Table{Box: box, Size: b.em, Cells: b.cells(links)}
	rows := make([]geom.Span, len(b.rows))
	for i, r := range b.rows {
		rows[i] = r.Span
	}
	t.Rows = compact(rows, append(b.blanks(t.Cells), t.Cells...), func(c *Cell) *Range { return &c.Rows })
	t.Columns = compact(b.columns, t.Cells, func(c *Cell) *Range { return &c.Columns })
	return t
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
