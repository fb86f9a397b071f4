// Package mapping turns grids into a catalog, as manifests direct.
//
// [NewPlan] finds each manifest's tables and columns once. [Plan.Build] then
// reads their cells, as printed or with corrections in place.
package mapping

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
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

// Source returns the place of a cell of one of the file's tables.
func (f *File) Source(t *grid.Table, cell grid.Cell) schema.Source {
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
	inputs    []Input
	bindings  []*binding
	skips     map[*grid.Table]string // the reason for each table that is left out
	questions []schema.Gap           // that the manifests leave open
	layouts   map[view]*splitTable   // while binding
}

// A binding is one manifest entry applied to one table.
type binding struct {
	Input
	spec  *manifest.Table
	table *grid.Table
	index int // of the table in its file
	table.Layout
	columns []*column
}

func (b *binding) source(cell grid.Cell) schema.Source { return b.File.Source(b.table, cell) }

// NewPlan binds the manifests, and reports all that do not match their files.
func NewPlan(inputs []Input) (*Plan, error) {
	// Each manifest is bound on its own, so all can be at once.
	parts, errs := make([]*Plan, len(inputs)), make([]error, len(inputs))
	var binders sync.WaitGroup
	for i, in := range inputs {
		parts[i] = &Plan{skips: map[*grid.Table]string{}, layouts: map[view]*splitTable{}}
		binders.Go(func() { errs[i] = parts[i].bind(in) })
	}
	binders.Wait()
	p := &Plan{inputs: inputs, skips: map[*grid.Table]string{}}
	for _, part := range parts {
		p.bindings = append(p.bindings, part.bindings...)
		p.questions = append(p.questions, part.questions...)
		maps.Copy(p.skips, part.skips)
	}
	return p, errors.Join(errs...)
}

// An entry is a manifest's table on its way to being bound.
type entry struct {
	Input
	*manifest.Table
	columns []column
	found   bool
	missed  []*binding // the tables that it was tried on in vain
}

func (p *Plan) bind(in Input) error {
	p.questions = in.openQuestions()
	var entries []*entry
	var errs []error
	for i := range in.Manifest.Tables {
		e, err := newEntry(in, &in.Manifest.Tables[i])
		if errs = append(errs, err); err == nil {
			entries = append(entries, e)
		}
	}
	if in.Manifest.Exclusive {
		p.bindExclusively(entries)
	} else {
		p.bindEach(entries)
	}
	return errors.Join(append(errs, each(entries, (*entry).unbound))...)
}

func newEntry(in Input, spec *manifest.Table) (*entry, error) {
	if in.File == nil {
		return nil, manifest.Errorf(spec.At, "a manifest with tables needs a source")
	}
	if spec.Skip == "" && len(spec.Columns) == 0 {
		return nil, manifest.Errorf(spec.At, "a table needs columns, or a reason to skip it")
	}
	columns, err := compileColumns(in.Manifest, spec)
	return &entry{Input: in, Table: spec, columns: columns}, err
}

// bindEach binds each entry to every table that it fits.
func (p *Plan) bindEach(entries []*entry) {
	for _, e := range entries {
		for _, index := range candidates(e.File, e.Table) {
			if b := p.try(e, index); b != nil {
				p.accept(e, b)
				if e.After != "" {
					break
				}
			}
		}
	}
}

// try returns the binding of an entry to a table, or nil if the columns do not fit.
func (p *Plan) try(e *entry, index int) *binding {
	t := &e.File.Tables[index]
	b := &binding{Input: e.Input, spec: e.Table, table: t, index: index, Layout: p.split(t, e.Table).Layout}
	// Most tables are tried in vain, so why is worked out only if none fits.
	if b.hasHeaders(e.columns) && b.findColumns(e.columns) == nil {
		return b
	}
	e.missed = append(e.missed, b)
	return nil
}

func (p *Plan) accept(e *entry, b *binding) {
	e.found = true
	p.questions = append(p.questions, b.openQuestions()...)
	if e.Skip != "" {
		p.skips[b.table] = e.Skip
	} else {
		p.bindings = append(p.bindings, b)
	}
}

func (e *entry) unbound() error {
	if e.found || e.skipsFragment() {
		return nil
	}
	var nearest *mismatch
	for _, b := range e.missed {
		if miss := b.findColumns(e.columns); nearest == nil || miss.distance < nearest.distance {
			nearest = miss
		}
	}
	if nearest != nil {
		return nearest.err
	}
	return manifest.Errorf(e.At, "%s has no table%s", e.File.Name, cmp.Or(describeConditions(e.Table), " for this entry"))
}

// A view is one way to split a table.
type view struct {
	table *grid.Table
	table.Shape
}

type splitTable struct {
	table.Layout
	signature string
}

func (p *Plan) split(t *grid.Table, spec *manifest.Table) *splitTable {
	v := view{t, table.Shape{Transposed: spec.Transposed, Spread: spec.Spread, HeaderRows: table.HeaderRowsOf(t, spec.Transposed)}}
	if spec.HeaderRows != nil {
		v.HeaderRows = *spec.HeaderRows
	}
	if p.layouts[v] == nil {
		l := table.Split(t.Rows, v.Shape)
		p.layouts[v] = &splitTable{l, Signature(l)}
	}
	return p.layouts[v]
}

// candidates returns the positions of the tables that meet an entry's conditions.
func candidates(file *File, spec *manifest.Table) []int {
	var tables []int
	passed := spec.After == ""
	for i := range file.Tables {
		t := &file.Tables[i]
		passed = passed || headingHas(t, spec.After)
		if passed && Meets(t, spec) {
			tables = append(tables, i)
		}
		passed = passed || cellsHave(t, spec.After)
	}
	if spec.Nth > 0 {
		return tables[min(spec.Nth-1, len(tables)):min(spec.Nth, len(tables))]
	}
	return tables
}

// Meets reports whether a table has the sheet, heading and text that an entry asks for.
func Meets(t *grid.Table, spec *manifest.Table) bool {
	return (spec.Sheet == "" || strings.EqualFold(table.Fold(t.Sheet), table.Fold(spec.Sheet))) &&
		(spec.Heading == "" || headingHas(t, spec.Heading)) &&
		(spec.Contains == "" || cellsHave(t, spec.Contains))
}

func headingHas(t *grid.Table, text string) bool {
	return slices.ContainsFunc(t.Headings, table.Containing(text))
}

func cellsHave(t *grid.Table, text string) bool { return rowsHave(text, t.Rows...) }

func rowsHave(text string, rows ...[]grid.Cell) bool {
	holds := table.Containing(text)
	return slices.ContainsFunc(rows, func(row []grid.Cell) bool {
		return slices.ContainsFunc(row, func(cell grid.Cell) bool { return cell.Text != "" && holds(cell.Text) })
	})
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
	if spec.Nth > 0 {
		words += fmt.Sprintf(" as number %d", spec.Nth)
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
