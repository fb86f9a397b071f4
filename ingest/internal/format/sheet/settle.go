package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
)

// settle leaves the sheet with the cells that a person sees, in order.
func (s *Sheet) settle() error {
	s.hiddenRows.tidy()
	s.hiddenColumns.tidy()
	if err := s.sort(); err != nil {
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
	s.occupied.tidy()
	return s.sort()
}

func (s *Sheet) sort() error {
	if !s.unsorted {
		return nil
	}
	type placed struct {
		position
		cell *grid.Cell
	}
	var all []placed
	for _, r := range s.rows {
		for i := range r.cells {
			all = append(all, placed{position{r.number, r.column(i)}, &r.cells[i]})
		}
	}
	slices.SortFunc(all, func(a, b placed) int {
		return cmp.Or(cmp.Compare(a.row, b.row), cmp.Compare(a.column, b.column))
	})
	s.rows, s.unsorted = nil, false
	for i, p := range all {
		if i > 0 && all[i-1].position == p.position {
			return s.Damaged(p.row, p.column, errors.New("the cell is stored twice"))
		}
		s.place(p.position, *p.cell)
	}
	return nil
}

// applyMerges records the range of each merged cell and marks as Covered what
// lies beneath. It returns the cells whose top-left corner is hidden, by their
// first visible position.
func (s *Sheet) applyMerges() (map[position]grid.Cell, error) {
	moved := map[position]grid.Cell{}
	for _, m := range s.ranges {
		rows := s.rows[firstAtOrAfter(s.rows, m.Top):firstAtOrAfter(s.rows, m.Bottom+1)]
		corner, work := cover(rows, m)
		if err := s.spend(&s.book.cells, work, m.Top); err != nil {
			return nil, err
		}
		visible := position{s.hiddenRows.nextOutside(m.Top), s.hiddenColumns.nextOutside(m.Left)}
		if corner == nil || visible.row > m.Bottom || visible.column > m.Right {
			continue
		}
		if corner.Covered {
			return nil, s.Damaged(m.Top, m.Left, errOverlap)
		}
		if visible != (position{m.Top, m.Left}) {
			moved[visible] = *corner
		}
		s.merges[visible] = m
		s.occupied.add(m.Top, m.Bottom)
	}
	return moved, nil
}

var errOverlap = errors.New("merged cells overlap")

// cover marks all cells of a range but its corner, which it returns if there is
// one, together with the number of steps that this took.
func cover(rows []row, m Range) (corner *grid.Cell, work int) {
	for _, r := range rows {
		inside := r.within(m.Left, m.Right+1)
		work += max(1, len(inside.cells))
		for i := range inside.cells {
			if r.number == m.Top && inside.column(i) == m.Left {
				corner = &inside.cells[i]
			} else {
				inside.cells[i].Covered = true
			}
		}
	}
	return corner, work
}

// dropUnseen removes covered and hidden cells, and notes the hidden ones.
func (s *Sheet) dropUnseen() {
	var lostRows, lostColumns spans
	kept := s.rows[:0]
	for _, r := range s.rows {
		if _, hidden := s.hiddenRows.find(r.number); hidden {
			lostRows.add(r.number, r.number)
			continue
		}
		n := 0
		for i := range r.cells {
			if _, hidden := s.hiddenColumns.find(r.column(i)); hidden {
				lostColumns.add(r.column(i), r.column(i))
			} else if !r.cells[i].Covered {
				if n < i {
					r.columns[n], r.cells[n] = r.columns[i], r.cells[i]
				}
				n++
			}
		}
		if n > 0 {
			kept = append(kept, row{r.number, r.columns[:n], r.cells[:n]})
		}
	}
	s.rows = kept
	if len(lostRows) > 0 {
		s.note(lostRows[0].first, hiddenNote("row", lostRows, strconv.Itoa))
	}
	if lostColumns.tidy(); len(lostColumns) > 0 {
		s.note(0, hiddenNote("column", lostColumns, columnName))
	}
}

func (s *Sheet) note(row int, text string) {
	s.book.Notes = append(s.book.Notes, grid.Line{Text: text, Sheet: s.name, Row: row})
}

func hiddenNote(noun string, lost spans, name func(int) string) string {
	if len(lost) == 1 && lost[0].first == lost[0].last {
		return fmt.Sprintf("%s %s is hidden and is left out", noun, name(lost[0].first))
	}
	const listed = 10
	var names []string
	for _, one := range lost[:min(len(lost), listed)] {
		if one.first == one.last {
			names = append(names, name(one.first))
		} else {
			names = append(names, name(one.first)+" to "+name(one.last))
		}
	}
	list := strings.Join(names, ", ")
	if len(lost) > listed {
		list += " and more"
	}
	return fmt.Sprintf("%ss %s are hidden and are left out", noun, list)
}
