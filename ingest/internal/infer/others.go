package infer

import (
	"cmp"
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
		if u.Field != "" {
			u.Variant = n.variantOf[c]
			u.Field = p.freeField(u.Field, u.Variant)
			noteLabel(p, c, u, family)
		}
		p.uses[c] = u
	}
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

// widestDeviation is in mm. A signed figure beyond it is in another unit than its header's.
const widestDeviation = 3

// limitsUse returns the use of a column of deviations.
func limitsUse(p plan, c *column) *use {
	meaning := schema.Meaning{Definition: schema.Definition{Name: "deviation"}, Bound: schema.Bound(evidence.Nearest(c.Own, words.Upper, words.Lower))}
	if !c.Has(words.Clearance) {
		meaning.Label = cmp.Or(toleranced(p, c), c.Label())
	} else if meaning.Name = "radial_clearance"; len(c.Own) > 0 && !c.Own[0].Has(words.Clearance) {
		meaning.Label = c.Own[0].Text
	}
	largest := 0.0
	for _, cell := range c.Cells {
		f, _ := evidence.FigureOf(cell) // a misprint counts as 0
		for _, n := range append(f.More, f.First) {
			largest = max(largest, min(math.Abs(n.Read(figure.Point).Value), math.Abs(n.Read(figure.Comma).Value)))
		}
	}
	switch unit := p.UnitOf(c, schema.Millimetre); {
	case meaning.Bound == "" && c.Pairs < c.Figures && !isStacked(p, c):
		return skipped("it holds one side of a tolerance")
	case quantityOf(p, c) != schema.Millimetre || !unit.Stated || unit.Symbol != schema.Micrometre && largest > widestDeviation:
		return skipped("its unit is not known")
	default:
		u := as(meaning.Field())
		u.unit = unit.Unit
		return u
	}
}

// toleranced returns the label of the dimension that a column of deviations follows.
func toleranced(p plan, c *column) string {
	for _, o := range slices.Backward(p.Columns[:slices.Index(p.Columns, c)]) {
		if o.Mostly(o.Deviations) {
			continue
		}
		if quantityOf(p, o) == schema.Millimetre && (c.Symbol == "" || c.Symbol == o.Symbol) {
			return o.Label()
		}
		break
	}
	return ""
}

// isStacked reports whether a column's lower limits have rows of their own.
func isStacked(p plan, c *column) bool {
	seconds := 0
	for _, row := range p.Rows {
		hasFigure := func(o *column) bool { return !o.Mostly(o.Deviations) && evidence.IsFilled(row[o.Index]) }
		if evidence.IsFilled(row[c.Index]) && !slices.ContainsFunc(p.Columns, hasFigure) {
			seconds++
		}
	}
	return 3*seconds > len(c.Cells)
}
