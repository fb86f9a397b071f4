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

// shape returns what the numbers of a part's variant have in common.
func (it *Item) shape() string {
	if n := it.Designation(); n.BoreCode != "" && n.Bore() == it.Size {
		return n.Prefix + strings.TrimSuffix(n.Core, n.BoreCode) + "#" + n.Suffix
	}
	if patterns := PatternsOf(it.withPoints(), it.Size); len(patterns) > 0 {
		return strings.TrimRight(patterns[0].before, "0") + "#" + patterns[0].after
	}
	return strings.Map(func(r rune) rune {
		if '0' <= r && r <= '9' {
			return -1
		}
		return r
	}, it.Part.Number)
}

// NumberTellsSize reports whether a part's number holds its size, or the code for it.
func (it *Item) NumberTellsSize() bool {
	return it.Size > 0 && (strings.Contains(it.withPoints(), FormatSize(it.Size)) || it.Designation().Bore() == it.Size)
}

// withPoints returns a part's number with its decimal commas as points, as a size is written.
func (it *Item) withPoints() string { return strings.ReplaceAll(it.Part.Number, ",", ".") }

func (it *Item) hidesSize() bool { return !it.NumberTellsSize() }

// SizeIn returns the size that a number holds by this pattern, or 0.
func (t Pattern) SizeIn(number string) float64 {
	size, _ := strconv.ParseUint(strings.TrimSuffix(strings.TrimPrefix(number, t.before), t.after), 10, 16)
	if t.Number(float64(size)) != number {
		return 0
	}
	return float64(size)
}

// SizesAfter returns what a number may hold as its size where this pattern has its own, whatever follows that.
func (t Pattern) SizesAfter(number string) (sizes []float64) {
	rest, ok := strings.CutPrefix(number, t.before)
	for end := max(t.width, 1); ok && end <= min(len(rest), t.width+1); end++ {
		if size, err := strconv.ParseUint(rest[:end], 10, 16); err == nil && size > 0 {
			sizes = append(sizes, float64(size))
		}
	}
	return sizes
}
