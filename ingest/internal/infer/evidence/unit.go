package evidence

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A Unit is what a file, or else the user, says of a column's unit.
type Unit struct {
	// Unit is nil if that is nothing, or nothing clear.
	*figure.Unit
	// Stated is set if the document gives the unit, for this column or for all,
	// and Printed if the column's header or cells do.
	Stated, Printed bool
	// Aside is set where the cells hold the figure again in another unit.
	Aside bool
	// Odd is a printed unit that is not understood.
	Odd string
	// Rivals are the units between which the header does not decide.
	Rivals []*figure.Unit
	// Lister is a column that lists the units row by row, which are then the Rivals.
	Lister *Column
	// Lender is the neighbour whose header gives the unit for both.
	Lender *Column
}

// isOpen reports whether nothing at all is said of the unit.
func (u Unit) isOpen() bool { return u.Unit == nil && u.Odd == "" && len(u.Rivals) == 0 }

// UnitOf returns the unit of a column, taken as a quantity.
func (t *Table) UnitOf(c *Column, quantity schema.Unit) Unit {
	unit := c.stated
	if quantity != c.Quantity {
		unit = t.ownUnit(c, quantity)
	}
	if unit.isOpen() {
		return t.borrowedUnit(c, quantity)
	}
	return unit
}

// ownUnit looks in the header, the cells and a column of units, then at the user's word and the text around.
func (t *Table) ownUnit(c *Column, quantity schema.Unit) Unit {
	if odd := c.OddUnit(); odd != "" {
		return Unit{Odd: odd}
	}
	if quantity == "" {
		return Unit{}
	}
	if paired := c.pairedUnit.For(quantity); paired != nil {
		return Unit{Unit: paired, Stated: true, Printed: true, Aside: c.Mostly(c.Asides)}
	}
	given := t.GivenUnits[quantity]
	if unit := c.headerUnit(quantity); slices.Contains(unit.Rivals, given) {
		return Unit{Unit: given}
	} else if !unit.isOpen() {
		return unit
	}
	if c.Mostly(len(c.units)) && c.units[0].For(quantity) != nil {
		return Unit{Unit: c.units[0].For(quantity), Stated: true, Printed: true}
	}
	switch lister, listed := t.unitColumn(c, quantity); {
	case len(listed) > 1:
		return Unit{Rivals: listed, Lister: lister}
	case len(listed) == 1:
		return Unit{Unit: listed[0], Stated: true, Printed: true}
	case given != nil:
		return Unit{Unit: given}
	}
	stated := t.statedUnit(quantity)
	return Unit{Unit: stated, Stated: stated != nil}
}

// OddUnit returns the unit that the column's header prints and that is not understood, or "".
func (c *Column) OddUnit() string {
	hasUnit := func(p *words.Phrase) bool { return len(p.SureUnits()) > 0 }
	for _, p := range c.Own {
		if p.OddUnit != "" {
			return p.OddUnit
		}
		if hasUnit(p) {
			return ""
		}
		// One letter in brackets is as likely a symbol, if a header above gives the unit.
		isSymbol := utf8.RuneCountInString(p.Bracketed) == 1 && slices.ContainsFunc(c.Phrases(), hasUnit)
		if p.Bracketed != "" && !isSymbol && !c.Mostly(len(c.units)) {
			return p.Bracketed
		}
	}
	return ""
}

// unitColumn finds a column that lists the units of c: the next to its right, or else the last to its left.
func (t *Table) unitColumn(c *Column, quantity schema.Unit) (found *Column, units []*figure.Unit) {
	for _, o := range t.Columns {
		if len(o.listedUnits) == 0 || len(o.Own) > 0 && !o.Has(words.UnitWord) {
			continue
		}
		// Only the word "load" makes a force of "kg".
		first := o.listedUnits[0]
		fits := first.Base == quantity || o.Has(words.Load) && first.For(quantity) != nil
		if fits && (found == nil || found.Index < c.Index) {
			found = o
		}
	}
	if found == nil {
		return nil, nil
	}
	for _, unit := range found.listedUnits {
		if unit = unit.For(quantity); unit != nil && !slices.Contains(units, unit) {
			units = append(units, unit)
		}
	}
	return found, units
}

// longestShaft is in m. No part is longer, but a broken "mm" reads so.
const longestShaft = 10

// headerUnit takes the unit from the lowest header cell that gives any.
func (c *Column) headerUnit(quantity schema.Unit) Unit {
	twoFigures := c.Mostly(c.Asides + len(c.twins))
	var units []*figure.Unit
	for _, p := range c.Phrases() {
		smudged := slices.DeleteFunc(slices.Clone(p.Smudged), func(u *figure.Unit) bool { return u.For(quantity) != u })
		if units = append(p.UnitsFor(quantity, twoFigures), smudged...); len(units) > 0 {
			break
		}
	}
	if twoFigures {
		// The unit in brackets may have a header row of its own, below the other.
		for _, p := range c.Phrases() {
			above := p.UnitsFor(quantity, true)
			if len(units) == 1 && len(above) == 1 && above[0] != units[0] && !strings.HasPrefix(p.Text, "(") {
				units = append(above, units...)
			}
		}
	}
	units = slices.DeleteFunc(units, func(u *figure.Unit) bool { return u.Symbol == "m" && c.Typical > longestShaft })
	switch {
	case len(units) == 0:
		return Unit{}
	case len(units) > 1 && !twoFigures:
		return Unit{Rivals: units}
	case len(units) > 1 && c.asidesAreIn(units[1], units[0]):
		slices.Reverse(units)
	}
	return Unit{Unit: units[0], Stated: true, Printed: true, Aside: len(units) > 1 && len(c.twins) == 0}
}

// borrowedUnit gives a length the unit on which the table's others agree, and a
// rating that of its neighbour in a header of several rows.
func (t *Table) borrowedUnit(c *Column, quantity schema.Unit) Unit {
	lenders := t.Where(func(o *Column) bool {
		if !o.stated.Stated || o.Quantity != quantity || o.stated.Symbol == schema.Micrometre {
			return false
		}
		return quantity == schema.Millimetre || quantity == schema.Newton && o.mayLendTo(c)
	})
	if len(lenders) == 0 || slices.ContainsFunc(lenders, func(o *Column) bool { return o.stated.Unit != lenders[0].stated.Unit }) {
		return Unit{}
	}
	if quantity == schema.Newton {
		return Unit{Unit: lenders[0].stated.Unit, Lender: lenders[0]}
	}
	return Unit{Unit: lenders[0].stated.Unit}
}

// mayLendTo reports whether a column's header has a row or a line that may be meant for its neighbour too.
func (c *Column) mayLendTo(neighbour *Column) bool {
	lines := func(c *Column) (n int) {
		for _, cell := range c.Header.Cells {
			n += 1 + strings.Count(cell.Text, "\n")
		}
		return n
	}
	return c.IsBeside(neighbour) && (len(c.Header.Cells) > len(neighbour.Own) || lines(c) > lines(neighbour))
}
