package rules

import (
	"math"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var shaftSectionRule = &Rule{
	ID:      "shaft-section",
	Summary: "A round shaft's weight per metre and E·I follow from its diameters.",
	Doc: `Both are recomputed for steel, for every shaft without ball grooves and every reference table
with the topic "shaft_section". One percent is allowed beyond rounding, for the density.`,
	needs: firmRules,
	run:   infallible(checkShaftSections),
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
	for it := range p.Items {
		if o := it.Owner; o.Topic != domain.ShaftSectionTopic && (!o.Is(schema.Shaft) || o.Has(schema.TorqueResistant)) {
			continue
		}
		d, bore := it.Figure(schema.ShaftDiameter), it.Figure(schema.InnerDiameter)
		if p.anyDoubted(d) || bore == nil && it.Owner.Has(schema.Hollow) || bore != nil && p.isBlamed(bore) {
			continue
		}
		given := []*index.Cell{d}
		inner := 0.0
		if bore != nil {
			given = append(given, bore)
			inner = bore.X
		}
		for _, s := range sectionFormulas {
			computed, err := s.formula(d.X, inner)
			c := it.Figure(s.field)
			if c == nil || err != nil {
				continue
			}
			if math.Abs(c.X-computed) <= c.Slack+sectionTolerance*computed {
				p.vouchFor(c)
			} else {
				p.objectToComputed(c, computed, "a steel shaft of this section has", given...)
			}
		}
	}
}
