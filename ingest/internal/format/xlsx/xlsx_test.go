package xlsx

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/gridtest"
)

var skeleton = map[string]string{
	"_rels/.rels": `<Relationships xmlns="PACKAGE"><Relationship Id="r1" Type="LINKS/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
	"xl/_rels/workbook.xml.rels": `<Relationships xmlns="PACKAGE"><Relationship Id="r1" Type="LINKS/worksheet" Target="/xl/Sheet.xml"/>` +
		`<Relationship Id="r2" Type="LINKS/styles" Target="styles.xml"/><Relationship Id="r3" Type="LINKS/sharedStrings" Target="strings.xml"/></Relationships>`,
	"xl/workbook.xml": `<workbook xmlns="MAIN" xmlns:r="LINKS"><sheets><sheet name="S" sheetId="1" r:id="r1"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
	"xl/styles.xml": `<styleSheet xmlns="MAIN"><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; kN&quot;"/></numFmts>` +
		`<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
	"xl/strings.xml": `<sst><si><t>型番</t><rPh><t>カタバン</t></rPh></si><si><t>a_x000D_b_x005F_x0041_</t></si></sst>`,
}

var namespaces = map[string]*strings.Replacer{
	"transitional": strings.NewReplacer(
		"PACKAGE", "http://schemas.openxmlformats.org/package/2006/relationships",
		"LINKS", "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
		"MAIN", "http://schemas.openxmlformats.org/spreadsheetml/2006/main"),
	"strict": strings.NewReplacer(
		"PACKAGE", "http://schemas.openxmlformats.org/package/2006/relationships",
		"LINKS", "http://purl.oclc.org/ooxml/officeDocument/relationships",
		"MAIN", "http://purl.oclc.org/ooxml/spreadsheetml/main"),
}

// read reads the skeleton with one part replaced and an empty sheet unless that is the part.
func read(t *testing.T, conformance, part, content string) (grid.Document, error) {
	t.Helper()
	files := map[string]string{"xl/sheet.xml": "<worksheet/>"}
	for name, xml := range skeleton {
		files[name] = namespaces[conformance].Replace(xml)
	}
	files[part] = namespaces[conformance].Replace(content)
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for name, xml := range files {
		entry, _ := w.CreateHeader(&zip.FileHeader{Name: name})
		_, _ = io.WriteString(entry, xml) // any error comes back from Close
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(b.Bytes()), int64(b.Len()))
	if err != nil {
		t.Fatal(err)
	}
	parts := map[string]*zip.File{}
	for _, f := range archive.File {
		parts[f.Name] = f
	}
	return Read(t.Context(), parts, func(int, int) {})
}

func row(cells string) string {
	return `<worksheet><sheetData><row r="3"><c><v>8</v></c>` + cells + `</row></sheetData></worksheet>`
}

var sheetTests = []struct{ name, xml, want string }{
	{"formats", row(`<c s="1"><v>1.26</v></c><c s="99"><v>4.4000000000000004</v></c>`), "8|1.3 kN|4.4"},
	{"shared strings", row(`<c t="s"><v>0</v></c><c t="s"><v>1</v></c>`), "8|型番|a⏎b_x0041_"},
	{
		"raised run", row(`<c t="inlineStr"><is><r><t>510</t></r><r><rPr><b/><vertAlign val="superscript"/></rPr><t>1</t></r></is></c>`),
		"8|510 {1}",
	},
	{"other types", row(`<c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c><c t="d"><v>2024-03-08</v></c>`), "8|TRUE|#N/A!|2024-03-08!"},
	{"formula results", row(`<c><f>A3*2</f><v>16</v></c><c t="str"><f>""</f><v/></c><c t="str"><f>"x"</f><v>x</v></c>`), "8|16|x"},
	{"no results", row(`<c><f>A3*2</f><v/></c><c t="str"><f t="shared" si="0"/></c><c><f>A3</f><v>0</v></c>`), "8|=A3*2!|=!|=A3!"},
	{"out of order", row(`<c r="D3"><v>4</v></c><c r="B3"><v>2</v></c>`), "8|2|4"},
	{"prefixed", `<x:worksheet><x:sheetData><x:row><x:c><x:v>8</x:v></x:c></x:row></x:sheetData></x:worksheet>`, "8"},
	{"cut off", `<worksheet><sheetData><row r="3"><c><v>8</v></c></row>`, `error: sheet "S", row 3: the workbook is damaged: its XML breaks off`},
	{"garbled", row(`<c><v>8</c>`), "error: stray end tag"},
	{"not a number", row(`<c><v>8x</v></c>`), `error: sheet "S", cell B3: the workbook is damaged: "8x" is stored as a number`},
	{"missing string", row(`<c t="s"><v>2</v></c>`), "error: shared string 2, is missing"},
	{"bad address", row(`<c r="3B"/>`), `error: "3B" is not a cell's address`},
	{"beyond the limit", row(`<c r="ZZZZ3"><v>1</v></c>`), "error: limit of 16384 columns"},
}

func TestSheets(t *testing.T) {
	for conformance := range namespaces {
		for _, tt := range sheetTests {
			t.Run(conformance+"/"+tt.name, func(t *testing.T) {
				doc, err := read(t, conformance, "xl/sheet.xml", tt.xml)
				gridtest.Expect(t, doc, err, tt.want)
			})
		}
	}
}

func TestEveryPartMustBeWhole(t *testing.T) {
	for part, xml := range skeleton {
		doc, err := read(t, "transitional", part, xml[:strings.LastIndex(xml, "<")])
		gridtest.Expect(t, doc, err, "error: "+part+": its XML breaks off")
	}
}

func FuzzSheet(f *testing.F) {
	for _, tt := range sheetTests {
		f.Add(tt.xml)
	}
	f.Fuzz(func(t *testing.T, xml string) {
		doc, _ := read(t, "transitional", "xl/sheet.xml", xml)
		gridtest.Check(t, doc)
	})
}
