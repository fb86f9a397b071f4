package text

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/gridtest"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
)

var readTests = []struct{ name, in, want string }{
	{"commas", "Part,d\nAB8,8\n", "Part|d\nAB8|8"},
	{"padded", "Part, d\nAB8, \"1,060\" \n", "Part|d\nAB8|1,060"},
	{"padded by tabs", "Part,\td\nAB8,\t8\n", "Part|d\nAB8|8"},
	{"semicolons and decimal commas", "Part;d;D\nAB8;8,5;15,5\nAB9;9,5;16,5\n", "Part|d|D\nAB8|8,5|15,5\nAB9|9,5|16,5"},
	{"semicolons and commas in the header", "Part;d, mm\nAB8;8,5\nAB9;9,5\n", "Part|d, mm\nAB8|8,5\nAB9|9,5"},
	{"commas and semicolons in text", "d,Note\n8,a; b\n9,c; d\n", "d|Note\n8|a; b\n9|c; d"},
	{"ragged tabs and grouping commas", "d\tC\tNote\n8\t1,060\n9\t1,500\tx\n10\t2,570\n", "d|C|Note\n8|1,060|\n9|1,500|x\n10|2,570|"},
	{"bars", "Part|d\nAB8|8\n", "Part|d\nAB8|8"},
	{"sep line", "sep=:\r\nPart:d\r\nA,B,8:8\r\n", "Part|d\nA,B,8|8"},
	{"old line ends", "Part,d\rAB8,8\r", "Part|d\nAB8|8"},
	{"doubled returns", "Part,d\r\r\nAB8,8\r\r\n", "Part|d\nAB8|8"},
	{"title with a comma", "Bushings, 2024 edition\n\nPart;d;D\nAB8;8;15\n", "# Bushings, 2024 edition\nPart|d|D\nAB8|8|15"},
	{"header only", "Part,d\n", "Part|d"},
	{"lines in a cell", ",\"Load\n(N)\"\nPart,C\nAB8,260", "|Load⏎(N)\nPart|C\nAB8|260"},
	{"inch signs", "Part,d,D\nAB8,1/2\",\"7/8\"\"\"\n", "Part|d|D\nAB8|1/2\"|7/8\""},
	{"quotation", "Part,d\n\"Super\" AB8,8\n", "Part|d\n\"Super\" AB8|8"},
	{"zeros kept by a formula", "Part,d\n=\"067008\",8\n", "Part|d\n067008|8"},
	{"number split by its comma", "Part,d,C\nAB8,8,260\nAB9,9,1,060\n", "Part|d|C|\nAB8|8|260|\nAB9!|9!|1!|060!"},
	{"quote never closed", "Part,d\nAB8,8\n\"AB9,9\nAB10,10\n", "error: line 3, cell 1: the quote"},
	{"cut off in a row", "Part,d,D\nAB8,8,15\nAB10,1", "error: line 3: the file ends after 2 of this row's 3 cells"},
	{"short rows throughout", "Part,d,D\nAB8,8\nAB10,10", "Part|d|D\nAB8|8|\nAB10|10|"},

	{"ditto marks last", "Part,d,Cage\nAB8,8,steel\nAB9,9,\"\nAB10,10,\"\n", "Part|d|Cage\nAB8|8|steel\nAB9|9|\"\nAB10|10|\""},
	{"one ditto mark", "Part;Cage;d\nAB8;steel;8\nAB9; \" ;9\n", "Part|Cage|d\nAB8|steel|8\nAB9|\"|9"},
	{"ditto marks side by side", "Part,d,D,C\nAB8,8,15,1\nAC8,\",\",2\n", "Part|d|D|C\nAB8|8|15|1\nAC8|\"|\"|2"},
	{"ditto marks last and first", "d,C,Cage\n8,1,steel\n9,2,\"\n\",3,resin\n", "d|C|Cage\n8|1|steel\n9|2|\"\n\"|3|resin"},
	{"ditto mark and inch sign", "Part,Cage,C,d\nAB6,steel,1,6\nAB8,\",2,8\nAB9,resin,3,1/2\"\n", "Part|Cage|C|d\nAB6|steel|1|6\nAB8|\"|2|8\nAB9|resin|3|1/2\""},
	{"ditto marks around a label", "Part,d,Cage\nAB8,8,\"\nLong\nAB9,9,\"\n", "Part|d|Cage\nAB8|8|\"\nLong||\nAB9|9|\""},
	{"ditto marks in short rows", "Part,Cage,d,Note\nAB8,\",8\nAB9,\",9\nAB10,\",10\n", "Part|Cage|d|Note\nAB8|\"|8|\nAB9|\"|9|\nAB10|\"|10|"},
	{"ditto marks in ragged rows", "Part,Cage,d,D,L,C\nAB8,\",8,15\nAB9,\",9,16,30\n", "Part|Cage|d|D|L|C\nAB8|\"|8|15||\nAB9|\"|9|16|30|"},
	{"first cell that starts with a line end", "Part,d,D,L\n\"\nAB8\",8,15,24\nAB9,9,\"\n\",25\n", "Part|d|D|L\nAB8|8|15|24\nAB9|9||25"},
	{"cell that starts with a line end", "Part,d,Note\nAB8,8,\"\n sizes 8, 9, 10\"\nAB9,9,\"\nx\n\"\n", "Part|d|Note\nAB8|8|sizes 8, 9, 10\nAB9|9|x"},
	{"cell that starts with a comma", "Part,d,D\nAB8,\",5\",\",\"\n", "Part|d|D\nAB8|,5|,"},
	{"struck out", "Part,d,C\n~~AB-08~~,~~8~~,~~1~~\nAB-09,9,<s>2</s> 3\n", "Part|d|C\nAB-09|9|3"},

	{"quoted export", "Part\t\"d\n(mm)\"\nAB8\t\"1/2\"\"\"\n", "Part|d⏎(mm)\nAB8|1/2\""},
	{"ditto marks", "d\tCage\tC\n8\t\"\t1\n9\t\"\t2\n", "d|Cage|C\n8|\"|1\n9|\"|2"},
	{"quotes in a document", "# Fits\nd\tUse\n8\t\"tight\"\n", "# Fits\nd|Use\n8|\"tight\""},
	{
		"document", "## **Short**\n\nSee below, please, and mind.\n\nd\tC <sub>0</sub>\n8\t12 <sup>1)</sup>\n\n\n9\t13\n\nd\tD\n8\t15\n\n1\t2\t3\nEnd.\n4\t5\t6\n",
		"# Short\n# See below, please, and mind.\nd|C0\n8|12 {1)}\n9|13\n\nd|D\n8|15\n\n1|2|3\nEnd.||\n4|5|6",
	},
	{"prose ends a table", "d\tD\n8\t15\n\nText\n\n9\t16\n", "d|D\n8|15\n\n# Text\n9|16"},
	{"a run stays whole", "# T\nLoad\t\nd\tC\n8\t1\nrest\t\n", "# T\nLoad|\nd|C\n8|1\nrest|"},
	{"row that lost its tabs", "Part\td\tD\nAB8\t8\t15\nAB9 9 16\n", "Part|d|D\nAB8|8|15\nAB9 9 16||"},
	{"split header with a gap", "# T\nMateri\tals\t\tHa\trdness\nCf53\tC60\t\tMin\t60\n1\t2\t\t\t\n", "# T\nMateri|als|Ha|rdness\nCf53|C60|Min|60\n1|2||"},
	{"prose only", "First, we choose a size that fits the shaft.\n\nThen, we check how long it will last.\n", ""},

	{
		"markdown", "# Sizes\n\n| Part | *d* |\n|:--|--:|\n| [AB_8](ab8.html) | 8[^1] |\n| `A\\|B` |\n\nx | y\n--- | ---\n1 | 2\n",
		"# Sizes\nPart|d\nAB_8|8 {1)}\nA|B|\n\nx|y\n1|2",
	},
	{"markdown struck out", "a|b|c\n-|-|-\n~~1~~|~~2~~|~~3~~\n~4~ 5|6~7|\\~\\~8\\~\\~\n", "a|b|c\n5|6~7|~~8~~"},
	{"markdown comments", "a|b\n-|-\n1|2<!-- 0 -->\n<!-- 3|4 -->\n<!--\n5|6\n-->\n7|8 <!--\n", "a|b\n1|2\n7|8 <!--"},
	{"markdown row too wide", "a|b\n-|-\n1|2|3\n", "error: line 3: the row has 3 cells and its header 2"},
}

