package bundle

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"path/filepath"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// soundness holds queries that each return a line of text per fault.
var soundness = []string{
	`SELECT 'is damaged: ' || integrity_check FROM pragma_integrity_check WHERE integrity_check != 'ok' LIMIT 20`,
	`SELECT format('%s has rows that refer to no row of %s: %d', "table", parent, count(*))
	 FROM pragma_foreign_key_check GROUP BY "table", parent`,
}

// checkDatabase sends on each series of catalog.sqlite, and returns the rest of the catalog, or nil.
func (v *verification) checkDatabase(out chan<- *schema.Series) *schema.Catalog {
	// SQLite does not say why it cannot open a file.
	if !v.read(sqliteFile, func(io.Reader) error { return nil }) {
		return nil
	}
	s, err := openSQLite(filepath.Join(v.dir, sqliteFile))
	if !v.passes(sqliteFile, err) {
		return nil
	}
	defer s.close()
	defer context.AfterFunc(v.ctx, func() { _ = s.close() })() // which ends any query
	ratings, values := newViewCheck(ratingsView), newViewCheck(valuesView)
	sizings := newViewCheck(sizingView)
	names, nameKeys := newViewCheck(namesView), newViewCheck(nameKeysOfParts())
	err = s.eachSeries(func(series *schema.Series) {
		ratings.expect(series)
		sizings.expect(series)
		values.expect(series)
		names.expect(series)
		nameKeys.expect(series)
		out <- series
	})
	for _, query := range soundness {
		v.passes(sqliteFile, v.reportRows(s.database, query))
	}
	c, restErr := s.catalogWithoutSeries()
	if !v.passes(sqliteFile, cmp.Or(err, restErr)) {
		return nil
	}
	v.passes(sqliteFile, checkKeys(s.database))
	v.passes(sqliteFile, ratings.check(s.database))
	if hasSizing, err := s.hasColumn(new(sizingRecord), "c0_safe_n"); v.passes(sqliteFile, err) && hasSizing {
		v.passes(sqliteFile, sizings.check(s.database))
	}
	if hasNames, err := s.hasTable(new(nameKeyRecord)); v.passes(sqliteFile, err) && hasNames {
		v.passes(sqliteFile, cmp.Or(names.check(s.database), nameKeys.check(s.database)))
	}
	// This view only joins tables that have just been read, so with our own definition it cannot differ from them.
	if !v.isAsDefined(s.database, new(valueRecord).table()) {
		v.passes(sqliteFile, values.check(s.database))
	}
	return c
}

// isAsDefined reports whether a view has the definition that this release writes.
func (v *verification) isAsDefined(db *database, view string) bool {
	var definition string
	err := db.tx.QueryRowContext(v.ctx, "SELECT sql FROM sqlite_schema WHERE type = 'view' AND name = ?", view).Scan(&definition)
	return err == nil && strings.Contains(tablesSQL, "\n"+definition+";")
}

func (v *verification) reportRows(db *database, query string) error {
	rows, err := db.tx.QueryContext(v.ctx, query)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		var text string
		if err := rows.Scan(&text); err != nil {
			return err
		}
		v.passes(sqliteFile, errors.New(text))
	}
	return rows.Err()
}

// checkKeys checks the columns that parts and series are found by.
func checkKeys(db *database) error {
	err := each(db, func(s seriesRecord) error {
		if s.vendorKey != searchKey(s.Vendor) || s.idKey != searchKey(s.ID) || s.numberKey != searchKey(s.Number) {
			return fmt.Errorf("the keys of series %q do not match its names", s.ID)
		}
		return nil
	}, "")
	if err != nil {
		return err
	}
	return each(db, func(p partRecord) error {
		if p.numberKey != searchKey(p.Number) {
			return fmt.Errorf("the key of part %q does not match its number", p.Number)
		}
		return nil
	}, "")
}

// A viewCheck checks that a view has the rows that the parts call for. It
// compares sums of hashes, as a view's rows are many and in no order.
type viewCheck[R comparable, P recordPointer[R]] struct {
	rowsOf  func(Entry) []R
	seed    maphash.Seed
	balance uint64
}

func newViewCheck[R comparable, P recordPointer[R]](rowsOf func(Entry) []R) *viewCheck[R, P] {
	return &viewCheck[R, P]{rowsOf: rowsOf, seed: maphash.MakeSeed()}
}

