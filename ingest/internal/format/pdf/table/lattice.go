package table

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// maxMesh is the most positions in a lattice. More make a drawing.
const maxMesh = 40_000

// Thresholds in points.
const (
	// maxFrameGap is the widest gap between two frames whose sides read as one rule,
	// and minFrameStep the least difference in width that tells them apart.
	maxFrameGap  = 6
	minFrameStep = 10
	// maxSliver is the widest stretch between two rules that is no cell.
	maxSliver = 3
)

const (
	// maxPictureCell is the share of a lattice that a cell with a drawing may take. A larger one frames an illustration.
	maxPictureCell = 0.2
	// minOpenSideRules is the fewest rules that state the width of a table without sides.
	minOpenSideRules = 3
)

// A lattice is a set of rules that touch each other.
type lattice struct {
	geom.Box
	across, down []layout.Rule
}

// lattices returns the regions that rules divide into cells, the smallest
// first, so that a table comes before the frame around it.
func (f *finder) lattices() (boxes []geom.Box) {
	var parts []lattice
	for _, l := range connect(f.Across, f.Down) {
		parts = append(parts, l.unstack()...)
	}
	for _, l := range parts {
		if len(l.across) == 1 || len(f.in(l.Box)) < minCells {
			continue
		}
		for _, box := range f.cellClusters(l) {
			boxes = append(boxes, f.griddedSlabs(l, l.widen(box))...)
		}
	}
	slices.SortStableFunc(boxes, func(a, b geom.Box) int { return cmp.Compare(a.Area(), b.Area()) })
	return boxes
}

func connect(across, down []layout.Rule) (lattices []lattice) {
	linked := newSets(len(across) + len(down))
	for i, a := range across {
		reach := a.Grow(layout.Snap)
		for j := sort.Search(len(down), func(j int) bool { return down[j].At >= reach.Lo }); j < len(down) && down[j].At <= reach.Hi; j++ {
			if !down[j].Seam && down[j].Grow(layout.Snap).Has(a.At) {
				linked.join(i, len(across)+j)
			}
		}
	}
	for _, group := range linked.groups() {
		if group[0] >= len(across) {
			continue
		}
		l := lattice{Box: acrossBox(across[group[0]])}
		for _, i := range group {
			if i < len(across) {
				l.across = append(l.across, across[i])
				l.Box = l.Union(acrossBox(across[i]))
			} else {
				r := down[i-len(across)]
				l.down = append(l.down, r)
				l.Box = l.Union(geom.Box{X: geom.Span{Lo: r.At, Hi: r.At}, Y: r.Span})
			}
		}
		lattices = append(lattices, l)
	}
	return lattices
}

// unstack parts a lattice between two frames of different widths, which stand
// so close that their sides read as one rule.
func (l lattice) unstack() []lattice {
	width := func(rules []layout.Rule) geom.Span {
		x := rules[0].Span
		for _, r := range rules {
			x = x.Union(r.Span)
		}
		return x
	}
	for i := 2; i < len(l.across)-1; i++ {
		bottom, top := l.across[i-1], l.across[i]
		if gap := top.At - bottom.At; gap <= layout.Snap || gap > maxFrameGap || math.Abs(bottom.Len()-top.Len()) < minFrameStep {
			continue
		}
		if bottom.Grow(layout.Snap).Covers(width(l.across[:i])) && top.Grow(layout.Snap).Covers(width(l.across[i:])) {
			upper := lattice{geom.Box{X: bottom.Span, Y: geom.Span{Lo: l.Y.Lo, Hi: bottom.At}}, l.across[:i], l.down}
			lower := lattice{geom.Box{X: top.Span, Y: geom.Span{Lo: top.At, Hi: l.Y.Hi}}, l.across[i:], l.down}
			return append(lower.unstack(), upper)
		}
	}
	return []lattice{l}
}

func acrossBox(r layout.Rule) geom.Box { return geom.Box{X: r.Span, Y: geom.Span{Lo: r.At, Hi: r.At}} }

