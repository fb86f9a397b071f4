package rules

import (
	"math"

	"github.com/catalogc/catalogc/schema"
)

// A curve is a column's figures over its sizes, both as logarithms.
type curve struct{ sizes, figures []float64 }

// A curve has enough sizes to judge one by the others, and few enough to try leaving out each.
const minCurve, maxCurve = 4, 200

// none stands for no figure left out.
const none = -2

// curveOf returns nil for a column that need not follow a trend: a count, a
// factor, a fact from prose, a stock length, or figures of both signs.
func curveOf(c *column) *curve {
	if n := len(c.entries); c.crowded || c.mixed || n < minCurve || n > maxCurve || c.Unit == "" ||
		c.Role == schema.RoleDimension && c.Bound != "" {
		return nil
	}
	logs := make([]float64, 2*len(c.entries))
	k := &curve{logs[:len(c.entries)], logs[len(c.entries):]}
	for i, e := range c.entries {
		if e.x*c.entries[0].x <= 0 || e.at.key != "" || e.Place != "" {
			return nil
		}
		k.sizes[i], k.figures[i] = math.Log(e.at.size), math.Log(math.Abs(e.x))
	}
	return k
}

// departure is how far figure i lies from the line through its nearest two neighbours, leaving out skip.
func (k *curve) departure(i, skip int) float64 {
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
	slope := (k.figures[b] - k.figures[a]) / (k.sizes[b] - k.sizes[a])
	// Two close sizes can point anywhere.
	const farthest = 14 // a millionfold
	return max(-farthest, min(k.figures[i]-k.figures[a]-slope*(k.sizes[i]-k.sizes[a]), farthest))
}

// oddness is the size of a departure, halved at either end, where a line is that much less sure.
func (k *curve) oddness(i, skip int) float64 {
	if k.isEnd(i, skip) {
		return math.Abs(k.departure(i, skip)) / 2
	}
	return math.Abs(k.departure(i, skip))
}

func (k *curve) isEnd(i, skip int) bool {
	last := len(k.sizes) - 1
	return i == 0 || i == last || i == 1 && skip == 0 || i == last-1 && skip == last
}

// A shape is how a curve behaves.
type shape struct {
	worst, total        float64 // of the figures' oddness
	rises, flats, falls int     // from one size to the next
}

// without returns the shape of the curve with one figure left out.
func (k *curve) without(skip int) shape {
	var s shape
	last := math.NaN()
	for i, figure := range k.figures {
		switch {
		case i == skip:
			continue
		case figure > last:
			s.rises++
		case figure == last:
			s.flats++
		case figure < last:
			s.falls++
		}
		odd := k.oddness(i, skip)
		last, s.worst, s.total = figure, max(s.worst, odd), s.total+odd
	}
	return s
}

// roughness is the mean oddness.
func (s shape) roughness() float64 { return s.total / float64(s.rises+s.flats+s.falls+1) }

// oddnessAs is how odd an entry would be with the figure x, and false if its column has no trend.
func (e entry) oddnessAs(x float64) (float64, bool) {
	k := e.column.curve
	if k == nil || x*e.x <= 0 {
		return 0, false
	}
	return math.Abs(k.departure(e.position(), none) + math.Log(x/e.x)), true
}

// clearlyOdder is how much further off its trend, as a logarithm, one of two cells must be to take the blame.
const clearlyOdder = 0.3

// fitsBetter reports whether c is clearly nearer to its column's trend than the other is to its own.
func fitsBetter(c, other *cell) bool {
	ours, ok := entry{c, c.item}.oddnessAs(c.x)
	theirs, otherOK := entry{other, other.item}.oddnessAs(other.x)
	return ok && otherOK && ours+clearlyOdder < theirs && 2*ours < theirs
}
