package table

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// maxFigureLength is the most characters in a figure.
	maxFigureLength = 28
	// maxLowerRun is the most small letters in a row within a code. More make a word.
	maxLowerRun = 3
	// maxUnitLetters is the most letters after a number that leave it a figure.
	maxUnitLetters = 6
)

// isFigure reports whether text is a value that does not wrap: a number, a
// code such as "M4×10" or "LM 8 UU", or a mark such as the dash that stands for none.
func isFigure(text string) bool {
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
	opensWithNumber := !unicode.IsLetter(firstRune(text)) && text[0] != '(' && letters <= maxUnitLetters
	return utf8.RuneCountInString(text) <= maxFigureLength && (longestRun <= maxLowerRun || opensWithNumber)
}

func isIdeograph(r rune) bool {
	return r > unicode.MaxLatin1 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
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

// isQuantity reports whether text is a number, perhaps with a short unit.
func isQuantity(text string) bool {
	return layout.IsNumber(strings.TrimRightFunc(text, unicode.IsLetter)) && count([]rune(text), unicode.IsLetter) <= 1
}
