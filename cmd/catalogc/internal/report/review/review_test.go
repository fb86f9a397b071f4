package review

import (
	"encoding/json"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/schema"
)

const hostile = "</script><script>document.title='run'</script><img src=x> =1+1 \"a\" $(b) \\\n\x1b[31m\u202e"

const acmeManifest = `format: 1
source: sources/list.csv
encoding: windows-1251
decimal: comma
kind: bushing
series: [{id: KA}, {id: KB}, {id: KC}]
tables:
  - columns:
      - {header: Series, field: series}
      - {header: Number, field: part_number}
      - {header: Bore, field: d}
      - {header: Static, field: c0, unit: kN}
      - {header: Remark, skip: "<script>not a figure</script>"}
relations:
  - {rule: same-as, series: [KB, KC], of: KA, reason: They differ only in their cages.}
`

// The findings of the workspace.
const (
	typo     = "acme/KB-25/c0"
	disputed = "acme/KC-12/c0"
	stale    = "erratum/acme/KA-99/c0"
	stray    = "zenith/sources/stray.csv"
)

func workspace() fstest.MapFS {
	list := "Series;Number;Bore;Static;Remark\n"
	for _, series := range []string{"KA", "KB", "KC"} {
		for size := 10; size < 40; size++ {
			list += fmt.Sprintf("%s;%[1]s %d;%[2]d;%d,%03d;\xe4\xe0\n", series, size, size/10, size%10*100)
		}
	}
	list = strings.NewReplacer("KB 25;25;2,500", "KB 25;25;2,800", "KC 12;12;1,200", "KC 12;12;1,230").Replace(list)
	return fstest.MapFS{
		"catalog.yaml":          {Data: []byte("format: 1\nname: demo\nversion: 1.0.0\n")},
		"acme/list.yaml":        {Data: []byte(acmeManifest)},
		"acme/sources/list.csv": {Data: []byte(list)},
		"acme/errata.yaml": {Data: []byte(`format: 1
errata:
  - action: dispute
    reason: The vendor has not answered.
    cells:
      - {finding: acme/KC-12/c0, printed: "1,230"}
      - {finding: acme/KA-99/c0, printed: "1"}
`)},
		stray: {},
	}
}

func checkOf(t *testing.T, files fstest.MapFS) *report.Check {
	t.Helper()
	result, err := catalogc.Compile(t.Context(), files, catalogc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return &report.Check{Catalog: result.Catalog, Findings: result.Findings}
}

func pageOf(t *testing.T, check *report.Check, files fstest.MapFS) string {
	t.Helper()
	var page strings.Builder
	if err := Write(t.Context(), &page, check, Sources{FS: files, Workspace: "my catalogs"}); err != nil {
		t.Fatal(err)
	}
	return page.String()
}

func dataOf(t *testing.T, page string) (d data) {
	t.Helper()
	if err := json.Unmarshal([]byte(regexp.MustCompile(`(?s)"application/json">(.*?)</script>`).FindStringSubmatch(page)[1]), &d); err != nil {
		t.Fatal(err)
	}
	return d
}

func (d data) find(t *testing.T, id string) finding {
	t.Helper()
	i := slices.IndexFunc(d.Findings, func(f finding) bool { return f.ID == id })
	if i < 0 {
		t.Fatalf("there is no finding %s", id)
	}
	return d.Findings[i]
}

func TestCellsAreFoundAgain(t *testing.T) {
	files := workspace()
	d := dataOf(t, pageOf(t, checkOf(t, files), files))
	rowOf := func(c cell) []string { return d.Tables[c.At.Table].Rows[c.At.Row].Cells }

	f := d.find(t, typo)
	own := f.Cells[0]
	if want := []string{"KB", "KB 25", "25", "2,800", "да"}; !slices.Equal(rowOf(own), want) || own.At.Column != 3 {
		t.Errorf("column %d of %q, want column 3 of %q", own.At.Column, rowOf(own), want)
	}
	if len(f.Cells) != 3 || rowOf(f.Cells[1])[f.Cells[1].At.Column] != "2,500" {
		t.Errorf("the witnesses' cells: %+v", f.Cells[1:])
	}
	if table := d.Tables[own.At.Table]; own.At.Last-own.At.First+1 != windowRows || table.Header != 1 || len(table.Rows) >= table.Length {
		t.Errorf("rows %d to %d, with %d of %d kept and %d in the header", own.At.First, own.At.Last, len(table.Rows), table.Length, table.Header)
	}
	if line := rowOf(d.find(t, stale).Cells[0])[0]; !strings.Contains(line, "KA-99") {
		t.Errorf("a stale erratum shows the line %q", line)
	}
	if f := d.find(t, stray); f.Cells[0].At != nil || f.Plot != nil {
		t.Errorf("a whole file has a cell or a plot: %+v", f)
	}
}

func TestPlot(t *testing.T) {
	files := workspace()
	d := dataOf(t, pageOf(t, checkOf(t, files), files))
	plot := d.find(t, typo).Plot
	var series []string
	for _, i := range plot.Curves {
		series = append(series, d.Curves[i].Series)
	}
	if !slices.Equal(series, []string{"KB", "KA", "KC"}) || len(d.Curves) != 3 {
		t.Errorf("plots %v, of %d curves", series, len(d.Curves))
	}
	if *plot.Printed != 2800 || *plot.Suggested != 2500 || plot.Unit != schema.Newton {
		t.Errorf("printed %v and suggested %v %s, want 2800 and 2500 N", *plot.Printed, *plot.Suggested, plot.Unit)
	}
}

func TestMerges(t *testing.T) {
	at := func(row, column int, covered bool) grid.Cell {
		return grid.Cell{Row: row, Column: column, Covered: covered}
	}
	var got []row
	for _, cells := range [][]grid.Cell{
		{at(4, 1, false), at(4, 1, true), at(4, 3, false), at(4, 4, false)},
		{at(4, 1, true), at(4, 1, true), at(5, 3, false), at(4, 4, true)},
	} {
		r := newRow(cells)
		got = append(got, row{Number: r.Number, Merges: r.Merges})
	}
	if want := []row{{Number: 4, Merges: ".<"}, {Number: 5, Merges: "^<.^"}}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestPageIsDeterministicAndInert(t *testing.T) {
	files := workspace()
	check := checkOf(t, files)
	check.Catalog.Name, check.Findings[0].Message = hostile, hostile+"\u009b"
	page := pageOf(t, check, files)
	if page != pageOf(t, check, files) {
		t.Error("the page differs from run to run")
	}
	if strings.Count(page, "<script") != 2 || strings.Contains(page, "<img") || strings.ContainsAny(page, "\x1b\u009b\u202e") {
		t.Error("a vendor's text became markup or a control code")
	}
	if got := dataOf(t, page).Findings[0].Message; got != check.Findings[0].Message {
		t.Errorf("the message reads %q", got)
	}
}

func TestVanishedSourceCostsOnlyItsTable(t *testing.T) {
	files := workspace()
	check := checkOf(t, files)
	delete(files, "acme/sources/list.csv")
	if f := dataOf(t, pageOf(t, check, files)).find(t, typo); f.Cells[0].At != nil || f.Plot == nil {
		t.Errorf("got %+v", f)
	}
}
