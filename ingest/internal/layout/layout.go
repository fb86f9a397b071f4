// Package layout tells a table's header from its body, and finds columns by their text.
package layout

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
)

// A Layout is a table split into a header per column and the rows below.
type Layout struct {
	Headers []Header
	// HeaderRows is how many rows the headers take up.
	HeaderRows int
	// Body leaves out any repeat of the header rows, a row that numbers the
	// columns, and a last row of units, which is part of the headers.
	Body [][]grid.Cell
}

// A Shape says how a table is laid out.
type Shape struct {
	// Transposed is set where the headers run down the side.
	Transposed bool
	// Spread continues a group's header over the empty cells to its right.
	Spread bool
	// HeaderRows is their number, or Detect.
	HeaderRows int
}

// Detect leaves the number of header rows to the table's cells.
const Detect = -1

// Split splits a table into its headers and its body.
func Split(rows [][]grid.Cell, shape Shape) Layout {
	if shape.Transposed {
		rows = transpose(rows)
	}
	if len(rows) == 0 {
		return Layout{}
	}
	if shape.HeaderRows == Detect {
		shape.HeaderRows = headerRows(rows)
	}
	head := rows[:min(shape.HeaderRows, len(rows))]
	l := Layout{Headers: make([]Header, len(rows[0])), HeaderRows: len(head), Body: make([][]grid.Cell, 0, len(rows)-len(head))}
	body, repeated := rows[len(head):], head
	if last := len(body) - 1; last > 0 && isUnitsRow(body[last]) {
		head, body = append(slices.Clip(head), body[last]), body[:last]
	}
	if len(head) > 0 && len(body) > 1 && numbersColumns(body[0]) {
		repeated = append(slices.Clip(repeated), body[0])
	}
	for _, row := range body {
		if !slices.ContainsFunc(repeated, func(h []grid.Cell) bool { return sameText(h, row) }) {
			l.Body = append(l.Body, row)
		}
	}
	if shape.Spread {
		head = spread(head)
	}
	for column := range l.Headers {
		l.Headers[column] = headerOf(head, column)
	}
	return l
}

// isUnitsRow reports whether most of a row is units, and none of it data.
func isUnitsRow(row []grid.Cell) bool {
	units := 0
	for _, cell := range row {
		if figure.LookupUnit(strings.Trim(cell.Text, "()[]")) != nil {
			units++
		}
	}
	return units > 1 && 2*units >= len(row) && !slices.ContainsFunc(row, isData)
}

// numbersColumns reports whether a row only counts the columns: 1, 2, 3 and so on.
func numbersColumns(row []grid.Cell) bool {
	const fewest = 4
	for i, cell := range row {
		if strings.Trim(cell.Text, "()") != strconv.Itoa(i+1) {
			return false
		}
	}
	return len(row) >= fewest
}

// Texts spells each header as a manifest would.
func (l Layout) Texts() []string {
	texts := make([]string, len(l.Headers))
	for i, header := range l.Headers {
		texts[i] = header.String()
	}
	return texts
}

// IsVoid reports whether a column has neither a header nor any text.
func (l Layout) IsVoid(column int) bool {
	return len(l.Headers[column].Cells) == 0 && !slices.ContainsFunc(l.Body, func(row []grid.Cell) bool { return row[column].Text != "" })
}

// spread fills each empty header cell from its left, where both have headers
// below them and no cell above parts them.
func spread(head [][]grid.Cell) [][]grid.Cell {
	filled := make([][]grid.Cell, len(head))
	for r, row := range head {
		filled[r] = slices.Clone(row)
		leads := func(c int) bool {
			return slices.ContainsFunc(head[r+1:], func(below []grid.Cell) bool { return below[c].Text != "" && !SameCell(below[c], row[c]) })
		}
		for c := 1; c < len(row); c++ {
			parted := slices.ContainsFunc(filled[:r], func(above []grid.Cell) bool { return above[c].Text != "" && !SameCell(above[c], above[c-1]) })
			// A merged header has shown how far it reaches.
			if left := filled[r][c-1]; row[c].Text == "" && left.Text != "" && !left.Covered && !parted && leads(c) && leads(c-1) {
				filled[r][c] = left
			}
		}
	}
	return filled
}

// Label returns the first cell of a row that holds only a text or two, such as
// the title of a section or a note.
func Label(row []grid.Cell) (label grid.Cell, ok bool) {
	const most = 2
	texts := 0
	for _, cell := range row {
		if cell.Text == "" || cell.Covered {
			continue
		}
		if texts++; texts > most || cell.Numeric || cell.Fault != "" {
			return label, false
		}
		if texts == 1 {
			label = cell
		}
	}
	return label, texts > 0 && !slices.ContainsFunc(row, func(cell grid.Cell) bool {
		_, err := figure.Parse(Unmarked(cell))
		return err == nil || !cell.Covered && cell.Text != "" && figure.IsNone(cell.Text)
	})
}

func sameText(a, b []grid.Cell) bool {
	return slices.EqualFunc(a, b, func(x, y grid.Cell) bool { return x.Text == y.Text })
}

// transpose turns a table whose headers run down the side.
func transpose(rows [][]grid.Cell) [][]grid.Cell {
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
