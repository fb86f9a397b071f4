package mapping

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A record is a row of figures, with the row of lower limits that may be stacked under it.
type record struct {
	top, below []grid.Cell
	size       float64
	section    *section // nil above the first title
}

// A tableReader reads one bound table in one build.
type tableReader struct {
	*binding
	*builder
	records []record
	readers []*reader // of the columns that describe
	// The columns that place a row.
	numbers                      []*column
	size, series, key            *column
	vendor, variant, kind, basis *column
	sections                     []*section
	stems                        map[*column]stems
	// The values of the record before, by reader, for cells that are merged downwards.
	lastCells  []grid.Cell
	lastValues []schema.Values
}

func (b *builder) newTableReader(bound *binding) (*tableReader, error) {
	t := &tableReader{binding: bound, builder: b, stems: map[*column]stems{}}
	placing := map[schema.Field]**column{
		manifest.SizeField: &t.size, manifest.SeriesField: &t.series, manifest.KeyField: &t.key, manifest.VendorField: &t.vendor,
		manifest.VariantField: &t.variant, manifest.KindField: &t.kind, manifest.BasisField: &t.basis,
	}
	for _, c := range bound.columns {
		switch {
		case c.Field == schema.PartNumber:
			t.numbers = append(t.numbers, c)
		case placing[c.Field] != nil:
			*placing[c.Field] = c
		case c.Field == schema.ShaftDiameter && t.size == nil:
			t.size = c
		}
	}
	t.splitRecords()
	errs := []error{t.readSizes()}
	for _, c := range bound.columns {
		if c.describes() {
			mark, err := t.decimalMark(c)
			t.readers, errs = append(t.readers, newReader(c, mark)), append(errs, err)
		}
	}
	t.lastCells, t.lastValues = make([]grid.Cell, len(t.readers)), make([]schema.Values, len(t.readers))
	return t, errors.Join(errs...)
}

// cell returns a row's cell in a column; that of a missing row or column is empty.
func (t *tableReader) cell(row []grid.Cell, c *column) cell {
	if row == nil || c == nil {
		return cell{}
	}
	at := t.source(row[c.index])
	return cell{Cell: row[c.index], at: at, corrected: t.corrections[at], aside: c.Aside}
}

func (t *tableReader) isNone(row []grid.Cell, c *column) bool {
	found := t.cell(row, c)
	return found.isNone()
}

func (t *tableReader) name(row []grid.Cell, c *column) string {
	if c == nil {
		return ""
	}
	found := t.cell(row, c)
	return found.name()
}

func (t *tableReader) splitRecords() {
	t.records = make([]record, 0, len(t.Body))
	for _, printed := range t.Body {
		row, keep := t.applySkips(t.joinOverflow(printed))
		last := len(t.records) - 1
		switch {
		case !keep, t.spec.Labels && t.takeLabel(row):
		case last >= 0 && t.continues(row):
			t.stack(&t.records[last], row)
		case t.isBlank(row):
			t.coverage.mapRow(t.binding, row)
		default:
			t.records = append(t.records, record{top: t.fillDown(row), section: t.lastSection()})
		}
	}
}

func (t *tableReader) joinOverflow(row []grid.Cell) []grid.Cell {
	for _, c := range t.columns {
		if c.Overflow && row[c.index].Text != "" {
			row = slices.Clone(row)
			row[c.index-1].Text += row[c.index].Text
		}
	}
	return row
}

// applySkips returns a row without its skipped cells, or false if all of it is skipped.
func (t *tableReader) applySkips(row []grid.Cell) ([]grid.Cell, bool) {
	for i := range t.spec.SkipRows {
		if skip := &t.spec.SkipRows[i]; matchesRow(skip, row) {
			t.coverage.skipRow(t.binding, row, skip)
			return nil, false
		}
	}
	whole := row
	for i := range t.spec.SkipCells {
		skip := &t.spec.SkipCells[i]
		if !rowsHave(skip.Row, whole) {
			continue
		}
		for _, c := range t.columns {
			if printed := row[c.index]; c.isRead() && table.Fold(printed.Text) == table.Fold(skip.Text) {
				t.coverage.skipCell(t.binding, printed, skip)
				row = slices.Clone(row)
				row[c.index] = grid.Cell{Row: printed.Row, Column: printed.Column, Origin: printed.Origin}
			}
		}
	}
	return row, true
}

