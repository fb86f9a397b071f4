package rules

import (
	"fmt"

	"github.com/catalogc/catalogc/schema"
)

var duplicateRule = &Rule{
	ID:      "duplicate",
	Summary: "A vendor uses a part number once.",
	Doc:     "Spacing and letter case are ignored. The later use is blamed, unless the earlier one breaks its series' pattern.",
	needs:   with(readingRules, partNumberRule),
	run:     infallible(checkDuplicates),
}

func checkDuplicates(p *pass) {
	for it := range p.Items {
		blamed, other := it, it.Original
		if other == nil {
			continue
		}
		if p.isBlamed(other.NumberCell()) && !p.isBlamed(blamed.NumberCell()) {
			blamed, other = other, blamed
		}
		p.object(blamed.NumberCell(), objection{
			severity: schema.Error, why: fmt.Sprintf("the part at %s has the same number", other.Part.Source), witnesses: []schema.Witness{other.NumberWitness("")},
		})
	}
}
