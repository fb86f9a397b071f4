package rules

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A column is the cells of one field over the sizes. Lanes that are fed by one
// printed column share it, so that no cell counts twice.
type column struct {
	*schema.Meaning
	owner   *owner
	entries []entry // in slot order
	links   []*link
	bounds  bounds
	mixed   bool // as its lane is
	// crowded is set where a size has several entries, so that there is no trend.
	crowded bool
	curve   *curve // nil if it need not follow a trend
}

// An entry is a cell in its slot. A merged cell stands in several.
type entry struct {
	*cell
	at *item
}

func (c *column) finish() {
	slices.SortStableFunc(c.entries, func(a, b entry) int { return a.at.compare(b.at.slot) })
	c.entries = slices.CompactFunc(c.entries, func(a, b entry) bool { return a.at.slot == b.at.slot })
	c.crowded = slices.ContainsFunc(c.entries, func(e entry) bool { return e.at.nth > 0 || e.at.size == 0 })
	c.bounds = boundsOf(c.Meaning)
	if !c.isText() {
		c.setSlack()
		c.curve = curveOf(c)
	}
}

func (c *column) setSlack() {
	// Vendors round ratings to tens or to three digits, and print the zeros.
	var tens, threeDigits int
	for _, e := range c.entries {
		if e.Resolution > 0 && math.Mod(math.Round(e.x/e.Resolution), 10) == 0 {
			tens++
		}
		if c.Role == schema.RoleRating && figure.Round(e.x, 3) == e.x {
			threeDigits++
		}
	}
	most := func(n int) bool { return c.Role == schema.RoleRating && 4*n >= 3*len(c.entries) }
	for _, e := range c.entries {
		step := e.Resolution
		if most(tens) {
			step *= 10
		}
		if most(threeDigits) && e.x > 0 {
			step = max(step, math.Pow10(int(math.Floor(math.Log10(e.x)))-2))
		}
		e.slack = step / 2
	}
}

func (c *column) isText() bool { return c.Role == schema.RoleText }

// isNamesakeOf reports whether two columns are of one field, whatever their bases.
func (c *column) isNamesakeOf(other *column) bool { return sameField(c.Meaning, other.Meaning) }

func sameField(a, b *schema.Meaning) bool {
	return a.Name == b.Name && a.Bound == b.Bound && a.Label == b.Label
}

// printedColumns returns the columns that a test picks, grouped where they are printed as one,
// as in a sheet of many series.
func (ix *index) printedColumns(pick func(*column) bool) (groups [][]*column) {
	groupAt := map[schema.Source]int{}
	for _, c := range ix.columns {
		if len(c.entries) == 0 || !pick(c) {
			continue
		}
		place := c.first().Source
		place.Row = 0
		if i, seen := groupAt[place]; seen {
			groups[i] = append(groups[i], c)
		} else {
			groupAt[place], groups = len(groups), append(groups, []*column{c})
		}
	}
	return groups
}

// first returns the cell of the smallest size, which stands for the column in a finding.
func (c *column) first() *cell { return c.entries[0].cell }

// cellsOf returns the columns' cells, a merged one once.
func cellsOf(columns []*column) (cells []*cell) {
	for _, c := range columns {
		for _, e := range c.entries {
			cells = append(cells, e.cell)
		}
	}
	return slices.Compact(cells)
}

// search returns the index of a slot's entry, or where it would be.
func (c *column) search(at slot) (int, bool) {
	return slices.BinarySearchFunc(c.entries, at, func(e entry, s slot) int { return e.at.compare(s) })
}

// position is the entry's index in its column.
func (e entry) position() int {
	i, _ := e.column.search(e.at.slot)
	return min(i, len(e.column.entries)-1)
}
