package bundle_test

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/schema"
)

// A damage is done to the bundle in a folder.
type damage func(t *testing.T, dir string)

func edit(name, old, replacement string) damage {
	return func(t *testing.T, dir string) { t.Helper(); replaceIn(t, filepath.Join(dir, name), old, replacement) }
}

func alter(statements string) damage {
	return func(t *testing.T, dir string) { t.Helper(); execSQL(t, dir, statements) }
}

func remove(name string) damage {
	return func(t *testing.T, dir string) { t.Helper(); check(t, os.Remove(filepath.Join(dir, name))) }
}

func truncate(name string, size int64) damage {
	return func(t *testing.T, dir string) { t.Helper(); check(t, os.Truncate(filepath.Join(dir, name), size)) }
}

// covered also corrects the descriptor, so that only a deeper check can tell.
func covered(harm damage) damage {
	describe := func(text string) string {
		return fmt.Sprintf("%d,\n      \"hash\": \"sha256:%x\"", len(text), sha256.Sum256([]byte(text)))
	}
	return func(t *testing.T, dir string) {
		t.Helper()
		before := contents(t, os.DirFS(dir))
		harm(t, dir)
		for name, text := range contents(t, os.DirFS(dir)) {
			if text != before[name] {
				replaceIn(t, filepath.Join(dir, "datapackage.json"), describe(before[name]), describe(text))
			}
		}
	}
}

func TestVerifyFindsFaults(t *testing.T) {
	mixed := func(t *testing.T, dir string) {
		t.Helper()
		c := sample()
		c.Version = "1.3.0"
		check(t, os.Rename(filepath.Join(write(t, c), "catalog.sqlite"), filepath.Join(dir, "catalog.sqlite")))
	}
	tests := []struct {
		name string
		harm damage
		want []string // one per fault
	}{
		{"edited figure", edit("catalog.json", `"value":2470`, `"value":2770`), []string{
			"catalog.json: has digest sha256:",
			"catalog.sqlite: does not agree with catalog.json: /series/0/parts/0/values/5/value is 2470 here and 2770 there"}},
		{"mixed set", mixed, []string{"catalog.sqlite: has digest", `/version is "1.3.0" here and "1.2.0" there`}},
		{"short JSON", truncate("catalog.json", 500), []string{"catalog.json: has 500 bytes", "unexpected EOF"}},
		{"short database", truncate("catalog.sqlite", 8192), []string{"catalog.sqlite: has 8192 bytes", "malformed"}},
		{"empty database", covered(truncate("catalog.sqlite", 0)), []string{"catalog.sqlite: not a catalogc bundle"}},
		{"short descriptor", truncate("datapackage.json", 50), []string{"datapackage.json: unexpected end"}},
		{"no descriptor", remove("datapackage.json"), []string{"datapackage.json: is missing"}},
		{"no JSON", remove("catalog.json"), []string{"catalog.json: is missing"}},
		{"no schema", remove("catalog.schema.json"), []string{"catalog.schema.json: is missing"}},
		{"no database", remove("catalog.sqlite"), []string{"catalog.sqlite: is missing"}},
		{"unlisted file", edit("datapackage.json", `"catalog.sqlite"`, `"../other"`), []string{"catalog.sqlite: is not listed"}},
		{"other version", edit("datapackage.json", "1.2.0", "1.2.1"), []string{`datapackage.json: does not agree with catalog.json: /version`}},
		{"missing key", covered(edit("catalog.json", `"draft":false,`, "")), []string{`breaks catalog.schema.json at "/": missing property 'draft'`}},
		{"unknown word", covered(edit("catalog.json", `"kind":"shaft"`, `"kind":"rod"`)), []string{
			`breaks catalog.schema.json at "/series/1/kind"`, "malformed catalog", "/series/1/kind is"}},
		{"missing key that reads as its default", covered(edit("catalog.json", `"printed":"90",`, "")), []string{
			"missing property 'printed'", `printed is "90" here and "" there`}},
		{"stricter schema", covered(edit("catalog.schema.json", `"shaft",`, "")), []string{`breaks catalog.schema.json at "/series/1/kind"`}},
		{"lost series", covered(alter(`DELETE FROM part_cells WHERE part IN (SELECT id FROM parts WHERE series = 2);
			DELETE FROM parts WHERE series = 2; DELETE FROM series WHERE id = 2`)), []string{"/series is a list of"}},
		{"redefined view", covered(alter(`PRAGMA writable_schema = ON;
			UPDATE sqlite_schema SET sql = sql || ' LIMIT 1' WHERE name = 'part_values'`)), []string{"view part_values does not agree"}},
		{"schema that refers elsewhere", covered(edit("catalog.schema.json", "#/$defs/Catalog", "datapackage.json")), []string{"catalog.schema.json: "}},
		{"altered figure", covered(alter("UPDATE part_cells SET value = 91 WHERE value = 90")), []string{"is 91 here and 90 there"}},
		{"altered safe rating", covered(alter("UPDATE parts SET c0_safe_n = 9000 WHERE id = 1")), []string{"view part_ratings does not agree"}},
		{"altered rating", covered(alter("UPDATE parts SET c100_n = 9000 WHERE id = 1")), []string{"view part_ratings does not agree"}},
		{"altered key", covered(alter("UPDATE parts SET number_key = 'X' WHERE id = 1")), []string{`the key of part "LB 25 UU"`}},
		{"altered series key", covered(alter("UPDATE series SET id_key = 'X' WHERE id = 2")), []string{`the keys of series "shaft"`}},
		{"wrong type", covered(alter("UPDATE parts SET size = 'big'")), []string{`"big" is of the wrong type`}},
		{"dropped view", covered(alter("DROP VIEW part_values")), []string{"no such table: part_values"}},
		{"orphans", covered(alter("INSERT INTO finding_parts VALUES (9, 1, 'P')")), []string{"finding_parts has rows that refer to no row of findings: 1"}},
		{"lost grid", covered(alter("DELETE FROM grids WHERE id = 2")), []string{"refer to no row of grids", "table grids: row 2 is missing"}},
		{"stale index", covered(alter(`PRAGMA writable_schema = ON;
			UPDATE sqlite_schema SET sql = replace(sql, '(series_id)', '(rule)') WHERE name = 'findings_by_series'`)), []string{"is damaged: row 1 missing from index"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			dir := write(t, sample())
			test.harm(t, dir)
			err := bundle.Verify(t.Context(), dir)
			if !errors.Is(err, bundle.ErrInvalid) || strings.Count(err.Error(), "\n") != len(test.want) {
				t.Errorf("want %d faults, got %v", len(test.want), err)
			}
			expectError(t, err, test.want...)
		})
	}
}

