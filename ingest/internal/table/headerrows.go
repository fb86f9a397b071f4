package table

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
)

// sampleRows is how many rows tell which columns hold data.
const sampleRows = 60

const shortTable = 6 // rows

// headerRows counts the rows above the first that holds data. In a table of words it is 1.
func headerRows(rows [][]grid.Cell) int {
	rows = rows[:min(len(rows), sampleRows)]
	columns := dataColumns(rows)
	for i, row := range rows {
		var data, figures, dashes, words int
		for _, column := range columns {
			switch cell := row[column]; {
			case cell.Text == "0" && i+1 < len(rows) && isSigned(rows[i+1][column].Text) && row[0].Covered:
				// The upper limit of a tolerance in the header.
			case isData(cell):
				data++
				if isDigit(cell.Text[0]) && cell.Text != "0" {
					figures++
				}
			case cell.Text != "" && figure.IsNone(cell.Text):
				dashes++
			case cell.Text != "" && !isSigned(cell.Text):
				words++
			}
		}
		// A row may fill few of the columns, or only with dashes, and still be a part's.
		sparse := i > 0 && words == 0 && (figures > 1 || dashes > 1 && 2*dashes > len(columns))
		if sparse || data > words && 4*(data+dashes) >= len(columns) {
			return aboveTitles(rows, i)
		}
	}
	return 1
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

// dataColumns returns the columns that mostly hold data, towards the end of rows.
func dataColumns(rows [][]grid.Cell) []int {
	tail := rows[len(rows)/3:]
	if len(rows) <= shortTable {
		tail = rows[len(rows)/2:] // the header may be most of it
	}
	var columns []int
	for column := range rows[0] {
		filled, data := 0, 0
		for _, row := range tail {
			if text := row[column].Text; !figure.IsNone(text) {
				filled++
				if isData(row[column]) || isSigned(text) {
					data++
				}
			}
		}
		if data > 0 && 2*data >= filled {
			columns = append(columns, column)
		}
	}
	return columns
}

// aboveTitles gives the titles of the first section back to the body.
func aboveTitles(rows [][]grid.Cell, end int) int {
	for ; end > 1; end-- {
		row := rows[end-1]
		if strings.IndexFunc(row[0].Text, unicode.IsLetter) < 0 || row[0].Covered || slices.ContainsFunc(row[1:], func(c grid.Cell) bool { return c.Text != "" && !SameCell(c, row[0]) }) {
			break
		}
		if !slices.ContainsFunc(rows[:end-1], func(above []grid.Cell) bool { return above[0].Text != "" }) {
			break // it is the first column's header
		}
	}
	return end
}

// isData reports whether a cell is an unsigned figure or looks like a part number.
// A signed figure may be a tolerance in the header.
func isData(cell grid.Cell) bool {
	text := Unmarked(cell)
	if cell.Numeric && cell.Number >= 0 && cell.Text != "" && isDigit(cell.Text[0]) {
		return true
	}
	if !strings.ContainsFunc(text, unicode.IsNumber) {
		return false
	}
	if f, err := figure.Parse(figure.WithoutAside(text)); err == nil {
		return !f.First.Signed
	}
	var digits, letters int
	for _, r := range text {
		if unicode.IsDigit(r) {
			digits++
		} else if unicode.IsLetter(r) {
			letters++
		}
	}
	return digits >= 3 && digits > letters
}

func isSigned(text string) bool {
	if first, _ := utf8.DecodeRuneInString(text); unicode.IsLetter(first) || unicode.IsDigit(first) {
		return false
	}
	f, err := figure.Parse(text)
	return err == nil && f.First.Signed
}

// tidyHeaderRows also weighs the rows on either side of the line that figures alone draw.
func tidyHeaderRows(rows [][]grid.Cell) int {
	n := headerRows(rows)
	for n > 0 && n+1 < len(rows) && (finishesHeader(rows[n]) || headsCodes(rows[n], rows[n+1:])) {
		n++
	}
	for n > 1 && n < len(rows) && holdsPart(rows[n-1], rows[n]) {
		n--
	}
	// No header has three part numbers one under another.
	for i := 1; i+2 < n; i++ {
		if holdsPart(rows[i], rows[i+1]) && holdsPart(rows[i+1], rows[i+2]) {
			return aboveTitles(rows, i)
		}
	}
	return n
}

// finishesHeader reports whether a row leaves its first column to the header
// above it and holds only labels, such as "Di +0.25".
func finishesHeader(row []grid.Cell) bool {
	isLabel := func(c grid.Cell) bool { return !c.Covered && strings.ContainsFunc(c.Text, unicode.IsLetter) }
	isEntry := func(c grid.Cell) bool {
		return !c.Covered && (isFigure(c) || IsCode(c.Text) && !strings.Contains(c.Text, "\n"))
	}
	leavesFirstColumn := row[0].Covered || row[0].Text == ""
	return leavesFirstColumn && slices.ContainsFunc(row, isLabel) && !slices.ContainsFunc(row, isEntry)
}

// headsCodes reports whether a row has several figures, and each stands over a column of part numbers, as their lengths do.
func headsCodes(row []grid.Cell, below [][]grid.Cell) bool {
	figures := 0
	for column, cell := range row {
		if cell.Covered || !isFigure(cell) {
			continue
		}
		holdsFigure := func(other []grid.Cell) bool { return isFigure(other[column]) }
		holdsCode := func(other []grid.Cell) bool { return IsCode(other[column].Text) }
		if slices.ContainsFunc(below, holdsFigure) || !slices.ContainsFunc(below, holdsCode) {
			return false
		}
		figures++
	}
	return figures > 1
}

// holdsPart reports whether a row has a part number like the one below it, and so
// is a part with too few figures to look like one.
func holdsPart(row, below []grid.Cell) bool {
	const sharedStart, lengthsApart = 2, 2 // bytes
	for i, cell := range row {
		next := below[i].Text
		areCodes := !cell.Covered && !isFigure(cell) && IsCode(cell.Text) && IsCode(next)
		if areCodes && strings.HasPrefix(next, cell.Text[:sharedStart]) && len(next)-len(cell.Text) <= lengthsApart {
			return true
		}
	}
	return false
}
