package rules

import (
	"fmt"
	"math"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/vote"
	"github.com/catalogc/catalogc/schema"
)

var crossVendorRule = &Rule{
	ID:      vote.CrossVendorID,
	Summary: "Two vendors rate the same design alike, on a common basis.",
	Doc: `A declared relation. Vendors may really differ, so no vote decides it: a difference is a
warning on the relation's subject, unless another rule already blames the other cell. A size
that agrees counts as a vote in other relations.`,
	needs: figureRules,
	run:   infallible(checkCrossVendor),
}

func checkCrossVendor(p *pass) {
	for _, l := range p.poll.Links {
		if l.Rule != vote.CrossVendorID {
			continue
		}
		for subject, object := range l.Pairs() {
			if l.Holds(subject.Cell, object.Cell) || p.isBlamed(object.Cell) {
				continue
			}
			other := index.Ally{Cell: object.Cell, Implies: object.X * l.Factor}
			implied := subject.Implied(other)
			why := fmt.Sprintf("%s's %s gives %s", l.Object.Owner.Vendor, object.Name(), subject.Shown(implied))
			if l.Subject.Basis != 0 {
				why += fmt.Sprintf(" on the %d km basis", l.Subject.Basis)
			}
			if other.Implies != 0 && !l.Subject.IsText() {
				why += fmt.Sprintf(", a difference of %.0f%%", 100*math.Abs(subject.X/other.Implies-1))
			}
			p.object(subject.Cell, objection{severity: schema.Warning, why: why, witnesses: []schema.Witness{object.Witness(implied)}})
		}
	}
}
