package rules

import (
	"fmt"
	"math"
	"unicode"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/schema"
)

var iso286Rule = Rule{
	ID:      "iso-286",
	Summary: "The limits printed for a tolerance zone are those of ISO 286.",
	Doc: `It covers a deviation whose label is a zone, as in "deviation:h6", and a dimension that carries
both a zone and limits. A bore's zone applies to the outer diameter where there is one, and any
other to the size.`,
	run: infallible(checkISO286),
}

// halfMicrometre is allowed because tables round the halves of the js zones.
const halfMicrometre = 0.5001

func checkISO286(p *pass) {
	for _, col := range p.columns {
		for _, e := range col.entries {
			if col.Name == "deviation" && col.Label != "" {
				p.checkDeviation(e)
			} else if e.Tolerance != nil && e.Tolerance.Zone != "" {
				p.checkZone(e.cell)
			}
		}
	}
}

func (p *pass) checkDeviation(e entry) {
	zone, nominal := e.column.Label, e.at.size
	if od := p.figureOf(e.at, schema.OuterDiameter); od != nil && unicode.IsUpper(rune(zone[0])) {
		if p.isBlamed(od) {
			return
		}
		nominal = od.x
	}
	limits, err := calc.ZoneLimits(zone, nominal)
	right := limits.Upper
	if e.column.Bound == schema.Lower {
		right = limits.Lower
	}
	if err == nil && math.Abs(e.x-right) > halfMicrometre {
		p.objectToComputed(e.cell, right, fmt.Sprintf("for %s at %s mm, ISO 286 gives", zone, formatSize(nominal)))
	}
}

func (p *pass) checkZone(c *cell) {
	t := c.Tolerance
	limits, err := calc.ZoneLimits(t.Zone, c.x)
	differs := func(printedMM *float64, right float64) bool {
		return printedMM != nil && math.Abs(*printedMM*1000-right) > halfMicrometre
	}
	if err == nil && c.Unit == schema.Millimetre && (differs(t.Upper, limits.Upper) || differs(t.Lower, limits.Lower)) {
		p.object(c, objection{severity: schema.Error, why: fmt.Sprintf("for %s, ISO 286 gives %+g and %+g µm", t.Zone, limits.Upper, limits.Lower)})
	}
}
