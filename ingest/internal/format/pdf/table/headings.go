package table

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// flushSlack is how far a text may be from an edge of its column and still be set against it.
	flushSlack = 0.2
	// maxFlushIndent is the same for a heading, in a table that is set flush left.
	maxFlushIndent = 0.7
	// minTellingSlack is how much narrower than its column a text must be to show its alignment.
	minTellingSlack = 0.45
	// flushMajority is how many texts keep to an edge for each that does not, in a table that is set flush.
	flushMajority = 5
	// minTierGap is the white space between a heading and its subheading. A closer line is more of the heading.
	minTierGap = 0.5
	// maxUnderlineDrop is how far below a heading the rule over its columns lies.
	maxUnderlineDrop = 1.5
	// maxOffCentre is how far a heading may be from the middle of its columns, as a share of the width of one.
	maxOffCentre = 0.2
)

// spreadHeadings widens the headings that no rules box in over the columns they name.
func (b *builder) spreadHeadings(walled map[*entry]bool) {
	b.flushLeft = b.isFlush(func(x geom.Span) float64 { return x.Lo })
	b.flushRight = b.isFlush(func(x geom.Span) float64 { return x.Hi })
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
}

// A heading is an entry of the header with its surroundings.
type heading struct {
	*entry
	// free are the columns that it could span.
	free Range
	// parent is the wider heading over it, if any, and lower are the entries on later lines.
	parent *entry
	lower  []*entry
}

func (b *builder) surround(e *entry, header []*entry) heading {
	h := heading{entry: e, free: b.unwalled(e)}
	for _, other := range header {
		switch level := other.Y.Overlap(e.Y) > 0; {
		case level && other.columns.Last < e.columns.First:
			h.free.First = max(h.free.First, other.columns.Last+1)
		case level && other.columns.First > e.columns.Last:
			h.free.Last = min(h.free.Last, other.columns.First-1)
		case other.line < e.line && other.columns.len() > 1 && other.columns.covers(e.columns):
			h.parent = other
		case other.line > e.line:
			h.lower = append(h.lower, other)
		}
	}
	if h.parent != nil {
		h.free = h.free.intersect(h.parent.columns)
	}
	return h
}

// subheading returns the first entry under the heading's line in a column, or nil.
func (h heading) subheading(column int) *entry {
	return under(&entry{line: h.line, columns: Range{column, column}}, h.lower)
}

// headingColumns returns the columns that a heading stands over: those of the
// rule under it, those from its left edge to the next heading, or those on which
// it is centred. amongSpans tells whether its line has headings that span.
func (b *builder) headingColumns(e *entry, header []*entry, amongSpans bool) Range {
	h := b.surround(e, header)
	if r, ok := b.underlined(e, h.lower); ok && h.free.covers(r) {
		return r
	} else if ok { // a rule that several headings share
		h.free = h.free.intersect(r)
		amongSpans = true
	}
	ink := extent(b.ink, e.columns)
	indent := math.Abs(e.X.Lo-ink.Lo) / b.em
	offCentre := math.Abs(e.X.Mid()-ink.Mid()) / b.em
	flushLeft := b.flushLeft && indent < maxFlushIndent || indent < flushSlack && offCentre > flushSlack
	amongSpans = amongSpans || b.flushLeft && h.parent != nil
	alone := len(b.lines[e.line].Phrases) == 1
	isOnlyChild := h.parent != nil && h.free == h.parent.columns && e.band > h.parent.band
	switch {
	case flushLeft && isOnlyChild && len(h.lower) == 0:
		return h.free // a unit for all the columns under a heading
	case e.columns.len() == 1 && under(e, h.lower) == nil:
		return e.columns
	case b.flushRight && math.Abs(e.X.Hi-ink.Hi) < flushSlack*b.em && b.headsGroup(h, amongSpans):
		return h.leftwards()
	case !amongSpans && b.standsInColumn(e, h.lower) && (!alone || b.runsOn(e, h.lower)):
		return e.columns
	case flushLeft && (amongSpans || e.columns.len() > 1):
		return h.rightwards()
	case alone && e.columns.First > 0:
		h.free.First = max(h.free.First, 1) // centred on the figures, whatever the width of the labels
	}
	return b.centredOn(h)
}

// rightwards returns the columns from a heading's own up to its next peer: a
// heading that starts higher than its own subheading.
func (h heading) rightwards() Range {
	r, own := h.columns, under(h.entry, h.lower)
	for ; own != nil && r.Last < h.free.Last; r.Last++ {
		if next := h.subheading(r.Last + 1); next == nil || next.line < own.line {
			break
		}
	}
	return r
}

// leftwards mirrors rightwards.
func (h heading) leftwards() Range {
	r, own := h.columns, under(h.entry, h.lower)
	for ; r.First > max(h.free.First, 1); r.First-- {
		if next := h.subheading(r.First - 1); next == nil || next.line < own.line {
			break
		}
	}
	return r
}

// headsGroup reports whether the text under a heading is a subheading, and not its second line.
func (b *builder) headsGroup(h heading, amongSpans bool) bool {
	n := under(h.entry, h.lower)
	return n != nil && (amongSpans || b.gap(h.entry, n) >= minTierGap) && !isBracketed(n.text)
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
	return e.columns.len() == 1 && (n == nil || aligned(e.X, n.X, edgeSlack*b.em) || aligned(e.X, b.ink[e.columns.First], edgeSlack*b.em))
}

// runsOn reports whether the text under a heading is more of the same heading.
func (b *builder) runsOn(e *entry, next []*entry) bool {
	n := under(e, next)
	return n == nil || b.gap(e, n) < minTierGap
}

// underlined returns the columns of the short rule right under a heading.
func (b *builder) underlined(e *entry, next []*entry) (Range, bool) {
	reach := geom.Span{Lo: e.Y.Mid(), Hi: e.Y.Hi + maxUnderlineDrop*b.em}
	if n := under(e, next); n != nil {
		reach.Hi = min(reach.Hi, n.Y.Mid())
	}
	for _, rule := range layout.Within(b.across, reach) {
		if !rule.Has(e.X.Mid()) || rule.Overlap(b.X) > fullRuleShare*b.X.Len() {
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
func (b *builder) centredOn(h heading) Range {
	reach := h.columns
	for reach.First > h.free.First && h.subheading(reach.First-1) != nil {
		reach.First--
	}
	for reach.Last < h.free.Last && h.subheading(reach.Last+1) != nil {
		reach.Last++
	}
	best := h.columns
	for first := h.columns.First; first >= reach.First; first-- {
		for last := h.columns.Last; last <= reach.Last; last++ {
			r := Range{first, last}
			off := func(spans []geom.Span) float64 { return math.Abs(extent(spans, r).Mid() - h.X.Mid()) }
			if r.len() > best.len() && min(off(b.ink), off(b.headed), off(b.columns)) < maxOffCentre*extent(b.columns, r).Len()/float64(r.len()) {
				best = r
			}
		}
	}
	return best
}

// isFlush reports whether nearly all of the body keeps to one edge of its column.
func (b *builder) isFlush(edge func(geom.Span) float64) bool {
	var flush, other int
	for _, e := range b.entries {
		switch ink := b.ink[e.columns.First]; {
		case e.line < b.header || ink.Len()-e.X.Len() < minTellingSlack*b.em:
		case math.Abs(edge(e.X)-edge(ink)) < flushSlack*b.em:
			flush++
		default:
			other++
		}
	}
	return flush > flushMajority*other
}
