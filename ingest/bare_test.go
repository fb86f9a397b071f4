package ingest

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"html"
	"maps"
	"math"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/catalogc/catalogc/schema"
)

// A list is a sheet as rows of cells, where "<" and "^" continue a merged cell.
type list [][]string

func parseList(text string) (l list, parts [][]string) {
	for line := range strings.Lines(strings.TrimRight(text, "\n")) {
		line, isPart := strings.CutPrefix(strings.TrimSpace(line), "= ")
		cells := strings.Split(line, "|")
		for i, cell := range cells {
			cells[i] = strings.ReplaceAll(strings.TrimSpace(cell), `\n`, "\n")
		}
		if isPart {
			parts = append(parts, cells)
		} else {
			l = append(l, cells)
		}
	}
	return l, parts
}

// merged writes the list as an XML spreadsheet, which keeps merged cells.
func (l list) merged() []byte {
	out := []byte(`<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="List"><Table>`)
	for r, row := range l {
		out = append(out, "<Row>"...)
		for c, text := range row {
			across, down := 0, 0
			for c+across+1 < len(row) && row[c+across+1] == "<" {
				across++
			}
			for r+down+1 < len(l) && c < len(l[r+down+1]) && l[r+down+1][c] == "^" {
				down++
			}
			if text != "<" && text != "^" {
				out = fmt.Appendf(out, `<Cell ss:Index="%d" ss:MergeAcross="%d" ss:MergeDown="%d"><Data ss:Type="String">%s</Data></Cell>`, c+1, across, down, html.EscapeString(text))
			}
		}
		out = append(out, "</Row>"...)
	}
	return append(out, "</Table></Worksheet></Workbook>"...)
}

// unmerged writes the list as a spreadsheet program saves it as CSV.
func (l list) unmerged() []byte {
	var out bytes.Buffer
	width := len(slices.MaxFunc(l, func(a, b []string) int { return len(a) - len(b) }))
	w := csv.NewWriter(&out)
	for _, row := range l {
		record := make([]string, width)
		for i, text := range row {
			if text != "<" && text != "^" {
				record[i] = text
			}
		}
		_ = w.Write(record) // a Buffer cannot fail
	}
	w.Flush()
	return out.Bytes()
}

func compile(tb testing.TB, files fstest.MapFS, bare *BareFile) (*schema.Catalog, error) {
	tb.Helper()
	w, err := Load(tb.Context(), files, Options{File: bare})
	if err != nil {
		return nil, err
	}
	return w.Catalog(tb.Context(), nil)
}

func compileBare(tb testing.TB, content []byte, bare BareFile) (*schema.Catalog, error) {
	tb.Helper()
	bare.Name = "list"
	return compile(tb, fstest.MapFS{"list": {Data: content}}, &bare)
}

// compileImported drafts a manifest, and compiles a workspace that holds it and an edition of the list.
func compileImported(tb testing.TB, drafted, edition []byte, bare BareFile) (*schema.Catalog, error) {
	tb.Helper()
	bare.Name, bare.Vendor = "list", "acme"
	draft, err := DraftManifest(tb.Context(), fstest.MapFS{"list": {Data: drafted}}, Options{File: &bare})
	if err != nil {
		tb.Fatal(err)
	}
	return compile(tb, fstest.MapFS{
		"catalog.yaml":      {Data: []byte("{format: 1, name: test, version: 1.0.0}")},
		"acme/list.yaml":    {Data: draft.Manifest},
		"acme/sources/list": {Data: edition},
	}, nil)
}

// figures returns every figure by part number and field. That of an unreadable cell is -1.
func figures(catalog *schema.Catalog) map[string]map[schema.Field]float64 {
	parts := map[string]map[schema.Field]float64{}
	for _, series := range catalog.Series {
		for _, part := range series.Parts {
			parts[part.Number] = map[schema.Field]float64{}
			for _, v := range part.Values {
				if v.Number != nil {
					parts[part.Number][v.Field] = *v.Number
				} else if v.Fault != "" {
					parts[part.Number][v.Field] = -1
				}
			}
		}
	}
	return parts
}

