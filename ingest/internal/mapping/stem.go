package mapping

import (
	"strconv"
	"strings"
	"unicode"
)

// Stem returns the series that a part number suggests: all before the digits
// that hold its size, or else all before its last digits.
func Stem(number string, size float64) string {
	wanted := strconv.Itoa(int(size))
	cut, best := len(number), 0
	for start := 0; start < len(number); start++ {
		end := start
		for end < len(number) && '0' <= number[end] && number[end] <= '9' {
			end++
		}
		digits := number[start:end]
		rank := 0
		switch {
		case digits == "":
			continue
		case strings.TrimLeft(digits, "0") == wanted:
			rank = 4
		case strings.HasSuffix(digits, wanted):
			rank = 3
		case strings.HasPrefix(strings.TrimLeft(digits, "0"), wanted):
			rank = 2
		default:
			rank = 1
		}
		// Of two equal candidates the first is often the series' own number.
		if rank > best || rank == best && strings.IndexFunc(number[:cut], unicode.IsDigit) < 0 {
			cut, best = start, rank
		}
		start = end
	}
	if stem := strings.TrimRight(number[:cut], " .-_/"); stem != "" {
		return stem
	}
	return "parts"
}
