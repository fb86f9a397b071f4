package sheet_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/gridtest"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

// cut reads a sheet drawn with "|" between its cells.
func cut(drawing string, prepare func(*sheet.Sheet)) (grid.Document, error) {
	book := sheet.NewBook(context.Background())
	s := book.NewSheet("S")
	for i, line := range strings.Split(gridtest.Unindent(drawing), "\n") {
		for j, text := range strings.Split(line, "|") {
			if err := s.Set(i+1, j+1, sheet.Text(styled(text))); err != nil {
				return grid.Document{}, err
			}
		}
	}
	if prepare != nil {
		prepare(s)
	}
	err := book.Add(s)
	return book.Document, err
}

func merge(ranges ...[4]int) func(*sheet.Sheet) {
	return func(s *sheet.Sheet) {
		for _, r := range ranges {
			s.Merge(sheet.Range{Top: r[0], Left: r[1], Bottom: r[2], Right: r[3]})
		}
	}
}

// In these drawings "/" ends a row.
func TestCutting(t *testing.T) {
	for _, tt := range []struct {
		name, sheet, want string
		prepare           func(*sheet.Sheet)
	}{
		{name: "title and notes", sheet: "Bushings/Part|d/AB8|8/1) At rest/Source:|vendor", want: "# Bushings/Part|d/AB8|8"},
		{name: "title with a date", sheet: "Bushings||March 2024//Part|d|D/AB8|8|15", want: "# Bushings March 2024/Part|d|D/AB8|8|15"},
		{name: "title like a part number", sheet: "AB-100/Part|d/AB8|8/AB-200/Part|d/AB9|9", want: "# AB-100/Part|d/AB8|8//# AB-200/Part|d/AB9|9"},
		{name: "properties above", sheet: "Edition|2024/Part|d|D|L/AB8|8|15|24", want: "Edition|2024//Part|d|D|L/AB8|8|15|24"},
		{name: "properties without figures", sheet: "Vendor|Acme/Range|Bushings//Part|d|D/AB8|8|15", want: "Vendor|Acme/Range|Bushings//Part|d|D/AB8|8|15"},
		{name: "indented title and note", sheet: "|Linear bushings of the light series/Part|d/AB8|8/|1) At rest", want: "# Linear bushings of the light series/Part|d/AB8|8"},
		{name: "title over part numbers", sheet: "Bushings|March//Part|AB-08|AB-09/d|8|9", want: "# Bushings March/Part|AB-08|AB-09/d|8|9"},
		{name: "offset", sheet: "//||Part|d/||AB8|8", want: "Part|d/AB8|8"},
		{name: "blank under the header", sheet: "Part|d//AB8|8", want: "Part|d/AB8|8"},
		{name: "double spaced", sheet: "Part|d|D//|mm|mm//AB8|8|15//AB9|9|16", want: "Part|d|D/|mm|mm/AB8|8|15/AB9|9|16"},
		{name: "blank in a body of part numbers", sheet: "Open|Closed/AB-08|AC-08//AB-10|AC-10", want: "Open|Closed/AB-08|AC-08/AB-10|AC-10"},
		{name: "row without figures after a blank", sheet: "Part|d|D/AB-08|8|15//AB-10|ask|ask", want: "Part|d|D/AB-08|8|15/AB-10|ask|ask"},
		{name: "section labels", sheet: "Part|d/Small/AB8|8//Large/AB40|40", want: "Part|d/Small|/AB8|8/Large|/AB40|40"},
		{name: "part without figures at the end", sheet: "Part|d/AB-08|8/AB-10", want: "Part|d/AB-08|8/AB-10|"},
		{name: "lone figure at the end", sheet: "Part|d/AB8|8//9", want: "Part|d/AB8|8/9|"},
		{name: "wrapped cell at the end", sheet: "d|Material/8|stainless/|steel", want: "d|Material/8|stainless/|steel"},
		{name: "repeated header", sheet: "Part|d/AB8|8/Part|d/AB9|9", want: "Part|d/AB8|8/Part|d/AB9|9"},
		{name: "parent header", sheet: "|Load (N)/Part|C|C0/AB8|1|2", want: "|Load (N)|/Part|C|C0/AB8|1|2"},
		{
			name: "merged parent header", sheet: "Size (mm)/d|D|Part/8|15|AB8", prepare: merge([4]int{1, 1, 1, 2}),
			want: "Size (mm)|^Size (mm)|/d|D|Part/8|15|AB8",
		},
		{name: "merged title", sheet: "Bushings/d|D/8|15", prepare: merge([4]int{1, 1, 1, 9}), want: "# Bushings/d|D/8|15"},
		{name: "stacked", sheet: "Part|d/AB8|8//Size|C|C0/8|260|400", want: "Part|d/AB8|8//Size|C|C0/8|260|400"},
		{name: "stacked without a blank", sheet: "A/Part|d/AB8|8/B/Part|d/AC8|8", want: "# A/Part|d/AB8|8//# B/Part|d/AC8|8"},
		{name: "transposed with a blank", sheet: "Part|AB8|AB9/d|8|9//C|260|370", want: "Part|AB8|AB9/d|8|9/C|260|370"},
		{name: "transposed and stacked", sheet: "Size|8|9/D|15|16//Size|10|12/D|19|21", want: "Size|8|9/D|15|16//Size|10|12/D|19|21"},
		{name: "blank column", sheet: "Part|d||C|C0/AB8|8||260|400/AB9|9||370|540", want: "Part|d|C|C0/AB8|8|260|400/AB9|9|370|540"},
		{name: "blank columns throughout", sheet: "Part||d||D/AB8||8||15", want: "Part|d|D/AB8|8|15"},
		{name: "blank column before gaps", sheet: "Part|d||C|C0/AB8|8||260|400/AB9|9", want: "Part|d|C|C0/AB8|8|260|400/AB9|9||"},
		{name: "blank column before words", sheet: "Part|d||Cage|C/AB-08|8||resin|260", want: "Part|d|Cage|C/AB-08|8|resin|260"},
		{name: "blank column before part numbers", sheet: "d|D||Part|C/8|15||AB-08|260", want: "d|D|Part|C/8|15|AB-08|260"},
		{
			name: "blank column between groups", sheet: "|Size|||Load/Part|d|D||C|C0/AB8|8|15||260|400",
			want: "|Size||Load|/Part|d|D|C|C0/AB8|8|15|260|400",
		},
		{name: "side by side", sheet: "d|C||d|C/8|260||10|370", want: "d|C/8|260//d|C/10|370"},
		{
			name: "side by side with titles", sheet: "Short|||Long//Part|d||Type|L/AB-08|8||AL-08|45/AB-09|9",
			want: "# Short/Part|d/AB-08|8/AB-09|9//# Long/Type|L/AL-08|45",
		},
		{
			name: "side by side under one title", sheet: "All/d|C||d|C/8|260||10|370",
			want: "# All/d|C/8|260//d|C/10|370",
		},
		{
			name: "legend beside", sheet: "Part|d||Load|Factor/AB8|8||light|1/AB9|9",
			want: "Part|d/AB8|8/AB9|9//Load|Factor/light|1",
		},
		{
			name: "two beside one", sheet: "Part|d||Part|C/AB1|1||AC1|5/|||AC2|6/Part|d||AC3|7/AD1|2",
			want: "Part|d/AB1|1//Part|d/AD1|2//Part|C/AC1|5/AC2|6/AC3|7",
		},
		{name: "merged down", sheet: "d|C/8|1/old|2", prepare: merge([4]int{2, 1, 3, 1}), want: "d|C/8|1/^8|2"},
		{name: "merged across a blank", sheet: "d||C/8||1", prepare: merge([4]int{1, 1, 1, 2}, [4]int{2, 1, 2, 2}), want: "d|C/8|1"},
		{name: "merges overlap", sheet: "d|C/8|1", prepare: merge([4]int{1, 1, 2, 1}, [4]int{2, 1, 2, 2}), want: "error: merged cells overlap"},
		{name: "spreadsheet leftovers", sheet: "a|b|c|d|e/#WERT!|####|6,70082E+11|#10|1.5E+03", want: "a|b|c|d|e/#WERT!!|####!|6,70082E+11!|#10|1.5E+03"},
	} {
		t.Run(tt.name, func(t *testing.T) {
			doc, err := cut(strings.ReplaceAll(tt.sheet, "/", "\n"), tt.prepare)
			gridtest.Expect(t, doc, err, strings.ReplaceAll(tt.want, "/", "\n"))
		})
	}
}

