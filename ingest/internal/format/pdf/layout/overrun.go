package layout

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

// A text that is too long for its cell is cut off, runs over the next cell's, or just touches it.

// Distances in ems.
const (
	// minCollision is how far two texts must lie over each other to be of different cells.
	minCollision = 0.2
	// minJoint is the least gap or overlap between two letters that tells of two strings.
	minJoint = 0.03
)

// shownPart returns the part of x, the width of some words, that is not clipped.
func shownPart(words []*Word, x geom.Span) geom.Span {
	first, last := words[0].glyphs, words[len(words)-1].glyphs
	if !first[0].Clipped && !last[len(last)-1].Clipped {
		return x
	}
	shown := geom.Span{Lo: math.Inf(1), Hi: math.Inf(-1)}
	for _, w := range words {
		for _, g := range w.glyphs {
			if !g.Clipped {
				shown = shown.Union(levelSpan(g))
			}
		}
	}
	if shown.Len() < 0 {
		return x
	}
	return shown
}

// levelSpan returns the width that a glyph takes on its own line.
func levelSpan(g *content.Glyph) geom.Span {
	x := g.Turn.Level(g.Origin).X
	return geom.Span{Lo: x, Hi: x + g.Width}
}

// An overrun is a text that runs over another, which begins at end.
type overrun struct {
	words []*Word
	end   float64
}

// phrase returns the whole text, in the room that it has to itself.
func (o overrun) phrase() *Phrase {
	p := newPhrase(o.words)
	p.X.Hi = max(min(p.X.Hi, o.end-minCollision*p.Size), p.X.Lo)
	return p
}

// liftOverruns takes each text that runs over another out of a line, so that their words do not mingle.
func liftOverruns(line []*Word) (rest []*Word, overruns []overrun) {
	for i := 1; i < len(line); i++ {
		a, b := line[i-1], line[i]
		if !collides(line[i-1:]) {
			continue
		}
		// The one that begins first is the one that is too long.
		start := func(w *Word) int { return slices.IndexFunc(line, func(v *Word) bool { return v.stream == w.stream }) }
		long, other := a, line[start(b)]
		if start(b) < start(a) {
			long, other = b, line[start(a)]
		}
		isLifted := func(w *Word) bool { return w.stream == long.stream }
		words := slices.DeleteFunc(slices.Clone(line), func(w *Word) bool { return !isLifted(w) })
		overruns = append(overruns, overrun{words, other.X.Lo})
		line = slices.DeleteFunc(slices.Clone(line), isLifted)
		i = max(i-len(words)-1, 0)
	}
	return line, overruns
}

// collides reports whether the second of some words lies over the first, or over
// that and the next of its stream. An accent or a stroke that is set on a letter does not count.
func collides(words []*Word) bool {
	a, b := words[0], words[1]
	overlap := a.X.Overlap(b.X)
	if a.stream == b.stream || a.base != nil || b.base != nil || overlap <= -a.Size/2 {
		return false
	}
	overlap = max(overlap, 0)
	if len(words) > 2 && words[2].stream == a.stream {
		overlap += max(words[2].X.Overlap(b.X), 0)
	}
	areTexts := isPlain(a.Text) && isPlain(b.Text) && utf8.RuneCountInString(a.Text+b.Text) > 2
	return overlap > minCollision*a.Size && areTexts
}

// A Joint is a place without a space within a phrase, where two strings may have met by chance.
type Joint struct {
	// Span is the gap between them.
	geom.Span
	// Placed is set if the second was placed anew.
	Placed bool

	word, glyph int
}

// Joints returns those of a level phrase, from the left: where a string was placed
// anew, or two digits are set apart.
func (p *Phrase) Joints() (joints []Joint) {
	var before *content.Glyph
	for i, w := range p.Words {
		// A bullet or a sign belongs to what is next to it, but a dash may be a cell.
		isSign := !isPlain(w.Text) && strings.Trim(w.Text, "-–—") != ""
		if isSign || p.Turn != 0 || w.invisible || w.base != nil {
			before = nil
			continue
		}
		for j, g := range w.glyphs {
			if before != nil && (g.Placed || hasDigit(g.Text)) {
				gap := geom.Span{Lo: levelSpan(before).Hi, Hi: levelSpan(g).Lo}
				isOffset := math.Abs(gap.Len()) > minJoint*w.Size
				isNewString := g.Placed && (!before.Placed || isOffset)
				if isNewString || isOffset && hasDigit(before.Text) {
					joints = append(joints, Joint{gap, isNewString, i, j})
				}
			}
			before = g
		}
		if w.spaced {
			before = nil
		}
	}
	return joints
}

// SplitAt parts a phrase at one of its joints.
func (p *Phrase) SplitAt(j Joint) (left, right *Phrase) {
	if j.glyph == 0 {
		return newPhrase(p.Words[:j.word]), newPhrase(p.Words[j.word:])
	}
	w := p.Words[j.word]
	head, tail := newWord(w.glyphs[:j.glyph]), newWord(w.glyphs[j.glyph:])
	tail.spaced = w.spaced
	return newPhrase(append(slices.Clone(p.Words[:j.word]), head)), newPhrase(append([]*Word{tail}, p.Words[j.word+1:]...))
}
