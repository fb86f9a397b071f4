package infer

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/mapping"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// generalField is the field of a figure that has a unit but no canonical meaning.
var generalField = map[schema.Unit]schema.Field{
	schema.Millimetre: "dimension", schema.Degree: "angle", schema.Newton: "force", schema.NewtonMetre: "moment", schema.PerMinute: "rotary_speed",
}

// addOthers maps the remaining columns that the rules can audit, and skips the rest.
func addOthers(p plan, n names, family *domain.Family) {
	for _, c := range p.Where(p.isOpen) {
		u := otherUse(p, c)
		if u.Field != "" && (claimant{names: n}).isOfAccessory(c) {
			u = skipped("it describes the parts under %q", n.accessory.Name)
		}
		if field := lostDimension(p, c, family); u.Field == "" && field != "" {
			u.ask("%q seems to be the %s, but cells such as %q are not single figures, so it is left out; "+
				`read one of their figures with "piece:" in a manifest, or give %s`, c.Name, titleOf(field), c.Misfits[0].Text, flagFor(c, skipField))
			u.isSoft = true
		}
		if u.Field != "" {
			u.Variant = n.variantOf[c]
			u.Field = p.freeField(u.Field, u.Variant)
			noteLabel(p, c, u, family)
		}
		p.uses[c] = u
	}
}

// lostDimension returns the main dimension that the parts lack, and that a column of unreadable figures is headed as, or "".
func lostDimension(p plan, c *column, family *domain.Family) schema.Field {
	if c.IsNumeric() || !c.Mostly(max(c.DigitFirst, c.Ranges)) || c.Says(words.Feature, words.Tolerance, words.Ignored) || isMadeToMeasure(c) {
		return ""
	}
	for _, n := range dimensions {
		isNamed := c.Says(n) || p.IsSymbol(c, n) && !family.Housed
		if field := schema.Field(n); isNamed && family.Has(field) && p.first(field) == nil {
			return field
		}
	}
	return ""
}

// isMadeToMeasure tells a range to choose from, such as "50 ~ 290", from the limits of one dimension.
func isMadeToMeasure(c *column) bool {
	const widestLimits = 1.2 // the greater over the smaller
	f, err := evidence.FigureOf(c.Misfits[0])
	if err != nil || len(f.More) == 0 {
		return false
	}
	a, b := f.First.Read(figure.Point).Value, math.Abs(f.More[0].Read(figure.Point).Value)
	return max(a, b) > widestLimits*min(a, b)
}

// freeField numbers a field that a variant already has.
func (p plan) freeField(plain schema.Field, variant string) schema.Field {
	field := plain
	isTaken := func(c *column) bool {
		return p.fieldOf(c) == field && (variant == "" || p.uses[c].Variant == "" || p.uses[c].Variant == variant)
	}
	for n := 2; slices.ContainsFunc(p.Columns, isTaken); n++ {
		field = mapping.Numbered(plain, n)
	}
	return field
}

// noteLabel points out a labelled column that may be one of the main figures, in words that are not known.
func noteLabel(p plan, c *column, u *use, family *domain.Family) {
	lacks := func(name schema.Field) bool { return p.first(name) == nil && canonicalUnit(name) == c.Quantity }
	isUnclear := c.Named() == "" && !c.Has(words.Feature) && (c.HasUnknownWords() && c.Symbol == "" || c.Quantity == schema.Newton)
	if isUnclear && slices.ContainsFunc(family.Figures, lacks) {
		u.noting("is kept under its label, as its meaning is not known; %s gives it one", flagFor(c, "FIELD"))
	}
}

// quantityOf takes a bare symbol for a length, as the vocabulary knows those of the other quantities.
func quantityOf(p plan, c *column) schema.Unit {
	switch {
	case c.Quantity != "":
		return c.Quantity
	case c.Named() != "":
		return canonicalUnit(c.Named())
	case c.Symbol != "" && !p.IsSymbol(c, words.NoLength), c.Has(words.Tolerance):
		return schema.Millimetre
	}
	return ""
}

