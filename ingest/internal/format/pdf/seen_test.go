package pdf_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
)

// seenSketch has its rows' baselines at 70, 84, 98 and 112 points, and its last column from 114 on.
const seenSketch = `
	Part    d     C
	LM6     6     206
	LM8     8     274
	LM10    10    372`

const seenTable = "Part|d|C\nLM6|6|206\nLM8|8|274\nLM10|10|372"

func notes(doc grid.Document) string {
	var texts []string
	for _, note := range doc.Notes {
		texts = append(texts, note.Text)
	}
	return strings.Join(texts, "\n")
}

func TestInvisibleTextIsNotRead(t *testing.T) {
	// Each case paints a 9 after 206.
	nine := pdftest.Text("C", 10, 132, 84, "9")
	const patch = "130 712 12 14 re f "
	tests := []struct {
		name, content string
		seen          bool
	}{
		{"white", "1 g " + nine, false},
		{"all but white", "0.995 0.99 1 rg " + nine, false},
		{"no process ink", "0 0 0 0 k " + nine, false},
		{"white by a profile", "/Gray cs 1 sc " + nine, false},
		{"black by a profile", "/Gray cs 0 sc " + nine, true},
		{"no spot ink", "/Spot cs 0 scn " + nine, false},
		{"full spot ink", "/Spot cs 1 scn " + nine, true},
		{"the first colour of a palette", "/Palette cs 0 sc " + nine, true},
		{"a space that resets white", "1 g /DeviceRGB cs " + nine, true},
		{"grey on the same grey", "0.8 g " + patch + nine, false},
		{"white on white on blue", "0 0 1 rg " + patch + "1 g " + patch + nine, false},
		{"white on blue", "0 0 1 rg " + patch + "1 g " + nine, true},
		{"white on a broad stroke", "14 w 130 719 m 142 719 l S 1 g " + nine, true},
		{"white on a triangle", "125 712 m 150 712 l 135 735 l f 1 g " + nine, true},
		{"white on a gradient", "q 130 712 12 14 re W n /Any sh Q 1 g " + nine, true},
		{"white on a picture", "q 600 0 0 800 0 0 cm BI /W 1/H 1/BPC 8 ID x EI Q 1 g " + nine, true},
		{"white with a black outline", "1 g 2 Tr " + nine, true},
		{"a white outline", "1 G 1 Tr " + nine, false},
		{"transparent", "/Clear gs " + nine, false},
		{"half transparent", "/Half gs " + nine, true},
		{"in a transparent group", "/Clear gs /Group Do", false},
		{"in an opaque group", "/Group Do", true},
		{"without ink", "3 Tr " + nine, false},
		{"without ink, on a page's background", "q 600 0 0 800 0 0 cm BI /W 1/H 1/BPC 8 ID x EI Q 3 Tr " + nine, false},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			var f pdftest.File
			group := f.Stream("/Subtype/Form/Group<</S/Transparency>>", "/Half gs "+nine)
			spaces := "/Gray[/ICCBased " + f.Stream("/N 1", "") + "]/Spot[/Separation/Blue/DeviceRGB null]/Palette[/Indexed/DeviceGray 0<00>]"
			f.Page(pdftest.Sketch(seenSketch)+tt.content, "/Resources<<"+pdftest.Fonts+"/ColorSpace<<"+spaces+">>"+
				"/ExtGState<</Clear<</ca 0>>/Half<</ca 0.5>>>>/XObject<</Group "+group+">>>>")
			doc := read(t, f.Bytes())
			want := seenTable
			if tt.seen {
				want = strings.Replace(want, "206", "2069", 1)
			}
			expect(t, doc.Tables, want)
			if noted := strings.Contains(notes(doc), `invisible is left out: "9"`); noted == tt.seen {
				t.Errorf("notes = %q", notes(doc))
			}
		})
	}
}

func TestOCRLayerIsRead(t *testing.T) {
	const scan = "q 600 0 0 800 0 0 cm BI /W 1/H 1/BPC 8 ID x EI Q "
	text := pdftest.Sketch(seenSketch)
	for name, content := range map[string]string{
		"without ink":    scan + "q 3 Tr " + text + "Q " + pdftest.Text("H", 8, 30, 780, "Scanned"),
		"under the scan": "q 1 g " + text + "Q " + scan,
	} {
		t.Run(name, func(t *testing.T) {
			doc := read(t, pdftest.Pages(content))
			if expect(t, doc.Tables, seenTable); !strings.Contains(notes(doc), "OCR layer") {
				t.Errorf("notes = %q, want one on the OCR layer", notes(doc))
			}
		})
	}
}

