package infer

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

var inch = figure.LookupUnit("in")

// unitFlags name the setting for each quantity that has one.
var unitFlags = map[schema.Unit]string{schema.Millimetre: "--length-unit", schema.Newton: "--force-unit", schema.Gram: "--mass-unit"}

// findUnits gives each column the unit that the document or the user states for it.
func (t *reading) findUnits() {
	t.tellLengthsFromRatings()
	for _, c := range t.where(func(c *column) bool { return c.unit == nil && c.Skip == "" }) {
		switch {
		case c.quantity == schema.Gram && c.has(words.PerMetre) && !c.headerUnit(schema.GramPerMetre):
			c.Skip = "its unit is not clear"
		case c.quantity == "" && c.isNumeric() && c.isOpen() && (c.symbol != "" || c.has(words.Tolerance, words.Size) || c.has(words.Shaft) && !c.hasUnknownWords() || c.named() != ""):
			t.guessLength(c)
		case c.quantity != "":
			t.findUnit(c)
		}
	}
	for _, c := range t.where(func(c *column) bool { return c.unit == nil && len(c.rivalUnits) == 0 }) {
		t.borrowUnit(c)
	}
}

func (c *column) named() schema.Field {
	for _, g := range c.own {
		if field := g.Named(); field != "" {
			return field
		}
	}
	return ""
}

// guessLength takes a bare symbol for a length: the vocabulary knows those of the other quantities.
func (t *reading) guessLength(c *column) {
	if meaning, err := c.named().Meaning(); err == nil {
		c.quantity = meaning.Unit
	} else {
		c.quantity = schema.Millimetre
	}
	if c.quantity != "" {
		t.findUnit(c)
	}
}

func (t *reading) findUnit(c *column) {
	flag := t.flagUnits[c.quantity]
	beside, listed := t.unitColumn(c)
	switch {
	case c.headerUnit(c.quantity):
		if slices.Contains(c.rivalUnits, flag) {
			c.unit, c.rivalUnits = flag, nil
		}
	case c.mostly(len(c.units)) && c.units[0].For(c.quantity) != nil:
		c.unit, c.unitStated = c.units[0].For(c.quantity), true
	case len(listed) > 0:
		if c.unit, c.unitStated = listed[0], true; len(listed) > 1 {
			t.ask(c, "%q is in %s in some rows and in %s in others, as %q says; put each unit into the cell of its figure",
				c.Header, listed[0].Symbol, listed[1].Symbol, beside.Header)
		}
	case flag != nil:
		c.unit = flag
	default:
		c.unit = t.statedUnit(c.quantity)
		c.unitStated = c.unit != nil
	}
}

// unitColumn finds a column that lists the units of c: the next to its right, or else the last to its left.
func (t *reading) unitColumn(c *column) (found *column, units []*figure.Unit) {
	for _, o := range t.columns {
		// Only the word "load" makes a force of "kg".
		fits := func(u *figure.Unit) bool {
			return u.Base == c.quantity || o.has(words.Load) && u.For(c.quantity) != nil
		}
		if len(o.listedUnits) > 0 && fits(o.listedUnits[0]) && (found == nil || found.index < c.index) && (o.has(words.UnitWord) || len(o.own) == 0) {
			found = o
		}
	}
	if found == nil {
		return nil, nil
	}
	for _, unit := range found.listedUnits {
		if unit = unit.For(c.quantity); unit != nil && !slices.Contains(units, unit) {
			units = append(units, unit)
		}
	}
	return found, units
}

// headerUnit takes the unit from the lowest header cell that gives any.
func (c *column) headerUnit(quantity schema.Unit) bool {
	twoFigures := c.mostly(c.asides)
	var units []*figure.Unit
	for _, g := range c.glosses() {
		if units = g.UnitsFor(quantity, twoFigures); len(units) > 0 {
			break
		}
	}
	if twoFigures && len(units) > 0 {
		// The unit in brackets may have a header row of its own, below the other.
		for _, g := range c.glosses() {
			if above := g.UnitsFor(quantity, true); len(units) == 1 && len(above) == 1 && above[0] != units[0] && !strings.HasPrefix(g.Text, "(") {
				units = append(above, units...)
			}
		}
	}
	// No part is metres long, but a broken "mm" reads so.
	const longestShaft = 10 // m
	units = slices.DeleteFunc(units, func(u *figure.Unit) bool { return u.Symbol == "m" && c.typical > longestShaft })
	switch {
	case len(units) == 0:
		return false
	case len(units) == 1 || twoFigures:
		if len(units) > 1 && c.hasUnitsReversed(units[0], units[1]) {
			slices.Reverse(units)
		}
		c.unit, c.unitStated, c.Aside = units[0], true, len(units) > 1
	default:
		c.rivalUnits = units
	}
	return true
}

