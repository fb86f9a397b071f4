package pdf_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
	"github.com/catalogc/catalogc/ingest/internal/table"
)

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

// parts invents a list of parts with a header.
func parts(random *rand.Rand, rows, columns int) [][]string {
	header := pick(random,
		[]string{"Part no.", "d (mm)", "D (mm)", "L (mm)", "C (N)", "C0 (N)", "Weight (g)"},
		[]string{"Type", "d", "D", "L", "C", "C0", "m"},
		[]string{"Designation", "Bore", "Outer diameter", "Length", "Dynamic load", "Static load", "Mass"},
	)
	list := [][]string{slices.Clone(header[:columns])}
	words := pick(random, 0, 0, 1, 2, columns-1) // the column that holds words, if any
	if words > 0 && words < columns && columns > 3 {
		list[0][words] = "Seal"
	}
	for r := range rows {
		size := 6 + 4*r + random.IntN(3)
		row := []string{fmt.Sprint("QX", size)}
		for c := 1; c < columns; c++ {
			row = append(row, fmt.Sprint(size*c*c*c+random.IntN(c*c*c)))
			if list[0][c] == "Seal" {
				row[c] = pick(random, "None", "Rubber", "Felt")
			}
		}
		list = append(list, row)
	}
	return list
}

// printout sets rows in a random way: any mix of alignment, width and ruling.
func printout(random *rand.Rand, rows [][]string) pdftest.Printout {
	p := pdftest.Printout{
		Rows: rows, Ruling: pdftest.Ruling(random.IntN(int(pdftest.Rulings))),
		Pitch: pick(random, 12.8, 15, 20), Padding: pick(random, 1.0, 2, 4), OpenAtBreak: random.IntN(2) == 0,
	}
	anyway := func() pdftest.Alignment { return pick(random, pdftest.Left, pdftest.Centre, pdftest.Right) }
	heading, figures := anyway(), anyway()
	style := pick(random, "default", "default", "even", "even", "mixed")
	for _, cell := range rows[1] {
		column := pdftest.Column{Spare: pick(random, 0.0, 3, 10, 20, 35), Heading: heading, Body: figures}
		switch isText := cell[0] > '9'; {
		case style == "mixed":
			column.Heading, column.Body = anyway(), anyway()
		case style == "default" && !isText:
			column.Heading, column.Body = pdftest.Left, pdftest.Right
			column.Spreadsheet = true
		case isText:
			column.Heading, column.Body = pdftest.Left, pdftest.Left
		}
		// Two figures that are a thin space apart in every row are one to any reader.
		if n := len(p.Columns); n > 0 && p.Columns[n-1].Body == pdftest.Right && column.Body == pdftest.Left && cell[0] <= '9' {
			p.Padding = max(p.Padding, 2)
		}
		p.Columns = append(p.Columns, column)
	}
	return p
}

func span(from, to int) (indexes []int) {
	for i := from; i < to; i++ {
		indexes = append(indexes, i)
	}
	return indexes
}

// filled prints rows with each merged cell's text in all its positions.
func filled(rows [][]string) string {
	var lines []string
	above := rows[0]
	for _, row := range rows {
		row = slices.Clone(row)
		for c := range row {
			if row[c] == pdftest.Merged {
				row[c] = above[c]
			}
		}
		lines = append(lines, strings.Join(row, "|"))
		above = row
	}
	return strings.Join(lines, "\n")
}

// assembled prints the tables of a document as filled does, joined across pages.
func assembled(doc grid.Document) string {
	var texts []string
	table.Tidy(&doc)
	for _, t := range doc.Tables {
		rows := make([][]string, len(t.Rows))
		for r, row := range t.Rows {
			for _, c := range row {
				rows[r] = append(rows[r], c.Text)
			}
		}
		texts = append(texts, filled(rows))
	}
	return strings.Join(texts, "\n\n")
}

func TestAnyPrintedSpreadsheetReadsBack(t *testing.T) {
	const wide = "/MediaBox[0 0 900 800]"
	for seed := range uint64(1000) {
		random := rand.New(rand.NewPCG(seed, 0))
		rows := parts(random, 3+random.IntN(6), 3+random.IntN(5))
		p := printout(random, rows)
		if len(rows) > 5 && len(p.Columns) > 3 && p.Columns[1].Spreadsheet {
			for range random.IntN(4) {
				rows[2+random.IntN(len(rows)-2)][1+random.IntN(len(p.Columns)-1)] = pick(random, "", "-", "n/a")
			}
		}
		var f pdftest.File
		f.Page(p.Print(40, 60, span(0, len(rows))), wide)
		if got, want := assembled(read(t, f.Bytes())), filled(rows); got != want {
			t.Errorf("seed %d: ruling %d, padding %g, %v reads as\n%s\nwant\n%s", seed, p.Ruling, p.Padding, p.Columns, got, want)
		}
	}
}

// mergeRows merges the cells of a column in runs of several rows.
func mergeRows(random *rand.Rand, rows [][]string, column int) {
	for r := 1; r+1 < len(rows); {
		end := min(r+3+random.IntN(4), len(rows))
		for r++; r < end; r++ {
			rows[r][column] = pdftest.Merged
		}
	}
}

func TestAnyPageBreakGivesTheSameTable(t *testing.T) {
	const wide = "/MediaBox[0 0 900 800]"
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 1))
		rows := parts(random, 6+random.IntN(4), 3+random.IntN(5))
		p := printout(random, rows)
		p.Padding++
		if p.Ruling == pdftest.Boxed && len(p.Columns) > 3 && random.IntN(3) > 0 {
			mergeRows(random, rows, random.IntN(2))
		}
		if last := len(p.Columns) - 1; last > 3 && random.IntN(3) == 0 {
			rows[len(rows)-1][last] = ""
		}
		repeats := random.IntN(2) == 0
		margin := pick(random, 40.0, 40, 40, 70)
		head := pick(random, "",
			pdftest.Text("B", 9, 40, 25, "Acme bushings")+pdftest.Text("H", 9, 300, 25, "Edition 2031"),
			pdftest.Text("H", 10, 140, 50, "Sheet1"))
		running := func(page int) string { return head + pdftest.Text("H", 9, 200, 785, fmt.Sprintf("Page %d of 2", page)) }
		first := 1
		if repeats {
			first = 2 // no writer prints a header alone and then again
		}
		for at := first; at < len(rows); at++ {
			second := span(at, len(rows))
			if repeats {
				second = append([]int{0}, second...)
			}
			var f pdftest.File
			f.Page(running(1)+p.Print(40, 740-float64(at)*p.Pitch, span(0, at)), wide)
			f.Page(running(2)+p.Print(margin, 60, second), wide)
			if got, want := assembled(read(t, f.Bytes())), filled(rows); got != want {
				t.Errorf("seed %d, before row %d, header repeated %v, margin %g: ruling %d, %v reads as\n%s\nwant\n%s", seed, at, repeats, margin, p.Ruling, p.Columns, got, want)
			}
		}
	}
}