func TestOptionalContent(t *testing.T) {
	// The groups A and B, objects 3 and 4, read alike.
	const a, b = "3 0 R ", "4 0 R "
	tests := []struct {
		name, config, owner string
		seen                bool
	}{
		{"a group that is off", "/OFF[" + a + "]", a, false},
		{"another of its name", "/OFF[" + a + "]", b, true},
		{"all off at first", "/BaseState/OFF/ON[" + a + "]", b, false},
		{"turned on", "/BaseState/OFF/ON[" + a + "]", a, true},
		{"not for viewing", "/AS[<</Event/View/Category[/View]/OCGs[" + a + "]>>]", a, false},
		{"for another intent", "/Intent/Design/OFF[" + a + "]", a, true},
		{"a member", "/OFF[" + a + "]", "<</Type/OCMD/OCGs " + a + ">>", false},
		{"any on", "/OFF[" + a + "]", "<</Type/OCMD/OCGs[" + a + b + "]>>", true},
		{"all on", "/OFF[" + a + "]", "<</Type/OCMD/P/AllOn/OCGs[" + a + b + "]>>", false},
		{"any off", "", "<</Type/OCMD/P/AnyOff/OCGs[" + a + b + "]>>", false},
		{"all off", "/OFF[" + a + b + "]", "<</Type/OCMD/P/AllOff/OCGs[" + a + b + "]>>", true},
		{"no groups", "/BaseState/OFF", "<</Type/OCMD/OCGs[null]>>", true},
		{"a true expression", "/OFF[" + a + "]", "<</Type/OCMD/OCGs " + a + "/VE[/And " + b + "[/Not " + a + "]]>>", true},
		{"a false expression", "/OFF[" + a + "]", "<</Type/OCMD/VE[/Or " + a + "[/Not " + b + "]]>>", false},
	}
	nine := pdftest.Text("C", 10, 132, 84, "9")
	for _, tt := range tests {
		for way, content := range map[string]string{"marked": "/OC /L BDC " + nine + "EMC", "a form": "/F Do"} {
			t.Run(tt.name+", "+way, func(t *testing.T) {
				f := pdftest.File{Catalog: "/OCProperties<</OCGs[" + a + b + "]/D<<" + tt.config + ">>>>"}
				for range 2 {
					f.Add("<</Type/OCG/Name(old)/Usage<</View<</ViewState/OFF>>>>>>")
				}
				form := f.Stream("/Subtype/Form/OC "+tt.owner, nine)
				f.Page(pdftest.Sketch(seenSketch)+content, "/Resources<<"+pdftest.Fonts+"/Properties<</L "+tt.owner+">>/XObject<</F "+form+">>>>")
				if seen := strings.Contains(pdftest.Show(read(t, f.Bytes()).Tables), "2069"); seen != tt.seen {
					t.Errorf("seen = %v, want %v", seen, tt.seen)
				}
			})
		}
	}
}

