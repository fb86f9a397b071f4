package table

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// spread widens each entry over the columns of its merged cell.
func (b *builder) spread() {
	byBand := make([][]*entry, len(b.bands))
	for _, e := range b.entries {
		byBand[e.band] = append(byBand[e.band], e)
	}
	walled := map[*entry]bool{}
	for _, entries := range byBand {
		for _, e := range entries {
			if cell, ok := b.walledCell(e, entries); ok {
				e.columns, walled[e] = cell, true
			}
		}
	}
	b.spreadHeadings(walled)
	for _, e := range b.entries {
		e.room = b.roomOf(e)
	}
}

// unwalled returns the columns around an entry that no rule parts at its height.
func (b *builder) unwalled(e *entry) Range {
	r := e.columns
	for r.First > 0 && !b.gutters[r.First-1].ruledAt(e.Y.Mid()) {
		r.First--
	}
	for r.Last < len(b.gutters) && !b.gutters[r.Last].ruledAt(e.Y.Mid()) {
		r.Last++
	}
	return r
}

// walledCell returns the columns of the ruled cell that holds an entry, if the
// entry has that cell's width to itself.
func (b *builder) walledCell(e *entry, band []*entry) (Range, bool) {
	r := b.unwalled(e)
	if r == e.columns {
		return r, true
	}
	for _, other := range band {
		if other.columns.meets(r) && !other.columns.meets(e.columns) {
			return r, false
		}
	}
	if r.len() == len(b.columns) {
		return r, false
	}
	if e.line < b.header {
		return r, true
	}
	// In the body, a missing rule means a merge only where rules are the custom.
	for i, g := range b.gutters[r.First:r.Last] {
		crossed := e.columns.covers(Range{r.First + i, r.First + i + 1})
		if !crossed && !slices.ContainsFunc(b.lines[b.header:], func(line layout.Line) bool { return g.ruledAt(line.Y.Mid()) }) {
			return r, false
		}
	}
	return r, true
}
