package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

// Gaps between words, in ems.
const (
	// wordGap is the widest gap within a phrase: a space of justified text.
	wordGap = 0.85
	// numberGap is the same between two numbers.
	numberGap = 0.34
	// bareGap is the same where a page that types its spaces has typed none.
	bareGap = 0.2
	// markerGap is the widest gap after a bullet or a currency sign.
	markerGap = 4
	// abreast is how far the heights of two texts on one line may differ.
	abreast = 0.3
)

// A Phrase is a run of words that reads as one: at most a line of a cell.
type Phrase struct {
	// Box leaves out the height of scripts.
	geom.Box
	// Text sets a raised part off by a space, and Raised repeats that part if it ends Text.
	Text, Raised string
	Words        []*Word
	Size         float64
	Bold         bool
	// Turn is the direction of the text on its sheet.
	Turn geom.Turn
	// Overlay marks text that is askew or lies across other text, as a watermark does.
	Overlay bool
	// Struck marks a phrase that is struck out whole. Any other leaves its struck words out of Text.
	Struck bool
}

// Withdrawn returns the text of the phrase that is struck out.
func (p *Phrase) Withdrawn() string {
	var texts []string
	for _, w := range p.Words {
		if w.struck {
			texts = append(texts, w.Text)
		}
	}
	return strings.Join(texts, " ")
}

func (p *Phrase) turned(t geom.Turn) *Phrase {
	if t&3 == 0 {
		return p
	}
	q := *p
	q.Box, q.Turn = t.LevelBox(p.Box), (p.Turn-t)&3
	return &q
}

// Abreast reports whether p and q stand on one line.
func (p *Phrase) Abreast(q *Phrase) bool {
	if p.Turn&1 == 1 && q.Turn&1 == 1 {
		return p.Y.Overlap(q.Y) > 0
	}
	return math.Abs(p.Y.Mid()-q.Y.Mid()) < abreast*min(p.Size, q.Size)
}

// Split parts a level phrase at the space that reaches into gutter. Unless
// forced, that must be one that could lie between cells: it is loose, or has
// numbers on both sides.
func (p *Phrase) Split(gutter geom.Span, forced bool) (left, right *Phrase, ok bool) {
	for i := 1; i < len(p.Words) && p.Turn == 0; i++ {
		a, b := p.Words[i-1], p.Words[i]
		gap := geom.Span{Lo: a.X.Hi, Hi: b.X.Lo}
		if b.base != nil || gap.Len() < letterGap*p.Size || gap.Overlap(gutter) < -0.1*p.Size {
			continue
		}
		loose := gap.Len() > 0.45*p.Size && (!a.spaced || !isFixedPitch(a, gap.Len()))
		if forced || loose || IsNumber(a.Text) && IsNumber(b.Text) || !a.spaced && hasDigit(a.Text) && hasDigit(b.Text) {
			return newPhrase(p.Words[:i]), newPhrase(p.Words[i:]), true
		}
	}
	return nil, nil, false
}

// isFixedPitch reports whether gap is as wide as each character of w.
func isFixedPitch(w *Word, gap float64) bool {
	return math.Abs(w.X.Len()/float64(utf8.RuneCountInString(w.Text))-gap) < 0.02*w.Size
}

// phrase joins words into phrases.
func (s *Sheet) phrase(words []*Word, spaces spacing) (phrases []*Phrase) {
	slices.SortStableFunc(words, func(a, b *Word) int { return cmp.Compare(a.lineBase(), b.lineBase()) })
	for len(words) > 0 {
		n := 1
		for n < len(words) && words[n].lineBase()-words[0].lineBase() < abreast*max(words[0].Size, words[n].Size) &&
			words[n].lineBase()-words[n-1].lineBase() < abreast*min(words[n-1].Size, words[n].Size) {
			n++
		}
		line := words[:n]
		slices.SortStableFunc(line, func(a, b *Word) int { return cmp.Compare(a.X.Lo, b.X.Lo) })
		line, overruns := liftOverruns(line)
		phrases = append(phrases, s.phraseLine(dropLeaders(line), spaces)...)
		for _, o := range overruns {
			phrases = append(phrases, o.phrase())
		}
		words = words[n:]
	}
	return phrases
}

