package rules

import (
	"fmt"
	"math"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/schema"
)

var massRule = Rule{
	ID:      "mass",
	Summary: "A bushing's weight fits the space that it takes up.",
	Doc: `It weighs no more than its envelope in solid steel, flange included, and no less than a tenth of
its bare sleeve in steel. Where the form is not stated, a flange of unknown size is allowed for.`,
	run: infallible(checkMass),
}

const (
	lightestShare = 0.1  // of a solid steel sleeve; plastic bushings come to about a quarter
	heaviestShare = 1.05 // of the solid steel envelope
	unknownFlange = 3.5  // times the sleeve, for the largest flange on the smallest bushing
)

func checkMass(p *pass) {
	for it := range p.items {
		if !it.owner.is(schema.Bushing) {
			continue
		}
		weight, d, od, length := p.figureOf(it, schema.Weight), p.figureOf(it, schema.ShaftDiameter), p.figureOf(it, schema.OuterDiameter), p.figureOf(it, schema.Length)
		if weight == nil || p.anyDoubted(d, od, length) {
			continue
		}
		sleeve := steelTube(od.x, d.x, length.x)
		var why string
		switch most := heaviestShare * p.envelope(it, sleeve, od.x); {
		case sleeve == 0:
		case weight.x-weight.slack > most:
			why = fmt.Sprintf("its envelope in solid steel weighs only %.3g g", most/heaviestShare)
		case weight.x+weight.slack < lightestShare*sleeve:
			why = fmt.Sprintf("that is %.0f%% of its envelope in steel, too light for any bushing", 100*weight.x/sleeve)
		}
		if why != "" {
			p.object(weight, objection{severity: schema.Warning, why: why, witnesses: []schema.Witness{d.witness(""), od.witness(""), length.witness("")}})
		}
	}
}

// envelope returns what a bushing would weigh in solid steel, given its sleeve's weight.
func (p *pass) envelope(it *item, sleeve, od float64) float64 {
	thickness := p.figureOf(it, "flange_thickness")
	diameter := p.figureOf(it, "flange_diameter")
	if width := p.figureOf(it, "flange_width"); diameter == nil && width != nil && thickness != nil {
		return sleeve + steelTube(math.Sqrt2*width.x, od, thickness.x)
	}
	switch {
	case diameter != nil && thickness != nil:
		return sleeve + steelTube(diameter.x, od, thickness.x)
	case len(it.owner.series.Form) == 0 || it.owner.has(schema.Flanged) || it.owner.has(schema.Rotary):
		return sleeve * unknownFlange
	}
	return sleeve
}

// steelTube returns a weight in g, or 0 for dimensions that make no tube.
func steelTube(outer, inner, length float64) float64 {
	perMetre, _ := calc.ShaftMass(outer, inner)
	return max(perMetre*length/1000, 0)
}

// anyDoubted reports whether one of the cells is missing or already blamed.
func (p *pass) anyDoubted(cells ...*cell) bool {
	for _, c := range cells {
		if c == nil || p.isBlamed(c) {
			return true
		}
	}
	return false
}
