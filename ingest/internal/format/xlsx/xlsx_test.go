package xlsx

import (
	"archive/zip"
	"bytes"
	"fmt"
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
		`<fonts><font/><font><vertAlign val="superscript"/></font><font><strike/></font><font><name val="Symbol"/></font>` +
		`<font><color theme="0"/></font><font><color rgb="00FFFFFF"/><strike val="0"/></font></fonts>` +
		`<fills><fill/><fill><patternFill patternType="solid"><fgColor indexed="9"/></patternFill></fill>` +
		`<fill><patternFill patternType="solid"><fgColor theme="0" tint="-0.5"/></patternFill></fill><fill><gradientFill/></fill></fills>` +
		`<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf fontId="1"/><xf fontId="2"/><xf fontId="3"/>` +
		`<xf fontId="4"/><xf fontId="5" fillId="1"/><xf fontId="4" fillId="2"/><xf fontId="4" fillId="3"/></cellXfs>` +
		`<dxfs><dxf><font><b/></font></dxf><dxf><fill/></dxf><dxf><font><strike/></font></dxf></dxfs></styleSheet>`,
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
	return readParts(t, conformance, map[string]string{part: content})
}

func readParts(t *testing.T, conformance string, own map[string]string) (grid.Document, error) {
	t.Helper()
	files := map[string]string{"xl/sheet.xml": "<worksheet/>"}
	for name, xml := range skeleton {
		files[name] = namespaces[conformance].Replace(xml)
	}
	for name, xml := range own {
		files[name] = namespaces[conformance].Replace(xml)
	}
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

func text(style int, content string) string {
	return fmt.Sprintf(`<c t="inlineStr" s="%d"><is>%s</is></c>`, style, content)
}

var sheetTests = []struct{ name, xml, want string }{
	{"formats", row(`<c s="1"><v>1.26</v></c><c s="99"><v>4.4000000000000004</v></c>`), "8|1.3 kN|4.4"},
	{"shared strings", row(`<c t="s"><v>0</v></c><c t="s"><v>1</v></c>`), "8|型番|a⏎b_x0041_"},
	{
		"raised run", row(`<c t="inlineStr"><is><r><t>510</t></r><r><rPr><b/><vertAlign val="superscript"/></rPr><t>1</t></r></is></c>`),
		"8|510 {1}",
	},
	{"run in its cell's raised font", row(text(2, `<r><rPr><b/></rPr><t>510</t></r><r><t>1</t></r>`) + text(2, `<t>2)</t>`)), "8|510 {1}|{2)}"},
	{"run in its cell's struck font", row(text(3, `<r><t>490</t></r><r><rPr><sz val="9"/></rPr><t>510</t></r>`)), "8|510"},
	{"struck run", row(text(0, `<r><rPr><strike/></rPr><t>490</t></r><r><rPr><strike val="false"/></rPr><t>510</t></r>`)), "8|510"},
	{"run in its cell's Symbol font", row(text(4, `<r><t>m</t></r><r><rPr><rFont val="Arial"/></rPr><t>m</t></r>`)), "8|µm"},
	{"one string in two fonts", row(`<c t="s" s="3"><v>0</v></c><c t="s"><v>0</v></c>`), "8|型番"},
	{"white on white", row(`<c s="5"><v>1</v></c><c s="6"><v>2</v></c><c s="7"><v>3</v></c><c s="8"><v>4</v></c>`), "8|3|4"},
	{"white run", row(text(0, `<r><t>38</t></r><r><rPr><color indexed="9"/></rPr><t>0</t></r>`)), "8|38"},
	{
		"white under conditional formats",
		strings.Replace(row(`<c s="5"><v>1</v></c><c s="5"><v>2</v></c><c s="5"><v>3</v></c>`), "</worksheet>",
			`<conditionalFormatting sqref="B3"><cfRule dxfId="0"/></conditionalFormatting>`+
				`<conditionalFormatting sqref="A1 C1:C9"><cfRule dxfId="1"/></conditionalFormatting>`+
				`<extLst><ext><conditionalFormatting><cfRule><dxf><fill/></dxf></cfRule><sqref>D3</sqref></conditionalFormatting></ext></extLst></worksheet>`, 1),
		"8|2|3",
	},
	{"row of no height", `<worksheet><sheetData><row ht="0.0"><c><v>7</v></c></row><row><c><v>8</v></c></row></sheetData></worksheet>`, "8"},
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

func TestConditionalStrikeIsNoted(t *testing.T) {
	doc, err := read(t, "transitional", "xl/sheet.xml",
		strings.Replace(row(""), "</worksheet>", `<conditionalFormatting sqref="A2:G7"><cfRule dxfId="2"/></conditionalFormatting></worksheet>`, 1))
	gridtest.Expect(t, doc, err, "8")
	gridtest.ExpectLines(t, doc.Notes, "2: conditional formatting may strike out cells in A2:G7, and all of them are read")
}

func shape(attributes, paragraphs string) string {
	return `<sp><nvSpPr><cNvPr ` + attributes + `/></nvSpPr><txBody>` + paragraphs + `</txBody></sp>`
}

func TestAttachments(t *testing.T) {
	line := func(text string) string { return "<p><r><t>" + text + "</t></r></p>" }
	for _, tt := range []struct{ name, kind, part, want, prose, notes string }{
		{
			name: "comments", kind: "comments",
			part: `<comments xmlns="MAIN"><authors/><commentList><comment ref="A3"><text><r><rPr><strike/></rPr><t>7</t></r><r><t>9</t></r></text></comment>` +
				`<comment ref="A9"><text><t>[Threaded comment] https://example.com/?linkid=870924_x000A_Comment: new</t></text></comment></commentList></comments>`,
			want: "8", prose: "3: 9\n9: Comment: new", notes: "3: text that is invisible in cell B3 is left out\n3: cell A3 has the comment \"9\"",
		},
		{
			name: "shapes", kind: "drawing",
			part: `<wsDr><oneCellAnchor><from><row>4</row></from><grpSp>` + shape("", line("a")) + shape(`hidden="1"`, line("no")) + shape("", line("b")) + `</grpSp></oneCellAnchor>` +
				`<AlternateContent><Choice><absoluteAnchor>` +
				shape("", `<p><r><t>10</t></r><r><rPr baseline="30000"/><t>5</t></r><br/><r><rPr><sym typeface="Symbol"/></rPr><t>&#xF06D;m</t></r></p>`) +
				`</absoluteAnchor></Choice><Fallback>` + shape("", line("no")) + `</Fallback></AlternateContent></wsDr>`,
			want: "8", prose: "5: a\n5: b\n0: 10 5\n0: µm", notes: "3: text that is invisible in cell B3 is left out",
		},
		{name: "header of a styled table", kind: "table", part: `<table ref="A3:B9"><tableStyleInfo name="TableStyleLight9"/></table>`, want: "8|d"},
		{name: "cut-off comments", kind: "comments", part: `<comments>`, want: "error: xl/part.xml: its XML breaks off"},
		{name: "cut-off drawing", kind: "drawing", part: `<wsDr>`, want: "error: xl/part.xml: its XML breaks off"},
	} {
		for conformance := range namespaces {
			t.Run(conformance+"/"+tt.name, func(t *testing.T) {
				doc, err := readParts(t, conformance, map[string]string{
					"xl/sheet.xml":            row(text(5, "<t>d</t>")),
					"xl/_rels/sheet.xml.rels": `<Relationships><Relationship Type="LINKS/` + tt.kind + `" Target="part.xml"/></Relationships>`,
					"xl/part.xml":             tt.part,
				})
				gridtest.Expect(t, doc, err, tt.want)
				gridtest.ExpectLines(t, doc.Prose, tt.prose)
				gridtest.ExpectLines(t, doc.Notes, tt.notes)
			})
		}
	}
}

func TestThemeGivesTheColours(t *testing.T) {
	doc, err := readParts(t, "transitional", map[string]string{
		"xl/_rels/workbook.xml.rels": strings.Replace(skeleton["xl/_rels/workbook.xml.rels"], "</R", `<Relationship Type="LINKS/theme" Target="theme.xml"/></R`, 1),
		"xl/theme.xml": `<theme xmlns="http://schemas.openxmlformats.org/drawingml/2006/main"><themeElements><clrScheme>` +
			`<lt1><srgbClr val="808000"/></lt1><accent1><srgbClr val="FFFFFF"/></accent1></clrScheme></themeElements></theme>`,
		"xl/sheet.xml": row(`<c s="5"><v>1</v></c>` + text(0, `<r><t>2</t></r><r><rPr><color theme="4"/></rPr><t>0</t></r>`)),
	})
	gridtest.Expect(t, doc, err, "8|1|2")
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
