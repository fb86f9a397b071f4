package ingest

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
)

// rejoinHeaders mends the tables of a sheet whose header has an empty row in it,
// which reads as a table of words and then a table of figures.
func rejoinHeaders(tables []grid.Table) []grid.Table {
	var joined []grid.Table
	for _, t := range tables {
		if last := len(joined) - 1; last >= 0 && isCutHeader(joined[last], t) {
			t.Headings, t.Rows = joined[last].Headings, slices.Concat(alignTo(joined[last].Rows, t.Rows), t.Rows)
			joined = joined[:last]
		}
		joined = append(joined, t)
	}
	return joined
}

func isCutHeader(head, rest grid.Table) bool {
	const mostRows = 3
	if head.Page > 0 || head.Sheet != rest.Sheet || len(rest.Headings) > 0 || len(head.Rows) > mostRows || len(head.Rows[0]) > len(rest.Rows[0]) {
		return false
	}
	lastRow, firstRow := 0, 0
	for _, row := range head.Rows {
		for _, cell := range row {
			if _, err := figure.Parse(cell.Text); err == nil {
				return false
			}
			lastRow = max(lastRow, cell.Row)
		}
	}
	for _, cell := range rest.Rows[0] {
		firstRow = max(firstRow, cell.Row)
	}
	// The rest of a header leaves the first column to the top of it.
	first := rest.Rows[0][0]
	return firstRow == lastRow+2 && (figure.IsNone(first.Text) || first.Covered) && 2*len(head.Rows[0]) > len(rest.Rows[0])
}

// alignTo gives the rows of a header the columns of the table below it.
func alignTo(head, rest [][]grid.Cell) [][]grid.Cell {
	// A merged cell has the place of its first column, so the highest number is the column's own.
	places := func(rows [][]grid.Cell) []int {
		columns := make([]int, len(rows[0]))
		for _, row := range rows {
			for i, cell := range row {
				columns[i] = max(columns[i], cell.Column)
			}
		}
		return columns
	}
	have, want := places(head), places(rest)
	aligned := make([][]grid.Cell, len(head))
	for r, row := range head {
		for _, column := range want {
			cell := grid.Cell{Row: row[0].Row, Column: column}
			if i := slices.Index(have, column); i >= 0 {
				cell = row[i]
			}
			aligned[r] = append(aligned[r], cell)
		}
	}
	return aligned
}
