package table

import (
	"math"
	"slices"
	"sort"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// maxNarrowGutter is the widest gutter over which a neighbouring line's cells may have run together.
	maxNarrowGutter = 5
	// jointSlack is how far the edges of two texts may differ and be one edge of a column.
	jointSlack = 0.1
	// maxJointWitnesses is how many lines at the top, and on either side of a line, may show a gutter at its joints.
	maxJointWitnesses = 4
)

// splitFused parts the phrases that ran together over a narrow gutter.
func (b *builder) splitFused() {
	for i, line := range b.lines {
		var phrases []*layout.Phrase
		for _, p := range line.Phrases {
			for _, g := range b.gutters {
				if !p.X.Has(g.at) {
					continue
				}
				// A gutter that is open just above and below runs through this line too.
				through := b.partedAt(i-1, g, line) && b.partedAt(i+1, g, line)
				if l, r, ok := p.Split(g.clear, through); ok && (through || len(line.Phrases) > 1 && !isWordy(p)) {
					phrases = append(phrases, l)
					p = r
				}
			}
			phrases = append(phrases, p)
		}
		b.lines[i].Phrases = phrases
	}
}

// partedAt reports whether a line close to another has text on both sides of a
// gutter and none across it.
func (b *builder) partedAt(index int, g gutter, other layout.Line) bool {
	if index < 0 || index >= len(b.lines) || !hasSeveral(other) {
		return false
	}
	line := b.lines[index]
	next := firstBeyond(line, g.at)
	if next == 0 || next == len(line.Phrases) {
		return false
	}
	left, right := line.Phrases[next-1].X, line.Phrases[next].X
	isClose := line.Y.Overlap(other.Y) >= -wrapGap*b.em && len(layout.Within(b.across, between(line.Y, other.Y))) == 0
	return isClose && right.Lo > g.at && right.Lo-left.Hi < maxNarrowGutter*b.em
}

// splitJoints parts the texts of two cells that nearly touch: "7850" and "10000"
// are two strings, and other lines have a gutter just where they meet.
func (b *builder) splitJoints() {
	for i := range b.lines {
		line := &b.lines[i]
		for j := 0; j < len(line.Phrases); j++ {
			for _, joint := range line.Phrases[j].Joints() {
				if !b.isGutter(newSeam(*line, j, joint), i) {
					continue
				}
				if left, right := line.Phrases[j].SplitAt(joint); joint.Len() > jointSlack*b.em || !areOneWord(left.Text, right.Text) {
					line.Phrases = slices.Concat(line.Phrases[:j], []*layout.Phrase{left, right}, line.Phrases[j+1:])
					break
				}
			}
		}
	}
}

// areOneWord reports whether two texts that touch are the halves of a word.
func areOneWord(left, right string) bool {
	last, _ := utf8.DecodeLastRuneInString(left)
	return unicode.IsLower(last) && unicode.IsLower(firstRune(right))
}

// A seam is a joint with what stands on its sides.
type seam struct {
	layout.Joint
	// left and right are the widths of the strings that meet, and room is what the line's other phrases leave free.
	left, right, room geom.Span
}

func newSeam(line layout.Line, index int, joint layout.Joint) seam {
	x := line.Phrases[index].X
	s := seam{
		Joint: joint, room: geom.Span{Lo: math.Inf(-1), Hi: math.Inf(1)},
		left: geom.Span{Lo: x.Lo, Hi: joint.Lo}, right: geom.Span{Lo: joint.Hi, Hi: x.Hi},
	}
	if index > 0 {
		s.room.Lo = line.Phrases[index-1].X.Hi
	}
	if index+1 < len(line.Phrases) {
		s.room.Hi = line.Phrases[index+1].X.Lo
	}
	return s
}

// isGutter reports whether a line of the header, or one near the given line, has a cell on each side of a seam.
func (b *builder) isGutter(s seam, line int) bool {
	slack := jointSlack * b.em
	isOpen := s.Placed && s.Len() > slack && hasSeveral(b.lines[line])
	recurs := isOpen && (b.breaksAt(line-1, s.Mid()) || b.breaksAt(line+1, s.Mid()))
	isWitness := func(other layout.Line) bool {
		next := sort.Search(len(other.Phrases), func(i int) bool { return other.Phrases[i].X.Mid() > s.Mid() })
		if next == 0 || next == len(other.Phrases) {
			return false
		}
		l, r := other.Phrases[next-1].X, other.Phrases[next].X
		if !s.room.Covers(l.Union(r)) || l.Hi > max(s.Lo, s.Hi)+slack || r.Lo < min(s.Lo, s.Hi)-slack {
			return false
		}
		if aligned(l, s.left, slack) && aligned(r, s.right, slack) {
			return true
		}
		// A heading need not line up with its figure. Then a text begins or ends at the gutter, or the next row breaks there too.
		sharesEdge := math.Abs(l.Hi-s.Lo) < slack || math.Abs(r.Lo-s.Hi) < slack
		return isOpen && (sharesEdge || recurs && namesColumns(other))
	}
	near := b.lines[max(line-maxJointWitnesses, 0):min(line+1+maxJointWitnesses, len(b.lines))]
	return slices.ContainsFunc(near, isWitness) || slices.ContainsFunc(b.lines[:min(maxJointWitnesses, len(b.lines))], isWitness)
}

// breaksAt reports whether a line has a joint at x.
func (b *builder) breaksAt(index int, x float64) bool {
	if index < 0 || index >= len(b.lines) {
		return false
	}
	line := b.lines[index]
	i := firstBeyond(line, x)
	return i < len(line.Phrases) && slices.ContainsFunc(line.Phrases[i].Joints(), func(j layout.Joint) bool { return j.Has(x) })
}

// holdBack keeps a text that runs over from an earlier column out of the next
// cell, if that holds a figure as the one above or below it does.
func (b *builder) holdBack(text, next *entry) {
	start := b.columnAt(text.X.Lo + edgeSlack*b.em)
	if start >= next.columns.First || !text.columns.meets(next.columns) || !isFigure(next.text) {
		return
	}
	isPeer := func(p *layout.Phrase) bool {
		return p != next.phrases[0] && isFigure(p.Text) && b.columnsOf(p.Box) == next.columns
	}
	hasPeer := func(line layout.Line) bool { return slices.ContainsFunc(line.Phrases, isPeer) }
	if slices.ContainsFunc(b.lines[max(next.line-1, 0):min(next.line+2, len(b.lines))], hasPeer) {
		text.columns = Range{start, start}
	}
}
