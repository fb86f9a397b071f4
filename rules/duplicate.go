package rules

import (
	"cmp"
	"fmt"

	"github.com/catalogc/catalogc/schema"
)

var duplicateRule = Rule{
	ID:      "duplicate",
	Summary: "A vendor uses a part number once.",
	Doc:     "Spacing and letter case are ignored. The later use is blamed, unless the earlier one breaks its series' pattern.",
	run:     infallible(checkDuplicates),
}

func checkDuplicates(p *pass) {
	for it := range p.items {
		blamed, other := it, it.original
		if other == nil {
			continue
		}
		if p.findings[other.part.Source] != nil && p.findings[blamed.part.Source] == nil {
			blamed, other = other, blamed
		}
		p.object(blamed.numberCell(), objection{
			severity: schema.Error, why: fmt.Sprintf("%s has the same number", other), witnesses: []schema.Witness{other.numberWitness("")},
		})
	}
}

// findRepeats ties each part to the first of its vendor's that has the same number.
func (ix *index) findRepeats() {
	latest := map[[2]string]*item{}
	for it := range ix.items {
		if it.part == nil {
			continue
		}
		key := [2]string{it.owner.vendor, foldNumber(it.part.Number)}
		if before := latest[key]; before != nil {
			it.original, it.repeat = cmp.Or(before.original, before), before.repeat+1
		}
		latest[key] = it
	}
}
