package numfmt

import (
	"math"
	"regexp"
	"strings"
)

// A plainFormat is digits between two fixed texts, as nearly all formats of a
// catalog are. Showing these here is many times faster than through excelize.
type plainFormat struct {
	prefix, suffix string
	general        bool
	grouped        bool
	// The least digits before the point, and the least and most after it.
	width, minDecimals, maxDecimals int
}

var (
	plainCode = regexp.MustCompile(`^((?:"[^"]*"|\\.| )*)` +
		`(?:((?i:general))|(#,##)?(0+)(?:\.(0+)(#*))?)` +
		`((?:"[^"]*"|\\.|_.| [\pL]*)*)$`)
	quoting = regexp.MustCompile(`"([^"]*)"|\\(.)|_.`)
)

// parsePlain returns nil for a code that is not plain.
func parsePlain(code string) *plainFormat {
	m := plainCode.FindStringSubmatch(code)
	if m == nil {
		return nil
	}
	return &plainFormat{
		prefix:      quoting.ReplaceAllString(m[1], "$1$2"),
		general:     m[2] != "",
		grouped:     m[3] != "",
		width:       len(m[4]),
		minDecimals: len(m[5]),
		maxDecimals: len(m[5]) + len(m[6]),
		suffix:      quoting.ReplaceAllString(m[7], "$1$2"),
	}
}

func (f *plainFormat) show(value float64) string {
	digits := f.digits(math.Abs(value))
	if value < 0 && strings.Trim(digits, "0.,") != "" {
		return "-" + f.prefix + digits + f.suffix
	}
	return f.prefix + digits + f.suffix
}

func (f *plainFormat) digits(value float64) string {
	if f.general {
		return General(value)
	}
	whole, fraction := round(decimal(value), f.maxDecimals)
	whole = strings.Repeat("0", max(0, f.width-len(whole))) + whole
	for i := len(whole) - 3; f.grouped && i > 0; i -= 3 {
		whole = whole[:i] + "," + whole[i:]
	}
	if f.maxDecimals == 0 {
		return whole
	}
	fraction = strings.TrimRight(fraction, "0")
	return whole + "." + fraction + strings.Repeat("0", max(0, f.minDecimals-len(fraction)))
}

// round rounds half up on the decimal digits, as spreadsheets do: 1.005 shows
// as 1.01 although its binary value is a little less.
func round(number string, decimals int) (whole, fraction string) {
	whole, fraction, _ = strings.Cut(number, ".")
	if len(fraction) <= decimals {
		return whole, fraction
	}
	if fraction[decimals] < '5' {
		return whole, fraction[:decimals]
	}
	digits := []byte("0" + whole + fraction[:decimals])
	i := len(digits) - 1
	for ; digits[i] == '9'; i-- {
		digits[i] = '0'
	}
	digits[i]++
	point := len(digits) - decimals
	return strings.TrimPrefix(string(digits[:point]), "0"), string(digits[point:])
}
