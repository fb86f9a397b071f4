package table

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// Thresholds of any table.
const (
	// minSparseRows is how many full rows make a table although most of its rows have one cell.
	minSparseRows = 5
	// minNamedShare is how many of the columns have a heading in a labelled table.
	minNamedShare = 2.0 / 3
	// littlePictured is the share of its area that drawings may take in a table that is otherwise in doubt.
	littlePictured = 0.1
)

// A dense grid of figures is a table whatever is drawn around or across it.
const (
	minDenseSide    = 4 // rows and columns
	minDenseFigures = 20
	minDenseInLine  = 0.7
	minDenseFilled  = 0.4
)

// Thresholds of a table whose rules box in its cells.
const (
	// minWalled is how many of its cells have a rule beside them.
	minWalled = 0.6
	// minCovered is how much of its grid a table covers that lacks labels or rules.
	minCovered = 0.5
	// fullCovered is how much of its grid a table covers that has hardly any blanks.
	fullCovered = 0.8
	// minContentShare is how many of its cells are figures or sentences, not letters, if it lies among drawings.
	minContentShare = 1.0 / 3
)

// Thresholds of a table that no rules box in.
const (
	// minInLine is how many of its cells line up with the one above or below.
	minInLine = 0.5
	// minFilled is in how much of its grid cells begin, and minSparseFilled the same if it is labelled or ruled.
	minFilled       = 0.3
	minSparseFilled = 0.2
	// minPicturedFilled is the same among drawings.
	minPicturedFilled = 0.7
	// Where drawings take more than barelyPictured, minPicturedFigures of the cells are figures.
	barelyPictured     = 0.04
	minPicturedFigures = 0.25
	// maxRuledWordy is how many cells are sentences in a short table between level rules.
	maxRuledWordy = 2.0 / 3
	// maxWordy is the same without any rules.
	maxWordy = 1.0 / 3
	// shortTable is the rows of a header and two records. Words alone, or two columns, need more.
	shortTable = 3
	// minOnePartColumns is the fewest columns of a header and one record.
	minOnePartColumns = 4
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
	perRow := make([]int, len(t.Rows))
	perColumn := make([]int, len(t.Columns))
	positions := float64(len(t.Rows) * len(t.Columns))
	top := 0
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
	c.cells = len(t.Cells)
	c.inLine = inLine(t)
	c.walled = f.walled(t)
	c.pictured = f.pictured(t.Box)
	several := func(n int) bool { return n > 1 }
	c.rows, c.columns = count(perRow, several), count(perColumn, several)
	c.filled = float64(len(t.Cells)) / positions
	c.labelled = share(top, len(t.Columns)) >= minNamedShare && 2*perColumn[0] >= len(t.Rows)
	return c
}

// plausible tells a table from a drawing, a chart, a list or columns of prose.
func (f *finder) plausible(t *Table, by evidence) bool {
	c := f.census(t)
	switch {
	case min(c.rows, c.columns) <= 1, most(len(t.Rows)-c.rows, len(t.Rows)) && c.rows < minSparseRows:
		return false
	case isChart(t, c):
		return false
	case c.isDenseGrid():
		return true
	case by == byLattice && c.walled > minWalled:
		return c.plausibleGrid()
	case !c.orderly():
		return false
	case by == byAlignment:
		return c.plausibleWithoutRules() && !isIndex(t)
	}
	underHeader := c.rows >= shortTable && f.fullRule(t.X, t.Y.Grow(-t.Size))
	isNote := share(c.wordy, c.cells) >= maxRuledWordy && c.rows <= shortTable
	return (c.figures > 1 || underHeader) && !isNote
}

func (c census) isDenseGrid() bool {
	isLarge := min(c.rows, c.columns) >= minDenseSide && c.figures >= minDenseFigures
	return isLarge && c.inLine > minDenseInLine && c.filled > minDenseFilled
}

// plausibleGrid judges a table whose rules box in its cells.
func (c census) plausibleGrid() bool {
	if c.pictured <= littlePictured {
		return c.labelled || c.covered > minCovered && c.filled > minSparseFilled
	}
	isFull := c.covered > fullCovered && c.filled > minCovered
	isLabelled := c.labelled && c.covered > minCovered && c.pictured < illustratedShare
	return (isFull || isLabelled) && c.rows >= shortTable && share(c.figures+c.wordy, c.cells) > minContentShare
}

// orderly reports whether text that no rules box in is more than a list, or
// the labels of a drawing.
func (c census) orderly() bool {
	isList := c.columns == 2 && most(c.markers, c.rows)
	areLabels := c.pictured > littlePictured && c.filled < minPicturedFilled ||
		c.pictured > barelyPictured && share(c.figures, c.cells) < minPicturedFigures
	isFilled := c.filled >= minFilled || c.labelled && c.filled >= minSparseFilled
	return !isList && !areLabels && c.inLine >= minInLine && isFilled
}

func (c census) plausibleWithoutRules() bool {
	isWide := c.columns > 2
	ofFigures := c.figures >= c.rows-1 && (c.rows > shortTable || c.rows == shortTable && isWide)
	ofWords := isWide && c.rows > shortTable && c.covered > fullCovered
	hasHeadings := c.cells-c.figures > 2
	onePart := c.columns >= minOnePartColumns && c.figures >= c.columns-1 && c.covered > fullCovered && hasHeadings
	isClear := c.covered > minCovered && share(c.wordy, c.cells) < maxWordy && c.pictured < illustratedShare
	return isClear && (ofFigures || ofWords || onePart)
}

// walled returns the share of the cells with a rule down one of their inner sides.
func (f *finder) walled(t *Table) float64 {
	wall := func(x, y float64) bool {
		return t.X.Grow(-t.Size).Has(x) && slices.ContainsFunc(layout.Within(f.Down, geom.Span{Lo: x, Hi: x}.Grow(minColumnWidth*t.Size)),
			func(r layout.Rule) bool { return r.Has(y) })
	}
	return float64(count(t.Cells, func(c *Cell) bool {
		x, y := extent(t.Columns, c.Columns), c.Phrases[0].Y.Mid()
		return wall(x.Lo, y) || wall(x.Hi, y)
	})) / float64(len(t.Cells))
}

// inLine returns the share of the cells that line up with the one above or below.
func inLine(t *Table) float64 {
	last := make([]*Cell, len(t.Columns))
	lined := map[*Cell]bool{}
	for _, c := range t.Cells {
		if above := last[c.Columns.First]; above != nil && above.Columns == c.Columns {
			p, q := above.Phrases[0], c.Phrases[0]
			if aligned(p.X, q.X, edgeSlack*t.Size) || p.X.Overlap(q.X) > 0 && isQuantity(p.Text) && isQuantity(q.Text) {
				lined[above], lined[c] = true, true
			}
		}
		last[c.Columns.First] = c
	}
	return float64(len(lined)) / float64(len(t.Cells))
}