func (s *Sheet) phraseLine(line []*Word, spaces spacing) (phrases []*Phrase) {
	for len(line) > 0 {
		n, last := 1, line[0]
		for ; n < len(line) && s.joins(last, line[n], n == 1, spaces); n++ {
			if line[n].X.Hi > last.X.Hi {
				last = line[n]
			}
		}
		phrases, line = append(phrases, newPhrase(line[:n:n])), line[n:]
	}
	return phrases
}

// joins reports whether b goes on with the phrase that ends in a, and perhaps begins with it too.
func (s *Sheet) joins(a, b *Word, first bool, spacing spacing) bool {
	size := min(cmp.Or(a.base, a).Size, cmp.Or(b.base, b).Size)
	gap := (b.X.Lo - a.X.Hi) / size
	// Unless a page is seen to leave gaps for spaces, a string of its own is a text of its own.
	isNewText := b.glyphs[0].Placed && !b.invisible && spacing != bareSpaces
	spaces := spacing == typedSpaces || isNewText
	switch {
	case cmp.Or(a.base, a) == cmp.Or(b.base, b):
		return true
	case gap > markerGap || s.parted(between(a.X, b.X), b.Y.Mid()):
		return false
	case first && isMarker(a.Text, b.Text):
		return true
	case gap < -0.5:
		return false
	case gap < letterGap:
		return true
	case a.struck != b.struck && a.spaced: // a figure and its correction
		return gap < wordGap
	case IsNumber(a.Text) && IsNumber(b.Text) && !continuesNumber(a.Text, b.Text):
		return gap < numberGap && a.spaced
	case a.spaced && IsNumber(a.Text) && IsNumber(b.Text):
		return gap < 0.5 || isFixedPitch(a, gap*size)
	case a.spaced:
		return gap < wordGap
	case IsNumber(a.Text) && IsNumber(b.Text) && (!spaces || isThousands(b.Text)), spaces && (a.base != nil || !isPlain(a.Text) || !isPlain(b.Text)):
		return gap < numberGap
	case spaces:
		return gap < bareGap && !isNewText
	case hasDigit(a.Text) && hasDigit(b.Text):
		return gap < numberGap
	}
	return gap < 0.8*wordGap
}

// continuesNumber reports whether b may be more of a: a group of thousands or
// of a part number, a fraction, or a remark in brackets.
func continuesNumber(a, b string) bool {
	return !endsInDigit(a) || !strings.ContainsAny(a, ".,") && !strings.ContainsAny(b[:min(len(b), 3)], ".,") || b[0] == '('
}

// isMarker reports whether a is a bullet before text or a currency sign before a number.
func isMarker(a, b string) bool {
	r, n := utf8.DecodeRuneInString(a)
	if n != len(a) {
		return false
	}
	if unicode.Is(unicode.Sc, r) {
		return IsNumber(b)
	}
	return strings.ContainsRune("•◦▪‣·\uFFFD", r) && !strings.ContainsFunc(b, unicode.IsDigit) && strings.ContainsFunc(b, unicode.IsLetter)
}

// dropLeaders removes the rows of dots that lead the eye from a label to its figures.
func dropLeaders(line []*Word) []*Word {
	const minDots = 4
	dots := func(text string) int { return strings.Count(text, ".") + 3*strings.Count(text, "…") }
	kept := line[:0]
	for i := 0; i < len(line); i++ {
		w := line[i]
		label := strings.TrimRight(w.Text, ".…")
		count, end := dots(w.Text[len(label):]), i
		for end+1 < len(line) && strings.Trim(line[end+1].Text, ".…") == "" && line[end+1].X.Lo-line[end].X.Hi < wordGap*w.Size {
			end++
			count += dots(line[end].Text)
		}
		if count >= minDots {
			// A dot is about half as wide as a letter.
			letters := float64(utf8.RuneCountInString(label))
			w.X.Hi = w.X.Lo + w.X.Len()*letters/(letters+float64(dots(w.Text[len(label):]))/2)
			w.Text, i = label, end
		}
		if w.Text != "" {
			kept = append(kept, w)
		}
	}
	return kept
}

