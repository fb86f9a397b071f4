package table

import (
	"math"
	"slices"
	"unicode"

	"github.com/catalogc/catalogc/ingest/internal/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/pdf/layout"
)

// spread widens each entry over the columns of its merged cell.
func (b *builder) spread() {
	byBand := make([][]*entry, len(b.bands))
	for _, e := range b.entries {
		byBand[e.band] = append(byBand[e.band], e)
	}
	b.flushLeft = b.isFlushLeft()
	walled := map[*entry]bool{}
	for _, entries := range byBand {
		for _, e := range entries {
			if cell, ok := b.walledCell(e, entries); ok {
				e.columns, walled[e] = cell, true
			}
		}
	}
	header := b.entries[:count(b.entries, func(e *entry) bool { return e.line < b.header })]
	b.headed = slices.Clone(b.ink)
	for _, e := range header {
		if e.columns.len() == 1 && under(e, header) == nil {
			b.headed[e.columns.First] = b.ink[e.columns.First].Union(e.X)
		}
	}
	spanning := map[int]bool{} // the lines with a heading over several columns
	for _, e := range header {
		spanning[e.line] = spanning[e.line] || !b.standsInColumn(e, header)
	}
	for _, e := range header {
		if !walled[e] {
			e.columns = b.headingColumns(e, header, spanning[e.line])
		}
	}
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

// headingColumns returns the columns that an unboxed heading stands over: those
// of the rule under it, those on which it is centred, or those from its left
// edge to the next heading.
func (b *builder) headingColumns(e *entry, header []*entry, amongSpans bool) Range {
	free, parent := b.unwalled(e), (*entry)(nil)
	var next []*entry // the next line of the header, as far as it is under the free columns
	for _, other := range header {
		switch {
		case other == e:
		case other.Y.Overlap(e.Y) > 0 && other.columns.Last < e.columns.First:
			free.First = max(free.First, other.columns.Last+1)
		case other.Y.Overlap(e.Y) > 0 && other.columns.First > e.columns.Last:
			free.Last = min(free.Last, other.columns.First-1)
		case other.line < e.line && other.columns.len() > 1 && other.columns.covers(e.columns):
			parent = other
		case other.line > e.line:
			next = append(next, other)
		}
	}
	if parent != nil {
		free = Range{max(free.First, parent.columns.First), min(free.Last, parent.columns.Last)}
	}
	if r, ok := b.underlined(e, next); ok && free.covers(r) {
		return r
	} else if ok { // a rule that several headings share
		free, amongSpans = Range{max(free.First, r.First), min(free.Last, r.Last)}, true
	}
	ink := b.ink[e.columns.First]
	indent, offCentre := math.Abs(e.X.Lo-ink.Lo)/b.em, math.Abs(e.X.Mid()-extent(b.ink, e.columns).Mid())/b.em
	flushLeft := b.flushLeft && indent < 0.7 || indent < 0.2 && offCentre > 0.2
	if parent != nil && free == parent.columns && e.band > parent.band && len(next) == 0 && flushLeft {
		return free // a unit for all the columns under a heading
	}
	subheaded := func(r Range) bool {
		for column := r.First; column <= r.Last; column++ {
			if !slices.ContainsFunc(next, func(n *entry) bool { return n.columns.meets(Range{column, column}) }) {
				return false
			}
		}
		return true
	}
	amongSpans = amongSpans || b.flushLeft && parent != nil
	if under(e, next) == nil && e.columns.len() == 1 || b.standsInColumn(e, next) && !amongSpans && (len(b.lines[e.line].Phrases) > 1 || b.runsOn(e, next)) {
		return e.columns
	}
	if flushLeft && (amongSpans || e.columns.len() > 1) {
		r := e.columns
		for own := under(e, next); r.Last < free.Last && own != nil; r.Last++ {
			// A heading that starts higher than e's own subheading is e's peer.
			if n := under(&entry{line: e.line, columns: Range{r.Last + 1, r.Last + 1}}, next); n == nil || n.line < own.line {
				break
			}
		}
		return r
	}
	if e.columns.First > 0 && len(b.lines[e.line].Phrases) == 1 {
		free.First = max(free.First, 1)
	}
	return b.centredOn(e, free, subheaded)
}

// under returns the first of the entries that stands under e, or nil.
func under(e *entry, entries []*entry) *entry {
	for _, n := range entries {
		if n.line > e.line && n.columns.meets(e.columns) {
			return n
		}
	}
	return nil
}

// standsInColumn reports whether a heading lines up with one column, or with
// the heading under it.
func (b *builder) standsInColumn(e *entry, header []*entry) bool {
	n := under(e, header)
	return e.columns.len() == 1 && (n == nil || aligned(e.X, n.X, 0.3*b.em) || aligned(e.X, b.ink[e.columns.First], 0.3*b.em))
}

// runsOn reports whether the text under a heading is more of the same heading.
func (b *builder) runsOn(e *entry, next []*entry) bool {
	n := under(e, next)
	return n == nil || b.gap(e, n) < 0.5 && (unicode.IsLower(firstRune(n.text)) || isBracketed(n.text) || n.bold() == e.bold())
}

// underlined returns the columns of the short rule right under a heading.
func (b *builder) underlined(e *entry, next []*entry) (Range, bool) {
	reach := geom.Span{Lo: e.Y.Mid(), Hi: e.Y.Hi + 1.5*b.em}
	if n := under(e, next); n != nil {
		reach.Hi = min(reach.Hi, n.Y.Mid())
	}
	for _, rule := range layout.Within(b.across, reach) {
		if !rule.Has(e.X.Mid()) || rule.Overlap(b.X) > 0.93*b.X.Len() {
			continue
		}
		r := e.columns
		for i, ink := range b.ink {
			if rule.Has(ink.Mid()) {
				r = r.union(Range{i, i})
			}
		}
		return r, true
	}
	return Range{}, false
}

// centredOn returns the widest run of the free columns on which a heading is centred.
func (b *builder) centredOn(e *entry, free Range, subheaded func(Range) bool) Range {
	best := e.columns
	for first := e.columns.First; first >= free.First && subheaded(Range{first, e.columns.First - 1}); first-- {
		for last := e.columns.Last; last <= free.Last && subheaded(Range{e.columns.Last + 1, last}); last++ {
			r := Range{first, last}
			ink, whole := extent(b.ink, r), extent(b.columns, r)
			off := min(math.Abs(ink.Mid()-e.X.Mid()), math.Abs(whole.Mid()-e.X.Mid()), math.Abs(extent(b.headed, r).Mid()-e.X.Mid()))
			if r.len() > best.len() && off < 0.2*whole.Len()/float64(r.len()) {
				best = r
			}
		}
	}
	return best
}

// isFlushLeft reports whether nearly all of the body starts at its column's left edge.
func (b *builder) isFlushLeft() bool {
	var flush, other int
	for _, e := range b.entries {
		switch ink := b.ink[e.columns.First]; {
		case e.line < b.header || ink.Len()-e.X.Len() < 0.45*b.em:
		case e.X.Lo-ink.Lo < 0.2*b.em:
			flush++
		default:
			other++
		}
	}
	return flush > 5*other
}