func expectParts(t *testing.T, catalog *schema.Catalog, want [][]string) {
	t.Helper()
	got := figures(catalog)
	if len(got) != len(want) {
		t.Errorf("got %d parts, want %d: %v", len(got), len(want), got)
	}
	for _, part := range want {
		have, ok := got[part[0]]
		if !ok {
			t.Errorf("%s is missing", part[0])
		}
		for i, field := range []schema.Field{"d", "od", "length", "c50", "c0", "weight"} {
			x, _ := strconv.ParseFloat(part[i+1], 64) // 0 for a dash
			y := have[field] + have[field+"_min"]
			if field == schema.C50 {
				y += have[schema.C] // of a part that is rated for no travel
			}
			if math.Abs(x-y) > math.Abs(x)/500 {
				t.Errorf("%s has %s %v, want %v; all: %v", part[0], field, y, x, have)
			}
		}
	}
}

func TestBareLists(t *testing.T) {
	names, _ := filepath.Glob("testdata/bare/*.txtar")
	if len(names) == 0 {
		t.Fatal("no lists")
	}
	for _, name := range names {
		archive, err := txtar.ParseFile(name)
		if err != nil {
			t.Fatal(err)
		}
		flags := BareFile{Basis: "50km"}
		if filepath.Base(name) == "families.txtar" {
			flags.Basis = "" // which would speak for a linear part
		}
		for _, file := range archive.Files {
			l, parts := parseList(string(file.Data))
			for form, content := range map[string][]byte{"merged": l.merged(), "unmerged": l.unmerged()} {
				t.Run(file.Name+"/"+form, func(t *testing.T) {
					t.Parallel()
					bare, err := compileBare(t, content, flags)
					if err != nil {
						t.Fatal(err)
					}
					expectParts(t, bare, parts)
					imported, err := compileImported(t, content, content, flags)
					if err != nil {
						t.Fatal(err)
					}
					if got, want := figures(imported), figures(bare); !reflect.DeepEqual(got, want) {
						t.Errorf("imported, it gives %v; bare, %v", got, want)
					}
					for _, gap := range imported.Coverage.Gaps {
						if gap.Kind != schema.GapUnread && gap.Kind != schema.GapSkipped {
							t.Errorf("%s: %s", gap.Source, gap.Message)
						}
					}
				})
			}
		}
	}
}

func csvOf(text string) []byte {
	l, _ := parseList(strings.ReplaceAll(text, " // ", "\n"))
	return l.unmerged()
}

