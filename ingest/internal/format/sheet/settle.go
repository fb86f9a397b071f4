package sheet

import (
	"cmp"
	"errors"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table/cut"
)

// settle leaves the sheet with the cells that a person sees, in order.
func (s *Sheet) settle() error {
	s.hiddenRows.Tidy()
	s.hiddenColumns.Tidy()
	if err := s.sort(); err != nil {
		return err
	}
	if err := s.omit(); err != nil {
		return err
	}
	moved, err := s.applyMerges()
	if err != nil {
		return err
	}
	s.dropUnseen()
	for p, c := range moved {
		s.place(p, c)
	}
	s.occupied = append(s.occupied, s.hiddenRows...)
	s.occupied.Tidy()
	return s.sort()
}

func (s *Sheet) sort() error {
	if !s.unsorted {
		return nil
	}
	type placed struct {
		cut.Position
		cell *grid.Cell
	}
	var all []placed
	for _, r := range s.rows {
		for i := range r.Cells {
			all = append(all, placed{cut.Position{Row: r.Number, Column: r.Column(i)}, &r.Cells[i]})
		}
	}
	slices.SortFunc(all, func(a, b placed) int {
		return cmp.Or(cmp.Compare(a.Row, b.Row), cmp.Compare(a.Column, b.Column))
	})
	s.rows, s.unsorted = nil, false
	for i, p := range all {
		if i > 0 && all[i-1].Position == p.Position {
			return s.Damaged(p.Row, p.Column, errors.New("the cell is stored twice"))
		}
		s.place(p.Position, *p.cell)
	}
	return nil
}

// applyMerges records the range of each merged cell and marks as Covered what
// lies beneath. It returns the cells whose top-left corner is hidden, by their
// first visible position.
func (s *Sheet) applyMerges() (map[cut.Position]grid.Cell, error) {
	moved := map[cut.Position]grid.Cell{}
	for _, m := range s.ranges {
		rows := s.rows[cut.FirstAtOrAfter(s.rows, m.Top):cut.FirstAtOrAfter(s.rows, m.Bottom+1)]
		corner, work := cover(rows, m)
		if err := s.spend(&s.book.cells, work, m.Top); err != nil {
			return nil, err
		}
		visible := cut.Position{Row: s.hiddenRows.NextOutside(m.Top), Column: s.hiddenColumns.NextOutside(m.Left)}
		if corner == nil || visible.Row > m.Bottom || visible.Column > m.Right {
			continue
		}
		if corner.Covered {
			return nil, s.Damaged(m.Top, m.Left, errOverlap)
		}
		if visible != (cut.Position{Row: m.Top, Column: m.Left}) {
			moved[visible] = *corner
		}
		s.merges[visible] = m
		s.occupied.Add(m.Top, m.Bottom)
	}
	return moved, nil
}

var errOverlap = errors.New("merged cells overlap")

// cover marks all cells of a range but its corner, which it returns if there is
// one, together with the number of steps that this took.
func cover(rows []cut.Row, m Range) (corner *grid.Cell, work int) {
	for _, r := range rows {
		inside := r.Within(m.Left, m.Right+1)
		work += max(1, len(inside.Cells))
		for i := range inside.Cells {
			if r.Number == m.Top && inside.Column(i) == m.Left {
				corner = &inside.Cells[i]
			} else {
				inside.Cells[i].Covered = true
			}
		}
	}
	return corner, work
}

// dropUnseen removes covered and hidden cells, and notes the hidden ones.
func (s *Sheet) dropUnseen() {
	var lostRows, lostColumns cut.Spans
	kept := s.rows[:0]
	for _, r := range s.rows {
		if _, hidden := s.hiddenRows.Find(r.Number); hidden {
			if _, withdrawn := s.withdrawn.Find(r.Number); !withdrawn && len(r.Cells) > 0 {
				lostRows.Add(r.Number, r.Number)
			}
			continue
		}
		n := 0
		for i := range r.Cells {
			if _, hidden := s.hiddenColumns.Find(r.Column(i)); hidden {
				lostColumns.Add(r.Column(i), r.Column(i))
			} else if !r.Cells[i].Covered {
				if n < i {
					r.Columns[n], r.Cells[n] = r.Columns[i], r.Cells[i]
				}
				n++
			}
		}
		if n > 0 {
			kept = append(kept, cut.Row{Number: r.Number, Columns: r.Columns[:n], Cells: r.Cells[:n]})
		}
	}
	s.rows = kept
	s.noteRows(lostRows, "hidden")
	if lostColumns.Tidy(); len(lostColumns) > 0 {
		s.Note(0, spansNote("column", lostColumns, columnName, "hidden"))
	}
}