func newPhrase(words []*Word) *Phrase {
	main := words[0]
	p := &Phrase{Words: words, Bold: true}
	p.X = main.X
	for _, w := range words {
		if w.base == nil && (main.base != nil || w.X.Len() > main.X.Len()) {
			main = w
		}
		p.X = p.X.Union(w.X)
		p.Bold = p.Bold && (w.Bold || w.base != nil)
	}
	p.Y, p.Size = main.Y, main.Size
	p.X = shownPart(words, p.X)
	standing := words
	if isStruck := func(w *Word) bool { return cmp.Or(w.base, w).struck || w.struck }; slices.ContainsFunc(words, isStruck) {
		standing = slices.DeleteFunc(slices.Clone(words), isStruck)
	}
	if p.Struck = len(standing) == 0; p.Struck {
		standing = words
	}
	p.Text, p.Raised = spellOut(standing)
	return p
}

// spellOut returns the text of a phrase, and the raised part that ends it.
func spellOut(words []*Word) (text, raised string) {
	if len(words) == 1 {
		return words[0].Text, ""
	}
	var out []byte
	for i := 0; i < len(words); {
		w, end := words[i], i+1
		apart := i > 0 && (raised != "" && !strings.ContainsAny(w.Text[:1], ")],.;:/") || isApart(words[i-1], w))
		part := w.Text
		if raised = ""; w.base != nil {
			for end < len(words) && words[end].base != nil {
				end++
			}
			upper, lower := scriptTexts(words[i:end])
			switch {
			case end < len(words) && isFractionBar(words[end].Text) && lower == "":
				part, apart = upper, i > 0
			case lower != "" && (isSigned(lower) || isSigned(upper) || IsNumber(string(out)) && endsInDigit(string(out))):
				// Beside a number, what is lowered is a tolerance, not an index.
				raised = strings.TrimPrefix(upper+"\n"+lower, "\n")
				part, apart = raised, i > 0
			case lower != "":
				part, raised = strings.TrimSuffix(lower+" "+upper, " "), upper
			default:
				part, raised, apart = upper, upper, i > 0
			}
		}
		if apart {
			out = append(out, ' ')
		}
		out, i = append(out, part...), end
	}
	return string(out), raised
}

func isFractionBar(text string) bool { return text == "/" || strings.HasPrefix(text, "⁄") }

func isApart(a, b *Word) bool {
	return a.spaced && b.X.Lo-a.X.Hi > 0.05*b.Size || b.X.Lo-a.X.Hi > letterGap*max(a.Size, b.Size)
}

// scriptTexts returns the raised and the lowered text of a run of scripts.
func scriptTexts(scripts []*Word) (upper, lower string) {
	top, bottom := scripts[0].baseline, scripts[0].baseline
	for _, w := range scripts {
		top, bottom = min(top, w.baseline), max(bottom, w.baseline)
	}
	stacked := bottom-top > 0.4*scripts[0].Size
	var texts [2]string
	var last [2]*Word
	for _, w := range scripts {
		level := 1
		if stacked && w.baseline < (top+bottom)/2 || !stacked && w.raised() {
			level = 0
		}
		if last[level] != nil && isApart(last[level], w) {
			texts[level] += " "
		}
		texts[level], last[level] = texts[level]+w.Text, w
	}
	return texts[0], texts[1]
}

// A spacing is how a page parts its words.
type spacing int

const (
	unknownSpaces spacing = iota // it has no words in a row
	typedSpaces                  // by space characters
	bareSpaces                   // by a mere gap, always or wherever kerning suits the writer
)

func spacingOf(words []*Word) spacing {
	const typedMajority = 5
	var typed, bare int
	for i := 1; i < len(words); i++ {
		a, b := words[i-1], words[i]
		gap := (b.X.Lo - a.X.Hi) / a.Size
		switch {
		case a.baseline != b.baseline || gap < letterGap || gap > wordGap:
		case a.spaced:
			typed++
		case startsLower(b.Text) && utf8.RuneCountInString(b.Text) > 2 && startsLower(a.Text):
			bare++
		}
	}
	switch {
	case typed > typedMajority*bare:
		return typedSpaces
	case bare > 0:
		return bareSpaces
	}
	return unknownSpaces
}

func startsLower(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLower(r)
}

// isThousands reports whether text begins with exactly three digits, as a group of thousands does.
func isThousands(text string) bool { return len(text)-len(strings.TrimLeft(text, "0123456789")) == 3 }

// isPlain reports whether text has a letter or digit, unlike a sign such as "×",
// around which a typesetter adds space.
func isPlain(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}
