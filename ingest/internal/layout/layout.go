// Package layout tells a table's header from its body, and finds columns by their text.
package layout

import (
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
)

// A Layout is a table split into a header per column and the rows below.
type Layout struct {
	Headers []Header
	// Body leaves out any repeat of the header rows.
	Body [][]grid.Cell
}

// Split splits rows after the first headerRows of them.
func Split(rows [][]grid.Cell, headerRows int) Layout {
	if len(rows) == 0 {
		return Layout{}
	}
	head := rows[:min(headerRows, len(rows))]
	l := Layout{Headers: make([]Header, len(rows[0])), Body: make([][]grid.Cell, 0, len(rows)-len(head))}
	for column := range l.Headers {
		l.Headers[column] = headerOf(head, column)
	}
	for _, row := range rows[len(head):] {
		if !slices.ContainsFunc(head, func(h []grid.Cell) bool { return sameText(h, row) }) {
			l.Body = append(l.Body, row)
		}
	}
	return l
}

func sameText(a, b []grid.Cell) bool {
	return slices.EqualFunc(a, b, func(x, y grid.Cell) bool { return x.Text == y.Text })
}

// Transpose turns a table whose headers run down the side.
func Transpose(rows [][]grid.Cell) [][]grid.Cell {
	if len(rows) == 0 {
		return nil
	}
	turned := make([][]grid.Cell, len(rows[0]))
	for column := range turned {
		turned[column] = make([]grid.Cell, len(rows))
		for row := range rows {
			turned[column][row] = rows[row][column]
		}
	}
	return turned
}

// sampleRows is how many rows tell which columns hold data.
const sampleRows = 60

// HeaderRows counts the rows above the first in which a good share of the data
// columns hold data. In a table of words it is 1.
func HeaderRows(rows [][]grid.Cell) int {
	rows = rows[:min(len(rows), sampleRows)]
	if len(rows) == 0 {
		return 0
	}
	var dataColumns []int
	for column := range rows[0] {
		filled, data := 0, 0
		for _, row := range rows[len(rows)/3:] {
			if text := row[column].Text; !figure.IsNone(text) {
				filled++
				if isData(row[column]) || isSigned(text) {
					data++
				}
			}
		}
		if data > 0 && 2*data >= filled {
			dataColumns = append(dataColumns, column)
		}
	}
	for i, row := range rows {
		data, dashes, words := 0, 0, 0
		for _, column := range dataColumns {
			switch cell := row[column]; {
			case isData(cell):
				data++
			case cell.Text != "" && figure.IsNone(cell.Text):
				dashes++
			case cell.Text != "" && !isSigned(cell.Text):
				words++
			}
		}
		if data > words && 4*(data+dashes) >= len(dataColumns) {
			return i
		}
	}
	return 1
}

// isData reports whether a cell is an unsigned figure or looks like a part number.
// A signed figure may be a tolerance in the header.
func isData(cell grid.Cell) bool {
	text := Unmarked(cell)
	if f, err := figure.Parse(text); err == nil {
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
	f, err := figure.Parse(text)
	return err == nil && f.First.Signed
}

// Unmarked returns the text of a cell without its footnote mark. A raised
// tolerance, exponent or fraction is no mark.
func Unmarked(cell grid.Cell) string {
	if cell.Raised == "" {
		return cell.Text
	}
	body := strings.TrimSpace(strings.TrimSuffix(cell.Text, cell.Raised))
	tight := strings.ReplaceAll(body, " ", "")
	switch {
	case body == "", isSigned(cell.Raised), figure.IsZone(cell.Raised), strings.ContainsAny(cell.Raised, "/⁄"):
		return cell.Text
	case strings.HasSuffix(tight, "x10"), strings.HasSuffix(tight, "×10"), strings.HasSuffix(tight, "·10"):
		return cell.Text
	}
	return body
}
