package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// Charts, contents and lists line their text up as tables do.
const (
	// minTicks is the fewest numbers on a scale.
	minTicks = 3
	// maxStepError is by what share the steps of a scale may differ.
	maxStepError = 0.01
	// firstYear is the least number that may be a year.
	firstYear = 1000
	// maxChartCover is how much of its grid the labels of a chart cover.
	maxChartCover = 0.7
	// maxIndexColumns is the most columns in a list of contents.
	maxIndexColumns = 4
	// maxMarkerLength is the most characters in the marker of a list's item.
	maxMarkerLength = 5
)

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
		areYears := step == -1 && values[0] >= firstYear
		if step < 0 && !areYears && (isQuantity(column[0].Text) || c.pictured > 0 || c.covered < maxChartCover) {
			ticks += len(values)
		}
	}
	if ticks > 0 && most(ticks, c.figures) {
		return true
	}
	var last []*layout.Phrase
	for _, cell := range t.Cells {
		if cell.Rows.First == len(t.Rows)-1 {
			last = append(last, cell.Phrases...)
		}
	}
	values := numbers(last)
	return evenStep(values) > 0 && values[0] == 0 && len(values) == len(last) && c.covered < maxChartCover
}

// evenStep returns the step between the values of a scale if it is even, and otherwise 0.
func evenStep(values []float64) float64 {
	if len(values) < minTicks {
		return 0
	}
	step := values[1] - values[0]
	for i := 2; i < len(values); i++ {
		if math.Abs(values[i]-values[i-1]-step) > maxStepError*math.Abs(step) {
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
		areWhole := !slices.ContainsFunc(values, func(v float64) bool { return v != math.Trunc(v) })
		return share(len(values), len(t.column(column))) > 1-maxStrayShare && slices.IsSorted(values) && areWhole
	}
	mostlyText := func(column int) bool {
		return float64(len(numbers(t.column(column)))) <= maxStrayShare*float64(len(t.column(column)))
	}
	last := len(t.Columns) - 1
	isContents := rising(last) && mostlyText(last-1)
	isNumbered := last == 1 && rising(0) && mostlyText(1)
	return len(t.Columns) <= maxIndexColumns && !hasHeader(t) && (isContents || isNumbered)
}

// isListMarker reports whether text could open an item of a list or a
// footnote: "–", "a)", "(1)", "3.".
func isListMarker(text string) bool {
	runes := []rune(text)
	return len(runes) == 1 && !layout.IsNumber(text) || len(runes) <= maxMarkerLength && (lastRune(text) == ')' || lastRune(text) == '.')
}
