package layout

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/catalogc/catalogc/ingest/internal/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/pdf/geom"
)

// Distances in ems.
const (
	ascent, descent = 0.7, 0.1
	// letterGap is the widest gap within a word.
	letterGap = 0.15
	// sameBaseline is how far two baselines may differ and be one.
	sameBaseline = 0.12
	// scriptSize is the largest that a script is beside its base.
	scriptSize = 0.88
)

// A Word is a run of glyphs without a gap, in the frame in which it is level.
type Word struct {
	geom.Box
	Text string
	Size float64
	Bold bool

	baseline float64
	// spaced is set if a space character follows.
	spaced bool
	// base is the word of which this is a superscript or subscript.
	base *Word
}

func (w *Word) raised() bool { return w.base != nil && w.baseline < w.base.baseline }

// lineBase returns the baseline of the line on which the word stands.
func (w *Word) lineBase() float64 { return cmp.Or(w.base, w).baseline }

func isSpace(g *content.Glyph) bool { return g.Text == " " }

// visibleGlyphs drops the glyphs that a later fill paints over, and the
// repeats of those that are printed twice for a bold face or a shadow.
func visibleGlyphs(page *content.Page) []*content.Glyph {
	var covers *shading
	if len(page.Fills) <= maxFills {
		covers = newShading(page)
	}
	visible := make([]*content.Glyph, 0, len(page.Glyphs))
	seen := newGlyphIndex(len(page.Glyphs))
	for i := range page.Glyphs {
		g := &page.Glyphs[i]
		if covers != nil && !g.Invisible && covers.hides(g, i) {
			continue
		}
		if !isSpace(g) {
			if twin := seen.twin(g); twin != nil {
				twin.Bold = twin.Bold || twin.Origin != g.Origin
				continue
			}
		}
		visible = append(visible, g)
	}
	return visible
}

// hides reports whether a fill paints over the glyph with the given index.
func (s *shading) hides(g *content.Glyph, index int) bool {
	mid := g.Mid()
	for _, i := range s.strips[s.strip(mid.Y)] {
		if f := &s.fills[i]; f.Hides > index && f.Grow(-0.2*g.Size).Has(mid) {
			return true
		}
	}
	return false
}

// A glyphIndex is a hash table of glyphs by the square of the page that they start in.
type glyphIndex struct {
	first  []int32 // by hash, counting from 1
	next   []int32
	glyphs []*content.Glyph
}

func newGlyphIndex(size int) *glyphIndex {
	return &glyphIndex{first: make([]int32, 2*size+1), next: make([]int32, 0, size), glyphs: make([]*content.Glyph, 0, size)}
}

func square(v float64) int { return int(v / 8) }

func (x *glyphIndex) bucket(column, row int) *int32 {
	return &x.first[uint32(column*31+row*7919)%uint32(len(x.first))]
}

// twin returns the glyph that g repeats, or else adds g to the index.
func (x *glyphIndex) twin(g *content.Glyph) *content.Glyph {
	const maxProbes = 64
	reach := min(0.15*g.Size, 0.4*g.Width, 2)
	near := geom.Bounds(g.Origin).Grow(reach)
	for column := square(near.X.Lo); column <= square(near.X.Hi); column++ {
		for row := square(near.Y.Lo); row <= square(near.Y.Hi); row++ {
			for i, probes := *x.bucket(column, row), 0; i > 0 && probes < maxProbes; i, probes = x.next[i-1], probes+1 {
				if other := x.glyphs[i-1]; near.Has(other.Origin) && other.Text == g.Text && other.Turn == g.Turn {
					return other
				}
			}
		}
	}
	bucket := x.bucket(square(g.Origin.X), square(g.Origin.Y))
	x.glyphs, x.next = append(x.glyphs, g), append(x.next, *bucket)
	*bucket = int32(len(x.glyphs))
	return nil
}

// spell joins glyphs into words in the order of painting, which keeps apart
// texts that overlap. Text that is askew, such as a watermark, is set aside.
func (s *Sheet) spell(glyphs []*content.Glyph) (words []*Word, askew []*Phrase) {
	for len(glyphs) > 0 {
		g := glyphs[0]
		n := 1
		switch {
		case g.Askew:
			for n < len(glyphs) && glyphs[n].Askew && distance(glyphs[n-1], glyphs[n]) < 2*g.Size {
				n++
			}
			if w := s.newWord(glyphs[:n]); strings.TrimSpace(w.Text) != "" {
				askew = append(askew, &Phrase{Box: w.Box, Text: strings.TrimSpace(w.Text), Size: w.Size, Askew: true})
			}
		case !isSpace(g):
			for n < len(glyphs) && s.follows(glyphs[n-1], glyphs[n]) && !isSpace(glyphs[n]) {
				n++
			}
			w := s.newWord(glyphs[:n])
			w.spaced = n < len(glyphs) && isSpace(glyphs[n]) && distance(glyphs[n-1], glyphs[n]) < glyphs[n-1].Width+0.5*g.Size
			words = append(words, w)
		}
		glyphs = glyphs[n:]
	}
	return words, askew
}

func distance(a, b *content.Glyph) float64 {
	return math.Hypot(a.Origin.X-b.Origin.X, a.Origin.Y-b.Origin.Y)
}

