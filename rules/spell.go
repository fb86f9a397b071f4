package rules

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// shown returns a text for the cell on one line, with the printed unit.
func (c *cell) shown(text string) string {
	text = strings.Join(strings.Fields(text), " ")
	if c.Number == nil {
		return fmt.Sprintf("%q", text)
	}
	if f, err := figure.Parse(text); c.Unit == "" || err == nil && f.Unit != nil {
		return text
	}
	return text + " " + string(cmp.Or(c.PrintedUnit, c.Unit))
}

// written returns the cell's text with x in the place of its figure.
func (c *cell) written(x float64) string {
	nth := 0
	if f, err := figure.Parse(c.Text()); err == nil && len(f.More) > 0 && isSecond(c.Value, c.column.Bound) {
		nth = 1
	}
	return figure.StyleOf(c.Text(), nth, c.Resolution, figure.PrintedFactor(c.Value)).Write(x)
}

// isSecond reports whether a value is the second numeral of a cell that prints two.
func isSecond(v *schema.Value, bound schema.Bound) bool {
	return v.Tolerance == nil && (bound == schema.Lower || bound == schema.Most)
}

// rounded returns the figure that a witness implies, rounded as the cell's column is.
func (c *cell) rounded(a ally) float64 {
	if a.implies == a.x || c.slack == 0 {
		return a.implies
	}
	step := min(2*c.slack, max(c.Resolution, math.Pow10(int(math.Floor(math.Log10(math.Abs(a.implies))))-2)))
	return figure.Scale(math.Round(a.implies/step), step)
}

// implied returns the text that a witness implies for the cell.
func (c *cell) implied(a ally) string {
	if c.column.isText() {
		return a.Text()
	}
	return c.written(c.rounded(a))
}

// suggestion returns the text that the first witness implies for the cell. A shifted decimal has
// taken the cell's own decimals with it, so there the zeros that a witness prints are put back.
func (c *cell) suggestion(witnesses []ally) string {
	text := c.implied(witnesses[0])
	if c.column.isText() || penSlip(c, c.rounded(witnesses[0])) != decimalShift {
		return text
	}
	for _, a := range witnesses {
		if zeros, ok := strings.CutPrefix(a.Text(), text); ok && a.x == a.implies && isPointAndZeros(zeros) {
			return a.Text()
		}
	}
	return text
}

func isPointAndZeros(s string) bool {
	mark := strings.TrimRight(s, "0")
	return mark != s && (mark == "." || mark == ",")
}
