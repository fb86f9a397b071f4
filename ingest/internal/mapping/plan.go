// Package mapping turns grids into a catalog, as manifests direct.
//
// [NewPlan] finds each manifest's tables and columns once. [Plan.Build] then
// reads their cells, as printed or with corrections in place.
package mapping

import (
	"errors"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/layout"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A File is a source file that has been read, with tables joined across pages.
type File struct {
	Vendor string
	// Name is relative to the workspace.
	Name string
	grid.Document
}

// source returns the place of a cell of one of the file's tables.
func (f *File) source(t *grid.Table, cell grid.Cell) schema.Source {
	at := schema.Source{File: f.Name, Page: t.Page, Sheet: t.Sheet, Row: cell.Row, Column: cell.Column}
	if cell.Origin != nil {
		at.Page, at.Table = cell.Origin.Page, cell.Origin.Table
	}
	return at
}

// An Input is a manifest and the file that it maps, if it has one.
type Input struct {
	Vendor   string
	Manifest *manifest.Manifest
	File     *File
}

// A Plan is the manifests of a workspace, bound to the tables that they describe.
type Plan struct {
	inputs   []Input
	bindings []*binding
	skips    map[*grid.Table]string // the reason for each table that is left out
}

// A binding is one manifest entry applied to one table.
type binding struct {
	Input
	spec  *manifest.Table
	table *grid.Table
	layout.Layout
	columns []*column
}

func (b *binding) source(cell grid.Cell) schema.Source { return b.File.source(b.table, cell) }

// NewPlan binds the manifests, and reports all that do not match their files.
func NewPlan(inputs []Input) (*Plan, error) {
	p := &Plan{inputs: inputs, skips: map[*grid.Table]string{}}
	var errs []error
	for _, in := range inputs {
		for i := range in.Manifest.Tables {
			errs = append(errs, p.bind(in, &in.Manifest.Tables[i]))
		}
	}
	return p, errors.Join(errs...)
}

func (p *Plan) bind(in Input, spec *manifest.Table) error {
	if in.File == nil {
		return manifest.Errorf(spec.At, "a manifest with tables needs a source")
	}
	if spec.Skip == "" && len(spec.Columns) == 0 {
		return manifest.Errorf(spec.At, "a table needs columns, or a reason to skip it")
	}
	columns, err := compileColumns(in.Manifest, spec)
	if err != nil {
		return err
	}
	var nearest *mismatch
	found := false
	for _, table := range candidates(in.File, spec) {
		b := &binding{Input: in, spec: spec, table: table, Layout: split(table, spec)}
		if miss := b.findColumns(columns); miss != nil {
			if nearest == nil || miss.distance < nearest.distance {
				nearest = miss
			}
			continue
		}
		found = true
		if spec.Skip != "" {
			p.skips[table] = spec.Skip
		} else {
			p.bindings = append(p.bindings, b)
		}
		if spec.After != "" {
			break
		}
	}
	switch {
	case found:
		return nil
	case nearest != nil:
		return nearest.err
	}
	return manifest.Errorf(spec.At, "%s has no table%s", in.File.Name, describeConditions(spec))
}

func split(table *grid.Table, spec *manifest.Table) layout.Layout {
	rows := table.Rows
	if spec.Transposed {
		rows = layout.Transpose(rows)
	}
	if spec.HeaderRows != nil {
		return layout.Split(rows, *spec.HeaderRows)
	}
	return layout.Split(rows, layout.HeaderRows(rows))
}

// candidates returns the tables that meet an entry's conditions.
func candidates(file *File, spec *manifest.Table) []*grid.Table {
	var tables []*grid.Table
	passed := spec.After == ""
	for i := range file.Tables {
		t := &file.Tables[i]
		passed = passed || headingHas(t, spec.After)
		if passed &&
			(spec.Sheet == "" || strings.EqualFold(layout.Fold(t.Sheet), layout.Fold(spec.Sheet))) &&
			(spec.Heading == "" || headingHas(t, spec.Heading)) &&
			(spec.Contains == "" || cellsHave(t, spec.Contains)) {
			tables = append(tables, t)
		}
		passed = passed || cellsHave(t, spec.After)
	}
	return tables
}

func headingHas(t *grid.Table, text string) bool {
	return slices.ContainsFunc(t.Headings, func(heading string) bool { return layout.Contains(heading, text) })
}

func cellsHave(t *grid.Table, text string) bool {
	return slices.ContainsFunc(t.Rows, func(row []grid.Cell) bool { return rowHas(row, text) })
}

func rowHas(row []grid.Cell, text string) bool {
	return slices.ContainsFunc(row, func(cell grid.Cell) bool { return cell.Text != "" && layout.Contains(cell.Text, text) })
}

func describeConditions(spec *manifest.Table) string {
	var words string
	for _, condition := range [][2]string{
		{"on sheet", spec.Sheet}, {"under the heading", spec.Heading}, {"that contains", spec.Contains}, {"after", spec.After},
	} {
		if condition[1] != "" {
			words += " " + condition[0] + " " + quote(condition[1])
		}
	}
	return words
}

// quote shortens a cell's text for a message.
func quote(text string) string {
	const longest = 60
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) > longest {
		runes = append(runes[:longest], '…')
	}
	return `"` + string(runes) + `"`
}
