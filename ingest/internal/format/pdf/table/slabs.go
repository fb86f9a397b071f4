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
)

// Thresholds of a stack of rules, in points.
const (
	// maxRuleBreak is the widest gap in a rule that is broken at each gutter.
	maxRuleBreak = 8
	// minStackWidth is the width of the narrowest table.
	minStackWidth = 60
	// sameEnds is how far the ends of two rules of one table may differ.
	sameEnds = 5
	// sameEndsShare is the same as a share of their length, where that is more.
	sameEndsShare = 0.02
	// minSharedRules is the fewest rules of two stacks that lie level by more than chance.
	minSharedRules = 4
	// maxSpacer is the tallest empty slab within a table.
	maxSpacer = 24
)

// Thresholds of a slab.
const (
	// maxBlank is the most white space between two lines of one table.
	maxBlank = 5
	// maxOverhang is how far a table's text may stick out beyond its rules.
	maxOverhang = 1.5
	// maxLabelSlab is the height of the tallest slab that only labels a section.
	maxLabelSlab = 2.7
	// rowsPerProse is how many rows a slab needs for each line of prose, if it has several.
	rowsPerProse = 6
	// minFinalRows is the fewest rows that make a table of a slab which is mostly blank below them.
	minFinalRows = 3
	// minSentenceShare is how much of a slab's width a phrase takes that is prose outside a paragraph.
	minSentenceShare = 0.6
	// minProseShare is how much of a slab's width the prose of a line takes.
	minProseShare = 0.4
	// maxMarkWidth is the width of the widest footnote mark before a line of prose.
	maxMarkWidth = 1.5
	// illustratedShare is how much of a region drawings take up in an illustration.
	illustratedShare = 0.2
)

// ruleStacks returns the groups of level rules that have the same ends, the
// widest first.
func (f *finder) ruleStacks() (stacks [][]layout.Rule) {
	for _, r := range layout.Merge(slices.Clone(f.Across), maxRuleBreak) {
		if r.Len() < minStackWidth || f.taken(acrossBox(r).Grow(layout.Snap/2)) {
			continue
		}
		i := slices.IndexFunc(stacks, func(stack []layout.Rule) bool {
			slack := max(sameEnds, sameEndsShare*r.Len())
			return math.Abs(stack[0].Lo-r.Lo) < slack && math.Abs(stack[0].Hi-r.Hi) < slack
		})
		if i < 0 {
			i = len(stacks)
			stacks = append(stacks, nil)
		}
		stacks[i] = append(stacks[i], r)
	}
	stacks = f.bridge(stacks)
	slices.SortStableFunc(stacks, func(a, b []layout.Rule) int { return cmp.Compare(b[0].Len(), a[0].Len()) })
	return stacks
}

// bridge joins the stacks whose rules lie level, where there is text between them: those are
// the rules or stripes of one table, broken off at some columns of merged cells.
func (f *finder) bridge(stacks [][]layout.Rule) [][]layout.Rule {
	isLevel := func(a, b layout.Rule) bool { return math.Abs(a.At-b.At) < layout.Snap }
	for _, left := range stacks {
		for j, right := range stacks {
			if len(left) < minSharedRules || !slices.EqualFunc(left, right, isLevel) || right[0].Lo <= left[0].Hi {
				continue
			}
			y := geom.Span{Lo: left[0].At, Hi: left[len(left)-1].At}
			between := f.in(geom.Box{X: geom.Span{Lo: left[0].Hi, Hi: right[0].Lo}, Y: y})
			// The grid lines of two charts lie level too, but have hardly any text between them.
			hasRows := func(x geom.Span) bool { return len(f.in(geom.Box{X: x, Y: y})) >= len(left)-1 }
			if len(between) > 1 && !slices.ContainsFunc(between, isWordy) && hasRows(left[0].Span) && hasRows(right[0].Span) {
				for k := range left {
					left[k].Hi = right[k].Hi
				}
				stacks[j] = nil
			}
		}
	}
	return slices.DeleteFunc(stacks, func(stack []layout.Rule) bool { return stack == nil })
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
			runs[len(runs)-1].Y.Hi = y.Hi
		default:
			runs = append(runs, slab)
			open = true
		}
	}
	return runs
}

func (f *finder) classify(slab geom.Box) part {
	phrases := f.in(slab)
	switch {
	case f.taken(slab.Grow(-layout.Snap)), len(phrases) == 0 && slab.Y.Len() > maxSpacer:
		return foreign
	case len(phrases) == 0:
		return neutral
	}
	em := fontSize(phrases)
	lines := layout.Lines(phrases)
	var rows, prose int
	var blank float64
	bottom := slab.Y.Lo
	for _, line := range lines {
		if !slab.X.Grow(maxOverhang * em).Covers(line.X) {
			return foreign
		}
		if f.isProse(line, slab.X) {
			prose++
		} else if hasSeveral(line) {
			rows++
		}
		blank = max(blank, line.Y.Lo-bottom)
		bottom = max(bottom, line.Y.Hi)
	}
	isText := rows == 0 || prose > 1 && rowsPerProse*prose > rows
	isHollow := blank > maxBlank*em || slab.Y.Hi-bottom > maxBlank*em && rows < minFinalRows
	switch {
	case len(lines) == 1 && rows == 0 && slab.Y.Len() < maxLabelSlab*em:
		return neutral
	case isText || isHollow || f.illustrated(slab):
		return foreign
	}
	return tabular
}

// isProse reports whether a line within the width x is running text rather than cells.
func (f *finder) isProse(line layout.Line, x geom.Span) bool {
	wordy := 0.0
	for i, p := range line.Phrases {
		if f.flowing[p] || isWordy(p) && p.X.Len() > minSentenceShare*x.Len() {
			wordy += p.X.Len()
		} else if isMark := i == 0 && p.X.Len() <= maxMarkWidth*p.Size; !isMark {
			return false
		}
	}
	return wordy > minProseShare*x.Len()
}

// illustrated reports whether pictures or drawings take up much of box.
func (f *finder) illustrated(box geom.Box) bool { return f.pictured(box) > illustratedShare }

// pictured returns the share of box that figures reach into. One that covers
// all of it is a background.
func (f *finder) pictured(box geom.Box) float64 {
	const side = 16 // of the raster on which the share is measured
	var inked [side][side]bool
	index := func(v float64, s geom.Span) int { return min(max(int((v-s.Lo)/s.Len()*side), 0), side-1) }
	n := 0
	for _, figure := range f.Figures {
		if !box.Has(figure.Mid()) || figure.Grow(minReach).Covers(box) {
			continue
		}
		for x := index(figure.X.Lo, box.X); x <= index(figure.X.Hi, box.X); x++ {
			for y := index(figure.Y.Lo, box.Y); y <= index(figure.Y.Hi, box.Y); y++ {
				if !inked[x][y] {
					inked[x][y] = true
					n++
				}
			}
		}
	}
	return float64(n) / (side * side)
}
