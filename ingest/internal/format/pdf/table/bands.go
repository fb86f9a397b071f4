package table

import (
	"slices"
	"sort"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// minBandHeight is the least room between two rules. Closer ones are a double rule.
	minBandHeight = 0.5
	// minRoofShare is how much of a column's text a rule must pass over to close its cell.
	minRoofShare = 0.75
)

// A band is the stretch between two level rules, either of which may cross
// only some of the columns.
type band struct {
	geom.Span
	// roofed tells for each column whether a rule closes the band above.
	roofed []bool
	header bool
	// open marks a band whose rows are told apart by their text, not by rules.
	open bool
	rows Range
}

// cutBands divides the region at its level rules and under its header.
func (b *builder) cutBands() {
	b.bands = []band{{Span: b.Y}}
	cut := func(y float64) []bool {
		last := &b.bands[len(b.bands)-1]
		if y-last.Lo < minBandHeight*b.em {
			return last.roofed
		}
		last.Hi = y
		b.bands = append(b.bands, band{Span: geom.Span{Lo: y, Hi: b.Y.Hi}, roofed: make([]bool, len(b.columns))})
		return b.bands[len(b.bands)-1].roofed
	}
	rules := slices.Clone(b.across)
	var body float64
	if b.header > 0 {
		body = b.lines[b.header].Y.Mid()
		if !b.ruledAbove(b.header) {
			rules = append(rules, layout.Rule{At: (b.lines[b.header-1].Y.Hi + b.lines[b.header].Y.Lo) / 2, Span: b.X})
		}
	}
	for _, r := range layout.Merge(rules, layout.Snap) {
		var roofed []bool
		for i, ink := range b.ink {
			if r.Overlap(ink) <= minRoofShare*ink.Len() {
				continue
			}
			if roofed == nil {
				roofed = cut(r.At)
			}
			if roofed != nil { // the first band has no roof
				roofed[i] = true
			}
		}
	}
	for i := range b.bands {
		b.bands[i].header = b.header > 0 && b.bands[i].Hi < body
	}
	for _, e := range b.entries {
		e.band = locate(b.bands, e.Y.Mid())
	}
}

// roomOf returns the run of bands that no rule parts in an entry's columns.
func (b *builder) roomOf(e *entry) Range {
	parted := func(i int) bool {
		return b.bands[i].header != b.bands[i-1].header || slices.Contains(b.bands[i].roofed[e.columns.First:e.columns.Last+1], true)
	}
	r := Range{e.band, e.band}
	for r.First > 0 && !parted(r.First) {
		r.First--
	}
	for r.Last+1 < len(b.bands) && !parted(r.Last+1) {
		r.Last++
	}
	return r
}

// locate returns the index of the band that holds y.
func locate(bands []band, y float64) int {
	return sort.Search(len(bands)-1, func(i int) bool { return bands[i].Hi > y })
}