// hasUnitsReversed reports whether the two figures of most cells agree only if the first is in the second unit.
func (c *column) hasUnitsReversed(first, second *figure.Unit) bool {
	const slack = 0.1
	factor, _ := second.Factor(first.Symbol)
	reversed := 0
	for _, cell := range c.cells {
		text := table.Unmarked(cell)
		main := figure.WithoutAside(text)
		x, errX := figure.Parse(main)
		y, errY := figure.Parse(strings.Trim(text[len(main):], " \n/()[]{}（）"))
		if errX != nil || errY != nil {
			continue
		}
		fits := func(factor float64) bool {
			return slices.ContainsFunc([]figure.Decimal{figure.Point, figure.Comma}, func(mark figure.Decimal) bool {
				return math.Abs(y.First.Read(mark).Value*factor/x.First.Read(mark).Value-1) < slack
			})
		}
		if fits(1/factor) && !fits(factor) {
			reversed++
		}
	}
	return c.mostly(reversed)
}

// borrowUnit gives a length the unit on which the table's others agree, and a
// rating that of its neighbour in a header of several rows.
func (t *reading) borrowUnit(c *column) {
	var lenders []*column
	switch c.quantity {
	case schema.Millimetre:
		lenders = t.where(func(o *column) bool {
			return o.unitStated && o.unit.Base == c.quantity && o.unit.Symbol != schema.Micrometre
		})
	case schema.Newton:
		lenders = t.where(func(o *column) bool {
			return o.unitStated && o.quantity == c.quantity && areNeighbours(c, o) && o.mayHeadGroup(c)
		})
	}
	if len(lenders) > 0 && !slices.ContainsFunc(lenders, func(o *column) bool { return o.unit != lenders[0].unit }) {
		if c.unit = lenders[0].unit; c.quantity == schema.Newton {
			t.doubt(c, "is read in %s, which the header beside it gives for both", c.unit.Symbol)
		}
	}
}

// mayHeadGroup reports whether a column's header has a row or a line that may be meant for its neighbour too.
func (c *column) mayHeadGroup(neighbour *column) bool {
	lines := func(c *column) (n int) {
		for _, cell := range c.header.Cells {
			n += 1 + strings.Count(cell.Text, "\n")
		}
		return n
	}
	return len(c.header.Cells) > len(neighbour.own) || lines(c) > lines(neighbour)
}

func areNeighbours(a, b *column) bool { return a.index == b.index+1 || b.index == a.index+1 }

// tellLengthsFromRatings settles each C that has no word and no unit of its own.
func (t *reading) tellLengthsFromRatings() {
	undecided := t.where(func(c *column) bool {
		return c.isOpen() && t.isLengthOrRating(c) && spokenOf(c.own) == "" && c.firstUnit() == nil
	})
	rated := slices.ContainsFunc(t.columns, func(c *column) bool {
		return c.quantity == schema.Newton && t.ratingOf(c) == words.Dynamic && !slices.Contains(undecided, c)
	})
	statics := t.where(func(c *column) bool { return c.quantity == schema.Newton && t.ratingOf(c) == words.Static })
	for _, c := range slices.Backward(undecided) {
		beside := slices.ContainsFunc(statics, func(o *column) bool { return areNeighbours(c, o) })
		switch {
		case c.quantity == schema.Newton:
			rated = true
		case !rated && (beside || len(statics) > 0 && len(undecided) == 1 && c.quantity == ""):
			c.quantity, rated = schema.Newton, true
			c.disinherit()
		case rated || c.quantity == schema.Millimetre || t.looksLikeLength(c):
			c.quantity = schema.Millimetre
		case c.isNumeric():
			c.Skip = "it may be a length or a rating"
			t.ask(c, "%q may be a length or the dynamic load rating; settle it with %s or %s", c.Header, t.setting(c, "length"), t.setting(c, "c:N"))
		}
	}
}