func matchesRow(skip *manifest.Skip, row []grid.Cell) bool {
	if skip.Whole {
		return slices.ContainsFunc(row, func(c grid.Cell) bool { return strings.EqualFold(c.Text, skip.Text) })
	}
	return rowsHave(skip.Text, row)
}

// fresh returns a mapped cell that is neither empty nor the rest of a cell merged from above.
func (t *tableReader) fresh(row []grid.Cell, c *column) (cell, bool) {
	found := t.cell(row, c)
	above := len(t.records) > 0 && table.SameCell(t.records[len(t.records)-1].top[c.index], found.Cell)
	return found, c.isRead() && !above && !found.isNone()
}

func (t *tableReader) isBlank(row []grid.Cell) bool {
	return !slices.ContainsFunc(t.columns, func(c *column) bool { return c.isRead() && !t.isNone(row, c) })
}

// continues reports whether a row only adds lower limits or tolerances to the record above.
func (t *tableReader) continues(row []grid.Cell) bool {
	for _, c := range t.columns {
		found, ok := t.fresh(row, c)
		if !ok || c.isPair() {
			continue
		}
		if c.meaning.Role != schema.RoleDimension {
			return false
		}
		if f, err := found.parse(); err != nil || !f.First.Signed {
			return false
		}
	}
	return true
}

func (t *tableReader) stack(r *record, row []grid.Cell) {
	below := make([]grid.Cell, len(row))
	filled := false
	for _, c := range t.columns {
		if _, ok := t.fresh(row, c); ok {
			below[c.index], filled = row[c.index], true
		}
	}
	switch {
	case filled && r.below != nil:
		t.coverage.loseRow(t.binding, row, cell{}, "it is a third row of limits")
		return
	case filled:
		r.below = below
	}
	t.coverage.mapRow(t.binding, row)
}

func (t *tableReader) fillDown(row []grid.Cell) []grid.Cell {
	for _, c := range t.columns {
		if text := row[c.index].Text; len(t.records) > 0 && (c.FillDown && text == "" || figure.IsDitto(text)) {
			row = slices.Clone(row)
			row[c.index] = t.records[len(t.records)-1].top[c.index]
		}
	}
	return row
}

// readSizes gives each record its size, from its own column or else from a part number.
func (t *tableReader) readSizes() error {
	pattern, err := regexp.Compile(t.spec.SizePattern)
	if err != nil || t.spec.SizePattern != "" && pattern.NumSubexp() != 1 {
		return manifest.Errorf(t.spec.At, "size_pattern must be a regular expression with one group")
	}
	var sizes *reader
	if t.size != nil {
		mark, err := t.decimalMark(t.size)
		if err != nil {
			return err
		}
		sizes = newReader(t.size, mark)
	}
	for i := range t.records {
		r := &t.records[i]
		if printed := t.cell(r.top, t.size); !printed.isNone() {
			if v := (schema.Value{Unit: sizes.meaning.Unit}); sizes.readFigure(&v, &printed) == nil {
				r.size = max(*v.Number, 0)
			}
		}
		for j := 0; j < len(t.numbers) && r.size == 0 && t.spec.SizePattern != ""; j++ {
			if match := pattern.FindStringSubmatch(t.name(r.top, t.numbers[j])); match != nil {
				size, _ := strconv.ParseUint(match[1], 10, 32)
				r.size = float64(size)
			}
		}
	}
	return nil
}

// values reads a record, and returns its values by reader. The result is valid until the next call.
func (t *tableReader) values(r *record) []schema.Values {
	for i, reader := range t.readers {
		top := t.cell(r.top, reader.column)
		if top.Text != "" && table.SameCell(t.lastCells[i], top.Cell) && r.below == nil && t.basis == nil {
			continue
		}
		t.lastCells[i], t.lastValues[i] = top.Cell, reader.read(t.lastValues[i][:0], top, t.cell(r.below, reader.column))
		if t.basis != nil && reader.meaning.Name == schema.C {
			reader.rebase(t.lastValues[i], t.cell(r.top, t.basis))
		}
	}
	return t.lastValues
}

// rebase puts a dynamic rating on the basis that its row states, unless its column states one.
func (r *reader) rebase(values schema.Values, stated cell) {
	meaning, _ := r.Field.Meaning() // checked when the column was compiled
	if meaning.Basis != 0 || stated.isNone() {
		return
	}
	meaning.Basis = figure.ParseBasis(stated.content())
	for _, v := range values {
		v.Field, v.Basis = meaning.Field(), meaning.Basis
	}
}
