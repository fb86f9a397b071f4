package cut

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
)

// A kind is a rough class of cell, good enough to tell a header from a body.
type kind uint8

const (
	word   kind = iota // a label or a sentence
	code               // like a part number
	number             // a number, perhaps with a tolerance or a unit
	filler             // a dash or the like
)

// itemNumber matches the start of a numbered heading or note.
var itemNumber = regexp.MustCompile(`^(?:\(?\d\d\)|\d{1,2}\.(?: |$))`)

// markOf returns what starts a footnote or a numbered heading, or "".
func markOf(text string) string { return cmp.Or(figure.LeadingMark(text), itemNumber.FindString(text)) }

var endsInUnit = regexp.MustCompile(`[(\[][^\s\d]{1,4}[)\]]$`)

// isSentence reports whether text is a footnote, or too long for a cell of a table.
func isSentence(text string) bool {
	const mostWords = 5
	words := len(strings.Fields(text))
	return words > 1 && markOf(text) != "" || words > mostWords && !endsInUnit.MatchString(text)
}

func kindOf(c *grid.Cell) kind {
	if c.Numeric {
		return number
	}
	text := strings.TrimSuffix(c.Text, c.Raised)
	const longestMark = 2
	if text == "" && len(c.Text) > longestMark && markOf(c.Text) == "" { // a whole cell in a raised font
		text = c.Text
	}
	var digits, letters, small int
	for _, r := range text {
		switch {
		case unicode.IsNumber(r):
			digits++
		case unicode.IsUpper(r):
			letters++
		case unicode.IsLetter(r):
			letters++
			small++
		}
	}
	const longestUnit, shortestCode = 4, 4
	switch {
	case digits+letters == 0, strings.EqualFold(text, "n/a"):
		return filler
	case digits == 0:
		return word
	case letters <= longestUnit && startsWithNumber(text):
		return number
	case small <= 2 && digits+letters >= shortestCode && !strings.ContainsAny(text, "([,:"):
		return code
	}
	return word
}

// IsCode reports whether a cell looks like a part number.
func IsCode(c grid.Cell) bool { return kindOf(&c) == code }

// IsFigure reports whether a cell holds a number, perhaps with a tolerance or a unit.
func IsFigure(c grid.Cell) bool { return kindOf(&c) == number }

func startsWithNumber(text string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, "+-−–±Øø⌀~≈<>≤≥., "))
	mayBeMark := strings.ContainsAny(text, ") ") // spares most figures the regexp
	return unicode.IsNumber(first) && (!mayBeMark || markOf(text) == "")
}

func (r Row) hasFigure() bool {
	for i := len(r.Cells) - 1; i >= 0; i-- { // names come first, and take longer to rule out
		if kindOf(&r.Cells[i]) == number {
			return true
		}
	}
	return false
}

// isText reports whether the row reads as a line of text: one cell, or a label
// or footnote mark and what it stands for.
func (r Row) isText() bool {
	switch len(r.Cells) {
	case 1:
		return !r.hasFigure()
	case 2:
		first := r.Cells[0].Text
		return (strings.HasSuffix(first, ":") || first != "" && markOf(first) == first) && !r.hasFigure()
	}
	return false
}

// isLabelled reports whether the row starts like a field of a form.
func (r Row) isLabelled() bool { return strings.HasSuffix(r.Cells[0].Text, ":") }

// sharesLabels reports whether most of a row's cells are also in a header.
func (r Row) sharesLabels(header Row) bool {
	labels := make(map[string]bool, len(header.Cells))
	for _, c := range header.Cells {
		labels[c.Text] = true
	}
	shared := 0
	for _, c := range r.Cells {
		if labels[c.Text] {
			shared++
		}
	}
	return 2*shared > len(r.Cells)
}

func (r Row) text() string {
	texts := make([]string, len(r.Cells))
	for i, c := range r.Cells {
		texts[i] = c.Text
	}
	return strings.Join(texts, " ")
}
