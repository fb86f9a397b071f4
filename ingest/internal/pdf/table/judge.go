package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/pdf/layout"
)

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
	list := c.columns == 2 && 2*c.markers > c.rows || by == byAlignment && isIndex(t)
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

// numbersIn returns the numbers in a column, and counts its other cells.
func numbersIn(t *Table, column int) (values []float64, others int) {
	for _, c := range t.Cells {
		if c.Columns.First != column {
			continue
		}
		text := strings.ReplaceAll(strings.Trim(c.Phrases[0].Text, "$€£%"), ",", "")
		if value, err := strconv.ParseFloat(plainNumber.Replace(text), 64); err == nil {
			values = append(values, value)
		} else {
			others++
		}
	}
	return values, others
}

// hasHeader reports whether a table opens with a row of several words.
func hasHeader(t *Table) bool {
	top := count(t.Cells, func(c *Cell) bool { return c.Rows.First == 0 })
	return top > 1 && count(t.Cells, func(c *Cell) bool { return c.Rows.First == 0 && !isQuantity(c.Phrases[0].Text) }) == top
}

// isAxis reports whether a column is the scale of a chart: numbers without a
// header that fall by even steps. Years, which tables list so, fall by one.
func isAxis(t *Table, column int) bool {
	values, _ := numbersIn(t, column)
	if len(values) < 3 || hasHeader(t) {
		return false
	}
	step := values[0] - values[1]
	for i := 2; i < len(values); i++ {
		if math.Abs(values[i-1]-values[i]-step) > step/100 {
			return false
		}
	}
	return step > 0 && (step != 1 || values[0] < 1000)
}

// isIndex reports whether a table is a list of contents or of numbered items:
// text without a header, beside whole numbers that only rise.
func isIndex(t *Table) bool {
	rising := func(column int) bool {
		values, others := numbersIn(t, column)
		return len(values) > 3*others && slices.IsSorted(values) && !slices.ContainsFunc(values, func(v float64) bool { return v != math.Trunc(v) })
	}
	mostlyText := func(column int) bool {
		values, others := numbersIn(t, column)
		return others > 3*len(values)
	}
	last := len(t.Columns) - 1
	return last <= 3 && !hasHeader(t) && (rising(last) && mostlyText(last-1) || last == 1 && rising(0) && mostlyText(1))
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
