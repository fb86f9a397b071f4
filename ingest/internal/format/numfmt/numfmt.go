// Package numfmt shows a workbook's numbers as their number formats say.
package numfmt

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

const (
	faultScaled = "its number format shows another figure than the one stored, such as its thousands"
	faultUnseen = "its number format hides it"
	// longInteger is where the General format turns to scientific notation.
	longInteger = 1e11
)

// A Set holds the number formats of one workbook. The zero value has only the
// built-in ones.
type Set struct {
	// Date1904 is set when the workbook counts days from 1904.
	Date1904 bool

	codes   map[int]string
	formats map[int]*format
	scratch *excelize.File // its one cell renders what is not a plain format
}

type format struct {
	id      int
	code    string // empty for most built-in formats
	general bool
	plain   plainFormat
	fault   string
	style   int // in the scratch workbook
	shown   map[float64]string
}

// Define gives the code of a format that the workbook declares.
func (s *Set) Define(id int, code string) {
	if s.codes == nil {
		s.codes = map[int]string{}
	}
	s.codes[id] = code
}

// Cell returns the cell that holds value in the format with the given id.
func (s *Set) Cell(value float64, id int) grid.Cell {
	f := s.format(id)
	var shown string
	switch {
	case f.general, math.IsNaN(value), math.IsInf(value, 0):
		shown = General(value)
	case f.plain != nil:
		shown = f.plain.show(value)
	default:
		shown = s.render(f, value)
	}
	if f.fault != "" {
		return grid.Cell{Text: markup.Plain(shown).Text, Fault: f.fault}
	}
	return Shown(value, markup.Plain(shown))
}

// Shown returns the cell that stores value and shows it as text.
func Shown(value float64, shown markup.Text) grid.Cell {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return sheet.ErrorValue("#NUM!")
	}
	c := grid.Cell{Text: shown.Text, Raised: shown.Raised, Numeric: true, Number: value}
	switch digits := countDigits(c.Text); {
	case digits == 0 && value == 0: // a format that shows "none" as a dash or a blank
		c.Numeric = false
	case digits == 0:
		c.Text, c.Raised, c.Fault = General(value), "", faultUnseen
	case math.Abs(value) >= longInteger && strings.Contains(c.Text, "E+"):
		c.Fault = sheet.FaultScientific
	case math.Abs(value) >= math.Pow10(digits) && !strings.ContainsAny(c.Text, "Ee"):
		c.Fault = faultScaled
	}
	return c
}

func countDigits(s string) (n int) {
	for _, r := range s {
		if unicode.IsDigit(r) {
			n++
		}
	}
	return n
}

// General shows a number that has no format, to a spreadsheet's 15 digits.
func General(value float64) string {
	if math.Abs(value) >= longInteger {
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(value, 'E', 5, 64), "E")
		return strings.TrimSuffix(strings.TrimRight(mantissa, "0"), ".") + "E" + exponent
	}
	return decimal(value)
}

// decimal writes value without an exponent and without binary noise.
func decimal(value float64) string {
	const digits = 15
	if n := int64(value); float64(n) == value && math.Abs(value) < 1e15 {
		return strconv.FormatInt(n, 10)
	}
	s := strconv.FormatFloat(value, 'f', -1, 64)
	if len(s) > digits {
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', digits-1, 64), 64)
		if !math.IsInf(rounded, 0) {
			s = strconv.FormatFloat(rounded, 'f', -1, 64)
		}
	}
	return s
}

var (
	// builtIn has the built-in formats that need no rendering by excelize.
	builtIn = map[int]string{0: "General", 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 49: "@"}

	literal   = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]]*\]|(?i:general|standard)`)
	dateField = regexp.MustCompile(`(?i)[ymdhs]`)
	numeral   = regexp.MustCompile(`[#?]|(^|[^.0])0`)
	scaling   = regexp.MustCompile(`[0#?],+([^0#?,]|$)`)
)

// IsDate reports whether a format code shows a date or a time.
func IsDate(code string) bool {
	fields := literal.ReplaceAllString(code, "")
	return dateField.MatchString(fields) && !numeral.MatchString(fields)
}

func isBuiltInDate(id int) bool {
	return 14 <= id && id <= 22 || 27 <= id && id <= 36 || 45 <= id && id <= 47 || 50 <= id && id <= 58 || 71 <= id && id <= 81
}

func (s *Set) format(id int) *format {
	if f, ok := s.formats[id]; ok {
		return f
	}
	code, declared := s.codes[id]
	if !declared {
		code = builtIn[id]
	}
	f := &format{id: id, code: code, plain: parsePlain(code), shown: map[float64]string{}}
	switch {
	case strings.EqualFold(code, "General"), code == "@", declared && code == "":
		f.general = true
	case code == "" && isBuiltInDate(id), IsDate(code):
		f.plain, f.fault = nil, sheet.FaultDate
	case scaling.MatchString(literal.ReplaceAllString(code, "")):
		f.fault = faultScaled
	}
	if s.formats == nil {
		s.formats = map[int]*format{}
	}
	s.formats[id] = f
	return f
}

// render has excelize show a value. A format that excelize rejects is ignored.
func (s *Set) render(f *format, value float64) string {
	shown, ok := f.shown[value]
	if !ok {
		var err error
		if shown, err = s.renderInScratch(f, value); err != nil {
			shown = General(value)
		}
		f.shown[value] = shown
	}
	return shown
}

func (s *Set) renderInScratch(f *format, value float64) (shown string, err error) {
	const sheetName, cell = "Sheet1", "A1"
	if s.scratch == nil {
		s.scratch = excelize.NewFile(excelize.Options{CultureInfo: excelize.CultureNameEnUS})
		if err := s.scratch.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &s.Date1904}); err != nil {
			return "", err
		}
	}
	if f.style == 0 {
		style := excelize.Style{NumFmt: f.id}
		if f.code != "" {
			style = excelize.Style{CustomNumFmt: &f.code}
		}
		if f.style, err = s.scratch.NewStyle(&style); err != nil {
			return "", err
		}
	}
	if err := s.scratch.SetCellFloat(sheetName, cell, value, -1, 64); err != nil {
		return "", err
	}
	if err := s.scratch.SetCellStyle(sheetName, cell, cell, f.style); err != nil {
		return "", err
	}
	return s.scratch.GetCellValue(sheetName, cell)
}
