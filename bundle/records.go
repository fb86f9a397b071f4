package bundle

import "github.com/catalogc/catalogc/schema"

// A record is a row of one of the tables in tables.sql. Its one list of columns
// serves both writing and reading. Within a format version, columns are only
// ever appended.
type record interface {
	table() string
	// columns points at the fields that hold the columns, in the table's order.
	columns() []any
}

type catalogRecord struct {
	schema.Catalog
	details string
}

func (*catalogRecord) table() string { return "catalog" }
func (r *catalogRecord) columns() []any {
	return []any{&r.FormatVersion, &r.Name, &r.Version, &r.Draft, &r.details}
}

type documentRecord struct {
	id int
	schema.Document
}

func (*documentRecord) table() string    { return "documents" }
func (r *documentRecord) columns() []any { return []any{&r.id, &r.Vendor, &r.File, &r.Origin} }

// A gridRecord is a source without its row and column.
type gridRecord struct {
	id int
	schema.Source
}

func (*gridRecord) table() string    { return "grids" }
func (r *gridRecord) columns() []any { return []any{&r.id, &r.File, &r.Page, &r.Table, &r.Sheet} }

// A position is a source as a row and column of a grid.
type position struct{ grid, row, column int }

type seriesRecord struct {
	id int
	schema.Series
	vendorKey, idKey, numberKey string
}

func (*seriesRecord) table() string { return "series" }
func (r *seriesRecord) columns() []any {
	return []any{
		&r.id, &r.Vendor, &r.ID, &r.Number, &r.Name, &r.Kind, &r.Form, &r.Rollers,
		&r.vendorKey, &r.idKey, &r.numberKey,
	}
}

type partRecord struct {
	id, series int
	schema.Part
	at        position
	numberKey string
	rated     bool
	ratings
	sizing
}

func (*partRecord) table() string { return "parts" }
func (r *partRecord) columns() []any {
	return []any{
		&r.id, &r.series, &r.Number, &r.Printed, &r.Size, &r.Variant, &r.Stainless,
		&r.at.grid, &r.at.row, &r.at.column, &r.numberKey, &r.rated, &r.c50, &r.c100, &r.c0, &r.basis,
		&r.Names, &r.direction, &r.status, &r.c, &r.c100Safe, &r.c0Safe,
	}
}

type nameKeyRecord struct {
	part int
	key  string
}

func (*nameKeyRecord) table() string    { return "name_keys" }
func (r *nameKeyRecord) columns() []any { return []any{&r.part, &r.key} }

// An attributesRecord is a value without its figure, text and source. It holds
// no pointers, so that equal attributes compare equal.
type attributesRecord struct {
	id int
	schema.Value
	toleranced                bool
	zone                      string
	upper, lower, alternative figure
}

func (*attributesRecord) table() string { return "attributes" }
func (r *attributesRecord) columns() []any {
	return []any{
		&r.id, &r.Field, &r.Unit, &r.Basis, &r.Direction, &r.Status, &r.PrintedUnit, &r.Resolution,
		&r.toleranced, &r.zone, &r.upper, &r.lower, &r.Corrected, &r.alternative, &r.Fault, &r.Place,
	}
}

func attributesOf(v *schema.Value) attributesRecord {
	r := attributesRecord{Value: *v, alternative: figureAt(v.Alternative)}
	if t := v.Tolerance; t != nil {
		r.toleranced, r.zone, r.upper, r.lower = true, t.Zone, figureAt(t.Upper), figureAt(t.Lower)
	}
	r.Number, r.Printed, r.Source, r.Tolerance, r.Alternative = nil, "", schema.Source{}, nil, nil
	return r
}

// value is the inverse of [attributesOf].
func (r *attributesRecord) value(number figure, printed string, source schema.Source) *schema.Value {
	v := r.Value
	v.Number, v.Printed, v.Source, v.Alternative = number.pointer(), printed, source, r.alternative.pointer()
	if r.toleranced {
		v.Tolerance = &schema.Tolerance{Zone: r.zone, Upper: r.upper.pointer(), Lower: r.lower.pointer()}
	}
	return &v
}

// A cell is a value of a part or of a reference row.
type cell struct {
	owner, index, attributes int
	number                   figure
	printed                  string
	at                       position
}

func (r *cell) columns() []any {
	return []any{&r.owner, &r.index, &r.attributes, &r.number, &r.printed, &r.at.grid, &r.at.row, &r.at.column}
}

type partCellRecord struct{ cell }

func (*partCellRecord) table() string { return "part_cells" }

type referenceCellRecord struct{ cell }

func (*referenceCellRecord) table() string { return "reference_cells" }

type referenceRecord struct {
	id int
	schema.Reference
}

func (*referenceRecord) table() string    { return "reference_tables" }
func (r *referenceRecord) columns() []any { return []any{&r.id, &r.Vendor, &r.ID, &r.Name, &r.Topic} }

type rowRecord struct {
	id, reference int
	schema.Row
}

func (*rowRecord) table() string    { return "reference_rows" }
func (r *rowRecord) columns() []any { return []any{&r.id, &r.reference, &r.Key, &r.Size} }

type findingRecord struct {
	id int
	schema.Finding
}

func (*findingRecord) table() string { return "findings" }
func (r *findingRecord) columns() []any {
	at := &r.Source
	return []any{
		&r.id, &r.ID, &r.Rule, &r.OtherRules, &r.Severity, &r.Status, &r.Message, &r.Vendor, &r.Series, &r.Size,
		&r.Field, &r.Printed, &r.Suggested, &r.Slip, &r.Reason, &r.Proof,
		&at.File, &at.Page, &at.Table, &at.Sheet, &at.Row, &at.Column, &r.Witnesses,
	}
}

type findingPartRecord struct {
	finding, index int
	number         string
}

func (*findingPartRecord) table() string    { return "finding_parts" }
func (r *findingPartRecord) columns() []any { return []any{&r.finding, &r.index, &r.number} }