func TestPlacesAndProse(t *testing.T) {
	doc, err := cut("Title\n\n|Part||d|D\n|AB8|||15\n\nNote", nil)
	if err != nil {
		t.Fatal(err)
	}
	wantRow := []grid.Cell{{Text: "AB8", Row: 4, Column: 2}, {Row: 4, Column: 4}, {Text: "15", Row: 4, Column: 5}}
	if got := doc.Tables[0].Rows[1]; !slices.Equal(got, wantRow) {
		t.Errorf("row = %+v", got)
	}
	if want := []grid.Line{{Text: "Title", Sheet: "S", Row: 1}, {Text: "Note", Sheet: "S", Row: 6}}; !slices.Equal(doc.Prose, want) {
		t.Errorf("prose = %+v", doc.Prose)
	}
}

func TestHidden(t *testing.T) {
	doc, err := cut("d|Price|C\n8|1|100\n|2|260\n|3|270\n9|4|1\n10|5|370", func(s *sheet.Sheet) {
		s.Merge(sheet.Range{Top: 2, Left: 1, Bottom: 4, Right: 1})
		s.HideRows(5, 5)
		s.HideRows(2, 2)
		s.HideRows(40, 90)
		s.HideColumns(2, 2)
	})
	gridtest.Expect(t, doc, err, "d|C\n8|260\n^8|270\n10|370")
	if c := doc.Tables[0].Rows[1][0]; c.Row != 2 {
		t.Errorf("the merged cell is in row %d, want its own row 2", c.Row)
	}
	want := []grid.Line{
		{Text: "rows 2, 5 are hidden and are left out", Sheet: "S", Row: 2},
		{Text: "column B is hidden and is left out", Sheet: "S"},
	}
	if !slices.Equal(doc.Notes, want) {
		t.Errorf("notes = %+v", doc.Notes)
	}
}