// Each list stops with a question, and gives one figure of LX8 once that is answered.
func TestQuestions(t *testing.T) {
	tests := []struct {
		name, list string
		asked      BareFile
		question   string
		answer     BareFile
		field      schema.Field
		want       float64
	}{
		{
			name: "force unit", list: "Model|d (mm)|C0 // LX8|8|0.4", question: `list:1:3: "C0" has no unit, so "0.4" may be in N, daN`,
			answer: BareFile{ForceUnit: "kN"}, field: "c0", want: 400,
		},
		{
			name: "a neighbour's unit is not borrowed", list: "Model|d (mm)|C (kN)|C0 // LX8|8|0.3|400", question: "give --force-unit",
			answer: BareFile{ForceUnit: "N"}, field: "c", want: 300,
		},
		{
			name: "mass unit", list: "Model|d (mm)|Weight // LX8|8|0.02", question: "give --mass-unit g|kg|lb|oz",
			answer: BareFile{MassUnit: "kg"}, field: "weight", want: 20,
		},
		{
			name: "inches", list: "Model|Bore|OD // LX8|0.5|0.875", question: `"0.5" may be in mm or in inches`,
			answer: BareFile{LengthUnit: "in"}, field: "od", want: 22.225,
		},
		{
			name: "two units over one figure", list: "Model|d (mm)|C0 N (kgf) // LX8|8|400", question: "may be in N or in kgf",
			answer: BareFile{ForceUnit: "N"}, field: "c0", want: 400,
		},
		{
			name: "decimal mark", list: "Model|d (mm)|C0 (N)|Play (°) // LX8|8|400|1,250", question: `list:2:4: "1,250" under "Play (°)" is 1250 or 1.25`,
			answer: BareFile{Decimal: "comma"}, field: "angle:Play", want: 1.25,
		},
		{
			name: "length or rating", list: "Model|d (mm)|C // LX8|8|300", question: "may be a length or the dynamic load rating",
			answer: BareFile{Columns: []string{"C=c100:daN"}}, field: "c100", want: 3000,
		},
		{
			name: "which rating", list: "Model|d (mm)|Load (N) // LX8|8|300", question: "--column 'Load (N)=c0'",
			answer: BareFile{Columns: []string{"Load (N)=c0"}}, field: "c0", want: 300,
		},
		{
			name: "two weights", list: "Model|d (mm)|Weight (g)|Weight (g) // LX8|8|13|17", question: "--column 'Weight (g)#2=weight'",
			answer: BareFile{Columns: []string{"Weight (g)#2=weight"}}, field: "weight", want: 17,
		},
		{
			name: "weight of a hundred", list: "Model|d (mm)|Weight per 100 (kg) // LX8|8|1.3", question: "scaled by a factor",
			answer: BareFile{Columns: []string{"Weight=skip"}}, field: "d", want: 8,
		},
		{
			name: "basis in a note", list: "Model|d (mm)|C (N) // LX8|8|300 //  // Ratings are based on 100,000 m. When based on 50,000 m, multiply by 1.26.",
			asked: BareFile{Basis: "50km"}, question: "list:4: --basis 50km contradicts the document", field: "c100", want: 300,
		},
		{
			name: "basis in a title", list: "Tragzahlen bezogen auf 100 km (für 50 km: × 1,26) // Typ|d (mm)|C (N) // LX8|8|300",
			asked: BareFile{Basis: "50km"}, question: "contradicts", answer: BareFile{Basis: "50km", Columns: []string{"C=c50"}}, field: "c50", want: 300,
		},
		{
			name: "basis in a symbol", list: "Model|d (mm)|C100 (N) // LX8|8|300",
			asked: BareFile{Basis: "50km"}, question: `which says "C100 (N)"`, field: "c100", want: 300,
		},
		{
			name: "basis in a column", list: "Model|d (mm)|C (N)|Basis (km) // LX6|6|200|50 // LX8|8|300|100",
			asked: BareFile{Basis: "50km"}, question: "list:3:4: --basis 50km contradicts", field: "c100", want: 300,
		},
		{
			name: "basis after a symbol", list: "Model|d (mm)|C (N) // LX8|8|300 //  // C: 100 km",
			asked: BareFile{Basis: "50km"}, question: "contradicts", field: "c100", want: 300,
		},
		{
			name: "basis in myriads", list: "Model|d (mm)|C (N) // LX8|8|300 //  // 额定动载荷基于10万米行程",
			asked: BareFile{Basis: "50km"}, question: "contradicts", field: "c100", want: 300,
		},
		{
			name: "basis in a form above", list: "Basis:|100 km|Issue:|3 // Model|d (mm)|D (mm)|L (mm)|C (N) // LX8|8|15|24|300",
			asked: BareFile{Basis: "50km"}, question: "contradicts", field: "c100", want: 300,
		},
		{
			name: "a word against its symbol", list: "Model|d (mm)|Dynamic load C0 (N) // LX8|8|300", question: "the dynamic or the static",
			answer: BareFile{Columns: []string{"C0=c0"}}, field: "c0", want: 300,
		},
		{
			name: "a unit that is cut in two", list: "Model|d (mm)|Load (k|N) // ||C|C0 // LX8|8|0.3|0.4", question: "give --force-unit",
		},
		{
			name: "a conversion is no unit", list: "Model|d (mm)|C0 // LX8|8|400 //  // To convert the loads to kgf, divide by 9.81.", question: "give --force-unit",
			answer: BareFile{ForceUnit: "N"}, field: "c0", want: 400,
		},
		{name: "both ratings in a cell", list: "Model|d (mm)|C / C0 (N) // LX8|8|300 (400)", question: "holds both ratings in one cell"},
		{name: "a unit for each row", list: "Model|d (mm)|Weight|Unit // LX6|6|8|g // LX8|8|0.02|kg", question: "is in g in some rows and in kg in others"},
		{
			name: "two tables for one list", list: "d (mm)|Model // 6|LX6 //  // Data // d (mm)|D (mm) // 6|12 //  // More // d (mm)|D (mm) // 6|13",
			question: "a manifest must say which is theirs",
		},
		{
			name: "types among notes", list: "Part number|Part number|D (mm) // Type|Size| // See note 2 below|6|12 // Made of steel|8|15",
			question: "holds types among other text",
		},
		{
			name: "unknown words", list: "Tuote|Reikä (mm) // LX8|8", question: "the table has no known column of figures",
			answer: BareFile{Vocabulary: []byte("{format: 1, terms: [{means: d, words: [reikä]}]}")}, field: "d", want: 8,
		},
		{
			name: "no part numbers", list: "Name|d (mm)|D (mm) // alpha|8|15", question: "the table has no column of part numbers",
		},
		{name: "no such column", list: "Model|d (mm) // LX8|8", asked: BareFile{Columns: []string{"E=od"}}, question: "names no column"},
		{name: "no such field", list: "Model|d (mm) // LX8|8", asked: BareFile{Columns: []string{"d=girth"}}, question: `unknown field "girth"`},
		{name: "no such unit", list: "Model|d (mm) // LX8|8", asked: BareFile{Columns: []string{"d=d:kg"}, MassUnit: "N"}, question: "the units of d are mm"},
		{name: "no such basis", list: "Model|d (mm) // LX8|8", asked: BareFile{Basis: "70km"}, question: "want 50km or 100km"},
		{
			name: "no such notion", list: "Model|d (mm) // LX8|8",
			asked: BareFile{Vocabulary: []byte("format: 1\nterms:\n  - {means: girth}")}, question: `vocabulary.yaml:3:6: "girth" is neither`,
		},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			if _, err := compileBare(t, csvOf(tt.list), tt.asked); err == nil || !strings.Contains(err.Error(), tt.question) {
				t.Errorf("got %v, want an error with %q", err, tt.question)
			}
			if tt.field == "" {
				return
			}
			catalog, err := compileBare(t, csvOf(tt.list), tt.answer)
			if err != nil {
				t.Fatal(err)
			}
			if got := figures(catalog)["LX8"]; got[tt.field] != tt.want {
				t.Errorf("got %v, want %s %v", got, tt.field, tt.want)
			}
		})
	}
}

