package ingest_test

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/gridtest"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
)

func TestStylesReadAlikeInEveryWorkbook(t *testing.T) {
	const table = `
		Part|Ø d|Dynamic load C|Runout (µm)
		AB-08|3/8|510|12
		AB-12|12|780 {1)}|
		AB-16|Ø16|860|15
		AB-25|25||18`
	for _, format := range []string{"fods", "ods", "xlsx", "xls"} {
		t.Run(format, func(t *testing.T) {
			doc, err := ingest.Read(t.Context(), os.DirFS("testdata/formats"), "styles."+format, ingest.ReadOptions{})
			gridtest.Expect(t, doc, err, table)
			gridtest.ExpectLines(t, doc.Notes, `
				3: rows 3, 7 are struck out and are left out
				2: text that is struck out in cells C2, D6 is left out
				5: row 5 is invisible and is left out
				4: text that is invisible in cells D4, C6, C8 is left out
				1: cell C1 has the comment "in kN"`)
			slices.SortStableFunc(doc.Prose, func(a, b grid.Line) int { return a.Row - b.Row })
			gridtest.ExpectLines(t, doc.Prose, `
				1: Dynamic load C: in kN
				10: Load ratings are for 100 km.
				10: Runout in µm`)
		})
	}
}

// TestExcelizeReadsTheSameValues holds our scanner to the library, on every
// xlsx file of the project and of the corpus.
func TestExcelizeReadsTheSameValues(t *testing.T) {
	const fewestInProject = 3
	names := workbooksUnder(t, "..")
	if len(names) < fewestInProject {
		t.Fatalf("found only %q", names)
	}
	if corpus := os.Getenv("CATALOGC_CORPUS"); corpus != "" {
		names = append(names, workbooksUnder(t, corpus)...)
	}
	for _, name := range names {
		t.Run(filepath.Base(name), func(t *testing.T) {
			data, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			doc, err := ingest.Read(t.Context(), fstest.MapFS{"a": {Data: data}}, "a", ingest.ReadOptions{})
			if err != nil {
				t.Fatal(err)
			}
			f, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true})
			if err != nil {
				t.Fatal(err)
			}
			defer f.Close()
			if f.Theme == nil { // without one, GetStyle gives no fill a colour
				f.Theme = excelize.NewFile().Theme
			}
			for _, sheet := range f.GetSheetList() {
				if visible, _ := f.GetSheetVisible(sheet); visible {
					comparison{t, f, sheet}.run(doc)
				}
			}
		})
	}
}

func workbooksUnder(t *testing.T, root string) (names []string) {
	t.Helper()
	err := fs.WalkDir(os.DirFS(root), ".", func(name string, _ fs.DirEntry, err error) error {
		if filepath.Ext(name) == ".xlsx" && !strings.HasPrefix(name, "out/") {
			names = append(names, filepath.Join(root, name))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

// A comparison is that of one sheet.
type comparison struct {
	*testing.T
	f     *excelize.File
	sheet string
}

// run checks both ways: each of our cells is stored, and each stored value is a cell, prose or out of sight.
func (c comparison) run(doc grid.Document) {
	stored, err := c.f.GetRows(c.sheet, excelize.Options{RawCellValue: true})
	if err != nil {
		c.Fatal(err)
	}
	ours := c.cells(doc)
	prose := map[int]string{}
	for _, line := range doc.Prose {
		if line.Sheet == c.sheet {
			prose[line.Row] += squeezed(line.Text)
		}
	}
	for i, row := range stored {
		for j, value := range row {
			name, _ := excelize.CoordinatesToCellName(j+1, i+1)
			cell, inTable := ours[name]
			agrees := inTable && isSameValue(cell, value) || !inTable && strings.Contains(prose[i+1], squeezed(value))
			if !agrees && !c.isExplained(name, doc) {
				c.Errorf("%s!%s is %q to excelize, but %+v", c.sheet, name, value, cell)
			}
			if value != "" {
				delete(ours, name)
			}
		}
	}
	for name, cell := range ours {
		if cell.Fault == "" { // a formula without a result is blank to excelize
			c.Errorf("%s!%s is empty to excelize, but %+v", c.sheet, name, cell)
		}
	}
}

func (c comparison) cells(doc grid.Document) map[string]grid.Cell {
	cells := map[string]grid.Cell{}
	for _, table := range doc.Tables {
		for _, cell := range slices.Concat(table.Rows...) {
			if table.Sheet == c.sheet && cell.Text != "" {
				name, _ := excelize.CoordinatesToCellName(cell.Column, cell.Row)
				cells[name] = cell
			}
		}
	}
	return cells
}

func isSameValue(cell grid.Cell, stored string) bool {
	number, err := strconv.ParseFloat(stored, 64)
	switch {
	case cell.Numeric:
		return err == nil && (cell.Number == number || cell.Number == -number && strings.HasPrefix(cell.Text, "-"))
	case err == nil && cell.Fault != "": // a date, or the like
		return true
	}
	return squeezed(cell.Text) == squeezed(stored) || err == nil && strings.Contains(cell.Text, stored)
}

// squeezed drops the white space, which the reader tidies and puts before raised text.
func squeezed(text string) string { return strings.Join(strings.Fields(markup.Plain(text).Text), "") }

// isExplained reports whether excelize, too, finds a reason for a cell to read other than it is stored.
func (c comparison) isExplained(name string, doc grid.Document) bool {
	letters, row, _ := excelize.SplitCellName(name)
	rowShows, _ := c.f.GetRowVisible(c.sheet, row)
	columnShows, _ := c.f.GetColVisible(c.sheet, letters)
	if !rowShows || !columnShows {
		return true
	}
	// A struck-out name takes its row with it.
	isStruckRow := func(note grid.Line) bool {
		return strings.HasPrefix(note.Text, "row") && strings.Contains(note.Text, "struck") && strings.Contains(note.Text, " "+strconv.Itoa(row))
	}
	return c.hasTellingFont(name) || c.hasTellingFont("A"+strconv.Itoa(row)) && slices.ContainsFunc(doc.Notes, isStruckRow)
}

func (c comparison) hasTellingFont(name string) bool {
	id, _ := c.f.GetCellStyle(c.sheet, name)
	style, err := c.f.GetStyle(id)
	if err != nil {
		return false
	}
	fill := "FFFFFF"
	if len(style.Fill.Color) > 0 {
		fill = style.Fill.Color[0]
	}
	runs, _ := c.f.GetCellRichText(c.sheet, name)
	return slices.ContainsFunc(append(runs, excelize.RichTextRun{Font: style.Font}), func(run excelize.RichTextRun) bool {
		return run.Font != nil && (run.Font.Strike || run.Font.Family == "Symbol" || run.Font.Color == fill)
	})
}
