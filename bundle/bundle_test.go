package bundle_test

import (
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/schema"
)

// inEveryForm runs a test on each of the things that Open takes.
func inEveryForm(t *testing.T, c *schema.Catalog, test func(*testing.T, *bundle.Bundle)) {
	t.Helper()
	dir := write(t, c)
	archive, err := bundle.WriteArchive(t.Context(), dir)
	check(t, err)
	for name, path := range map[string]string{
		"folder": dir, "zip": archive,
		"json": filepath.Join(dir, "catalog.json"), "sqlite": filepath.Join(dir, "catalog.sqlite"),
	} {
		t.Run(name, func(t *testing.T) { test(t, open(t, path)) })
	}
}

func numbers(entries []bundle.Entry) string {
	var all []string
	for _, e := range entries {
		all = append(all, e.Part.Number)
	}
	return strings.Join(all, ", ")
}

func connect(t *testing.T, dir string) *sql.DB {
	t.Helper()
	db, err := sql.Open("sqlite", filepath.Join(dir, "catalog.sqlite"))
	check(t, err)
	return db
}

func execSQL(t *testing.T, dir, statements string) {
	t.Helper()
	db := connect(t, dir)
	defer db.Close()
	_, err := db.Exec(statements)
	check(t, err)
}

func replaceIn(t *testing.T, path, old, replacement string) {
	t.Helper()
	text, err := os.ReadFile(path)
	check(t, err)
	if !strings.Contains(string(text), old) {
		t.Fatalf("%s does not contain %s", path, old)
	}
	put(t, path, strings.Replace(string(text), old, replacement, 1))
}

func put(t *testing.T, path, text string) {
	t.Helper()
	check(t, os.WriteFile(path, []byte(text), 0o666))
}

func expectError(t *testing.T, err error, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if err == nil || !strings.Contains(err.Error(), text) {
			t.Errorf("got error: %v\nwant one with: %s", err, text)
		}
	}
}

func TestLookup(t *testing.T) {
	c := sample()
	c.Series[2].Parts = append(c.Series[2].Parts, part("lb20uu", 20, 13), part("Ä 1", 8, 14))
	inEveryForm(t, c, func(t *testing.T, b *bundle.Bundle) {
		t.Helper()
		for query, want := range map[string]string{
			"LB 20 UU": "LB 20 UU, lb20uu", "lb20uu": "lb20uu, LB 20 UU", " Lb\u00a020\tuu\u200b\n": "LB 20 UU, lb20uu",
			"ä1": "Ä 1", "LB 20": "", "LB%": "", "": "", "' OR 1 --": "",
		} {
			entries, err := b.Lookup(query)
			if got := numbers(entries); got != want || errors.Is(err, bundle.ErrNotFound) != (want == "") {
				t.Errorf("Lookup(%q) = %q, %v; want %q", query, got, err, want)
			}
		}
		entries, err := b.Lookup("LB 20 UU")
		check(t, err)
		if e := entries[0]; e.Series.Name != "Closed bushing" || !reflect.DeepEqual(*e.Part, c.Series[0].Parts[1]) {
			t.Errorf("got %+v of %+v", e.Part, e.Series)
		}
	})
}

