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
	text := figure.StyleOf(c.Text(), nth, c.Resolution, figure.PrintedFactor(c.Value)).Write(x)
	if c.x < 0 && c.column.Role != schema.RoleLimits {
		return strings.TrimPrefix(text, "+") // a stray minus does not make it a signed figure
	}
	return text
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

// suggestion returns the text that the witnesses imply for the cell. Where only its decimal mark
// has slipped, the cell's own style is no guide, so a witness with the same digits is copied.
func (c *cell) suggestion(witnesses []ally) string {
	for _, a := range witnesses {
		slipped := !c.column.isText() && a.x == witnesses[0].implies && penSlip(c, a.x) == decimalShift
		if slipped && a.PrintedUnit == c.PrintedUnit && withoutMarks.Replace(a.Text()) == withoutMarks.Replace(c.Text()) {
			return a.Text()
		}
	}
	return c.implied(witnesses[0])
}

var withoutMarks = strings.NewReplacer(".", "", ",", "")
