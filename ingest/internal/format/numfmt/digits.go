package numfmt

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// show writes a number that is not negative.
func (s *section) show(value float64) string {
	value *= math.Pow10(s.scale)
	switch {
	case math.IsInf(value, 0):
		return "#NUM!"
	case s.slash >= 0:
		return s.showFraction(value)
	case s.exponent >= 0:
		return s.showScientific(value)
	}
	return s.showDecimal(s.tokens, value)
}

func (s *section) showDecimal(tokens []token, value float64) string {
	point := indexOf(tokens, decimalPoint)
	if point < 0 {
		point = len(tokens)
	}
	whole, fraction := round(decimal(value), countPlaces(tokens[point:]))
	fraction = strings.TrimRight(fraction, "0")
	if whole == "0" && fraction == "" {
		whole = ""
	}
	out := make([]byte, 0, 32)
	if indexOf(tokens, general) >= 0 {
		return string(appendFixed(out, tokens, General(value)))
	}
	out = appendWhole(out, tokens[:point], whole, s.grouped)
	if point < len(tokens) {
		if countPlaces(tokens[:point]) == 0 {
			out = append(out, whole...)
		}
		out = appendDecimals(out, tokens[point+1:], fraction)
	}
	return string(out)
}

// appendFixed writes tokens that have no places for digits, with content for General or @.
func appendFixed(out []byte, tokens []token, content string) []byte {
	for _, t := range tokens {
		switch t.kind {
		case general, cellText:
			out = append(out, content...)
		case fixed:
			out = append(out, t.text...)
		}
	}
	return out
}

// padding is what a place shows when it has no digit.
var padding = map[string]string{"0": "0", "?": " ", "#": ""}

// appendWhole fills places from the right. The first takes any digits that are left over.
func appendWhole(out []byte, tokens []token, digits string, grouped bool) []byte {
	const group = 3
	places := countPlaces(tokens)
	next := max(places, len(digits)) // counts down to the units, which are 1
	for _, t := range tokens {
		if t.kind != place {
			out = append(out, t.text...)
			continue
		}
		for places--; next > places; next-- {
			if next <= len(digits) {
				out = append(out, digits[len(digits)-next])
			} else if out = append(out, padding[t.text]...); t.text != "0" {
				continue
			}
			if grouped && next > 1 && next%group == 1 {
				out = append(out, ',')
			}
		}
	}
	return out
}

// appendDecimals fills places from the left. A point with no digit after it is left out.
func appendDecimals(out []byte, tokens []token, digits string) []byte {
	if digits != "" || slices.Contains(tokens, token{place, "0"}) {
		out = append(out, '.')
	}
	for _, t := range tokens {
		switch {
		case t.kind != place:
			out = append(out, t.text...)
		case digits == "":
			out = append(out, padding[t.text]...)
		default:
			out = append(out, digits[0])
			digits = digits[1:]
		}
	}
	return out
}

func (s *section) showScientific(value float64) string {
	mantissa := s.tokens[:s.exponent]
	before := mantissa
	if point := indexOf(mantissa, decimalPoint); point >= 0 {
		before = mantissa[:point]
	}
	// With several places before the point, as in ##0.0E+0, the exponent is a multiple of their number.
	step := max(countPlaces(before), 1)
	decimals := countPlaces(mantissa[len(before):])
	digits, power, _ := strings.Cut(strconv.FormatFloat(value, 'e', significantDigits-1, 64), "e")
	exponent, _ := strconv.Atoi(power)
	shift := (exponent%step + step) % step
	value, _ = strconv.ParseFloat(digits+"e"+strconv.Itoa(shift), 64)
	exponent -= shift
	if whole, _ := round(decimal(value), decimals); len(whole) > step { // 9.99 has become 10.0
		value /= math.Pow10(step)
		exponent += step
	}
	mark := s.tokens[s.exponent].text
	out := append([]byte(s.showDecimal(mantissa, value)), mark[0])
	if exponent < 0 {
		out = append(out, '-')
	} else if mark[1] == '+' {
		out = append(out, '+')
	}
	return string(appendWhole(out, s.tokens[s.exponent+1:], strconv.Itoa(max(exponent, -exponent)), false))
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