func TestRead(t *testing.T) {
	for _, tt := range readTests {
		t.Run(tt.name, func(t *testing.T) {
			doc, err := Read(t.Context(), tt.in)
			gridtest.Expect(t, doc, err, tt.want)
		})
	}
}

func TestLimits(t *testing.T) {
	for in, want := range map[string]string{
		strings.Repeat("\n", limit.Rows+1):               "error: limit of 2097152 lines",
		"d,D\n" + strings.Repeat(",", limit.LineBytes+1): "error: line 2 is larger than the limit of 4 MiB",
	} {
		doc, err := Read(t.Context(), in)
		gridtest.Expect(t, doc, err, want)
	}
}

func TestCellsKnowTheirLine(t *testing.T) {
	doc, err := Read(t.Context(), "sep=;\n\nPart;;\"d\n(mm)\"\nAB8;;8\n")
	if err != nil {
		t.Fatal(err)
	}
	want := []grid.Cell{{Text: "AB8", Row: 5, Column: 1}, {Text: "8", Row: 5, Column: 3}}
	if got := doc.Tables[0].Rows[1]; !slices.Equal(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestReadsWhatACSVWriterWrites(t *testing.T) {
	cells := rapid.SampledFrom([]string{"8", "8,5", "1,060", "1.060,5", "-", `1/2"`, "a; b", "a, b", "+5\n-18", `"x"`, "\nsteel", "\n8, 9\n", ",5", ";"})
	rapid.Check(t, func(rt *rapid.T) {
		rows := [][]string{{"Part", "d", "Note"}}
		for i := range rapid.IntRange(1, 6).Draw(rt, "rows") {
			rows = append(rows, []string{"AB-1" + strconv.Itoa(i), cells.Draw(rt, "d"), cells.Draw(rt, "note")})
		}
		var file bytes.Buffer
		w := csv.NewWriter(&file)
		w.Comma, w.UseCRLF = rapid.SampledFrom([]rune(",;\t|")).Draw(rt, "delimiter"), rapid.Bool().Draw(rt, "crlf")
		if err := w.WriteAll(rows); err != nil {
			rt.Fatal(err)
		}
		doc, err := Read(t.Context(), file.String())
		same := func(got []grid.Cell, want []string) bool {
			return slices.EqualFunc(got, want, func(c grid.Cell, text string) bool { return c.Text == strings.TrimSpace(text) })
		}
		if err != nil || len(doc.Tables) != 1 || !slices.EqualFunc(doc.Tables[0].Rows, rows, same) {
			rt.Fatalf("%q gave error %v and\n%s", file.String(), err, gridtest.Render(doc.Tables))
		}
	})
}

func TestNoRowIsLostBetweenDittoMarks(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		delimiter := rapid.SampledFrom([]string{",", ";", "\t", "|"}).Draw(rt, "delimiter")
		width := rapid.IntRange(2, 6).Draw(rt, "width")
		spellings := []string{"8", "steel", `"`, `"`}
		if delimiter != "\t" {
			spellings = append(spellings, `"1,060"`)
		}
		lines := []string{strings.Join([]string{"Part", "d", "D", "L", "C", "Cage"}[:width], delimiter)}
		for i := range rapid.IntRange(1, 6).Draw(rt, "rows") {
			cells := rapid.SliceOfN(rapid.SampledFrom(spellings), width-1, width-1).Draw(rt, "cells")
			cells = slices.Insert(cells, 0, "AB-1"+strconv.Itoa(i))
			lines = append(lines, strings.Join(cells, delimiter))
		}
		file := strings.Join(lines, "\n")
		doc, err := Read(t.Context(), file+"\n")
		want := strings.NewReplacer(`"1,060"`, "1,060", delimiter, "|").Replace(file)
		if got := gridtest.Render(doc.Tables); err != nil || got != want {
			rt.Fatalf("%q gave error %v and\n%s", file, err, got)
		}
	})
}

func TestRowBetweenQuotesIsDoubted(t *testing.T) {
	for in, want := range map[string]int{
		"Part,d,C,Note\nAB8,8,260,\"Super\nAB9,9,270,for 1/2\"\n":         1,
		"Part,d,C,Note\nAB8,8,260,\"Cage:\nsteel, brass, resin, none\"\n": 0,
		"Part,Note,d,C\nAB8,\"a\nb\",8,260\n":                             0,
	} {
		if doc, err := Read(t.Context(), in); err != nil || len(doc.Doubts) != want {
			t.Errorf("%q gave error %v and the doubts %+v", in, err, doc.Doubts)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, tt := range readTests {
		f.Add(tt.in)
	}
	f.Fuzz(func(t *testing.T, in string) {
		doc, _ := Read(t.Context(), in)
		gridtest.Check(t, doc)
	})
}
