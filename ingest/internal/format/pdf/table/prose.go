package table

import (
	"math"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// minProseWidth and minProseWords are the least of a phrase that may be a line of prose.
	minProseWidth = 9
	minProseWords = 4
	// maxProsePitch is the greatest distance between two lines of a paragraph, and maxIndent that of their left edges.
	maxProsePitch = 2.2
	maxIndent     = 3
	// sameSizeInProse is by what share the font size of a paragraph's lines may differ.
	sameSizeInProse = 0.1
	// minRunOnShare is how many of a paragraph's lines begin in the middle of a sentence.
	minRunOnShare = 1.0 / 3
	// minParagraphWidth is the width from which one such line makes a paragraph, rather than a cell that wraps.
	minParagraphWidth = 22
	// minSentenceWords is the fewest words in the first line of a note.
	minSentenceWords = 3
)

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
func isWordy(p *layout.Phrase) bool {
	return p.X.Len() > minProseWidth*p.Size && wordCount(p) >= minProseWords
}

// findParagraphs marks the phrases that are lines of running text: wordy
// lines of one width, of which some begin in the middle of a sentence.
func findParagraphs(phrases []*layout.Phrase) map[*layout.Phrase]bool {
	flowing, seen := map[*layout.Phrase]bool{}, map[*layout.Phrase]bool{}
	for _, p := range phrases {
		if seen[p] || !isWordy(p) {
			continue
		}
		lines := []*layout.Phrase{p}
		runOn := 0
		for last := p; isWordy(last); {
			next := below(phrases, last, maxProsePitch)
			if next == nil || math.Abs(next.X.Lo-last.X.Lo) > maxIndent*p.Size || math.Abs(next.Size-p.Size) > sameSizeInProse*p.Size {
				break
			}
			if r := firstRune(next.Text); unicode.IsLower(r) || isIdeograph(r) && isWordy(next) {
				runOn++
			} else if !isWordy(next) && lastRune(next.Text) != '.' {
				break
			}
			lines = append(lines, next)
			seen[next] = true
			last = next
		}
		if share(runOn, len(lines)) >= minRunOnShare && (runOn > 1 || p.X.Len() > minParagraphWidth*p.Size) {
			for _, line := range lines {
				flowing[line] = true
			}
		}
	}
	return flowing
}

// startsSentence reports whether p reads like the beginning of a note.
func startsSentence(p *layout.Phrase) bool {
	return !unicode.IsLower(firstRune(p.Text)) && (wordCount(p) >= minSentenceWords || strings.Contains(p.Text, ":"))
}
