package table

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
)

// partAbreast cuts a table whose header is one run of columns several times over.
func partAbreast(t grid.Table) []grid.Table {
	width := len(t.Rows[0])
	if width > widestAbreast {
		return []grid.Table{t}
	}
	for period := 2; period <= width/2; period++ {
		if width%period != 0 || !repeatsEvery(t.Rows[:min(t.HeaderRows, len(t.Rows))], period) {
			continue
		}
		// Two columns are a table only if the first names parts.
		if period == 2 && !IsCode(t.Rows[min(t.HeaderRows, len(t.Rows)-1)][0].Text) {
			continue
		}
		var parts []grid.Table
		for first := 0; first < width; first += period {
			parts = append(parts, columnsOf(t, first, first+period))
		}
		return parts
	}
	return []grid.Table{t}
}

// widestAbreast bounds the search for a period. No page or screen holds more columns.
const widestAbreast = 200

// repeatsEvery reports whether each column is headed like the one a period before it.
func repeatsEvery(head [][]grid.Cell, period int) bool {
	if len(head) == 0 || headingOf(head, 0, period) == "" {
		return false
	}
	for column := period; column < len(head[0]); column++ {
		if headingOf(head, column, period) != headingOf(head, column-period, period) {
			return false
		}
	}
	return true
}

// headingOf spells a column's header loosely, and without any title.
func headingOf(head [][]grid.Cell, column, period int) string {
	var text strings.Builder
	for i, row := range head {
		if !isTitle(row, column, period) && (i == 0 || !SameCell(row[column], head[i-1][column])) {
			text.WriteString(row[column].Text)
		}
	}
	return strings.ReplaceAll(caseless(Fold(text.String())), "O", "0")
}

// isTitle reports whether a header cell is wider than one of the tables.
func isTitle(row []grid.Cell, column, period int) bool {
	width := 0
	for _, other := range row {
		if SameCell(row[column], other) {
			width++
		}
	}
	return width > period
}

// columnsOf returns some columns of a table, without the rows that are empty there. A title over all becomes a heading.
func columnsOf(t grid.Table, from, to int) grid.Table {
	rows := t.Rows
	t.Rows = nil
	for i, row := range rows {
		cells := slices.Clone(row[from:to])
		for j := 0; j < len(cells) && i < t.HeaderRows; j++ {
			if cell := cells[j]; isTitle(row, from+j, to-from) {
				cells[j].Text = ""
				t.Headings = slices.Compact(slices.Concat(t.Headings, []string{cell.Text}))
			}
		}
		if i < t.HeaderRows || !isEmpty(cells) {
			t.Rows = append(t.Rows, cells)
		}
	}
	return t
}
