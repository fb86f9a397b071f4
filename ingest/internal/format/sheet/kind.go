package sheet

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/grid"
)

// A kind is a rough class of cell, good enough to tell a header from a body.
type kind uint8

const (
	word   kind = iota // a label or a sentence
	code               // like a part number
	figure             // a number, perhaps with a tolerance or a unit
	filler             // a dash or the like
)

// mark matches the start of a footnote or of a numbered heading.
var mark = regexp.MustCompile(`^(\(?\d{1,2}\)|\d{1,2}\.( |$)|\*+|※)`)

var endsInUnit = regexp.MustCompile(`[(\[][^\s\d]{1,4}[)\]]$`)

// isSentence reports whether text is a footnote, or too long for a cell of a table.
func isSentence(text string) bool {
	const mostWords = 5
	words := len(strings.Fields(text))
	return words > 1 && mark.MatchString(text) || words > mostWords && !endsInUnit.MatchString(text)
}

func kindOf(c *grid.Cell) kind {
	if c.Numeric {
		return figure
	}
	text := strings.TrimSuffix(c.Text, c.Raised)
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
		return figure
	case small <= 2 && digits+letters >= shortestCode && !strings.ContainsAny(text, "([,:"):
		return code
	}
	return word
}

func isCode(c grid.Cell) bool { return kindOf(&c) == code }

func startsWithNumber(text string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, "+-−–±Øø⌀~≈<>≤≥., "))
	mayBeMark := strings.ContainsAny(text, ") ") // spares most figures the regexp
	return unicode.IsNumber(first) && (!mayBeMark || !mark.MatchString(text))
}

func (r row) hasFigure() bool {
	for i := range r.cells {
		if kindOf(&r.cells[i]) == figure {
			return true
		}
	}
	return false
}

// isText reports whether the row reads as a line of text: one cell, or a label
// or footnote mark and what it stands for.
func (r row) isText() bool {
	switch len(r.cells) {
	case 1:
		return !r.hasFigure()
	case 2:
		first := r.cells[0].Text
		return (strings.HasSuffix(first, ":") || first != "" && mark.FindString(first) == first) && !r.hasFigure()
	}
	return false
}

// isLabelled reports whether the row starts like a field of a form.
func (r row) isLabelled() bool { return strings.HasSuffix(r.cells[0].Text, ":") }

// sharesLabels reports whether most of a row's cells are also in a header.
func (r row) sharesLabels(header row) bool {
	labels := make(map[string]bool, len(header.cells))
	for _, c := range header.cells {
		labels[c.Text] = true
	}
	shared := 0
	for _, c := range r.cells {
		if labels[c.Text] {
			shared++
		}
	}
	return 2*shared > len(r.cells)
}

func (r row) text() string {
	texts := make([]string, len(r.cells))
	for i, c := range r.cells {
		texts[i] = c.Text
	}
	return strings.Join(texts, " ")
}
