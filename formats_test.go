package catalogc_test

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/catalogs"
)

// TestFormatsAgree reads the same four series from a workbook, a PDF and damaged text.
func TestFormatsAgree(t *testing.T) {
	read := func(fsys fs.FS, name string) string {
		data, err := fs.ReadFile(fsys, name)
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	testdata := os.DirFS("testdata/super")
	// Facts and relations follow the tables, and speak of other series.
	forWorkbook := regexp.MustCompile(`(?m)^(facts|relations):`).Split(read(catalogs.FS(), "rexroth/super.yaml"), 2)[0]
	forPDF := strings.NewReplacer("super.xlsx", "super.pdf", "sheet:", "after:").Replace(forWorkbook)

	want := figuresOf(t, forWorkbook, "super.xlsx", read(catalogs.FS(), "rexroth/sources/super.xlsx"))
	if got := want["R0673 025 00 c0"]; got != "2770 N" {
		t.Fatalf("the workbook's C0 of R0673 025 00 is %q, want the misprinted 2770 N", got)
	}
	for source, manifest := range map[string]string{"super.pdf": forPDF, "super.tsv": read(testdata, "super.yaml")} {
		t.Run(source, func(t *testing.T) {
			got := figuresOf(t, manifest, source, read(testdata, source))
			for _, key := range slices.Sorted(maps.Keys(want)) {
				if got[key] != want[key] {
					t.Errorf("%s is %q, but %q in the workbook", key, got[key], want[key])
				}
			}
			if len(got) != len(want) {
				t.Errorf("%d figures, but %d in the workbook", len(got), len(want))
			}
		})
	}
}

// figuresOf compiles one source, and returns its figures by part and field.
func figuresOf(t *testing.T, manifest, source, content string) map[string]string {
	t.Helper()
	result, err := catalogc.Compile(t.Context(), fstest.MapFS{
		"catalog.yaml":                 {Data: []byte("{format: 1, name: test, version: 1.0.0}")},
		"v/super.yaml":                 {Data: []byte(manifest)},
		path.Join("v/sources", source): {Data: []byte(content)},
	}, catalogc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	figures, parts := map[string]string{}, 0
	for _, series := range result.Catalog.Series {
		for _, part := range series.Parts {
			parts++
			for _, v := range part.Values {
				if v.Number == nil {
					t.Fatalf("%s: %s", v.Source, v.Fault)
				}
				figure := fmt.Sprintf("%v %s", *v.Number, v.Unit)
				if v.Tolerance != nil {
					figure += " " + v.Tolerance.Zone
				}
				figures[part.Number+" "+string(v.Field)] = figure
			}
		}
	}
	if parts != 74 {
		t.Errorf("%s has %d parts, want 74", source, parts)
	}
	return figures
}
