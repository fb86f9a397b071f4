package table

import (
	"strings"
	"unicode"
)

// A link ties an entry to the next one down in its column.
type link struct {
	upper, lower *entry
	// apart is the evidence that the two are in different rows.
	apart float64
}

// The weights of a link.
const (
	runOn     = -1.5 // the lower goes on with the upper's sentence
	stacked   = -0.3 // a tolerance, or a figure and its alternative in brackets
	unrelated = 0.4  // single words, which seldom wrap
	broken    = 1    // the upper line ended although it had room
	separate  = 2    // two figures
)

const (
	// tightLeading and looseLeading bound the white space that is taken as usual between the lines of a text,
	// and leadingSlack is how much more there may be.
	tightLeading = 0.25
	looseLeading = 0.6
	leadingSlack = 0.3
	// maxStackGap is the most white space between the two lines of a stack.
	maxStackGap = 0.9
	// maxPadding is the most of a column's width that its text is taken to leave free.
	maxPadding = 3
	// spaceWidth is the room that a word needs before it.
	spaceWidth = 0.5
	// stemLength is how many bytes the part numbers of a family share.
	stemLength = 2
)

func (b *builder) link() (links []link) {
	last := make([]*entry, len(b.columns))
	for _, e := range b.entries {
		var previous *entry
		for column := e.columns.First; column <= e.columns.Last; column++ {
			if upper := last[column]; upper != nil && upper != previous && upper.room.meets(Range{e.band, e.band}) {
				links = append(links, link{upper: upper, lower: e})
				previous = upper
			}
			last[column] = e
		}
	}
	// Lines that wrap are set as tightly as any in the table.
	leading := looseLeading
	for _, l := range links {
		if gap := b.gap(l.upper, l.lower); gap > 0 && !l.upper.figure && !l.lower.figure {
			leading = min(leading, gap)
		}
	}
	for i, l := range links {
		links[i].apart = b.weigh(l.upper, l.lower, max(leading, tightLeading)+leadingSlack)
	}
	return links
}

// gap returns the white space between two entries, in ems.
func (b *builder) gap(upper, lower *entry) float64 { return (lower.Y.Lo - upper.Y.Hi) / b.em }

// weigh judges a link, given the widest gap within a wrapped text.
func (b *builder) weigh(upper, lower *entry, maxLeading float64) float64 {
	gap := b.gap(upper, lower)
	if b.bands[lower.band].header {
		if upper.columns != lower.columns {
			return separate + broken // a heading over subheadings
		}
		return 0
	}
	switch first := firstRune(lower.text); {
	case isStack(upper, lower) && gap < maxStackGap, gap < 0 && upper.X.Overlap(lower.X) < 0:
		return stacked
	case b.corrects(upper, lower) && gap < maxStackGap:
		return stacked
	case upper.figure && lower.figure && upper.columns.First == 0 && areSiblings(upper.text, lower.text):
		return separate + broken
	case upper.figure && lower.figure:
		return separate
	case gap > maxLeading || upper.bold() != lower.bold():
		return broken
	case strings.ContainsRune("-,&/", lastRune(upper.text)) && !upper.figure:
		return runOn
	case b.hadRoom(upper, lower) && !isBracketed(lower.text) && (!unicode.IsLower(first) || unicode.IsLower(firstRune(upper.text))):
		return broken
	case unicode.IsLower(first) && (unicode.IsUpper(firstRune(upper.text)) || strings.Contains(upper.text, " ")) || first == '(':
		return runOn
	case !strings.Contains(upper.text, " ") && !strings.Contains(lower.text, " "):
		return unrelated
	}
	return 0
}

// isStack reports whether two lines read as one value: the limits of a
// tolerance, or a figure and its alternative in brackets.
func isStack(upper, lower *entry) bool {
	if upper.figure && lower.figure && isBracketed(lower.text) && !isBracketed(upper.text) {
		return true
	}
	high, ok := deviation(upper.text)
	if !ok {
		return false
	}
	low, ok := deviation(lower.text)
	return ok && high > low
}

// corrects reports whether one of two lines is struck out and the other takes its place,
// rather than being of a row that is as full as its own.
func (b *builder) corrects(upper, lower *entry) bool {
	fewest := min(len(b.lines[upper.line].Phrases), len(b.lines[lower.line].Phrases))
	return upper.phrases[0].Struck != lower.phrases[0].Struck && !most(fewest, len(b.columns))
}

// areSiblings reports whether two codes are part numbers of one family, rather
// than one long number that wraps.
func areSiblings(a, b string) bool {
	return len(a) >= stemLength && strings.HasPrefix(b, a[:stemLength]) && unicode.IsLetter(firstRune(a))
}

// hadRoom reports whether the first word of lower would have fitted after upper.
func (b *builder) hadRoom(upper, lower *entry) bool {
	words := lower.phrases[0].Words
	if upper.phrases[0].Turn != 0 || len(words) == 0 {
		return false
	}
	width := max(extent(b.ink, upper.columns).Len(), extent(b.columns, upper.columns).Len()-maxPadding*b.em)
	return upper.X.Len()+spaceWidth*b.em+words[0].X.Len() < width
}
