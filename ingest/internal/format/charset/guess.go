package charset

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A reading is the sample as one code page shows it.
type reading struct {
	page  *codePage
	words []string
	cost  int
}

const (
	// clearLead is by how many bits the best reading must beat any other.
	clearLead = 3
	// gibberish is the cost per byte from which a reading is no language at all.
	gibberish = 11
)

// guess returns the legacy code page under which the text is least surprising.
func guess(data []byte) (codec, error) {
	words, firstAt, highBytes := sample(data)
	var readings []reading
	for i := range codePages {
		if r, ok := codePages[i].read(words); ok {
			readings = append(readings, r)
		}
	}
	slices.SortStableFunc(readings, func(a, b reading) int { return cmp.Compare(a.cost, b.cost) })
	if len(readings) == 0 || readings[0].cost > gibberish*(highBytes+1) {
		return codec{}, fmt.Errorf("line %d: the text is neither UTF-8 nor in a code page that can be told (%s)", lineAt(data, firstAt), setIt)
	}
	best := readings[0]
	for _, rival := range readings[1:] {
		for i, word := range best.words {
			if rival.cost < best.cost+clearLead && rival.words[i] != word {
				return codec{}, fmt.Errorf("line %d: the text is not UTF-8, and reads %.40q in %s but %.40q in %s (%s)",
					lineAt(data, bytes.Index(data, words[i])), word, best.page.name, rival.words[i], rival.page.name, setIt)
			}
		}
	}
	return best.page.codec, nil
}

// sample returns the distinct words that are not ASCII, the offset of the first
// and how many such bytes they hold. Repeating a word adds no evidence.
func sample(data []byte) (words [][]byte, firstAt, highBytes int) {
	const enough = 4 << 10
	seen := map[string]bool{}
	for start, end := 0, 0; end < len(data) && highBytes < enough; start = end + 1 {
		high := 0
		// No double-byte character has a second byte below '@'.
		for end = start; end < len(data) && data[end] >= '@'; end++ {
			high += int(data[end] >> 7)
		}
		if word := data[start:end]; high > 0 && !seen[string(word)] {
			if len(words) == 0 {
				firstAt = start
			}
			seen[string(word)] = true
			words, highBytes = append(words, word), highBytes+high
		}
	}
	return words, firstAt, highBytes
}

// read fails if a word has bytes that the code page does not define.
func (p *codePage) read(words [][]byte) (reading, bool) {
	r := reading{page: p, cost: p.rarity}
	costs := map[rune]int{}
	for _, word := range words {
		decoded, err := p.NewDecoder().Bytes(word)
		if err != nil || bytes.ContainsFunc(decoded, isUndefined) {
			return r, false
		}
		r.words = append(r.words, string(decoded))
		chars := []rune(" " + string(decoded) + " ")
		for i, c := range chars {
			if c < utf8.RuneSelf {
				continue
			}
			if _, ok := costs[c]; !ok {
				costs[c] = p.cost(c)
			}
			r.cost += costs[c] + contextCost(chars[i-1], c, chars[i+1])
		}
	}
	return r, true
}

func isUndefined(r rune) bool {
	return r == utf8.RuneError || r >= utf8.RuneSelf && unicode.In(r, unicode.Cc, unicode.Co)
}

// cost is roughly -log2 of how often c occurs among a catalog's non-ASCII characters.
func (p *codePage) cost(c rune) int {
	wide := p.everyday != [2]uint16{}
	switch lower := unicode.ToLower(c); {
	case strings.ContainsRune(commonSymbols, c) && !wide:
		return 4
	case strings.ContainsRune(commonSymbols+otherSymbols, c):
		return 7
	case wide:
		return p.wideCost(c)
	case strings.ContainsRune(p.frequent, lower):
		return 4
	case strings.ContainsRune(p.usual, lower):
		return 6
	case unicode.IsLetter(c):
		return 10
	}
	return 14
}

// wideCost is cost in a code page with two bytes to a character.
func (p *codePage) wideCost(c rune) int {
	code, _ := p.NewEncoder().String(string(c))
	switch {
	case strings.ContainsRune(p.frequent, c):
		return 6
	case len(code) == 1: // half-width kana
		return 8
	case p.usual == kana && unicode.In(c, unicode.Hiragana, unicode.Katakana), 0xFF00 < c && c < 0xFF5F:
		return 8
	case len(code) == 2 && p.isEveryday(code[0], code[1]):
		return 12
	}
	return 19
}

func (p *codePage) isEveryday(lead, trail byte) bool {
	code := uint16(lead)<<8 | uint16(trail)
	return p.everyday[0] <= code && code <= p.everyday[1] && trail >= p.lowestTrail
}

// contextCost is what it adds to the cost of c that it stands between two others.
func contextCost(before, c, after rune) (cost int) {
	inLatinWord := isASCIILetter(before) || isASCIILetter(after)
	switch {
	case strings.ContainsRune(commonSymbols+otherSymbols, c) || !unicode.IsLetter(c):
		if before >= utf8.RuneSelf && c < firstWide || unicode.IsLower(before) && unicode.IsLower(after) && !strings.ContainsRune(joiners, c) {
			return 6
		}
		return 0
	case unicode.Is(unicode.Latin, c):
		if !inLatinWord {
			cost += 3
		}
		if before >= utf8.RuneSelf {
			cost += 2
		}
	case inLatinWord && c < firstWide:
		cost += 7
	case inLatinWord:
		cost += 2
	}
	switch {
	case unicode.IsUpper(c) && unicode.IsLower(before):
		cost += 8
	case unicode.IsLower(c) && unicode.IsUpper(after):
		cost += 2
	case unicode.IsUpper(c):
		cost++
	}
	return cost
}

// firstWide is where the scripts of East Asia start.
const firstWide = 0x3000

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
