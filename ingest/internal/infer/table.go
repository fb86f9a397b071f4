package infer

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A reading is the evidence on one table of the file, and the entry that is drafted from it.
type reading struct {
	*document
	table.Layout
	grid    *grid.Table
	spec    manifest.Table
	rows    [][]grid.Cell // a sample of the body
	columns []*column     // without the void ones
	doubts  []Doubt
	// questions stop the draft, if the table turns out to be of use.
	questions []error
}

// maxColumns bounds the work on one table, as each column is weighed against the others.
const maxColumns = 500

// readTable drafts a table as it stands or, if that gives more, on its side.
func (d *document) readTable(g *grid.Table) *reading {
	upright := &reading{document: d, grid: g}
	if len(g.Rows[0]) <= maxColumns {
		upright = d.readAs(g, manifest.Table{})
	}
	if upright.listsParts() && upright.worth() > 1 || len(g.Rows) > maxColumns {
		return upright
	}
	if turned := d.readAs(g, manifest.Table{Transposed: true}); turned.worth() > max(upright.worth(), 1) {
		return turned
	}
	return upright
}

func (t *reading) isTooWide() bool { return t.Headers == nil }

func (d *document) readAs(g *grid.Table, spec manifest.Table) *reading {
	spec.Labels = true
	t := &reading{document: d, grid: g, spec: spec}
	t.split()
	t.takeSettings()
	if !t.takeCanonical() {
		if t.findNames(); t.headerHoldsPart() {
			spec.HeaderRows = new(t.HeaderRows - 1)
			return d.readAs(g, spec)
		}
		t.findUnits()
		t.findRatings()
		t.findWeights()
		t.findDimensions()
		t.findSize()
		t.findOthers()
		t.findFillDowns()
	}
	t.requireUnits()
	t.doubts = slices.DeleteFunc(t.doubts, func(doubt Doubt) bool {
		return slices.ContainsFunc(t.columns, func(c *column) bool { return c.Header == doubt.Header && c.at == doubt.At && c.Skip != "" })
	})
	return t
}

// split finds the columns and gathers the evidence on each.
func (t *reading) split() {
	shape := table.Shape{Transposed: t.spec.Transposed, HeaderRows: table.Detect}
	if t.spec.HeaderRows != nil {
		shape.HeaderRows = *t.spec.HeaderRows
	}
	plain := table.Split(t.grid.Rows, shape)
	t.Layout = plain
	if slices.ContainsFunc(plain.Headers, func(h table.Header) bool { return len(h.Cells) > 1 }) {
		shape.Spread = true
		t.Layout = table.Split(t.grid.Rows, shape)
		t.spec.Spread = !slices.Equal(t.Texts(), plain.Texts())
	}
	t.skipTotals()
	for i, header := range t.Headers {
		if !t.IsVoid(i) {
			t.columns = append(t.columns, t.newColumn(i, header, plain.Headers[i]))
		}
	}
}

// skipTotals leaves out the rows that sum up others, and samples the rest.
func (t *reading) skipTotals() {
	isTotal := func(row []grid.Cell) bool {
		first := slices.IndexFunc(row, func(c grid.Cell) bool { return c.Text != "" })
		if first < 0 || row[first].Numeric || strings.ContainsAny(row[first].Text, "0123456789") {
			return false
		}
		text := row[first].Text
		if g := t.words.Read(text); !g.Has(words.Total, words.Least, words.Most) || g.Unknown > 0 || g.Has(words.Length) {
			return false
		}
		if !slices.ContainsFunc(t.spec.SkipRows, func(s manifest.Skip) bool { return s.Text == text }) {
			t.spec.SkipRows = append(t.spec.SkipRows, manifest.Skip{Text: text, Whole: true, Reason: "it is a total"})
		}
		return true
	}
	t.rows = slices.DeleteFunc(sample(t.Body), isTotal)
	if len(t.Body) > 3*sampleRuns {
		for _, row := range t.Body {
			isTotal(row)
		}
	}
}

func (t *reading) newColumn(index int, header, unspread table.Header) *column {
	cells := filledCells(t.rows, index)
	if len(cells) < minSample && len(t.Body) > 3*sampleRuns {
		cells = filledCells(t.Body, index)
	}
	c := &column{index: index, header: header, profile: newProfile(cells)}
	c.Header, c.at = header.String(), t.file.Source(t.grid, t.headerCell(c, unspread))
	for _, cell := range slices.Backward(header.Cells) {
		g := t.words.Read(table.Unmarked(cell))
		switch same := func(other grid.Cell) bool { return table.SameCell(cell, other) }; {
		case !slices.ContainsFunc(unspread.Cells, same), len(c.own) > 0 && t.spansMost(same):
			c.inherited = append(c.inherited, g)
		default:
			c.own = append(c.own, g)
		}
	}
	c.symbol = c.findSymbol()
	c.quantity = t.findQuantity(c)
	c.disinherit()
	if len(cells) == 0 {
		c.Skip = "it is empty"
	}
	return c
}

