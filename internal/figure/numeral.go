package figure

import (
	"math"
	"strconv"
	"strings"
)

// A Decimal is the mark that separates a number's fraction.
type Decimal string

// The decimal marks. The zero value is "not known".
const (
	Point Decimal = "point"
	Comma Decimal = "comma"
)

func (d Decimal) other() Decimal {
	if d == Point {
		return Comma
	}
	return Point
}

// A Reading is one way to read a numeral.
type Reading struct {
	Value float64
	// Step is the worth of the last printed digit.
	Step float64
}

// A Numeral is a printed number. One such as "2,580" has two readings.
type Numeral struct {
	// Start and End delimit its digits in the parsed text, after any sign.
	Start, End int
	// Signed is set if a sign is printed.
	Signed bool
	// Fraction is set for a form such as "1 1/4".
	Fraction bool
	// Mark is the decimal mark that the numeral proves to be in use, if any.
	Mark Decimal
	// Ambiguous is set if the reading depends on the decimal mark.
	Ambiguous bool

	withPoint, withComma Reading
}

// Read returns the reading under a decimal mark, which matters only if the numeral is ambiguous.
func (n Numeral) Read(mark Decimal) Reading {
	if mark == Comma {
		return n.withComma
	}
	return n.withPoint
}

func (n Numeral) times(factor float64) Numeral {
	for _, r := range []*Reading{&n.withPoint, &n.withComma} {
		// Adding zero turns -0 into 0.
		r.Value, r.Step = Scale(r.Value, factor)+0, Scale(r.Step, math.Abs(factor))
	}
	return n
}

// Scale multiplies without leaving binary noise, so that 0.018 kg is exactly 18 g.
func Scale(x, factor float64) float64 {
	if factor == 1 || factor == -1 {
		return x * factor
	}
	return Round(x*factor, 12)
}

// Round rounds to a number of significant digits.
func Round(x float64, digits int) float64 {
	if x == math.Trunc(x) && math.Abs(x) < math.Pow10(digits) {
		return x
	}
	// Most figures are a few decimals and some binary noise.
	millionths := math.Round(x * 1e6)
	if math.Abs(millionths) < math.Pow10(min(digits, 15)) && math.Abs(millionths/1e6-x) <= math.Abs(x)*math.Pow10(-digits-2) {
		return millionths / 1e6
	}
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
	if err != nil {
		return x
	}
	return rounded
}

// maxDigits is what a float64 holds, with room for a spreadsheet's 4.4000000000000004.
const maxDigits = 20

// plainNumeral is the quick way for most cells: a few digits, and perhaps a point.
func plainNumeral(s string) (Numeral, bool) {
	const exactDigits = 15
	point, mantissa := -1, 0
	for i := 0; i < len(s) && i < exactDigits; i++ {
		switch {
		case isDigit(rune(s[i])):
			mantissa = 10*mantissa + int(s[i]-'0')
		case s[i] == '.' && point < 0:
			point = i
		default:
			return Numeral{}, false
		}
	}
	n, decimals := Numeral{End: len(s)}, 0
	if point >= 0 {
		n.Mark, decimals = Point, len(s)-point-1
	}
	if s == "" || len(s) > exactDigits || point >= 0 && decimals == 0 {
		return Numeral{}, false
	}
	n.withPoint = Reading{Value: float64(mantissa) / math.Pow10(decimals), Step: math.Pow10(-decimals)}
	n.withComma = n.withPoint
	if decimals == 3 && 0 < point && point <= 3 && s[0] != '0' {
		n.Mark, n.Ambiguous, n.withComma = "", true, Reading{Value: float64(mantissa), Step: 1}
	}
	return n, true
}

// readNumeral reads digits with separators: '.', ',' and, for any other grouping mark, ' '.
func readNumeral(s string) (Numeral, bool) {
	point, pointOK := readWith(s, '.')
	comma, commaOK := readWith(s, ',')
	n := Numeral{withPoint: point, withComma: comma}
	switch {
	case pointOK && commaOK:
		n.Ambiguous = point != comma
	case pointOK:
		n.Mark, n.withComma = Point, point
	case commaOK:
		n.Mark, n.withPoint = Comma, comma
	}
	return n, pointOK || commaOK
}

func readWith(s string, mark byte) (Reading, bool) {
	whole, fraction, hasMark := strings.Cut(s, string(mark))
	if hasMark && !allDigits(fraction) {
		return Reading{}, false
	}
	if i := strings.IndexAny(whole, "., "); i >= 0 {
		groups := strings.Split(whole, whole[i:i+1])
		for j, group := range groups {
			if !allDigits(group) || len(group) > 3 || j > 0 && len(group) < 3 || j == 0 && group[0] == '0' {
				return Reading{}, false
			}
		}
		whole = strings.Join(groups, "")
	}
	if hasMark {
		whole += "." + fraction
	}
	value, err := strconv.ParseFloat(whole, 64)
	if err != nil || len(whole) > maxDigits {
		return Reading{}, false
	}
	return Reading{Value: Round(value, 15), Step: math.Pow10(-len(fraction))}, true
}

func allDigits(s string) bool {
	return s != "" && strings.IndexFunc(s, func(r rune) bool { return !isDigit(r) }) < 0
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// Exactly returns a numeral that reads as x under either decimal mark.
func Exactly(x float64) Numeral {
	return Numeral{withPoint: Reading{Value: x}, withComma: Reading{Value: x}}
}
