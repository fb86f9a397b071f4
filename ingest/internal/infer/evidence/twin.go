package evidence

import (
	"math"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
)

// Inch and Millimetre are the units whose figures prove each other: nothing else differs by 25.4.
var (
	Inch       = figure.LookupUnit("in")
	Millimetre = figure.LookupUnit("mm")
)

// A pair is two figures that may give one thing in two units.
type pair struct{ first, second Number }

// isIn reports whether the two agree, with the first and the second in these units.
func (p pair) isIn(first, second *figure.Unit) bool {
	const slack = 0.1 // for rounding
	factor, _ := second.Factor(first.Symbol)
	return p.first.May(p.second, func(x, y float64) bool { return math.Abs(y*factor/x-1) < slack })
}

// unitOfFirsts returns inch or mm, if most of n pairs are a length in that unit and then in the other.
func unitOfFirsts(pairs []pair, n int) *figure.Unit {
	for _, units := range [][2]*figure.Unit{{Inch, Millimetre}, {Millimetre, Inch}} {
		if 2*countIn(pairs, units[0], units[1]) > n {
			return units[0]
		}
	}
	return nil
}

func countIn(pairs []pair, first, second *figure.Unit) (n int) {
	for _, p := range pairs {
		if p.isIn(first, second) {
			n++
		}
	}
	return n
}

// asides returns the figure of each cell that has a second one, in it or on its twin row, with that.
func (c *Column) asides() []pair {
	pairs := slices.Clone(c.twins)
	for _, cell := range c.Cells {
		text := table.Unmarked(cell)
		aside := strings.Trim(text[len(figure.WithoutAside(text)):], " \n/()[]{}（）")
		if second := NumberOf(grid.Cell{Text: aside}); second.Present {
			pairs = append(pairs, pair{NumberOf(cell), second})
		}
	}
	return pairs
}

func (c *Column) unitByAsides() *figure.Unit { return unitOfFirsts(c.asides(), len(c.Cells)) }

// asidesAreIn reports whether the two figures of most cells agree only in these units, in this order.
func (c *Column) asidesAreIn(first, second *figure.Unit) bool {
	pairs := c.asides()
	return c.Mostly(countIn(pairs, first, second)) && !c.Mostly(countIn(pairs, second, first))
}

// dropTwinRows takes out of the sample the rows that give the row above again,
// in inches or in mm. It returns each column's figures with their twins.
func (t *Table) dropTwinRows() map[int][]pair {
	var firsts [][]grid.Cell
	pairs := map[int][]pair{}
	twins := 0
	for i, row := range t.Rows {
		if i == 0 || !isTwinRow(row, t.Rows[i-1]) {
			firsts = append(firsts, row)
			continue
		}
		twins++
		for column, cell := range row {
			if second := leadingNumber(cell); second.Present && !cell.Covered {
				pairs[column] = append(pairs[column], pair{NumberOf(t.Rows[i-1][column]), second})
			}
		}
	}
	if t.HasTwinRows = 2*twins > len(firsts); !t.HasTwinRows {
		return nil
	}
	t.Rows = firsts
	return pairs
}

// isTwinRow reports whether a row names no part, and at least two of its figures are those above in the other unit.
func isTwinRow(row, above []grid.Cell) bool {
	var pairs []pair
	for column, cell := range row {
		if !IsFilled(cell) {
			continue
		}
		second := leadingNumber(cell)
		if !second.Present && table.IsCode(cell.Text) {
			return false
		}
		pairs = append(pairs, pair{NumberOf(above[column]), second})
	}
	const fewest = 2
	return max(countIn(pairs, Inch, Millimetre), countIn(pairs, Millimetre, Inch)) >= fewest
}

// leadingNumber reads the figure that a cell starts with, in brackets or not, whatever follows it.
func leadingNumber(cell grid.Cell) Number {
	if n := NumberOf(cell); n.Present {
		return n
	}
	first, _, _ := strings.Cut(strings.Trim(cell.Text, "()[]"), " ")
	return NumberOf(grid.Cell{Text: first})
}
