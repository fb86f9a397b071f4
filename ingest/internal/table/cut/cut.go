package cut

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
)

// A cutter adds the tables and the prose of a sheet to a document.
type cutter struct {
	*Sheet
	doc      *grid.Document
	headings []string // the prose since the last table
}

// maxCuts bounds how often cutting turns between across and down.
const maxCuts = 4

// cut parts rows into blocks from top to bottom, each block from left to right,
// and each of these parts anew.
func (c *cutter) cut(rows []Row, depth int) error {
	blocks, rest := c.stack(rows)
	for _, b := range blocks {
		var sides [][]Row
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

func (c *cutter) text(rows []Row) {
	for _, r := range rows {
		c.prose(grid.Line{Text: r.text(), Sheet: c.Name, Row: r.Number})
	}
}

func (c *cutter) prose(l grid.Line) {
	for text := range strings.Lines(l.Text) {
		l.Text = strings.TrimSpace(text)
		c.doc.Prose = append(c.doc.Prose, l)
		c.headings = append(c.headings, l.Text)
	}
}

// table lays rows out on the columns in which they have cells.
func (c *cutter) table(rows []Row) error {
	columns := filledColumns(rows)
	if err := c.Spend(len(rows)*len(columns), rows[0].Number); err != nil {
		return err
	}
	t := grid.Table{Sheet: c.Name, Headings: c.headings, Rows: make([][]grid.Cell, len(rows))}
	for i, r := range rows {
		t.Rows[i] = r.spread(columns)
	}
	if err := c.fillMerges(t.Rows, rows, columns); err != nil {
		return err
	}
	c.doc.Tables = append(c.doc.Tables, t)
	c.headings = nil
	return nil
}

// filledColumns returns, in order, the columns in which any row has a cell.
func filledColumns(rows []Row) []int {
	seen := map[int32]bool{}
	var columns []int
	var previous []int32
	for _, r := range rows {
		if slices.Equal(r.Columns, previous) {
			continue
		}
		for _, column := range r.Columns {
			if !seen[column] {
				seen[column] = true
				columns = append(columns, int(column))
			}
		}
		previous = r.Columns
	}
	slices.Sort(columns)
	return columns
}

// spread returns the row with an empty cell in each column where it has none.
func (r Row) spread(columns []int) []grid.Cell {
	if len(r.Cells) == len(columns) {
		return slices.Clip(r.Cells)
	}
	cells := make([]grid.Cell, len(columns))
	next := 0
	for i, column := range columns {
		if next < len(r.Cells) && r.Column(next) == column {
			cells[i] = r.Cells[next]
			next++
		} else {
			cells[i] = grid.Cell{Row: r.Number, Column: column}
		}
	}
	return cells
}

// fillMerges repeats each merged cell in the positions of the table that it covers.
func (s *Sheet) fillMerges(table [][]grid.Cell, rows []Row, columns []int) error {
	if len(s.Merges) == 0 {
		return nil
	}
	for top, r := range rows {
		for i, cell := range r.Cells {
			m, ok := s.Merges[Position{r.Number, r.Column(i)}]
			if !ok {
				continue
			}
			left, _ := slices.BinarySearch(columns, r.Column(i))
			right, _ := slices.BinarySearch(columns, m.Right+1)
			for _, cells := range table[top:FirstAtOrAfter(rows, m.Bottom+1)] {
				for j := left; j < right; j++ {
					if cells[j].Covered {
						return s.Overlap(m)
					}
					cells[j], cell.Covered = cell, true
				}
			}
		}
	}
	return nil
}
