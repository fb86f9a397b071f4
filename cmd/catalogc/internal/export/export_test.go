package export

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/catalogs"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/schema"
)

func marked() *schema.Catalog {
	value := func(field schema.Field, x float64, unit schema.Unit, status schema.Status) *schema.Value {
		return &schema.Value{Field: field, Number: &x, Unit: unit, Status: status}
	}
	return &schema.Catalog{Series: []schema.Series{{
		Vendor: "acme", Number: `<script>"`, Kind: schema.Bushing, Form: []schema.Form{schema.Open},
		Parts: []schema.Part{{Number: "=1+1", Size: 8, Source: schema.Source{File: "a.csv", Row: 2, Column: 1}, Values: schema.Values{
			value(schema.ShaftDiameter, 8, schema.Millimetre, schema.Printed),
			value(schema.C0, 392, schema.Newton, schema.Corrected),
			value(schema.Weight, 1.058, schema.Gram, schema.Disputed),
			value(schema.C50, 252, schema.Newton, schema.Printed),
			value(schema.C100, 200, schema.Newton, schema.Derived),
		}}},
	}}}
}

func TestCSV(t *testing.T) {
	var out strings.Builder
	if err := CSV(&out, marked()); err != nil {
		t.Fatal(err)
	}
	want := "\uFEFFvendor,series,part_number,size,variant,kind,d (mm),c50 (N),derived c100 (N),c0 (N),weight (g),corrected,disputed,source\n" +
		`acme,"<script>""",'=1+1,8,,bushing open,8,252,200,392,1.0580,c0,weight,a.csv:2:1` + "\n"
	if out.String() != want {
		t.Errorf("got\n%s\nwant\n%s", &out, want)
	}
}

func TestXLSX(t *testing.T) {
	var out bytes.Buffer
	if err := XLSX(&out, marked()); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	defer book.Close()
	if panes, err := book.GetPanes(sheetName); err != nil || !panes.Freeze || panes.YSplit != 1 {
		t.Errorf("the header is not frozen: %+v, %v", panes, err)
	}
	var filtered []string
	for _, name := range book.GetDefinedName() {
		filtered = append(filtered, name.RefersTo)
	}
	if want := []string{"'Parts'!$A$1:$R$2", "'bushing'!$A$1:$N$2"}; !slices.Equal(filtered, want) {
		t.Errorf("the filters cover %q, want %q", filtered, want)
	}
	for name, want := range map[string]string{
		"Parts!C2": "=1+1 []", "Parts!G2": "disputed [FFD966]", "Parts!K2": " []", "Parts!M2": "252 []", "Parts!O2": "392 [C6EFCE]",
		"bushing!C2": "=1+1 []", "bushing!G2": "8 []", "bushing!J2": "392 [C6EFCE]", "bushing!K2": "1.058 [FFD966]",
	} {
		sheet, at, _ := strings.Cut(name, "!")
		text, _ := book.GetCellValue(sheet, at)
		formula, _ := book.GetCellFormula(sheet, at)
		id, _ := book.GetCellStyle(sheet, at)
		style, err := book.GetStyle(id)
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprintf("%s%s %v", formula, text, style.Fill.Color); got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
}

// contents lists each part with its figures, whatever the order.
func contents(catalog *schema.Catalog) []string {
	var parts []string
	for _, series := range catalog.Series {
		for _, part := range series.Parts {
			var figures []string
			for _, v := range part.Values {
				if v.Number != nil {
					figures = append(figures, fmt.Sprint(v.Field, " ", *v.Number, v.Status == schema.Derived))
				}
			}
			slices.Sort(figures)
			parts = append(parts, fmt.Sprintln(series.Vendor, series.Number, part.Number, part.Size, part.Variant, figures))
		}
	}
	slices.Sort(parts)
	return parts
}

func TestExportsReadBack(t *testing.T) {
	shipped, err := catalogc.Compile(t.Context(), catalogs.FS(), catalogc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for name, write := range map[string]func(io.Writer, *schema.Catalog) error{"parts.csv": CSV, "parts.xlsx": XLSX} {
		for _, catalog := range []*schema.Catalog{shipped.Catalog, marked()} {
			var out bytes.Buffer
			if err := write(&out, catalog); err != nil {
				t.Fatal(err)
			}
			opts := catalogc.Options{Options: ingest.Options{File: &ingest.BareFile{Name: name}}}
			again, err := catalogc.Compile(t.Context(), fstest.MapFS{name: {Data: out.Bytes()}}, opts)
			if err != nil {
				t.Fatal(err)
			}
			got, want := contents(again.Catalog), contents(catalog)
			if len(got) != len(want) {
				t.Fatalf("%s gives %d parts back, want %d", name, len(got), len(want))
			}
			for i := range want {
				if got[i] != want[i] {
					t.Fatalf("%s gives\n%swant\n%s", name, got[i], want[i])
				}
			}
		}
	}
}
