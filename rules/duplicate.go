package rules

import (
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
	var repeats []*item
	firsts := map[[2]string]*item{}
	keyOf := func(it *item) [2]string { return [2]string{it.owner.vendor, foldNumber(it.part.Number)} }
	for it := range p.items {
		if it.repeat > 0 {
			repeats, firsts[keyOf(it)] = append(repeats, it), nil
		}
	}
	for it := range p.items {
		if len(repeats) == 0 || it.part == nil || it.repeat > 0 {
			continue
		}
		if _, repeated := firsts[keyOf(it)]; repeated {
			firsts[keyOf(it)] = it
		}
	}
	for _, blamed := range repeats {
		other := firsts[keyOf(blamed)]
		if p.findings[other.part.Source] != nil && p.findings[blamed.part.Source] == nil {
			blamed, other = other, blamed
		}
		p.objectToPart(blamed, objection{
			severity: schema.Error, why: fmt.Sprintf("%s has the same number", other), witnesses: []schema.Witness{other.numberWitness("")},
		})
	}
}