func TestRated(t *testing.T) {
	c := sample()
	c.Series[2].Parts = append(c.Series[2].Parts,
		part("sizeless", 0, 13, figure("c100", 9000)), part("static", 20, 14, figure("c0_max", 1)), part("no basis", 30, 15, figure("c", 9000)))
	c.Series[2].Form, c.Series[2].Parts[0].Stainless = []schema.Form{schema.SideOpening, schema.Tandem}, true
	tests := map[*bundle.Filter]string{
		{}:                                    "LB 12 UU, ZS-16, LB 20 UU, static, LB 25 UU, no basis, sizeless",
		{Series: "lb"}:                        "LB 12 UU, LB 20 UU, LB 25 UU",
		{Series: "LB-Closed", MinSize: 20}:    "LB 20 UU, LB 25 UU",
		{Series: "z s"}:                       "ZS-16, static, no basis, sizeless",
		{Series: "W"}:                         "",
		{Series: "LB", Vendor: "zenith"}:      "",
		{Vendor: "ACME", MaxSize: 20}:         "LB 12 UU, LB 20 UU",
		{Kind: schema.LinearSet, MaxSize: 16}: "ZS-16",
		{MinC100: 1000}:                       "ZS-16, LB 20 UU, LB 25 UU, sizeless",
		{MinC100: 4000}:                       "sizeless",

		{Form: []schema.Form{schema.Tandem, schema.SideOpening}, MaxSize: 20}: "ZS-16, static",
		{Form: []schema.Form{schema.Tandem, schema.Open}}:                     "",
		{Series: "ZS", Stainless: new(true)}:                                  "ZS-16",
		{Series: "ZS", Stainless: new(false)}:                                 "static, no basis, sizeless",
	}
	inEveryForm(t, c, func(t *testing.T, b *bundle.Bundle) {
		t.Helper()
		for filter, want := range tests {
			var entries []bundle.Entry
			for e, err := range b.Rated(*filter) {
				check(t, err)
				entries = append(entries, e)
			}
			if got := numbers(entries); got != want {
				t.Errorf("%+v gives %q, want %q", filter, got, want)
			}
		}
	})
}

func TestQueriesNestAndRunConcurrently(t *testing.T) {
	b := open(t, write(t, sample()))
	var users sync.WaitGroup
	for range 4 {
		users.Go(func() {
			count := 0
			for _, outer := range b.Rated(bundle.Filter{}) {
				for _, inner := range b.Rated(bundle.Filter{}) {
					if outer == nil && inner == nil {
						count++
					}
				}
			}
			if count != 4*4 {
				t.Errorf("got %d pairs of 4 parts", count)
			}
		})
	}
	users.Wait()
}

func TestCloseEndsAWalk(t *testing.T) {
	b := open(t, write(t, sample()))
	var last error
	for _, last = range b.Rated(bundle.Filter{}) {
		check(t, b.Close())
	}
	expectError(t, last, "catalog.sqlite")
}

func TestFindings(t *testing.T) {
	c := sample()
	renumbered := &c.Series[0].Parts[2]
	renumbered.Printed = "LB 20 UU"
	c.Findings = append(c.Findings,
		schema.Finding{ID: "series", Vendor: "acme", Series: "lb-closed"},
		schema.Finding{ID: "size", Vendor: "acme", Series: "lb-closed", Size: 12},
		schema.Finding{ID: "shared cell", Vendor: "acme", Series: "shaft", Parts: []string{"W 20", "LB 20 UU"}},
		schema.Finding{ID: "other vendor", Vendor: "zenith", Parts: []string{"W 20"}},
		schema.Finding{ID: "misprint", Vendor: "acme", Field: schema.PartNumber, Parts: []string{"LB 20 UU"}, Source: renumbered.Source})
	inEveryForm(t, c, func(t *testing.T, b *bundle.Bundle) {
		t.Helper()
		for number, want := range map[string][]string{
			"LB 25 UU": {"acme/lb-closed/25/c0", "series"},
			"LB 20 UU": {"series", "shared cell", "misprint"},
			"LB 12 UU": {"series", "size", "misprint"},
			"W 20":     {"shared cell"},
			"ZS-16":    nil,
		} {
			entries, err := b.Lookup(number)
			check(t, err)
			findings, err := b.Findings(entries[0])
			check(t, err)
			if !slices.EqualFunc(findings, want, func(f schema.Finding, id string) bool { return f.ID == id }) {
				t.Errorf("%s: got %+v, want %q", number, findings, want)
			}
		}
	})
}

func TestInfoAndReferences(t *testing.T) {
	c := sample()
	c.Draft = true
	inEveryForm(t, c, func(t *testing.T, b *bundle.Bundle) {
		t.Helper()
		if want := (bundle.Info{FormatVersion: 1, Name: "Sample bushings", Version: "1.2.0", Draft: true}); b.Info() != want {
			t.Errorf("got %+v, want %+v", b.Info(), want)
		}
		references, err := b.References()
		check(t, err)
		if !reflect.DeepEqual(references, c.References) {
			t.Errorf("got %+v, want %+v", references, c.References)
		}
	})
}

