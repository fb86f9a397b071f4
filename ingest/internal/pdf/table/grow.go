package table

import (
	"cmp"
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/pdf/layout"
)

// alignedBlocks returns the regions where text lines up both ways, the largest
// first. Their unit is the quad: two neighbours, each above one of another two.
func (f *finder) alignedBlocks() (boxes []geom.Box) {
	var phrases []*layout.Phrase
	for _, line := range layout.Lines(f.free) {
		phrases = append(phrases, line.Phrases...)
	}
	index := make(map[*layout.Phrase]int, len(phrases))
	under := make([]*layout.Phrase, len(phrases))
	for i, p := range phrases {
		index[p] = i
		q := below(f.free, p, 3.5)
		if q != nil && p.Turn == 0 && !f.flowing[p] && !f.flowing[q] && (aligned(p.X, q.X, p.Size/2) || isFigure(p.Text) && isFigure(q.Text)) {
			under[i] = q
		}
	}
	linked := newSets(len(phrases))
	for i := 1; i < len(phrases); i++ {
		a, b := under[i-1], under[i]
		if a != nil && b != nil && a != b && phrases[i-1].Abreast(phrases[i]) && a.Abreast(b) {
			linked.join(i-1, i)
			linked.join(i, index[a])
			linked.join(i, index[b])
		}
	}
	groups := slices.DeleteFunc(linked.groups(), func(group []int) bool { return len(group) < 6 })
	slices.SortStableFunc(groups, func(a, b []int) int { return cmp.Compare(len(b), len(a)) })
	for _, group := range groups {
		box := phrases[group[0]].Box
		for _, i := range group {
			box = box.Union(phrases[i].Box)
		}
		boxes = append(boxes, box)
	}
	return boxes
}

