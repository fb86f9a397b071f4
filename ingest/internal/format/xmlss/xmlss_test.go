package xmlss

import (
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/gridtest"
)

func book(table, options string) string {
	return `<Workbook><Styles><Style ss:ID="kg"><NumberFormat ss:Format="0.0&quot; kg&quot;"/></Style><Style ss:ID="bold" ss:Parent="kg"/>` +
		`<Style ss:ID="gone"><Font ss:StrikeThrough="1"/></Style><Style ss:ID="up"><Font ss:VerticalAlign="Superscript"/></Style>` +
		`<Style ss:ID="greek"><Font ss:FontName="Symbol"/></Style><Style ss:ID="white"><Font ss:Color="#FFFFFF"/></Style>` +
		`<Style ss:ID="header" ss:Parent="white"><Interior ss:Color="#000080" ss:Pattern="Solid"/></Style>` +
		`<Style ss:ID="fixed"><NumberFormat ss:Format="Fixed"/></Style></Styles>` +
		`<Worksheet ss:Name="S"><Table>` + table + `</Table><WorksheetOptions>` + options + `</WorksheetOptions></Worksheet></Workbook>`
}

func cell(attrs, kind, text string) string {
	return `<Cell ` + attrs + `><Data ss:Type="` + kind + `">` + text + `</Data></Cell>`
}

var eight = cell("", "Number", "8")

func row(cells string) string { return book("<Row>"+eight+cells+"</Row>", "") }

var tests = []struct{ name, in, want string }{
	{"formats", row(cell(`ss:StyleID="bold"`, "Number", "4.44") + cell(`ss:StyleID="fixed"`, "Number", "2")), "8|4.4 kg|2.00"},
	{"rich text", row(cell("", "String", "<Font>510</Font><Sup><Font>1)</Font></Sup>")), "8|510 {1)}"},
	{
		"faults", row(cell("", "Error", "#N/A") + cell("", "DateTime", "2024-03-08T00:00:00.000") + `<Cell ss:Formula="=RC[-1]"/>`),
		"8|#N/A!|2024-03-08!|=RC[-1]!",
	},
	{"struck run", row(cell("", "String", "<S>490</S><Font> 510</Font>") + cell(`ss:StyleID="gone"`, "String", "<S>1</S><Font>2</Font>")), "8|510|2"},
	{"struck row", book(`<Row ss:StyleID="gone">`+eight+eight+"</Row><Row>"+eight+eight+"</Row>", ""), "8|8"},
	{"raised cell", row(cell(`ss:StyleID="up"`, "String", "<B>1)</B>")), "8|{1)}"},
	{
		"Symbol", row(cell("", "String", `<Font html:Face="Symbol">m</Font>m`) + cell(`ss:StyleID="greek"`, "String", `Æ<Font html:Face="Arial">d</Font>`)),
		"8|µm|Ød",
	},
	{
		"colours", row(cell(`ss:StyleID="white"`, "Number", "1") + cell(`ss:StyleID="header"`, "Number", "2") + cell("", "String", `3<Font html:Color="#FFFFFF">0</Font>`)),
		"8|2|3",
	},
	{
		"white column, partly under a conditional format",
		strings.Replace(book(`<Column ss:StyleID="white" ss:Span="1"/><Row>`+cell("", "Number", "1")+eight+"</Row>", ""),
			"</Worksheet>", "<ConditionalFormatting><Range>C2</Range></ConditionalFormatting></Worksheet>", 1),
		"8",
	},
	{"comment", row(`<Cell><Comment><Data>no</Data></Comment></Cell>`), "8"},
	{
		"merges and indexes", book("<Row>"+cell(`ss:MergeDown="1"`, "String", "d")+cell(`ss:MergeAcross="1"`, "String", "Load")+eight+"</Row>"+
			"<Row>"+cell(`ss:Index="2"`, "Number", "1")+eight+"</Row>", ""),
		"d|Load|^Load|8\n^d|1|8|",
	},
	{"hidden row and column", book(`<Column ss:Index="2" ss:Hidden="1"/><Row ss:Hidden="1">`+eight+"</Row><Row>"+eight+eight+"</Row>", ""), "8"},
	{"hidden sheet", book("<Row>"+eight+"</Row>", "<Visible>SheetHidden</Visible>"), ""},
	{"not a number", row(cell("", "Number", "x")), `error: sheet "S", cell B1: the workbook is damaged`},
	{"cut off", strings.Split(row(""), "</Table>")[0], "error: its XML breaks off"},
}

func TestRead(t *testing.T) {
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			doc, err := Read(t.Context(), strings.NewReader(tt.in))
			gridtest.Expect(t, doc, err, tt.want)
		})
	}
}

func TestCommentIsProse(t *testing.T) {
	doc, err := Read(t.Context(), strings.NewReader(row(`<Cell><Data ss:Type="String">C</Data><Comment><ss:Data><B>in</B> kN</ss:Data></Comment></Cell>`)))
	gridtest.Expect(t, doc, err, "8|C")
	gridtest.ExpectLines(t, doc.Prose, "1: C: in kN")
}

func FuzzRead(f *testing.F) {
	for _, tt := range tests {
		f.Add(tt.in)
	}
	f.Fuzz(func(t *testing.T, in string) {
		doc, _ := Read(t.Context(), strings.NewReader(in))
		gridtest.Check(t, doc)
	})
}