func TestViews(t *testing.T) {
	c := sample()
	c.Series[2].Parts = append(c.Series[2].Parts,
		part("both", 8, 13, figure("c50", 500), figure("c100", 400)),
		part("draft", 0, 14, figure("c", 700), &schema.Value{Field: "text", Printed: "007", Status: schema.Printed}))
	db := connect(t, write(t, c))
	defer db.Close()
	for query, want := range map[string][]string{
		`SELECT vendor, series, part_number, size, d_mm, od_mm, length_mm, c50_n, c100_n, c0_n, basis_km, weight_g, series_id
		 FROM part_ratings ORDER BY part_number`: {
			"vendor series part_number size d_mm od_mm length_mm c50_n c100_n c0_n basis_km weight_g series_id",
			"acme LB LB 12 UU 12 12 <nil> <nil> 1008 800 500 100 <nil> lb-closed",
			"acme LB LB 20 UU 20 20 32 45 2520 2000 1400 100 90 lb-closed",
			"acme LB LB 25 UU 25 25 <nil> <nil> 4977 3950 2470 100 <nil> lb-closed",
			"zenith ZS ZS-16 16 16 <nil> <nil> 1260 1000 900 50 <nil> set",
			"zenith ZS both 8 <nil> <nil> <nil> 500 400 <nil> 100 <nil> set",
			"zenith ZS draft <nil> <nil> <nil> <nil> <nil> <nil> <nil> <nil> <nil> set",
		},
		`SELECT vendor, part_number, field, value, unit, printed, status, source_file, source_page, source_sheet, source_row, source_column
		 FROM part_values WHERE status = 'corrected' OR field = 'text' ORDER BY vendor`: {
			"vendor part_number field value unit printed status source_file source_page source_sheet source_row source_column",
			"acme LB 25 UU c0 2470 N 2770 corrected acme/bushings.xlsx <nil> Data 4 5",
			"zenith draft text <nil> <nil> 007 printed acme/bushings.xlsx <nil> Data 14 3",
		},
		"SELECT topic, size, value, source_page, source_sheet FROM reference_values": {
			"topic size value source_page source_sheet", "contact_factor 2 0.81 3 <nil>",
		},
	} {
		if got := selectLines(t, db, query); !slices.Equal(got, want) {
			t.Errorf("%s:\n%s", query, strings.Join(got, "\n"))
		}
	}
}

func selectLines(t *testing.T, db *sql.DB, query string) []string {
	t.Helper()
	rows, err := db.Query(query)
	check(t, err)
	defer rows.Close()
	names, err := rows.Columns()
	check(t, err)
	lines := []string{strings.Join(names, " ")}
	for rows.Next() {
		cells, targets := make([]any, len(names)), make([]any, len(names))
		for i := range cells {
			targets[i] = &cells[i]
		}
		check(t, rows.Scan(targets...))
		lines = append(lines, strings.TrimSpace(fmt.Sprintln(cells...)))
	}
	check(t, rows.Err())
	return lines
}

func TestOpenRefusesANewerFormat(t *testing.T) {
	dir := write(t, sample())
	execSQL(t, dir, "PRAGMA user_version = 7; DROP TABLE catalog")
	put(t, filepath.Join(dir, "catalog.json"), `{"series": [{"parts": 1}], "name": {}, "format_version": 7}`)
	for _, name := range []string{"", "catalog.json", "catalog.sqlite"} {
		_, err := bundle.Open(filepath.Join(dir, name))
		if !errors.Is(err, bundle.ErrNewerFormat) {
			t.Errorf("%q: got %v", name, err)
		}
		expectError(t, err, dir, "format version 7", "up to version 1")
	}
}