// grow extends a seed over the columns and lines that belong with it.
func (f *finder) grow(box geom.Box, by evidence) geom.Box {
	for range 3 {
		before := box
		box = f.growSideways(f.growSideways(box, left, by), right, by)
		box = f.growAlong(f.growAlong(box, down, by), up, by)
		if box == before {
			break
		}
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
		column, x := nearestColumn(f.in(geom.Box{X: d.beyond(box.X, 40*em), Y: box.Y}), box.X)
		abreast := count(column, func(p *layout.Phrase) bool {
			return !f.flowing[p] && p.Turn == 0 && math.Abs(p.Size-em) < 0.25*em &&
				slices.ContainsFunc(layout.Level(inside, p.Y.Grow(em/2)), func(q *layout.Phrase) bool { return by == byAlignment || q.Abreast(p) })
		})
		need := 2
		if by != byAlignment {
			need = max(3, len(layout.Lines(inside))/2)
		}
		added := geom.Box{X: d.beyond(box.X, box.X.Union(x).Len()-box.X.Len()), Y: box.Y}
		if abreast < need || 4*abreast < 3*len(column) || f.taken(added) || f.illustrated(added) ||
			by != byAlignment && (x.Overlap(box.X) < -8*em || f.hasOwnRules(added, box)) {
			return box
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
		column, width = phrases[:i+1], width.Union(p.X)
	}
	return column, width
}

// hasOwnRules reports whether the strip beside a region has rules that keep
// clear of the region, as another table's do.
func (f *finder) hasOwnRules(strip, region geom.Box) bool {
	return count(layout.Within(f.Across, strip.Y.Grow(layout.Snap)), func(r layout.Rule) bool {
		return r.Overlap(strip.X) > 2*layout.Snap && r.Overlap(region.X) < -layout.Snap
	}) >= 2
}

// A pattern is what a region expects of a further line.
type pattern struct {
	geom.Box
	em float64
	// fullest is the line with the most phrases, which stands for the columns.
	fullest layout.Line
	// maxGap is the most white space between two lines.
	maxGap float64
	// headed is set if the region begins with a header, and closed if a rule
	// ends it on the side in question after a body.
	headed, closed bool
	records        int
}

func (f *finder) pattern(box geom.Box, d direction, by evidence) pattern {
	phrases := f.in(box)
	p := pattern{Box: box, em: fontSize(phrases)}
	p.maxGap = 2.6 * p.em
	lines := layout.Lines(phrases)
	for i, line := range lines {
		if len(line.Phrases) >= len(p.fullest.Phrases) {
			p.fullest = line
		}
		if i > 0 {
			p.maxGap = max(p.maxGap, min(1.3*(line.Y.Lo-lines[i-1].Y.Hi), 4*p.em))
		}
		if isRecord(line) {
			p.records++
		}
	}
	p.headed = len(lines) > 0 && !isRecord(lines[0])
	if d == down {
		p.closed = by != byAlignment && (p.records > 1 || len(lines) > 6)
	} else {
		// A header that leaves the first column unnamed may go on above a rule.
		named := slices.ContainsFunc(lines[:max(slices.IndexFunc(lines, isRecord), min(len(lines), 1))], func(line layout.Line) bool {
			return line.X.Lo < p.fullest.Phrases[0].X.Hi
		})
		p.closed = p.headed && (by == byLattice || by == byRules && named && f.fullRule(box.X, geom.Span{Lo: box.Y.Lo - layout.Snap, Hi: lines[0].Y.Lo}))
	}
	return p
}

// isRecord reports whether a line is mostly numbers after its first phrase.
func isRecord(line layout.Line) bool {
	rest := line.Phrases[1:]
	numbers := count(rest, func(p *layout.Phrase) bool { return isQuantity(p.Text) })
	return numbers > 0 && 5*numbers >= 2*len(rest)
}

// straddling counts the phrases of a line that reach over two of the columns.
func (p *pattern) straddling(line layout.Line) int {
	return count(line.Phrases, func(a *layout.Phrase) bool {
		return count(p.fullest.Phrases, func(b *layout.Phrase) bool { return a.X.Overlap(b.X) > 0 }) > 1
	})
}

// fit tells how a line beyond the region relates to it.
func (p *pattern) fit(line layout.Line, d direction) slabKind {
	n, columns, straddling := len(line.Phrases), len(p.fullest.Phrases), p.straddling(line)
	first := line.Phrases[0]
	switch size := fontSize(line.Phrases); {
	case size > 1.35*p.em || size < 0.6*p.em || columns == 0:
		return foreign
	case n == 1 && d == up && !p.closed && first.X.Lo > p.fullest.Phrases[0].X.Hi && !isWordy(first) && p.Y.Lo-line.Y.Hi < 1.5*p.em:
		return tabular // a heading over some of the columns
	case n == 1 && straddling > 0 && (isWordy(first) || d == up):
		return foreign
	case n == 1:
		return neutral
	case d == up && !p.closed && straddling > 0 && !slices.ContainsFunc(line.Phrases[:1], isWordy):
		return tabular
	case d == up && (isCaption(line) || p.closed && slices.ContainsFunc(line.Phrases, isWordy)):
		return foreign
	case p.closed && d == down && 3*count(line.Phrases, func(q *layout.Phrase) bool { return isFigure(q.Text) }) < 2*(n-1):
		return foreign
	case 4*straddling > n, p.closed && 5*n < 3*columns && (d == up || n < 3):
		return foreign
	}
	return tabular
}

// growAlong takes in the lines above or below a region that keep to its
// columns. A line of one phrase is only passed on the way to such a line.
func (f *finder) growAlong(box geom.Box, d direction, by evidence) geom.Box {
	p := f.pattern(box, d, by)
	reach := slices.DeleteFunc(slices.Clone(layout.Level(f.free, d.beyond(box.Y, 1e4))), func(q *layout.Phrase) bool {
		return q.X.Overlap(box.X) <= 0 || box.Y.Has(q.Y.Mid())
	})
	lines := layout.Lines(reach)
	if d == up {
		slices.Reverse(lines)
	}
	passed, pending := box.Y, 0
	for _, line := range lines {
		gap := -line.Y.Overlap(passed)
		step := geom.Box{X: p.X, Y: d.beyond(passed, max(gap, 0)+line.Y.Len())}
		kind := p.fit(line, d)
		if kind == foreign || gap > p.maxGap || p.closed && (gap > 1.5*p.em && (p.records > 1 || d == up) || pending > 0 && (d == up || by == byLattice)) ||
			!p.X.Grow(max(3*p.em, p.X.Len()/4)).Covers(line.X) || f.taken(step.Grow(-1)) || f.illustrated(step) ||
			slices.ContainsFunc(line.Phrases, func(q *layout.Phrase) bool { return f.flowing[q] }) {
			break
		}
		border := f.fullRule(p.X, d.beyond(passed, max(gap, 0)))
		if d == up && p.headed && (border && !p.closed && (len(line.Phrases) == 1 || gap > 1.5*p.em) || isRecord(line) && gap > 1.2*p.em) {
			break // the top of the header
		}
		passed = passed.Union(line.Y)
		wraps := d == down && pending == 0 && !border && !p.closed && gap < 0.55*p.em && p.straddling(line) == 0 && !startsSentence(line.Phrases[0])
		if kind == neutral && !wraps {
			if pending++; pending > 3 {
				break
			}
			continue
		}
		p.Y, p.X, pending = passed, p.X.Union(line.X), 0
		if d == up && kind == tabular {
			p.headed = !isRecord(line)
		} else if d == down && kind == tabular {
			p.closed = false
			if len(line.Phrases) >= len(p.fullest.Phrases) {
				p.fullest = line
			}
		}
	}
	return p.Box
}

// fullRule reports whether a rule at a height in y runs across the width x.
func (f *finder) fullRule(x, y geom.Span) bool {
	return slices.ContainsFunc(layout.Within(f.Across, y), func(r layout.Rule) bool { return r.Overlap(x) > 0.9*x.Len() })
}
