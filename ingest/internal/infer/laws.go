package infer

import (
	"fmt"

	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/schema"
)

// factorOf returns what converts a column's figures to a field's canonical unit, if its unit is known.
func (p plan) factorOf(c *column, field schema.Field) (factor float64, known bool) {
	if unit := p.unitOf(c, field).Unit; unit != nil {
		return unit.Factor(canonicalUnit(field))
	}
	return 1, false
}

// tally counts the rows in which two columns, either of which may be nil, keep a law and break it.
func (p plan) tally(law domain.Law, field, of *column) (kept, broken int) {
	if field == nil || of == nil {
		return 0, 0
	}
	factor, known := p.factorOf(field, law.Field)
	factorOf, knownOf := p.factorOf(of, law.Of)
	if known != knownOf {
		return 0, 0 // nothing can be said until the user gives the other unit
	}
	for i, x := range field.Numbers {
		switch y := of.Numbers[i]; {
		case !x.Present || !y.Present:
		case x.Times(factor).May(y.Times(factorOf), law.Holds):
			kept++
		default:
			broken++
		}
	}
	return kept, broken
}

// A breach is a law that most rows break under two claims.
type breach struct {
	law          domain.Law
	field, of    claim
	kept, broken int
}

// fewestAgainstHeaders is how many rows must break a law to overrule clear headers. Fewer may be misprints.
const fewestAgainstHeaders = 3

// breachOf returns the first law that most rows break under two claims, or nil.
func (n names) breachOf(family *domain.Family, a, b claim) *breach {
	ours, theirs := n.variantOf[a.column], n.variantOf[b.column]
	if ours != "" && theirs != "" && ours != theirs {
		return nil
	}
	for _, law := range family.Laws {
		found := breach{law: law, field: a, of: b}
		if nameOf(b.field) == law.Field {
			found.field, found.of = b, a
		}
		if nameOf(found.field.field) != law.Field || nameOf(found.of.field) != law.Of {
			continue
		}
		areSure := a.isSure() && b.isSure()
		if !areSure && law.Field == schema.OuterDiameter {
			found.law.Most = min(law.Most, thickestByGuess)
		}
		found.kept, found.broken = n.tally(found.law, found.field.column, found.of.column)
		if found.broken > found.kept && (!areSure || found.broken >= fewestAgainstHeaders) {
			return &found
		}
	}
	return nil
}

// thickestByGuess is the greatest outer diameter, in shaft diameters, that proportions alone can show.
const thickestByGuess = 3

// question tells of the breach as our own doubt, and of the flags that settle it either way.
func (b *breach) question(family *domain.Family) string {
	return fmt.Sprintf("catalogc doubts its reading of this table: with %q as the %s and %q as the %s, %d of %d rows have proportions that no %s has, "+
		"so both columns are left out; if they are the other way round, give %s %s, and if they are right, give %s %s",
		b.field.Name, titleOf(b.field.field), b.of.Name, titleOf(b.of.field), b.broken, b.broken+b.kept, family.Name,
		flagFor(b.field.column, b.of.field), flagFor(b.of.column, b.field.field),
		flagFor(b.field.column, b.field.field), flagFor(b.of.column, b.of.field))
}
