package law

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// A table is rows of figures among which laws are sought.
type table struct {
	rows    []*index.Item
	columns []*column
}

// A column is one field of a table.
type column struct {
	*schema.Meaning
	cells []*index.Cell // by row; nil where there is none
	xs    []float64     // NaN where there is no positive figure
	// plain and logarithmic are its steps from one probed row to the next.
	plain, logarithmic steps
}

const (
	// fewestRows can show a law and a break of it.
	fewestRows = 5
	// mostColumns bounds the search, which is cubic in them.
	mostColumns = 40
	// probes is how many rows a law is first tried on. One break spoils two of the steps between them.
	probes = 5
)

type steps [probes - 1]float64

// tablesOf returns each design of an owner and, where it has several, all of them together.
func tablesOf(o *index.Owner) (tables []*table) {
	if len(o.Items) < fewestRows {
		return nil
	}
	designs := o.Designs()
	var all []*index.Item
	for _, items := range designs {
		if len(items) >= fewestRows {
			tables = append(tables, newTable(items))
		}
		all = append(all, items...)
	}
	if len(designs) > 1 {
		slices.SortStableFunc(all, index.BySizeAndLength)
		tables = append(tables, newTable(all))
	}
	return slices.DeleteFunc(tables, func(t *table) bool { return len(t.rows) < fewestRows })
}

func newTable(items []*index.Item) *table {
	t := &table{rows: items}
	for i, it := range items {
		for _, c := range it.Cells {
			if col := t.columnFor(c); col != nil {
				col.cells[i] = c
			}
		}
	}
	for _, col := range t.columns {
		col.fill()
	}
	return t
}

// columnFor returns nil for a cell that takes no part in laws.
func (t *table) columnFor(c *index.Cell) *column {
	if c.Place != "" || c.Fault != "" || c.Column.Role == schema.RoleLimits || c.Column.Role == schema.RoleTolerance {
		return nil
	}
	for _, col := range t.columns {
		if col.Meaning == c.Column.Meaning {
			return col
		}
	}
	if len(t.columns) == mostColumns {
		return nil
	}
	col := &column{Meaning: c.Column.Meaning, cells: make([]*index.Cell, len(t.rows))}
	t.columns = append(t.columns, col)
	return col
}

func (c *column) fill() {
	c.xs = make([]float64, len(c.cells))
	for i, cell := range c.cells {
		c.xs[i] = math.NaN()
		if cell != nil && cell.X > 0 {
			c.xs[i] = cell.X
		}
	}
	probe := func(n int) float64 { return c.xs[n*(len(c.xs)-1)/(probes-1)] }
	for n := range c.plain {
		c.plain[n] = probe(n+1) - probe(n)
		c.logarithmic[n] = math.Log(probe(n+1) / probe(n))
	}
}

// fewestValues is how many different figures a column needs for a law to say anything about it.
const fewestValues = 3

// varies reports whether the column has enough different figures in the rows that a test picks.
func (c *column) varies(pick func(row int) bool) bool {
	seen := make([]float64, 0, fewestValues)
	for i, x := range c.xs {
		if !math.IsNaN(x) && pick(i) && !slices.Contains(seen, x) {
			if seen = append(seen, x); len(seen) == fewestValues {
				return true
			}
		}
	}
	return false
}

// pick returns the columns that vary and pass a test.
func (t *table) pick(test func(*column) bool) (picked []*column) {
	for _, c := range t.columns {
		if test(c) && c.varies(func(int) bool { return true }) {
			picked = append(picked, c)
		}
	}
	return picked
}

func (c *column) isLength() bool { return c.Unit == schema.Millimetre }

// isLoad reports whether the column is of forces or moments.
func (c *column) isLoad() bool { return c.Unit == schema.Newton || c.Unit == schema.NewtonMetre }

func (c *column) isMass() bool { return c.Role == schema.RoleMass }

// isCount reports whether the column is of plain whole numbers.
func (c *column) isCount() bool {
	isFraction := func(x float64) bool { return x > math.Trunc(x) }
	return c.Unit == "" && c.Role != schema.RoleText && !slices.ContainsFunc(c.xs, isFraction)
}

// symbol is the short name of the column in a formula.
func (c *column) symbol() string {
	if c.Label != "" && c.Bound == "" {
		return c.Label
	}
	return string(c.Field())
}
