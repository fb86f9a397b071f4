package calccmd

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
)

// A sheet is a calculation as an engineer would write it down: what is given,
// each step from formula to result, and what to bear in mind.
type sheet struct {
	Notes []string `json:"notes,omitempty"`

	givens, steps []line
}

// A line equates a symbol with each of its terms.
type line struct {
	label, symbol string
	terms         []string
}

func (s *sheet) given(label, symbol, value string) {
	s.givens = append(s.givens, line{label, symbol, []string{value}})
}

// step records a formula, then the formula with figures, then the result.
func (s *sheet) step(label, symbol string, terms ...string) {
	s.steps = append(s.steps, line{label, symbol, terms})
}

func (s *sheet) note(text string) {
	s.Notes = append(s.Notes, text)
}

func (s *sheet) text() string { return s.working() + s.notes() }

func (s *sheet) notes() string { return list("Notes", s.Notes) }

func (s *sheet) working() string {
	var labelWidth, symbolWidth int
	for _, lines := range [][]line{s.givens, s.steps} {
		for _, l := range lines {
			labelWidth = max(labelWidth, utf8.RuneCountInString(l.label))
			symbolWidth = max(symbolWidth, utf8.RuneCountInString(l.symbol))
		}
	}
	var b strings.Builder
	section := func(title string, lines []line) {
		b.WriteString(title)
		for _, l := range lines {
			for _, term := range l.terms {
				fmt.Fprintf(&b, "  %-*s  %*s = %s\n", labelWidth, l.label, symbolWidth, l.symbol, report.Plain(term))
				l.label, l.symbol = "", ""
			}
		}
	}
	section("Given\n", s.givens)
	section("\nWorking\n", s.steps)
	return b.String()
}

// list is a section of items, or nothing if there are none.
func list(title string, items []string) string {
	if len(items) == 0 {
		return ""
	}
	var b strings.Builder
	b.WriteString("\n" + title + "\n")
	for _, item := range items {
		b.WriteString("  - " + report.Plain(item) + "\n")
	}
	return b.String()
}

// columns aligns rows, and indents them as the lines of a section are.
func columns(rows [][]string) string {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], utf8.RuneCountInString(report.Plain(cell)))
		}
	}
	var b strings.Builder
	for _, row := range rows {
		line := ""
		for i, cell := range row {
			line += fmt.Sprintf("  %-*s", widths[i], report.Plain(cell))
		}
		b.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return b.String()
}

// fill puts figures in the place of each {} in pattern.
func fill(pattern string, figures ...float64) string {
	for _, v := range figures {
		pattern = strings.Replace(pattern, "{}", number(v), 1)
	}
	return pattern
}

// number keeps five significant digits, and every digit of a whole number that
// is short enough to read. It does not group thousands, so that a figure can be
// pasted into a flag.
func number(v float64) string {
	size := math.Abs(v)
	switch {
	case size == 0:
		return "0"
	case size >= 1e4 && size < 1e9:
		return strconv.FormatFloat(v, 'f', 0, 64)
	}
	return strconv.FormatFloat(v, 'g', 5, 64)
}

// signed is number with a plus sign, as deviations are written.
func signed(v float64) string {
	if v > 0 {
		return "+" + number(v)
	}
	return number(v)
}
