package figure

import (
	"math"
	"strconv"
	"strings"
)

// A Style is the manner in which one numeral of a cell is printed.
type Style struct {
	before, after string
	signed        bool
	decimals      int
	mark, group   string
	scale         float64 // of the printed figure, to the canonical unit
}

// StyleOf returns the style of the nth numeral of text. step is the worth of
// its last digit in the canonical unit, and factor converts the printed unit to that.
func StyleOf(text string, nth int, step, factor float64) Style {
	style := Style{mark: ".", scale: factor}
	f, err := Parse(text)
	if err != nil || nth > len(f.More) || step <= 0 {
		style.decimals = 3
		return style
	}
	n := append([]Numeral{f.First}, f.More...)[nth]
	digits := text[n.Start:n.End]
	style.before, style.after = strings.TrimRight(text[:n.Start], "+＋"+strings.Join(minuses, "")), text[n.End:]
	style.signed = n.Signed

	mark := n.Mark
	if n.Ambiguous {
		mark = winner(math.Abs(math.Log(n.Read(Comma).Step*factor/step)) - math.Abs(math.Log(n.Read(Point).Step*factor/step)))
	}
	if mark == Comma {
		style.mark = ","
	}
	whole, fraction, _ := strings.Cut(digits, style.mark)
	style.decimals = len(fraction)
	style.scale = step * math.Pow10(style.decimals) // takes in an exponent too
	for _, r := range whole {
		if !isDigit(narrow(r)) {
			style.group = string(r)
		}
	}
	return style
}

// Write returns the cell's text with the numeral changed to stand for value,
// which is in the canonical unit. It adds decimals only to keep three
// significant digits of a value that needs them.
func (s Style) Write(value float64) string {
	x := math.Abs(Round(value/s.scale, 10))
	digits := strconv.FormatFloat(x, 'f', s.decimals, 64)
	shortest := strconv.FormatFloat(x, 'f', -1, 64)
	if len(shortest) > len(digits) && x == Round(x, 3) {
		digits = shortest
	}
	whole, fraction, hasFraction := strings.Cut(digits, ".")
	for i := len(whole) - 3; i > 0 && s.group != ""; i -= 3 {
		whole = whole[:i] + s.group + whole[i:]
	}
	if hasFraction {
		whole += s.mark + fraction
	}
	switch {
	case value < 0:
		whole = "-" + whole
	case s.signed && value > 0:
		whole = "+" + whole
	}
	return s.before + whole + s.after
}
