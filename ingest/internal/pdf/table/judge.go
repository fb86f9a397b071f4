package table

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/pdf/layout"
)

// divide trims titles and notes from a region, and parts it where its first
// line comes again as the header of another table.
func (f *finder) divide(box geom.Box) (parts []geom.Box) {
	lines := layout.Lines(f.in(box))
	head := slices.IndexFunc(lines, func(line layout.Line) bool { return len(line.Phrases) > 1 })
	if head < 0 {
		return nil
	}
	for i := head + 2; i < len(lines)-1 && !isRecord(lines[head]); i++ {
		if lines[i].Text() == lines[head].Text() && slices.ContainsFunc(lines[head:i], isRecord) {
			lower := box
			box.Y.Hi = (lines[i-head-1].Y.Hi + lines[i-head].Y.Lo) / 2
			lower.Y.Lo = box.Y.Hi
			return append([]geom.Box{f.trim(box, lines[:i-head])}, f.divide(lower)...)
		}
	}
	return []geom.Box{f.trim(box, lines)}
}

// trim drops the lines at either end that are one phrase and no cell.
func (f *finder) trim(box geom.Box, lines []layout.Line) geom.Box {
	p := f.pattern(box, down, byAlignment)
	outside := func(line, inner layout.Line) bool {
		if len(line.Phrases) > 1 || line.X.Lo > p.fullest.Phrases[0].X.Hi && line.X.Len() < 0.6*box.X.Len() {
			return false
		}
		walled := slices.ContainsFunc(layout.Within(f.Down, box.X.Grow(-p.em)), func(r layout.Rule) bool { return r.Has(line.Y.Mid()) })
		between := geom.Span{Lo: min(line.Y.Hi, inner.Y.Hi), Hi: max(line.Y.Lo, inner.Y.Lo)}
		return !walled && (p.straddling(line) > 0 || between.Len() > 1.2*p.em || f.fullRule(box.X, between))
	}
	for ; len(lines) > 1 && outside(lines[0], lines[1]); lines = lines[1:] {
		box.Y.Lo = (lines[0].Y.Hi + lines[1].Y.Lo) / 2
	}
	for n := len(lines) - 1; n > 0 && outside(lines[n], lines[n-1]); n-- {
		box.Y.Hi = (lines[n-1].Y.Hi + lines[n].Y.Lo) / 2
	}
	return box
}

// plausible tells a table from a drawing, a chart, a list or columns of prose.
func (f *finder) plausible(t *Table, by evidence) bool {
	perRow, perColumn := make([]int, len(t.Rows)), make([]int, len(t.Columns))
	var covered, figures, flowing, markers int
	for _, c := range t.Cells {
		perRow[c.Rows.First]++
		perColumn[c.Columns.First]++
		covered += c.Rows.len() * c.Columns.len()
		switch p := c.Phrases[0]; {
		case f.flowing[p] || isWordy(p):
			flowing++
		case c.Columns.First == 0 && isListMarker(p.Text):
			markers++
		case isFigure(p.Text):
			figures++
		}
	}
	several := func(n int) bool { return n > 1 }
	rows, columns := count(perRow, several), count(perColumn, several)
	density := float64(covered) / float64(len(t.Rows)*len(t.Columns))
	switch {
	case rows < 2 || columns < 2 || 2*rows < len(t.Rows) && rows < 5:
		return false
	case f.illustrated(t.Box) && (by != byLattice || density < 0.8 || rows < 3):
		return false
	case by == byLattice:
		return density > 0.5 || density > 0.2 && perRow[0] >= len(t.Columns)/2 && perColumn[0] >= len(t.Rows)/2
	case by == byRules:
		return density > 0.35 && (rows > 2 || figures > 1) && !(columns == 2 && 2*markers > rows)
	}
	return rows >= 3 && density > 0.5 && !(columns == 2 && 2*markers > rows) && 3*flowing < len(t.Cells) &&
		(figures >= rows-1 && (columns > 2 || rows > 3) || columns > 2 && rows > 3 && density > 0.8)
}

// isListMarker reports whether text could open an item of a list or a
// footnote: "–", "a)", "(1)", "3.".
func isListMarker(text string) bool {
	runes := []rune(text)
	return len(runes) == 1 && !layout.IsNumber(text) || len(runes) <= 5 && (lastRune(text) == ')' || lastRune(text) == '.')
}
