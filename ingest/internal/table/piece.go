package table

import (
	"regexp"
	"strings"
)

// pieceBreak parts the figures of "12×21×30" or "300 / 400", and the symbols of their header.
// A sign that the font does not identify may be the cross.
var pieceBreak = regexp.MustCompile(`\s*[×xXх*/\x{FFFD}]\s*|\n`)

// Pieces returns the figures of a cell that holds several.
func Pieces(text string) []string { return pieceBreak.Split(strings.TrimSpace(text), -1) }

var (
	titleFigure = regexp.MustCompile(`(?:^|[\s=:Øø⌀(])(\d+(?:[.,/]\d+)?\s?(?:mm|мм|inch|in|"))(?:$|[^\pL\d])`)
	otherNumber = regexp.MustCompile(`(?:^|[^\pL\d])\d`)
)

// FigureOfTitle returns the length that a title such as "Shaft 8 mm" prints, if that is its only number.
func FigureOfTitle(title string) (printed string, ok bool) {
	match := titleFigure.FindStringSubmatch(title)
	if match == nil || otherNumber.MatchString(strings.Replace(title, match[1], "", 1)) {
		return "", false
	}
	return match[1], true
}
