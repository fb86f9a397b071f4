package rules

import (
	"fmt"
	"math"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var massRule = &Rule{
	ID:      "mass",
	Summary: "A bushing's weight fits the space that it takes up.",
	Doc: `It weighs no more than its envelope in solid steel, flange included, and no less than a tenth of
its bare sleeve in steel. Where the form is not stated, a flange of unknown size is allowed for.`,
	needs: with(firmRules, iso286Rule, discoveredRule, toleranceRule),
	run:   infallible(checkMass),
}

const (
	lightestShare = 0.1  // of a solid steel sleeve; plastic bushings come to about a quarter
	heaviestShare = 1.05 // of the solid steel envelope
	unknownFlange = 3.5  // times the sleeve, for the largest flange on the smallest bushing
)

func checkMass(p *pass) {
	for it := range p.Items {
		if !it.Owner.Is(schema.Bushing) {
			continue
		}
		weight, d, od, length := it.Figure(schema.Weight), it.Figure(schema.ShaftDiameter), it.Figure(schema.OuterDiameter), it.Figure(schema.Length)
		if weight == nil || p.anyDoubted(d, od, length) {
			continue
		}
		sleeve := steelTube(od.X, d.X, length.X)
		var why string
		switch most := heaviestShare * p.envelope(it, sleeve, od.X); {
		case sleeve == 0:
		case weight.X-weight.Slack > most:
			why = fmt.Sprintf("its envelope in solid steel weighs only %.3g g", most/heaviestShare)
		case weight.X+weight.Slack < lightestShare*sleeve:
			why = fmt.Sprintf("that is %.0f%% of its envelope in steel, too light for any bushing", 100*weight.X/sleeve)
		}
		if why != "" {
			p.object(weight, objection{severity: schema.Warning, why: why, witnesses: []schema.Witness{d.Witness(""), od.Witness(""), length.Witness("")}})
		}
	}
}

// envelope returns what a bushing would weigh in solid steel, given its sleeve's weight.
func (p *pass) envelope(it *index.Item, sleeve, od float64) float64 {
	thickness := it.Figure("flange_thickness")
	diameter := it.Figure("flange_diameter")
	if width := it.Figure("flange_width"); diameter == nil && width != nil && thickness != nil {
		return sleeve + steelTube(math.Sqrt2*width.X, od, thickness.X)
	}
	switch {
	case diameter != nil && thickness != nil:
		return sleeve + steelTube(diameter.X, od, thickness.X)
	case len(it.Owner.Series.Form) == 0 || it.Owner.Has(schema.Flanged) || it.Owner.Has(schema.Rotary):
		return sleeve * unknownFlange
	}
	return sleeve
}

// steelTube returns a weight in g, or 0 for dimensions that make no tube.
func steelTube(outer, inner, length float64) float64 {
	perMetre, _ := calc.ShaftMass(outer, inner)
	return max(perMetre*length/1000, 0)
}