func TestNoUnitIsDefaultedPastThePrintedOne(t *testing.T) {
	tests := []struct {
		header string
		want   map[schema.Field]float64 // beside d and od
	}{
		{"Pressure P (N/mm²)", nil},
		{"Stiffness K (N/µm)", nil},
		{"Travel S (ft)", nil},
		{"Area A (mm²)", nil},
		{"Section A, cm²", nil},
		{"Factor", nil},
		{"Speed n (rpm)", map[schema.Field]float64{"rotary_speed:n": 40}},
		{"Mass m (\uFFFDg)", nil},
	}
	for _, tt := range tests {
		t.Run(tt.header, func(t *testing.T) {
			catalog, err := compileBare(t, csvOf("Unit: mm // Model|d|D|"+tt.header+" // LX8|8|15|40 // LX10|10|19|50"), BareFile{KeepQuestions: true})
			if err != nil {
				t.Fatal(err)
			}
			want := map[schema.Field]float64{"d": 8, "od": 15}
			maps.Copy(want, tt.want)
			if got := figures(catalog)["LX8"]; !maps.Equal(got, want) {
				t.Errorf("got %v, want %v", got, want)
			}
			isTold := func(g schema.Gap) bool { return strings.Contains(g.Message, strings.Fields(tt.header)[0]) }
			if tt.want == nil && !slices.ContainsFunc(catalog.Coverage.Gaps, isTold) {
				t.Errorf("nothing tells of the column: %v", catalog.Coverage.Gaps)
			}
		})
	}
}

func TestATableOfOnlyDoubtedFiguresListsNoParts(t *testing.T) {
	catalog, err := compileBare(t, csvOf("Model|d|D|L // LX8|8|15|24 //  // Steels // Type|C|Si|Cr // QJ2|1.0|0.2|1.4 // QJ3|1.1|0.5|1.0"), BareFile{})
	if err != nil {
		t.Fatal(err)
	}
	isDoubt := func(g schema.Gap) bool { return g.Kind == schema.GapDoubt }
	if got := figures(catalog); len(got) != 1 || !slices.ContainsFunc(catalog.Coverage.Gaps, isDoubt) {
		t.Errorf("got %v and %v, want only LX8 and a doubt", got, catalog.Coverage.Gaps)
	}
}

func TestASeriesHasOneFamily(t *testing.T) {
	catalog, err := compileBare(t, csvOf("Model|d|D|B // QP0305|3|4.5|5 // QP0406|4|5.5|6 //  // Larger // "+
		"Model|d|D|B // QP2020|20|23|20 // QP3030|30|34|30 // QP4040|40|44|40"), BareFile{})
	if err != nil {
		t.Fatal(err)
	}
	for _, series := range catalog.Series {
		if series.Kind != schema.PlainBushing {
			t.Errorf("%s is of the kind %s", series.ID, series.Kind)
		}
	}
}