// minSample is how many cells tell what a column holds.
const minSample = 5

// spansMost reports whether a header cell stands over so many columns that it is rather a title.
func (t *reading) spansMost(same func(grid.Cell) bool) bool {
	n := 0
	for _, header := range t.Headers {
		if slices.ContainsFunc(header.Cells, same) {
			n++
		}
	}
	return n > 2 && 5*n > 4*len(t.Headers)
}

// where returns the columns that meet a condition.
func (t *reading) where(meets func(*column) bool) []*column {
	return slices.DeleteFunc(slices.Clone(t.columns), func(c *column) bool { return !meets(c) })
}

// open returns the columns of a quantity that have no field yet and may hold the part's own figures.
func (t *reading) open(quantity schema.Unit) []*column {
	return t.where(func(c *column) bool {
		return c.isOpen() && c.quantity == quantity && c.isMeantForFigures() &&
			!c.mostly(c.deviations) && !anyHas(c.own, words.Ignored) && (quantity == schema.GramPerMetre || !anyHas(c.own, words.Feature))
	})
}

// nameOf returns a field's canonical name, without its basis, bound and label.
func nameOf(field schema.Field) schema.Field {
	if meaning, err := field.Meaning(); err == nil {
		return meaning.Name
	}
	return field
}

// first returns the first column with a field of this name, or nil.
func (t *reading) first(name schema.Field) *column {
	if i := slices.IndexFunc(t.columns, func(c *column) bool { return c.Field != "" && nameOf(c.Field) == name }); i >= 0 {
		return t.columns[i]
	}
	return nil
}

// mainFields are the figures that make a table worth reading.
var mainFields = []schema.Field{schema.ShaftDiameter, schema.OuterDiameter, schema.Length, schema.C, schema.C0, schema.Weight}

// mainFigures returns the main fields that the table has figures for.
func (t *reading) mainFigures() []schema.Field {
	return slices.DeleteFunc(slices.Clone(mainFields), func(name schema.Field) bool {
		c := t.first(name)
		return c == nil || !c.isNumeric()
	})
}

func (t *reading) worth() int { return len(t.mainFigures()) }

func (t *reading) sizeColumn() *column {
	if c := t.first(manifest.SizeField); c != nil {
		return c
	}
	return t.first(schema.ShaftDiameter)
}

func (t *reading) listsParts() bool {
	return t.first(schema.PartNumber) != nil && (t.worth() > 0 || t.sizeColumn() != nil)
}

func (t *reading) at() schema.Source {
	row := t.grid.Rows[0]
	return t.file.Source(t.grid, row[max(slices.IndexFunc(row, func(c grid.Cell) bool { return c.Text != "" }), 0)])
}

func (t *reading) doubt(c *column, format string, args ...any) {
	t.doubts = append(t.doubts, Doubt{At: c.at, Header: c.Header, Text: fmt.Sprintf(format, args...)})
}

func (t *reading) ask(c *column, format string, args ...any) {
	t.questions = append(t.questions, manifest.Errorf(c.at, format, args...))
}

// setting spells the flag that gives a column a field.
func (t *reading) setting(c *column, field string) string {
	name := c.Header
	if nth := t.nth(c); nth > 0 {
		name += fmt.Sprintf("#%d", nth)
	}
	return "--column '" + strings.ReplaceAll(name, "'", `'\''`) + "=" + field + "'"
}

// nth returns a column's place among those that its header names, or 0 if it is alone.
func (t *reading) nth(c *column) int {
	if named := table.Find(t.Headers, c.Header); len(named) > 1 {
		return slices.Index(named, c.index) + 1
	}
	return 0
}

// entry completes the table's entry.
func (t *reading) entry() (manifest.Table, error) {
	spec := t.spec
	if spec.Skip != "" {
		spec = manifest.Table{Skip: spec.Skip, Transposed: spec.Transposed, Spread: spec.Spread, HeaderRows: spec.HeaderRows}
	}
	for _, c := range t.columns {
		drafted := c.Column
		if spec.Skip != "" {
			drafted = manifest.Column{Header: c.Header}
		}
		drafted.Nth = t.nth(c)
		spec.Columns = append(spec.Columns, drafted)
	}
	if spec.Skip != "" {
		return spec, nil
	}
	return spec, errors.Join(t.questions...)
}
