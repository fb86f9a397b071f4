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

func FuzzRead(f *testing.F) {
	for _, tt := range tests {
		f.Add(tt.in)
	}
	f.Fuzz(func(t *testing.T, in string) {
		doc, _ := Read(t.Context(), in)
		gridtest.Check(t, doc)
	})
}
