package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/pdf/layout"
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

// nextHeader returns the line after the last record of the first table in a
// region, or -1 if there is only one table. Another begins with a line of words
// that repeats the header, or that stands clear of the records above it.
func (f *finder) nextHeader(box geom.Box, lines []layout.Line) int {
	head, record := slices.IndexFunc(lines, hasSeveral), -1
	if isRecord(lines[head]) {
		return -1
	}
	for i, line := range lines {
		if isRecord(line) {
			record = i
			continue
		}
		figures := count(line.Phrases, func(p *layout.Phrase) bool { return isQuantity(p.Text) })
		if record < 0 || !hasSeveral(line) || slices.ContainsFunc(lines[record+1:i], hasSeveral) || !slices.ContainsFunc(lines[i:], isRecord) {
			continue
		}
		space := geom.Span{Lo: lines[record].Y.Hi, Hi: line.Y.Lo}
		walled := slices.ContainsFunc(layout.Within(f.Down, box.X.Grow(-2*layout.Snap)), func(r layout.Rule) bool { return r.Covers(space) })
		ruledOff := len(intervals(space, slices.DeleteFunc(slices.Clone(layout.Within(f.Across, space)), func(r layout.Rule) bool {
			return r.Overlap(box.X) < 0.9*box.X.Len()
		}))) > 1 && space.Len() > 1.6*line.Phrases[0].Size
		repeated := line.Text() == lines[head].Text()
		sameStart := line.Phrases[0].Text == lines[head].Phrases[0].Text && figures == 0
		shifted := len(line.Phrases) > 2 && 2*count(line.Phrases, func(p *layout.Phrase) bool {
			return slices.ContainsFunc(lines[record].Phrases, func(q *layout.Phrase) bool { return aligned(p.X, q.X, p.Size/2) })
		}) < len(line.Phrases)
		if repeated || !walled && (sameStart || shifted && figures == 0 && i > record+1 || ruledOff && figures == 0 && i == record+1 && len(lines[i+1].Phrases) != len(line.Phrases)) {
			return record + 1
		}
	}
	return -1
}

// trim drops the lines at either end that are one phrase and no cell.
func (f *finder) trim(box geom.Box, lines []layout.Line) geom.Box {
	p := f.pattern(box, down, byAlignment)
	outside := func(line, inner layout.Line) bool {
		caption := isCaption(line) && len(p.fullest.Phrases) > 2
		if len(line.Phrases) > 1 && !caption || line.X.Lo > p.fullest.Phrases[0].X.Hi && line.X.Len() < 0.6*box.X.Len() {
			return false
		}
		walled := slices.ContainsFunc(layout.Within(f.Down, box.X.Grow(-p.em)), func(r layout.Rule) bool { return r.Has(line.Y.Mid()) })
		return !walled && (p.straddling(line) > 0 || line.Phrases[0].Size > 1.12*p.em || line.Y.Overlap(inner.Y) < -1.2*p.em || f.fullRule(box.X, between(line.Y, inner.Y)))
	}
	for ; len(lines) > 1 && outside(lines[0], lines[1]); lines = lines[1:] {
		box.Y.Lo = (lines[0].Y.Hi + lines[1].Y.Lo) / 2
	}
	if bottom := lines[len(lines)-1].Y.Hi; box.Y.Hi > bottom+5*p.em {
		box.Y.Hi = bottom + p.em/2
	}
	for n := len(lines) - 1; n > 0 && outside(lines[n], lines[n-1]); n-- {
		box.Y.Hi = (lines[n-1].Y.Hi + lines[n].Y.Lo) / 2
	}
	return box
}

// A census counts what a table is made of.
type census struct {
	// rows and columns count those in which several cells begin.
	rows, columns           int
	figures, wordy, markers int
	// covered is the share of the positions that cells cover, and filled the
	// share in which one begins.
	covered, filled float64
	// inLine is the share of the cells that line up with the one above or below.
	inLine float64
	// labelled is set if most rows and columns have a cell at their head.
	labelled bool
}

func (f *finder) census(t *Table) (c census) {
	perRow, perColumn := make([]int, len(t.Rows)), make([]int, len(t.Columns))
	positions, top := float64(len(t.Rows)*len(t.Columns)), 0
	for _, cell := range t.Cells {
		perRow[cell.Rows.First]++
		perColumn[cell.Columns.First]++
		c.covered += float64(cell.Rows.len()*cell.Columns.len()) / positions
		if cell.Rows.First == 0 {
			top += cell.Columns.len()
		}
		switch p := cell.Phrases[0]; {
		case f.flowing[p] || isWordy(p):
			c.wordy++
		case cell.Columns.First == 0 && isListMarker(p.Text):
			c.markers++
		case isFigure(p.Text):
			c.figures++
		}
	}
	c.inLine = inLine(t)
	several := func(n int) bool { return n > 1 }
	c.rows, c.columns = count(perRow, several), count(perColumn, several)
	c.filled = float64(len(t.Cells)) / positions
	c.labelled = 3*top >= 2*len(t.Columns) && 2*perColumn[0] >= len(t.Rows)
	return c
}

