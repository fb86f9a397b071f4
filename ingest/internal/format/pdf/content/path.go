package content

import (
	"math"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

const (
	// maxRuleWidth is the thickest rectangle that counts as a line.
	maxRuleWidth = 3.2
	// maxSlope is how far a stroke may drift and still be level or upright.
	maxSlope = 0.6
	// maxCorner is the largest radius of a rounded rectangle's corners.
	maxCorner = 12
	// maxSpeck is the size of the largest path that may be a symbol or a letter.
	maxSpeck = 11
)

// A vertex is a point of a path, and how the path gets there.
type vertex struct {
	geom.Point
	by step
}

type step uint8

const (
	move step = iota
	line
	curve
)

type path struct {
	points []vertex
	start  geom.Point // of the current subpath
	clips  bool
}

func (p *path) add(to geom.Point, by step) {
	if by == move {
		p.start = to
	}
	p.points = append(p.points, vertex{to, by})
}

func (p *path) close() {
	if n := len(p.points); n > 0 && p.points[n-1].Point != p.start {
		p.add(p.start, line)
	}
}

// pathOperator carries out op if it builds or paints a path, and reports whether it does.
func (in *interpreter) pathOperator(op []byte, args operands) bool {
	p := &in.path
	switch string(op) {
	case "m":
		p.add(in.ctm.Apply(args.number(0), args.number(1)), move)
	case "l":
		p.add(in.ctm.Apply(args.number(0), args.number(1)), line)
	case "c":
		p.add(in.ctm.Apply(args.number(4), args.number(5)), curve)
	case "v", "y":
		p.add(in.ctm.Apply(args.number(2), args.number(3)), curve)
	case "re":
		x, y, w, h := args.number(0), args.number(1), args.number(2), args.number(3)
		p.add(in.ctm.Apply(x, y), move)
		p.add(in.ctm.Apply(x+w, y), line)
		p.add(in.ctm.Apply(x+w, y+h), line)
		p.add(in.ctm.Apply(x, y+h), line)
		p.close()
	case "h":
		p.close()
	case "W", "W*":
		p.clips = true
	case "s", "b", "b*":
		p.close()
		fallthrough
	case "S", "B", "B*":
		in.paint(op[0]|0x20 == 'b', true)
	case "f", "F", "f*", "n":
		in.paint(op[0] != 'n', false)
	default:
		return false
	}
	return true
}

// paint records the current path and ends it.
func (in *interpreter) paint(fill, stroke bool) {
	points := in.path.points
	for rest := points; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].by != move {
			n++
		}
		if fill && n > 2 {
			in.fillShape(rest[:n], n == len(points))
		}
		if stroke {
			in.strokeShape(rest[:n])
		}
		rest = rest[n:]
	}
	if in.path.clips && len(points) > 0 {
		in.clip = in.clip.Intersect(bounds(points))
		in.shaped = in.shaped || len(points) > 5 || !isRectangle(points)
	}
	in.path = path{points: points[:0]}
}

func (in *interpreter) strokeShape(points []vertex) {
	rounded, whole, curved := isRectangle(points), bounds(points), false
	width := in.lineWidth * math.Hypot(in.ctm[0], in.ctm[1])
	for i := 1; i < len(points); i++ {
		box := geom.Bounds(points[i-1].Point, points[i].Point)
		if width > maxRuleWidth && !in.stroke.isClear() { // a band that text may be set on
			in.cover(box.Grow(width/2), in.stroke, false)
		}
		switch {
		case points[i].by == line && min(box.X.Len(), box.Y.Len()) <= maxSlope:
			in.addLine(box, in.stroke, width)
		case rounded:
		case isSpeck(whole):
			curved = true
		default:
			in.add(&in.page.Curves, box)
		}
	}
	if curved {
		in.page.Specks = append(in.page.Specks, whole.Mid())
	}
}

// fillShape records a filled subpath. One that is not alone may be a hole.
func (in *interpreter) fillShape(points []vertex, alone bool) {
	box := bounds(points)
	rectangular := !isThin(box) && isRectangle(points)
	if !in.fill.isClear() {
		in.cover(box, in.fill, rectangular && alone)
	}
	switch {
	case isThin(box):
		in.addLine(box, in.fill, 0)
	case !rectangular && isSpeck(box):
		in.page.Specks = append(in.page.Specks, box.Mid())
	case !rectangular:
		in.add(&in.page.Curves, box)
	case box.Intersect(in.clip).Area() > 0 && !in.hidden():
		f := Fill{Box: box.Intersect(in.clip), Color: in.fill.Color}
		if isThin(f.Box) {
			in.addLine(f.Box, in.fill, 0)
			return
		}
		if !alone {
			in.strokeHole(f)
		} else if in.opaque() {
			f.Hides = len(in.page.Glyphs)
			f.HidesLines = len(in.page.Lines)
		}
		in.page.Fills = append(in.page.Fills, f)
	}
}

// strokeHole finds a border that is drawn as a rectangle with a slightly
// smaller one cut out of it.
func (in *interpreter) strokeHole(f Fill) {
	if len(in.page.Fills) == 0 {
		return
	}
	last := in.page.Fills[len(in.page.Fills)-1]
	if last.Box == f.Box || !last.Grow(maxRuleWidth).Covers(f.Box) || !f.Grow(maxRuleWidth).Covers(last.Box) {
		return
	}
	between := func(a, b float64) geom.Span { return geom.Span{Lo: min(a, b), Hi: max(a, b)} }
	for _, side := range []geom.Box{
		{X: f.X, Y: between(f.Y.Lo, last.Y.Lo)}, {X: f.X, Y: between(f.Y.Hi, last.Y.Hi)},
		{X: between(f.X.Lo, last.X.Lo), Y: f.Y}, {X: between(f.X.Hi, last.X.Hi), Y: f.Y},
	} {
		if side.Area() > 0 {
			in.addLine(side, in.fill, 0)
		}
	}
}

func bounds(points []vertex) geom.Box {
	box := geom.Bounds(points[0].Point)
	for _, p := range points[1:] {
		box = box.Union(geom.Bounds(p.Point))
	}
	return box
}

func isSpeck(b geom.Box) bool { return max(b.X.Len(), b.Y.Len()) <= maxSpeck }

func isThin(b geom.Box) bool { return min(b.X.Len(), b.Y.Len()) <= maxRuleWidth }

// isRectangle reports whether a path runs round its own bounds, perhaps with
// rounded corners.
func isRectangle(points []vertex) bool {
	const maxPoints = 48
	if len(points) < 4 || len(points) > maxPoints {
		return false
	}
	box, from, straight := bounds(points), points[len(points)-1].Point, 0
	for _, to := range points {
		dx, dy := math.Abs(to.X-from.X), math.Abs(to.Y-from.Y)
		insetX, insetY := min(to.X-box.X.Lo, box.X.Hi-to.X), min(to.Y-box.Y.Lo, box.Y.Hi-to.Y)
		side := min(dx, dy) <= maxSlope && min(insetX, insetY) <= maxSlope
		if corner := to.by == curve && max(dx, dy, insetX, insetY) <= maxCorner; !side && !corner {
			return false
		}
		if from = to.Point; to.by == line {
			straight++
		}
	}
	return straight >= 2
}
