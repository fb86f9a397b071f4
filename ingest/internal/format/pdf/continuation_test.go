package pdf_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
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
		{"more rows without a header", pdftest.Sketch("LM 12  12   510\nLM 16  16   774\nLM 20  20   882\nLM 25  25   980"), grid.Below},
		{"other figures without a header", pdftest.Sketch("12  19  1.1  5\n16  24  1.1  6\n20  29  1.3  7\n25  30  1.6  8"), grid.Standalone},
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

func TestLastRowOnItsOwnPage(t *testing.T) {
	const header, last = "Part   d    D    L    C\n", "A10    10   19   29   372"
	first := pdftest.Sketch(header + "A6     6    12   19   206\nA8     8    15   24   274")
	for name, rest := range map[string]string{"with the header": header + last, "alone": last} {
		t.Run(name, func(t *testing.T) {
			doc := read(t, pdftest.Pages(first, pdftest.Sketch(rest)))
			expect(t, grid.Join(doc.Tables), "Part|d|D|L|C\nA6|6|12|19|206\nA8|8|15|24|274\nA10|10|19|29|372")
		})
	}
}

func TestBlankRowOnFacingPageStaysBlank(t *testing.T) {
	const rule = "+-----+-----+\n"
	page := func(rows ...string) string { return pdftest.Sketch(rule + strings.Join(rows, "\n"+rule) + "\n" + rule) }
	doc := read(t, pdftest.Pages(
		page("| No  | d   |", "| A6  | 6   |", "| A8  | 8   |", "| A10 | 10  |"),
		page("| C   | C0  |", "| 206 | 265 |", "| 274 | 392 |", "|     |     |"),
	))
	expect(t, grid.Join(doc.Tables), "No|d|C|C0\nA6|6|206|265\nA8|8|274|392\nA10|10||")
}
