package sheet

import (
	"regexp"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
)

// Faults that cells of every format can have.
const (
	FaultDate       = "it is stored as a date or time, which a spreadsheet makes of entries such as 3-8 and 1/2"
	FaultScientific = "it is a long number shown in scientific notation, which hides or drops its last digits"
	faultNoResult   = "it is a formula with no stored result"
	faultNarrow     = "it was saved from a column too narrow to show it"
)

var (
	// errorValue matches a spreadsheet's error values in any of its languages.
	errorValue = regexp.MustCompile(`^(#[¡¿]?\p{Lu}[\p{Lu}/0]+[!?]|#(N/[ADB]|NV|Н/Д)|Err:\d{3})$`)
	scientific = regexp.MustCompile(`^\d([.,]\d+)?E\+(1[1-9]|[2-9]\d)$`)
	// guarded matches a code or a figure after the apostrophe that keeps a
	// spreadsheet from converting it, but no quotation.
	guarded = regexp.MustCompile(`^'(?:[-+±.,]?\d(?:.*[^'])?|\pL[^' ]*(?: [^' ]*)?\d[^']*)$`)
)

// A Cell is a cell as the file has it, with what of it is not to be read.
type Cell struct {
	grid.Cell
	markup.Loss
}

// IsEmpty reports whether the cell holds nothing, not even something left out.
func (c *Cell) IsEmpty() bool { return c.Text == "" && c.Fault == "" }

// In returns a number, or another value that is not text, as it is in a style.
func (c Cell) In(style markup.Style) Cell {
	if style.Symbol { // a unit in its number format is drawn in that font too
		c.Text = markup.Styled(c.Text, markup.Style{Symbol: true}).Text
		c.Raised = ""
	}
	c.Whole = style.Omission()
	return c
}

// Text returns a cell that holds text. Text that only a spreadsheet's mishap
// leaves behind, such as #REF! in a CSV file, gets a Fault.
func Text(t markup.Text) Cell {
	c := Cell{grid.Cell{Text: t.Text, Raised: t.Raised}, t.Loss}
	switch s := t.Text; {
	case len(s) < 2:
	case s[0] == '\'' && t.Raised != s && guarded.MatchString(s):
		t.Text = s[1:]
		return Text(t)
	case len(s) < 3:
	case (s[0] == '#' || strings.HasPrefix(s, "Err:")) && errorValue.MatchString(s):
		c.Cell = ErrorValue(s).Cell
	case s[0] == '#' && strings.Trim(s, "#") == "":
		c.Fault = faultNarrow
	case s[len(s)-3] == '+' && scientific.MatchString(s):
		c.Fault = FaultScientific
	}
	return c
}

// Faulty returns a cell that shows text and cannot be trusted as a figure.
func Faulty(shown, fault string) Cell {
	return Cell{Cell: grid.Cell{Text: shown, Fault: fault}}
}

// ErrorValue returns a cell that shows an error such as #DIV/0!.
func ErrorValue(shown string) Cell {
	return Faulty(shown, strings.TrimSpace("it holds the spreadsheet error "+shown))
}

// NoResult returns the cell of a formula that was never calculated.
func NoResult(formula string) Cell {
	return Faulty(markup.Plain("="+strings.TrimPrefix(formula, "=")).Text, faultNoResult)
}

// Bool returns a cell that holds a truth value.
func Bool(value bool) Cell {
	if value {
		return Cell{Cell: grid.Cell{Text: "TRUE"}}
	}
	return Cell{Cell: grid.Cell{Text: "FALSE"}}
}
