package evidence

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/schema"
)

// A Table is the evidence on one table of the file, as it stands or on its side.
type Table struct {
	*Document
	table.Layout
	Grid *grid.Table
	// Shape is how it is split.
	Shape table.Shape
	// Rows are a sample of the body, without labels, totals and twin rows.
	Rows [][]grid.Cell
	// Columns leave out the void ones. A column whose cells hold several figures stands once for each.
	Columns []*Column
	// Totals are the labels of the rows that sum up others.
	Totals []string
	// HasTwinRows is set where the row below each part gives its figures again in other units.
	HasTwinRows bool
}

// MaxColumns bounds the work on one table, as each column is weighed against the others.
const MaxColumns = 500

// Table gathers the evidence on a table. One that is too wide has no columns.
func (d *Document) Table(g *grid.Table, transposed bool) *Table {
	t := &Table{Document: d, Grid: g, Shape: table.Shape{Transposed: transposed, HeaderRows: table.HeaderRowsOf(g, transposed)}}
	if !transposed && len(g.Rows[0]) > MaxColumns {
		return t
	}
	unspread := t.split()
	t.sampleRows()
	twins := t.dropTwinRows()
	for i := range t.Headers {
		if !t.IsVoid(i) {
			c := t.newColumn(i, unspread.Headers[i])
			c.twins = twins[i]
			c.pairedUnit = c.unitByAsides()
			t.Columns = append(t.Columns, t.piecesOf(c)...)
		}
	}
	for _, c := range t.Columns {
		t.describe(c)
	}
	for _, c := range t.Columns {
		c.stated = t.ownUnit(c, c.Quantity)
	}
	return t
}

// IsTooWide reports whether the table has more than [MaxColumns].
func (t *Table) IsTooWide() bool { return t.Headers == nil }

// At returns the place of the table's first cell.
func (t *Table) At() schema.Source {
	row := t.Grid.Rows[0]
	return t.File.Source(t.Grid, row[max(slices.IndexFunc(row, func(c grid.Cell) bool { return c.Text != "" }), 0)])
}

// Where returns the columns that meet a condition.
func (t *Table) Where(meets func(*Column) bool) []*Column {
	return slices.DeleteFunc(slices.Clone(t.Columns), func(c *Column) bool { return !meets(c) })
}

// split continues each group's header over its columns, and returns the layout without that.
func (t *Table) split() (unspread table.Layout) {
	unspread = table.Split(t.Grid.Rows, t.Shape)
	t.Layout = unspread
	if slices.ContainsFunc(unspread.Headers, func(h table.Header) bool { return len(h.Cells) > 1 }) {
		t.Shape.Spread = true
		t.Layout = table.Split(t.Grid.Rows, t.Shape)
		t.Shape.Spread = !slices.Equal(t.Texts(), unspread.Texts())
	}
	return unspread
}

func (t *Table) sampleRows() {
	for _, row := range t.Body {
		if label := t.totalOf(row); label != "" && !slices.Contains(t.Totals, label) {
			t.Totals = append(t.Totals, label)
		}
	}
	t.Rows = slices.DeleteFunc(sample(t.Body), func(row []grid.Cell) bool { return t.totalOf(row) != "" })
}

// totalOf returns the label of a row that sums up others, or "".
func (t *Table) totalOf(row []grid.Cell) string {
	first := slices.IndexFunc(row, func(c grid.Cell) bool { return c.Text != "" })
	if first < 0 || row[first].Numeric || strings.ContainsAny(row[first].Text, "0123456789") {
		return ""
	}
	p := t.Words.Read(row[first].Text)
	if !p.Has(words.Total, words.Least, words.Most) || p.Unknown > 0 || p.Has(words.Length) || table.IsLabel(row) {
		return ""
	}
	return row[first].Text
}

// minSample is how many cells tell what a column holds.
const minSample = 5

func (t *Table) newColumn(index int, unspread table.Header) *Column {
	cells := filledCells(t.Rows, index)
	if len(cells) < minSample && len(t.Body) > 3*sampleRuns {
		cells = filledCells(t.Body, index)
	}
	c := &Column{Index: index, Header: t.Headers[index], Profile: newProfile(cells)}
	c.Name = c.Header.String()
	c.At = t.File.Source(t.Grid, t.headerCell(c, unspread))
	if named := table.Find(t.Headers, c.Name); len(named) > 1 {
		c.Nth = slices.Index(named, index) + 1
	}
	for _, cell := range slices.Backward(c.Header.Cells) {
		p := t.Words.Read(table.Unmarked(cell))
		same := func(other grid.Cell) bool { return table.SameCell(cell, other) }
		if !slices.ContainsFunc(unspread.Cells, same) || len(c.Own) > 0 && t.spansMost(same) {
			c.Inherited = append(c.Inherited, p)
		} else {
			c.Own = append(c.Own, p)
		}
	}
	return c
}

// describe works out what a column's header and cells say of it.
func (t *Table) describe(c *Column) {
	c.Symbol = c.findSymbol()
	c.Quantity = t.findQuantity(c)
	c.IsUnderNumberHeader = t.isUnderNumberHeader(c)
	c.disinherit()
	for _, row := range t.Rows {
		c.Numbers = append(c.Numbers, NumberOf(c.CellOf(row)))
	}
}

// isUnderNumberHeader takes an unmerged header to reach the column after it only if that is over types, not whole numbers.
func (t *Table) isUnderNumberHeader(c *Column) bool {
	const largestSize = 500 // a larger figure is a part number itself
	if !c.IsNumeric() || len(c.Own) == 0 || c.Typical > largestSize && !c.Says(words.Length, words.Size) && c.Symbol == "" {
		return false
	}
	followsTypes := slices.ContainsFunc(t.Columns, func(o *Column) bool { return o.Index == c.Index-1 && !o.IsCoded() && !o.IsNumeric() })
	return AnyHas(c.Own[1:], words.PartNumber) || followsTypes && AnyHas(c.Inherited, words.PartNumber)
}

// spansMost reports whether a header cell stands over so many columns that it is rather a title.
func (t *Table) spansMost(same func(grid.Cell) bool) bool {
	n := 0
	for _, header := range t.Headers {
		if slices.ContainsFunc(header.Cells, same) {
			n++
		}
	}
	return n > 2 && 5*n > 4*len(t.Headers)
}

// headerCell is the cell at which a column is reported: the lowest that is its own.
func (t *Table) headerCell(c *Column, unspread table.Header) grid.Cell {
	for _, cell := range slices.Backward(unspread.Cells) {
		if c.Index == 0 || !slices.ContainsFunc(t.Headers[c.Index-1].Cells, func(left grid.Cell) bool { return table.SameCell(cell, left) }) {
			return cell
		}
	}
	return slices.Concat(c.Cells, unspread.Cells, t.Grid.Rows[0])[0]
}
