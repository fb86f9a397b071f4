package ods

import (
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/gridtest"
)

func content(rows string) string {
	return `<document-content><style name="up"><text-properties text-position="33% 58%"/></style>` +
		`<style name="gone" family="table-cell"><text-properties text-line-through-style="solid"/></style>` +
		`<style name="white" family="table-cell"><text-properties color="#ffffff"/></style>` +
		`<style name="automatic" family="table-cell" parent-style-name="white"><text-properties use-window-font-color="true"/></style>` +
		`<style name="loop" family="table-cell" parent-style-name="loop"/>` +
		`<style name="level" family="text"><text-properties text-position="0% 100%"/></style>` +
		`<number-style name="N1"><text-properties color="#ffffff"/></number-style><style name="blank" family="table-cell" data-style-name="N1"/>` +
		`<spreadsheet><table name="S">` + rows + `</table></spreadsheet></document-content>`
}

const eight = `<table-cell value-type="float" value="8"/>`

func row(cells string) string { return content("<table-row>" + eight + cells + "</table-row>") }

func styled(style, number string) string {
	return `<table-cell style-name="` + style + `" value-type="float" value="` + number + `"/>`
}

var tests = []struct{ name, in, want string }{
	{"local number format", row(`<table-cell value-type="float" value="1060"><p>1.060</p></table-cell>`), "8|1.060"},
	{"narrow column", row(`<table-cell value-type="float" value="1060"><p>###</p></table-cell>`), "8|1060"},
	{"shown in thousands", row(`<table-cell value-type="float" value="1500"><p>1.5</p></table-cell>`), "8|1.5!"},
	{"rich text", row(`<table-cell><p>a<s/>b<line-break/>c</p><p>5<span style-name="up">1</span></p></table-cell>`), "8|a b⏎c⏎5 {1}"},
	{"comment", row(`<table-cell><annotation><p>no</p></annotation><p>yes</p></table-cell>`), "8|yes"},
	{"text in its cell's raised font", row(`<table-cell style-name="up"><p><span style-name="level">510</span>1</p></table-cell>`), "8|510 {1}"},
	{"colours", row(styled("white", "1") + styled("automatic", "2") + styled("loop", "3") + styled("blank", "4")), "8|2|3"},
	{
		"style of a column", content(`<table-column number-columns-repeated="2"/><table-column default-cell-style-name="gone"/>` +
			`<table-row><table-cell value-type="float" value="8" number-columns-repeated="3"/></table-row>` +
			`<table-row>` + eight + eight + eight + `</table-row>`),
		"8|8\n8|8",
	},
	{"style of a row", content(`<table-row default-cell-style-name="gone">` + eight + `</table-row><table-row>` + styled("loop", "9") + `</table-row>`), "9"},
	{
		"white under a conditional format", content(`<table-row>` + styled("white", "1") + styled("white", "2") + `</table-row>` +
			`<conditional-formats><conditional-format target-range-address="'a.b'.B1:'a.b'.B9"><condition/></conditional-format></conditional-formats>`),
		"2",
	},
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
			doc, err := Read(t.Context(), strings.NewReader(tt.in), nil)
			gridtest.Expect(t, doc, err, tt.want)
		})
	}
}

func TestShapesOfASheet(t *testing.T) {
	shapes := `<shapes><g><custom-shape><p>a</p><list><list-item><p>b</p></list-item></list></custom-shape>` +
		`<frame display="none"><text-box><p>no</p></text-box></frame></g></shapes>`
	doc, err := Read(t.Context(), strings.NewReader(content(shapes)), nil)
	gridtest.Expect(t, doc, err, "")
	gridtest.ExpectLines(t, doc.Prose, "0: a\n0: b")
}

func FuzzRead(f *testing.F) {
	for _, tt := range tests {
		f.Add(tt.in)
	}
	f.Fuzz(func(t *testing.T, in string) {
		doc, _ := Read(t.Context(), strings.NewReader(in), nil)
		gridtest.Check(t, doc)
	})
}
