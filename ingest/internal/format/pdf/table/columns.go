package table

import (
	"cmp"
	"slices"
	"sort"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// maxColumns is the limit on a table's width.
const maxColumns = 250

// Thresholds of the gutters that rules make.
const (
	// edgeSlack is how far a text may miss an edge: reach over a rule or a gutter, or stand out of line.
	edgeSlack = 0.3
	// minWall is the length of the shortest upright rule that parts cells.
	minWall = 0.8
	// minColumnWidth is the least room between two upright rules. Closer ones are a double rule.
	minColumnWidth = 0.6
)

// Thresholds of the gutters that white space makes.
const (
	// minClearStrip is the narrowest white strip between columns that never share a line.
	minClearStrip = 0.4
	// minRowPitch is the least distance between two rows. A closer line is centred between rows.
	minRowPitch = 0.9
	// wideGap is a space too wide to lie within a text.
	wideGap = 1.5
	// fullSize is the share of its neighbour's font size that a figure of its own has. A smaller one qualifies it.
	fullSize = 0.9
	// minPartedShare is how many of the lines between two rules a gutter without a rule parts.
	minPartedShare = 1.0 / 3
	// minPartedFigures is the fewest pairs of figures that make a gutter between rules, if no headings do.
	minPartedFigures = 3
)

// A gutter parts two columns.
type gutter struct {
	at float64
	// clear is the width that the text on both sides leaves free.
	clear geom.Span
	// rules are drawn in the gutter, perhaps in some rows only.
	rules []layout.Rule
}

func (g gutter) ruledAt(y float64) bool {
	return slices.ContainsFunc(g.rules, func(r layout.Rule) bool { return r.Has(y) })
}

// A gap is the space between two neighbours on a line.
type gap struct {
	geom.Span
	left, right *layout.Phrase
	line        int
}

// cutColumns takes the upright rules for gutters, and then, best first, each
// position that parts more neighbours than it cuts phrases.
// It makes no columns if there would be too many.
func (b *builder) cutColumns() {
	if b.gutters = b.ruledGutters(); len(b.gutters) > maxColumns {
		return
	}
	if inOrder := b.guttersInOrder(); len(b.gutters) == 0 && inOrder != nil && len(inOrder) < maxColumns {
		b.gutters = inOrder
		b.layColumns()
		return
	}
	gaps := b.gaps()
	open := slices.DeleteFunc(slices.Clone(gaps), func(g gap) bool {
		return slices.ContainsFunc(b.gutters, func(cut gutter) bool { return g.Grow(edgeSlack * b.em).Has(cut.at) })
	})
	ruledOff := slices.Clone(b.gutters)
	for profile, tried := b.newProfile(open), 0; len(open) > 0; tried++ {
		if tried > maxColumns {
			return
		}
		at, cost, ok := profile.best(open)
		if !ok {
			break
		}
		var parted []gap
		open = slices.DeleteFunc(open, func(g gap) bool {
			if g.Has(at) {
				parted = append(parted, g)
			}
			return g.Has(at)
		})
		cut := gutter{at: at, clear: parted[0].Span}
		for _, g := range parted {
			cut.clear = cut.clear.Intersect(g.Span)
		}
		if b.partsColumns(at, parted, cost, ruledOff) {
			b.gutters = append(b.gutters, cut)
		}
	}
	b.gutters = append(b.gutters, b.clearGutters(gaps, ruledOff)...)
	slices.SortFunc(b.gutters, func(a, b gutter) int { return cmp.Compare(a.at, b.at) })
	b.reuniteHeadings()
	b.layColumns()
}

// guttersInOrder returns the gutters of a region whose lines all
// have the same number of texts, if those leave a gap from each to the next.
func (b *builder) guttersInOrder() []gutter {
	inks := make([]geom.Span, len(b.lines[0].Phrases))
	for _, line := range b.lines {
		if len(line.Phrases) != len(inks) {
			return nil
		}
		for i, p := range line.Phrases {
			inks[i] = widened(inks[i], p.X)
		}
	}
	return guttersBetween(inks)
}

// layColumns makes the columns between the gutters.
func (b *builder) layColumns() {
	from := b.X.Lo
	for _, g := range b.gutters {
		b.columns = append(b.columns, geom.Span{Lo: from, Hi: g.at})
		from = g.at
	}
	b.columns = append(b.columns, geom.Span{Lo: from, Hi: b.X.Hi})
	b.splitFused()
}

// ruledGutters returns the positions of the rules that pass beside text.
func (b *builder) ruledGutters() (gutters []gutter) {
	for _, r := range b.down {
		beside, through := 0, 0
		for _, line := range b.lines {
			if r.Has(line.Y.Mid()) {
				beside++
				if i := firstBeyond(line, r.At); i < len(line.Phrases) && line.Phrases[i].X.Grow(-edgeSlack*b.em).Has(r.At) {
					through++
				}
			}
		}
		cutsText := most(through, beside) || r.Seam && through > 0
		if cutsText || beside == 0 || r.Len() < minWall*b.em {
			continue
		}
		if n := len(gutters); n > 0 && r.At-gutters[n-1].at < minColumnWidth*b.em {
			gutters[n-1].rules = append(gutters[n-1].rules, r)
			gutters[n-1].clear.Hi = r.At
			continue
		}
		gutters = append(gutters, gutter{at: r.At, clear: geom.Span{Lo: r.At, Hi: r.At}, rules: []layout.Rule{r}})
	}
	return gutters
}

// clearGutters returns the white strips that still part runs of the body's
// text. They lie between columns that never share a line, because the cells of
// one are centred between the rows of the other, or only one is filled in each row.
func (b *builder) clearGutters(gaps []gap, ruledOff []gutter) (gutters []gutter) {
	cut := func(s geom.Span) bool {
		return slices.ContainsFunc(b.gutters, func(g gutter) bool { return s.Has(g.at) })
	}
	var phrases []*layout.Phrase
	for _, line := range b.lines[b.header:] {
		phrases = append(phrases, line.Phrases...)
	}
	phrases = slices.DeleteFunc(phrases, func(p *layout.Phrase) bool { return cut(p.X.Grow(-edgeSlack * b.em)) })
	slices.SortFunc(phrases, func(a, b *layout.Phrase) int { return cmp.Compare(a.X.Lo, b.X.Lo) })
	var previous []*layout.Phrase
	for end := 0.0; len(phrases) > 0; {
		strip := geom.Span{Lo: end, Hi: phrases[0].X.Lo}
		n := 1
		for end = phrases[0].X.Hi; n < len(phrases) && phrases[n].X.Lo < end+minClearStrip*b.em; n++ {
			end = max(end, phrases[n].X.Hi)
		}
		run := phrases[:n]
		walled := slices.ContainsFunc(ruledOff, func(g gutter) bool { return g.ruledAt(run[0].Y.Mid()) })
		headed := slices.ContainsFunc(gaps, func(g gap) bool { return g.line < b.header && g.Overlap(strip) > 0 && !cut(g.Span) })
		areTwoStacks := min(len(previous), n) > 1 && !walled
		isHeadedFigure := previous != nil && headed && isFigure(run[0].Text)
		areColumns := areTwoStacks || isHeadedFigure
		if areColumns && !cut(strip.Grow(edgeSlack*b.em)) && !shareLine(previous, run) {
			gutters = append(gutters, gutter{at: strip.Mid(), clear: strip})
		}
		previous = run
		phrases = phrases[n:]
	}
	return gutters
}

func shareLine(left, right []*layout.Phrase) bool {
	return most(count(left, func(p *layout.Phrase) bool { return slices.ContainsFunc(right, p.Abreast) }), min(len(left), len(right)))
}

// gaps returns the spaces between neighbours: on one line, or on two lines so
// close that the text of one is centred between the rows of the other.
func (b *builder) gaps() (gaps []gap) {
	add := func(phrases []*layout.Phrase, line int, want func(l, r *layout.Phrase) bool) {
		for i := 1; i < len(phrases); i++ {
			if l, r := phrases[i-1], phrases[i]; l.X.Hi < r.X.Lo && want(l, r) {
				gaps = append(gaps, gap{geom.Span{Lo: l.X.Hi, Hi: r.X.Lo}, l, r, line})
			}
		}
	}
	for i, line := range b.lines {
		add(line.Phrases, i, func(_, _ *layout.Phrase) bool { return true })
		if i > 0 && i != b.header && b.interleaved(i) {
			both := slices.Concat(b.lines[i-1].Phrases, line.Phrases)
			slices.SortFunc(both, func(p, q *layout.Phrase) int { return cmp.Compare(p.X.Lo, q.X.Lo) })
			add(both, i, func(l, r *layout.Phrase) bool { return !l.Abreast(r) })
		}
	}
	return gaps
}

// interleaved reports whether a line is too close under the one before to be a row of its own.
func (b *builder) interleaved(line int) bool {
	return b.lines[line].Y.Mid()-b.lines[line-1].Y.Mid() < minRowPitch*b.em
}

// partsColumns tells a gutter from a wide space that recurs within a column.
// cost is the weight of the phrases that it cuts.
func (b *builder) partsColumns(at float64, parted []gap, cost float64, ruledOff []gutter) bool {
	inHeader := count(parted, func(g gap) bool { return g.line < b.header })
	inBody := len(parted) - inHeader
	wide := count(parted, func(g gap) bool { return g.Len() > wideGap*b.em })
	figures := count(parted, func(g gap) bool { return areTwoFigures(g.left, g.right) })
	lines, walled := b.linesInCell(at, parted, ruledOff)
	switch {
	case walled && inHeader > 0: // where rules part the columns, white space alone must be plain to see
		partsMany := inBody > 1 && share(inBody, lines) >= minPartedShare
		partsFigures := most(figures, inBody) && inBody > 0
		return partsMany && cost < float64(inBody)/2 || partsFigures && cost < 1
	case walled:
		partsMany := figures >= minPartedFigures && share(figures, lines) >= minPartedShare
		return partsMany && (cost == 0 || most(wide, inBody))
	case inHeader == 0 && b.header > 0 && cost > 0:
		return most(figures, inBody) || most(wide, inBody) && inBody > 1
	}
	recurs := inBody > 1 || inHeader > 0 && inBody > 0
	return recurs || cost <= spanningCost && wide+inHeader+figures > 0
}

// areTwoFigures reports whether neighbours are a figure each. A small or bracketed one qualifies the one before it.
func areTwoFigures(left, right *layout.Phrase) bool {
	return isFigure(left.Text) && isFigure(right.Text) && !isBracketed(right.Text) && right.Size > fullSize*left.Size
}

// linesInCell counts the body's lines with text between the rules on either
// side of x, and reports whether the parted gaps stand beside such rules at all.
func (b *builder) linesInCell(x float64, parted []gap, ruledOff []gutter) (lines int, walled bool) {
	body := slices.DeleteFunc(slices.Clone(parted), func(g gap) bool { return g.line < b.header })
	walls := b.X
	for _, wall := range ruledOff {
		if len(body) > 0 && !slices.ContainsFunc(body, func(g gap) bool { return wall.ruledAt(g.left.Y.Mid()) }) {
			continue
		}
		if walled = true; wall.at < x {
			walls.Lo = wall.at
		} else {
			walls.Hi = min(walls.Hi, wall.at)
		}
	}
	return count(b.lines[b.header:], func(line layout.Line) bool {
		return slices.ContainsFunc(line.Phrases, func(p *layout.Phrase) bool { return walls.Has(p.X.Mid()) })
	}), walled
}

// firstBeyond returns the index of the first phrase of a line that ends after x.
func firstBeyond(line layout.Line, x float64) int {
	return sort.Search(len(line.Phrases), func(i int) bool { return line.Phrases[i].X.Hi > x })
}

// between returns the stretch from the middle of one span to that of the other.
func between(a, b geom.Span) geom.Span {
	return geom.Span{Lo: min(a.Mid(), b.Mid()), Hi: max(a.Mid(), b.Mid())}
}

func (b *builder) columnAt(x float64) int {
	return sort.Search(len(b.gutters), func(i int) bool { return b.gutters[i].at > x })
}

// columnsOf returns the columns that a text reaches into. Text that overflows
// a rule stays in its own cell.
func (b *builder) columnsOf(box geom.Box) Range {
	home := b.columnAt(box.X.Mid())
	r := Range{home, home}
	core := box.X.Grow(-edgeSlack * b.em)
	crosses := func(g gutter) bool {
		bridges := box.X.Lo < g.clear.Lo && box.X.Hi > g.clear.Hi || g.clear.Has(box.X.Mid())
		return bridges && core.Lo < g.at && g.at < core.Hi && !g.ruledAt(box.Y.Mid())
	}
	for r.First > 0 && crosses(b.gutters[r.First-1]) {
		r.First--
	}
	for r.Last < len(b.gutters) && crosses(b.gutters[r.Last]) {
		r.Last++
	}
	return r
}
