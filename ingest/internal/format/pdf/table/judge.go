package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// A census counts what a table is made of.
type census struct {
	// rows and columns count those in which several cells begin.
	rows, columns                  int
	cells, figures, wordy, markers int
	// covered is the share of the positions that cells cover, and filled the
	// share in which one begins.
	covered, filled float64
	// inLine is the share of the cells that line up with the one above or below.
	inLine float64
	// walled is the share of the cells beside a rule, and pictured that of the area in drawings.
	walled, pictured float64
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
	c.cells, c.inLine, c.walled, c.pictured = len(t.Cells), inLine(t), f.walled(t), f.pictured(t.Box)
	several := func(n int) bool { return n > 1 }
	c.rows, c.columns = count(perRow, several), count(perColumn, several)
	c.filled = float64(len(t.Cells)) / positions
	c.labelled = 3*top >= 2*len(t.Columns) && 2*perColumn[0] >= len(t.Rows)
	return c
}

// plausible tells a table from a drawing, a chart, a list or columns of prose.
func (f *finder) plausible(t *Table, by evidence) bool {
	c := f.census(t)
	switch {
	case len(t.Rows) == 1:
		return by == asRemainder && c.pictured == 0
	case c.rows < 2 || c.columns < 2 || 2*c.rows < len(t.Rows) && c.rows < 5:
		return false
	case isChart(t, c):
		return false
	case c.rows >= 4 && c.columns >= 4 && c.figures >= 20 && c.inLine > 0.7 && c.filled > 0.4:
		return true // whatever is drawn around or across it
	case by == byLattice && c.walled > 0.6:
		return c.plausibleGrid()
	case !c.orderly():
		return false
	case by >= byAlignment:
		return c.plausibleWithoutRules() && !isIndex(t)
	}
	underHeader := c.rows > 2 && f.fullRule(t.X, t.Y.Grow(-t.Size))
	return c.covered > 0.35 && (c.figures > 1 || underHeader) && (3*c.wordy < 2*c.cells || c.rows > 3)
}

// plausibleGrid judges a table whose rules box in its cells.
func (c census) plausibleGrid() bool {
	if c.pictured <= 0.1 {
		return c.labelled || c.covered > 0.5 && c.filled > 0.15
	}
	full := c.covered > 0.8 && c.filled > 0.5 || c.labelled && c.covered > 0.6 && c.pictured < 0.3
	return full && c.rows > 2 && 3*(c.figures+c.wordy) > c.cells
}

// orderly reports whether text that no rules box in is more than a list, or
// the labels of a drawing.
func (c census) orderly() bool {
	list := c.columns == 2 && 2*c.markers > c.rows
	labels := c.pictured > 0.1 && c.filled < 0.7 || c.pictured > 0.04 && 4*c.figures < c.cells
	return !list && !labels && c.inLine >= 0.5 && (c.filled >= 0.3 || c.labelled && c.filled >= 0.2)
}

func (c census) plausibleWithoutRules() bool {
	ofFigures := c.figures >= c.rows-1 && (c.columns > 2 || c.rows > 3)
	ofWords := c.columns > 2 && c.rows > 3 && c.covered > 0.8
	onePart := c.columns >= 4 && c.figures >= c.columns-1 && c.covered > 0.9 && c.figures < c.cells-2
	return (c.rows >= 3 && (ofFigures || ofWords) || onePart) && c.covered > 0.5 && 3*c.wordy < c.cells && c.pictured < 0.2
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

// numbers returns the values of those phrases that are numbers.
func numbers(phrases []*layout.Phrase) (values []float64) {
	for _, p := range phrases {
		text := strings.ReplaceAll(strings.Trim(p.Text, "$€£%"), ",", "")
		if value, err := strconv.ParseFloat(plainNumber.Replace(text), 64); err == nil {
			values = append(values, value)
		}
	}
	return values
}

// hasHeader reports whether a table opens with a row of several words.
func hasHeader(t *Table) bool {
	top := count(t.Cells, func(c *Cell) bool { return c.Rows.First == 0 })
	return top > 1 && count(t.Cells, func(c *Cell) bool { return c.Rows.First == 0 && !isQuantity(c.Phrases[0].Text) }) == top
}

// isChart reports whether a table is made of the scales of a chart: numbers
// that fall evenly down a column without a heading, or rise evenly from zero along the last row.
// Years, which tables do list so, fall by one.
func isChart(t *Table, c census) bool {
	ticks := 0
	for i := range t.Columns {
		column := t.column(i)
		values := numbers(column)
		step := evenStep(values)
		if step < 0 && (step != -1 || values[0] < 1000) && (isQuantity(column[0].Text) || c.pictured > 0 || c.covered < 0.7) {
			ticks += len(values)
		}
	}
	if ticks > 0 && (2*ticks > c.figures || 3*ticks > c.figures && c.covered < 0.7) {
		return true
	}
	var last []*layout.Phrase
	for _, cell := range t.Cells {
		if cell.Rows.First == len(t.Rows)-1 {
			last = append(last, cell.Phrases...)
		}
	}
	values := numbers(last)
	return evenStep(values) > 0 && values[0] == 0 && len(values) == len(last) && c.covered < 0.7
}

// evenStep returns the step between three or more values if it is even, and otherwise 0.
func evenStep(values []float64) float64 {
	if len(values) < 3 {
		return 0
	}
	step := values[1] - values[0]
	for i := 2; i < len(values); i++ {
		if math.Abs(values[i]-values[i-1]-step) > math.Abs(step)/100 {
			return 0
		}
	}
	return step
}

// isIndex reports whether a table is a list of contents or of numbered items:
// text without a header, beside whole numbers that only rise.
func isIndex(t *Table) bool {
	rising := func(column int) bool {
		values := numbers(t.column(column))
		return 4*len(values) > 3*len(t.column(column)) && slices.IsSorted(values) && !slices.ContainsFunc(values, func(v float64) bool { return v != math.Trunc(v) })
	}
	mostlyText := func(column int) bool {
		return 4*len(numbers(t.column(column))) <= len(t.column(column))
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

// inLine returns the share of the cells that line up with the one above or below.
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
