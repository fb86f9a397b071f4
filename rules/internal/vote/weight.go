package vote

import (
	"cmp"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

const (
	// minGain is how much nearer to its trend, as a logarithm, a rival figure must bring a cell to speak against it.
	minGain = 0.08
	// revision is the share by which makers come to rate or weigh like parts differently.
	revision = 0.1
	// lastDigit is the share within which figures differ in a digit that nobody minds.
	lastDigit = 0.02
	// nearTie is the difference within which a ratio that only two columns show may be chance.
	nearTie = 0.15
)

// IsWeighty reports whether losing the conflict should fail the gate. That on a declared link always should.
func (c Conflict) IsWeighty() bool {
	switch {
	case !c.IsDiscovered():
		return true
	case c.OtherDesign:
		return false
	case c.IsExact() && c.IsNatural() && index.IsPenSlip(c.Accused.Cell, c.Rival.X):
		return true
	case c.isExplained():
		return false
	}
	held, dissents := c.Tally()
	isFirm := c.IsExact() || c.Subject.Role == schema.RoleRating || c.Subject.Owner == c.Object.Owner && !c.rigid
	isPlain := dissents == 1 && held > MinAgreeing && c.IsNatural() && isFirm
	if c.Ours > 1 {
		// Other tables repeat the figure, so two designs may simply differ in this size.
		return isPlain && c.IsExact() && c.Theirs >= 2*c.Ours && c.Subject.Label == "" && c.Subject.Role != schema.RoleCount
	}
	if c.Subject.Role == schema.RoleRating && c.IsExact() && c.IsNatural() && c.Theirs >= MinAgreeing {
		return true // an engineer looks at any rating that so many tables contradict
	}
	// Unless it is plain, the likeness may be chance, so something else must speak against the figure too.
	return isPlain || c.isOffTrend() || index.IsPenSlip(c.Accused.Cell, c.Implied())
}

// isExplained reports whether the difference has a likelier cause than a slip.
func (c Conflict) isExplained() bool {
	isMeasured := c.Subject.Role == schema.RoleRating || c.Subject.Role == schema.RoleMass
	isMistyped := !c.Tie && c.difference() > lastDigit && index.PenSlip(c.Accused.Cell, c.Accused.Rounded(index.Ally{Cell: c.Rival.Cell, Implies: c.Implied()})) != ""
	isRevised := isMeasured && !isMistyped && c.difference() < revision && c.Theirs < 3*c.Ours
	isLooseTie := c.Tie && (!c.IsNatural() && c.difference() < 2*nearTie || !c.IsExact() && c.difference() < nearTie)
	return isRevised || isLooseTie || c.Accused.HasFootnote()
}

func (c Conflict) isOffTrend() bool {
	printed, _ := c.Accused.OddnessAs(c.Accused.X)
	implied, _ := c.Accused.OddnessAs(c.Implied())
	return printed > 2*implied+minGain
}

// markDesigns marks the discovered conflicts between two parts that differ in several figures.
// A typo moves one figure, and another design several.
func markDesigns(conflicts []Conflict) {
	type pair struct{ a, b *index.Item }
	first := map[pair]*index.Column{}
	several := map[pair]bool{}
	for _, c := range conflicts {
		ours := c.Accused.Column
		if !c.IsDiscovered() || c.Accused.At == c.Rival.At || !c.Subject.IsNamesakeOf(c.Object) {
			continue
		}
		for _, p := range []pair{{c.Accused.At, c.Rival.At}, {c.Rival.At, c.Accused.At}} {
			first[p] = cmp.Or(first[p], ours)
			several[p] = several[p] || !first[p].IsNamesakeOf(ours)
		}
	}
	// What sets a cell apart from one part of a camp does so from all of them.
	type difference struct {
		cell *index.Cell
		from float64
	}
	apart := map[difference]bool{}
	for _, c := range conflicts {
		if several[pair{c.Accused.At, c.Rival.At}] {
			apart[difference{c.Accused.Cell, c.Rival.X}] = true
			apart[difference{c.Rival.Cell, c.Accused.X}] = true
		}
	}
	for i, c := range conflicts {
		isApart := apart[difference{c.Accused.Cell, c.Rival.X}] || apart[difference{c.Rival.Cell, c.Accused.X}]
		conflicts[i].OtherDesign = c.IsDiscovered() && isApart
	}
}

// markSplits marks the ties, and the losses on a declared link whose other failures are mostly ties.
// Two columns that differ in many sizes have one dispute, which a size that fewer tables print does not settle.
func markSplits(charges []Conflict) {
	ties, losses := map[*Link]int{}, map[*Link]int{}
	for _, c := range charges {
		switch {
		case c.IsDiscovered():
		case !c.Tie:
			losses[c.Link]++
		case c.accusesSubject():
			ties[c.Link]++
		}
	}
	for i, c := range charges {
		charges[i].Split = c.Tie || ties[c.Link] >= MinAgreeing && ties[c.Link] > losses[c.Link]
	}
}
