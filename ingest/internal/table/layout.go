package table

import (
	"slices"
	"strconv"
	"strings"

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

// HeaderRowsOf returns the header rows that were counted for a table, which hold only while it is upright.
func HeaderRowsOf(t *grid.Table, transposed bool) int {
	if transposed || t.HeaderRows == 0 {
		return Detect
	}
	return t.HeaderRows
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

// IsLabel reports whether a row has a [Label].
func IsLabel(row []grid.Cell) bool {
	_, ok := Label(row)
	return ok
}
