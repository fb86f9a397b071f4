package sheet

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
)

// A cutter adds the tables and the prose of a sheet to its book.
type cutter struct {
	*Sheet
	headings []string // the prose since the last table
}

// maxCuts bounds how often cutting turns between across and down.
const maxCuts = 4

// cut parts rows into blocks from top to bottom, each block from left to right,
// and each of these parts anew.
func (c *cutter) cut(rows []row, depth int) error {
	blocks, rest := c.stack(rows)
	for _, b := range blocks {
		var sides [][]row
		if depth < maxCuts {
			sides = c.beside(b)
		}
		for _, side := range sides {
			if err := c.cut(side, depth+1); err != nil {
				return err
			}
		}
		if sides == nil {
			c.text(b.rows[:b.titles])
			if err := c.table(b.table()); err != nil {
				return err
			}
		}
	}
	c.text(rest)
	return nil
}

func (c *cutter) text(rows []row) {
	for _, r := range rows {
		c.prose(grid.Line{Text: r.text(), Sheet: c.name, Row: r.number})
	}
}

func (c *cutter) prose(l grid.Line) {
	for text := range strings.Lines(l.Text) {
		l.Text = strings.TrimSpace(text)
		c.book.Prose = append(c.book.Prose, l)
		c.headings = append(c.headings, l.Text)
	}
}

// table lays rows out on the columns in which they have cells.
func (c *cutter) table(rows []row) error {
	columns := filledColumns(rows)
	if err := c.spend(&c.book.positions, len(rows)*len(columns), rows[0].number); err != nil {
		return err
	}
	t := grid.Table{Sheet: c.name, Headings: c.headings, Rows: make([][]grid.Cell, len(rows))}
	for i, r := range rows {
		t.Rows[i] = r.spread(columns)
	}
	if err := c.fillMerges(t.Rows, rows, columns); err != nil {
		return err
	}
	c.book.Tables = append(c.book.Tables, t)
	c.headings = nil
	return nil
}

// filledColumns returns, in order, the columns in which any row has a cell.
func filledColumns(rows []row) []int {
	seen := map[int32]bool{}
	var columns []int
	var previous []int32
	for _, r := range rows {
		if slices.Equal(r.columns, previous) {
			continue
		}
		for _, column := range r.columns {
			if !seen[column] {
				seen[column] = true
				columns = append(columns, int(column))
			}
		}
		previous = r.columns
	}
	slices.Sort(columns)
	return columns
}

// spread returns the row with an empty cell in each column where it has none.
func (r row) spread(columns []int) []grid.Cell {
	if len(r.cells) == len(columns) {
		return slices.Clip(r.cells)
	}
	cells := make([]grid.Cell, len(columns))
	next := 0
	for i, column := range columns {
		if next < len(r.cells) && r.column(next) == column {
			cells[i] = r.cells[next]
			next++
		} else {
			cells[i] = grid.Cell{Row: r.number, Column: column}
		}
	}
	return cells
}

// fillMerges repeats each merged cell in the positions of the table that it covers.
func (s *Sheet) fillMerges(table [][]grid.Cell, rows []row, columns []int) error {
	if len(s.merges) == 0 {
		return nil
	}
	for top, r := range rows {
		for i, cell := range r.cells {
			m, ok := s.merges[position{r.number, r.column(i)}]
			if !ok {
				continue
			}
			left, _ := slices.BinarySearch(columns, r.column(i))
			right, _ := slices.BinarySearch(columns, m.Right+1)
			for _, cells := range table[top:firstAtOrAfter(rows, m.Bottom+1)] {
				for j := left; j < right; j++ {
					if cells[j].Covered {
						return s.Damaged(m.Top, m.Left, errOverlap)
					}
					cells[j], cell.Covered = cell, true
				}
			}
		}
	}
	return nil
}
