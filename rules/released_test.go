package rules_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

const releasedManifest = `format: 1
source: %s
basis: 50km
exclusive: true
tables:
  - kind: bushing
    labels: true
    columns:
      - {header: Part no., field: part_number}
      - {header: d, field: d, unit: mm}
      - {header: D, field: od, unit: mm}
      - {header: L, field: length, unit: mm}
      - {header: C, field: c, unit: N}
      - {header: C0, field: c0, unit: N}
      - {header: Weight, field: weight, unit: g}
`

// TestErrataOutliveBetterReaders pins cells as the first release misread them, and then as they never were.
func TestErrataOutliveBetterReaders(t *testing.T) {
	const struck = "strikethrough-old-figure.xlsx"
	tests := []struct {
		name, file          string
		action, id          string
		printed, value      string
		wantValue, wantSays string
	}{
		{"a misreading that was corrected", struck, "correct", "QX10/weight", "2830", "30", "30 printed", "note: is not needed"},
		{"one corrected to another figure", struck, "correct", "QX10/weight", "2830", "28.3", "28.3 corrected", "note: still applies"},
		{"one disputed", struck, "dispute", "QX12/c50", "490 510", "491", "510 disputed", "note: still applies"},
		{"one accepted", struck, "accept", "QX12/c50", "490 510", "", "510 printed", "note: is not needed"},
		{"a struck row", "strikethrough-row.xlsx", "correct", "QX12/c50", "510", "520", "", "note: is not needed"},
		{"figures that touch", "figures-nearly-touch.pdf", "dispute", "QX60/c50", "785010000", "", "7850 disputed", "note: still applies"},
		{"a hidden sort key", "sort-key-hidden-by-class.html", "accept", "QX10/c50", "380380", "", "380 printed", "note: is not needed"},
		{"a raised footnote", "footnote-raised-by-class.html", "correct", "QX10/weight", "301", "30", "30 corrected", "note: still applies"},
		{"a guarded number", "apostrophe-before-code.csv", "correct", "'067010/weight", "30", "31", "31 corrected", ""},

		{"a cell changed beside struck text", struck, "correct", "QX10/weight", "2835", "35", "30 printed", "error: is stale"},
		{"a digit dropped where nothing is left out", "footnote-raised-by-class.html", "accept", "QX12/c0", "7900", "", "790 printed", "error: is stale"},
		{"a digit added", struck, "accept", "QX16/c0", "119", "", "1190 printed", "error: is stale"},
		{"a decimal shifted", "figures-nearly-touch.pdf", "accept", "QX16/c0", "11.90", "", "1190 printed", "error: is stale"},
		{"a misprint mended in plain text", "apostrophe-before-code.csv", "correct", "067010/weight", "2830", "30", "30 printed", "error: is stale"},
		{"a corrected part that may be renamed", "strikethrough-row.xlsx", "correct", "QY16/c50", "780", "790", "", "error: is stale"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			source, err := os.ReadFile(filepath.Join("testdata", "released", tt.file))
			if err != nil {
				t.Fatal(err)
			}
			errata := fmt.Sprintf("{format: 1, errata: [{action: %s, reason: r, proof: p, cells: [{finding: %q, printed: %q, value: %q}]}]}",
				tt.action, "v/"+tt.id, tt.printed, tt.value)
			catalog, findings := audit(t, fstest.MapFS{
				"catalog.yaml":  {Data: []byte("{format: 1, name: test, version: 1.0.0}")},
				"v/" + tt.file:  {Data: source},
				"v/t.yaml":      {Data: fmt.Appendf(nil, releasedManifest, tt.file)},
				"v/errata.yaml": {Data: []byte(errata)},
			})
			if got := valueAt(catalog, strings.TrimPrefix(tt.id, "'")); got != tt.wantValue {
				t.Errorf("the figure is %q, want %q", got, tt.wantValue)
			}
			if says := remarkOn("v/"+tt.id, findings); !strings.HasPrefix(says, tt.wantSays) || tt.wantSays == "" && says != "" {
				t.Errorf("the erratum gets %q, want %q", says, tt.wantSays)
			}
			if fails := anyBlocks(findings); fails != strings.HasPrefix(tt.wantSays, "error") {
				t.Errorf("the gate fails: %v; findings: %+v", fails, findings)
			}
		})
	}
}

func anyBlocks(findings []schema.Finding) bool {
	return slices.ContainsFunc(findings, func(f schema.Finding) bool { return f.Blocks() })
}

// valueAt returns the figure and status of "PART/FIELD", or "".
func valueAt(catalog *schema.Catalog, id string) string {
	number, field, _ := strings.Cut(id, "/")
	for _, series := range catalog.Series {
		for _, part := range series.Parts {
			if v := part.Values.Get(schema.Field(field)); part.Number == number && v != nil {
				return fmt.Sprint(*v.Number, " ", v.Status)
			}
		}
	}
	return ""
}

// remarkOn returns the severity and the gist of the finding about an erratum, or "".
func remarkOn(id string, findings []schema.Finding) string {
	for _, f := range findings {
		if gist, isRemark := strings.CutPrefix(f.Message, "the erratum for "+id+" "); isRemark {
			return fmt.Sprintf("%s: %s", f.Severity, gist)
		}
	}
	return ""
}

// TestErrataFollowAPlace accepts a column that no manifest maps, which then moves.
func TestErrataFollowAPlace(t *testing.T) {
	for _, header := range []string{"Part,d,Price", "Part,Price,d", "Part,d,Cost"} {
		fsys := fstest.MapFS{
			"catalog.yaml":  {Data: []byte("{format: 1, name: test, version: 1.0.0}")},
			"v/t.csv":       {Data: []byte(header + "\nA8,8,8\nA10,10,10\n")},
			"v/t.yaml":      {Data: []byte("{format: 1, source: t.csv, tables: [{columns: [{header: Part, field: part_number}, {header: d, field: d}]}]}")},
			"v/errata.yaml": {Data: []byte(`{format: 1, errata: [{action: accept, reason: r, cells: [{finding: "v/t.csv:1:3", printed: Price}]}]}`)},
		}
		if _, findings := audit(t, fsys); anyBlocks(findings) == strings.Contains(header, "Price") {
			t.Errorf("%s: got %+v", header, findings)
		}
	}
}

func TestIDsOfLikePartsAreUniqueAndResolve(t *testing.T) {
	numbers := []string{"A 1", "A-1", "A 1 B", "A 1-B", "A-1 B", "A1", "A1~2", "A/1"}
	table := "Part,Weight\n"
	for _, number := range numbers {
		table += number + ",x\n"
	}
	workspace, err := ingest.Load(t.Context(), fstest.MapFS{
		"catalog.yaml": {Data: []byte("{format: 1, name: test, version: 1.0.0}")},
		"v/t.csv":      {Data: []byte(table)},
		"v/t.yaml": {Data: []byte(`{format: 1, source: t.csv, tables: [{header_rows: 1,
  columns: [{header: Part, field: part_number}, {header: Weight, field: weight, unit: g}]}]}`)},
	}, ingest.Options{})
	if err != nil {
		t.Fatal(err)
	}
	x, err := rules.Examine(t.Context(), workspace.Catalog, nil)
	if err != nil {
		t.Fatal(err)
	}
	if len(x.Findings) < len(numbers) {
		t.Fatalf("got only %+v", x.Findings)
	}
	for _, f := range x.Findings {
		if found, err := x.Find(f.ID); err != nil || found[0].Source != f.Source {
			t.Errorf("%s, at %s, finds %+v, %v", f.ID, f.Source, found, err)
		}
	}
}
