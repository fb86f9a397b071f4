// Package trend measures how far each figure of a column is from what the other sizes lead one to expect.
//
// Few columns are smooth by themselves, as series grow in steps. But the steps recur: where a
// bushing is suddenly longer it is also heavier, and so is the next series of that size. So a
// column is divided by each of several guides, such as its part's other figures, and the
// guides that leave the smoothest quotient say what to expect.
//
//	size           8    10    12    16    20
//	weight        16    30    39    69    87
//	steel ring    24    47    55   120   162
//	quotient    0.67  0.64  0.71  0.58  0.54
//
// The weights alone are too uneven to show that 39 should be about 34. Their quotients do.
package trend

import (
	"cmp"
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
)

// A Reading is how one figure stands to its column's trend. All distances are natural logarithms.
type Reading struct {
	index.Entry
	// Before and After are the sound entries beside it. Their cells are nil at the ends.
	Before, After index.Entry
	// Off is how far it is above what the best guides expect, and Scatter how far the other sizes are as a rule.
	Off, Scatter float64
	// Plain is how far it is above the line through its neighbours, with no guide, and Oddness that allowing for how sure the line is.
	Plain, Oddness float64
	// Rest is the shape of the column around it.
	Rest index.Shape
}

// Expected is the figure that the guides point to.
func (r Reading) Expected() float64 { return r.X / math.Exp(r.Off) }

// Surprise is how many times its scatter the figure is off, beyond rounding.
func (r Reading) Surprise() float64 { return (math.Abs(r.Off) - math.Abs(r.Slack/r.X)) / r.Scatter }

const (
	// smooth is the departure within which a guide accounts for a whole column.
	smooth = 0.03
	// bestGuides is how many guides have a say.
	bestGuides = 6
	// chanceScatter is added to a scatter, shared among the figures that show it, as a few may lie on a line by chance.
	chanceScatter = 0.07
	// leastScatter is that of the smoothest column.
	leastScatter = 0.01
)

// A Reader reads the columns of one index.
type Reader struct {
	isSound func(*index.Cell) bool
	peers   peers
}

// NewReader returns a reader that leaves out the cells that are not sound.
func NewReader(ix *index.Index, isSound func(*index.Cell) bool) *Reader {
	return &Reader{isSound: isSound, peers: peersOf(ix)}
}

// A view is what one guide makes of a figure.
type view struct{ off, scatter float64 }

// Read returns a reading of each sound figure of a column, or none if some guide accounts for them all.
func (r *Reader) Read(col *index.Column) []Reading {
	points := r.pointsOf(col)
	if points == nil {
		return nil
	}
	plain := quotientOf(points, func(index.Entry) float64 { return 1 })
	quotients := []quotient{plain}
	if plain.Without(index.None).Worst < smooth {
		return nil
	}
	for guide := range r.guidesOf(col, points) {
		q := quotientOf(points, guide)
		if len(q.places) < min(len(points), index.MinCurve+1) {
			continue
		}
		if len(q.places) == len(points) && q.Without(index.None).Worst < smooth {
			return nil
		}
		quotients = append(quotients, q)
	}
	readings := make([]Reading, len(points))
	for i, e := range points {
		best := agreedView(quotients, i)
		readings[i] = Reading{
			Entry: e.Entry, Off: best.off, Scatter: best.scatter,
			Plain: plain.Departure(i, index.None), Oddness: plain.Oddness(i, index.None), Rest: plain.Around(i),
		}
		if i > 0 {
			readings[i].Before = points[i-1].Entry
			readings[i-1].After = e.Entry
		}
	}
	return readings
}

// A quotient is the curve of a column over a guide, for the points at the places that both have.
type quotient struct {
	index.Curve
	places []int
}

func quotientOf(points []point, guide guide) quotient {
	n := len(points)
	logs := make([]float64, 2*n)
	q := quotient{Curve: index.Curve{Sizes: logs[:0:n], Figures: logs[n:n]}, places: make([]int, 0, n)}
	for i, e := range points {
		if by := guide(e.Entry); by > 0 {
			q.places = append(q.places, i)
			q.Sizes = append(q.Sizes, e.size)
			q.Figures = append(q.Figures, e.figure-math.Log(by))
		}
	}
	return q
}

func (q quotient) view(place int) (view, bool) {
	i, found := slices.BinarySearch(q.places, place)
	if !found {
		return view{}, false
	}
	scatter := leastScatter + q.Around(i).Roughness() + chanceScatter/float64(len(q.places)-(index.MinCurve-1))
	scatter *= q.Leverage(i, index.None)
	return view{q.Departure(i, index.None), scatter}, true
}

// agreedView weighs the views of the best guides by their scatter. Of many guides, the very best is partly luck.
func agreedView(quotients []quotient, place int) view {
	views := make([]view, 0, len(quotients))
	for _, q := range quotients {
		if v, ok := q.view(place); ok {
			views = append(views, v)
		}
	}
	slices.SortStableFunc(views, func(a, b view) int { return cmp.Compare(a.scatter, b.scatter) })
	var agreed view
	total := 0.0
	for _, v := range views[:min(len(views), bestGuides)] {
		weight := 1 / (v.scatter * v.scatter)
		agreed.off += weight * v.off
		agreed.scatter += weight * v.scatter
		total += weight
	}
	return view{agreed.off / total, agreed.scatter / total}
}
