package bundle

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// An sqliteStore reads from catalog.sqlite only what it is asked for.
type sqliteStore struct {
	*database
	head catalogRecord
}

func openSQLite(path string) (*sqliteStore, error) {
	db, err := openDatabase(path)
	if err != nil {
		return nil, err
	}
	s := &sqliteStore{database: db}
	if err := s.readHead(); err != nil {
		return nil, errors.Join(err, db.close())
	}
	return s, nil
}

func (s *sqliteStore) readHead() error {
	var application, version int
	err := s.tx.QueryRow("SELECT * FROM pragma_application_id, pragma_user_version").Scan(&application, &version)
	if err != nil {
		return err
	}
	if application != applicationID {
		return errNotBundle
	}
	if err := checkFormat(version); err != nil {
		return err
	}
	if err := each(s.database, func(r catalogRecord) error { s.head = r; return nil }, ""); err != nil {
		return err
	}
	return checkFormat(s.head.FormatVersion)
}

func (s *sqliteStore) info() Info { return infoOf(&s.head.Catalog) }

func (s *sqliteStore) catalog() (*schema.Catalog, error) {
	c, err := s.catalogWithoutSeries()
	if err != nil {
		return nil, err
	}
	if err := s.eachSeries(func(series *schema.Series) { c.Series = append(c.Series, *series) }); err != nil {
		return nil, err
	}
	return c, nil
}

func (s *sqliteStore) catalogWithoutSeries() (*schema.Catalog, error) {
	c := new(schema.Catalog)
	if err := json.Unmarshal([]byte(s.head.details), c); err != nil {
		return nil, readError(&s.head, err)
	}
	c.FormatVersion, c.Name, c.Version, c.Draft = s.head.FormatVersion, s.head.Name, s.head.Version, s.head.Draft
	err := each(s.database, func(r documentRecord) error {
		c.Documents = append(c.Documents, r.Document)
		return nil
	}, "ORDER BY id")
	if err != nil {
		return nil, err
	}
	if c.References, err = s.references(); err != nil {
		return nil, err
	}
	if c.Findings, err = s.findingsWhere("true"); err != nil {
		return nil, err
	}
	return c, nil
}

func (s *sqliteStore) eachSeries(visit func(*schema.Series)) error {
	a := s.assembler()
	return each(s.database, func(series seriesRecord) error {
		err := each(s.database, func(r partRecord) error {
			part, err := a.part(r)
			series.Parts = append(series.Parts, part)
			return err
		}, "WHERE series = ? ORDER BY id", series.id)
		if err == nil {
			visit(&series.Series)
		}
		return err
	}, "ORDER BY id")
}

func (s *sqliteStore) references() (all []schema.Reference, err error) {
	a := s.assembler()
	err = each(s.database, func(reference referenceRecord) error {
		err := each(s.database, func(row rowRecord) error {
			err := each(s.database, func(r referenceCellRecord) error { return a.addValue(&row.Values, r.cell) },
				"WHERE reference_row = ? ORDER BY position", row.id)
			reference.Rows = append(reference.Rows, row.Row)
			return err
		}, "WHERE reference = ? ORDER BY id", reference.id)
		all = append(all, reference.Reference)
		return err
	}, "ORDER BY id")
	return all, err
}

func (s *sqliteStore) findingsNear(e Entry) ([]schema.Finding, error) {
	return s.findingsWhere("series_id = ? OR id IN (SELECT finding FROM finding_parts WHERE part_number IN (?, ?))",
		e.Series.ID, e.Part.Number, e.Part.Printed)
}

func (s *sqliteStore) findingsWhere(condition string, args ...any) (all []schema.Finding, err error) {
	err = each(s.database, func(f findingRecord) error {
		err := each(s.database, func(r findingPartRecord) error {
			f.Parts = append(f.Parts, r.number)
			return nil
		}, "WHERE finding = ? ORDER BY position", f.id)
		all = append(all, f.Finding)
		return err
	}, "WHERE "+condition+" ORDER BY id", args...)
	return withLists(all), err
}