// otherUse returns the field of a column that holds no main figure, or else why it has none.
func otherUse(p plan, c *column) *use {
	named, quantity := c.Named(), quantityOf(p, c)
	unit := p.UnitOf(c, quantity)
	switch why := whyUnread(c, unit); {
	case named != "" && !c.IsNumeric() && canonicalName(named) == "text":
		return as(named)
	case unit.Odd != "" && c.IsNumeric() && !c.Says(words.Ignored):
		return skipped("its unit is not understood").noting("is in %q", unit.Odd)
	case why != "":
		return skipped("%s", why)
	case isInList(p, c):
		return skipped("it is one of a list of figures under one header")
	case c.Mostly(c.Deviations) && named == "":
		return limitsUse(p, c)
	case named != "" && isMeasurable(named, p.unitOf(c, named)):
		return as(named)
	case generalField[quantity] == "" || c.Label() == "":
		return skipped("its meaning is not known")
	case !hasSureUnit(c, quantity, unit):
		return skipped("its meaning and its unit are not known")
	case c.IsTolerance() || evidence.AnyHas(c.Inherited, words.Tolerance) && c.Symbol == "" || c.Has(words.Clearance):
		return skipped("it holds one side of a tolerance")
	case unit.Symbol == schema.Micrometre:
		return as("tolerance:" + schema.Field(c.Label()))
	}
	return as(generalField[quantity] + ":" + schema.Field(c.Label()))
}

// isInList reports whether many columns have this one's header, as the stock lengths of a rail do.
func isInList(p plan, c *column) bool {
	const fewest = 5
	return c.Piece == 0 && len(p.Where(func(o *column) bool { return o.Name == c.Name })) >= max(fewest, len(p.all(schema.PartNumber))+1)
}

func canonicalName(field schema.Field) schema.Field {
	meaning, _ := field.Meaning() // the vocabulary has checked it
	return meaning.Name
}

// whyUnread says what keeps any field from a column, or "".
func whyUnread(c *column, unit evidence.Unit) string {
	isSpeed := unit.Unit != nil && unit.Symbol == schema.PerMinute
	switch {
	case !c.IsNumeric() && c.Mostly(c.Faults):
		return c.Misfits[slices.IndexFunc(c.Misfits, func(cell grid.Cell) bool { return cell.Fault != "" })].Fault
	case c.Mostly(c.Ranges):
		return "its cells are ranges"
	case !c.IsNumeric() && c.Mostly(c.DigitFirst):
		return "its cells are not single figures"
	case !c.IsNumeric():
		return "it holds no figures"
	case c.Says(words.Ignored) && !isSpeed:
		return "it does not describe the part"
	case !c.IsClean() && (!unit.Aside || len(c.Misfits) > 0):
		return "not all of its cells are single figures"
	}
	return ""
}

// isMeasurable reports whether a field that a header names has its unit, or can be asked for it or do without.
func isMeasurable(named schema.Field, unit evidence.Unit) bool {
	canonical := canonicalUnit(named)
	return canonical == "" || canonical == schema.Millimetre || unit.Unit != nil || slices.Contains(mainFields, nameOf(named))
}

// hasSureUnit reports whether a column of unknown meaning has a unit beyond doubt. A bare number takes
// one that is not printed over it only under a header of dimensions, or under a plain symbol with "Unit: mm" above.
func hasSureUnit(c *column, quantity schema.Unit, unit evidence.Unit) bool {
	if unit.Unit == nil || c.IsScaled() || c.Fractions > 0 && unit.Unit != evidence.Inch {
		return false
	}
	isOwn := unit.Printed && c.Quantity == quantity && (len(c.Inherited) == 0 || !c.HasUnknownWords())
	isUnderDimensions := quantity == schema.Millimetre && c.Has(words.Dimension)
	return isOwn || isUnderDimensions || unit.Stated && (!c.HasUnknownWords() || c.Quantity != "" && !unit.Printed)
}
