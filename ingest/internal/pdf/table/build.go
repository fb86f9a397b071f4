package table

import (
	"cmp"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/pdf/layout"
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
	ink, headed []geom.Span
	flushLeft   bool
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
	if len(phrases) < 4 {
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
	t.Rows = compact(rows, t.Cells, func(c *Cell) *Range { return &c.Rows })
	t.Columns = compact(b.columns, t.Cells, func(c *Cell) *Range { return &c.Columns })
	return t
}

// clipRules returns the rules that lie well within at and reach into along.
func clipRules(rules []layout.Rule, at, along geom.Span) []layout.Rule {
	return slices.DeleteFunc(slices.Clone(layout.Within(rules, at.Grow(-layout.Snap))), func(r layout.Rule) bool {
		return r.Overlap(along) < 2*layout.Snap
	})
}

// headerLines counts the lines above the first record, or above the last rule
// before it. A header may hold one line of numbers if a rule marks it off.
func (b *builder) headerLines() int {
	const maxHeader = 12
	firstRule, lastRule, firstRecord := 0, 0, -1
	for i, records := 0, 0; i < min(len(b.lines), maxHeader) && records < 2; i++ {
		if i > 0 && b.ruledAbove(i) {
			if firstRule = cmp.Or(firstRule, i); firstRecord < 0 {
				lastRule = i
			}
		}
		if isRecord(b.lines[i]) {
			if records++; firstRecord < 0 {
				firstRecord = i
			}
		}
	}
	switch {
	case firstRecord < 0:
		return firstRule
	case firstRule > 0:
		return max(firstRule, lastRule)
	}
	if firstRecord > 1 && b.interleaved(firstRecord) {
		firstRecord-- // the upper line of a stack in the first record
	}
	for firstRecord > 1 && len(b.lines[firstRecord-1].Phrases) == 1 && b.lines[firstRecord-1].X.Lo < b.lines[firstRecord].Phrases[0].X.Hi &&
		b.lines[firstRecord-1].Y.Lo-b.lines[firstRecord-2].Y.Hi > b.em/2 {
		firstRecord-- // the label of the first group of rows
	}
	return firstRecord
}

// ruledAbove reports whether rules run across the table just above a line.
func (b *builder) ruledAbove(line int) bool {
	var length float64
	for _, r := range layout.Merge(slices.Clone(layout.Within(b.across, between(b.lines[line-1].Y, b.lines[line].Y))), 1.5*b.em) {
		length = max(length, r.Overlap(b.X))
	}
	return length > 0.93*b.X.Len()
}

// enter places every phrase in its columns, joining those that
// share a line of a cell.
func (b *builder) enter() {
	for i, line := range b.lines {
		var last *entry
		for _, p := range line.Phrases {
			e := &entry{Box: p.Box, phrases: []*layout.Phrase{p}, text: p.Text, columns: b.columnsOf(p.Box), line: i}
			if last != nil && last.columns.meets(e.columns) {
				last.Box, last.columns = last.Union(e.Box), last.columns.union(e.columns)
				last.phrases, last.text = append(last.phrases, p), last.text+" "+p.Text
				continue
			}
			b.entries, last = append(b.entries, e), e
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
	// latestStart holds, for each position, where the shortest cell that ends there starts.
	latestStart, starts := make([]int, len(spans)), make([]bool, len(spans))
	for i := range latestStart {
		latestStart[i] = -1
	}
	for _, c := range cells {
		r := of(c)
		latestStart[r.Last], starts[r.First] = max(latestStart[r.Last], r.First), true
	}
	index, complete := make([]int, len(spans)), false
	for i, span := range spans {
		if i == 0 || complete && starts[i] {
			kept, complete = append(kept, span), false
		}
		index[i] = len(kept) - 1
		kept[index[i]].Hi = span.Hi
		complete = complete || latestStart[i] >= 0
	}
	for _, c := range cells {
		r := of(c)
		*r = Range{index[r.First], index[r.Last]}
	}
	return kept
}
