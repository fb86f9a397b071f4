package accident

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// leap is a factor by which no figure changes honestly, but one does that loses or gains a digit.
const leap = 5

// mistyped finds lone figures that a slip of the pen makes of the old ones.
func mistyped(c *column) *explanation {
	var x *explanation
	for _, changed := range filter(c.open, cell.hasFigures) {
		slip := changed.slip()
		if slip == "" || changed.hasSwappedDigits() && c.isInCompany(changed) {
			continue
		}
		if x == nil {
			x = &explanation{shape: Mistyped, how: "has a figure " + slip}
		}
		x.cells = append(x.cells, changed)
	}
	return x
}

// slip names what turns the old figure into the new one, or "".
func (c cell) slip() string {
	ratio := c.ratio()
	powers := math.Log10(ratio)
	// A limit may well go from 1 to 6 µm.
	canLeap := meaningOf(c.old.Field).Role == schema.RoleLimits
	switch {
	case !c.isChanged() || math.IsNaN(ratio) || math.IsInf(ratio, 0):
		return ""
	case isNear(ratio, -1):
		return "with its sign reversed"
	case isNear(powers, math.Round(powers)):
		return "with its decimal point shifted"
	case c.hasSwappedDigits():
		return "with two digits swapped"
	case distance(ratio) >= distance(leap) && !canLeap:
		return "of another magnitude"
	}
	return ""
}

func (c cell) hasSwappedDigits() bool {
	old, now := alignDigits(numeral(c.old), numeral(c.now))
	var differ []int
	for i := range len(old) {
		if old[i] != now[i] {
			differ = append(differ, i)
		}
	}
	return len(differ) == 2 && old[differ[0]] == now[differ[1]] && old[differ[1]] == now[differ[0]]
}

// alignDigits spells two figures with as many digits on either side of the point.
func alignDigits(a, b float64) (string, string) {
	split := func(x float64) (whole, fraction string) {
		whole, fraction, _ = strings.Cut(strconv.FormatFloat(math.Abs(x), 'f', -1, 64), ".")
		return whole, fraction
	}
	wholeA, fractionA := split(a)
	wholeB, fractionB := split(b)
	pad := func(whole, fraction string) string {
		before := max(len(wholeA), len(wholeB)) - len(whole)
		after := max(len(fractionA), len(fractionB)) - len(fraction)
		return strings.Repeat("0", before) + whole + fraction + strings.Repeat("0", after)
	}
	return pad(wholeA, fractionA), pad(wholeB, fractionB)
}

// isInCompany reports whether a figure changed along with others, the same way
// and about as far. Amid a re-rating by 7%, 1230 to 1320 is no slip.
func (c *column) isInCompany(changed cell) bool {
	const spread = 3 // how many times as far as another figure it may move
	isCompany := func(other cell) bool {
		isAlike := (other.ratio() > 1) == (changed.ratio() > 1) && distance(changed.ratio()) <= spread*distance(other.ratio())
		return isAlike && other.isChanged() && other.slip() == ""
	}
	if slices.ContainsFunc(c.open, isCompany) {
		return true
	}
	return slices.ContainsFunc(changed.row.fields(), func(field schema.Field) bool {
		return meaningOf(field).Role == meaningOf(c.field).Role && isCompany(changed.row.cell(field))
	})
}
