package accident

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// reread finds figures that changed because their cells are read otherwise, while the print stayed.
func reread(c *column) *explanation {
	var ways groups[string, cell]
	for _, changed := range filter(c.open, cell.hasFigures) {
		if how := changed.rereading(); how != "" {
			ways.add(how, changed)
		}
	}
	if len(ways.keys) == 0 {
		return nil
	}
	var cells []cell
	for _, alike := range ways.all {
		cells = append(cells, alike...)
	}
	return &explanation{Reread, ways.keys[0], cells}
}

// rereading says how a cell is read otherwise, or "" if it is not, or was converted to suit.
func (c cell) rereading() string {
	printed := c.printedNow()
	// A converted figure keeps its worth and changes its numeral. This one does the opposite.
	isUnconverted := distance(numeral(printed)/numeral(c.old)) < distance(c.ratio())
	switch {
	case printed.Basis != c.old.Basis && isUnconverted:
		return fmt.Sprintf("is now taken for %d km, not %d km, without being converted", printed.Basis, c.old.Basis)
	case unitOf(printed) != unitOf(c.old) && isUnconverted:
		return fmt.Sprintf("is now taken in %s, not %s, without being converted", unitOf(printed), unitOf(c.old))
	case printed.Text() == c.old.Text() && distance(c.ratio()) > distance(widestRerating):
		// A lesser change may hide in the digits that a workbook stores but does not show.
		return "is read otherwise from the same text"
	}
	return ""
}

// printedNow returns the new value or, if that is derived, the one that it is derived from.
func (c cell) printedNow() *schema.Value {
	if c.now.Status == schema.Derived {
		for _, v := range c.row.now.values {
			if v.Source == c.now.Source && v.Status != schema.Derived && v.Basis != 0 && isFigure(v) {
				return v
			}
		}
	}
	return c.now
}

func unitOf(v *schema.Value) schema.Unit { return cmp.Or(v.PrintedUnit, v.Unit) }

// distance is how far a ratio is from 1, alike for doubling and halving.
func distance(ratio float64) float64 { return math.Abs(math.Log(ratio)) }

// A factor is one by which figures get multiplied by mistake.
type factor struct {
	size float64
	name string
}

const (
	// The dynamic rating for 50 km over that for 100 km, as ISO 14728-1 rounds them.
	ballBases   = 1.26
	rollerBases = 1.23
	// factorSlack allows for a factor that was typed short, as 0.79 or 2.2.
	factorSlack = 0.005
	// Units that are nearer than this, as daN and kgf are, differ by no more than a re-rating.
	leastUnitFactor = 1.3
	widestPower     = 6
)

// factorsFor lists the factors that may befall a column.
func factorsFor(c cell) []factor {
	const bases = "the factor between ratings for 50 and 100 km"
	factors := []factor{{ballBases, bases}}
	if series := c.row.old.series; series != nil && series.Rollers {
		factors = append(factors, factor{rollerBases, bases})
	}
	for power := 1; power <= widestPower; power++ {
		factors = append(factors, factor{math.Pow10(power), "a power of ten"})
	}
	// A formula that is filled across a sheet converts columns of other quantities too.
	ofUnit := unitFactors()
	return slices.Concat(factors, ofUnit[c.old.Unit], ofUnit[schema.Millimetre], ofUnit[schema.Newton])
}

// unitFactors holds, for each canonical unit, the factors between the units that convert to it.
var unitFactors = sync.OnceValue(func() map[schema.Unit][]factor {
	factors := map[schema.Unit][]factor{}
	for _, definition := range schema.Definitions() {
		canonical := definition.Unit
		if factors[canonical] != nil {
			continue
		}
		units := figure.UnitsFor(canonical)
		for _, large := range units {
			for _, small := range units {
				if size := figure.Size(schema.Unit(large), schema.Unit(small)); size >= leastUnitFactor {
					factors[canonical] = append(factors[canonical], factor{size, fmt.Sprintf("the factor between %s and %s", large, small)})
				}
			}
		}
	}
	return factors
})

// rescaled finds a column whose figures all changed by one telling factor.
func rescaled(c *column) *explanation {
	changes := filter(c.open, cell.hasFigures)
	printed := len(filter(c.cells, cell.hasFigures))
	isColumn := func(n int) bool { return n > beyondChance || isMostOf(n, printed) }
	if !isColumn(len(changes)) {
		return nil
	}
	s := scaling{changes, commonStep(changes)}
	var best *explanation
	most := 0
	for _, f := range factorsFor(changes[0]) {
		for _, way := range []struct {
			verb string
			size float64
		}{{"multiplied", f.size}, {"divided", 1 / f.size}} {
			n := s.fitting(way.size, factorSlack)
			if !isColumn(n) || !isMostOf(n, len(changes)) || s.isRerating(way.size) {
				continue
			}
			// Of two factors that fit, as 10 and 9.81 may, the exact one is named.
			if score := n + s.fitting(way.size, noise); score > most {
				most = score
				best = &explanation{Rescaled, fmt.Sprintf("is %s by %.4g, %s", way.verb, f.size, f.name), changes}
			}
		}
	}
	return best
}

// A scaling is the changed figures of a column, and the step to which the new ones seem rounded.
type scaling struct {
	cells []cell
	step  float64
}

// commonStep returns the greatest power of ten that divides every new figure, or 0.
func commonStep(cells []cell) float64 {
	step := 0.0
	for power := range widestPower {
		isFiner := func(c cell) bool { return math.Mod(*c.now.Number, math.Pow10(power)) != 0 }
		if slices.ContainsFunc(cells, isFiner) {
			break
		}
		step = math.Pow10(power)
	}
	return step
}

// fitting counts the cells that changed by a factor, within rounding and a relative slack.
func (s scaling) fitting(size, slack float64) int {
	n := 0
	for _, c := range s.cells {
		now := *c.now.Number
		// Round figures pass for rounded ones only down to two digits.
		step := max(c.now.Resolution, min(s.step, worthOfDigit(now, 2)))
		if third := worthOfDigit(now, 3); isNear(math.Round(now/third)*third, now) {
			step = max(step, third)
		}
		if math.Abs(*c.old.Number*size-now) <= step/2+slack*math.Abs(now) {
			n++
		}
	}
	return n
}

// worthOfDigit returns the worth of a figure's nth significant digit.
func worthOfDigit(x float64, nth int) float64 {
	return math.Pow(10, math.Floor(math.Log10(math.Abs(x)))+1-float64(nth))
}

// isRerating reports whether a plain percentage near a factor fits better than it does: +25% is not 1.26.
func (s scaling) isRerating(size float64) bool {
	const reach = 5 // percentage points
	if distance(size) > math.Ln2 {
		return false
	}
	exact := s.fitting(size, noise)
	for points := -reach; points <= reach; points++ {
		if points != 0 && s.fitting((math.Round(100*size)+float64(points))/100, noise) > exact {
			return true
		}
	}
	return false
}
