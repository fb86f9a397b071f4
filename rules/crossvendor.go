package rules

import (
	"fmt"
	"math"

	"github.com/catalogc/catalogc/schema"
)

var crossVendorRule = Rule{
	ID:      crossVendorID,
	Summary: "Two vendors rate the same design alike, on a common basis.",
	Doc: `A declared relation. Vendors may really differ, so no vote decides it: a difference is a
warning on the relation's subject, unless another rule already blames the other cell. A size
that agrees counts as a vote in other relations.`,
	run: infallible(checkCrossVendor),
}

func checkCrossVendor(p *pass) {
	for _, l := range p.links {
		if l.rule != crossVendorID {
			continue
		}
		for subject, object := range l.pairs() {
			if l.holds(subject.cell, object.cell) || p.isBlamed(object.cell) {
				continue
			}
			other := ally{object.cell, object.x * l.factor}
			implied := subject.implied(other)
			why := fmt.Sprintf("%s's %s gives %s", l.object.owner.vendor, object.at, subject.shown(implied))
			if l.subject.Basis != 0 {
				why += fmt.Sprintf(" on the %d km basis", l.subject.Basis)
			}
			if other.implies != 0 && !l.subject.isText() {
				why += fmt.Sprintf(", a difference of %.0f%%", 100*math.Abs(subject.x/other.implies-1))
			}
			p.object(subject.cell, objection{severity: schema.Warning, why: why, witnesses: []schema.Witness{object.witness(implied)}})
		}
	}
}
