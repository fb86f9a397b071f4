package table

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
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
	head, record := slices.IndexFunc(lines, hasSeveral), -1
	if isRecord(lines[head]) {
		return -1
	}
	for i := head + 1; i < len(lines)-1; i++ {
		switch line := lines[i]; {
		case isRecord(line):
			record = i
		case record < 0 && i > head+1 && line.Text() == lines[head].Text():
			return i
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
	record, labels, line, next := run[0], run[1:len(run)-2], run[len(run)-2], run[len(run)-1]
	space, em := geom.Span{Lo: record.Y.Hi, Hi: line.Y.Lo}, line.Phrases[0].Size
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
		return space.Len() > 1.6*em && f.fullRule(box.X, space) && len(next.Phrases) != len(line.Phrases)
	}
	inLine := count(line.Phrases, func(p *layout.Phrase) bool {
		return slices.ContainsFunc(record.Phrases, func(q *layout.Phrase) bool { return aligned(p.X, q.X, em/2) })
	})
	return len(line.Phrases) > 2 && 2*inLine < len(line.Phrases)
}

// walledAt reports whether an upright rule within box runs past all of y.
func (f *finder) walledAt(box geom.Box, y geom.Span) bool {
	return slices.ContainsFunc(layout.Within(f.Down, box.X.Grow(-4*layout.Snap)), func(r layout.Rule) bool { return r.Covers(y) })
}

// trim drops the titles and notes at either end of a region.
func (f *finder) trim(box geom.Box, lines []layout.Line) geom.Box {
	columns, em := outlineOf(lines), fontSize(f.in(box))
	outside := func(line, inner layout.Line) bool {
		if hasSeveral(line) && (len(columns) == 2 || !isCaption(line) && !hasTitle(line)) {
			return false
		}
		heading := !columns.inFirst(line) && line.X.Len() < 0.6*box.X.Len()
		apart := line.Y.Overlap(inner.Y) < -1.2*em || f.fullRule(box.X, between(line.Y, inner.Y))
		return isCaption(line) || !heading && !f.walledAt(box, line.Y.Grow(-0.3*em)) &&
			(apart || columns.straddling(line) > 0 || line.Phrases[0].Size > 1.12*em)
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
	return len(p) == 2 && isWordy(p[1]) && p[1].X.Lo-p[0].X.Hi < 4*p[1].Size
}

// aisle returns the white space between two tables that stand side by side
// with their lines level: it is much wider than their gutters, no rule crosses
// it, and after it come the first heading again, or names and then figures.
func (f *finder) aisle(t *Table) (geom.Span, bool) {
	gutters := t.gutters()
	if len(gutters) < 3 {
		return geom.Span{}, false
	}
	widest := slices.MaxFunc(gutters[1:len(gutters)-1], func(a, b geom.Span) int { return cmp.Compare(a.Len(), b.Len()) })
	first := slices.Index(gutters, widest) + 1 // the second table's first column
	rivals := count(gutters, func(g geom.Span) bool { return g.Len() > widest.Len()/1.5 }) - 1
	bridged := slices.ContainsFunc(layout.Within(f.Across, t.Y.Grow(t.Size)), func(r layout.Rule) bool { return r.Covers(widest) })
	if rivals > 0 || bridged || widest.Len() < 3*t.Size {
		return widest, false
	}
	keys, next := t.column(first), t.column(first+1)
	return widest, keys[0].Text == t.column(0)[0].Text ||
		4*countTexts(keys, isFigure) < len(keys) && 2*countTexts(next, isQuantity) > len(next)
}

// column returns the first phrase of each cell that is in the given column alone.
func (t *Table) column(index int) (phrases []*layout.Phrase) {
	for _, c := range t.Cells {
		if c.Columns == (Range{index, index}) {
			phrases = append(phrases, c.Phrases[0])
		}
	}
	return phrases
}

// gutters returns the white space between the columns, or nil if one has no text of its own.
func (t *Table) gutters() (gutters []geom.Span) {
	var end float64
	for i := range t.Columns {
		phrases := t.column(i)
		if len(phrases) == 0 {
			return nil
		}
		ink := phrases[0].X
		for _, p := range phrases {
			ink = ink.Union(p.X)
		}
		if i > 0 {
			gutters = append(gutters, geom.Span{Lo: end, Hi: ink.Lo})
		}
		end = ink.Hi
	}
	return gutters
}
