package index

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A Column is the cells of one field over the sizes. Lanes that are fed by one
// printed column share it, so that no cell counts twice.
type Column struct {
	*schema.Meaning
	// ID is its place among the columns of the index.
	ID      int
	Owner   *Owner
	Entries []Entry // in slot order
	Mixed   bool    // as its lane is
	// crowded is set where a size has several entries, so that there is no trend.
	crowded bool
	Curve   *Curve // nil if it need not follow a trend
}

// An Entry is a cell in its slot. A merged cell stands in several.
type Entry struct {
	*Cell
	At *Item
}

func (c *Column) finish() {
	slices.SortStableFunc(c.Entries, func(a, b Entry) int { return a.At.Compare(b.At.Slot) })
	c.Entries = slices.CompactFunc(c.Entries, func(a, b Entry) bool { return a.At.Slot == b.At.Slot })
	c.crowded = slices.ContainsFunc(c.Entries, func(e Entry) bool { return e.At.nth > 0 || e.At.Size == 0 })
	if !c.IsText() {
		c.setSlack()
		c.Curve = curveOf(c)
	}
}

func (c *Column) setSlack() {
	// Vendors round ratings to tens or to three digits, and print the zeros.
	var tens, threeDigits int
	for _, e := range c.Entries {
		if e.Resolution > 0 && math.Mod(math.Round(e.X/e.Resolution), 10) == 0 {
			tens++
		}
		if c.Role == schema.RoleRating && figure.Round(e.X, 3) == e.X {
			threeDigits++
		}
	}
	most := func(n int) bool { return c.Role == schema.RoleRating && 4*n >= 3*len(c.Entries) }
	for _, e := range c.Entries {
		step := e.Resolution
		if most(tens) {
			step *= 10
		}
		if most(threeDigits) && e.X > 0 {
			step = max(step, math.Pow10(int(math.Floor(math.Log10(e.X)))-2))
		}
		e.Slack = step / 2
	}
}

// IsText reports whether the column holds text rather than figures.
func (c *Column) IsText() bool { return c.Role == schema.RoleText }

// IsNamesakeOf reports whether two columns are of one field, whatever their bases.
func (c *Column) IsNamesakeOf(other *Column) bool { return sameField(c.Meaning, other.Meaning) }

func sameField(a, b *schema.Meaning) bool {
	return a.Name == b.Name && a.Bound == b.Bound && a.Label == b.Label
}

// PrintedColumns returns the columns that a test picks, grouped where they are printed as one,
// as in a sheet of many series.
func (ix *Index) PrintedColumns(pick func(*Column) bool) (groups [][]*Column) {
	groupAt := map[schema.Source]int{}
	for _, c := range ix.Columns {
		if len(c.Entries) == 0 || !pick(c) {
			continue
		}
		place := c.First().PrintedColumn()
		if i, seen := groupAt[place]; seen {
			groups[i] = append(groups[i], c)
		} else {
			groupAt[place] = len(groups)
			groups = append(groups, []*Column{c})
		}
	}
	return groups
}

// First returns the cell of the smallest size, which stands for the column in a finding.
func (c *Column) First() *Cell { return c.Entries[0].Cell }

// CellsOf returns the columns' cells, a merged one once.
func CellsOf(columns ...*Column) (cells []*Cell) {
	for _, c := range columns {
		for _, e := range c.Entries {
			cells = append(cells, e.Cell)
		}
	}
	return slices.Compact(cells)
}

// Search returns the index of a slot's entry, or where it would be.
func (c *Column) Search(at Slot) (int, bool) {
	return slices.BinarySearchFunc(c.Entries, at, func(e Entry, s Slot) int { return e.At.Compare(s) })
}

// Position is the entry's index in its column.
func (e Entry) Position() int {
	i, _ := e.Column.Search(e.At.Slot)
	return min(i, len(e.Column.Entries)-1)
}

// BasisFactor converts the object's figures to the subject's basis.
func BasisFactor(subject, object *Column) float64 {
	factor, err := calc.ConvertRating(1, calc.Basis(object.Basis), calc.Basis(subject.Basis), object.Owner.element())
	if err != nil {
		return 1 // no ratings, or no basis, which another rule reports
	}
	return factor
}

// IsComparableTo reports whether two columns hold the same sort of thing.
func (c *Column) IsComparableTo(other *Column) bool {
	return c.Unit == other.Unit && c.IsText() == other.IsText()
}

// IsNamed is [Column.Means] for a field as it is written.
func (c *Column) IsNamed(field schema.Field) bool {
	m, err := field.Meaning()
	return err == nil && c.Means(&m)
}

// Means reports whether the column is of a field, on any basis if the field names none.
func (c *Column) Means(m *schema.Meaning) bool {
	return sameField(c.Meaning, m) && (m.Basis == 0 || m.Basis == c.Basis)
}

// BasisRatio is C50 over C100.
func (c *Column) BasisRatio() float64 {
	ratio, _ := calc.ConvertRating(1, calc.Basis100, calc.Basis50, c.Owner.element()) // cannot fail on constants
	return ratio
}

// IsBasisRatio reports whether the column's figures would be off by a factor, had they the other basis.
func (c *Column) IsBasisRatio(factor float64) bool {
	return c.Name == schema.C && factor > 0 && math.Abs(math.Abs(math.Log(factor))-math.Log(c.BasisRatio())) < BasisTolerance
}

// BasisTolerance is allowed beyond rounding between two printed bases, which vendors round to 50 or 100 N.
const BasisTolerance = 0.01

// leading are the fields that move together where a design changes.
var leading = []schema.Field{schema.OuterDiameter, schema.Length, schema.C, schema.C0, schema.Weight}

// IsLeading reports whether the column is one of those that move together where a design changes.
func (c *Column) IsLeading() bool { return slices.Contains(leading, c.Name) }
