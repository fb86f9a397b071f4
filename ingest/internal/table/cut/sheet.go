// Package cut finds where the tables of a sheet begin and end. What lies between them is prose.
package cut

import (
	"cmp"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
)

// A Sheet is the cells that a person sees on a sheet or in a text file.
type Sheet struct {
	Name string
	// Marked is set for a format that tells rows from prose by itself.
	Marked bool
	// Rows are in order, and hold no empty cells.
	Rows []Row
	// Merges are by the position of the cell that fills them.
	Merges map[Position]Range
	// Breaks end any table above their rows.
	Breaks []grid.Line
	// Occupied are rows that do not count as blank, even without cells.
	Occupied Spans
	// Spend is told of the cells of each table before they are laid out, and may refuse them.
	Spend func(cells, row int) error
	// Overlap returns the error for a merged cell that lies over another.
	Overlap func(Range) error
}

// A Range is a rectangle of cells, its last row and column included.
type Range struct{ Top, Left, Bottom, Right int }

// Holds reports whether a position lies in the range.
func (r Range) Holds(p Position) bool {
	return r.Top <= p.Row && p.Row <= r.Bottom && r.Left <= p.Column && p.Column <= r.Right
}

// CutInto adds the sheet's tables and prose to a document.
func (s *Sheet) CutInto(doc *grid.Document) error {
	c := cutter{Sheet: s, doc: doc}
	rows := s.Rows
	for _, line := range s.Breaks {
		n := FirstAtOrAfter(rows, line.Row)
		if err := c.cut(rows[:n], 0); err != nil {
			return err
		}
		c.prose(line)
		rows = rows[n:]
	}
	return c.cut(rows, 0)
}

// A Row has its cells in order. The position of a cell differs from its Row and
// Column only when it is merged and its top-left corner is hidden.
type Row struct {
	Number  int
	Columns []int32
	Cells   []grid.Cell
}

// A Position is a row and a column of a sheet.
type Position struct{ Row, Column int }

// Column returns the column of the i-th cell.
func (r Row) Column(i int) int { return int(r.Columns[i]) }

// Position returns that of the i-th cell.
func (r Row) Position(i int) Position { return Position{r.Number, r.Column(i)} }

// index returns that of the first cell in or after a column.
func (r Row) index(column int) int {
	i, _ := slices.BinarySearch(r.Columns, int32(column))
	return i
}

// At returns the cell in a column, if the row has one there.
func (r Row) At(column int) (*grid.Cell, bool) {
	if i := r.index(column); i < len(r.Cells) && r.Column(i) == column {
		return &r.Cells[i], true
	}
	return nil, false
}

// Within returns the part of the row from one column to before another.
func (r Row) Within(from, to int) Row {
	i, j := r.index(from), r.index(to)
	return Row{r.Number, r.Columns[i:j:j], r.Cells[i:j:j]}
}

// FirstAtOrAfter returns the index of the first row with this number or a higher one.
func FirstAtOrAfter(rows []Row, number int) int {
	i, _ := slices.BinarySearchFunc(rows, number, func(r Row, n int) int { return cmp.Compare(r.Number, n) })
	return i
}
