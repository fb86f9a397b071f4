package index

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// The slips that a finding can name, besides a copied figure.
const (
	LimitsSwapped  = "limits swapped"
	DecimalShift   = "decimal shift"
	DigitsSwapped  = "digits swapped"
	oneDigit       = "one digit differs"
	WrongBasis     = "wrong basis"
	WrongUnit      = "wrong unit"
	ColumnsSwapped = "columns swapped"
	TakenForDate   = "taken for a date"
)

// IsSwappedWith reports whether the other end of the entry's pair prints the right figure.
func (e Entry) IsSwappedWith(right float64) bool {
	partner := e.OtherEnd()
	return partner != nil && partner.X == right
}

// OtherEnd returns the lower limit of an upper one, the max of a min and so on, or nil.
func (e Entry) OtherEnd() *Cell {
	other := *e.Column.Meaning
	for low, high := range otherBound {
		switch e.Column.Bound {
		case low:
			other.Bound = high
		case high:
			other.Bound = low
		}
	}
	if other.Bound == e.Column.Bound {
		return nil
	}
	return e.At.Figure(other.Field())
}

// SameAsNeighbour returns the size before or after the entry's that prints the same figure, or nil.
func (e Entry) SameAsNeighbour() *Item {
	entries := e.Column.Entries
	i := e.Position()
	for _, j := range []int{i - 1, i + 1} {
		if 0 <= j && j < len(entries) && entries[j].X == e.X && entries[j].Cell != e.Cell {
			return entries[j].At
		}
	}
	return nil
}

// IsDistinctive reports whether the same figure elsewhere is more than chance.
func (e Entry) IsDistinctive() bool {
	return e.Column.Role == schema.RoleRating || e.Column.Role == schema.RoleMass || figure.Round(e.X, 2) != e.X
}

// PenSlip names the slip of the pen that turns right into the cell's figure, or "".
func PenSlip(c *Cell, right float64) string {
	if shift := math.Log10(c.X / right); math.Abs(shift) > 0.5 && math.Abs(shift-math.Round(shift)) < 1e-9 {
		return DecimalShift
	}
	if c.Resolution == 0 {
		return ""
	}
	return TextSlip(fmt.Sprintf("%.0f", c.X/c.Resolution), fmt.Sprintf("%.0f", right/c.Resolution))
}

// IsPenSlip reports whether the cell's figure is too like right to be another design's.
func IsPenSlip(c *Cell, right float64) bool {
	slip := PenSlip(c, right)
	return !c.Column.IsText() && (slip == DecimalShift || slip == DigitsSwapped)
}

// TextSlip names the slip of the pen that turns one text into another, or "".
func TextSlip(printed, right string) string {
	if len(printed) != len(right) {
		return ""
	}
	var differ []int
	for i := range len(printed) {
		if printed[i] != right[i] {
			differ = append(differ, i)
		}
	}
	switch {
	case len(differ) == 1 && len(printed) > 1:
		return oneDigit
	case len(differ) == 2 && differ[1] == differ[0]+1 && printed[differ[0]] == right[differ[1]] && printed[differ[1]] == right[differ[0]]:
		return DigitsSwapped
	}
	return ""
}

// Undoings returns what the cell's figure would be, had its decimal point shifted or two digits swapped.
func (c *Cell) Undoings() []float64 {
	var figures []float64
	for _, factor := range []float64{10, 0.1, 100, 0.01, 1000, 0.001} {
		figures = append(figures, figure.Scale(c.X, factor))
	}
	if c.Resolution == 0 {
		return figures
	}
	digits := strings.Split(fmt.Sprintf("%.0f", c.X/c.Resolution), "")
	for i := 1; i < len(digits); i++ {
		swapped := slices.Clone(digits)
		swapped[i-1], swapped[i] = swapped[i], swapped[i-1]
		if n, err := strconv.ParseFloat(strings.Join(swapped, ""), 64); err == nil {
			figures = append(figures, figure.Scale(n, c.Resolution))
		}
	}
	return figures
}
