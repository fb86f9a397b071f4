package index

import (
	"math"

	"github.com/catalogc/catalogc/schema"
)

// A Curve is a column's figures over its sizes, both as logarithms.
type Curve struct {
	sizes   []float64
	Figures []float64
}

// A curve has enough sizes to judge one by the others, and few enough to try leaving out each.
const (
	minCurve = 4
	MaxCurve = 200
)

// None stands for no figure left out.
const None = -2

// curveOf returns nil for a column that need not follow a trend: a count, a
// factor, a fact from prose, a stock length, or figures of both signs.
func curveOf(c *Column) *Curve {
	if n := len(c.Entries); c.crowded || c.Mixed || n < minCurve || n > MaxCurve || c.Unit == "" ||
		c.Role == schema.RoleDimension && c.Bound != "" {
		return nil
	}
	logs := make([]float64, 2*len(c.Entries))
	k := &Curve{logs[:len(c.Entries)], logs[len(c.Entries):]}
	for i, e := range c.Entries {
		if e.X*c.Entries[0].X <= 0 || e.At.Key != "" || e.Place != "" {
			return nil
		}
		k.sizes[i], k.Figures[i] = math.Log(e.At.Size), math.Log(math.Abs(e.X))
	}
	return k
}

// Departure is how far figure i lies from the line through its nearest two neighbours, leaving out skip.
func (k *Curve) Departure(i, skip int) float64 {
	next := func(from, by int) int {
		if from += by; from == skip {
			from += by
		}
		return from
	}
	a, b := next(i, -1), next(i, 1)
	switch {
	case a < 0:
		a = next(b, 1)
	case b >= len(k.sizes):
		b = next(a, -1)
	}
	slope := (k.Figures[b] - k.Figures[a]) / (k.sizes[b] - k.sizes[a])
	// Two close sizes can point anywhere.
	const farthest = 14 // a millionfold
	return max(-farthest, min(k.Figures[i]-k.Figures[a]-slope*(k.sizes[i]-k.sizes[a]), farthest))
}

// Oddness is the size of a departure, halved at either end, where a line is that much less sure.
func (k *Curve) Oddness(i, skip int) float64 {
	if k.IsEnd(i, skip) {
		return math.Abs(k.Departure(i, skip)) / 2
	}
	return math.Abs(k.Departure(i, skip))
}

// IsEnd reports whether figure i is the first or the last, leaving out skip.
func (k *Curve) IsEnd(i, skip int) bool {
	last := len(k.sizes) - 1
	return i == 0 || i == last || i == 1 && skip == 0 || i == last-1 && skip == last
}

// A Shape is how a curve behaves.
type Shape struct {
	Worst, Total        float64 // of the figures' oddness
	Rises, Flats, Falls int     // from one size to the next
}

// Without returns the shape of the curve with one figure left out.
func (k *Curve) Without(skip int) Shape {
	var s Shape
	last := math.NaN()
	for i, figure := range k.Figures {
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
		s.Total += odd
		last = figure
	}
	return s
}

// Roughness is the mean oddness.
func (s Shape) Roughness() float64 { return s.Total / float64(s.Rises+s.Flats+s.Falls+1) }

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
	ours, ok := Entry{c, c.Item}.OddnessAs(c.X)
	theirs, otherOK := Entry{other, other.Item}.OddnessAs(other.X)
	return ok && otherOK && ours+clearlyOdder < theirs && 2*ours < theirs
}
