package numfmt

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// showFraction writes 1.5 as "1 1/2" in "# ?/?", as "3/2" in "?/?" and as "1 4/8" in "# ?/8".
func (s *section) showFraction(value float64) string {
	above := s.slash
	for above > 0 && s.tokens[above-1].kind == place {
		above--
	}
	below := s.slash + 1
	for below < len(s.tokens) && s.tokens[below].kind == place {
		below++
	}
	before, after := s.tokens[:above], s.tokens[below:]
	isMixed := countPlaces(before) > 0
	whole := 0.0
	if isMixed {
		whole, value = math.Modf(value)
	}
	denominator, err := strconv.ParseFloat(strings.TrimPrefix(s.tokens[s.slash].text, "/"), 64)
	if err != nil {
		denominator = bestDenominator(value, below-s.slash-1)
	}
	numerator := math.Round(value * denominator)
	if isMixed && numerator == denominator {
		whole++
		numerator = 0
	}
	if isMixed && numerator == 0 {
		for before[len(before)-1].kind != place { // what parts the whole from the fraction
			before = before[:len(before)-1]
		}
		return string(appendFixed(appendWhole(nil, before, decimal(whole), s.grouped), after, ""))
	}
	out := appendWhole(nil, before, strings.TrimLeft(decimal(whole), "0"), s.grouped)
	if isMixed && whole == 0 && !slices.Contains(before, token{place, "0"}) {
		// Nor does the hyphen of 1-1/4 show, which would be a minus.
		out = appendFixed(nil, before[:indexOf(before, place)], "")
	}
	out = appendWhole(out, s.tokens[above:s.slash], decimal(numerator), false)
	out = append(out, "/"+decimal(denominator)...)
	return string(appendFixed(out, after, ""))
}

// bestDenominator returns the smallest of so many digits that comes nearest to value.
func bestDenominator(value float64, digits int) float64 {
	const mostDigits, noise = 4, 1e-12
	best := 1.0
	least := math.Inf(1)
	for d := 1.0; d < math.Pow10(min(digits, mostDigits)) && least > noise; d++ {
		if miss := math.Abs(value - math.Round(value*d)/d); miss < least-noise {
			best = d
			least = miss
		}
	}
	return best
}