func TestOpenTakesAdditionsWithinAFormat(t *testing.T) {
	dir := write(t, sample())
	execSQL(t, dir, `ALTER TABLE parts ADD colour DEFAULT 'red'; CREATE TABLE prices (part);
		ALTER TABLE attributes DROP place`) // as if written before that column was added
	replaceIn(t, filepath.Join(dir, "catalog.json"), `"size":25,`, `"size":25,"colour":"red",`)
	for _, name := range []string{"catalog.json", "catalog.sqlite"} {
		c, err := open(t, filepath.Join(dir, name)).Catalog()
		check(t, err)
		if !reflect.DeepEqual(c, sample()) {
			t.Errorf("%s gives another catalog", name)
		}
	}
}

func TestOpenOfWhatIsNoBundle(t *testing.T) {
	for text, want := range map[string]string{
		"":                          "not a catalogc bundle",
		"part,c\n":                  "not a catalogc bundle",
		`{"name": "other"}`:         "no format version",
		`{"format_version": 1`:      "unexpected EOF",
		`{"format_version": 1} {}`:  "text follows",
		`{"series": 3}`:             `"series" is not a list`,
		"PK\x03\x04 and no more":    "not a valid zip",
		"SQLite format 3\x00 junk.": "not a database",
		`{"format_version": 1, "series": [{"id": 3}]}`:                                           "Series.id",
		`{"format_version": 1, "series": [{"parts": [{"part_number": "P", "values": [null]}]}]}`: `a value of part "P" is null`,
		`{"format_version": 1, "references": [{"id": "T", "rows": [{"values": [null]}]}]}`:       `a value of table "T" is null`,
	} {
		path := filepath.Join(t.TempDir(), "input")
		put(t, path, text)
		_, err := bundle.Open(path)
		expectError(t, err, path, want)
	}

	dir := t.TempDir()
	_, err := bundle.Open(dir)
	expectError(t, err, dir, "holds neither")
	execSQL(t, dir, "CREATE TABLE other (x)")
	_, err = bundle.Open(dir)
	expectError(t, err, dir, "not a catalogc bundle")
	if _, err := bundle.Open(filepath.Join(dir, "missing")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing path gives %v", err)
	}
}

func TestOpenOfAFolderWithOnlyJSON(t *testing.T) {
	dir := write(t, sample())
	check(t, os.Remove(filepath.Join(dir, "catalog.sqlite")))
	_, err := open(t, dir).Lookup("W 20")
	check(t, err)
}

func FuzzOpen(f *testing.F) {
	text, err := os.ReadFile(filepath.Join(fixture, "catalog.json"))
	check(f, err)
	f.Add(string(text))
	f.Add(`{"format_version":1,"series":[null,{"parts":[{"values":[{"field":"c50","status":"derived"}]}]}]}`)
	path := filepath.Join(f.TempDir(), "catalog.json")
	f.Fuzz(func(t *testing.T, text string) {
		put(t, path, text)
		b, err := bundle.Open(path)
		if err != nil {
			expectError(t, err, path)
			return
		}
		defer b.Close()
		c, err := b.Catalog()
		check(t, err)
		bundle.Diff(sample(), c)
		if changes := bundle.Diff(c, c); changes.Bump != bundle.BumpNone {
			t.Errorf("a catalog differs from itself: %+v", changes)
		}
	})
}

func TestLookupTakesFurtherNames(t *testing.T) {
	c := sample()
	named := &c.Series[0].Parts[0]
	other := c.Series[1].Parts[0].Number
	named.Names = []schema.Name{{Name: "Eco 12", Source: named.Source}, {Name: other, Source: named.Source}}
	inEveryForm(t, c, func(t *testing.T, b *bundle.Bundle) {
		t.Helper()
		for asked, want := range map[string]string{"eco12": named.Number, other: other} {
			if entries, err := b.Lookup(asked); err != nil || len(entries) != 1 || entries[0].Part.Number != want {
				t.Errorf("Lookup(%q) = %v, %v; want %s alone", asked, entries, err, want)
			}
		}
	})
}
