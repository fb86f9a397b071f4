package rules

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
	limitsSwapped = "limits swapped"
	decimalShift  = "decimal shift"
	digitsSwapped = "digits swapped"
	oneDigit      = "one digit differs"
	wrongBasis    = "wrong basis"
	wrongUnit     = "wrong unit"
)

// slip names the likeliest way in which right came to be printed as the entry's figure, or "".
func (p *pass) slip(e entry, right float64) string {
	pen := penSlip(e.cell, right)
	switch {
	case p.isSwappedWith(e, right):
		return limitsSwapped
	case pen == decimalShift || pen == digitsSwapped:
		return pen
	case e.column.isBasisRatio(e.x / right):
		return wrongBasis
	}
	if neighbour := e.sameAsNeighbour(); neighbour != nil && e.isDistinctive() {
		return "copied from size " + formatSize(neighbour.size)
	}
	if twin := p.twinOf(e); twin != nil {
		return "copied from " + twin.item.owner.id
	}
	return pen
}

func (p *pass) isSwappedWith(e entry, right float64) bool {
	other := *e.column.Meaning
	for low, high := range otherBound {
		switch e.column.Bound {
		case low:
			other.Bound = high
		case high:
			other.Bound = low
		}
	}
	partner := p.figureOf(e.at, other.Field())
	return partner != nil && partner.x == right
}

func (e entry) sameAsNeighbour() *item {
	entries := e.column.entries
	i := e.position()
	for _, j := range []int{i - 1, i + 1} {
		if 0 <= j && j < len(entries) && entries[j].x == e.x && entries[j].cell != e.cell {
			return entries[j].at
		}
	}
	return nil
}

// isDistinctive reports whether the same figure elsewhere is more than chance.
func (e entry) isDistinctive() bool {
	return e.column.Role == schema.RoleRating || e.column.Role == schema.RoleMass || figure.Round(e.x, 2) != e.x
}

// A twinKey is what a cell shares with one that it may be copied from.
type twinKey struct {
	vendor  string
	kind    schema.Kind
	name    schema.Field
	size, x float64
}

func (e entry) twinKey() twinKey {
	key := twinKey{vendor: e.column.owner.vendor, name: e.column.Name, size: e.at.size, x: e.x}
	if series := e.column.owner.series; series != nil {
		key.kind = series.Kind
	}
	return key
}

// twinOf finds a sound cell of a like series that prints the entry's figure for the same size.
func (p *pass) twinOf(e entry) *cell {
	if e.column.Role != schema.RoleRating {
		return nil
	}
	if p.twins == nil {
		p.twins = map[twinKey]*cell{}
		for _, col := range p.columns {
			for _, other := range col.entries {
				key := other.twinKey()
				if col.Role == schema.RoleRating && p.twins[key] == nil && other.isBorneOut() {
					p.twins[key] = other.cell
				}
			}
		}
	}
	if twin := p.twins[e.twinKey()]; twin != nil && twin.side() != e.side() {
		return twin
	}
	return nil
}

// penSlip names the slip of the pen that turns right into the cell's figure, or "".
func penSlip(c *cell, right float64) string {
	if shift := math.Log10(c.x / right); math.Abs(shift) > 0.5 && math.Abs(shift-math.Round(shift)) < 1e-9 {
		return decimalShift
	}
	if c.Resolution == 0 {
		return ""
	}
	return textSlip(fmt.Sprintf("%.0f", c.x/c.Resolution), fmt.Sprintf("%.0f", right/c.Resolution))
}

// isPenSlip reports whether the cell's figure is too like right to be another design's.
func isPenSlip(c *cell, right float64) bool {
	slip := penSlip(c, right)
	return !c.column.isText() && (slip == decimalShift || slip == digitsSwapped)
}

func textSlip(printed, right string) string {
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
		return digitsSwapped
	}
	return ""
}

// undoings returns what the cell's figure would be, had its decimal point shifted or two digits swapped.
func (c *cell) undoings() []float64 {
	var figures []float64
	for _, factor := range []float64{10, 0.1, 100, 0.01, 1000, 0.001} {
		figures = append(figures, figure.Scale(c.x, factor))
	}
	if c.Resolution == 0 {
		return figures
	}
	digits := strings.Split(fmt.Sprintf("%.0f", c.x/c.Resolution), "")
	for i := 1; i < len(digits); i++ {
		swapped := slices.Clone(digits)
		swapped[i-1], swapped[i] = swapped[i], swapped[i-1]
		if n, err := strconv.ParseFloat(strings.Join(swapped, ""), 64); err == nil {
			figures = append(figures, figure.Scale(n, c.Resolution))
		}
	}
	return figures
}