func TestStruckText(t *testing.T) {
	// through draws a line through the middle of a row.
	through := func(from, to, baseline float64) string {
		return fmt.Sprintf("%g %g m %g %[2]g l S ", from, 803-baseline, to)
	}
	const withoutRow = "Part|d|C\nLM6|6|206\nLM10|10|372"
	const rowNote = `row 3 of table 1 is struck out and is left out: "LM8 8 274"`
	cells := through(30, 48, 98) + through(78, 84, 98) + through(114, 132, 98)
	corrected := strings.Replace(seenTable, "274", "280", 1)
	tests := []struct{ name, before, after, want, note string }{
		{"each cell of a row", "", cells, withoutRow, rowNote},
		{"by thin rectangles", "30 705 18 0.5 re 78 705 6 0.5 re 114 705 18 0.5 re f ", "", withoutRow, rowNote},
		{"one line over a row", "", through(25, 160, 98), withoutRow, rowNote},
		{"the part number", "", through(30, 48, 98), withoutRow, `row 3 of table 1 is struck out and is left out: "LM8"`},
		{"a figure", "", through(114, 132, 98), strings.Replace(seenTable, "274", "", 1), `text that is struck out is left out: "274"`},
		{"a figure before its correction", "", "q 1 g 110 698 30 14 re f Q " + pdftest.Text("C", 10, 114, 98, "274 280") + through(114, 132, 98), corrected, `text that is struck out is left out: "274"`},
		{"without a space", "", through(114, 132, 98) + pdftest.Text("C", 10, 132, 98, "280"), corrected, `text that is struck out is left out: "274"`},
		{"an underline", "", through(114, 132, 102), seenTable, ""},
		{"a highlight drawn as a broad stroke", "q 10 w 1 1 0 RG " + cells + "Q ", "", seenTable, ""},
		{"a white line", "", "1 G " + cells, seenTable, ""},
		{"a line that is painted over", cells + "q 1 g 20 698 200 14 re f Q ", "", seenTable, ""},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			doc := read(t, pdftest.Pages(tt.before+pdftest.Sketch(seenSketch)+tt.after))
			if expect(t, doc.Tables, tt.want); notes(doc) != tt.note {
				t.Errorf("notes = %q, want %q", notes(doc), tt.note)
			}
			if rows := doc.Tables[0].Rows; rows[len(rows)-1][0].Row != 4 {
				t.Errorf("the last row is number %d, want 4 as printed", rows[len(rows)-1][0].Row)
			}
		})
	}
}

func TestStruckTextInRuledCells(t *testing.T) {
	doc := read(t, pdftest.Pages(pdftest.Sketch(`
		+----+-----+----+-----+
		| S  | No  | d  | C   |
		+----+-----+----+-----+
		| A  | A6  | 6  | 206 |
		|    +-----+----+-----+
		|    | A8  | 8  | 274 |
		+----+-----+----+-----+
		| B  | B6  | 6  | 490 |
		|    |     |    | 510 |
		+----+-----+----+-----+
		Rated for 50 km`)+"72 719 m 156 719 l 138 691 m 156 691 l 30 663 m 120 663 l S"))
	expect(t, doc.Tables, "S|No|d|C\nA|A8|8|274\nB|B6|6|510")
	if len(doc.Prose) > 0 || !strings.Contains(notes(doc), "Rated for 50 km") {
		t.Errorf("prose = %v and notes = %q, want the struck line as a note", doc.Prose, notes(doc))
	}
}

func TestAnnotations(t *testing.T) {
	const over = "/Rect[110 698 140 712]"
	tests := []struct{ name, entries, note, prose string }{
		{"a text box", "/Subtype/FreeText/Contents(Now 280)" + over, `an annotation (FreeText) at table 1 is not applied to its cells: "Now 280"`, "Now 280"},
		{"a stamp", "/Subtype/Stamp" + over, "an annotation (Stamp) at table 1 is not applied to its cells", ""},
		{"a filled field", "/Subtype/Widget/V(280)" + over, `an annotation (Widget) at table 1 is not applied to its cells: "280"`, "280"},
		{"a comment elsewhere", "/Subtype/Text/Rect[400 100 420 120]/Contents<FEFF003500300020006B006D>", "", "50 km"},
		{"a link", "/Subtype/Link" + over, "", ""},
		{"an empty field", "/Subtype/Widget" + over, "", ""},
		{"a hidden one", "/Subtype/FreeText/Contents(Old)/F 2" + over, "", ""},
		{
			"a strike-out", "/Subtype/StrikeOut/Rect[0 0 600 800]/QuadPoints[110 712 140 712 110 698 140 698]",
			"text that is struck out is left out: \"274\"\nan annotation strikes out text at table 1", "",
		},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			var f pdftest.File
			f.Page(pdftest.Sketch(seenSketch), "/Annots["+f.Add("<<"+tt.entries+">>")+"]")
			doc := read(t, f.Bytes())
			hasProse := slices.ContainsFunc(doc.Prose, func(line grid.Line) bool { return line.Text == tt.prose })
			if notes(doc) != tt.note || hasProse != (tt.prose != "") {
				t.Errorf("notes = %q and prose = %v, want %q and %q", notes(doc), doc.Prose, tt.note, tt.prose)
			}
		})
	}
}

