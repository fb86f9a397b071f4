package table

import (
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
)

var firstDigits = regexp.MustCompile(`\d+`)

// AreOfOneSize reports whether two texts are part numbers with the same first digits, as "LX8" and "SLX8UU" are.
func AreOfOneSize(a, b string) bool {
	return IsCode(a) && IsCode(b) && firstDigits.FindString(a) == firstDigits.FindString(b)
}

// joinStackedNumbers returns a table in which a row that holds only a further part number is a line of the cell above it.
func joinStackedNumbers(t grid.Table) grid.Table {
	var rows [][]grid.Cell
	for i, row := range t.Rows {
		column := slices.IndexFunc(row, func(c grid.Cell) bool { return c.Text != "" })
		if i <= t.HeaderRows || countFilled(row) != 1 || row[column].Covered || !isStackedUnder(rows[len(rows)-1], row, t.Rows[i+1:], column) {
			rows = append(rows, row)
			continue
		}
		above := slices.Clone(rows[len(rows)-1])
		above[column].Text = Unmarked(above[column]) + "\n" + Unmarked(row[column])
		above[column].Raised = ""
		if origin, own := above[column].Origin, row[column].Origin; origin != nil && own != nil && origin.Page == own.Page {
			above[column].Origin = new(*origin)
			above[column].Origin.Bottom = own.Bottom
		}
		rows[len(rows)-1] = above
	}
	t.Rows = rows
	return t
}

// isStackedUnder tells a further number of the row above from the title of the rows below.
func isStackedUnder(above, row []grid.Cell, below [][]grid.Cell, column int) bool {
	number := Unmarked(row[column])
	isTitle := len(below) > 0 && strings.HasPrefix(below[0][column].Text, number)
	isAlike := !isFigure(row[column]) && row[column].Fault == "" && AreOfOneSize(Unmarked(above[column]), number)
	return isAlike && !isTitle && slices.ContainsFunc(above, isFigure)
}
