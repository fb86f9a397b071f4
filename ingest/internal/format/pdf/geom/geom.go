// Package geom holds the plane geometry that the layers of the PDF reader
// share. Lengths are in points, and y grows down the page.
package geom

// A Point is a position.
type Point struct{ X, Y float64 }

// A Span is an interval on one axis.
type Span struct{ Lo, Hi float64 }

// Len returns the length of s, which is negative if s is empty.
func (s Span) Len() float64 { return s.Hi - s.Lo }

// Mid returns the middle of s.
func (s Span) Mid() float64 { return (s.Lo + s.Hi) / 2 }

// Has reports whether v lies in s.
func (s Span) Has(v float64) bool { return s.Lo <= v && v <= s.Hi }

// Covers reports whether all of t lies in s.
func (s Span) Covers(t Span) bool { return s.Lo <= t.Lo && t.Hi <= s.Hi }

// Intersect returns what s and t share.
func (s Span) Intersect(t Span) Span { return Span{max(s.Lo, t.Lo), min(s.Hi, t.Hi)} }

// Overlap returns the length that s and t share, or minus the gap between them.
func (s Span) Overlap(t Span) float64 { return s.Intersect(t).Len() }

// Union returns the least span that covers s and t.
func (s Span) Union(t Span) Span { return Span{min(s.Lo, t.Lo), max(s.Hi, t.Hi)} }

// Grow returns s with both ends moved outwards by d.
func (s Span) Grow(d float64) Span { return Span{s.Lo - d, s.Hi + d} }

// A Box is an upright rectangle.
type Box struct{ X, Y Span }

// Bounds returns the least box that holds all the points.
func Bounds(first Point, rest ...Point) Box {
	b := Box{Span{first.X, first.X}, Span{first.Y, first.Y}}
	for _, p := range rest {
		b = b.Union(Box{Span{p.X, p.X}, Span{p.Y, p.Y}})
	}
	return b
}

// Mid returns the centre of b.
func (b Box) Mid() Point { return Point{b.X.Mid(), b.Y.Mid()} }

// Area returns the area of b, or 0 if b is empty.
func (b Box) Area() float64 { return max(b.X.Len(), 0) * max(b.Y.Len(), 0) }

// Has reports whether p lies in b.
func (b Box) Has(p Point) bool { return b.X.Has(p.X) && b.Y.Has(p.Y) }

// Covers reports whether all of c lies in b.
func (b Box) Covers(c Box) bool { return b.X.Covers(c.X) && b.Y.Covers(c.Y) }

// Touches reports whether b and c have a point in common.
func (b Box) Touches(c Box) bool { return b.X.Overlap(c.X) >= 0 && b.Y.Overlap(c.Y) >= 0 }

// Intersect returns what b and c share.
func (b Box) Intersect(c Box) Box { return Box{b.X.Intersect(c.X), b.Y.Intersect(c.Y)} }

// Union returns the least box that covers b and c.
func (b Box) Union(c Box) Box { return Box{b.X.Union(c.X), b.Y.Union(c.Y)} }

// Grow returns b with every side moved outwards by d.
func (b Box) Grow(d float64) Box { return Box{b.X.Grow(d), b.Y.Grow(d)} }

// A Turn is the direction of a line of text, in quarter turns clockwise from
// left-to-right.
type Turn int

// Level returns p as seen by a reader to whom text of direction t is level.
func (t Turn) Level(p Point) Point {
	switch t & 3 {
	case 1:
		return Point{p.Y, -p.X}
	case 2:
		return Point{-p.X, -p.Y}
	case 3:
		return Point{-p.Y, p.X}
	}
	return p
}

// LevelBox is Level for a box. The negated turn undoes it.
func (t Turn) LevelBox(b Box) Box {
	return Bounds(t.Level(Point{b.X.Lo, b.Y.Lo}), t.Level(Point{b.X.Hi, b.Y.Hi}))
}

// A Matrix is an affine transform, in the order of a PDF's six numbers.
type Matrix [6]float64

// Translation returns the transform that shifts by x and y.
func Translation(x, y float64) Matrix { return Matrix{1, 0, 0, 1, x, y} }

// Then returns the transform that applies m and then n.
func (m Matrix) Then(n Matrix) Matrix {
	return Matrix{
		m[0]*n[0] + m[1]*n[2], m[0]*n[1] + m[1]*n[3],
		m[2]*n[0] + m[3]*n[2], m[2]*n[1] + m[3]*n[3],
		m[4]*n[0] + m[5]*n[2] + n[4], m[4]*n[1] + m[5]*n[3] + n[5],
	}
}

// Apply transforms the point x, y.
func (m Matrix) Apply(x, y float64) Point {
	return Point{x*m[0] + y*m[2] + m[4], x*m[1] + y*m[3] + m[5]}
}

// ApplyBox returns the bounds of b after the transform.
func (m Matrix) ApplyBox(b Box) Box {
	return Bounds(m.Apply(b.X.Lo, b.Y.Lo), m.Apply(b.X.Hi, b.Y.Lo), m.Apply(b.X.Lo, b.Y.Hi), m.Apply(b.X.Hi, b.Y.Hi))
}
