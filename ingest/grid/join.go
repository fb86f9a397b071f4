package grid

import (
	"math"
	"slices"
	"strings"
)

// Join stitches each table that continues another onto it: a facing page adds
// its columns, and a following page adds its rows without any repeated header.
// Cells keep their Row, Column and Origin. A table whose beginning is not among
// tables stays as it is, and tables itself is not changed.
func Join(tables []Table) []Table {
	var spreads, firsts []Table // firsts are the spreads without their facing pages
	for _, t := range tables {
		if left := facing(spreads, t); left != nil {
			left.Rows = zip(left.Rows, t.Rows)
		} else {
			spreads, firsts = append(spreads, t), append(firsts, t)
		}
	}
	var joined []Table
	for i, t := range spreads {
		if i > 0 && t.Continues == Below && follows(firsts[i-1], t) {
			// The facing pages must repeat their header too.
			upper := &joined[len(joined)-1]
			if header := sharedRows(upper.Rows, t.Rows); width(*upper) == width(t) && header >= sharedRows(firsts[i-1].Rows, firsts[i].Rows) {
				upper.Rows = slices.Concat(upper.Rows, t.Rows[header:])
				continue
			}
		}
		joined = append(joined, t)
	}
	return joined
}

// follows reports whether t begins on the page or spread after earlier.
func follows(earlier, t Table) bool { return t.Page == earlier.Page+1 || t.Page == earlier.Page+2 }

func width(t Table) int {
	if len(t.Rows) == 0 {
		return 0
	}
	return len(t.Rows[0])
}

// facing returns the table of the page before that t continues Beside, or nil.
func facing(tables []Table, t Table) *Table {
	if t.Continues != Beside || len(t.Rows) == 0 {
		return nil
	}
	var best *Table
	var most float64
	top, _ := height(t.Rows[0])
	_, bottom := height(t.Rows[len(t.Rows)-1])
	for i := range tables {
		left := &tables[i]
		if left.Page != t.Page-1 || len(left.Rows) == 0 {
			continue
		}
		leftTop, _ := height(left.Rows[0])
		_, leftBottom := height(left.Rows[len(left.Rows)-1])
		if shared := min(bottom, leftBottom) - max(top, leftTop); shared > most {
			best, most = left, shared
		}
	}
	return best
}

// height returns the stretch of the page that all the cells of a row share.
func height(row []Cell) (top, bottom float64) {
	top, bottom = math.Inf(-1), math.Inf(1)
	// A merged cell may come from another page than the row's own cells.
	own := row[max(slices.IndexFunc(row, func(c Cell) bool { return !c.Covered }), 0):]
	for _, c := range row {
		if c.Origin != nil && (own[0].Origin == nil || c.Origin.Page == own[0].Origin.Page) {
			top, bottom = max(top, c.Origin.Top), min(bottom, c.Origin.Bottom)
		}
	}
	return top, bottom
}

// zip pairs the rows of facing pages by their height on the page. A row that
// lies level with several on the other page is merged over them all.
func zip(left, right [][]Cell) (rows [][]Cell) {
	l, r := left[0], right[0]
	for {
		rows = append(rows, slices.Concat(l, r))
		nextLeft, nextRight := len(left) > 1, len(right) > 1
		if nextLeft && nextRight {
			nextLeft, nextRight = !beginsWithin(right[1], left[0], left[1]), !beginsWithin(left[1], right[0], right[1])
		}
		if !nextLeft && !nextRight {
			if len(left) == 1 && len(right) == 1 {
				return rows
			}
			nextLeft, nextRight = true, true
		}
		left, l = advance(left, nextLeft)
		right, r = advance(right, nextRight)
	}
}

// beginsWithin reports whether most of row lies level with current rather than next.
func beginsWithin(row, current, next []Cell) bool {
	top, bottom := height(row)
	_, end := height(current)
	start, _ := height(next)
	return (top+bottom)/2 < min(end, start)
}

// advance returns the next row, or else the present one again as Covered.
func advance(rows [][]Cell, next bool) (rest [][]Cell, row []Cell) {
	if next {
		return rows[1:], rows[1]
	}
	row = slices.Clone(rows[0])
	for i := range row {
		row[i].Covered = true
	}
	return rows, row
}

// sharedRows counts the rows at the top of two tables that read the same.
func sharedRows(a, b [][]Cell) (n int) {
	same := func(x, y Cell) bool {
		return strings.Join(strings.Fields(x.Text), "") == strings.Join(strings.Fields(y.Text), "")
	}
	for n < min(len(a), len(b)) && slices.EqualFunc(a[n], b[n], same) {
		n++
	}
	return n
}