// plausible tells a table from a drawing, a chart, a list or columns of prose.
func (f *finder) plausible(t *Table, by evidence) bool {
	c := f.census(t)
	if c.rows < 2 || c.columns < 2 || 2*c.rows < len(t.Rows) && c.rows < 5 {
		return false
	}
	pictured := f.pictured(t.Box)
	if by == byLattice && f.walled(t) > 0.6 {
		if pictured > 0.1 {
			return c.rows > 2 && 3*c.figures+3*c.wordy > len(t.Cells) && (c.covered > 0.8 && c.filled > 0.5 || c.labelled && c.covered > 0.6 && pictured < 0.3)
		}
		return c.covered > 0.5 && c.filled > 0.15 || c.labelled
	}
	list := c.columns == 2 && 2*c.markers > c.rows
	switch {
	case list || c.inLine < 0.5 || pictured > 0.1 && c.filled < 0.7 || c.filled < 0.3 && (!c.labelled || c.filled < 0.2) || isAxis(t, 0) || isAxis(t, len(t.Columns)-1):
		return false
	case by != byAlignment:
		return c.covered > 0.35 && (c.figures > 1 || c.rows > 2 && f.fullRule(t.X, t.Y.Grow(-t.Size))) && (3*c.wordy < 2*len(t.Cells) || c.rows > 3)
	}
	return c.rows >= 3 && c.covered > 0.5 && 3*c.wordy < len(t.Cells) && pictured < 0.2 &&
		(c.figures >= c.rows-1 && (c.columns > 2 || c.rows > 3) || c.columns > 2 && c.rows > 3 && c.covered > 0.8)
}

// walled returns the share of the cells with a rule down one of their inner sides.
func (f *finder) walled(t *Table) float64 {
	wall := func(x, y float64) bool {
		return t.X.Grow(-t.Size).Has(x) && slices.ContainsFunc(layout.Within(f.Down, geom.Span{Lo: x, Hi: x}.Grow(0.6*t.Size)),
			func(r layout.Rule) bool { return r.Has(y) })
	}
	return float64(count(t.Cells, func(c *Cell) bool {
		x, y := extent(t.Columns, c.Columns), c.Phrases[0].Y.Mid()
		return wall(x.Lo, y) || wall(x.Hi, y)
	})) / float64(len(t.Cells))
}

// isAxis reports whether a column is the scale of a chart: nothing but
// numbers that fall by even steps. Years, which tables list so, fall by one.
func isAxis(t *Table, column int) bool {
	var values []float64
	for _, c := range t.Cells {
		if c.Columns.First != column {
			continue
		}
		digits := strings.Map(func(r rune) rune {
			if strings.ContainsRune("$€%,. ", r) {
				return -1
			}
			return r
		}, c.Phrases[0].Text)
		if value, err := strconv.ParseFloat(plainNumber.Replace(digits), 64); err == nil {
			values = append(values, value)
		} else if len(values) == 0 && c.Rows.First == 0 && t.Cells[0].Rows == t.Cells[1].Rows && len(t.Columns) > 2 {
			return false // a header
		}
	}
	if len(values) < 3 || values[0] <= values[1] || values[0]-values[1] == 1 && values[0] > 1000 {
		return false
	}
	for i := 2; i < len(values); i++ {
		if values[i-1]-values[i] != values[0]-values[1] {
			return false
		}
	}
	return true
}

// isListMarker reports whether text could open an item of a list or a
// footnote: "–", "a)", "(1)", "3.".
func isListMarker(text string) bool {
	runes := []rune(text)
	return len(runes) == 1 && !layout.IsNumber(text) || len(runes) <= 5 && (lastRune(text) == ')' || lastRune(text) == '.')
}

func inLine(t *Table) float64 {
	last := make([]*Cell, len(t.Columns))
	lined := map[*Cell]bool{}
	for _, c := range t.Cells {
		if above := last[c.Columns.First]; above != nil && above.Columns == c.Columns {
			p, q := above.Phrases[0], c.Phrases[0]
			if aligned(p.X, q.X, 0.25*t.Size) || p.X.Overlap(q.X) > 0 && isQuantity(p.Text) && isQuantity(q.Text) {
				lined[above], lined[c] = true, true
			}
		}
		last[c.Columns.First] = c
	}
	return float64(len(lined)) / float64(len(t.Cells))
}

// isCaption reports whether a line is a label such as "Table 2" and a title close behind it.
func isCaption(line layout.Line) bool {
	p := line.Phrases
	return len(p) == 2 && isWordy(p[1]) && p[1].X.Lo-p[0].X.Hi < 4*p[1].Size
}
