package rules

import (
	"fmt"
	"math"
	"unicode"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var iso286Rule = &Rule{
	ID:      "iso-286",
	Summary: "The limits printed for a tolerance zone are those of ISO 286.",
	Doc: `It covers a deviation whose label is a zone, as in "deviation:h6", and a dimension that carries
both a zone and limits. A bore's zone applies to the outer diameter where there is one, and any
other to the size.`,
	needs: firmRules,
	run:   infallible(checkISO286),
}

// halfMicrometre is allowed because tables round the halves of the js zones.
const halfMicrometre = 0.5001

func checkISO286(p *pass) {
	for _, col := range p.Columns {
		for _, e := range col.Entries {
			if col.Name == "deviation" && col.Label != "" {
				p.checkDeviation(e)
			} else if e.Tolerance != nil && e.Tolerance.Zone != "" {
				p.checkZone(e.Cell)
			}
		}
	}
}

func (p *pass) checkDeviation(e index.Entry) {
	zone := e.Column.Label
	nominal := e.At.Size
	if od := e.At.Figure(schema.OuterDiameter); od != nil && unicode.IsUpper(rune(zone[0])) {
		if p.isBlamed(od) {
			return
		}
		nominal = od.X
	}
	limits, err := calc.ZoneLimits(zone, nominal)
	right := limits.Upper
	if e.Column.Bound == schema.Lower {
		right = limits.Lower
	}
	if err == nil && math.Abs(e.X-right) > halfMicrometre {
		p.objectToComputed(e.Cell, right, fmt.Sprintf("for %s at %s mm, ISO 286 gives", zone, index.FormatSize(nominal)))
	}
}

func (p *pass) checkZone(c *index.Cell) {
	t := c.Tolerance
	limits, err := calc.ZoneLimits(t.Zone, c.X)
	differs := func(printedMM *float64, right float64) bool {
		return printedMM != nil && math.Abs(*printedMM*1000-right) > halfMicrometre
	}
	if err == nil && c.Unit == schema.Millimetre && (differs(t.Upper, limits.Upper) || differs(t.Lower, limits.Lower)) {
		p.object(c, objection{severity: schema.Error, why: fmt.Sprintf("for %s, ISO 286 gives %+g and %+g µm", t.Zone, limits.Upper, limits.Lower)})
	}
}
