package htmltable

import (
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/gridtest"
)

func table(rows string) string { return "<table>" + rows + "</table>" }

var tests = []struct{ name, in, want string }{
	{
		"spans", table(`<tr><th rowspan=2>d<th colspan=2>Load<tr><th>C<th>C<sub>0</sub><tr><td rowspan=0>8<td>1<td>2<tr><td>3<td>4`),
		"d|Load|^Load\n^d|C|C0\n8|1|2\n^8|3|4",
	},
	{"span ends with its group", table(`<thead><tr><th rowspan=9>d<th>D<tbody><tr><td>8<td>15`), "d|D\n8|15"},
	{"spans collide", table(`<tr><td>1<td rowspan=2>2<tr><td colspan=2>3<td>4`), "1|2|\n3|^2|4"},
	{"loose spans", table(`<tr><td rowspan=" +2;">1<td colspan="2.9px">2<tr><td colspan="-2">3<td colspan="x2" rowspan="">4`), "1|2|^2\n^1|3|4"},
	{"vast span", table(`<tr><td rowspan=99999999999999999999>1<td colspan=0>2<tr><td>3`), "1|2\n^1|3"},
	{"span that skips a removed row", table(`<tr><td rowspan=2>8<td>1<tr hidden><td>2<tr><td>3`), "8|1\n^8|3"},
	{"span that counts a removed row", table(`<tr><td rowspan=2>8<td>1<tr hidden><td>2<tr><td>9<td>3`), "8|1\n9|3"},
	{"span from a removed row", table(`<tr><td>7<td>0<tr hidden><td rowspan=2>8<td>1<tr><td>2`), "7|0\n8|2"},
	{"small table in a cell", table("<tr><th>d<th>Price<tr><td>8<td>" + table("<tr><td>1+<td>4.50<tr><td>10+<td>4.10")), "d|Price\n8|1+ 4.50⏎10+ 4.10"},
	{"figures side by side in a cell", table("<tr><th>d<th>Load<tr><td>8<td>" + table("<tr><td>380<td>560<td>N")), "d|Load\n8|380 | 560 N"},
	{"spans on lines of their own", `<style>span{display:block}</style>` + table("<tr><td>8<td><span>0</span><span>9</span>"), "8|0⏎9"},
	{"tables that wrap every cell", table(strings.Repeat("<tr><td>"+table("<tr><td>8")+"<td>"+table("<tr><td>15"), 2)), "8|15\n8|15"},
	{
		"larger table in a cell", table("<tr><th>d<th>D<tr><td>8<td>15<tr><td colspan=2>" + table("<tr><th>Bolt<th>n<tr><td>M4<td>2") + "<tr><td>9<td>16"),
		"d|D\n8|15\n9|16\n\nBolt|n\nM4|2",
	},
	{
		"page laid out in rows", table("<tr><td>Logo<td>Home<tr><td>Menu<td>" + table("<tr><td>d<td>8<tr><td>D<td>15") + "<tr><td>© 2024<td>Tel. 123"),
		"# Logo\n# Home\n# Menu\nd|8\nD|15",
	},
	{"struck out", table(`<tr><td><del>7</del><ins>8</ins><td><s>1</s> 2<tr style="text-decoration: line-through"><td>9<td>3`), "8|2"},
	{"invisible cell keeps its place", table(`<tr><td>1<td>2<td>3<tr><td>4<td style="visibility:hidden">5<td>6`), "1|2|3\n4||6"},
	{"collapsed column", table(`<col><col style="visibility:collapse"><tr><td>1<td>2<td>3`), "1|3"},
	{"white row", table(`<tr bgcolor=navy style="color:#fff"><td>d<td>D<tr><td>8<td>15<tr style="color:white"><td>9<td>16`), "d|D\n8|15"},
	{"white on a painted column", table(`<col style="background:navy"><tr><td style="color:#fff">8<td>15`), "8|15"},
	{
		"style sheet", `<style>.old,.key{display:none} .fn{vertical-align:super} .n::after{content:" kN"}</style>` +
			table(`<tr class=old><td>7<td>1<tr><td><span class=key>08</span>8<span class=fn>1</span><td class=n>2`),
		"8 {1}|2 kN",
	},
	{"text", table("<tr><td>+5<br>-18<td>1&nbsp;060\n N<script>x</script><td>5<span style='vertical-align:super'>1</span>"), "+5⏎-18|1 060 N|5 {1}"},
	{"headings", "<title>no</title><h2>Short</h2><p>In mm</p>" + table("<caption>Sizes</caption><tr><td>8<td>15"), "# Short\n# In mm\n# Sizes\n8|15"},
	{"two tables", table("<tr><td>8<td>15") + table("<tr><td>9<td>16"), "8|15\n\n9|16"},
	{"layout table", table("<tr><td>Menu<td>" + table("<tr><td>8<td>15")), "# Menu\n8|15"},
	{"hidden", table(`<tr><td>8<span hidden>0</span><td>15<tr style="display: none"><td>9<td>16`), "8|15"},
	{
		"saved from a sheet", table(`<tr><td x:num="1060">1,060<td sdval="0">#DIV/0!<td sdval="45359" sdnum="1033;0;D-MMM">8-Mar`),
		"1,060|#DIV/0!!|8-Mar!",
	},
	{"cut off", "<table><tr><td>8<td>1", "error: cut off"},
	{"too deep", strings.Repeat("<div>", 600), "error: 512"},
	{"too wide", table("<tr>" + strings.Repeat("<td colspan=1000>", 17)), "error: limit of 16384 columns"},
}

func TestRead(t *testing.T) {
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			doc, err := Read(t.Context(), tt.in)
			gridtest.Expect(t, doc, err, tt.want)
		})
	}
}

func TestNotesAndProse(t *testing.T) {
	for _, tt := range []struct{ in, notes, prose string }{
		{
			in:    table(`<tr><th title="d">d<th><abbr title="for 100 km">C</abbr><tr><td>8<td>1<comment>was 2</comment>`),
			notes: "1: cell 1:2 has the comment \"for 100 km\"\n2: cell 2:2 has the comment \"was 2\"",
			prose: "1: C: for 100 km\n2: was 2",
		},
		{
			in:    `<style>div{display:none}</style><p>For <s>50</s> 100 km<div>old` + table("<tr><td>1") + "</div>" + table("<tr><td>8<td hidden>9<td>15"),
			notes: "1: a table is hidden and is left out\n1: hidden cells, from this row on, are left out",
			prose: "1: For 100 km",
		},
		{
			in:    `<link rel=stylesheet href=a.css>` + table(`<tr><td>8<span class=fn>1</span><td>15`),
			notes: "0: some of the page's styles are in another file or are not understood, so text that they hide, raise or strike out is read as plain",
		},
	} {
		doc, err := Read(t.Context(), tt.in)
		if err != nil {
			t.Fatal(err)
		}
		gridtest.ExpectLines(t, doc.Notes, tt.notes)
		gridtest.ExpectLines(t, doc.Prose, tt.prose)
	}
}

func FuzzRead(f *testing.F) {
	for _, tt := range tests {
		f.Add(tt.in)
	}
	f.Fuzz(func(t *testing.T, in string) {
		doc, _ := Read(t.Context(), in)
		gridtest.Check(t, doc)
	})
}
