package mapping

import (
	"errors"
	"regexp"
	"strconv"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A record is a row of figures, with the row of lower limits that may be stacked under it.
type record struct {
	top, below []grid.Cell
	subRows    [][]grid.Cell
	size       float64
	section    *section // nil above the first title
	twinned    bool     // whether the row that repeats it in other units has been seen
}

// A tableReader reads one bound table in one build.
type tableReader struct {
	*binding
	*builder
	records []record
	readers []*reader // of the columns that describe
	// The columns that place a row.
	numbers, names, endings []*column
	// unprinted give the cells of the columns after the printed ones.
	unprinted []func() grid.Cell
	heading   *grid.Cell // found on first use
	// types are the cells of each column of types that hold for all rows.
	types                        map[*column][]cell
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
	if err := t.addUnprintedColumns(); err != nil {
		return nil, err
	}
	for _, c := range t.columns {
		if c.EndsNumber {
			t.endings = append(t.endings, c)
		}
		switch {
		case c.Field == schema.PartNumber:
			t.numbers = append(t.numbers, c)
		case c.Field == manifest.NameField:
			t.names = append(t.names, c)
		case placing[c.Field] != nil:
			*placing[c.Field] = c
		case c.Field == schema.ShaftDiameter && t.size == nil:
			t.size = c
		}
	}
	t.splitRecords()
	t.gatherTypes()
	errs := []error{t.readSizes()}
	for _, c := range t.columns {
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
	if c == nil || c.index >= len(row) {
		return cell{}
	}
	at := t.source(row[c.index])
	return cell{Cell: row[c.index], at: at, corrected: t.corrections[at], aside: c.Aside, piece: c.Piece, pieces: c.pieces, tidy: t.Manifest.Tidy}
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
	return t.addSubRowValues(r, t.lastValues)
}

// rebase puts a dynamic rating on the basis that its row states, unless its column states one.
func (r *reader) rebase(values schema.Values, stated cell) {
	meaning, _ := r.Field.Meaning() // checked when the column was compiled
	if meaning.Basis != 0 || stated.isNone() {
		return
	}
	basis := figure.ParseBasis(stated.content())
	for _, v := range values {
		// Each value's own field says which end of a range it is.
		meaning, _ := v.Field.Meaning()
		meaning.Basis = basis
		v.Field = meaning.Field()
		v.Basis = basis
	}
}
