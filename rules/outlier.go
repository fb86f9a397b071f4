package rules

import (
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// The limits for a column that has no trend: one of few sizes, of none, or of several parts to a size.
const (
	// outlierReach is how many figures before and after one it is compared with.
	outlierReach = 3
	// grossFactor is how many times a figure must be beyond all of them, for a shifted decimal point to be suspected.
	grossFactor = 3.5
	// nearFactor is within how many times of them the shift must bring it.
	nearFactor = 2
	// sizeFactor is within how many times of its size theirs must be.
	sizeFactor = 1.7
)

// checkOutliers judges a column that has no trend by what little holds for any.
func (p *pass) checkOutliers(col *index.Column) {
	if col.IsText() || col.Unit == "" || col.Role == schema.RoleLimits || len(col.Entries) <= 2 {
		return
	}
	for i, e := range col.Entries {
		if e.X <= 0 || e.Place != "" || e.At.Reversed || p.isBlamed(e.Cell) || p.poll.IsBorneOut(e.Cell) {
			continue
		}
		before := col.Entries[max(i-outlierReach, 0):i]
		after := col.Entries[i+1 : min(i+outlierReach+1, len(col.Entries))]
		if o, isOdd := shiftedAmong(e, alikeInSize(e, before), alikeInSize(e, after)); isOdd {
			p.object(e.Cell, o)
		} else if o, isOdd := strayAmong(e, before, after); isOdd && !col.Mixed {
			p.object(e.Cell, o)
		}
	}
}

// alikeInSize returns the entries whose sizes are within sizeFactor of an entry's.
func alikeInSize(e index.Entry, entries []index.Entry) []index.Entry {
	isUnlike := func(other index.Entry) bool {
		return max(e.At.Size, other.At.Size) > sizeFactor*min(e.At.Size, other.At.Size)
	}
	if !slices.ContainsFunc(entries, isUnlike) {
		return entries
	}
	return slices.DeleteFunc(slices.Clone(entries), isUnlike)
}

// shiftedAmong objects to a figure that is far beyond its neighbours, and among them with its decimal point shifted.
func shiftedAmong(e index.Entry, before, after []index.Entry) (objection, bool) {
	least, most := math.Inf(1), 0.0
	for _, side := range [...][]index.Entry{before, after} {
		for _, other := range side {
			least = min(least, other.X)
			most = max(most, other.X)
		}
	}
	isAmong := least/grossFactor < e.X && e.X < most*grossFactor
	if isAmong || least <= 0 || len(before)+len(after) < 2 {
		return objection{}, false
	}
	middle := math.Sqrt(least * most)
	right := figure.Scale(e.X, math.Pow10(int(math.Round(math.Log10(middle/e.X)))))
	// At an end, the next size may well be much larger or smaller.
	continues := len(after) == 0 && e.X > most || len(before) == 0 && e.X < least
	mayLeap := e.Column.Mixed || e.Column.Bound != "" || (right < most) == (e.X > most)
	if right < least/nearFactor || right > most*nearFactor || continues && mayLeap {
		return objection{}, false
	}
	return objection{
		severity: schema.Warning, suggested: e.Written(right), slip: index.DecimalShift, witnesses: witnessesBeside(before, after),
		why: fmt.Sprintf("the parts around it have %s to %s", e.About(least), e.About(most)),
	}, true
}

// strayAmong objects to a figure that interrupts a run of equal ones.
func strayAmong(e index.Entry, before, after []index.Entry) (objection, bool) {
	if len(before) == 0 || len(after) == 0 || len(before)+len(after) <= outlierReach || e.X == before[0].X {
		return objection{}, false
	}
	differs := func(other index.Entry) bool { return other.X != before[0].X }
	if slices.ContainsFunc(before, differs) || slices.ContainsFunc(after, differs) {
		return objection{}, false
	}
	return objection{
		severity: schema.Warning, witnesses: witnessesBeside(before, after),
		why: fmt.Sprintf("the sizes before and after it all have %s", e.Shown(before[0].Text())),
	}, true
}

func witnessesBeside(before, after []index.Entry) (witnesses []schema.Witness) {
	if len(before) > 0 {
		witnesses = append(witnesses, before[len(before)-1].Witness(""))
	}
	if len(after) > 0 {
		witnesses = append(witnesses, after[0].Witness(""))
	}
	return witnesses
}
