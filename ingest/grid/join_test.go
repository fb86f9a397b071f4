package grid_test

import (
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
)

// onPage builds a table from rows such as "a b c", whose edges lie at the given heights.
func onPage(page int, continues grid.Continuation, edges []float64, rows ...string) grid.Table {
	t := grid.Table{Page: page, Continues: continues}
	for r, row := range rows {
		var cells []grid.Cell
		for c, text := range strings.Fields(row) {
			origin := &grid.Origin{Page: page, Top: edges[r], Bottom: edges[r+1]}
			cells = append(cells, grid.Cell{Text: text, Row: r + 1, Column: c + 1, Origin: origin})
		}
		t.Rows = append(t.Rows, cells)
	}
	return t
}

// flatten prints rows apart by commas and tables by semicolons, with covered cells in brackets.
func flatten(tables []grid.Table) string {
	var out strings.Builder
	for _, t := range tables {
		for _, row := range t.Rows {
			for _, c := range row {
				if c.Covered {
					c.Text = "(" + c.Text + ")"
				}
				out.WriteString(" " + c.Text)
			}
			out.WriteString(",")
		}
		out.WriteString(";")
	}
	return strings.TrimSpace(strings.ReplaceAll(out.String(), ",;", ";"))
}

func TestJoin(t *testing.T) {
	upper, lower := []float64{0, 10, 20, 30}, []float64{50, 60, 70, 80}
	first := onPage(1, grid.Standalone, upper, "P d", "A 6", "B 8")
	tests := []struct {
		name   string
		tables []grid.Table
		want   string
	}{
		{"unrelated", []grid.Table{first, onPage(2, grid.Standalone, upper, "P d", "C 9")}, "P d, A 6, B 8; P d, C 9;"},
		{"below", []grid.Table{first, onPage(2, grid.Below, upper, "P d", "C 9"), onPage(3, grid.Below, upper, "P d", "D 12")}, "P d, A 6, B 8, C 9, D 12;"},
		{"below, without a header", []grid.Table{first, onPage(2, grid.Below, upper, "C 9")}, "P d, A 6, B 8, C 9;"},
		{"beside", []grid.Table{first, onPage(2, grid.Beside, upper, "L", "19", "24")}, "P d L, A 6 19, B 8 24;"},
		{"beside, with a deeper header", []grid.Table{first, onPage(2, grid.Beside, []float64{0, 5, 10, 20, 30}, "Load", "C", "206", "274")}, "P d Load, (P) (d) C, A 6 206, B 8 274;"},
		{"beside, with one row for two", []grid.Table{first, onPage(2, grid.Beside, []float64{0, 10, 30}, "L", "19")}, "P d L, A 6 19, B 8 (19);"},
		{
			"two tables across one spread",
			[]grid.Table{first, onPage(1, grid.Standalone, lower, "Q", "X"), onPage(2, grid.Beside, upper, "L", "19", "24"), onPage(2, grid.Beside, lower, "M", "5")},
			"P d L, A 6 19, B 8 24; Q M, X 5;",
		},
		{
			"a spread whose facing page has another header",
			[]grid.Table{
				onPage(1, grid.Standalone, upper, "P", "No", "A"), onPage(2, grid.Beside, upper, "C", "N", "206"),
				onPage(3, grid.Below, upper, "P", "No", "B"), onPage(4, grid.Beside, upper, "C", "kN", "1.2"),
			},
			"P C, No N, A 206; P C, No kN, B 1.2;",
		},
		{"the beginning is not given", []grid.Table{first, onPage(5, grid.Beside, upper, "L", "19"), onPage(7, grid.Below, upper, "P d", "C 9")}, "P d, A 6, B 8; L, 19; P d, C 9;"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			before := flatten(tt.tables)
			if got := flatten(grid.Join(tt.tables)); got != tt.want {
				t.Errorf("got  %s\nwant %s", got, tt.want)
			}
			if after := flatten(tt.tables); after != before {
				t.Errorf("the argument changed from %s to %s", before, after)
			}
		})
	}
}

func TestJoinKeepsPlaces(t *testing.T) {
	edges := []float64{0, 10, 20}
	joined := grid.Join([]grid.Table{onPage(1, grid.Standalone, edges, "P d", "A 6"), onPage(2, grid.Below, edges, "P d", "B 8")})
	if c := joined[0].Rows[2][1]; c.Origin.Page != 2 || c.Row != 2 || c.Column != 2 {
		t.Errorf("the cell is on page %d in row %d, column %d; want 2, 2, 2", c.Origin.Page, c.Row, c.Column)
	}
}