func TestLimits(t *testing.T) {
	cell := sheet.Text(markup.Plain("1"))
	for want, fill := range map[string]func(*sheet.Sheet) error{
		"2097152 rows":  func(s *sheet.Sheet) error { return s.Set(limit.Rows+1, 1, cell) },
		"16384 columns": func(s *sheet.Sheet) error { return s.Set(1, limit.Columns+1, cell) },
		"cell A1: the cell is larger": func(s *sheet.Sheet) error {
			return s.Set(1, 1, sheet.Text(markup.Plain(strings.Repeat("x", limit.CellBytes+1))))
		},
		"stored twice": func(s *sheet.Sheet) error { return errors.Join(s.Set(1, 1, cell), s.Set(1, 1, cell)) },
		"16777216 cells": func(s *sheet.Sheet) (err error) { // few, but they span a vast table
			for i := 1; i <= 5000 && err == nil; i++ {
				err = s.Set(i, i, cell)
			}
			return err
		},
	} {
		book := sheet.NewBook(context.Background())
		s := book.NewSheet("S")
		err := fill(s)
		if err == nil {
			err = book.Add(s)
		}
		gridtest.Expect(t, book.Document, err, "error: "+want)
	}
}

// However a sheet is cut, each figure ends up once in a table, at its own place.
func TestNoFigureIsLost(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		var drawing strings.Builder
		want := map[string]int{}
		texts := rapid.SampledFrom([]string{"", "", "", "", "Part", "Note:", "AB-10", "-", "figure", "figure"})
		for i, row := range rapid.SliceOfN(rapid.SliceOfN(texts, 0, 9), 0, 12).Draw(rt, "rows") {
			for j, text := range row {
				if text == "figure" {
					text = fmt.Sprintf("%d.%d", i+2, j+1)
					want[text] = 1
				}
				drawing.WriteString(text + "|")
			}
			drawing.WriteString("\n")
		}
		doc, err := cut("Title\n"+drawing.String(), nil)
		if err != nil {
			rt.Fatal(err)
		}
		gridtest.Check(t, doc)
		for _, table := range doc.Tables {
			for _, c := range slices.Concat(table.Rows...) {
				if c.Text == fmt.Sprintf("%d.%d", c.Row, c.Column) {
					want[c.Text]--
				}
			}
		}
		for text, n := range want {
			if n != 0 {
				rt.Fatalf("%s is in %d tables", text, 1-n)
			}
		}
	})
}
