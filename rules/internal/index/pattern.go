package index

import (
	"strconv"
	"strings"
)

// A Pattern is a part number around its size, which is padded with zeros to a width.
type Pattern struct {
	before, after string
	width         int
}

// Number returns the part number of a size.
func (t Pattern) Number(size float64) string {
	digits := FormatSize(size)
	return t.before + strings.Repeat("0", max(t.width-len(digits), 0)) + digits + t.after
}

// PatternsOf returns each way in which a number may hold its size, the likeliest first.
func PatternsOf(number string, size float64) []Pattern {
	var patterns []Pattern
	digits := FormatSize(size)
	for end := len(number); size > 0; end-- {
		if end = strings.LastIndex(number[:end], digits); end < 0 {
			break
		}
		before, after := number[:end], number[end+len(digits):]
		if len(digits) > 1 {
			patterns = append(patterns, Pattern{before, after, 1}) // the smaller sizes need not be padded
		}
		for width := len(digits); ; width++ {
			patterns = append(patterns, Pattern{before, after, width})
			var padded bool
			if before, padded = strings.CutSuffix(before, "0"); !padded {
				break
			}
		}
		end += len(digits)
	}
	return patterns
}

// shapeOf returns what the part numbers of one variant have in common.
func shapeOf(number string, size float64) string {
	if patterns := PatternsOf(number, size); len(patterns) > 0 {
		return strings.TrimRight(patterns[0].before, "0") + "#" + patterns[0].after
	}
	return strings.Map(func(r rune) rune {
		if '0' <= r && r <= '9' {
			return -1
		}
		return r
	}, number)
}

// SizeIn returns the size that a number holds by this pattern, or 0.
func (t Pattern) SizeIn(number string) float64 {
	size, _ := strconv.ParseUint(strings.TrimSuffix(strings.TrimPrefix(number, t.before), t.after), 10, 16)
	if t.Number(float64(size)) != number {
		return 0
	}
	return float64(size)
}
