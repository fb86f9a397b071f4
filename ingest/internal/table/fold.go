package table

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Containing returns a test of whether a text holds part, whatever the spacing and letter case.
func Containing(part string) func(text string) bool {
	part = caseless(Fold(part))
	return func(text string) bool {
		// Only a compatibility form can grow when folded.
		return (len(text) >= len(part) || !isASCII(text)) && strings.Contains(caseless(Fold(text)), part)
	}
}

// caseless drops the letter case of folded text.
func caseless(folded string) string {
	if isASCII(folded) {
		return strings.ToUpper(folded)
	}
	return lookAlikes.Replace(strings.ToUpper(folded))
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// Fold drops what does not change how text reads: spacing, compatibility forms
// and the difference between letters that look alike.
func Fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) {
			return -1
		}
		return r
	}, normalize(text))
}

func normalize(text string) string {
	if isASCII(text) {
		return text
	}
	return lookAlikes.Replace(norm.NFKC.String(text))
}

var lookAlikes = func() *strings.Replacer {
	const (
		foreign = "АВЕКМНОРСТХаеорсухΑΒΕΖΗΙΚΜΝΟΡΤΥΧοø⌀∅−–"
		latin   = "ABEKMHOPCTXaeopcyxABEZHIKMNOPTYXoØØØ--"
	)
	var pairs []string
	for i, r := range []rune(foreign) {
		pairs = append(pairs, string(r), string([]rune(latin)[i]))
	}
	return strings.NewReplacer(pairs...)
}()
