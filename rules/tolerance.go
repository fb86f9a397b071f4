package rules

import (
	"fmt"

	"github.com/catalogc/catalogc/schema"
)

var toleranceRule = Rule{
	ID:      "tolerance",
	Summary: "Tables that print the same dimension give it the same tolerance.",
	Doc: `Where two related columns of one name agree in their tolerances in all sizes but one, the cell
that repeats its smaller neighbour's tolerance is a warning; if that does not tell them apart, both are.`,
	run: infallible(checkTolerances),
}

func checkTolerances(p *pass) {
	for _, l := range p.links {
		if !l.isExact() || !l.subject.isNamesakeOf(l.object) {
			continue
		}
		var held int
		var failed []conflict
		for a, b := range l.pairs() {
			switch {
			case a.Tolerance == nil || b.Tolerance == nil || a.x != b.x:
			case sameTolerance(a.Tolerance, b.Tolerance):
				held++
			default:
				failed = append(failed, conflict{link: l, accused: a, rival: b})
			}
		}
		if held <= minAgreeing || len(failed) != 1 {
			continue
		}
		for _, c := range []conflict{failed[0], failed[0].reversed()} {
			if c.accused.repeatsTolerance() || !c.rival.repeatsTolerance() {
				p.object(c.accused.cell, objection{
					severity: schema.Warning, suggested: c.rival.Text(), witnesses: []schema.Witness{c.rival.witness(c.rival.Text())},
					why: fmt.Sprintf("%s, which has the same tolerances in %d other sizes, says %s", c.rival.at, held, c.rival.shown(c.rival.Text())),
				})
			}
		}
	}
}

func (e entry) repeatsTolerance() bool {
	i := e.position()
	return i > 0 && e.column.entries[i-1].Tolerance != nil && sameTolerance(e.column.entries[i-1].Tolerance, e.Tolerance)
}

func sameTolerance(a, b *schema.Tolerance) bool {
	same := func(x, y *float64) bool { return x == y || x != nil && y != nil && *x == *y }
	return a.Zone == b.Zone && same(a.Upper, b.Upper) && same(a.Lower, b.Lower)
}
