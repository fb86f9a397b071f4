package rules

import (
	"fmt"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/vote"
	"github.com/catalogc/catalogc/schema"
)

var toleranceRule = &Rule{
	ID:      "tolerance",
	Summary: "Tables that print the same dimension give it the same tolerance.",
	Doc: `Where two related columns of one name agree in their tolerances in all sizes but one, the cell
that repeats its smaller neighbour's tolerance is a warning; if that does not tell them apart, both are.`,
	run: infallible(checkTolerances),
}

// A mismatch is two cells that print one figure with different tolerances.
type mismatch struct{ accused, rival index.Entry }

func checkTolerances(p *pass) {
	for _, l := range p.poll.Links {
		if !l.IsExact() || !l.Subject.IsNamesakeOf(l.Object) {
			continue
		}
		var held int
		var failed []mismatch
		for a, b := range l.Pairs() {
			switch {
			case a.Tolerance == nil || b.Tolerance == nil || a.X != b.X:
			case sameTolerance(a.Tolerance, b.Tolerance):
				held++
			default:
				failed = append(failed, mismatch{a, b})
			}
		}
		if held <= vote.MinAgreeing || len(failed) != 1 {
			continue
		}
		for _, c := range []mismatch{failed[0], {failed[0].rival, failed[0].accused}} {
			if repeatsTolerance(c.accused) || !repeatsTolerance(c.rival) {
				p.object(c.accused.Cell, objection{
					severity: schema.Warning, suggested: c.rival.Text(), witnesses: []schema.Witness{c.rival.Witness(c.rival.Text())},
					why: fmt.Sprintf("%s, which has the same tolerances in %d other sizes, says %s", c.rival.Name(), held, c.rival.Shown(c.rival.Text())),
				})
			}
		}
	}
}

func repeatsTolerance(e index.Entry) bool {
	i := e.Position()
	return i > 0 && e.Column.Entries[i-1].Tolerance != nil && sameTolerance(e.Column.Entries[i-1].Tolerance, e.Tolerance)
}

func sameTolerance(a, b *schema.Tolerance) bool {
	same := func(x, y *float64) bool { return x == y || x != nil && y != nil && *x == *y }
	return a.Zone == b.Zone && same(a.Upper, b.Upper) && same(a.Lower, b.Lower)
}
