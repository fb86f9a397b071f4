package infer

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/mapping"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/schema"
)

// printed is a PDF with one table, whose rows are parted by " / " and whose cells by ";".
func printed(text string) *mapping.File {
	t := grid.Table{Page: 1}
	for r, line := range strings.Split(text, " / ") {
		var row []grid.Cell
		for c, cell := range strings.Split(line, ";") {
			origin := &grid.Origin{Page: 1, Table: 1, Top: float64(r), Bottom: float64(r + 1)}
			row = append(row, grid.Cell{Text: strings.TrimSpace(cell), Row: r + 1, Column: c + 1, Origin: origin})
		}
		t.Rows = append(t.Rows, row)
	}
	doc := &grid.Document{Tables: []grid.Table{t}}
	table.Tidy(doc)
	return &mapping.File{Vendor: "acme", Name: "list.pdf", Document: *doc}
}

// outcome spells each part with its shaft diameter, and the doubts.
func outcome(t *testing.T, file *mapping.File, opts Options) (parts, doubts string) {
	t.Helper()
	draft, err := Manifest(file, opts)
	if err != nil {
		t.Fatal(err)
	}
	plan, err := mapping.NewPlan([]mapping.Input{{Vendor: "acme", Manifest: &draft.Manifest, File: file}})
	if err != nil {
		t.Fatal(err)
	}
	catalog, err := plan.Build(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, series := range catalog.Series {
		for _, part := range series.Parts {
			d, _ := part.Values.Number(schema.ShaftDiameter)
			parts += fmt.Sprintf(" %s=%v", part.Number, d)
		}
	}
	for _, gap := range catalog.Coverage.Gaps {
		if gap.Kind == schema.GapDoubt || gap.Kind == schema.GapUnaccounted {
			doubts += gap.Message
		}
	}
	return strings.TrimSpace(parts), doubts
}

// A page, unlike a sheet, has a dash for a figure that a part lacks, and its reader may cut a tall cell into rows.
func TestPrintedTables(t *testing.T) {
	tests := []struct {
		name, table, parts string
		// question is a piece of what is asked, if anything is, and answer settles it.
		question string
		answer   Options
	}{
		{
			name:  "a blank size is the one above",
			table: "d;D;B;Designation / 25;52;18;QA205 / ;62;17;QA305 / 30;62;20;QA206 / 35;72;23;QA207",
			parts: "QA205=25 QA305=25 QA206=30 QA207=35",
		},
		{
			name:  "types on the first lines hold for every size",
			table: "Part number;Part number;D;L / Type;dr;; / QM;6;12;19 / QMS;8;15;24 / ;10;19;29",
			parts: "QM6=6 QM8=8 QM10=10 QMS6=6 QMS8=8 QMS10=10",
		},
		{
			name:     "a number with no figures",
			table:    "Model;d;D;L / QM6;6;12;19 / QM7;;; / QM8;8;15;24",
			parts:    "QM6=6 QM8=8",
			question: "if it is no part, give --skip 'p1:t1:r3:c1'", answer: Options{Skip: []string{"p1:t1:r3:c1"}},
		},
		{
			name:     "a length that is often blank",
			table:    "Model;d;D;L / QM6;6;12;19 / QM7;7;13; / QM8;8;15;24",
			parts:    "QM6=6 QM7=7 QM8=8",
			question: "if those parts have none, give --column 'L=length'", answer: Options{Columns: []string{"L=length"}},
		},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			parts, doubts := outcome(t, printed(tt.table), Options{})
			if parts != tt.parts || !strings.Contains(doubts, tt.question) || (doubts == "") != (tt.question == "") {
				t.Errorf("got %s and the doubts %q, want %s and %q", parts, doubts, tt.parts, tt.question)
			}
			if parts, doubts = outcome(t, printed(tt.table), tt.answer); parts != tt.parts || doubts != "" {
				t.Errorf("once answered, got %s and the doubts %q", parts, doubts)
			}
		})
	}
}

// FuzzPrintedTable checks that whatever is drafted for a page's table binds to it.
func FuzzPrintedTable(f *testing.F) {
	for _, seed := range []string{
		"d;D;Model / ;12;QA1 / 6;13;QA2 / ;14;QA3",
		"Model;H;L / QA15;24;57 / QA15M;; / QA20;; / QA20L;30;90",
		"Part number;Part number;D;L / Type;dr;; / QM;6;12;19 / QMS;8;15;24 / ;10;19;29",
		"d;D;Length L;Length L / ;;8;10 / 6;10;QP-0608;QP-0610 / 8;12;;QP-0810",
		"d;dw;D;Mt Nm;Designation / 14;11;38;31;QF14 / ;12;;52; / ;13;;60;",
		"Part number;Weight g;;L / Model;m;d×D×L; / QM6;8;6×12×19;19 / QM8;13;8×15×24;24",
		"Model;d×D×L;C/C0 N;Length / QM6;6×12×19;200/260;19.0/18.8",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		rows := strings.Split(text, " / ")
		if slices.ContainsFunc(rows, func(row string) bool { return strings.Count(row, ";") != strings.Count(rows[0], ";") }) {
			t.Skip("a reader gives only rectangles")
		}
		file := printed(text)
		draft, err := Manifest(file, Options{KeepQuestions: true})
		if err != nil {
			t.Fatal(err)
		}
		plan, err := mapping.NewPlan([]mapping.Input{{Vendor: "acme", Manifest: &draft.Manifest, File: file}})
		if err == nil {
			_, err = plan.Build(t.Context(), nil)
		}
		if _, areOfTables := mapping.TableErrors(err); err != nil && !areOfTables {
			t.Errorf("the draft fails in a way that no question can stand for: %v", err)
		}
	})
}
