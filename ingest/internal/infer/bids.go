package infer

import (
	"cmp"
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
)

// A bid is the claims that take one field together: one claim, or one for each
// variant, or for rows that no other fills, as where metric and inch parts share a table.
type bid []claim

// score is that of the bid's best claim, and a little more for each further one.
func (b bid) score() float64 {
	if len(b) == 0 {
		return 0
	}
	return b[0].score + float64(len(b)-1)/10
}

func (b bid) isSure() bool { return len(b) > 0 && b[0].isSure() }

func (b bid) has(c *column) bool {
	return slices.ContainsFunc(b, func(own claim) bool { return own.column == c })
}

// mostBids bounds the search: a field's further bids are weaker than this many.
const mostBids = 4

// bidsOf groups the claims to one field, the strongest first.
func (n names) bidsOf(claims []claim) (bids []bid) {
	slices.SortStableFunc(claims, func(a, b claim) int { return cmp.Compare(b.score, a.score) })
	for _, leader := range claims {
		b := bid{leader}
		for _, other := range claims {
			if !slices.ContainsFunc(b, func(own claim) bool { return !n.complement(own, other) }) {
				b = append(b, other)
			}
		}
		isKnown := func(known bid) bool {
			return !slices.ContainsFunc(b, func(c claim) bool { return !known.has(c.column) })
		}
		if !slices.ContainsFunc(bids, isKnown) && len(bids) < mostBids {
			bids = append(bids, b)
		}
	}
	return bids
}

// complement reports whether two claims to a field are for different parts.
func (n names) complement(a, b claim) bool {
	ours, theirs := n.variantOf[a.column], n.variantOf[b.column]
	if ours != "" && theirs != "" && ours != theirs {
		return true
	}
	fillsBoth := func(row []grid.Cell) bool {
		return !figure.IsNone(row[a.Index].Text) && !figure.IsNone(row[b.Index].Text)
	}
	return a.isSure() && b.isSure() && !slices.ContainsFunc(n.Body, fillsBoth)
}

// withoutTwins drops each claim whose column gives another's figures again, as in
// kgf beside N. It returns the column that stands for each dropped one.
func (n names) withoutTwins(claims []claim) (kept []claim, twinOf map[*column]*column) {
	slices.SortStableFunc(claims, func(a, b claim) int {
		return cmp.Or(cmp.Compare(len(b.Cells), len(a.Cells)), cmp.Compare(n.foreignness(a), n.foreignness(b)), cmp.Compare(b.score, a.score))
	})
	twinOf = map[*column]*column{}
	for _, c := range claims {
		i := slices.IndexFunc(kept, func(k claim) bool { return n.variantOf[k.column] == n.variantOf[c.column] && n.areTwins(k, c) })
		if i < 0 {
			kept = append(kept, c)
			continue
		}
		kept[i].score = max(kept[i].score, c.score)
		twinOf[c.column] = kept[i].column
	}
	slices.SortStableFunc(kept, func(a, b claim) int { return a.Index - b.Index })
	return kept, twinOf
}

// foreignness is 0 for the units that convert to the canonical one by a power of ten.
func (p plan) foreignness(c claim) int {
	if factor, known := p.factorOf(c.column, c.field); known && math.Log10(factor) == math.Round(math.Log10(factor)) {
		return 0
	}
	return 1
}

// areTwins reports whether two columns agree in most rows, as far as their rounding allows.
func (p plan) areTwins(a, b claim) bool {
	const (
		sameUnit   = 0.002
		otherUnits = 0.04 // some take 10 N for 1 kgf
	)
	factor := 1.0
	factorA, knownA := p.factorOf(a.column, a.field)
	factorB, knownB := p.factorOf(b.column, b.field)
	if knownA && knownB {
		factor = factorB / factorA
	}
	agree, differ := 0, 0
	for i, x := range a.Numbers {
		y := b.Numbers[i].Times(factor)
		if !x.Present || !y.Present {
			continue
		}
		slack, rounding := sameUnit, 0.0
		if factor != 1 {
			slack, rounding = otherUnits, (x.Step+y.Step)/2
		}
		if x.May(y, func(x, y float64) bool { return math.Abs(x-y) <= slack*x+rounding }) {
			agree++
		} else {
			differ++
		}
	}
	return agree > 2*differ
}
