package pdf_test

import (
	"slices"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/pdf/pdftest"
)

func TestContinuation(t *testing.T) {
	title := func(text string) string { return pdftest.Text("B", 14, 30, 40, text) }
	first := title("Series A") + pdftest.Sketch(plainSketch)
	more := pdftest.Sketch("Part    d     C\nLM 12  12   510\nLM 16  16   774\nLM 20  20   882")
	tests := []struct {
		name, next string
		want       grid.Continuation
	}{
		{"a repeated header", more, grid.Below},
		{"a repeated title", title("Series A (continued)") + more, grid.Below},
		{"a new title", title("Series B") + more, grid.Standalone},
		{"a plain new title", pdftest.Text("C", 10, 30, 50, "Series B") + more, grid.Standalone},
		{"a running head", pdftest.Text("H", 8, 30, 15, "Bushings, page 2") + more, grid.Below},
		{"more columns", pdftest.Sketch("C0     L     B\n265   19   1.1\n392   24   1.1\n549   29   1.3"), grid.Beside},
		{"other parts at the same height", pdftest.Sketch("Type   L     B\nKB 6  19   1.1\nKB 8  24   1.1\nKB 9  29   1.3"), grid.Standalone},
		{"more columns, but other rows", pdftest.Sketch("C0     L     B\n265   19   1.1\n392   24   1.1\n549   29   1.3\n784   30   1.3"), grid.Standalone},
		{"more rows without a header", pdftest.Sketch("12    19   1.1\n16    24   1.1\n20    29   1.3\n25    30   1.6"), grid.Standalone},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			var got []grid.Continuation
			for _, table := range read(t, pdftest.Pages(first, tt.next)).Tables {
				got = append(got, table.Continues)
			}
			if want := []grid.Continuation{grid.Standalone, tt.want}; !slices.Equal(got, want) {
				t.Errorf("continuations = %v, want %v", got, want)
			}
		})
	}
}

func TestSpreadsJoinIntoOneTable(t *testing.T) {
	doc := read(t, pdftest.Pages(
		pdftest.Sketch("Part   d    C\nA6     6    206\nA8     8    274"),
		pdftest.Sketch("C0     L    B\n265    19   1.1\n392    24   1.2"),
		pdftest.Sketch("Part   d    C\nA10    10   372\nA12    12   510"),
		pdftest.Sketch("C0     L    B\n549    29   1.3\n784    30   1.4"),
	))
	expect(t, grid.Join(doc.Tables), `
		Part|d|C|C0|L|B
		A6|6|206|265|19|1.1
		A8|8|274|392|24|1.2
		A10|10|372|549|29|1.3
		A12|12|510|784|30|1.4`)
}
