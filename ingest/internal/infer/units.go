package infer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// unitFlags name the setting for each quantity that has one.
var unitFlags = map[schema.Unit]string{schema.Millimetre: "--length-unit", schema.Newton: "--force-unit", schema.Gram: "--mass-unit"}

// addUnits writes each mapped column's unit into its use, and asks for those that are missing.
func addUnits(p plan) {
	measured := p.Where(func(c *column) bool { return canonicalUnit(p.fieldOf(c)) != "" })
	var bareLengths []*column
	for _, c := range measured {
		u := p.uses[c]
		unit := p.unitOf(c, u.Field)
		if len(unit.Rivals) > 0 && unit.Lister == nil && nameOf(u.Field) == schema.Weight {
			unit = weighRivals(p, c, unit)
		}
		switch {
		case u.unit == nil && c.IsScaled():
			u.ask("the figures under %q are scaled by a factor that no unit stands for; give %s, or %s", c.Name, flagFor(c, u.Field+":UNIT"), flagFor(c, skipField))
		case unit.Unit != nil:
			u.Unit, u.Aside = string(unit.Symbol), p.UnitOf(c, canonicalUnit(u.Field)).Aside
			if unit.Lender != nil {
				u.noting("is read in %s, which the header beside it gives for both", unit.Symbol)
			}
		case unit.Odd == "" && len(unit.Rivals) == 0 && canonicalUnit(u.Field) == schema.Millimetre:
			bareLengths = append(bareLengths, c)
		default:
			askForUnit(u, c, unit)
		}
		u.isSoft = u.isSoft || !slices.Contains(mainFields, nameOf(u.Field))
	}
	if len(bareLengths) > 0 {
		addLengthUnit(p, bareLengths)
	}
}

func askForUnit(u *use, c *column, unit evidence.Unit) {
	canonical := canonicalUnit(u.Field)
	choices := figure.UnitsFor(canonical)
	flag := cmp.Or(unitFlags[canonical], flagFor(c, u.Field+":UNIT")+" with")
	switch {
	case unit.Odd != "":
		u.ask("%q is in %q, a unit that catalogc does not know for a %s, so it is left out; give its unit with %s, or %s",
			c.Name, unit.Odd, titleOf(u.Field), flagFor(c, u.Field+":UNIT"), flagFor(c, skipField))
		u.isSoft = true
	case unit.Lister != nil:
		u.ask("%q is in %s in some rows and in %s in others, as %q says; put each unit into the cell of its figure, or give %s",
			c.Name, unit.Rivals[0].Symbol, unit.Rivals[1].Symbol, unit.Lister.Name, flagFor(c, skipField))
	case len(unit.Rivals) > 0:
		u.ask("%q may be in %s or in %s; give %s %[2]s|%[3]s", c.Name, unit.Rivals[0].Symbol, unit.Rivals[1].Symbol, flag)
	case len(choices) > 1 && len(c.Cells) > 0:
		last := len(choices) - 1
		u.ask("%q has no unit, so %q may be in %s or %s; give %s %s",
			c.Name, c.Cells[0].Text, strings.Join(choices[:last], ", "), choices[last], flag, strings.Join(choices, "|"))
	}
}

// A ring weighs between these shares of the same ring in steel: from plastic to one with a flange.
// The range is far narrower than the factor between g and kg.
const lightestRing, heaviestRing = 0.08, 4

// weighRivals decides between two printed units of a weight, if only one of them suits the part's own dimensions.
func weighRivals(p plan, weight *column, unit evidence.Unit) evidence.Unit {
	d, od, length := p.first(schema.ShaftDiameter), p.first(schema.OuterDiameter), p.first(schema.Length)
	if d == nil || od == nil || length == nil {
		return unit
	}
	perMetre, _ := calc.ShaftMass(p.inMillimetres(od), p.inMillimetres(d)) // 0 for what is no ring
	steel := perMetre * p.inMillimetres(length) / 1000
	suiting := slices.DeleteFunc(slices.Clone(unit.Rivals), func(rival *figure.Unit) bool {
		factor, _ := rival.Factor(schema.Gram)
		return weight.Typical*factor < lightestRing*steel || weight.Typical*factor > heaviestRing*steel
	})
	if len(suiting) != 1 {
		return unit
	}
	p.uses[weight].noting("is read in %s, as the other unit that its header may mean does not suit the dimensions", suiting[0].Symbol)
	return evidence.Unit{Unit: suiting[0]}
}

// smallestShaft is in mm. Shafts that would be thinner may be in inches.
const smallestShaft = 2.5

// addLengthUnit reads lengths that state no unit in mm, unless they look like inches.
func addLengthUnit(p plan, lengths []*column) {
	unit, first, d := evidence.Millimetre, lengths[0], p.first(schema.ShaftDiameter)
	isInInches := func(c *column) bool {
		stated := p.UnitOf(c, c.Quantity)
		return stated.Stated && stated.Unit == evidence.Inch
	}
	question := ""
	switch {
	case slices.ContainsFunc(p.Columns, isInInches):
		question = fmt.Sprintf("%q has no unit, and other columns are in inches", first.Name)
	case slices.ContainsFunc(lengths, func(c *column) bool { return c.Mostly(c.Fractions) }):
		unit = evidence.Inch
		p.uses[first].noting("has no unit; the table's lengths are read in inches, as it prints fractions")
	case slices.Contains(lengths, d) && d.IsNumeric() && d.Typical < smallestShaft:
		first = d
		question = fmt.Sprintf("%q has no unit, and %q may be in mm or in inches", d.Name, d.Cells[0].Text)
	default:
		p.uses[first].noting("has no unit; the table's lengths are read in mm, unless --length-unit says otherwise")
	}
	for _, c := range lengths {
		p.uses[c].Unit = string(unit.Symbol)
		if question != "" && c != first {
			p.uses[c] = skipped("its unit is in doubt")
		}
	}
	if question != "" {
		p.uses[first].ask("%s; give --length-unit mm|in", question)
	}
}
