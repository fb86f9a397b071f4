package ods

import (
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/gridtest"
)

func content(rows string) string {
	return `<document-content><style name="up"><text-properties text-position="33% 58%"/></style>` +
		`<spreadsheet><table name="S">` + rows + `</table></spreadsheet></document-content>`
}

const eight = `<table-cell value-type="float" value="8"/>`

func row(cells string) string { return content("<table-row>" + eight + cells + "</table-row>") }

var tests = []struct{ name, in, want string }{
	{"local number format", row(`<table-cell value-type="float" value="1060"><p>1.060</p></table-cell>`), "8|1.060"},
	{"narrow column", row(`<table-cell value-type="float" value="1060"><p>###</p></table-cell>`), "8|1060"},
	{"shown in thousands", row(`<table-cell value-type="float" value="1500"><p>1.5</p></table-cell>`), "8|1.5!"},
	{"rich text", row(`<table-cell><p>a<s/>b<line-break/>c</p><p>5<span style-name="up">1</span></p></table-cell>`), "8|a b⏎c⏎5 {1}"},
	{"comment", row(`<table-cell><annotation><p>no</p></annotation><p>yes</p></table-cell>`), "8|yes"},
	{"no result", row(`<table-cell formula="of:=[.A1]"/><table-cell formula="of:=T(1)"><p/></table-cell>`), "8|=[.A1]!"},
	{
		"repeats", content(`<table-header-rows><table-row number-rows-repeated="2"><table-cell value-type="float" value="8" number-columns-repeated="2"/>` +
			`<table-cell number-columns-repeated="16382"/></table-row></table-header-rows><table-row number-rows-repeated="1048574"><table-cell/></table-row>`),
		"8|8\n8|8",
	},
	{"repeats beyond the limit", row(`<table-cell number-columns-repeated="2000000000"><p>x</p></table-cell>`), "error: limit of 16384 columns"},
	{
		"vast by repeats", content(`<table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="1000"><p>x</p></table-cell></table-row>`),
		"error: limit of 16777216 cells",
	},
	{"not a number", row(`<table-cell value-type="float" value="x"/>`), `error: sheet "S", cell B1: the workbook is damaged`},
	{"cut off", strings.Split(row(""), "</table>")[0], `error: sheet "S", row 1: the workbook is damaged: its XML breaks off`},
	{"text document", `<document-content><text/></document-content>`, "error: no spreadsheet"},
}

func TestRead(t *testing.T) {
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			doc, err := Read(t.Context(), strings.NewReader(tt.in))
			gridtest.Expect(t, doc, err, tt.want)
		})
	}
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