// looksLikeLength reports whether a column is the only length of a table of bushings, and of their proportions.
func (t *reading) looksLikeLength(c *column) bool {
	const shortest, longest = 0.8, 6 // times the shaft diameter
	bores := t.where(func(o *column) bool { return t.score(o, words.Bore) >= strong })
	return len(bores) > 0 && !slices.ContainsFunc(t.columns, func(o *column) bool { return t.score(o, words.Length) >= strong }) &&
		c.typical >= shortest*bores[0].typical && c.typical <= longest*bores[0].typical
}

// settleLengthUnit reads lengths that state no unit in mm, unless they look like inches.
func (t *reading) settleLengthUnit(lengths []*column) {
	const smallestShaft = 2.5 // mm
	d := t.first(schema.ShaftDiameter)
	unit := figure.LookupUnit(string(schema.Millimetre))
	switch first := lengths[0]; {
	case slices.ContainsFunc(t.columns, func(c *column) bool { return c.unitStated && c.unit == inch }):
		t.ask(first, "%q has no unit, and other columns are in inches; give --length-unit mm|in", first.Header)
	case slices.ContainsFunc(lengths, func(c *column) bool { return c.mostly(c.fractions) }):
		unit = inch
		t.doubt(first, "has no unit; the table's lengths are read in inches, as it prints fractions")
	case d != nil && d.unit == nil && d.typical < smallestShaft:
		t.ask(d, "%q has no unit, and %q may be in mm or in inches; give --length-unit mm|in", d.Header, d.cells[0].Text)
	default:
		t.doubt(first, "has no unit; the table's lengths are read in mm, unless --length-unit says otherwise")
	}
	for _, c := range lengths {
		c.unit = unit
	}
}

// requireUnits writes each mapped column's unit into its entry, and asks for those that are missing.
func (t *reading) requireUnits() {
	measured := t.where(func(c *column) bool { return canonicalUnit(c.Field) != "" })
	for _, c := range measured {
		if c.unit = c.unit.For(canonicalUnit(c.Field)); c.unit == nil {
			c.quantity = canonicalUnit(c.Field)
			t.findUnit(c)
		}
	}
	if lengths := slices.DeleteFunc(slices.Clone(measured), func(c *column) bool {
		return c.unit != nil || len(c.rivalUnits) > 0 || canonicalUnit(c.Field) != schema.Millimetre
	}); len(lengths) > 0 {
		t.settleLengthUnit(lengths)
	}
	for _, c := range measured {
		canonical := canonicalUnit(c.Field)
		choices := figure.UnitsFor(canonical)
		flag := cmp.Or(unitFlags[canonical], t.setting(c, string(c.Field)+":UNIT")+" with")
		switch {
		case c.Unit != "":
		case c.isScaled():
			t.ask(c, "the figures under %q are scaled by a factor that no unit stands for; give %s, or %s", c.Header, t.setting(c, string(c.Field)+":UNIT"), t.setting(c, "skip"))
		case len(c.rivalUnits) > 0:
			t.ask(c, "%q may be in %s or in %s; give %s %[2]s|%[3]s", c.Header, c.rivalUnits[0].Symbol, c.rivalUnits[1].Symbol, flag)
		case c.unit != nil:
			c.Unit = string(c.unit.Symbol)
		case len(choices) > 1:
			t.ask(c, "%q has no unit%s; give %s %s", c.Header, c.example(choices), flag, strings.Join(choices, "|"))
		}
	}
}

// isScaled reports whether the header has a multiplier or a count that would change the figures.
func (c *column) isScaled() bool {
	return slices.ContainsFunc(c.glosses(), func(g *words.Phrase) bool { return g.Scaled && len(figure.Travels(g.Text)) == 0 })
}

func (c *column) example(units []string) string {
	if len(c.cells) == 0 {
		return ""
	}
	return fmt.Sprintf(", so %q may be in %s or %s", c.cells[0].Text, strings.Join(units[:len(units)-1], ", "), units[len(units)-1])
}

func canonicalUnit(field schema.Field) schema.Unit {
	meaning, _ := field.Meaning() // a field that places the row has no unit
	return meaning.Unit
}
