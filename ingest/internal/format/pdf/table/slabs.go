package table

import (
	"cmp"
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// A part is the role of a line, or of the slab between two level rules.
type part int

const (
	foreign part = iota // prose, a drawing or the space between tables
	neutral             // a label or a spacer: part of a table only within one
	tabular
	final // tabular, with so much space below that the table ends
)

// maxBlank is the most white space between two lines of one table.
const maxBlank = 5

// ruleStacks returns the groups of level rules that have the same ends, the
// widest first.
func (f *finder) ruleStacks() (stacks [][]layout.Rule) {
	// A rule may be broken at each gutter.
	const maxBreak, minWidth, tolerance = 8, 60, 5
	for _, r := range layout.Merge(slices.Clone(f.Across), maxBreak) {
		if r.Len() < minWidth || f.taken(acrossBox(r).Grow(1)) {
			continue
		}
		i := slices.IndexFunc(stacks, func(stack []layout.Rule) bool {
			return math.Abs(stack[0].Lo-r.Lo) < tolerance && math.Abs(stack[0].Hi-r.Hi) < tolerance
		})
		if i < 0 {
			i, stacks = len(stacks), append(stacks, nil)
		}
		stacks[i] = append(stacks[i], r)
	}
	slices.SortStableFunc(stacks, func(a, b []layout.Rule) int { return cmp.Compare(b[0].Len(), a[0].Len()) })
	return stacks
}

// tabularSlabs returns the regions between the rules of a stack that read as tables.
func (f *finder) tabularSlabs(stack []layout.Rule) []geom.Box {
	whole := geom.Span{Lo: stack[0].At, Hi: stack[len(stack)-1].At}
	return tabularRuns(stack[0].Span, intervals(whole, stack), f.classify)
}

// tabularRuns joins successive slabs into regions that begin and end with a tabular one.
func tabularRuns(x geom.Span, slabs []geom.Span, kind func(geom.Box) part) (runs []geom.Box) {
	open := false
	for _, y := range slabs {
		slab := geom.Box{X: x, Y: y}
		switch k := kind(slab); {
		case k == foreign:
			open = false
		case k == neutral:
		case open:
			runs[len(runs)-1].Y.Hi, open = y.Hi, k != final
		default:
			runs, open = append(runs, slab), k != final
		}
	}
	return runs
}

func (f *finder) classify(slab geom.Box) part {
	const maxSpacer = 24 // points
	phrases := f.in(slab)
	switch {
	case f.taken(slab.Grow(-layout.Snap)), len(phrases) == 0 && slab.Y.Len() > maxSpacer:
		return foreign
	case len(phrases) == 0:
		return neutral
	}
	em, lines := fontSize(phrases), layout.Lines(phrases)
	var rows, prose int
	blank, bottom := 0.0, slab.Y.Lo
	for _, line := range lines {
		if !slab.X.Grow(1.5 * em).Covers(line.X) {
			return foreign
		}
		if f.isProse(line, slab.X) {
			prose++
		} else if len(line.Phrases) > 1 {
			rows++
		}
		blank, bottom = max(blank, line.Y.Lo-bottom), max(bottom, line.Y.Hi)
	}
	switch {
	case len(lines) == 1 && rows == 0 && slab.Y.Len() < 2.7*em:
		return neutral
	case rows == 0 && prose == 0 && len(lines) == 2 && slab.Y.Len() < 3.4*em:
		return neutral
	case rows == 0 || prose > 1 && 6*prose > rows || blank > maxBlank*em || f.illustrated(slab):
		return foreign
	case slab.Y.Hi-bottom > maxBlank*em && rows < 3:
		return foreign
	case slab.Y.Hi-bottom > maxBlank*em:
		return final
	}
	return tabular
}

// isProse reports whether a line within the width x is running text rather than cells.
func (f *finder) isProse(line layout.Line, x geom.Span) bool {
	first := line.Phrases[0]
	if len(line.Phrases) == 1 && first.X.Lo > x.Lo+0.12*x.Len() && first.X.Hi > x.Hi-0.1*x.Len() {
		return false // more of the last column
	}
	wordy := 0.0
	for _, p := range line.Phrases {
		if f.flowing[p] || isWordy(p) && p.X.Len() > 0.6*x.Len() {
			wordy += p.X.Len()
		} else if p != first || p.X.Len() > 1.5*p.Size { // anything but a footnote's mark
			return false
		}
	}
	return wordy > 0.4*x.Len()
}

// illustrated reports whether pictures or drawings take up much of box.
func (f *finder) illustrated(box geom.Box) bool { return f.pictured(box) > 0.2 }

// pictured returns the share of box that figures reach into. One that covers
// all of it is a background.
func (f *finder) pictured(box geom.Box) float64 {
	const side = 16
	var inked [side][side]bool
	index := func(v float64, s geom.Span) int { return min(max(int((v-s.Lo)/s.Len()*side), 0), side-1) }
	n := 0
	for _, figure := range f.Figures {
		if !box.Grow(-layout.Snap).Touches(figure) || figure.Grow(2*layout.Snap).Covers(box) || !box.Has(figure.Mid()) {
			continue
		}
		for x := index(figure.X.Lo, box.X); x <= index(figure.X.Hi, box.X); x++ {
			for y := index(figure.Y.Lo, box.Y); y <= index(figure.Y.Hi, box.Y); y++ {
				if !inked[x][y] {
					inked[x][y], n = true, n+1
				}
			}
		}
	}
	return float64(n) / (side * side)
}
