package report

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/schema"
)

func TestPlain(t *testing.T) {
	for text, want := range map[string]string{
		"Ø 25 <b>'µm'": "Ø 25 <b>'µm'",
		"a\r\nb\tc":    "a  b c",
		"\x1b[31mred":  `\x1b[31mred`,
		"\u009b2J\x7f": `\u009b2J\x7f`,
		"12\u202e34":   `12\u202e34`,
		"\x9b":         "\ufffd",
	} {
		if got := Plain(text); got != want {
			t.Errorf("Plain(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestInert(t *testing.T) {
	for _, text := range []string{"", "K8", "-9", "+0.015", "-1,5", "-", "a=b"} {
		if got := Inert(text); got != text {
			t.Errorf("Inert(%q) = %q, want it unchanged", text, got)
		}
	}
	for _, text := range []string{"=1+1", "=1", " =A1", "\t=A1", "@SUM(A1)", "+A1", "-2+3", "+21 -10", "-1/2", "-1 1/4"} {
		if got := Inert(text); got != "'"+text {
			t.Errorf("Inert(%q) = %q, want an apostrophe before it", text, got)
		}
	}
}

func TestWriteJSONKeepsEveryText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.String().Draw(t, "text")
		var encoded strings.Builder
		if err := WriteJSON(&encoded, text); err != nil {
			t.Fatal(err)
		}
		var decoded string
		if err := json.Unmarshal([]byte(encoded.String()), &decoded); err != nil || decoded != text {
			t.Fatalf("read back %q: %v", decoded, err)
		}
		if strings.ContainsFunc(strings.TrimSuffix(encoded.String(), "\n"), isCode) {
			t.Fatalf("%q holds a control code", encoded.String())
		}
	})
}

func TestTables(t *testing.T) {
	source := grid.Table{Sheet: "K", Rows: [][]grid.Cell{
		{{Text: "Load", Row: 3}, {Text: "Load", Row: 3, Covered: true}},
		{{Text: "=1+1"}, {Text: "a \"b\",\nc"}},
	}}
	tables := []Table{NewTable("a.xlsx", source, TableOptions{}), NewTable("a.xlsx", source, TableOptions{Fill: true})}
	as := func(write func(io.Writer, []Table) error, tables ...Table) string {
		return written(t, func(w io.Writer) error { return write(w, tables) })
	}
	if text := as(TablesText, tables[0]); !strings.HasSuffix(text, ": 2 rows × 2 columns\n  Load\n  =1+1   a \"b\", c\n") {
		t.Errorf("as text:\n%s", text)
	}

	rows, err := csv.NewReader(strings.NewReader(as(TablesCSV, tables...))).ReadAll()
	want := [][]string{{"Load", ""}, {"'=1+1", "a \"b\",\nc"}, {"Load", "Load"}, {"'=1+1", "a \"b\",\nc"}}
	if err != nil || !reflect.DeepEqual(rows, want) {
		t.Errorf("as CSV: %q, %v", rows, err)
	}

	tables = append(tables, Table{File: hostile, Rows: [][]string{{hostile}}})
	as(TablesText, tables...)
	var document struct{ Tables []Table }
	if err := json.Unmarshal([]byte(as(TablesJSON, tables...)), &document); err != nil || !reflect.DeepEqual(document.Tables, tables) {
		t.Errorf("as JSON: %+v, %v", document.Tables, err)
	}
}

func TestPartsText(t *testing.T) {
	at := schema.Source{File: "a.csv", Row: 2, Column: 1}
	part := Part{
		Series: schema.Series{Vendor: "acme", Number: "K", Kind: schema.Bushing},
		Part: schema.Part{Number: "K8", Size: 8, Variant: "sealed\x1b", Source: at, Values: schema.Values{
			{Field: "od", Number: new(16.0), Unit: "mm", Printed: "16", Status: schema.Printed, Source: at,
				Tolerance: &schema.Tolerance{Zone: "h5", Upper: new(0.0), Lower: new(-0.008)}},
			{Field: "c0", Number: new(270.0), Alternative: new(240.0), Unit: "N", Printed: "270", Status: schema.Disputed, Source: at},
			{Field: "weight", Printed: "#REF!", Fault: "an error", Status: schema.Printed, Source: at, Place: "page 4"},
		}},
	}
	wantText(t, written(t, func(w io.Writer) error { return PartsText(w, []Part{part}) }), `K8   a.csv:2:1
acme K, bushing, size 8, sealed\x1b
  FIELD    VALUE               PRINTED   STATUS     SOURCE
  od       16 h5 0/-0.008 mm   16        printed    a.csv:2:1
  c0       270 (or 240) N      270       disputed   a.csv:2:1
  weight   unreadable          #REF!     printed    page 4
`)
}

// additions compares an empty catalog with one that has these parts.
func additions(t *testing.T, numbers ...string) *Diff {
	t.Helper()
	before := &schema.Catalog{Version: "1.0.0", Series: []schema.Series{{ID: "K"}}}
	after := &schema.Catalog{Version: "1.1.0", Series: []schema.Series{{ID: "K"}}}
	for i, number := range numbers {
		after.Series[0].Parts = append(after.Series[0].Parts, schema.Part{Number: number, Source: schema.Source{File: "a_b.csv", Row: i + 1, Column: 1}})
	}
	diff, err := NewDiff(before, after)
	if err != nil {
		t.Fatal(err)
	}
	return diff
}

func TestDiffKeepsTextAsText(t *testing.T) {
	diff := additions(t, hostile)
	if text := written(t, diff.Text); strings.Count(text, "\n") != 3 {
		t.Errorf("want a change, its cell and the verdict:\n%s", text)
	}
	const escaped = `&lt;script&gt;alert(1)&lt;/script&gt;\]\]&gt; =1+1 "a" 'b' 100%0A {0} \[x\](1) \| ` + "\\`c\\`" +
		` \*d\* @&#8288;e  ::error::f \\x1b\[31m\\u009b\\u202e\\x00`
	_, row, _ := strings.Cut(written(t, diff.Markdown), "|---|\n")
	wantText(t, row, "| minor | "+escaped+" added |  | "+escaped+`<br><sub>a\_b.csv:1:1</sub> |`+"\n")
}

func TestMarkdownFitsAComment(t *testing.T) {
	numbers := make([]string, 3000)
	for i := range numbers {
		numbers[i] = fmt.Sprint("K", i)
	}
	text := written(t, additions(t, numbers...).Markdown)
	rest := fmt.Sprintf("Not shown: %d more changes.", len(numbers)-strings.Count(text, "| minor |"))
	if len(text) > 65536 || !strings.Contains(text, rest) {
		t.Errorf("%d bytes, ending in %q", len(text), text[len(text)-100:])
	}
}