// follows reports whether b is the next letter of a's word.
func (s *Sheet) follows(a, b *content.Glyph) bool {
	p, q := s.Turn.Level(a.Origin), s.Turn.Level(b.Origin)
	gap := q.X - p.X - a.Width
	return !b.Askew && math.Abs(q.Y-p.Y) < sameBaseline*a.Size && math.Abs(a.Size-b.Size) < (1-scriptSize)*a.Size &&
		gap < letterGap*a.Size && gap > -max(a.Width, 0.6*a.Size)-0.01 &&
		(math.Abs(gap) < 0.02*a.Size || !s.parted(geom.Span{Lo: p.X + 0.8*a.Width, Hi: q.X + 0.2*b.Width}, p.Y-0.3*a.Size))
}

func (s *Sheet) newWord(glyphs []*content.Glyph) *Word {
	first := glyphs[0]
	origin := s.Turn.Level(first.Origin)
	w := &Word{Size: first.Size, Bold: first.Bold, baseline: origin.Y}
	w.X = geom.Span{Lo: origin.X, Hi: origin.X}
	w.Y = geom.Span{Lo: origin.Y - ascent*w.Size, Hi: origin.Y + descent*w.Size}
	var text strings.Builder
	text.Grow(len(glyphs))
	for _, g := range glyphs {
		text.WriteString(g.Text)
		w.X.Hi = max(w.X.Hi, s.Turn.Level(g.Origin).X+g.Width)
	}
	w.Text = norm.NFC.String(text.String())
	return w
}

// attachScripts finds the base of every superscript and subscript. It leaves
// the words sorted by baseline.
func (s *Sheet) attachScripts(words []*Word) {
	slices.SortStableFunc(words, func(a, b *Word) int { return cmp.Compare(a.baseline, b.baseline) })
	var scripts []*Word
	for _, w := range words {
		for _, other := range near(words, w) {
			if other.X.Overlap(w.X) > -w.Size && s.isScript(w, other) && (w.base == nil || remoteness(w, other) < remoteness(w, w.base)) {
				w.base = other
			}
		}
		if w.base != nil {
			scripts = append(scripts, w)
		}
	}
	// A script may lean on another: the rest of "1) 2)", or the other half of a tolerance.
	for i := 0; i < len(scripts); i++ {
		for _, w := range near(words, scripts[i]) {
			if w.base == nil && s.extendsScript(w, scripts[i]) {
				w.base, scripts = scripts[i].base, append(scripts, w)
			}
		}
	}
	for _, w := range scripts {
		for hops := 0; w.base.base != nil && hops < 4; hops++ {
			w.base = w.base.base
		}
	}
}

// near returns those of the sorted words whose baseline is within reach of w's.
func near(words []*Word, w *Word) []*Word {
	reach := 1.4 * w.Size
	words = words[sort.Search(len(words), func(i int) bool { return words[i].baseline >= w.baseline-reach }):]
	return words[:sort.Search(len(words), func(i int) bool { return words[i].baseline > w.baseline+reach })]
}

// remoteness ranks the possible bases of a script, which most often follows its base.
func remoteness(script, base *Word) float64 {
	d := math.Abs(script.X.Overlap(base.X)) + math.Abs(script.baseline-base.baseline)/2
	if script.X.Lo < base.X.Lo {
		d += base.Size
	}
	return d
}

func (s *Sheet) isScript(w, base *Word) bool {
	if w == base {
		return false
	}
	rise, gap := (base.baseline-w.baseline)/base.Size, -w.X.Overlap(base.X)/base.Size
	after := w.X.Mid() > base.X.Mid()
	switch {
	case gap < -0.35 || rise > 0.75 || rise < -0.45 || s.parted(between(w.X, base.X), base.Y.Mid()):
		return false
	case w.Size > scriptSize*base.Size:
		// At full size, only a short mark that touches its base is a script.
		return w.Size < 1.05*base.Size && after && gap < 0.08 && rise > 0.22 && rise < 0.55 && len(w.Text) <= 3
	case w.Size < 0.35*base.Size:
		return false
	case !after:
		return rise > 0.2 && gap < 0.25 && utf8.RuneCountInString(w.Text) <= 3
	}
	return rise > 0.17 && gap < 0.45 || rise < -0.06 && gap < 0.25 || rise < 0.17 && gap < 0.45 && isSigned(w.Text)
}

// extendsScript reports whether w goes on after a script or is stacked on it.
func (s *Sheet) extendsScript(w, script *Word) bool {
	if math.Abs(w.Size-script.Size) > 0.1*w.Size || w.Size > scriptSize*script.base.Size {
		return false
	}
	if math.Abs(w.baseline-script.baseline) < sameBaseline*w.Size {
		return w.X.Overlap(script.X) > -0.45*w.Size && !s.parted(between(w.X, script.X), w.Y.Mid())
	}
	rise := (script.base.baseline - w.baseline) / script.base.Size
	return w.X.Overlap(script.X) > 0 && rise > -0.5 && rise < 0.85 && w.X.Lo > script.base.X.Hi-0.2*w.Size
}

// between returns the stretch from the edge of one span to the facing edge of
// the other, a little widened.
func between(a, b geom.Span) geom.Span {
	lo, hi := min(a.Hi, b.Hi), max(a.Lo, b.Lo)
	return geom.Span{Lo: min(lo, hi), Hi: max(lo, hi)}.Grow(0.3)
}

func isSigned(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return strings.ContainsRune("+-−–±＋－", r)
}

func endsInDigit(text string) bool {
	r, _ := utf8.DecodeLastRuneInString(text)
	return unicode.IsDigit(r)
}

func hasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }

// IsNumber reports whether text has digits and no letters.
func IsNumber(text string) bool {
	return hasDigit(text) && !strings.ContainsFunc(text, unicode.IsLetter)
}
