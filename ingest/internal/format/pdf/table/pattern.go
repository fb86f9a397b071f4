package table

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// A pattern is what a growing region expects of a further line.
type pattern struct {
	geom.Box
	em      float64
	columns outline
	// maxGap is the most white space between two lines.
	maxGap float64
	// headed is set if the region begins with a header.
	headed bool
	// closed is set if a rule seems to end the table on the growing side.
	closed bool
}

// An outline is the fullest line of a region, which stands for its columns.
type outline []*layout.Phrase

func outlineOf(lines []layout.Line) (o outline) {
	for _, line := range lines {
		if len(line.Phrases) >= len(o) {
			o = line.Phrases
		}
	}
	return o
}

// straddling counts the phrases of a line that reach over two of the columns.
func (o outline) straddling(line layout.Line) int {
	return count(line.Phrases, func(a *layout.Phrase) bool {
		return count(o, func(b *layout.Phrase) bool { return a.X.Overlap(b.X) > 0 }) > 1
	})
}

// inFirst reports whether a line begins in the first column.
func (o outline) inFirst(line layout.Line) bool { return line.X.Lo < o[0].X.Hi }

// newPattern describes a region, which must hold text.
func (f *finder) newPattern(box geom.Box, d direction, by evidence) pattern {
	phrases := f.in(box)
	lines := layout.Lines(phrases)
	p := pattern{Box: box, em: fontSize(phrases), columns: outlineOf(lines), maxGap: 2.6, headed: !isRecord(lines[0])}
	for i := 1; i < len(lines); i++ {
		p.maxGap = max(p.maxGap, min(1.3*(lines[i].Y.Lo-lines[i-1].Y.Hi)/p.em, 4))
	}
	records := count(lines, isRecord)
	switch {
	case by == byAlignment:
	case d == down:
		p.closed = records > 1 || len(lines) > 6
	case by == byLattice:
		p.closed = p.headed
	default:
		// A header that leaves the first column unnamed may go on above the rule.
		header := lines[:max(slices.IndexFunc(lines, isRecord), 1)]
		p.closed = p.headed && slices.ContainsFunc(header, p.columns.inFirst) &&
			f.fullRule(box.X, geom.Span{Lo: box.Y.Lo - layout.Snap, Hi: lines[0].Y.Lo})
	}
	if p.closed && (d == up || records > 1) {
		p.maxGap = 1.5
	}
	return p
}

// isRecord reports whether a line is mostly numbers after its first phrase.
func isRecord(line layout.Line) bool {
	rest := line.Phrases[1:]
	numbers := countTexts(rest, isQuantity)
	return numbers > 0 && 5*numbers >= 2*len(rest)
}

// A stride is the way from a region to a further line.
type stride struct {
	layout.Line
	gap float64
	// ruled is set if a rule runs across the gap.
	ruled bool
	// pending is the number of neutral lines that were passed before.
	pending int
}

// fit tells how a further line relates to the region.
func (p *pattern) fit(s stride, d direction) part {
	size := fontSize(s.Phrases) / p.em
	switch {
	case s.gap > p.maxGap || size > 1.35 || size < 0.6 || isCaption(s.Line):
		return foreign
	case !p.X.Grow(max(3*p.em, p.X.Len()/4)).Covers(s.X):
		return foreign
	case d == down:
		return p.fitBelow(s)
	}
	return p.fitAbove(s)
}

func (p *pattern) fitBelow(s stride) part {
	n, straddling := len(s.Phrases), p.columns.straddling(s.Line)
	switch {
	case n == 1 && straddling > 0 && isWordy(s.Phrases[0]):
		return foreign
	case n == 1, p.closed && n == 2 && n < len(p.columns) && straddling == 0:
		return neutral // a label, or the upper line of a taller row
	case 4*straddling > n, p.closed && (3*countTexts(s.Phrases, isFigure) < 2*(n-1) || countTexts(s.Phrases, isQuantity) == 0):
		return foreign
	}
	return tabular
}

func (p *pattern) fitAbove(s stride) part {
	n, straddling, wordy := len(s.Phrases), p.columns.straddling(s.Line), isWordy(s.Phrases[0])
	switch {
	case p.headed && isRecord(s.Line) && s.gap > 1.2:
		return foreign // the end of another table
	case p.closed && (n == 1 || 5*n < 3*len(p.columns) || 4*straddling > n || slices.ContainsFunc(s.Phrases, isWordy)):
		return foreign
	case p.closed:
		return tabular
	case p.headed && s.ruled && (n == 1 || s.gap > 1.5):
		return foreign // beyond the rule over the header
	case n == 1 && !p.columns.inFirst(s.Line) && !wordy && p.Y.Lo-s.Y.Hi < 1.5*p.em:
		return tabular // a heading over some of the columns
	case n == 1 && straddling == 0:
		return neutral
	case n == 1, hasTitle(s.Line), wordy && 4*straddling > n:
		return foreign
	}
	return tabular
}

// wraps reports whether a neutral line below is the rest of a cell in the last row.
func (p *pattern) wraps(s stride) bool {
	return s.pending == 0 && !s.ruled && !p.closed && s.gap < 0.7 &&
		p.columns.straddling(s.Line) == 0 && !startsSentence(s.Phrases[0])
}

// admit learns from a line that has joined the region.
func (p *pattern) admit(line layout.Line, d direction, kind part) {
	p.X = p.X.Union(line.X)
	switch {
	case d == up:
		p.headed = !isRecord(line)
	case kind == tabular:
		p.closed, p.maxGap = false, max(p.maxGap, 2.6)
		if len(line.Phrases) >= len(p.columns) {
			p.columns = line.Phrases
		}
	}
}