func TestBasisOfEachTable(t *testing.T) {
	const x, y = "Model|d (mm)|C (N) // LX8|8|300", "Model|d (mm)|C (N) // LY8|8|400"
	tests := []struct {
		name, list string
		want       [2]schema.Field
	}{
		{"one note for all", x + " //  // Long // " + y + " //  // 基本動定格荷重は走行距離100kmを基準とする。", [2]schema.Field{"c100", "c100"}},
		{"a title each", "Rated for 50 km // " + x + " //  // Rated for 100 km // " + y, [2]schema.Field{"c50", "c100"}},
		{"a note each may be the next one's title", x + " //  // Rated for 50 km // " + y + " //  // Rated for 100 km", [2]schema.Field{"c", "c"}},
		{"a distance of something else", "Delivery within 50 km // " + x + " //  // Long // " + y, [2]schema.Field{"c", "c"}},
	}
	for _, tt := range tests {
		catalog, err := compileBare(t, csvOf(tt.list), BareFile{})
		if err != nil {
			t.Fatal(err)
		}
		if got := figures(catalog); got["LX8"][tt.want[0]] != 300 || got["LY8"][tt.want[1]] != 400 {
			t.Errorf("%s: got %v, want %v", tt.name, got, tt.want)
		}
	}
}

func TestNothingVanishes(t *testing.T) {
	const head = "Model|d (mm)|D (mm)|Weight (g) // LX6|6|12|8 // LX8|8|15|13 // "
	tests := []struct {
		name, list string
		kind       schema.GapKind
		message    string
	}{
		{"a title", head + "Long type // LX8L|8|15|26", schema.GapUnread, `"Long type" holds only text`},
		{"a title with another unit", head + "Long type (inch) // LX8L|0.5|0.875|26", schema.GapUnaccounted, "may put the rows below in in"},
		{"a row of other units", "Model|d|D|Weight // |mm|mm|g // LX6|6|12|8 // |mm|mm|kg // LX8|8|15|0.013", schema.GapUnaccounted, "rows below in kg"},
		{"a bolt hole in a cell", "Model|d×D×h (mm)|Weight (g) // LX6|3×6×3|8", schema.GapUnread, "not single figures"},
		{"a length as two limits", "Model|d (mm)|Length (mm) // LX6|6|19.0/18.8", schema.GapDoubt, "seems to be the length"},
		{"a total", head + "Total|||21", schema.GapUnread, "it is a total"},
		{"a bare sum", head + "|||21", schema.GapUnread, "has no part number"},
		{"a lost part number", head + "|10|19|27", schema.GapUnaccounted, "figures but no part number"},
		{"a table", head + " // Shafts // Steel|Hardness // Cf53|60", schema.GapUnread, "left out the table"},
		{
			"a second table that fits", "d (mm)|Model // 6|LX6 //  // Data // d (mm)|D (mm) // 6|12 //  // More // d (mm)|D (mm)|L (mm) // 6|13|25",
			schema.GapUnread, "but so does the one at list:9:1",
		},
		{"a column", "Model|d (mm)|Price // LX6|6|3.50", schema.GapUnread, `left out the column "Price"`},
		{"a force in unknown words", "Model|d (mm)|Kantavuus (N) // LX6|6|200", schema.GapUnread, "is kept under its label"},
		{"a missing length unit", "Model|d|D // LX6|6|12", schema.GapUnread, "are read in mm"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			catalog, err := compileBare(t, csvOf(tt.list), BareFile{})
			if err != nil {
				t.Fatal(err)
			}
			if !slices.ContainsFunc(catalog.Coverage.Gaps, func(g schema.Gap) bool { return g.Kind == tt.kind && strings.Contains(g.Message, tt.message) }) {
				t.Errorf("got %v, want a gap of kind %s with %q", catalog.Coverage.Gaps, tt.kind, tt.message)
			}
		})
	}
}

