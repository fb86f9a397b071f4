package table

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// usualGap is the white space that may lie between two lines of any table. One that is set
	// loosely may have gapGrowth times its widest, up to loosestGap.
	usualGap   = 2.6
	gapGrowth  = 1.3
	loosestGap = 4
	// nearGap is the most white space on the way to a heading, or over a rule that seems to end a table.
	nearGap = 1.5
	// wrapGap is the most white space between two lines that may be of one cell.
	wrapGap = 0.7
	// maxHeaderOnly is the most lines without records that may be only a table's header.
	maxHeaderOnly = 6
	// minNumberShare is how many of a record's cells are numbers.
	minNumberShare = 0.4
	// minSize and maxSize bound the font size of a further line, as multiples of the table's.
	minSize = 0.6
	maxSize = 1.35
	// maxStickOut is how far a further line may reach beyond a table's sides, or
	// maxStickOutShare of its width if that is more.
	maxStickOut      = 3
	maxStickOutShare = 0.25
	// maxStraddlingShare is how many of a row's texts may reach over two columns.
	maxStraddlingShare = 0.25
	// minFigureShare is how many cells are figures in a row under a closing rule, and
	// minHeadedShare how many columns a line names over an opening one.
	minFigureShare = 2.0 / 3
	minHeadedShare = 0.6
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

// straddling counts the phrases of a line that reach over two of the columns,
// but for those that are two strings which meet between columns.
func (o outline) straddling(line layout.Line) int {
	isGutter := func(j layout.Joint) bool {
		return j.Placed && j.Len() > 0 && !slices.ContainsFunc(o, func(p *layout.Phrase) bool { return p.X.Has(j.Mid()) })
	}
	return count(line.Phrases, func(a *layout.Phrase) bool {
		return count(o, func(b *layout.Phrase) bool { return a.X.Overlap(b.X) > 0 }) > 1 && !slices.ContainsFunc(a.Joints(), isGutter)
	})
}

// inFirst reports whether a line begins in the first column.
func (o outline) inFirst(line layout.Line) bool { return line.X.Lo < o[0].X.Hi }

// newPattern describes a region, which must hold text.
func (f *finder) newPattern(box geom.Box, d direction, by evidence) pattern {
	phrases := f.in(box)
	lines := layout.Lines(phrases)
	p := pattern{Box: box, em: fontSize(phrases), columns: outlineOf(lines), maxGap: usualGap, headed: !isRecord(lines[0])}
	for i := 1; i < len(lines); i++ {
		p.maxGap = max(p.maxGap, min(gapGrowth*(lines[i].Y.Lo-lines[i-1].Y.Hi)/p.em, loosestGap))
	}
	records := count(lines, isRecord)
	switch {
	case by == byAlignment:
	case d == down:
		p.closed = records > 1 || len(lines) > maxHeaderOnly
	case by == byLattice:
		p.closed = p.headed
	default:
		// A header that leaves the first column unnamed may go on above the rule.
		header := lines[:max(slices.IndexFunc(lines, isRecord), 1)]
		p.closed = p.headed && slices.ContainsFunc(header, p.columns.inFirst) &&
			f.fullRule(box.X, geom.Span{Lo: box.Y.Lo - layout.Snap, Hi: lines[0].Y.Lo})
	}
	if p.closed && (d == up || records > 1) {
		p.maxGap = nearGap
	}
	return p
}

// isRecord reports whether a line is mostly numbers after its first phrase.
func isRecord(line layout.Line) bool {
	rest := line.Phrases[1:]
	numbers := countTexts(rest, isQuantity)
	return numbers > 0 && share(numbers, len(rest)) >= minNumberShare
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
	case s.gap > p.maxGap || size > maxSize || size < minSize || isCaption(s.Line):
		return foreign
	case !p.X.Grow(max(maxStickOut*p.em, maxStickOutShare*p.X.Len())).Covers(s.X):
		return foreign
	case d == down:
		return p.fitBelow(s)
	}
	return p.fitAbove(s)
}

func (p *pattern) fitBelow(s stride) part {
	n := len(s.Phrases)
	straddling := p.columns.straddling(s.Line)
	isShort := n == 2 && n < len(p.columns) && straddling == 0 && s.Phrases[1].Joints() == nil
	isOfFigures := share(countTexts(s.Phrases, isFigure), n-1) >= minFigureShare && countTexts(s.Phrases, isQuantity) > 0
	switch {
	case n == 1 && straddling > 0 && isWordy(s.Phrases[0]):
		return foreign
	case n == 1, p.closed && isShort:
		return neutral // a label, or the upper line of a taller row
	case share(straddling, n) > maxStraddlingShare, p.closed && !isOfFigures:
		return foreign
	}
	return tabular
}

func (p *pattern) fitAbove(s stride) part {
	n := len(s.Phrases)
	straddling := p.columns.straddling(s.Line)
	straddles := share(straddling, n) > maxStraddlingShare
	wordy := isWordy(s.Phrases[0])
	namesColumns := n > 1 && share(n, len(p.columns)) >= minHeadedShare && !straddles && !slices.ContainsFunc(s.Phrases, isWordy)
	switch {
	case p.headed && isRecord(s.Line) && s.gap > apartGap:
		return foreign // the end of another table
	case p.closed && namesColumns:
		return tabular
	case p.closed, p.headed && s.ruled && (n == 1 || s.gap > nearGap):
		return foreign // beyond the rule over the header
	case n == 1 && !p.columns.inFirst(s.Line) && !wordy && p.Y.Lo-s.Y.Hi < nearGap*p.em:
		return tabular // a heading over some of the columns
	case n == 1 && straddling == 0:
		return neutral
	case n == 1, hasTitle(s.Line), wordy && straddles:
		return foreign
	}
	return tabular
}

// wraps reports whether a neutral line below is the rest of a cell in the last row.
func (p *pattern) wraps(s stride) bool {
	adjoins := s.pending == 0 && !s.ruled && !p.closed && s.gap < wrapGap
	return adjoins && p.columns.straddling(s.Line) == 0 && !startsSentence(s.Phrases[0])
}

// admit learns from a line that has joined the region.
func (p *pattern) admit(line layout.Line, d direction, kind part) {
	p.X = p.X.Union(line.X)
	switch {
	case d == up:
		p.headed = !isRecord(line)
	case kind == tabular:
		p.closed = false
		p.maxGap = max(p.maxGap, usualGap)
		if len(line.Phrases) >= len(p.columns) {
			p.columns = line.Phrases
		}
	}
}
