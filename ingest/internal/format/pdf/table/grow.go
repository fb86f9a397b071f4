package table

import (
	"cmp"
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// maxGutter is the widest space between two columns, and maxRuledGutter that beyond the end of a table's rules.
	maxGutter      = 40
	maxRuledGutter = 8
	// sameSizeInRow is by what share the font size of a further column may differ.
	sameSizeInRow = 0.25
	// minLevelShare is how many of a further column's texts stand level with the region's lines.
	minLevelShare = 0.75
	// minCellsBeyondRules is the fewest cells in a column beyond the end of a table's rules.
	minCellsBeyondRules = 3
	// fullRuleShare is how much of a region's width a rule across it covers.
	fullRuleShare = 0.93
	// maxPending is the most neutral lines in a row within a table.
	maxPending = 3
)

// grow extends a seed over the columns and lines that belong with it.
func (f *finder) grow(box geom.Box, by evidence) geom.Box {
	for before := (geom.Box{}); box != before; {
		before = box
		box = f.growSideways(f.growSideways(box, left, by), right, by)
		box = f.growAlong(f.growAlong(box, down, by), up, by)
	}
	return f.takeOuterHeading(f.takeOuterHeading(f.takeOffsetHeader(box), right), left)
}

// takeOffsetHeader takes in the line above a region without a header, if that
// has a heading for each column, although they do not stand over their texts.
func (f *finder) takeOffsetHeader(box geom.Box) geom.Box {
	phrases := f.in(box)
	lines := layout.Lines(phrases)
	if len(lines) == 0 || !isRecord(lines[0]) {
		return box
	}
	em := fontSize(phrases)
	above := layout.Lines(f.in(geom.Box{X: box.X.Grow(maxRuledGutter * em), Y: up.beyond(box.Y, usualGap*em)}))
	if n := len(above); n > 0 && namesColumns(above[n-1]) && len(above[n-1].Phrases) == len(outlineOf(lines)) {
		return box.Union(above[n-1].Box)
	}
	return box
}

// takeOuterHeading takes in a heading that stands beside all of its column's
// text, if the region's first line lacks a heading and has one just beyond it.
func (f *finder) takeOuterHeading(box geom.Box, d direction) geom.Box {
	lines := layout.Lines(f.in(box))
	if len(lines) == 0 || !namesColumns(lines[0]) || len(lines[0].Phrases) >= len(outlineOf(lines)) {
		return box
	}
	peer := lines[0].Phrases[0]
	beyond, x := nearestColumn(f.in(geom.Box{X: d.beyond(box.X, maxRuledGutter*peer.Size), Y: box.Y}), box.X)
	if len(beyond) != 1 {
		return box
	}
	heading := beyond[0]
	isPeer := heading.Abreast(peer) && heading.Bold == peer.Bold && math.Abs(heading.Size-peer.Size) < sameSizeInProse*peer.Size
	if isPeer && !isWordy(heading) && !isQuantity(heading.Text) {
		box.X = box.X.Union(x)
	}
	return box
}

// A direction is the sign of the way in which a region grows.
type direction float64

const (
	left, up    direction = -1, -1
	right, down direction = 1, 1
)

// beyond returns the stretch of the given length that follows s.
func (d direction) beyond(s geom.Span, length float64) geom.Span {
	if d < 0 {
		return geom.Span{Lo: s.Lo - length, Hi: s.Lo}
	}
	return geom.Span{Lo: s.Hi, Hi: s.Hi + length}
}

// growSideways takes in the columns beside a region that keep to its lines.
func (f *finder) growSideways(box geom.Box, d direction, by evidence) geom.Box {
	for {
		inside := f.in(box)
		em := fontSize(inside)
		column, x := nearestColumn(f.in(geom.Box{X: d.beyond(box.X, maxGutter*em), Y: box.Y}), box.X)
		matching := count(column, func(p *layout.Phrase) bool {
			level := layout.Level(inside, p.Y.Grow(em/2))
			isLevel := by == byAlignment && len(level) > 0 || slices.ContainsFunc(level, p.Abreast)
			return isLevel && !f.flowing[p] && p.Turn == 0 && math.Abs(p.Size-em) < sameSizeInRow*em
		})
		strip := geom.Box{X: d.beyond(box.X, box.X.Union(x).Len()-box.X.Len()), Y: box.Y}
		// Beside a header and one row, a heading and its figure need not stand one above the other.
		isClose := x.Overlap(box.X) >= -maxRuledGutter*em
		isColumn := matching > 1 || matching == 1 && isClose && len(layout.Lines(inside)) == 2
		if !isColumn || share(matching, len(column)) < minLevelShare || f.taken(strip) || f.illustrated(strip) {
			return box
		}
		// Rules state a table's width, so only a close and well-filled column adds to it.
		if by != byAlignment {
			isSparse := matching < max(minCellsBeyondRules, len(layout.Lines(inside))/2)
			if isSparse || !isClose || f.hasOwnRules(strip, box) {
				return box
			}
		}
		box.X = box.X.Union(x)
	}
}