func TestSeriesOfBareFiles(t *testing.T) {
	tests := []struct{ name, list, want string }{
		{"stems", "Model|d (mm) // LX6UU|6 // LX8UU|8 // LXE8UU|8", "list/LX: LX6UU LX8UU; list/LXE: LXE8UU"},
		{
			"suffixes and lone numbers", "Model|d (mm)|D (mm) // QU 204 E/C3|20|47 // QU 204 E/C4|20|47 // QU 204 E/C5|20|47 // QU 205 E/C3 // QU 206 E|30|62",
			"list/QU: QU 204 E/C3 QU 204 E/C4 QU 204 E/C5 QU 206 E",
		},
		{"a column", "Series|Model|d (mm) // Eco|A6|6 // |A8|8 // ECO.|A10|10 // Pro|B8|8", "list/Eco: A6 A8 A10; list/Pro: B8"},
		{"titles", "Article no.|d (mm)|D (mm) // Closed // 4711|6|12 // 4712|8|15 // Open // 4790|8|15", "list/Closed: 4711 4712; list/Open: 4790"},
		{"a heading", "Eco line // Unit: mm // Article no.|d|D // 4711|6|12 // 4712|8|15", "list/Eco line: 4711 4712"},
		{"vendors", "Maker|Model|d (mm) // Acme|A6|6 // Brio|A8|8", "Acme/A: A6; Brio/A: A8"},
		{"variants", "d (mm)|Part no. closed|Part no. open // 6|A6|- // 8|A8|A8-OP", "list/A: A6(Part no. closed) A8(Part no. closed) A8-OP(Part no. open)"},
		{"stacked numbers", `Model|d (mm) // LX6\nLX6UU|6`, "list/LX: LX6 LX6UU"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			catalog, err := compileBare(t, csvOf(tt.list), BareFile{})
			if err != nil {
				t.Fatal(err)
			}
			var all []string
			for _, s := range catalog.Series {
				text := s.Vendor + "/" + s.ID + ":"
				for _, p := range s.Parts {
					text += " " + strings.TrimSuffix(p.Number+"("+p.Variant+")", "()")
				}
				all = append(all, text)
			}
			if got := strings.Join(all, "; "); got != tt.want {
				t.Errorf("got %q, want %q", got, tt.want)
			}
		})
	}
}

func TestNextEdition(t *testing.T) {
	const first = "Model|d (mm)|C0 (N)|Price // LX6|6|265|3 // LX8|8|392|4"
	tests := []struct{ name, edition, want string }{
		{"rows added and columns reordered", "Price|C0 (N)|MODEL|d (mm) // 3|265|LX6|6 // 4|400|LX8|8 // 5|549|LX10|10", "400"},
		{"a table added", first + " //  // Long // Model|d (mm)|C0 (N)|Price // LY6|6|530|6 // LY8|8|784|7", "392"},
		{"a column added", "Model|d (mm)|C (N)|C0 (N)|Price // LX8|8|274|392|4", `the column "C (N)" is neither mapped nor skipped`},
		{"a unit changed", "Model|d (mm)|C0 (kN)|Price // LX8|8|0.392|4", `no column is headed "C0 (N)"`},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			catalog, err := compileImported(t, csvOf(first), csvOf(tt.edition), BareFile{})
			got := fmt.Sprint(err)
			if err == nil {
				got = fmt.Sprint(figures(catalog)["LX8"]["c0"])
				if i := slices.IndexFunc(catalog.Coverage.Gaps, func(g schema.Gap) bool { return g.Kind != schema.GapSkipped }); i >= 0 {
					got = catalog.Coverage.Gaps[i].Message
				}
			}
			if !strings.Contains(got, tt.want) {
				t.Errorf("got %q, want %q", got, tt.want)
			}
		})
	}
}

// Whatever a file holds, its draft must compile, and to the figures of the bare file.
func FuzzBareFile(f *testing.F) {
	archive, err := txtar.ParseFile("testdata/bare/layouts.txtar")
	if err != nil {
		f.Fatal(err)
	}
	for _, file := range archive.Files {
		f.Add(string(file.Data))
	}
	f.Fuzz(func(t *testing.T, text string) {
		l, _ := parseList(text)
		if len(l) == 0 {
			return
		}
		bare, err := compileBare(t, l.merged(), BareFile{Vendor: "acme"})
		if err != nil {
			return
		}
		if err := bare.Validate(); err != nil {
			t.Fatal(err)
		}
		imported, err := compileImported(t, l.merged(), l.merged(), BareFile{})
		if err != nil {
			t.Fatal(err)
		}
		if got, want := figures(imported), figures(bare); !reflect.DeepEqual(got, want) {
			t.Errorf("imported, it gives %v; bare, %v", got, want)
		}
	})
}
