package rules

import (
	"fmt"
	"math"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/schema"
)

var shaftSectionRule = Rule{
	ID:      "shaft-section",
	Summary: "A round shaft's weight per metre and E·I follow from its diameters.",
	Doc: `Both are recomputed for steel, for every shaft without ball grooves and every reference table
with the topic "shaft_section". One percent is allowed beyond rounding, for the density.`,
	run: infallible(checkShaftSections),
}

const sectionTolerance = 0.01

var sectionFormulas = []struct {
	field   schema.Field
	formula func(outer, inner float64) (float64, error)
}{
	{schema.WeightPerMetre, calc.ShaftMass},
	{"bending_stiffness", calc.ShaftRigidity},
}

func checkShaftSections(p *pass) {
	for it := range p.items {
		if o := it.owner; o.topic != domain.ShaftSectionTopic && (!o.is(schema.Shaft) || o.has(schema.TorqueResistant)) {
			continue
		}
		d, bore := p.figureOf(it, schema.ShaftDiameter), p.figureOf(it, schema.InnerDiameter)
		if p.anyDoubted(d) || bore == nil && it.owner.has(schema.Hollow) || bore != nil && p.isBlamed(bore) {
			continue
		}
		given, inner := []*cell{d}, 0.0
		if bore != nil {
			given, inner = append(given, bore), bore.x
		}
		for _, s := range sectionFormulas {
			computed, err := s.formula(d.x, inner)
			c := p.figureOf(it, s.field)
			if c == nil || err != nil {
				continue
			}
			if c.proven = math.Abs(c.x-computed) <= c.slack+sectionTolerance*computed; !c.proven {
				p.objectToComputed(c, computed, "a steel shaft of this section has", given...)
			}
		}
	}
}

// objectToComputed reports a figure that a formula contradicts. source leads up to the computed figure.
func (p *pass) objectToComputed(c *cell, computed float64, source string, given ...*cell) {
	right := c.rounded(ally{c, computed})
	o := objection{severity: schema.Error, suggested: c.written(right), slip: penSlip(c, right)}
	o.why = fmt.Sprintf("%s %s", source, c.shown(o.suggested))
	for _, g := range given {
		o.witnesses = append(o.witnesses, g.witness(""))
	}
	p.object(c, o)
}
