package table

import (
	"fmt"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
)

// tableOf makes a table of rows whose cells are parted by "|".
func tableOf(page int, rows ...string) grid.Table {
	t := grid.Table{Page: page}
	for r, row := range rows {
		var cells []grid.Cell
		for c, text := range strings.Split(row, "|") {
			cells = append(cells, grid.Cell{Text: text, Row: r + 1, Column: c + 1})
		}
		t.Rows = append(t.Rows, cells)
	}
	return t
}

func TestStrayRows(t *testing.T) {
	coded := []string{"Part|d|D|L|C", "QX10|10|19|29|380", "QX12|12|21|30|510"}
	spaced := []string{"Part|Kind|d|C", "LM 6|closed|6|206", "LM 8|open|8|274"}
	bare := []string{"d|D|L|C", "10|19|29|380", "12|21|30|510"}
	tests := []struct {
		name         string
		rows         []string
		line         string
		page, onPage int
		stray        bool
	}{
		{name: "the next part", rows: coded, line: "QX16 16 28 37 780", stray: true},
		{name: "with a cell missing", rows: coded, line: "QX16 16 28 780", stray: true},
		{name: "with a dash", rows: coded, line: "QX16 16 - 37 780", stray: true},
		{name: "of another family", rows: coded, line: "KB16 16 28 37 780", stray: true},
		{name: "of two columns", rows: []string{"Part|C", "QX10|380", "QX12|510"}, line: "QX16 780", stray: true},
		{name: "with a longer description", rows: spaced, line: "LM 10 open at one side 10 372", stray: true},
		{name: "of numbers only", rows: bare, line: "16 28 37 785", stray: true},
		{name: "on the next page", rows: coded, line: "QX16 16 28 37 780", onPage: 4, page: 5, stray: true},
		{name: "on the page before", rows: coded, line: "QX8 8 15 24 260", onPage: 4, page: 3, stray: true},
		{name: "pages away", rows: coded, line: "QX16 16 28 37 780", onPage: 4, page: 6},
		{name: "a note on a part", rows: coded, line: "QX12 has been rated for 50 km since 2019"},
		{name: "a title", rows: coded, line: "QX10 to QX12"},
		{name: "an even scale", rows: bare, line: "0 125 250 375"},
		{name: "a scale of round numbers", rows: bare, line: "0,5 1 2 10"},
		{name: "a telephone number", rows: bare, line: "Tel. 0 12 34 567"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			line := grid.Line{Text: tt.line, Page: tt.page, Row: 9}
			doubts := Doubts(grid.Document{Tables: Assemble([]grid.Table{tableOf(tt.onPage, tt.rows...)}), Prose: []grid.Line{line}})
			if stray := len(doubts) == 1 && doubts[0].Line == line; stray != tt.stray {
				t.Errorf("doubts = %v, want the line doubted: %v", doubts, tt.stray)
			}
		})
	}
}

func TestShiftedColumns(t *testing.T) {
	tests := []struct {
		name, header, row string
		want              string
	}{
		{"beside it", "Part|d||C", "QX10||10|380", "[d 1:2]"},
		{"before it", "Part||d|C", "QX10|10||380", "[d 1:3]"},
		{"all one column on", "Part|d|D|C|", "QX10||10|19|380", "[d 1:2]"},
		{"only an empty column", "Part|d|Price|C", "QX10|10||380", "[]"},
		{"only a nameless column", "Part|d||C", "QX10|10|19|380", "[]"},
		{"remarks without a header", "Part|d|Price|", "QX10|10||new", "[]"},
		{"numbered rows", "|d|C|Price", "1|10|380|", "[]"},
		{"words between", "Part|Price|Seal|", "QX10||none|380", "[]"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			got := []string{}
			for _, doubt := range Doubts(grid.Document{Tables: Assemble([]grid.Table{tableOf(0, tt.header, tt.row, tt.row)})}) {
				got = append(got, fmt.Sprintf("%s %d:%d", doubt.Text, doubt.Row, doubt.Column))
			}
			if fmt.Sprint(got) != tt.want {
				t.Errorf("doubts = %v, want %s", got, tt.want)
			}
		})
	}
}

func TestStrayTables(t *testing.T) {
	first := tableOf(1, "Series|Part|d|D|C", "QX|QX10|10|19|380", "QX|QX12|12|21|510")
	first.Rows[2][0] = first.Rows[1][0]
	first.Rows[2][0].Covered = true
	tests := []struct {
		name  string
		next  grid.Table
		stray bool
	}{
		{"more rows in other columns", tableOf(2, "QX16|16|28|780", "QX20|20|32|990"), true},
		{"with a header of their own", tableOf(2, "Part|d|D|C", "QX16|16|28|780", "QX20|20|32|990"), false},
		{"pages later", tableOf(3, "QX16|16|28|780", "QX20|20|32|990"), false},
		{"other figures", tableOf(2, "100|1.0", "200|0.9"), false},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			if doubts := Doubts(grid.Document{Tables: Assemble([]grid.Table{first, tt.next})}); (len(doubts) == 1) != tt.stray {
				t.Errorf("doubts = %v, want one: %v", doubts, tt.stray)
			}
		})
	}
}
