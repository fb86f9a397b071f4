package words

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/catalogc/catalogc/ingest/internal/table"
)

// A spelling is some tokens as one run of plain letters.
type spelling struct {
	key    []rune
	shown  []rune // the letters as printed
	token  []int  // that each letter is from
	dotted []bool // whether a point follows each letter
	starts []bool // whether a word may start at each letter, and one more for the end
}

func spell(tokens []table.Token) spelling {
	var s spelling
	for i, token := range tokens {
		var before rune
		for _, r := range token.Text {
			if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '#' {
				camel := unicode.IsLower(before) && unicode.IsUpper(r)
				starts := !unicode.IsLetter(before) || !unicode.IsLetter(r) || camel || table.IsUnspaced(r)
				s.key, s.shown, s.token, s.starts = append(s.key, plainLetter(r)), append(s.shown, r), append(s.token, i), append(s.starts, starts)
				s.dotted = append(s.dotted, false)
			} else if r == '.' && unicode.IsLetter(before) {
				s.dotted[len(s.dotted)-1] = true
			}
			before = r
		}
	}
	s.starts = append(s.starts, true)
	return s
}

// lookAlikes get mixed into words by those who type on two keyboards.
var lookAlikes = map[rune]rune{'φ': 'ø', 'а': 'a', 'е': 'e', 'ё': 'e', 'о': 'o', 'р': 'p', 'с': 'c', 'х': 'x'}

// plainLetter drops case and accents.
func plainLetter(r rune) rune {
	switch r = unicode.ToLower(r); {
	case lookAlikes[r] != 0:
		return lookAlikes[r]
	case r < unicode.MaxASCII || table.IsUnspaced(r):
		return r
	}
	return []rune(norm.NFD.String(string(r)))[0]
}

var latinToCyrillic = func() *strings.Replacer {
	var pairs []string
	for i, r := range []rune("АВЕКМНОРСТХаеорсух") {
		pairs = append(pairs, string("ABEKMHOPCTXaeopcyx"[i]), string(r))
	}
	return strings.NewReplacer(pairs...)
}()

var wordPattern = regexp.MustCompile(`\pL{4,}`)

// inOneScript mends the Russian words into which Latin look-alikes are typed.
func inOneScript(text string) string {
	isCyrillic := func(r rune) bool { return unicode.Is(unicode.Cyrillic, r) }
	if !strings.ContainsFunc(text, isCyrillic) {
		return text
	}
	return wordPattern.ReplaceAllStringFunc(text, func(word string) string {
		mended := latinToCyrillic.Replace(word)
		if strings.ContainsFunc(word, isCyrillic) && !strings.ContainsFunc(mended, func(r rune) bool { return !isCyrillic(r) }) {
			return mended
		}
		return word
	})
}
