package bundle

import (
	"context"
	_ "embed" // for the SQL
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"strings"

	"modernc.org/sqlite"

	"github.com/catalogc/catalogc/schema"
)

// applicationID marks a database as a bundle. It spells "catc".
const applicationID = 0x63617463

var (
	//go:embed tables.sql
	tablesSQL string
	//go:embed indexes.sql
	indexesSQL string
)

// sqliteURI names a database so that no character of its path is taken for syntax.
func sqliteURI(path, query string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	path = filepath.ToSlash(path)
	if !strings.HasPrefix(path, "/") {
		path = "/" + path // a drive letter
	}
	return (&url.URL{Scheme: "file", Path: path, RawQuery: query}).String(), nil
}

// writeSQLite stores the catalog in the empty file at path.
func writeSQLite(ctx context.Context, path string, c *schema.Catalog) error {
	uri, err := sqliteURI(path, "")
	if err != nil {
		return err
	}
	conn, err := new(sqlite.Driver).Open(uri)
	if err != nil {
		return err
	}
	l := &loader{ctx: ctx, conn: conn}
	// No journal and no syncs: a file that is not completed is thrown away.
	l.exec(fmt.Sprintf(`PRAGMA page_size = 4096; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;
		PRAGMA temp_store = MEMORY; BEGIN; PRAGMA application_id = %d; PRAGMA user_version = %d`,
		applicationID, c.FormatVersion))
	// SQLite keeps this text, so the line ends of a checkout must not reach it.
	l.exec(strings.ReplaceAll(tablesSQL, "\r", ""))
	w := catalogWriter{
		loader:     l,
		grids:      newDictionary(l, func(r *gridRecord) *int { return &r.id }),
		attributes: newDictionary(l, func(r *attributesRecord) *int { return &r.id }),
	}
	w.head(c)
	w.series(c.Series)
	w.references(c.References)
	w.findings(c.Findings)
	l.flush()
	l.exec(indexesSQL)
	l.exec("COMMIT")
	return errors.Join(l.err, conn.Close())
}

// newDictionary returns a function that stores each distinct record once and tells its id.
func newDictionary[R comparable, P recordPointer[R]](l *loader, idOf func(*R) *int) func(R) int {
	insert := inserter[R, P](l)
	ids := map[R]int{}
	return func(r R) int {
		id, known := ids[r]
		if !known {
			id = len(ids) + 1
			ids[r] = id
			numbered := r
			*idOf(&numbered) = id
			insert(numbered)
		}
		return id
	}
}

// A catalogWriter turns a catalog into records, numbered from 1 in its own order.
type catalogWriter struct {
	*loader
	grids      func(gridRecord) int
	attributes func(attributesRecord) int
}

func (w *catalogWriter) head(c *schema.Catalog) {
	rest := *c
	rest.Documents, rest.Series, rest.References, rest.Findings = nil, nil, nil, nil
	details, err := compactJSON(rest)
	if w.err == nil {
		w.err = err
	}
	inserter[catalogRecord](w.loader)(catalogRecord{rest, details})

	insertDocument := inserter[documentRecord](w.loader)
	for i, d := range c.Documents {
		insertDocument(documentRecord{i + 1, d})
	}
}

func (w *catalogWriter) series(all []schema.Series) {
	insertSeries := inserter[seriesRecord](w.loader)
	insertPart := inserter[partRecord](w.loader)
	insertCell := inserter[partCellRecord](w.loader)
	insertNameKey := inserter[nameKeyRecord](w.loader)
	id := 0
	for i, s := range all {
		insertSeries(seriesRecord{i + 1, s, searchKey(s.Vendor), searchKey(s.ID), searchKey(s.Number)})
		for _, p := range s.Parts {
			if w.err != nil {
				return
			}
			id++
			ratings, rated := ratingsOf(p.Values)
			insertPart(partRecord{id, i + 1, p, w.position(p.Source), searchKey(p.Number), rated, ratings, sizingOf(Entry{&s, &p})})
			for _, name := range p.Names {
				insertNameKey(nameKeyRecord{id, searchKey(name.Name)})
			}
			for j, v := range p.Values {
				insertCell(partCellRecord{w.cell(id, j, v)})
			}
		}
	}
}

func (w *catalogWriter) references(all []schema.Reference) {
	insertReference := inserter[referenceRecord](w.loader)
	insertRow := inserter[rowRecord](w.loader)
	insertCell := inserter[referenceCellRecord](w.loader)
	id := 0
	for i, reference := range all {
		insertReference(referenceRecord{i + 1, reference})
		for _, row := range reference.Rows {
			id++
			insertRow(rowRecord{id, i + 1, row})
			for j, v := range row.Values {
				insertCell(referenceCellRecord{w.cell(id, j, v)})
			}
		}
	}
}

func (w *catalogWriter) findings(all []schema.Finding) {
	insertFinding := inserter[findingRecord](w.loader)
	insertPart := inserter[findingPartRecord](w.loader)
	for i, f := range all {
		insertFinding(findingRecord{i + 1, f})
		for j, number := range f.Parts {
			insertPart(findingPartRecord{i + 1, j + 1, number})
		}
	}
}

func (w *catalogWriter) cell(owner, i int, v *schema.Value) cell {
	return cell{owner, i + 1, w.attributes(attributesOf(v)), figureAt(v.Number), v.Printed, w.position(v.Source)}
}

func (w *catalogWriter) position(s schema.Source) position {
	at := position{row: s.Row, column: s.Column}
	s.Row, s.Column = 0, 0
	at.grid = w.grids(gridRecord{Source: s})
	return at
}
