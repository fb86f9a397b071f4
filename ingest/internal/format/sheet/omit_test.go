package sheet_test

import (
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/gridtest"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

// In these drawings "/" ends a row, a cell after "~" is struck out and one after "_" is invisible.
func TestOmitting(t *testing.T) {
	const head = "Part|d|C/"
	const row2Struck = "2: row 2 is struck out and is left out"
	for _, tt := range []struct {
		name, sheet, want, notes string
		prepare                  func(*sheet.Sheet)
	}{
		{name: "row", sheet: head + "~AB-08|~8|~260/AB-10|10|370", want: head + "AB-10|10|370", notes: row2Struck},
		{name: "row but for a remark", sheet: head + "~AB-08|~8|~260|AB-10/AB-10|10|370", want: head + "AB-10|10|370", notes: row2Struck},
		{name: "name alone", sheet: head + "~AB-08|8|260/AB-10|10|370", want: head + "AB-10|10|370", notes: row2Struck},
		{name: "numeric name alone", sheet: head + "~67008|8|260/67010|10|370", want: head + "67010|10|370", notes: row2Struck},
		{name: "all figures", sheet: head + "AB-08|~8|~260/AB-10|10|370", want: head + "AB-10|10|370", notes: row2Struck},
		{
			name: "one figure", sheet: head + "AB-08|8|~260/AB-10|10|370", want: head + "AB-08|8|/AB-10|10|370",
			notes: "2: text that is struck out in cell C2 is left out",
		},
		{
			name: "one of two names", sheet: "Old|New|d/~AB-08|AC-08|8/AB-10|AC-10|10", want: "Old|New|d/|AC-08|8/AB-10|AC-10|10",
			notes: "2: text that is struck out in cell A2 is left out",
		},
		{
			name: "first column", sheet: "~Old|d|C/~1|8|260/~2|10|370", want: "d|C/8|260/10|370",
			notes: "1: text that is struck out in cells A1, A2, A3 is left out",
		},
		{
			name: "row of the left table", sheet: "Part|d||HRC|f/~AB-08|8||58|1/AB-10|10||55|2", want: "Part|d|HRC|f/||58|1/AB-10|10|55|2",
			notes: "2: text that is struck out in cells A2, B2 is left out",
		},
		{
			name: "row that starts a merged cell", sheet: head + "~AB-08|8|~260/AC-08||270", prepare: merge([4]int{2, 2, 3, 2}),
			want: head + "AC-08|8|270", notes: row2Struck,
		},
		{
			name: "ditto mark below", sheet: head + `AB-06|6|200/~AB-08|~"|~260/AB-09|"|"`, want: head + `AB-06|6|200/AB-09|"|"!`,
			notes: "3: row 3 is struck out and is left out",
		},
		{
			name: "hidden as well", sheet: head + "~AB-08|~8|~260/AB-10|10|370", prepare: func(s *sheet.Sheet) { s.HideRows(2, 2) },
			want: head + "AB-10|10|370", notes: "2: row 2 is hidden and is left out",
		},
		{name: "invisible row", sheet: head + "_AB-08|_8|_260/AB-10|10|370", want: head + "AB-10|10|370", notes: "2: row 2 is invisible and is left out"},
		{
			name: "invisible unless repainted", sheet: "_Part|_d|_C/AB-08|_8|_260", want: head + "AB-08|8|",
			prepare: func(s *sheet.Sheet) {
				s.Repaint(sheet.Range{Top: 1, Left: 1, Bottom: 1, Right: 3})
				s.Repaint(sheet.Range{Top: 2, Left: 2, Bottom: 9, Right: 2})
			},
			notes: "2: figures that only conditional formatting or a table's style can make visible are read: B2\n2: text that is invisible in cell C2 is left out",
		},
	} {
		t.Run(tt.name, func(t *testing.T) {
			doc, err := cut(strings.ReplaceAll(tt.sheet, "/", "\n"), tt.prepare)
			gridtest.Expect(t, doc, err, strings.ReplaceAll(tt.want, "/", "\n"))
			gridtest.ExpectLines(t, doc.Notes, tt.notes)
		})
	}
}

// styled reads the mark at the start of a drawn cell.
func styled(text string) markup.Text {
	style := markup.Style{Struck: strings.HasPrefix(text, "~"), Hidden: strings.HasPrefix(text, "_")}
	return markup.Styled(strings.TrimLeft(text, "~_"), style)
}

func TestRemarks(t *testing.T) {
	doc, err := cut("Bushings\nPart|Load\nAB-08|260\nAB-09|270\nAB-10|370", func(s *sheet.Sheet) {
		s.HideRows(4, 4)
		s.Comment(1, 1, markup.Plain("2024"))
		s.Comment(2, 2, markup.Plain("Sales:\nin kN"))
		s.Comment(3, 2, markup.Plain("was 250"))
		s.Comment(4, 2, markup.Plain("out of sight"))
		s.Comment(5, 2, styled("~withdrawn"))
		s.TextBox(3, markup.Plain("All for 100 km"))
	})
	gridtest.Expect(t, doc, err, "# Bushings\nPart|Load\nAB-08|260\nAB-10|370")
	gridtest.ExpectLines(t, doc.Prose, "1: Bushings\n1: Bushings: 2024\n2: Load: Sales:\n2: Load: in kN\n3: was 250\n3: All for 100 km")
	gridtest.ExpectLines(t, doc.Notes, `
		4: row 4 is hidden and is left out
		2: cell B2 has the comment "Sales: in kN"
		3: cell B3 has the comment "was 250"`)
}

func TestTypedText(t *testing.T) {
	for typed, want := range map[string]string{
		"'067008": "067008", "'-9": "-9", "'8": "8", "'AB8 UU": "AB8 UU", "'1'060": "1'060", "'6.70082E+11": "6.70082E+11!",
		"'8'": "'8'", "''": "''", "'tis": "'tis", "'=A1": "'=A1", "8'": "8'",
	} {
		doc, err := cut("Part|d\n"+typed+"|8", nil)
		gridtest.Expect(t, doc, err, "Part|d\n"+want+"|8")
	}
}

func TestTextThatBecameADate(t *testing.T) {
	expect := func(text, neighbour string, faulty bool) {
		t.Helper()
		doc, err := cut("Part|d\n"+text+"|8\n"+neighbour+"|9", nil)
		if err != nil || (doc.Tables[0].Rows[1][0].Fault != "") != faulty {
			t.Errorf("%q above %q: got error %v and\n%s", text, neighbour, err, gridtest.Render(doc.Tables))
		}
	}
	for _, text := range []string{"19-Oct", "2-Jan", "19. Okt", "01.мар", "19-oct.", "02-févr", "10月19日"} {
		expect(text, "16-28", true)
		expect(text, text, true)
	}
	for _, text := range []string{"Oct-19", "Mai 25", "19-Oct-24", "10/19/2024", "19.10.2024", "2024-10-19", "2024-10-19 00:00:00"} {
		expect(text, "16-28", true)
		expect(text, text, false)
	}
	for _, text := range []string{"10-19", "10-MAR", "2-lip", "1 set", "40-Oct", "10/19/29", "0670-025-00", "Marine 10", "1.060.2000"} {
		expect(text, "16-28", false)
	}
}