func (c *viewCheck[R, P]) expect(s *schema.Series) {
	for i := range s.Parts {
		for _, row := range c.rowsOf(Entry{s, &s.Parts[i]}) {
			c.balance += maphash.Comparable(c.seed, row)
		}
	}
}

func (c *viewCheck[R, P]) check(db *database) error {
	err := each[R, P](db, func(row R) error { c.balance -= maphash.Comparable(c.seed, row); return nil }, "")
	if err == nil && c.balance != 0 {
		err = fmt.Errorf("view %s does not agree with the parts' values", P(new(R)).table())
	}
	return err
}

// A ratingsRecord holds the promised columns of the view part_ratings.
type ratingsRecord struct {
	vendor, series, number string
	size                   float64
	d, od, length, weight  figure
	ratings
}

func (*ratingsRecord) table() string { return "part_ratings" }
func (r *ratingsRecord) columns() []any {
	return []any{
		&r.vendor, &r.series, &r.number, &r.size, &r.d, &r.od, &r.length, &r.c50, &r.c100, &r.c0, &r.basis, &r.weight,
	}
}

func ratingsView(e Entry) []ratingsRecord {
	r, rated := ratingsOf(e.Part.Values)
	if !rated {
		return nil
	}
	get := func(f schema.Field) figure { return figureAt(orZero(e.Part.Values.Get(f)).Number) }
	return []ratingsRecord{{
		e.Series.Vendor, e.Series.Number, e.Part.Number, e.Part.Size,
		get(schema.ShaftDiameter), get(schema.OuterDiameter), get(schema.Length), get(schema.Weight), r,
	}}
}

// A sizingRecord also holds the columns of part_ratings that the first bundles lack.
type sizingRecord struct {
	ratingsRecord
	seriesID  string
	kind      schema.Kind
	form      string // as JSON
	seals     int
	stainless bool
	sizing
}

func (r *sizingRecord) columns() []any {
	return append(r.ratingsRecord.columns(),
		&r.seriesID, &r.kind, &r.form, &r.seals, &r.stainless, &r.direction, &r.status, &r.c, &r.c100Safe, &r.c0Safe)
}

func sizingView(e Entry) (rows []sizingRecord) {
	for _, first := range ratingsView(e) {
		seals, _ := e.Part.Values.Number(schema.Seals)
		row := sizingRecord{first, e.Series.ID, e.Series.Kind, "", int(seals), e.Part.Stainless, sizingOf(e)}
		if len(e.Series.Form) > 0 {
			row.form, _ = compactJSON(e.Series.Form) // words always encode
		}
		rows = append(rows, row)
	}
	return rows
}

// A valueRecord holds the promised columns of the view part_values.
type valueRecord struct {
	vendor, part string
	field        schema.Field
	number       figure
	unit         schema.Unit
	printed      string
	status       schema.Status
	at           schema.Source
}

func (*valueRecord) table() string { return "part_values" }
func (r *valueRecord) columns() []any {
	return []any{
		&r.vendor, &r.part, &r.field, &r.number, &r.unit, &r.printed, &r.status,
		&r.at.File, &r.at.Page, &r.at.Sheet, &r.at.Row, &r.at.Column, &r.at.Table,
	}
}

func valuesView(e Entry) []valueRecord {
	rows := make([]valueRecord, len(e.Part.Values))
	for i, v := range e.Part.Values {
		rows[i] = valueRecord{e.Series.Vendor, e.Part.Number, v.Field, figureAt(v.Number), v.Unit, v.Printed, v.Status, v.Source}
	}
	return rows
}

// A nameRecord holds the promised columns of the view part_names.
type nameRecord struct{ vendor, part, name string }

func (*nameRecord) table() string { return "part_names" }

func (r *nameRecord) columns() []any { return []any{&r.vendor, &r.part, &r.name} }

func namesView(e Entry) (rows []nameRecord) {
	for _, name := range e.Part.Names {
		rows = append(rows, nameRecord{e.Series.Vendor, e.Part.Number, name.Name})
	}
	return rows
}

// nameKeysOfParts returns a function that gives the name keys of each part, when it is called for all in order.
func nameKeysOfParts() func(Entry) []nameKeyRecord {
	id := 0
	return func(e Entry) (rows []nameKeyRecord) {
		id++
		for _, name := range e.Part.Names {
			rows = append(rows, nameKeyRecord{id, searchKey(name.Name)})
		}
		return rows
	}
}
