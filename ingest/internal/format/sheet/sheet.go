// Package sheet is the step that all spreadsheet and text readers share. A
// reader puts cells on a Sheet, and Book.Add cuts them into tables.
package sheet

import (
	"context"
	"fmt"
	"strconv"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/table/cut"
)

// A Book collects the sheets of one file into a Document.
type Book struct {
	grid.Document
	ctx context.Context
	// Against limit.Cells: the cells set, and the positions of the tables made.
	cells, positions int
}

// NewBook returns an empty book whose methods fail once ctx is done.
func NewBook(ctx context.Context) *Book { return &Book{ctx: ctx} }

// NewSheet returns an empty sheet. That of a text file has no name.
func (b *Book) NewSheet(name string) *Sheet {
	return &Sheet{book: b, name: name, merges: map[cut.Position]Range{}, losses: map[cut.Position]markup.Loss{}}
}

// SkipHidden notes that a hidden sheet is left out.
func (b *Book) SkipHidden(name string) {
	b.Notes = append(b.Notes, grid.Line{Text: "the sheet is hidden and is left out", Sheet: name})
}

// Add cuts a finished sheet into tables and prose.
func (b *Book) Add(s *Sheet) error {
	if err := s.settle(); err != nil {
		return err
	}
	seen := cut.Sheet{
		Name: s.name, Marked: s.Marked, Rows: s.rows, Merges: s.merges, Breaks: s.breaks, Occupied: s.occupied,
		Spend:   func(cells, row int) error { return s.spend(&b.positions, cells, row) },
		Overlap: func(r Range) error { return s.Damaged(r.Top, r.Left, errOverlap) },
	}
	before := len(b.Tables)
	if err := seen.CutInto(&b.Document); err != nil {
		return err
	}
	for _, table := range b.Tables[before:] {
		doubtDates(table.Rows)
	}
	s.noteMayStrike()
	s.addRemarks(b.Tables[before:])
	return nil
}

// A Sheet holds the cells that are not empty. Rows and columns count from 1.
type Sheet struct {
	// Marked is set for a format that tells rows from prose by itself. Rows that
	// touch are then one table, even where they look like its title or a note.
	Marked bool

	book     *Book
	name     string
	rows     []cut.Row
	unsorted bool
	ranges   []Range                // as given to Merge
	merges   map[cut.Position]Range // by the position of the cell that fills them
	breaks   []grid.Line

	hiddenRows, hiddenColumns cut.Spans
	// occupied are rows that do not count as blank, even without cells.
	occupied cut.Spans

	losses map[cut.Position]markup.Loss
	// The ranges that conditional formatting or the like may colour, or strike out.
	repainted, mayStrike []Range
	// withdrawn are the rows of which only merged cells that reach further down are left.
	withdrawn cut.Spans
	remarks   []remark
}

// A Range is a rectangle of cells, its last row and column included.
type Range = cut.Range

// Set puts a cell at a position. An empty cell is ignored.
func (s *Sheet) Set(row, column int, c Cell) error {
	switch {
	case c.IsEmpty():
		return nil
	case row < 1 || column < 1:
		return s.Errorf(row, 0, "a cell lies outside the sheet")
	case row > limit.Rows:
		return s.Errorf(row, 0, "%w", limit.Exceeded(limit.Rows, "rows"))
	case column > limit.Columns:
		return s.Errorf(row, 0, "%w", limit.Exceeded(limit.Columns, "columns"))
	case len(c.Text) > limit.CellBytes:
		return s.Errorf(row, column, "%w", limit.TooLarge("the cell", limit.CellBytes))
	}
	c.Row, c.Column = row, column
	at := cut.Position{Row: row, Column: column}
	s.place(at, c.Cell)
	if c.Loss != (markup.Loss{}) {
		s.losses[at] = c.Loss
	}
	return s.spend(&s.book.cells, 1, row)
}

