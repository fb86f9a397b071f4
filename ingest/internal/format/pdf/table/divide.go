package table

import (
	"regexp"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// frameMargin is how far, in points, the sides of a frame lie within a region's edges at most.
	frameMargin = 8
	// maxHeadingShare is how much of a table's width a heading over some of its columns takes. A wider line is a title.
	maxHeadingShare = 0.6
	// apartGap is the white space that sets a line apart from a table.
	apartGap = 1.2
	// titleSize is the least font size of a title, as a multiple of the table's.
	titleSize = 1.12
	// maxTitleGap is the widest gap between a title and its number.
	maxTitleGap = 4
)

// divide parts a region where another table's header begins, and trims titles
// and notes from the parts.
func (f *finder) divide(box geom.Box) []geom.Box {
	lines := layout.Lines(f.in(box))
	if !slices.ContainsFunc(lines, hasSeveral) {
		return nil
	}
	next := f.nextHeader(box, lines)
	if next < 0 {
		return []geom.Box{f.trim(box, lines)}
	}
	lower := box
	box.Y.Hi = (lines[next-1].Y.Hi + lines[next].Y.Lo) / 2
	lower.Y.Lo = box.Y.Hi
	return append([]geom.Box{f.trim(box, lines[:next])}, f.divide(lower)...)
}

func hasSeveral(line layout.Line) bool { return len(line.Phrases) > 1 }

// nextHeader returns the line with which a second table in a region begins,
// titles included, or -1 if there is only one table.
func (f *finder) nextHeader(box geom.Box, lines []layout.Line) int {
	head := slices.IndexFunc(lines, hasSeveral)
	record := -1
	if isRecord(lines[head]) {
		return -1
	}
	for i := head + 1; i < len(lines)-1; i++ {
		switch line := lines[i]; {
		case isRecord(line):
			record = i
		case record < 0 || !hasSeveral(line) || slices.ContainsFunc(lines[record+1:i], hasSeveral):
		case slices.ContainsFunc(lines[i:], isRecord) && f.isNewHeader(box, lines[head], lines[record:i+2]):
			return record + 1
		}
	}
	return -1
}

// isNewHeader judges a line of words after a record. The run holds that
// record, any labels, the line and the one after it.
func (f *finder) isNewHeader(box geom.Box, head layout.Line, run []layout.Line) bool {
	record := run[0]
	labels := run[1 : len(run)-2]
	line, next := run[len(run)-2], run[len(run)-1]
	space := geom.Span{Lo: record.Y.Hi, Hi: line.Y.Lo}
	em := line.Phrases[0].Size
	switch {
	case line.Text() == head.Text():
		return true
	case f.walledAt(box, space):
		return false
	case slices.ContainsFunc(labels, isCaption):
		return true
	case countTexts(line.Phrases, isQuantity) > 0:
		return false
	case line.Phrases[0].Text == head.Phrases[0].Text:
		return true
	case len(labels) == 0:
		return space.Len() > nearGap*em && f.fullRule(box.X, space) && len(next.Phrases) != len(line.Phrases)
	}
	inLine := count(line.Phrases, func(p *layout.Phrase) bool {
		return slices.ContainsFunc(record.Phrases, func(q *layout.Phrase) bool { return aligned(p.X, q.X, roughlyAligned*em) })
	})
	return len(line.Phrases) > 2 && most(len(line.Phrases)-inLine, len(line.Phrases))
}

// walledAt reports whether an upright rule within box runs past all of y.
func (f *finder) walledAt(box geom.Box, y geom.Span) bool {
	return slices.ContainsFunc(layout.Within(f.Down, box.X.Grow(-frameMargin)), func(r layout.Rule) bool { return r.Covers(y) })
}

// trim drops the titles and notes at either end of a region.
func (f *finder) trim(box geom.Box, lines []layout.Line) geom.Box {
	columns := outlineOf(lines)
	em := fontSize(f.in(box))
	outside := func(line, inner layout.Line) bool {
		if hasSeveral(line) && (len(columns) == 2 || !isCaption(line) && !hasTitle(line)) {
			return false
		}
		heading := !columns.inFirst(line) && line.X.Len() < maxHeadingShare*box.X.Len()
		apart := line.Y.Overlap(inner.Y) < -apartGap*em || f.fullRule(box.X, between(line.Y, inner.Y))
		standsOut := apart || columns.straddling(line) > 0 || line.Phrases[0].Size > titleSize*em
		return isCaption(line) || standsOut && !heading && !f.walledAt(box, line.Y.Grow(-edgeSlack*em))
	}
	for ; len(lines) > 1 && outside(lines[0], lines[1]); lines = lines[1:] {
		box.Y.Lo = (lines[0].Y.Hi + lines[1].Y.Lo) / 2
	}
	if bottom := lines[len(lines)-1].Y.Hi; box.Y.Hi > bottom+maxBlank*em {
		box.Y.Hi = bottom + em/2
	}
	for n := len(lines) - 1; n > 0 && outside(lines[n], lines[n-1]); n-- {
		box.Y.Hi = (lines[n-1].Y.Hi + lines[n].Y.Lo) / 2
	}
	return box
}

// captionStart matches the usual openings of a caption or a note.
var captionStart = regexp.MustCompile(`(?i)^(` +
	`(tab(le|elle|leau|la|ella|\.)|fig(ure|\.)|exhibit|chart|abb\.|bild|таблица|рис\.|表|图|図) ?[a-z]{0,2}[-.]?\d|` +
	`\(?(sources?|notes?|units?|remarks?|quelle|примечание|ед\. изм\.|注|单位|単位) ?[:：])`)

// isCaption reports whether a line names a table or annotates it.
func isCaption(line layout.Line) bool {
	return len(line.Phrases) <= 2 && captionStart.MatchString(line.Phrases[0].Text)
}

// hasTitle reports whether a line is a label and a title close behind it.
func hasTitle(line layout.Line) bool {
	p := line.Phrases
	return len(p) == 2 && isWordy(p[1]) && p[1].X.Lo-p[0].X.Hi < maxTitleGap*p[1].Size
}
