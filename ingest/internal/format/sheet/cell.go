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
)

// Text returns a cell that holds text. Text that only a spreadsheet's mishap
// leaves behind, such as #REF! in a CSV file, gets a Fault.
func Text(t markup.Text) grid.Cell {
	c := grid.Cell{Text: t.Text, Raised: t.Raised}
	switch s := t.Text; {
	case len(s) < 3:
	case (s[0] == '#' || strings.HasPrefix(s, "Err:")) && errorValue.MatchString(s):
		return ErrorValue(s)
	case s[0] == '#' && strings.Trim(s, "#") == "":
		c.Fault = faultNarrow
	case s[len(s)-3] == '+' && scientific.MatchString(s):
		c.Fault = FaultScientific
	}
	return c
}

// ErrorValue returns a cell that shows an error such as #DIV/0!.
func ErrorValue(shown string) grid.Cell {
	return grid.Cell{Text: shown, Fault: strings.TrimSpace("it holds the spreadsheet error " + shown)}
}

// NoResult returns the cell of a formula that was never calculated.
func NoResult(formula string) grid.Cell {
	return grid.Cell{Text: markup.Plain("=" + strings.TrimPrefix(formula, "=")).Text, Fault: faultNoResult}
}

// Bool returns a cell that holds a truth value.
func Bool(value bool) grid.Cell {
	if value {
		return grid.Cell{Text: "TRUE"}
	}
	return grid.Cell{Text: "FALSE"}
}
