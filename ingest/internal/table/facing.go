package table

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
)

// pairFacing marks the right halves of spreads. It goes through the pages in
// order, so that a right half is not also taken for the left half of the next page.
func pairFacing(tables []grid.Table) {
	for i := range tables {
		right := &tables[i]
		faced := false
		for j := i - 1; j >= 0 && right.Page > 0 && tables[j].Page >= right.Page-1; j-- {
			left := &tables[j]
			if left.Page == right.Page || left.Continues == grid.Beside {
				continue
			}
			markedSo := right.Continues == grid.Beside && extentOfRows(left.Rows).overlaps(extentOfRows(right.Rows))
			faced = faced || markedSo || areHalves(left.Rows, right.Rows)
		}
		if faced {
			right.Continues = grid.Beside
		} else if right.Continues == grid.Beside {
			right.Continues = grid.Standalone
		}
	}
}

// fewestLevelRows is how many rows must lie level to rule out chance.
const fewestLevelRows = 3

// areHalves reports whether two tables have the same rows at the same heights,
// under different headers and with part numbers on one side at most.
func areHalves(left, right [][]grid.Cell) bool {
	l, r := Split(left, Shape{HeaderRows: Detect}), Split(right, Shape{HeaderRows: Detect})
	level := func(a, b []grid.Cell) bool { return extentOf(a).has(extentOf(b).middle()) }
	if len(l.Body) < fewestLevelRows || !slices.EqualFunc(l.Body, r.Body, level) {
		return false
	}
	shared := 0
	for _, header := range r.Headers {
		if slices.ContainsFunc(l.Headers, func(other Header) bool { return other.loose == header.loose }) {
			shared++
		}
	}
	bothNamed := l.hasColumnOfCodes() && r.hasColumnOfCodes()
	return 2*shared < len(r.Headers) && !bothNamed
}

// hasColumnOfCodes reports whether most cells of some column look like part numbers.
func (l Layout) hasColumnOfCodes() bool {
	for column := range l.Headers {
		codes := 0
		for _, row := range l.Body {
			if IsCode(row[column].Text) && !isFigure(row[column]) {
				codes++
			}
		}
		if 2*codes > len(l.Body) {
			return true
		}
	}
	return false
}

// extentOf returns the stretch down the page that all the cells of a row share.
func extentOf(row []grid.Cell) Extent {
	shared := Extent{math.Inf(-1), math.Inf(1)}
	for _, c := range row {
		if c.Origin != nil {
			shared = Extent{max(shared.Lo, c.Origin.Top), min(shared.Hi, c.Origin.Bottom)}
		}
	}
	return shared
}

func extentOfRows(rows [][]grid.Cell) Extent {
	return Extent{extentOf(rows[0]).Lo, extentOf(rows[len(rows)-1]).Hi}
}

func (e Extent) length() float64 { return e.Hi - e.Lo }
