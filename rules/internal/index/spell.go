package index

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// Shown returns a text for the cell on one line, with the printed unit.
func (c *Cell) Shown(text string) string {
	text = strings.Join(strings.Fields(text), " ")
	if c.Number == nil {
		return fmt.Sprintf("%q", text)
	}
	if f, err := figure.Parse(text); c.Unit == "" || err == nil && f.Unit != nil {
		return text
	}
	return text + " " + string(cmp.Or(c.PrintedUnit, c.Unit))
}

// Written returns the cell's text with x in the place of its figure.
func (c *Cell) Written(x float64) string {
	nth := 0
	if f, err := figure.Parse(c.Text()); err == nil && len(f.More) > 0 && IsSecond(c.Value, c.Column.Bound) {
		nth = 1
	}
	text := figure.StyleOf(c.Text(), nth, c.Resolution, figure.PrintedFactor(c.Value)).Write(x)
	if c.X < 0 && c.Column.Role != schema.RoleLimits {
		return strings.TrimPrefix(text, "+") // a stray minus does not make it a signed figure
	}
	return text
}

// IsSecond reports whether a value is the second numeral of a cell that prints two.
func IsSecond(v *schema.Value, bound schema.Bound) bool {
	return v.Tolerance == nil && (bound == schema.Lower || bound == schema.Most)
}

// Rounded returns the figure that a witness implies, rounded as the cell's column is.
func (c *Cell) Rounded(a Ally) float64 {
	if a.Implies == a.X || c.Slack == 0 {
		return a.Implies
	}
	step := min(2*c.Slack, max(c.Resolution, math.Pow10(int(math.Floor(math.Log10(math.Abs(a.Implies))))-2)))
	return figure.Scale(math.Round(a.Implies/step), step)
}

// Implied returns the text that a witness implies for the cell.
func (c *Cell) Implied(a Ally) string {
	if c.Column.IsText() {
		return a.Text()
	}
	return c.Written(c.Rounded(a))
}

// Suggestion returns the text that the witnesses imply for the cell. Where only its decimal mark
// has slipped, the cell's own style is no guide, so a witness with the same digits is copied.
func (c *Cell) Suggestion(witnesses []Ally) string {
	for _, a := range witnesses {
		slipped := !c.Column.IsText() && a.X == witnesses[0].Implies && PenSlip(c, a.X) == DecimalShift
		if slipped && a.PrintedUnit == c.PrintedUnit && withoutMarks.Replace(a.Text()) == withoutMarks.Replace(c.Text()) {
			return a.Text()
		}
	}
	return c.Implied(witnesses[0])
}

var withoutMarks = strings.NewReplacer(".", "", ",", "")

// An Ally is a cell, and the figure that it implies for another.
type Ally struct {
	*Cell
	Implies float64
}

// RoundTo rounds to a multiple of step. A step of 0, as of an inch fraction, is exact.
func RoundTo(x, step float64) float64 {
	if step == 0 {
		return x
	}
	return figure.Scale(math.Round(x/step), step)
}

// FormatFigure writes a computed figure to four digits.
func FormatFigure(x float64) string { return strconv.FormatFloat(figure.Round(x, 4), 'f', -1, 64) }

// About writes an estimate of the cell's figure as the cell is written, with its unit.
func (c *Cell) About(x float64) string {
	return c.Shown(c.Written(c.Rounded(Ally{Cell: c, Implies: figure.Round(x, 3)})))
}

// HasFootnote reports whether the cell's figure carries the mark of a footnote.
func (c *Cell) HasFootnote() bool { return footnote.MatchString(c.Text()) }

var footnote = regexp.MustCompile(`(\s\d\)|\*)$`)
