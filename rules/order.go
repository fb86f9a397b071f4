package rules

import (
	"fmt"

	"github.com/catalogc/catalogc/schema"
)

var orderRule = Rule{
	ID:      "order",
	Summary: "A min is at most its max, a lower limit at most its upper, and D is larger than d.",
	Doc: `Likewise a flange is larger than its body and its bolt circle, and a groove lies within the
bushing. Of two cells out of order, one that other tables bear out is not blamed. Figures that
are out of order carry no vote, however many tables repeat them.`,
	run: infallible(checkOrder),
}

// smallerThan lists the fields that each dimension must stay below.
var smallerThan = map[schema.Field][]schema.Field{
	schema.ShaftDiameter: {schema.OuterDiameter},
	schema.InnerDiameter: {schema.ShaftDiameter},
	schema.OuterDiameter: {"flange_diameter", "bolt_circle"},
	"bolt_circle":        {"flange_diameter"},
	"bolt_hole":          {"counterbore_diameter"},
	"counterbore_depth":  {"flange_thickness"},
	"flange_thickness":   {schema.Length},
	"groove_diameter":    {schema.OuterDiameter},
	"groove_span":        {schema.Length},
	"opening_width":      {schema.ShaftDiameter},
}

var otherBound = map[schema.Bound]schema.Bound{schema.Least: schema.Most, schema.Lower: schema.Upper}

// A breach is two cells of one part that are out of order.
type breach struct {
	low, high *cell
	// swappable is set for the two ends of one pair.
	swappable bool
}

func (p *pass) findBreaches() {
	for _, col := range p.columns {
		above, swappable := smallerThan[col.Field()], otherBound[col.Bound] != ""
		if swappable {
			other := *col.Meaning
			other.Bound = otherBound[col.Bound]
			above = []schema.Field{other.Field()}
		}
		for _, field := range above {
			for _, low := range col.entries {
				if high := p.figureOf(low.at, field); high != nil && (low.x > high.x || low.x == high.x && !swappable) {
					p.breaches = append(p.breaches, breach{low.cell, high, swappable})
				}
			}
		}
	}
}

// markBroken marks the camps of pairs that are out of order wherever they are printed.
func (p *pass) markBroken() {
	for _, b := range p.breaches {
		if low, high := b.low.side(), b.high.side(); low.size > 1 && low.size == high.size {
			low.broken, high.broken = true, true
		}
	}
}

func checkOrder(p *pass) {
	for _, b := range p.breaches {
		lowClear, highClear := p.isCleared(b.low, b.high), p.isCleared(b.high, b.low)
		if !lowClear || highClear {
			p.objectToOrder(b, b.low, b.high, "above")
		}
		if !highClear || lowClear {
			p.objectToOrder(b, b.high, b.low, "below")
		}
	}
	for _, col := range p.columns {
		for _, e := range col.entries {
			if t := e.Tolerance; t != nil && t.Upper != nil && t.Lower != nil && *t.Lower > *t.Upper {
				p.object(e.cell, objection{severity: schema.Error, slip: limitsSwapped, why: "its lower deviation is above its upper one"})
			}
		}
	}
}

// isCleared reports whether the fault of a breach seems to lie with the other cell.
func (p *pass) isCleared(c, other *cell) bool {
	vouchedFor := c.isBorneOut() && !c.isBroken()
	onlyOtherBlamed := !p.isBlamed(c) && p.isBlamed(other)
	return vouchedFor || onlyOtherBlamed || c.column.Role != schema.RoleLimits && fitsBetter(c, other)
}

func (p *pass) objectToOrder(b breach, c, other *cell, relation string) {
	o := objection{
		severity:  schema.Error,
		why:       fmt.Sprintf("it cannot be %s the %s, %s", relation, other.column.Meaning, other.shown(other.Text())),
		witnesses: []schema.Witness{other.witness("")},
	}
	if b.swappable && c.Source != other.Source && !p.isCleared(other, c) {
		o.suggested, o.slip = c.written(other.x), limitsSwapped
	}
	p.object(c, o)
}
