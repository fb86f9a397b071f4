package pdf_test

import (
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
)

// FuzzContent draws arbitrary content on a sound page. Read would turn a panic
// into an error, so that error counts as a failure.
func FuzzContent(f *testing.F) {
	f.Add(plainContent)
	f.Add(pdftest.Sketch("+---+-------+\n| a | b     |\n+---+---+---+\n| 1 | 2 |   |\n~         5\n| 3 | 4 |   |\n+---+---+---+"))
	f.Add(pdftest.Sketch("#    Size    Load\n#Part  d   D   C\n A6    6   0   9\n           -9\n#A8    8   1   7\n A9    9   2   8"))
	f.Add(`q 0 1 -1 0 400 0 cm 9 9 90 90 re W n BT /H 9 Tf 20 20 Td [(a\051) -900 <31>] TJ 3 Ts 1 2 (b) " ET Q BI /W 1 ID x EI`)
	f.Fuzz(func(t *testing.T, content string) {
		doc, err := pdf.Read(t.Context(), pdftest.Pages(content), pdf.Options{})
		if err != nil && strings.Contains(err.Error(), "runtime error") {
			t.Fatal(err)
		}
		checkShape(t, doc.Tables)
	})
}

// FuzzFile mutates whole files, on which Read must return.
func FuzzFile(f *testing.F) {
	f.Add(pdftest.Pages(plainContent, plainContent))
	f.Add(withStream("/Filter/FlateDecode", pdftest.Deflate(plainContent)))
	f.Fuzz(func(t *testing.T, data []byte) {
		doc, _ := pdf.Read(t.Context(), data, pdf.Options{})
		checkShape(t, grid.Join(doc.Tables))
	})
}

// checkShape checks what package grid promises of every table.
func checkShape(t *testing.T, tables []grid.Table) {
	t.Helper()
	for _, table := range tables {
		for _, row := range table.Rows {
			if len(row) != len(table.Rows[0]) {
				t.Fatalf("page %d: rows of %d and %d cells", table.Page, len(table.Rows[0]), len(row))
			}
			for _, c := range row {
				if c.Origin == nil || c.Row < 1 || c.Column < 1 || c.Text != strings.TrimSpace(c.Text) || !strings.HasSuffix(c.Text, c.Raised) {
					t.Fatalf("page %d: cell %+v", table.Page, c)
				}
			}
		}
	}
}
