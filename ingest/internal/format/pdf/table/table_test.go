package table_test

import (
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
)

// A drawing is a test case. In testdata, each is a sketch for [pdftest.Sketch],
// with "<page>" at a page break, then "=>" and its tables as [pdftest.Show] prints them, joined across pages.
type drawing struct{ name, sketch, want string }

func drawings(t *testing.T) (all []drawing) {
	t.Helper()
	paths, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no drawings: %v", err)
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			sketch, want, ok := strings.Cut(string(file.Data), "\n=>")
			if !ok {
				t.Fatalf("%s: %q lacks its tables", path, file.Name)
			}
			all = append(all, drawing{file.Name, sketch, strings.TrimSpace(want)})
		}
	}
	return all
}

func read(t *testing.T, sketch string) string {
	t.Helper()
	var pages []string
	for page := range strings.SplitSeq(sketch, "\n<page>\n") {
		pages = append(pages, pdftest.Sketch(page))
	}
	doc, err := pdf.Read(t.Context(), pdftest.Pages(pages...), pdf.Options{})
	if err != nil {
		return err.Error()
	}
	return pdftest.Show(grid.Join(doc.Tables))
}

func TestDrawings(t *testing.T) {
	for _, d := range drawings(t) {
		t.Run(d.name, func(t *testing.T) {
			if got := read(t, d.sketch); got != d.want {
				t.Errorf("\n%s\nreads as\n%s\nwant\n%s", d.sketch, got, d.want)
			}
		})
	}
}

// TestWidestTable sets rows of figures in small print, as many as the limit allows and more.
func TestWidestTable(t *testing.T) {
	for columns, wantTables := range map[int]int{250: 1, 260: 0} {
		var content strings.Builder
		for row := range 5 {
			for column := range columns {
				content.WriteString(pdftest.Text("C", 1, 20+2.2*float64(column), 60+1.4*float64(row), strconv.Itoa((row*row+column)%9+1)))
			}
		}
		doc, err := pdf.Read(t.Context(), pdftest.Pages(content.String()), pdf.Options{})
		if err != nil || len(doc.Tables) != wantTables {
			t.Errorf("%d columns make %d tables and the error %v, want %d", columns, len(doc.Tables), err, wantTables)
		}
	}
}
