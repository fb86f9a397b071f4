package table

import (
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
)

// onPage sets rows, as rowsOf spells them, ten points apart from a height on.
func onPage(page int, top float64, text string) grid.Table {
	rows := rowsOf(text)
	for i, row := range rows {
		for j := range row {
			row[j].Origin = &grid.Origin{Page: page, Table: 1, Top: top + 10*float64(i), Bottom: top + 10*float64(i+1), Left: 50 * float64(j), Right: 50 * float64(j+1)}
		}
	}
	return grid.Table{Page: page, Rows: rows}
}

func spelled(t grid.Table) string {
	var rows []string
	for _, row := range t.Rows {
		var cells []string
		for _, cell := range row {
			cells = append(cells, cell.Text)
		}
		rows = append(rows, strings.Join(cells, ";"))
	}
	return strings.Join(rows, " / ")
}

func TestTidy(t *testing.T) {
	const sizes, numbers = "d;D / 6;12 / 8;15 / 10;19", "Mass;Model / 8;LX6 / 13;LX8 / 27;LX10"
	tests := []struct {
		name   string
		tables []grid.Table
		want   []string
		prose  string
	}{
		{
			name: "numbers on the right page", tables: []grid.Table{onPage(2, 100, sizes), onPage(3, 100, numbers)},
			want: []string{"d;D;Mass;Model / 6;12;8;LX6 / 8;15;13;LX8 / 10;19;27;LX10"},
		},
		{
			name: "rows that are not level", tables: []grid.Table{onPage(2, 100, sizes), onPage(3, 300, numbers)},
			want: []string{sizes, numbers},
		},
		{
			name: "side by side", tables: []grid.Table{onPage(1, 0, "Model;d;D;Model;d;D / LX6;6;12;LX10;10;19 / LX8;8;15;;;")},
			want: []string{"Model;d;D / LX6;6;12 / LX8;8;15", "Model;d;D / LX10;10;19"},
		},
		{
			name: "a note below", tables: []grid.Table{onPage(1, 0, "Model;d / LX6;6 / LX8;8 / Other sizes are made on request;<")},
			want: []string{"Model;d / LX6;6 / LX8;8"}, prose: "Other sizes are made on request",
		},
		{
			name: "sizes in the middle of their rows", tables: []grid.Table{onPage(1, 0, "d;D;Model / ;12;QA1 / 6;13;QA2 / ;14;QA3 / 8;16;QB1")},
			want: []string{"d;D;Model / 6;12;QA1 / 6;13;QA2 / 6;14;QA3 / 8;16;QB1"},
		},
		{
			name: "a size that is merely missing", tables: []grid.Table{onPage(1, 0, "d;D;Model / ;12;QA1 / 6;13;QA2 / 8;16;QB1")},
			want: []string{"d;D;Model / ;12;QA1 / 6;13;QA2 / 8;16;QB1"},
		},
		{
			name: "a second number on a line of its own", tables: []grid.Table{onPage(1, 0, "Model;H;L / QA15;24;57 / QA15M;; / QA20;; / QA20L;30;90")},
			want: []string{"Model;H;L / QA15\nQA15M;24;57 / QA20;; / QA20L;30;90"},
		},
		{
			name: "a sheet centres nothing", tables: []grid.Table{{Rows: rowsOf("d;D;Model / ;12;QA1 / 6;13;QA2 / ;14;QA3")}},
			want: []string{"d;D;Model / ;12;QA1 / 6;13;QA2 / ;14;QA3"},
		},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			doc := &grid.Document{Tables: tt.tables}
			Tidy(doc)
			var got, prose []string
			for _, table := range doc.Tables {
				got = append(got, spelled(table))
			}
			for _, line := range doc.Prose {
				prose = append(prose, line.Text)
			}
			if !slices.Equal(got, tt.want) || strings.Join(prose, "\n") != tt.prose {
				t.Errorf("got %q and %q, want %q and %q", got, prose, tt.want, tt.prose)
			}
		})
	}
}
