package rules

import (
	"cmp"
	"fmt"
	"math"

	"github.com/catalogc/catalogc/schema"
)

var wrongUnitRule = Rule{
	ID:      "wrong-unit",
	Summary: "A column's unit is one that its figures can be in.",
	Doc: `A column gets one finding if its ratings or weights are far from anything that its sizes allow,
if a declared relation is off throughout by the factor between two units, or if a shaft or
rail that has no length has a weight that is not per metre.`,
	run: infallible(checkUnits),
}

// unitFactors are those between units that get mixed up: kilo, deca, kgf, lbf and inch.
var unitFactors = []float64{1000, 10, 9.80665, 4.44822, 25.4}

// possible bounds a figure as least·size^power to most·size^power, with room for
// anything from a plain bearing to a housed unit.
var possible = map[schema.Field]struct{ least, most, power float64 }{
	schema.C:              {0.2, 1000, 2},
	schema.C0:             {0.2, 2000, 2},
	schema.Weight:         {2e-5, 1.5, 3},
	schema.WeightPerMetre: {0.2, 500, 2},
}

func checkUnits(p *pass) {
	for _, l := range p.links {
		if l.misscale != 0 && l.basisError() == 0 {
			culprit, other := l.culprit(true, true)
			p.objectToColumn(l, culprit, objection{
				severity: schema.Error, slip: "wrong unit",
				why: fmt.Sprintf("the whole column is off by %.4g against %s", max(l.misscale, 1/l.misscale), other.owner.id),
			})
		}
	}
	for _, first := range p.oncePerPrintedColumn((*column).isImpossible) {
		p.object(first, objection{
			severity: schema.Error, slip: "wrong unit", wholeColumn: true,
			why: fmt.Sprintf("for their sizes, the figures of its column cannot be in %s", cmp.Or(first.PrintedUnit, first.Unit)),
		})
	}
	for _, c := range p.columns {
		if c.Name == schema.Weight && len(c.entries) > 0 && c.owner.is(schema.Shaft, schema.Rail) && c.entries[0].at.values.Get(schema.Length) == nil {
			p.object(c.entries[0].cell, objection{
				severity: schema.Warning, slip: "wrong unit", wholeColumn: true,
				why: "the part has no length, so the weights of this column must be per metre",
			})
		}
	}
}

func (c *column) isImpossible() bool {
	bounds, bounded := possible[c.Name]
	if !bounded || !c.owner.is(schema.Bushing, schema.LinearSet, schema.Shaft, schema.Rail, schema.SupportBlock) {
		return false
	}
	var scaled []float64
	for _, e := range c.entries {
		if e.at.size > 0 {
			scaled = append(scaled, e.x/math.Pow(e.at.size, bounds.power))
		}
	}
	typical := median(scaled)
	return len(scaled) >= 2 && typical > 0 && (typical < bounds.least || typical > bounds.most)
}
