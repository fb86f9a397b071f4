package ingest_test

import (
	"os"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/schema"
)

func TestDoubtsAndWhatSettlesThem(t *testing.T) {
	const (
		sound   = "Part\td\tD\tC0\nQX10\t10\t19\t560\nQX12\t12\t21\t790\n"
		stray   = sound + "\nQX16 16 28 1190\n"
		shifted = "Part\td\t\tC0\nQX10\t\t10\t560\nQX12\t\t12\t790\n"
		head    = "format: 1\nsource: sources/a.tsv\n"
		entry   = "series: [{id: QX, kind: bushing}]\ntables:\n- series: [QX]\n  columns:\n  - {header: Part, field: part_number}\n  - {header: C0, field: c0, unit: N}\n"
	)
	tests := []struct {
		name, source, manifest string
		want                   []string
	}{
		{"a sound table", sound, entry, nil},
		{"a row as prose", stray, entry, []string{"acme/sources/a.tsv:5"}},
		{"a skipped line", stray, "skip_lines: [{text: QX16, reason: Withdrawn.}]\n" + entry, nil},
		{"a shifted column", shifted, entry, []string{"acme/sources/a.tsv:1:2"}},
		{"a shifted column that is skipped", shifted, entry + "  - {header: '', skip: Unknown.}\n", []string{"acme/sources/a.tsv:1:2"}},
		{"a shifted column that is mapped", shifted, entry + "  - {header: '', field: d, unit: mm}\n", nil},
		{"a skipped table", shifted, "tables: [{contains: QX10, skip: Damaged.}]\n", nil},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			workspace, err := ingest.Load(t.Context(), fstest.MapFS{
				"catalog.yaml":       {Data: []byte("format: 1\nname: test\nversion: 1.0.0\n")},
				"acme/a.yaml":        {Data: []byte(head + tt.manifest)},
				"acme/sources/a.tsv": {Data: []byte(tt.source)},
			}, ingest.Options{})
			if err != nil {
				t.Fatal(err)
			}
			catalog, err := workspace.Catalog(t.Context(), nil)
			if err != nil {
				t.Fatal(err)
			}
			var got []string
			for _, gap := range catalog.Coverage.Gaps {
				if gap.Kind == schema.GapDoubt || gap.Printed == "QX16" { // as an unused skip is reported
					got = append(got, gap.Source.String())
				}
			}
			if !slices.Equal(got, tt.want) {
				t.Errorf("doubts at %v, want %v", got, tt.want)
			}
		})
	}
}

// A manifest may have been written while the rows after a page break were read as a table of their own.
func TestSkipOfRowsThatAreJoinedStillLoads(t *testing.T) {
	const manifest = `format: 1
source: sources/a.pdf
exclusive: true
series: [{id: QX, kind: bushing}]
tables:
- series: [QX]
  columns: [{header: Part no., field: part_number}]
- skip: It has no header.
  columns: [{header: "", nth: 1}, {header: "", nth: 2}]
`
	source, err := os.ReadFile("testdata/merged-cell-over-page-break.pdf")
	if err != nil {
		t.Fatal(err)
	}
	workspace, err := ingest.Load(t.Context(), fstest.MapFS{
		"catalog.yaml":       {Data: []byte("format: 1\nname: test\nversion: 1.0.0\n")},
		"acme/a.yaml":        {Data: []byte(manifest)},
		"acme/sources/a.pdf": {Data: source},
	}, ingest.Options{})
	if err != nil {
		t.Fatal(err)
	}
	catalog, err := workspace.Catalog(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}
	if rows := catalog.Coverage.Rows; rows != (schema.Tally{Mapped: 6}) {
		t.Errorf("rows = %+v, want all 6 mapped", rows)
	}
}
