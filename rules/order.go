package rules

import (
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var orderRule = &Rule{
	ID:      "order",
	Summary: "A min is at most its max, a lower limit at most its upper, and D is larger than d.",
	Doc: `Likewise a flange is larger than its body and its bolt circle, and a groove lies within the
bushing. Of two cells out of order, one that other tables bear out is not blamed. Figures that
are out of order carry no vote, however many tables repeat them.`,
	needs: with(slices.Concat(readingRules, declaredRules), sizeRule),
	run:   infallible(checkOrder),
}

func checkOrder(p *pass) {
	for _, b := range p.Breaches {
		lowClear, highClear := p.isCleared(b.Low, b.High), p.isCleared(b.High, b.Low)
		if !lowClear || highClear {
			p.objectToOrder(b, b.Low, b.High, "above")
		}
		if !highClear || lowClear {
			p.objectToOrder(b, b.High, b.Low, "below")
		}
	}
	for _, col := range p.Columns {
		for _, e := range col.Entries {
			if t := e.Tolerance; t != nil && t.Upper != nil && t.Lower != nil && *t.Lower > *t.Upper {
				p.object(e.Cell, objection{severity: schema.Error, slip: index.LimitsSwapped, why: "its lower deviation is above its upper one"})
			}
		}
	}
}

// isCleared reports whether the fault of a breach seems to lie with the other cell.
func (p *pass) isCleared(c, other *index.Cell) bool {
	vouchedFor := p.poll.IsBorneOut(c) && !p.poll.IsBroken(c)
	onlyOtherBlamed := !p.isBlamed(c) && p.isBlamed(other)
	return vouchedFor || onlyOtherBlamed || c.Column.Role != schema.RoleLimits && index.FitsBetter(c, other)
}

func (p *pass) objectToOrder(b index.Breach, c, other *index.Cell, relation string) {
	o := objection{
		severity:  schema.Error,
		why:       fmt.Sprintf("it cannot be %s the %s, %s", relation, other.Column.Meaning, other.Shown(other.Text())),
		witnesses: []schema.Witness{other.Witness("")},
	}
	if b.Swappable && c.Source != other.Source && !p.isCleared(other, c) {
		o.suggested, o.slip = c.Written(other.X), index.LimitsSwapped
	}
	p.object(c, o)
}
