package mapping

import (
	"fmt"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/ingest/internal/format/text"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// build maps a source, whose cells are parted by ";", and describes the outcome.
func build(tb testing.TB, yaml, source string, corrections map[schema.Source]string) string {
	tb.Helper()
	m, err := manifest.Decode[manifest.Manifest]("m.yaml", []byte("format: 1\n"+yaml))
	if err != nil {
		return "error: " + err.Error()
	}
	doc, err := text.Read(tb.Context(), strings.ReplaceAll(source, ";", "\t"))
	if err != nil {
		return "error: " + err.Error()
	}
	plan, err := NewPlan([]Input{{Vendor: "acme", Manifest: m, File: &File{Vendor: "acme", Name: "s.tsv", Document: doc}}})
	if err != nil {
		return "error: " + err.Error()
	}
	catalog, err := plan.Build(tb.Context(), corrections)
	if err != nil {
		return "error: " + err.Error()
	}
	return describe(catalog)
}

func describe(catalog *schema.Catalog) string {
	var lines []string
	for _, s := range catalog.Series {
		for _, p := range s.Parts {
			lines = append(lines, fmt.Sprintf("%s %s %v:%s", s.ID, p.Number, p.Size, describeValues(p.Values)))
		}
	}
	for _, r := range catalog.References {
		for _, row := range r.Rows {
			lines = append(lines, fmt.Sprintf("%s %s:%s", r.ID, row.Key, describeValues(row.Values)))
		}
	}
	for _, gap := range catalog.Coverage.Gaps {
		lines = append(lines, fmt.Sprintf("%s: %s: %s", gap.Source, gap.Kind, gap.Message))
	}
	return strings.Join(lines, "\n")
}

func describeValues(values schema.Values) string {
	var out strings.Builder
	for _, v := range values {
		if v.Number == nil {
			fmt.Fprintf(&out, " %s=%q(%s)", v.Field, v.Printed, v.Fault)
			continue
		}
		fmt.Fprintf(&out, " %s=%v", v.Field, *v.Number)
		if t := v.Tolerance; t != nil {
			out.WriteString(t.Zone)
			for _, deviation := range []*float64{t.Upper, t.Lower} {
				if deviation != nil {
					fmt.Fprintf(&out, "%+g", *deviation)
				}
			}
		}
	}
	return out.String()
}

// A testCase is a manifest, a source and the outcome, parted by lines of "==".
type testCase struct{ name, manifest, source, want string }

func readCases(tb testing.TB) []testCase {
	tb.Helper()
	archive, err := txtar.ParseFile("testdata/cases.txtar")
	if err != nil {
		tb.Fatal(err)
	}
	var cases []testCase
	for _, file := range archive.Files {
		parts := strings.Split(string(file.Data), "\n==\n")
		cases = append(cases, testCase{file.Name, parts[0], parts[1], strings.TrimSpace(parts[2])})
	}
	return cases
}

func TestMapping(t *testing.T) {
	for _, c := range readCases(t) {
		t.Run(c.name, func(t *testing.T) {
			if got := build(t, c.manifest, c.source, nil); got != c.want {
				t.Errorf("got\n%s\nwant\n%s", got, c.want)
			}
		})
	}
}

func TestCorrectionsAreReadLikeCells(t *testing.T) {
	got := build(t, "tables: [{columns: [{header: No, field: part_number}, {header: d, field: d}, {header: C0, field: c0, unit: kN}]}]",
		"No;d;C0\nA8;3;0.4\nB10;10;O.5", map[schema.Source]string{
			{File: "s.tsv", Row: 2, Column: 2}: "8", {File: "s.tsv", Row: 3, Column: 1}: "A10", {File: "s.tsv", Row: 3, Column: 3}: "0.5",
		})
	if want := "A A8 8: d=8 c0=400\nA A10 10: d=10 c0=500"; got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestStems(t *testing.T) {
	tests := []struct {
		name    string
		numbers []sizedNumber
		want    string
	}{
		{"prefixes", []sizedNumber{{"LX8UU", 8}, {"LXE8UU", 8}, {"KX 0824", 8}}, "LX LXE KX"},
		{"the size recurs at the end", []sizedNumber{{"R0670 230 40", 30}, {"R0670 240 40", 40}}, "R0670 R0670"},
		{"the series ends in a size", []sizedNumber{{"S10-10", 10}, {"S10-20", 20}, {"S20-10", 10}, {"S20-20", 20}}, "S10 S10 S20 S20"},
		{"a misprinted size", []sizedNumber{{"L17.008", 8}, {"L17.010", 70}, {"L17.012", 12}}, "L17 L17 L17"},
		{"a misprinted stem", []sizedNumber{{"L17.06", 6}, {"L17.08", 8}, {"L71.10", 10}, {"L17.12", 12}, {"L17.16", 16}}, "L17 L17 L17 L17 L17"},
		{"inch sizes", []sizedNumber{{"T50-4", 6.35}, {"T50-8", 12.7}, {"T50-12", 19.05}}, "T50 T50 T50"},
	}
	for _, tt := range tests {
		s := newStems(tt.numbers)
		var got []string
		for _, n := range tt.numbers {
			got = append(got, s.of(n.number))
		}
		if strings.Join(got, " ") != tt.want {
			t.Errorf("%s: got %q, want %q", tt.name, got, tt.want)
		}
	}
}

func TestTheOrderOfColumnsDoesNotMatter(t *testing.T) {
	const yaml = `tables: [{columns: [{header: No, field: part_number}, {header: d, field: d}, {header: D, field: od}, {header: C0, field: c0, unit: N}]}]`
	rapid.Check(t, func(rt *rapid.T) {
		rows, want := [][]any{{"No", "d", "D", "C0"}}, []string{}
		for d := range rapid.IntRange(1, 9).Draw(rt, "parts") {
			od, c0 := rapid.IntRange(10, 99).Draw(rt, "od"), rapid.IntRange(1, 9999).Draw(rt, "c0")
			rows = append(rows, []any{fmt.Sprint("A", d+1), d + 1, od, c0})
			want = append(want, fmt.Sprintf("A A%d %[1]d: d=%[1]d od=%d c0=%d", d+1, od, c0))
		}
		order := rapid.Permutation([]int{0, 1, 2, 3}).Draw(rt, "order")
		var source strings.Builder
		for _, row := range rows {
			fmt.Fprintf(&source, "%v;%v;%v;%v\n", row[order[0]], row[order[1]], row[order[2]], row[order[3]])
		}
		if got := build(t, yaml, source.String(), nil); got != strings.Join(want, "\n") {
			rt.Fatalf("got\n%s\nfor\n%s", got, &source)
		}
	})
}

func FuzzMapping(f *testing.F) {
	for _, c := range readCases(f) {
		f.Add(c.manifest, c.source)
	}
	f.Fuzz(func(t *testing.T, yaml, source string) {
		if first, second := build(t, yaml, source, nil), build(t, yaml, source, nil); first != second {
			t.Errorf("two builds differ:\n%s\n%s", first, second)
		}
	})
}
