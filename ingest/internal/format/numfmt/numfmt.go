// Package numfmt shows a workbook's numbers as their number formats say.
//
// excelize shows dates and the currencies that depend on the locale. Other
// formats are worked out here, as excelize takes many times longer and gets
// fractions, conditions and the ? placeholder wrong.
package numfmt

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

// A Set holds the number formats of one workbook. The zero value has only the
// built-in ones.
type Set struct {
	// Date1904 is set when the workbook counts days from 1904.
	Date1904 bool

	codes   map[int]string
	formats map[int]*format
	scratch *excelize.File // its one cell renders what has no sections
}

type format struct {
	id      int
	code    string // empty for some built-in formats
	general bool
	isDate  bool
	numbers []section
	text    *section
	style   int // in the scratch workbook
	shown   map[float64]string
}

// A Style is how a workbook shows a cell: its font and fill, and the id of its number format.
type Style struct {
	markup.Style
	Format int
}

// Define gives the code of a format that the workbook declares.
func (s *Set) Define(id int, code string) {
	if s.codes == nil {
		s.codes = map[int]string{}
	}
	s.codes[id] = code
}

// Number returns the cell that holds value in a style.
func (s *Set) Number(value float64, style Style) sheet.Cell {
	f := s.format(style.Format)
	switch {
	case f.general, math.IsNaN(value), math.IsInf(value, 0):
		return inGeneral(value).In(style.Style)
	case f.isDate:
		return sheet.Faulty(markup.Plain(s.render(f, value)).Text, sheet.FaultDate).In(style.Style)
	case f.numbers == nil:
		return Shown(value, markup.Plain(s.render(f, value))).In(style.Style)
	}
	i := slices.IndexFunc(f.numbers, func(one section) bool { return one.condition.holds(value) })
	if i < 0 {
		return inGeneral(value).In(style.Style)
	}
	chosen := &f.numbers[i]
	if chosen.ink != (markup.Color{}) {
		style.Ink = chosen.ink
	}
	shown := markup.Plain(chosen.showSigned(value))
	if chosen.scale < 0 {
		return sheet.Faulty(shown.Text, faultScaled).In(style.Style)
	}
	return Shown(value, shown).In(style.Style)
}

func inGeneral(value float64) sheet.Cell {
	shown := markup.Text{Text: General(value)}
	if math.Abs(value) < longInteger { // nothing can be amiss, and most cells come this way
		return sheet.Cell{Cell: grid.Cell{Text: shown.Text, Numeric: true, Number: value}}
	}
	return Shown(value, shown)
}

func (s *section) showSigned(value float64) string {
	shown := s.show(math.Abs(value))
	if value >= 0 || s.condition.isForNegatives() || !strings.ContainsAny(shown, "123456789") {
		return shown
	}
	return "-" + strings.TrimLeft(shown, " ")
}

// Text returns the cell that holds text in a format, which may add to it or hide it.
func (s *Set) Text(t markup.Text, format int) sheet.Cell {
	if format == 0 || t.Text == "" {
		return sheet.Text(t)
	}
	own := s.format(format).text
	if own == nil {
		return sheet.Text(t)
	}
	switch shown := markup.Plain(string(appendFixed(nil, own.tokens, t.Text))).Text; {
	case shown == "":
		t.Whole = markup.Unseen
	case strings.HasSuffix(shown, t.Text):
		t.Text = shown
	default:
		t.Text, t.Raised = shown, ""
	}
	return sheet.Text(t)
}

var (
	// builtIn has the built-in formats that are the same in every locale, dates aside.
	builtIn = map[int]string{
		0: "General", 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00",
		12: "# ?/?", 13: "# ??/??", 37: "#,##0;(#,##0)", 38: "#,##0;[Red](#,##0)",
		39: "#,##0.00;(#,##0.00)", 40: "#,##0.00;[Red](#,##0.00)", 48: "##0.0E+0", 49: "@",
	}

	literal   = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]]*\]`)
	dateField = regexp.MustCompile(`(?i)[ymdhs]`)
	numeral   = regexp.MustCompile(`[#?]|(^|[^.0])0`)
)

// IsDate reports whether a format code shows a date or a time.
func IsDate(code string) bool {
	if slices.ContainsFunc(piece.FindAllString(code, -1), isGeneral) { // as in "General mm"
		return false
	}
	fields := literal.ReplaceAllString(code, "")
	return dateField.MatchString(fields) && !numeral.MatchString(fields)
}

// builtInDates are the runs of built-in formats that show a date or a time.
var builtInDates = []struct{ first, last int }{{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}}

func isBuiltInDate(id int) bool {
	for _, run := range builtInDates {
		if run.first <= id && id <= run.last {
			return true
		}
	}
	return false
}

func (s *Set) format(id int) *format {
	const longestCode = 1024 // Excel allows 255 characters
	if f, ok := s.formats[id]; ok {
		return f
	}
	code, declared := s.codes[id]
	if !declared {
		code = builtIn[id]
	}
	f := &format{id: id, code: code, shown: map[float64]string{}}
	switch {
	case isGeneral(code), code == "@", declared && code == "", len(code) > longestCode:
		f.general = true
	case code == "":
		f.isDate = isBuiltInDate(id)
	case IsDate(code):
		f.isDate = true
	default:
		f.numbers, f.text = parse(code)
		f.general = len(f.numbers) == 0
	}
	if s.formats == nil {
		s.formats = map[int]*format{}
	}
	s.formats[id] = f
	return f
}