// spend counts n cells against the limit, and now and then heeds cancellation.
func (s *Sheet) spend(spent *int, n, row int) error {
	const checkEvery = 1 << 12
	before := *spent
	if *spent += n; *spent > limit.Cells {
		return s.Errorf(row, 0, "%w", limit.Exceeded(limit.Cells, "cells"))
	}
	if before/checkEvery != *spent/checkEvery {
		return s.book.ctx.Err()
	}
	return nil
}

func (s *Sheet) place(p cut.Position, c grid.Cell) {
	var last cut.Row
	if len(s.rows) > 0 {
		last = s.rows[len(s.rows)-1]
	}
	if last.Number != p.Row {
		s.unsorted = s.unsorted || p.Row < last.Number
		width := len(last.Cells) // most rows are as wide as the one before
		s.rows = append(s.rows, cut.Row{Number: p.Row, Columns: make([]int32, 0, width), Cells: make([]grid.Cell, 0, width)})
	} else if p.Column <= last.Column(len(last.Columns)-1) {
		s.unsorted = true
	}
	r := &s.rows[len(s.rows)-1]
	r.Columns = append(r.Columns, int32(p.Column))
	r.Cells = append(r.Cells, c)
}

// Merge makes the top-left cell of a range fill all of it.
func (s *Sheet) Merge(r Range) {
	r.Bottom, r.Right = min(r.Bottom, limit.Rows), min(r.Right, limit.Columns)
	if r.Bottom >= r.Top && r.Right >= r.Left && (r.Bottom > r.Top || r.Right > r.Left) {
		s.ranges = append(s.ranges, r)
	}
}

// HideRows leaves out the rows from first to last.
func (s *Sheet) HideRows(first, last int) { s.hiddenRows.Add(first, last) }

// HideColumns leaves out the columns from first to last.
func (s *Sheet) HideColumns(first, last int) { s.hiddenColumns.Add(first, last) }

// Repaint says that something other than its style may colour a range, as
// conditional formatting does. No cell there is left out for its colours.
func (s *Sheet) Repaint(r Range) { s.repainted = append(s.repainted, r) }

// Occupy says that rows without cells are not blank, like the further lines of
// a quoted CSV cell.
func (s *Sheet) Occupy(first, last int) { s.occupied.Add(first, last) }

// Break ends any table above a row, with a line of prose unless text is empty.
// Breaks come in the order of their rows.
func (s *Sheet) Break(row int, text string) {
	s.breaks = append(s.breaks, grid.Line{Text: text, Sheet: s.name, Row: row})
}

// Errorf returns an error that names a place. Row and column may be 0 for unknown.
func (s *Sheet) Errorf(row, column int, format string, args ...any) error {
	cause := fmt.Errorf(format, args...)
	switch {
	case s.name == "" && row < 1:
		return cause
	case s.name == "" && column < 1:
		return fmt.Errorf("line %d: %w", row, cause)
	case s.name == "":
		return fmt.Errorf("line %d, cell %d: %w", row, column, cause)
	case row < 1:
		return fmt.Errorf("sheet %q: %w", s.name, cause)
	case column < 1:
		return fmt.Errorf("sheet %q, row %d: %w", s.name, row, cause)
	}
	return fmt.Errorf("sheet %q, cell %s: %w", s.name, s.cellName(cut.Position{Row: row, Column: column}), cause)
}

// Damaged is Errorf for a workbook that breaks the rules of its format.
func (s *Sheet) Damaged(row, column int, cause error) error {
	return s.Errorf(row, column, "%w", Damaged(cause))
}

// Damaged returns the error for a workbook that breaks the rules of its format.
func Damaged(cause error) error {
	return fmt.Errorf("the workbook is damaged: %w (get a new copy, or open it in a spreadsheet program and save it again)", cause)
}

// cellName names a cell as a spreadsheet does, or by its numbers in a text file.
func (s *Sheet) cellName(p cut.Position) string {
	if s.name == "" {
		return fmt.Sprintf("%d:%d", p.Row, p.Column)
	}
	return columnName(p.Column) + strconv.Itoa(p.Row)
}

func columnName(n int) string {
	name := ""
	for ; n > 0; n = (n - 1) / 26 {
		name = string(rune('A'+(n-1)%26)) + name
	}
	return name
}
