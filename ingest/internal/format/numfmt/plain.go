package numfmt

import (
	"math"
	"regexp"
	"strings"
)

// A plainFormat has, for positive numbers and perhaps for negative ones and
// zero, digits between two fixed texts. Nearly all formats of a catalog are
// plain, and showing them here is many times faster than through excelize.
type plainFormat []section

type section struct {
	prefix, suffix string
	general        bool
	grouped        bool
	// The least digits before the point, and the least and most after it.
	width, minDecimals, maxDecimals int
}

// fixed matches a piece of fixed text, padding or a colour.
const fixed = `"[^"]*"|[\\_*].|[-+()$± ]|\[\pL+\]`

var (
	sectionCode = regexp.MustCompile(`^((?:` + fixed + `)*)` +
		`(?:((?i:general))|(#,##)?(0+)(?:\.(0+)(#*))?|\?*)` +
		`((?:` + fixed + `| \pL+)*)(?:;|$)`)
	quoting = regexp.MustCompile(`"([^"]*)"|\\(.)|[_*].|\[\pL+\]`)
)

// parsePlain returns nil for a code that is not plain.
func parsePlain(code string) (f plainFormat) {
	const numberSections = 3 // a fourth is for text
	for more := code != ""; more && len(f) < numberSections; {
		m := sectionCode.FindStringSubmatch(code)
		if m == nil || m[2]+m[4] == "" && len(f) < 2 && strings.Contains(m[0], "?") {
			return nil
		}
		f = append(f, section{
			prefix:      quoting.ReplaceAllString(m[1], "$1$2"),
			general:     m[2] != "",
			grouped:     m[3] != "",
			width:       len(m[4]),
			minDecimals: len(m[5]),
			maxDecimals: len(m[5]) + len(m[6]),
			suffix:      quoting.ReplaceAllString(m[7], "$1$2"),
		})
		code, more = code[len(m[0]):], strings.HasSuffix(m[0], ";")
	}
	return f
}

func (f plainFormat) show(value float64) string {
	s, sign := f[0], ""
	switch {
	case value < 0 && len(f) > 1:
		s = f[1]
	case value == 0 && len(f) > 2:
		s = f[2]
	case value < 0:
		sign = "-"
	}
	digits := s.digits(math.Abs(value))
	if strings.Trim(digits, "0.,") == "" {
		sign = ""
	}
	return sign + s.prefix + digits + s.suffix
}

func (f section) digits(value float64) string {
	if f.general {
		return General(value)
	}
	if f.width == 0 {
		return ""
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
