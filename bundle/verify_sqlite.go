package bundle

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"

	"github.com/catalogc/catalogc/schema"
)

// soundness holds queries that each return a line of text per fault.
var soundness = []string{
	`SELECT 'is damaged: ' || integrity_check FROM pragma_integrity_check WHERE integrity_check != 'ok' LIMIT 20`,
	`SELECT format('%d rows of %s refer to missing rows of %s', count(*), "table", parent)
	 FROM pragma_foreign_key_check GROUP BY "table", parent`,
	// A view that was dropped, or lost a column, fails to compile.
	`SELECT vendor FROM (SELECT vendor, series, part_number, size, d_mm, od_mm, length_mm,
	 c50_n, c100_n, c0_n, basis_km, weight_g FROM part_ratings) WHERE false`,
	`SELECT vendor FROM (SELECT vendor, part_number, field, value, unit, printed, status,
	 source_file, source_page, source_sheet, source_row, source_column FROM part_values) WHERE false`,
}

// checkDatabase returns the catalog in catalog.sqlite, or nil.
func (v *verification) checkDatabase() *schema.Catalog {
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
	for _, query := range soundness {
		v.passes(sqliteFile, v.reportRows(s.database, query))
	}
	c, err := s.catalog()
	if !v.passes(sqliteFile, err) {
		return nil
	}
	v.passes(sqliteFile, checkSearchColumns(s.database, c))
	return c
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

// checkSearchColumns checks the columns that repeat the data for the sake of
// queries, and that loading the catalog therefore passes over.
func checkSearchColumns(db *database, c *schema.Catalog) error {
	next := 0
	return each(db, func(s seriesRecord) error {
		if s.vendorKey != searchKey(s.Vendor) || s.idKey != searchKey(s.ID) || s.numberKey != searchKey(s.Number) {
			return fmt.Errorf("the keys of series %q do not match its names", s.ID)
		}
		parts := c.Series[next].Parts
		next++
		return each(db, func(p partRecord) error {
			values := parts[0].Values
			parts = parts[1:]
			switch {
			case p.numberKey != searchKey(p.Number):
				return fmt.Errorf("the key of part %q does not match its number", p.Number)
			case p.ratings != ratingsOf(values):
				return fmt.Errorf("the ratings of part %q do not match its values", p.Number)
			}
			return nil
		}, "WHERE series = ? ORDER BY id", s.id)
	}, "ORDER BY id")
}
