package pdf_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
)

func read(t *testing.T, data []byte) grid.Document {
	t.Helper()
	doc, err := pdf.Read(t.Context(), data, pdf.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func expect(t *testing.T, tables []grid.Table, want string) {
	t.Helper()
	want = strings.TrimSpace(strings.ReplaceAll(want, "\t", ""))
	if got := pdftest.Show(tables); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

const (
	plainSketch = `
		Part    d     C
		LM 6    6   206
		LM 8    8   274
		LM 10  10  1372`
	plainTable = `
		Part|d|C
		LM 6|6|206
		LM 8|8|274
		LM 10|10|1372`
)

func TestTableAmongOtherMarks(t *testing.T) {
	table := pdftest.Sketch(plainSketch)
	tests := []struct{ name, content, entries string }{
		{"a rotated page", table, "/Rotate 90"},
		{"a page upside down", table, "/Rotate 180"},
		{"a table set sideways", pdftest.Text("H", 9, 30, 780, strings.Repeat("A long upright footer. ", 5)) + "0 1 -1 0 800 100 cm " + table, ""},
		{"overprinting", table + "1 0 0 1 0.3 0.2 cm " + table, ""},
		{"a slanted watermark", table + "BT /H 30 Tf 0.8 0.6 -0.6 0.8 30 680 Tm (DRAFT) Tj ET", ""},
		{"a level watermark", pdftest.Text("H", 36, 30, 100, "DRAFT") + table, ""},
		{"an OCR layer over real text", table + "3 Tr " + pdftest.Text("H", 11, 97, 85, "2O6"), ""},
		{"a translucent highlight", table + "/Half gs 1 1 0 rg 94 712 24 14 re f", "/Resources<<" + pdftest.Fonts + "/ExtGState<</Half<</ca 0.5>>>>>>"},
		{"a corrected figure", pdftest.Text("C", 10, 96, 84, "999") + "q 1 g 94 712 24 14 re f Q " + table, ""},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			var f pdftest.File
			f.Page(tt.content, tt.entries)
			expect(t, read(t, f.Bytes()).Tables, plainTable)
		})
	}
}

func TestSidewaysHeadings(t *testing.T) {
	content := pdftest.Sketch(`
		+------+-----+-----+
		|      |     |     |
		|      |     |     |
		| Part |     |     |
		+------+-----+-----+
		| A6   | 6   | 206 |
		+------+-----+-----+
		| A8   | 8   | 274 |
		+------+-----+-----+`) +
		"BT /H 9 Tf 0 1 -1 0 95 701 Tm (Bore) Tj 0 1 -1 0 126 701 Tm (Load) Tj 0 -10 Td (rating) Tj ET"
	expect(t, read(t, pdftest.Pages(content)).Tables, "Part|Bore|Load~rating\nA6|6|206\nA8|8|274")
}

func TestDrawingIsNoTable(t *testing.T) {
	content := pdftest.Sketch(`
		L      L1     B

		D             d

		H      W      S`) + "40 680 m 60 760 100 600 125 740 c S 30 740 m 120 680 l S"
	expect(t, read(t, pdftest.Pages(content)).Tables, "")
}

func TestCellDetails(t *testing.T) {
	content := pdftest.Text("B", 14, 30, 40, "Series A") + pdftest.Sketch(`
		+------+-----------+
		| Part | Load      |
		+------+-----+-----+
		| A6   | 510 |     |
		+------+-----+-----+
		| A8   | 274 | 392 |
		+------+-----+-----+
		Rated for 50 km`) +
		pdftest.Text("H", 6, 102, 80, "1)") + pdftest.Text("C", 10, 120, 84, "2\x81\x35")
	doc := read(t, pdftest.Pages("", content))
	expect(t, doc.Tables, "Part|Load|<\nA6|510 1)|2\uFFFD5\nA8|274|392")
	table := doc.Tables[0]
	covered := table.Rows[0][2]
	for _, check := range []struct{ what, got, want string }{
		{"headings", fmt.Sprint(table.Page, table.Headings), "2 [Series A]"},
		{"prose", fmt.Sprint(doc.Prose), "[{Series A 2  0} {Rated for 50 km 2  0}]"},
		{"covered cell", fmt.Sprint(covered.Text, covered.Row, covered.Column, *covered.Origin), "Load1 2 {2 1 75 60 147 74}"},
		{"raised text", table.Rows[1][1].Raised, "1)"},
		{"sound cell's fault", table.Rows[1][1].Fault, ""},
		{"fault", table.Rows[1][2].Fault, "it has a character that its font does not identify"},
	} {
		if check.got != check.want {
			t.Errorf("%s = %q, want %q", check.what, check.got, check.want)
		}
	}
}

func TestOriginOnRotatedPage(t *testing.T) {
	var f pdftest.File
	f.Page(pdftest.Sketch("+---+---+\n| a | b |\n+---+---+\n| 1 | 2 |\n+---+---+"), "/Rotate 90")
	got := *read(t, f.Bytes()).Tables[0].Rows[0][0].Origin
	if want := (grid.Origin{Page: 1, Table: 1, Left: 726, Top: 33, Right: 740, Bottom: 57}); got != want {
		t.Errorf("origin = %v, want %v", got, want)
	}
}

// TestAnyGridReadsBack sets tables of random figures in each style of ruling.
func TestAnyGridReadsBack(t *testing.T) {
	figure := rapid.StringMatching(`[1-9][0-9]{0,2}([.,][0-9]{1,3})?`)
	rapid.Check(t, func(rt *rapid.T) {
		columns, rows := rapid.IntRange(3, 8).Draw(rt, "columns"), rapid.IntRange(3, 12).Draw(rt, "rows")
		wall := rapid.SampledFrom([]string{"|", " "}).Draw(rt, "wall")
		format := rapid.SampledFrom([]string{" %-8s", "%8s "}).Draw(rt, "format")
		rule := strings.Repeat("-", 10*columns+1) + "\n"
		between := rapid.SampledFrom([]string{rule, ""}).Draw(rt, "between")
		sketch, want := rule, ""
		for r := range rows + 1 {
			cells := []string{fmt.Sprint("X", r)}
			for c := 1; c < columns; c++ {
				cells = append(cells, figure.Draw(rt, "figure"))
			}
			if r == 0 {
				cells = strings.Fields("Part d D L B C Co Mass")[:columns]
			}
			for _, cell := range cells {
				sketch += wall + fmt.Sprintf(format, cell)
			}
			sketch += wall + "\n" + between
			want += strings.Join(cells, "|") + "\n"
		}
		doc, err := pdf.Read(rt.Context(), pdftest.Pages(pdftest.Sketch(sketch+rule)), pdf.Options{})
		if got := pdftest.Show(doc.Tables); err != nil || got != strings.TrimSpace(want) {
			rt.Fatalf("read\n%s\nas\n%s\nwith error %v", sketch, got, err)
		}
	})
}

func TestToleranceBesideItsFigure(t *testing.T) {
	content := pdftest.Sketch(`
		+------+----------+----------+
		| Part | d        | D        |
		+------+----------+----------+
		| A6   | 6        | 12       |
		+------+----------+----------+
		| A8   | 8        | 15       |
		+------+----------+----------+`)
	for _, x := range []float64{100, 172} {
		content += pdftest.Text("H", 6, x, 80, "+0.1") + pdftest.Text("H", 6, x+3.5, 86.5, "0")
	}
	doc := read(t, pdftest.Pages(content))
	expect(t, doc.Tables, "Part|d|D\nA6|6 +0.1~0|12 +0.1~0\nA8|8|15")
	if got := doc.Tables[0].Rows[1][1].Raised; got != "+0.1\n0" {
		t.Errorf("raised text = %q, want the tolerance", got)
	}
}

func TestTablesThatAlmostTouch(t *testing.T) {
	narrow := pdftest.Sketch("+----+-----+\n| No | m   |\n+----+-----+\n| A6 | 0.1 |\n+----+-----+")
	wide := pdftest.Sketch("+----+-----+-----+\n| d  | D1  | C0  |\n+----+-----+-----+\n| 6  | 206 | 265 |\n+----+-----+-----+")
	for _, shift := range []string{"-31", "-35"} {
		doc := read(t, pdftest.Pages(narrow+"1 0 0 1 0 "+shift+" cm "+wide))
		expect(t, doc.Tables, "No|m\nA6|0.1\n\nd|D1|C0\n6|206|265")
	}
}
