package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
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

	glyphs   []*content.Glyph
	baseline float64
	// stream numbers the stretches of text that were written in one go.
	stream int
	// spaced is set if a space character follows.
	spaced    bool
	invisible bool
	struck    bool
	// base is the word of which this is a superscript or subscript.
	base *Word
}

func (w *Word) raised() bool { return w.base != nil && w.baseline < w.base.baseline }

// lineBase returns the baseline of the line on which the word stands.
func (w *Word) lineBase() float64 { return cmp.Or(w.base, w).baseline }

func isSpace(g *content.Glyph) bool { return g.Text == " " }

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
			if w := newWord(glyphs[:n]); strings.TrimSpace(w.Text) != "" {
				askew = append(askew, &Phrase{Box: w.Box, Text: strings.TrimSpace(w.Text), Size: w.Size, Overlay: true})
			}
		case !isSpace(g):
			for n < len(glyphs) && s.follows(glyphs[n-1], glyphs[n]) && !isSpace(glyphs[n]) && glyphs[n].Struck == g.Struck {
				n++
			}
			w := newWord(glyphs[:n])
			w.spaced = n < len(glyphs) && isSpace(glyphs[n]) && distance(glyphs[n-1], glyphs[n]) < glyphs[n-1].Width+0.5*g.Size
			if len(words) > 0 {
				w.stream = words[len(words)-1].streamOf(w)
			}
			words = append(words, w)
		}
		glyphs = glyphs[n:]
	}
	return words, askew
}

// streamOf returns the stream of the word that is painted after w.
func (w *Word) streamOf(next *Word) int {
	gap := (next.X.Lo - w.X.Hi) / w.Size
	if gap < -letterGap || gap > wordGap || next.Y.Overlap(w.Y) <= 0 {
		return w.stream + 1
	}
	return w.stream
}

// spellLoosely returns the words that some glyphs make, wherever they stand.
func spellLoosely(glyphs []*content.Glyph) (texts []string) {
	for i, g := range glyphs {
		if isSpace(g) {
			continue
		}
		if i == 0 || isSpace(glyphs[i-1]) || distance(glyphs[i-1], g) > glyphs[i-1].Width+letterGap*g.Size {
			texts = append(texts, "")
		}
		texts[len(texts)-1] += g.Text
	}
	return texts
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

func newWord(glyphs []*content.Glyph) *Word {
	first := glyphs[0]
	origin := first.Turn.Level(first.Origin)
	w := &Word{Size: first.Size, Bold: first.Bold, glyphs: glyphs, invisible: first.Invisible, struck: first.Struck, baseline: origin.Y}
	w.X = geom.Span{Lo: origin.X, Hi: origin.X}
	w.Y = geom.Span{Lo: origin.Y - ascent*w.Size, Hi: origin.Y + descent*w.Size}
	var text strings.Builder
	text.Grow(len(glyphs))
	for _, g := range glyphs {
		text.WriteString(g.Text)
		w.X.Hi = max(w.X.Hi, first.Turn.Level(g.Origin).X+g.Width)
	}
	w.Text = norm.NFC.String(text.String())
	return w
}

// dropEchoes removes the invisible words that OCR has laid over real ones.
func dropEchoes(sorted []*Word) []*Word {
	return slices.DeleteFunc(slices.Clone(sorted), func(w *Word) bool {
		return w.invisible && slices.ContainsFunc(near(sorted, w), func(other *Word) bool {
			return !other.invisible && (other.Has(w.Mid()) || w.Has(other.Mid()))
		})
	})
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
