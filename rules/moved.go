package rules

import (
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// As the rules improve, they may put an oddity down to another of the cells that it involves.
// The erratum is then on a cell that no rule objects to, beside an open finding that nobody has
// seen. It is the same oddity, so the decision follows it.

// followMovedFindings extends the disputes and acceptances that no rule calls for to the findings that took their place.
func (a *audit) followMovedFindings() {
	idle := map[schema.Source]*ruling{}
	for _, r := range a.rulings {
		if r.applies && !r.isCorrection() && r.Proof == "" && r.on.Severity == schema.Note {
			idle[r.on.Source] = r
		}
	}
	if len(idle) == 0 {
		return
	}
	for _, f := range sorted(a.byPlace) {
		if !f.Blocks() || f.Rule == ReadingID || a.unfinished[f.Source] != nil {
			continue
		}
		if members := rulingsOnReach(f, idle); len(members) > 0 {
			carry(f, members, decisionOf(members), idle)
		} else if witnesses := rulingsOnWitnesses(f, idle); len(witnesses) > 0 {
			// Nobody has vouched for this figure, so it ships flagged.
			carry(f, witnesses, schema.FindingDisputed, idle)
		}
	}
}

// rulingsOnReach returns the errata on the cells that a finding stands for, if they cover at least half of them.
func rulingsOnReach(f *finding, idle map[schema.Source]*ruling) (rulings []*ruling) {
	for _, other := range f.reach {
		if r := idle[other.at]; r != nil && !slices.Contains(rulings, r) {
			rulings = append(rulings, r)
		}
	}
	if 2*len(rulings) < len(f.reach) {
		return nil
	}
	return rulings
}

// rulingsOnWitnesses returns the errata on a finding's witnesses, unless it has grounds of its own:
// a plain slip of the pen, a limit that is broken for certain, or a further cell that contradicts it.
func rulingsOnWitnesses(f *finding, idle map[schema.Source]*ruling) (rulings []*ruling) {
	if f.Slip == index.DecimalShift || f.Slip == index.DigitsSwapped {
		return nil
	}
	for _, w := range f.Witnesses {
		contradicts := w.Implies != "" && w.Implies != f.Printed
		switch r := idle[w.Source]; {
		case r == nil && contradicts:
			return nil
		case r != nil && (contradicts || f.Severity == schema.Warning):
			rulings = append(rulings, r)
		}
	}
	return rulings
}

func decisionOf(rulings []*ruling) schema.FindingStatus {
	if slices.ContainsFunc(rulings, func(r *ruling) bool { return r.Decision == schema.FindingDisputed }) {
		return schema.FindingDisputed
	}
	return schema.FindingAccepted
}

// carry decides a finding by the errata of other cells, each of which serves once.
func carry(f *finding, by []*ruling, decision schema.FindingStatus, idle map[schema.Source]*ruling) {
	f.Status = decision
	f.Reason = by[0].Reason
	for _, r := range by {
		delete(idle, r.on.Source)
		r.isSpent = false
		r.note("now stands for %s, which the rules blame instead and which is %s", f.ID, decision)
	}
}