func TestVerifyCountsManyBreaches(t *testing.T) {
	c := generated(30)
	for i := range c.Series {
		c.Series[i].Kind = "rod"
	}
	err := bundle.Verify(t.Context(), write(t, c))
	expectError(t, err, "in 10 more places", "(and 29 more)")
}

func TestVerifyTellsWhatItCannotJudge(t *testing.T) {
	good, newer := write(t, sample()), write(t, sample())
	replaceIn(t, filepath.Join(newer, "datapackage.json"), `"format_version": 1`, `"format_version": 2`)
	for path, want := range map[string]string{
		filepath.Join(good, "missing"):      "missing",
		filepath.Join(good, "catalog.json"): "is a file",
		t.TempDir():                         "not a catalogc bundle",
		newer:                               "format version 2",
	} {
		err := bundle.Verify(t.Context(), path)
		if expectError(t, err, want); errors.Is(err, bundle.ErrInvalid) {
			t.Errorf("%v matches ErrInvalid", err)
		}
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if err := bundle.Verify(ended, good); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestVerifyTakesTheShortWayOnlyForWhatItWrote(t *testing.T) {
	for _, c := range []*schema.Catalog{sample(), generated(30)} {
		dir := write(t, c)
		if !bundle.IsAsBuilt(t.Context(), dir) {
			t.Errorf("%s is not known as built", c.Name)
		}
		covered(edit("catalog.json", `"series":[`, `"series": [`))(t, dir)
		if bundle.IsAsBuilt(t.Context(), dir) {
			t.Errorf("%s is taken as built after an edit", c.Name)
		}
		check(t, bundle.Verify(t.Context(), dir))
	}
}
