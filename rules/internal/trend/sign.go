package trend

import (
	"cmp"
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
)

// The signs below tell a slip from a step in the design, where the distance alone cannot.

// clearFall is the least fall, as a logarithm, that is more than a rounding.
const clearFall = 0.02

// sizesPerFall is in how many sizes a column that grows may fall once.
const sizesPerFall = 6

// Falls reports whether the figure is out of order with a neighbour, in a column that otherwise grows.
func (r Reading) Falls() bool {
	aboveNext := r.Off > 0 && r.After.Cell != nil && math.Log(r.X/r.After.X) > clearFall
	belowLast := r.Off < 0 && r.Before.Cell != nil && math.Log(r.Before.X/r.X) > clearFall
	fallsAnyway := r.Before.Cell != nil && r.After.Cell != nil && r.After.X < r.Before.X
	grows := r.Rest.Falls*sizesPerFall <= r.Rest.Steps()+2 && r.Rest.Rises > r.Rest.Falls
	return (aboveNext || belowLast) && grows && !fallsAnyway
}

// Repeated returns the neighbour whose figure this one repeats, in a column where no other does. Else it returns nil.
func (r Reading) Repeated() *index.Item {
	for _, other := range []index.Entry{r.Before, r.After} {
		if r.Rest.Flats == 0 && other.Cell != nil && other.Cell != r.Cell && other.X == r.X {
			return other.At
		}
	}
	return nil
}

const (
	// Swapped digits explain a figure only if undoing them brings it this close, and a shifted point this close.
	swapFit  = 0.04
	shiftFit = 0.3
	// Within leastSwap, some swap of the lesser digits fits as a rule.
	leastSwap = 0.18
)

// Undone returns the figure without the slip of the pen that would explain it, or 0.
func (r Reading) Undone() float64 {
	miss := func(x float64) float64 { return math.Abs(math.Log(x / r.Expected())) }
	best := slices.MinFunc(r.Undoings(), func(a, b float64) int { return cmp.Compare(miss(a), miss(b)) })
	fit := min(swapFit, math.Abs(r.Off)-leastSwap)
	if index.PenSlip(r.Cell, best) == index.DecimalShift {
		fit = shiftFit
	}
	if miss(best) < fit {
		return best
	}
	return 0
}

// IsFiner reports whether the figure is less round than every other of its column, as 21.4 is among 12, 17 and 25.
func (r Reading) IsFiner() bool {
	ours := grainOf(r.X)
	isRounder := func(e index.Entry) bool {
		theirs := grainOf(e.X)
		return theirs >= 2*ours || theirs/math.Abs(e.X) >= 2*ours/math.Abs(r.X)
	}
	return !slices.ContainsFunc(r.Column.Entries, func(e index.Entry) bool { return e.Cell != r.Cell && !isRounder(e) })
}

// grains are the round steps of figures.
var grains = []float64{1000, 500, 100, 50, 10, 5, 1, 0.5, 0.1, 0.05, 0.01, 0.001}

func grainOf(x float64) float64 {
	const noise = 1e-6
	for _, grain := range grains {
		if math.Abs(math.Remainder(x, grain)) < noise {
			return grain
		}
	}
	return grains[len(grains)-1]
}

// A companion departs by at least this share of the figure's departure, and at least this much.
const (
	companionShare = 0.4
	leastCompanion = 0.06
)

// Companions returns the part's other leading figures that depart from their trends in the same way,
// one of each name. A typo moves one figure, and a change of design several.
func (r Reading) Companions() (cells []*index.Cell) {
	if !r.Column.IsLeading() {
		return nil
	}
	for _, c := range r.At.Cells {
		col := c.Column
		isListed := slices.ContainsFunc(cells, func(other *index.Cell) bool { return other.Column.Name == col.Name })
		if col.Curve == nil || !col.IsLeading() || col.Name == r.Column.Name || c.Number == nil || isListed {
			continue
		}
		theirs := col.Curve.Departure(index.Entry{Cell: c, At: r.At}.Position(), index.None)
		if theirs/r.Plain > companionShare && math.Abs(theirs) > leastCompanion {
			cells = append(cells, c)
		}
	}
	return cells
}

// Recurs reports whether a like column nearby prints the same figure for this size.
func (r *Reader) Recurs(e index.Entry) bool {
	return slices.ContainsFunc(r.peers.around(e.Column), func(other *index.Column) bool {
		i, found := other.Search(e.At.Slot)
		return found && other.Entries[i].Cell != e.Cell && other.Entries[i].X == e.X
	})
}
