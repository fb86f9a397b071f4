package table

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
)

var (
	codePattern = regexp.MustCompile(`^[\pL\d](?:[\pL\d ./+_()×-]|,\d)+$`)
	// A thread, a product of dimensions or a word is no part number.
	sizesPattern = regexp.MustCompile(`^(?:\d+-)?M ?\d[\d.,]*(?:$| ?[x×])|^[\d., ]+[x×]|\p{Ll}{4}`)
)

// IsCode reports whether the first line of a text looks like a part number.
func IsCode(text string) bool {
	const shortest, longest = 3, 31
	text, _, _ = strings.Cut(text, "\n")
	text = BareName(text)
	if n := utf8.RuneCountInString(text); n < shortest || n > longest {
		return false
	}
	return strings.ContainsAny(text, "0123456789") && codePattern.MatchString(text) && !sizesPattern.MatchString(text)
}

// BareName returns a part's name without the signs before it and the footnote
// mark after it. Nothing is left of a cell such as "*".
func BareName(text string) string {
	const bullets = "*†‡※•·\uFFFD"
	if figure.LeadingMark(text) == text {
		return ""
	}
	isSign := func(r rune) bool {
		return unicode.IsSpace(r) || unicode.Is(unicode.So, r) || strings.ContainsRune(bullets, r)
	}
	return strings.TrimRightFunc(figure.WithoutTrailingMark(strings.TrimLeftFunc(text, isSign)), isSign)
}

// isFigure reports whether a cell holds one unsigned figure.
func isFigure(cell grid.Cell) bool {
	f, err := figure.Parse(Unmarked(cell))
	return cell.Numeric || err == nil && !f.First.Signed
}
