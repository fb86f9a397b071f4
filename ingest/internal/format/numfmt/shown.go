package numfmt

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

const (
	faultScaled   = "its number format shows another figure than the one stored, such as its thousands"
	faultUnseen   = "its number format hides it"
	faultUnsigned = "its number format hides its minus sign"

	// longInteger is where the General format turns to scientific notation.
	longInteger = 1e11
	// significantDigits are as many as a spreadsheet keeps.
	significantDigits = 15
)

// Shown returns the cell that stores value and shows it as text. Where a format
// adds a sign or digits of its own, what is shown counts.
func Shown(value float64, shown markup.Text) sheet.Cell {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return sheet.ErrorValue("#NUM!")
	}
	c := sheet.Cell{Cell: grid.Cell{Text: shown.Text, Raised: shown.Raised, Numeric: true, Number: value}, Loss: shown.Loss}
	switch digits := countDigits(c.Text); {
	case digits == 0 && value == 0: // a format that shows "none" as a dash or a blank
		c.Numeric = false
	case digits == 0:
		c.Text, c.Raised, c.Fault = General(value), "", faultUnseen
	case math.Abs(value) >= longInteger && strings.Contains(c.Text, "E+"):
		c.Fault = sheet.FaultScientific
	case math.Abs(value) >= math.Pow10(digits) && !strings.ContainsAny(c.Text, "Ee"):
		c.Fault = faultScaled
	case value < 0 && !strings.ContainsAny(c.Text, "-−–(▲△") && strings.ContainsAny(c.Text, "123456789"):
		c.Fault = faultUnsigned
	case hasAddedDigits(withoutLabel(shown), math.Abs(value)):
		return sheet.Text(shown)
	case value > 0 && startsWithMinus(c.Text):
		c.Number = -value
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

func startsWithMinus(s string) bool {
	rest := strings.TrimLeft(s, "-−–")
	return len(rest) < len(s) && strings.IndexFunc(strings.TrimLeft(rest, " ."), unicode.IsDigit) == 0
}

// withoutLabel drops the digits at the end that are no figure's: those of a
// footnote mark, of a unit such as cm2, or of a zone such as h6.
func withoutLabel(shown markup.Text) string {
	text := strings.TrimSuffix(shown.Text, shown.Raised)
	rest := strings.TrimRight(text, "0123456789")
	if last, _ := utf8.DecodeLastRuneInString(rest); unicode.IsLetter(last) && !strings.ContainsRune("xXeE", last) {
		return rest
	}
	return text
}

// hasAddedDigits reports whether text shows more than a rounding of value, as
// "5.0×10³" and "32 ±0.1" do for a stored 5 and 32.
func hasAddedDigits(text string, value float64) bool {
	var buffer [32]byte
	digits := buffer[:0]
	point := -1 // how many digits stand before the last separator
	for i, c := range []byte(text) {
		switch {
		case '0' <= c && c <= '9':
			digits = append(digits, c)
		case c == '%', c == '/' && isDigitAt(text, i+1), c|0x20 == 'e' && isDigitAt(text, i-1) && isDigitAt(text, i+2):
			return false // these show the value by other digits than its own
		case (c == '.' || c == ',') && isDigitAt(text, i+1):
			point = len(digits)
		}
	}
	shown, err := strconv.ParseFloat(string(digits), 64)
	if err != nil {
		return false
	}
	isRounding := func(decimals int) bool {
		const noise = 1e-13
		return math.Abs(shown-value*math.Pow10(decimals)) <= 0.5+noise*shown
	}
	if isRounding(0) || point >= 0 && isRounding(len(digits)-point) {
		return false
	}
	// Text that has nothing of the value is left over from before it was changed.
	return strings.Contains(string(digits), decimal(math.Floor(value))) || strings.Contains(string(digits), decimal(math.Round(value)))
}

func isDigitAt(s string, i int) bool { return 0 <= i && i < len(s) && '0' <= s[i] && s[i] <= '9' }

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
	if n := int64(value); float64(n) == value && math.Abs(value) < 1e15 {
		return strconv.FormatInt(n, 10)
	}
	s := strconv.FormatFloat(value, 'f', -1, 64)
	if len(s) > significantDigits {
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', significantDigits-1, 64), 64)
		if !math.IsInf(rounded, 0) {
			s = strconv.FormatFloat(rounded, 'f', -1, 64)
		}
	}
	return s
}