func (s *sqliteStore) numbered(key string, visit func(Entry) error) error {
	return s.entries(visit, "WHERE number_key = ? ORDER BY id", key)
}

func (s *sqliteStore) named(key string, visit func(Entry) error) error {
	if has, err := s.hasTable(new(nameKeyRecord)); !has {
		return err
	}
	return s.entries(visit, "WHERE id IN (SELECT part FROM name_keys WHERE name_key = ?) ORDER BY id", key)
}

func (s *sqliteStore) rated(f Filter, visit func(Entry) error) error {
	conditions, args := []string{"rated"}, []any{}
	require := func(set bool, condition string, values ...any) {
		if set {
			conditions, args = append(conditions, condition), append(args, values...)
		}
	}
	// A series has few parts, so they are fetched and sorted. Otherwise the parts
	// are walked by size; a "+" keeps SQLite from starting with that condition.
	index := "rated_parts_by_size"
	if f.Series != "" {
		index = "parts_by_series"
	}
	series := searchKey(f.Series)
	require(f.Series != "", "series IN (SELECT id FROM series WHERE id_key = ? OR number_key = ?)", series, series)
	require(f.Vendor != "" || f.Kind != "",
		"+series IN (SELECT id FROM series WHERE (? OR vendor_key = ?) AND (? OR kind = ?))",
		f.Vendor == "", searchKey(f.Vendor), f.Kind == "", string(f.Kind))
	for _, form := range f.Form {
		require(true, "+series IN (SELECT id FROM series WHERE instr(form, ?))", strconv.Quote(string(form)))
	}
	require(f.Stainless != nil, "stainless = ?", f.Stainless)
	require(f.MinSize != 0, "size >= ?", f.MinSize)
	require(f.MaxSize != 0, "size <= ?", f.MaxSize)
	require(f.MinC100 != 0, "c100_n >= ?", f.MinC100)
	return s.entries(visit, fmt.Sprintf("INDEXED BY %s WHERE %s ORDER BY size NULLS LAST, id",
		index, strings.Join(conditions, " AND ")), args...)
}

func (s *sqliteStore) entries(visit func(Entry) error, clause string, args ...any) error {
	a := s.assembler()
	return each(s.database, func(r partRecord) error {
		series, err := a.series.get(a.db, r.series)
		if err != nil {
			return err
		}
		part, err := a.part(r)
		if err != nil {
			return err
		}
		return visit(Entry{&series.Series, &part})
	}, clause, args...)
}

// An assembler joins records into parts and values, for the length of one query.
type assembler struct {
	db         *database
	series     cache[seriesRecord, *seriesRecord]
	grids      cache[gridRecord, *gridRecord]
	attributes cache[attributesRecord, *attributesRecord]
}

func (s *sqliteStore) assembler() *assembler {
	return &assembler{s.database, map[int]*seriesRecord{}, map[int]*gridRecord{}, map[int]*attributesRecord{}}
}

func (a *assembler) part(r partRecord) (part schema.Part, err error) {
	part = r.Part
	if part.Source, err = a.source(r.at); err != nil {
		return part, err
	}
	err = each(a.db, func(r partCellRecord) error { return a.addValue(&part.Values, r.cell) },
		"WHERE part = ? ORDER BY position", r.id)
	return part, err
}

func (a *assembler) addValue(values *schema.Values, c cell) error {
	attributes, err := a.attributes.get(a.db, c.attributes)
	if err != nil {
		return err
	}
	source, err := a.source(c.at)
	*values = append(*values, attributes.value(c.number, c.printed, source))
	return err
}

func (a *assembler) source(at position) (schema.Source, error) {
	grid, err := a.grids.get(a.db, at.grid)
	if err != nil {
		return schema.Source{}, err
	}
	source := grid.Source
	source.Row, source.Column = at.row, at.column
	return source, nil
}
