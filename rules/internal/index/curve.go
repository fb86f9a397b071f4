package index

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

// A Curve is a column's figures over its sizes, both as logarithms.
type Curve struct {
	Sizes   []float64
	Figures []float64
}

// A curve has enough sizes to judge one by the others, and few enough to try leaving out each.
const (
	MinCurve = 4
	MaxCurve = 200
)

// None stands for no figure left out.
const None = -2

// MayGrow reports whether the column's figures follow from how large its parts are. Those
// of a count, a factor, a fact from prose or a stock length do not, nor figures of both signs.
func (c *Column) MayGrow() bool {
	isStock := c.Role == schema.RoleDimension && c.Bound != ""
	hasNoTrend := func(e Entry) bool { return e.X*c.Entries[0].X <= 0 || e.Place != "" }
	n := len(c.Entries)
	return MinCurve <= n && n <= MaxCurve && c.Unit != "" && !isStock && !slices.ContainsFunc(c.Entries, hasNoTrend)
}

// curveOf returns nil for a column that need not follow a trend, or has not one figure to each size.
func curveOf(c *Column) *Curve {
	isKeyed := func(e Entry) bool { return e.At.Key != "" }
	if c.crowded || c.Mixed || !c.MayGrow() || slices.ContainsFunc(c.Entries, isKeyed) {
		return nil
	}
	n := len(c.Entries)
	logs := make([]float64, 2*n)
	k := &Curve{logs[:n], logs[n:]}
	for i, e := range c.Entries {
		k.Sizes[i] = math.Log(e.At.Size)
		k.Figures[i] = math.Log(math.Abs(e.X))
	}
	return k
}

// neighbours returns the two figures nearest to figure i, leaving out skip, and where i lies from the first (0) to the second (1).
func (k *Curve) neighbours(i, skip int) (a, b int, along float64) {
	next := func(from, by int) int {
		if from += by; from == skip {
			from += by
		}
		return from
	}
	a, b = next(i, -1), next(i, 1)
	switch {
	case a < 0:
		a = next(b, 1)
	case b >= len(k.Sizes):
		b = next(a, -1)
	}
	return a, b, (k.Sizes[i] - k.Sizes[a]) / (k.Sizes[b] - k.Sizes[a])
}

// Departure is how far figure i lies from the line through its nearest two neighbours, leaving out skip.
func (k *Curve) Departure(i, skip int) float64 {
	a, b, along := k.neighbours(i, skip)
	// Two close sizes can point anywhere.
	const farthest = 14 // a millionfold
	return max(-farthest, min(k.Figures[i]-k.Figures[a]-along*(k.Figures[b]-k.Figures[a]), farthest))
}

// DepartureAt is the departure that figure i would have at another size.
func (k *Curve) DepartureAt(i int, size float64) float64 {
	a, b, _ := k.neighbours(i, None)
	slope := (k.Figures[b] - k.Figures[a]) / (k.Sizes[b] - k.Sizes[a])
	return k.Departure(i, None) + slope*(k.Sizes[i]-math.Log(size))
}

// Leverage is how much less sure that line is at figure i than midway between two sizes: 2 at the end of even steps.
func (k *Curve) Leverage(i, skip int) float64 {
	_, _, along := k.neighbours(i, skip)
	const midway = 1 + 0.5*0.5 + 0.5*0.5
	return math.Sqrt((1 + along*along + (1-along)*(1-along)) / midway)
}

// Oddness is the size of a departure, allowing for how sure the line is.
func (k *Curve) Oddness(i, skip int) float64 {
	return math.Abs(k.Departure(i, skip)) / k.Leverage(i, skip)
}

// A Shape is how a curve behaves.
type Shape struct {
	Worst, Squares      float64 // of the figures' oddness
	Rises, Flats, Falls int     // from one size to the next
}

// Without returns the shape of the curve with one figure left out.
func (k *Curve) Without(skip int) Shape { return k.shape(0, len(k.Figures), skip) }

// nearby is how many figures before and after one show how its part of a curve behaves.
const nearby = 8

// Around returns the shape of the curve around figure i, without it.
func (k *Curve) Around(i int) Shape {
	from := max(min(i-nearby, len(k.Figures)-1-2*nearby), 0)
	return k.shape(from, min(from+2*nearby+1, len(k.Figures)), i)
}

func (k *Curve) shape(from, to, skip int) Shape {
	var s Shape
	last := math.NaN()
	for i := from; i < to; i++ {
		figure := k.Figures[i]
		switch {
		case i == skip:
			continue
		case figure > last:
			s.Rises++
		case figure == last:
			s.Flats++
		case figure < last:
			s.Falls++
		}
		odd := k.Oddness(i, skip)
		s.Worst = max(s.Worst, odd)
		s.Squares += odd * odd
		last = figure
	}
	return s
}

// Steps counts the steps from one size to the next.
func (s Shape) Steps() int { return s.Rises + s.Flats + s.Falls }

// Roughness is the root mean square of the oddness.
func (s Shape) Roughness() float64 { return math.Sqrt(s.Squares / float64(s.Steps()+1)) }

// OddnessAs is how odd an entry would be with the figure x, and false if its column has no trend.
func (e Entry) OddnessAs(x float64) (float64, bool) {
	k := e.Column.Curve
	if k == nil || x*e.X <= 0 {
		return 0, false
	}
	return math.Abs(k.Departure(e.Position(), None) + math.Log(x/e.X)), true
}

// clearlyOdder is how much further off its trend, as a logarithm, one of two cells must be to take the blame.
const clearlyOdder = 0.3

// FitsBetter reports whether c is clearly nearer to its column's trend than the other is to its own.
func FitsBetter(c, other *Cell) bool {
	ours, ok := c.Entry().OddnessAs(c.X)
	theirs, otherOK := other.Entry().OddnessAs(other.X)
	return ok && otherOK && ours+clearlyOdder < theirs && 2*ours < theirs
}
