package table

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// isFigure reports whether text is a value that does not wrap: a number, a
// code such as "M4×10" or "LM 8 UU", or a mark such as the dash that stands for none.
func isFigure(text string) bool {
	const maxLength, maxLowerRun = 28, 3
	var digits, letters, run, longestRun int
	for _, r := range text {
		if run++; !unicode.IsLower(r) && !isIdeograph(r) {
			run = 0
		}
		longestRun = max(longestRun, run)
		if unicode.IsDigit(r) {
			digits++
		} else if unicode.IsLetter(r) {
			letters++
		}
	}
	if digits == 0 {
		return letters == 0
	}
	opensWithNumber := !unicode.IsLetter(firstRune(text)) && text[0] != '(' && letters <= 6
	return utf8.RuneCountInString(text) <= maxLength && (longestRun <= maxLowerRun || opensWithNumber)
}

func isIdeograph(r rune) bool {
	return r >= 0x2E80 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

func lastRune(text string) rune {
	r, _ := utf8.DecodeLastRuneInString(text)
	return r
}

func isBracketed(text string) bool {
	return strings.ContainsRune("([（", firstRune(text)) && strings.ContainsRune(")]）", lastRune(text))
}

var plainNumber = strings.NewReplacer("−", "-", "–", "-", "－", "-", "＋", "+", ",", ".", " ", "")

// deviation reads text as a limit of a tolerance: a signed number, or zero.
func deviation(text string) (float64, bool) {
	if !strings.ContainsRune("+-−–－＋0", firstRune(text)) {
		return 0, false
	}
	text = plainNumber.Replace(text)
	value, err := strconv.ParseFloat(text, 64)
	return value, err == nil && (value == 0 || text[0] != '0')
}

// wordCount counts the words of a phrase that are not figures, taking two
// ideographs for a word.
func wordCount(p *layout.Phrase) (count int) {
	ideographs := 0
	for _, w := range p.Words {
		if unicode.IsLetter(firstRune(w.Text)) && !isFigure(w.Text) {
			count++
		}
		for _, r := range w.Text {
			if isIdeograph(r) {
				ideographs++
			}
		}
	}
	return max(count, ideographs/2)
}

// isWordy reports whether a phrase is long enough to be a line of prose.
func isWordy(p *layout.Phrase) bool { return p.X.Len() > 9*p.Size && wordCount(p) >= 4 }

// findParagraphs marks the phrases that are lines of running text: wordy
// lines of one width, of which some begin in the middle of a sentence.
func findParagraphs(phrases []*layout.Phrase) map[*layout.Phrase]bool {
	flowing, seen := map[*layout.Phrase]bool{}, map[*layout.Phrase]bool{}
	for _, p := range phrases {
		if seen[p] || !isWordy(p) {
			continue
		}
		lines, runOn := []*layout.Phrase{p}, 0
		for last := p; isWordy(last) && last.X.Len() > 0.7*p.X.Len(); {
			next := below(phrases, last, 2.2)
			if next == nil || math.Abs(next.X.Lo-last.X.Lo) > 3*p.Size || math.Abs(next.Size-p.Size) > 0.1*p.Size {
				break
			}
			if r := firstRune(next.Text); unicode.IsLower(r) || isIdeograph(r) && isWordy(next) {
				runOn++
			} else if !isWordy(next) && lastRune(next.Text) != '.' {
				break
			}
			lines, last, seen[next] = append(lines, next), next, true
		}
		if 3*runOn >= len(lines) && (len(lines) >= 4 || runOn >= 2 || p.X.Len() > 22*p.Size) {
			for _, line := range lines {
				flowing[line] = true
			}
		}
	}
	return flowing
}

// below returns the nearest phrase under p within reach ems, or nil.
func below(phrases []*layout.Phrase, p *layout.Phrase, reach float64) *layout.Phrase {
	for _, q := range layout.Level(phrases, geom.Span{Lo: p.Y.Mid() + 0.5*p.Size, Hi: p.Y.Mid() + reach*p.Size}) {
		if q.X.Overlap(p.X) > 0 {
			return q
		}
	}
	return nil
}

// aligned reports whether a and b share an edge or their centre.
func aligned(a, b geom.Span, tolerance float64) bool {
	return min(math.Abs(a.Lo-b.Lo), math.Abs(a.Hi-b.Hi), math.Abs(a.Mid()-b.Mid())) <= tolerance
}

// fontSize returns the median size of some phrases.
func fontSize(phrases []*layout.Phrase) float64 {
	sizes := make([]float64, len(phrases))
	for i, p := range phrases {
		sizes[i] = p.Size
	}
	return median(sizes)
}

// median returns 0 for no values. It reorders them.
func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[len(values)/2]
}

func count[T any](items []T, match func(T) bool) (n int) {
	for _, item := range items {
		if match(item) {
			n++
		}
	}
	return n
}

// isQuantity reports whether text is a number, perhaps with a short unit.
func isQuantity(text string) bool {
	return layout.IsNumber(strings.TrimRightFunc(text, unicode.IsLetter)) && count([]rune(text), unicode.IsLetter) <= 1
}

// startsSentence reports whether p reads like the beginning of a note.
func startsSentence(p *layout.Phrase) bool {
	return !unicode.IsLower(firstRune(p.Text)) && (wordCount(p) >= 3 || strings.Contains(p.Text, ":"))
}

func countTexts(phrases []*layout.Phrase, match func(string) bool) int {
	return count(phrases, func(p *layout.Phrase) bool { return match(p.Text) })
}
