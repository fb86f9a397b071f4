package trend

import (
	"cmp"
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// A point is an entry with the logarithms of its size and figure.
type point struct {
	index.Entry
	size, figure float64
}

// pointsOf returns the sound entries of a column in order of size, or nil if it has no trend.
func (r *Reader) pointsOf(col *index.Column) []point {
	var points []point
	if col.Curve != nil {
		for i, e := range col.Entries {
			points = append(points, point{e, col.Curve.Sizes[i], col.Curve.Figures[i]})
		}
	} else if col.MayGrow() {
		points = sizelessPoints(col)
	}
	points = slices.DeleteFunc(points, func(p point) bool { return !r.isSound(p.Cell) })
	if len(points) < index.MinCurve {
		return nil
	}
	return points
}

// leastStep is by how much, as a logarithm, parts without a size must differ to be put in order.
const leastStep = 0.02

// sizelessPoints orders parts that have no size, such as screws, by the mean of their other lengths. It returns nil if it cannot.
func sizelessPoints(col *index.Column) (points []point) {
	lengths := 0
	for _, e := range col.Entries {
		var sum float64
		var n int
		for _, c := range e.At.Cells {
			if c.Unit == schema.Millimetre && c.X > 0 && c != e.Cell {
				sum += math.Log(c.X)
				n++
			}
		}
		if lengths = cmp.Or(lengths, n); e.At.Size != 0 || n != lengths || n < 2 {
			return nil
		}
		points = append(points, point{e, sum / float64(n), math.Log(math.Abs(e.X))})
	}
	slices.SortStableFunc(points, func(a, b point) int { return cmp.Compare(a.size, b.size) })
	return slices.CompactFunc(points, func(a, b point) bool { return math.Abs(a.size-b.size) < leastStep })
}
