package table

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
)

// trim returns a page's table without the drawings above it and the notes below it, and the text of those.
func trim(t grid.Table) (_ grid.Table, strays []string) {
	rows := slices.Clone(t.Rows)
	header := headerRows(rows)
	top := firstHeaderRow(rows, header)
	end := len(rows)
	for end-1 > header && isFooter(rows, end-1) {
		end--
	}
	for i := header + 1; i < end; i++ {
		var note string
		if rows[i], note = partRunIn(rows[i], rows[i-1]); note != "" {
			strays = append(strays, note)
		}
	}
	above := linesOf(rows[:top])
	t.Headings = slices.Concat(above, t.Headings)
	t.Rows = rows[top:end]
	return t, slices.Concat(above, strays, linesOf(rows[end:]))
}

// firstHeaderRow returns the first of the header rows that no empty row or drawing parts from the body.
func firstHeaderRow(rows [][]grid.Cell, header int) int {
	for i := header - 2; i >= 0; i-- {
		if isEmpty(rows[i]) || isDrawing(rows[i], rows[i+1], rows[min(header, len(rows)-1)]) {
			return i + 1
		}
	}
	return 0
}

// drawingHeight is how many rows of figures a drawing is high at least. No header is, even with its text on its side.
const drawingHeight = 10

// isDrawing reports whether a row is the labels of a drawing above the header.
func isDrawing(row, next, ofFigures []grid.Cell) bool {
	for i := range row {
		if row[i].Text != "" && SameCell(row[i], next[i]) {
			return false
		}
	}
	return 2*countFilled(row) < len(row) && extentOf(row).length() > drawingHeight*extentOf(ofFigures).length()
}

// shortestNote is in words.
const shortestNote = 4

// isFooter reports whether a row, the last that is left, is empty, a note or a page number.
func isFooter(rows [][]grid.Cell, i int) bool {
	own := linesOf(rows[i : i+1])
	if len(own) != 1 {
		return len(own) == 0
	}
	isNote := len(strings.Fields(own[0])) >= shortestNote && !IsCode(strings.Fields(own[0])[0]) || figure.LeadingMark(own[0]) != ""
	return isNote || isEmpty(rows[i-1])
}

// partRunIn mends a row whose first cells have run together with the note below
// them. It does if they hold a text for each column, and figures where the row above does.
func partRunIn(row, above []grid.Cell) (_ []grid.Cell, note string) {
	line, note, _ := strings.Cut(row[0].Text, "\n")
	words := strings.Fields(line)
	width := 1
	for width < len(row) && SameCell(row[width], row[0]) {
		width++
	}
	if row[0].Covered || width < 2 || len(words) < 2 {
		return row, ""
	}
	mended := slices.Clone(row)
	for i := range width {
		// A cell takes as many words as the one above it has, if it can spare them: "1 598" is one figure.
		n := min(len(words), max(1, min(len(strings.Fields(above[i].Text)), len(words)-(width-1-i))))
		mended[i] = grid.Cell{Text: strings.Join(words[:n], " "), Row: row[0].Row, Column: row[0].Column + i, Origin: row[0].Origin}
		words = words[n:]
		if isFigure(mended[i]) != isFigure(above[i]) || IsCode(mended[i].Text) != IsCode(above[i].Text) && !isFigure(above[i]) {
			return row, ""
		}
	}
	if len(words) > 0 || !slices.ContainsFunc(mended[:width], isFigure) {
		return row, ""
	}
	return mended, strings.Join(strings.Fields(note), " ")
}

// withoutIdleColumns drops the columns that show nothing of their own, as those do that only a drawing made.
func withoutIdleColumns(rows [][]grid.Cell) [][]grid.Cell {
	kept := make([][]grid.Cell, len(rows))
	for column := range rows[0] {
		showsOwn := func(row []grid.Cell) bool { return row[column].Text != "" && !SameCell(row[column], row[column-1]) }
		if column == 0 || slices.ContainsFunc(rows, showsOwn) {
			for i, row := range rows {
				kept[i] = append(kept[i], row[column])
			}
		}
	}
	return kept
}

func isEmpty(row []grid.Cell) bool {
	return !slices.ContainsFunc(row, func(c grid.Cell) bool { return c.Text != "" })
}

// linesOf returns the text of each cell on a line.
func linesOf(rows [][]grid.Cell) (lines []string) {
	for _, cell := range slices.Concat(rows...) {
		if cell.Text != "" && !cell.Covered {
			lines = append(lines, strings.Join(strings.Fields(cell.Text), " "))
		}
	}
	return lines
}
