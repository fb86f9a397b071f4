package figure

import (
	"regexp"
	"strings"
)

// A footnote mark is a number before a bracket, or a run of signs that may have one after it.
const (
	numberedMark = `\(?\d\)`
	signMark     = `[*†‡※]+\d?\)?`
)

var (
	leadingMark = regexp.MustCompile(`^(?:` + numberedMark + `|\[\d\]|` + signMark + `)`)
	// A number needs a space before it, or it would take the last digit of the text.
	trailingMark = regexp.MustCompile(`(?: \*?\d\)| ?` + signMark + `)$`)
	innerMark    = regexp.MustCompile(`(?:^|\s)` + numberedMark + `|` + signMark + `(?:\s|$)`)
)

// LeadingMark returns the footnote mark that text starts with, or "".
func LeadingMark(text string) string { return leadingMark.FindString(text) }

// WithoutTrailingMark drops a footnote mark that is typed after a name.
func WithoutTrailingMark(name string) string {
	mayEndInMark := strings.ContainsAny(name, "*†‡※)") && !strings.Contains(name, "(")
	if !mayEndInMark || name[0] == '*' {
		return name
	}
	return trailingMark.ReplaceAllString(name, "")
}

// WithoutMarks puts a space in the place of each footnote mark among words.
func WithoutMarks(words string) string { return innerMark.ReplaceAllString(words, " ") }
