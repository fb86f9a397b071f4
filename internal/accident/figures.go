package accident

import (
	"cmp"
	"fmt"
	"slices"
)

// An explanation says how the changes of a column came about.
type explanation struct {
	shape Shape
	// how goes on from the column's name: "is shifted down by 1 row".
	how   string
	cells []cell
}

// figureAccidents tries each explanation on every column before the next, so
// that a cell gets the most telling one, and only that.
func (e *editions) figureAccidents() []Accident {
	var columns []*column
	for _, t := range e.tables {
		columns = append(columns, t.changedColumns()...)
	}
	var found []Accident
	for _, explain := range []func(*column) *explanation{
		reread, e.swappedColumns, reordered, shifted, e.pastedRow, e.pastedColumn, relabelled, rescaled, replaced, mistyped,
	} {
		for _, c := range columns {
			if c.open = filter(c.cells, e.isOpen); len(c.open) == 0 {
				continue
			}
			if x := explain(c); x != nil {
				found = append(found, e.settleOn(c, x))
			}
		}
	}
	return found
}

// settleOn takes an explanation for its cells.
func (e *editions) settleOn(c *column, x *explanation) Accident {
	// A cell that is still there makes the better example, and has a place in the new edition.
	example := x.cells[max(slices.IndexFunc(x.cells, func(c cell) bool { return c.now != nil }), 0)]
	a := Accident{
		Shape: x.shape, Vendor: c.table.vendor, Series: example.row.old.id, Source: cmp.Or(example.now, example.old).Source,
		Message: fmt.Sprintf("%s %s: %s", c, x.how, example),
	}
	if len(x.cells) > 1 {
		a.Message += fmt.Sprintf(", and %d more", len(x.cells)-1)
	}
	var facts []string
	for _, changed := range x.cells {
		e.explained[changed.id()] = true
		a.Cells = append(a.Cells, changed.witness())
		facts = append(facts, fmt.Sprint(cmp.Or(changed.old, changed.now).Field, changed))
	}
	return a.identified(facts...)
}

// beyondChance is the number of cells that must fit an explanation. One may do so by chance.
const beyondChance = 2

// isMostOf leaves room for honest changes in the same column.
func isMostOf(part, whole int) bool { return 2*part > whole }