// nearestColumn returns the phrases that overlap in width with the one nearest to x.
func nearestColumn(phrases []*layout.Phrase, x geom.Span) (column []*layout.Phrase, width geom.Span) {
	phrases = slices.DeleteFunc(phrases, func(p *layout.Phrase) bool { return x.Has(p.X.Mid()) })
	slices.SortStableFunc(phrases, func(a, b *layout.Phrase) int { return cmp.Compare(b.X.Overlap(x), a.X.Overlap(x)) })
	for i, p := range phrases {
		if i == 0 {
			width = p.X
		} else if p.X.Overlap(width) < 0 {
			break
		}
		column = phrases[:i+1]
		width = width.Union(p.X)
	}
	return column, width
}

// hasOwnRules reports whether the strip beside a region has rules that keep
// clear of the region, as another table's do.
func (f *finder) hasOwnRules(strip, region geom.Box) bool {
	return count(layout.Within(f.Across, strip.Y.Grow(layout.Snap)), func(r layout.Rule) bool {
		return r.Overlap(strip.X) > minReach && r.Overlap(region.X) < -layout.Snap
	}) > 1
}

// fullRule reports whether a rule at a height in y runs across the width x.
func (f *finder) fullRule(x, y geom.Span) bool {
	return slices.ContainsFunc(layout.Within(f.Across, y), func(r layout.Rule) bool { return r.Overlap(x) > fullRuleShare*x.Len() })
}

// growAlong takes in the lines above or below a region that keep to its
// columns. A neutral line is only passed on the way to such a line.
func (f *finder) growAlong(box geom.Box, d direction, by evidence) geom.Box {
	p := f.newPattern(box, d, by)
	passed := box.Y
	pending := 0
	for _, line := range f.linesBeyond(box, d) {
		s := stride{Line: line, gap: -line.Y.Overlap(passed) / p.em, pending: pending}
		space := d.beyond(passed, max(s.gap*p.em, 0))
		s.ruled = f.fullRule(p.X, space)
		kind := p.fit(s, d)
		if kind == foreign || f.obstructed(geom.Box{X: p.X, Y: space.Union(line.Y)}, line) {
			break
		}
		if passed = passed.Union(line.Y); kind == tabular || d == down && p.wraps(s) {
			p.Y = passed
			pending = 0
			p.admit(line, d, kind)
		} else if pending++; pending > maxPending {
			break
		}
	}
	return p.Box
}

// linesBeyond returns the free lines over or under a region, the nearest first.
func (f *finder) linesBeyond(box geom.Box, d direction) []layout.Line {
	beyond := slices.Clone(layout.Level(f.free, d.beyond(box.Y, math.Inf(1))))
	lines := layout.Lines(slices.DeleteFunc(beyond, func(p *layout.Phrase) bool {
		return p.X.Overlap(box.X) <= 0 || box.Y.Has(p.Y.Mid())
	}))
	if d == up {
		slices.Reverse(lines)
	}
	return lines
}

// obstructed reports whether a line is prose, or the way to it leads over a table or a drawing.
func (f *finder) obstructed(way geom.Box, line layout.Line) bool {
	otherGrid := slices.ContainsFunc(f.grids, func(g geom.Box) bool {
		return g.Has(line.Phrases[0].Mid()) && math.Abs(g.X.Len()-way.X.Len()) > line.Phrases[0].Size
	})
	return otherGrid || f.taken(way.Grow(-layout.Snap/2)) || f.illustrated(way) ||
		slices.ContainsFunc(line.Phrases, func(p *layout.Phrase) bool { return f.flowing[p] })
}