// intervals returns the stretches into which sorted rules cut a span, but for slivers.
func intervals(whole geom.Span, rules []layout.Rule) (parts []geom.Span) {
	from := whole.Lo
	for _, r := range layout.Within(rules, whole) {
		if r.At-from > maxSliver {
			parts = append(parts, geom.Span{Lo: from, Hi: r.At})
		}
		from = r.At
	}
	if whole.Hi-from > maxSliver {
		parts = append(parts, geom.Span{Lo: from, Hi: whole.Hi})
	}
	return parts
}

// ruled reports whether a rule lies between two intervals at the given point along them.
func ruled(rules []layout.Rule, before, after geom.Span, along float64) bool {
	return slices.ContainsFunc(layout.Within(rules, geom.Span{Lo: before.Hi, Hi: after.Lo}), func(r layout.Rule) bool { return r.Has(along) })
}

// cellClusters returns the bounds of each group of adjoining cells. A cell is
// a rectangle that rules enclose, unless it frames a drawing.
func (f *finder) cellClusters(l lattice) (boxes []geom.Box) {
	xs, ys := intervals(l.X, l.down), intervals(l.Y, l.across)
	if len(xs)*len(ys) > maxMesh {
		return nil
	}
	rooms := newSets(len(xs) * len(ys))
	neighbours := func(visit func(i, j int, walled bool)) {
		for i := range rooms {
			x, y := i%len(xs), i/len(xs)
			if x > 0 {
				visit(i, i-1, ruled(l.down, xs[x-1], xs[x], ys[y].Mid()))
			}
			if y > 0 {
				visit(i, i-len(xs), ruled(l.across, ys[y-1], ys[y], xs[x].Mid()))
			}
		}
	}
	bounds := func(group []int) (box geom.Box, rectangular bool) {
		columns := Range{group[0] % len(xs), group[0] % len(xs)}
		for _, i := range group {
			columns = columns.union(Range{i % len(xs), i % len(xs)})
		}
		rows := Range{group[0] / len(xs), group[len(group)-1] / len(xs)}
		return geom.Box{X: extent(xs, columns), Y: extent(ys, rows)}, rows.len()*columns.len() == len(group)
	}
	neighbours(func(i, j int, walled bool) {
		if !walled {
			rooms.join(i, j)
		}
	})
	isCell := make([]bool, len(rooms))
	for _, group := range rooms.groups() {
		box, rectangular := bounds(group)
		ok := rectangular && (box.Area() < maxPictureCell*l.Area() || !f.illustrated(box))
		for _, i := range group {
			isCell[i] = ok
		}
	}
	neighbours(func(i, j int, _ bool) {
		if isCell[i] && isCell[j] {
			rooms.join(i, j)
		}
	})
	for _, group := range rooms.groups() {
		if box, _ := bounds(group); isCell[group[0]] && len(group) > 1 {
			boxes = append(boxes, box)
		}
	}
	return boxes
}

func extent(spans []geom.Span, r Range) geom.Span {
	return geom.Span{Lo: spans[r.First].Lo, Hi: spans[r.Last].Hi}
}

// widen takes in the outer columns of a table that has no rules down its sides.
func (l lattice) widen(box geom.Box) geom.Box {
	var lefts, rights []float64
	for _, r := range layout.Within(l.across, box.Y.Grow(layout.Snap)) {
		if r.Overlap(box.X) > box.X.Len()/2 {
			lefts, rights = append(lefts, -r.Lo), append(rights, r.Hi)
		}
	}
	if len(lefts) >= minOpenSideRules {
		box.X = box.X.Union(geom.Span{Lo: -median(lefts), Hi: median(rights)})
	}
	return box
}

// griddedSlabs drops the titles and notes that share a table's frame, and
// parts tables that share one.
func (f *finder) griddedSlabs(l lattice, box geom.Box) []geom.Box {
	full := slices.DeleteFunc(slices.Clone(l.across), func(r layout.Rule) bool { return r.Overlap(box.X) < fullRuleShare*box.X.Len() })
	inner := layout.Within(l.down, box.X.Grow(-minReach))
	gridded := 0
	boxes := tabularRuns(box.X, intervals(box.Y, full), func(slab geom.Box) part {
		if slices.ContainsFunc(inner, func(r layout.Rule) bool { return r.Overlap(slab.Y) > minReach }) {
			gridded++
			return tabular
		}
		return f.classify(slab)
	})
	if gridded == 0 {
		return nil
	}
	return boxes
}