// TestLongTextStaysApartFromTheNextCell lets a text end at every place from its own cell to beyond the next.
func TestLongTextStaysApartFromTheNextCell(t *testing.T) {
	const sentence = "Linear bushing with 2 seals and a steel cage"
	for _, ruling := range []pdftest.Ruling{pdftest.Unruled, pdftest.Level, pdftest.Boxed} {
		for _, figures := range []pdftest.Alignment{pdftest.Left, pdftest.Centre, pdftest.Right} {
			for length := len("Linear bushing"); length <= len(sentence); length++ {
				text := strings.TrimSpace(sentence[:length])
				rows := [][]string{{"Part", "Description", "d", "C"}, {"QX10", "Bushing", "10", "380"}, {"QX12", "", "12", "510"}, {"QX16", "Bushing", "16", "780"}, {"QX20", "Bushing", "20", "990"}}
				figure := pdftest.Column{Spare: 40, Heading: figures, Body: figures}
				p := pdftest.Printout{Rows: rows, Columns: []pdftest.Column{{Spare: 10}, {Spare: 20}, figure, figure}, Ruling: ruling, Pitch: 16, Padding: 3}
				long := pdftest.Text("H", pdftest.Size, 40+pdftest.Width("QX10")+19, 103, text)
				content := p.Print(40, 60, span(0, len(rows)))
				rows[2][1] = text
				// A writer paints the cells of a row in order.
				at := strings.Index(content, "(QX12) Tj ET\n") + len("(QX12) Tj ET\n")
				if got := assembled(read(t, pdftest.Pages(content[:at]+long+content[at:]))); got != filled(rows) {
					t.Errorf("ruling %d, figures at %g: %q reads as\n%s", ruling, figures, text, got)
				}
			}
		}
	}
}

func TestClippedTextStaysInItsCell(t *testing.T) {
	const long = "with two seals and a steel cage"
	content := pdftest.Sketch(`
		Part    Kind       d     C
		LM6     plain      6     206
		LM8                      274
		LM10    plain      10    372`) + "q 70 690 60 30 re W n " + pdftest.Text("C", 10, 78, 98, long) + "Q"
	expect(t, read(t, pdftest.Pages(content)).Tables, "Part|Kind|d|C\nLM6|plain|6|206\nLM8|"+long+"||274\nLM10|plain|10|372")
}

func TestFiguresThatNearlyTouch(t *testing.T) {
	for _, padding := range []float64{0, 0.3, 0.6, 1, 1.5} {
		rows := [][]string{{"Part", "d", "C", "C0", "m"}, {"QX10", "10", "380", "560", "30"}, {"QX20", "20", "990", "1480", "97"}, {"QX50", "50", "5200", "10000", "800"}, {"QX60", "60", "7850", "12000", "900"}}
		wide := pdftest.Column{Spare: 20, Heading: pdftest.Right, Body: pdftest.Right}
		tight := pdftest.Column{Heading: pdftest.Right, Body: pdftest.Right}
		p := pdftest.Printout{Rows: rows, Columns: []pdftest.Column{{Spare: 10}, wide, wide, tight, wide}, Pitch: 14, Padding: padding}
		if got := assembled(read(t, pdftest.Pages(p.Print(40, 60, span(0, len(rows)))))); got != filled(rows) {
			t.Errorf("with a padding of %g, got\n%s", padding, got)
		}
	}
}

func TestAWordInTwoStringsStaysWhole(t *testing.T) {
	const size, letter = 10, 6 // of Courier
	content := pdftest.Text("C", size, 40, 60, "Part") + pdftest.Text("C", size, 100, 60, "Loadrat") + pdftest.Text("C", size, 100+7*letter, 60, "ings")
	for i, row := range [][]string{{"No.", "C", "C0"}, {"QX10", "380", "560"}, {"QX20", "990", "1480"}, {"QX50", "5200", "9000"}} {
		for j, x := range []float64{40, 100, 100 + 7*letter} {
			content += pdftest.Text("C", size, x, 74+14*float64(i), row[j])
		}
	}
	if got := assembled(read(t, pdftest.Pages(content))); !strings.Contains(got, "Loadratings") {
		t.Errorf("got\n%s", got)
	}
}
