package table

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/grid"
)

// A Page is the tables of one page, in reading order.
type Page struct {
	Number int
	Tables []*Placed
	// Prose is its other text, a line each.
	Prose []string
}

// A Placed is a table of a page, with what it takes to see it continue another.
type Placed struct {
	grid.Table
	// RowExtents and ColumnExtents are measured with the table's text level.
	RowExtents, ColumnExtents []Extent
	// Titles are the headings that stand out by their size, weight or closeness.
	Titles []string
	// Roofed tells for each row and column whether a rule runs over it. Its last row is for the rule under the table.
	Roofed [][]bool
	// Resumed is set if the reader has seen it go on in the columns of the table before, without a header.
	Resumed bool
}

// RemoveRow takes a row out. A cell that is merged over it and others stays in those.
func (t *Placed) RemoveRow(row int) {
	if row+1 < len(t.Rows) {
		for column, cell := range t.Rows[row] {
			if below := &t.Rows[row+1][column]; SameCell(cell, *below) {
				*below = cell
			}
			t.Roofed[row+1][column] = t.Roofed[row+1][column] || t.Roofed[row][column]
		}
	}
	t.Rows = slices.Delete(t.Rows, row, row+1)
	t.RowExtents = slices.Delete(t.RowExtents, row, row+1)
	t.Roofed = slices.Delete(t.Roofed, row, row+1)
}

// An Extent is a stretch of a page, in points.
type Extent struct{ Lo, Hi float64 }

func (e Extent) middle() float64 { return (e.Lo + e.Hi) / 2 }

func (e Extent) has(x float64) bool { return e.Lo <= x && x <= e.Hi }

func (e Extent) overlaps(other Extent) bool { return min(e.Hi, other.Hi) > max(e.Lo, other.Lo) }

// MarkContinuations finds the tables that carry on one from the page before.
func MarkContinuations(pages []Page) {
	// last is the latest table that begins with its own rows, and headings are
	// those of every page of it.
	var last *Placed
	var headings []string
	for i, p := range pages {
		var before Page
		if i > 0 && pages[i-1].Number == p.Number-1 {
			before = pages[i-1]
		}
		for j, t := range p.Tables {
			switch {
			case j == 0 && goesOn(t, last, before) && !hasNewTitle(t, headings, before.Prose):
				t.Continues = grid.Below
				carryMerges(last, t)
				last = t
				headings = append(headings, t.Headings...)
			case slices.ContainsFunc(before.Tables, func(left *Placed) bool { return faces(left, t) }):
				t.Continues = grid.Beside
			default:
				last = t
				headings = slices.Clone(t.Headings)
			}
		}
	}
}

// goesOn reports whether t, the first table of a page, has more rows of last by its cells.
func goesOn(t, last *Placed, before Page) bool {
	if len(before.Tables) == 0 {
		return false
	}
	sameColumns := t.Resumed && len(t.ColumnExtents) == len(last.ColumnExtents) || resumes(t, last)
	return repeatsHeader(t, last) || sameColumns && slices.Contains(before.Tables, last)
}

// repeatsHeader reports whether t begins with the same rows of words as earlier.
func repeatsHeader(t, earlier *Placed) bool {
	for i, row := range t.Rows[:min(len(t.Rows), len(earlier.Rows))] {
		if isRowOfFigures(row) {
			return i > 0
		}
		if !slices.EqualFunc(row, earlier.Rows[i], readAlike) {
			// A table of words has no row of numbers to end its header.
			return i > 0 && (isRowOfFigures(earlier.Rows[i]) || !slices.ContainsFunc(t.Rows, isRowOfFigures) || countFilled(row) == 1)
		}
	}
	// All its rows may have been struck out.
	return len(t.Rows) < len(earlier.Rows) && isRowOfFigures(earlier.Rows[len(t.Rows)])
}

// resumes reports whether t goes straight on with figures in the columns of
// earlier, where they were or shifted by another margin.
func resumes(t, earlier *Placed) bool {
	if !isRowOfFigures(t.Rows[0]) || len(t.ColumnExtents) != len(earlier.ColumnExtents) {
		return false
	}
	return slices.ContainsFunc([]float64{0, earlier.ColumnExtents[0].Lo - t.ColumnExtents[0].Lo}, func(shift float64) bool {
		return slices.EqualFunc(t.ColumnExtents, earlier.ColumnExtents, func(a, b Extent) bool { return b.has(a.middle() + shift) })
	})
}

func readAlike(a, b grid.Cell) bool {
	return strings.Join(strings.Fields(a.Text), "") == strings.Join(strings.Fields(b.Text), "")
}

func countFilled(row []grid.Cell) (n int) {
	for _, c := range row {
		if c.Text != "" && !c.Covered {
			n++
		}
	}
	return n
}

// isRowOfFigures reports whether a third or more of a row's cells are numbers.
func isRowOfFigures(row []grid.Cell) bool {
	numbers := 0
	for _, c := range row {
		if !c.Covered && isNumber(c.Text) {
			numbers++
		}
	}
	return numbers > 0 && 3*numbers >= countFilled(row)
}

func isNumber(text string) bool {
	return strings.ContainsFunc(text, unicode.IsDigit) && !strings.ContainsFunc(text, unicode.IsLetter)
}

// continued matches the usual ways to say that a table goes on.
var continued = regexp.MustCompile(`(?i)\bcontinu(ed|ation|ación|a)\b|\bcont('d|\.)|fortsetzung|\(suite|продолжение|续|続`)

// hasNewTitle reports whether t stands under a title of its own, as the next
// series does even if its header is the same. A page number is no title, and over
// rows without a header, neither is a running head: a line of the page before, whatever its numbers.
func hasNewTitle(t *Placed, earlier, proseBefore []string) bool {
	isNew := func(title string) bool {
		repeats := func(heading string) bool { return strings.Contains(heading+" ", title+" ") }
		runs := func(line string) bool { return strings.Contains(withoutDigits(line), withoutDigits(title)) }
		isRunningHead := t.Resumed && slices.ContainsFunc(proseBefore, runs)
		return strings.ContainsFunc(title, unicode.IsLetter) && !slices.ContainsFunc(earlier, repeats) && !isRunningHead
	}
	return !slices.ContainsFunc(t.Headings, continued.MatchString) && slices.ContainsFunc(t.Titles, isNew)
}

func withoutDigits(text string) string {
	return strings.Join(strings.FieldsFunc(text, unicode.IsDigit), "")
}

// faces reports whether right holds more columns of the rows of left: its rows
// lie level with left's, under other headings and with no part numbers of their own.
func faces(left, right *Placed) bool {
	leftHead, rightHead := left.Rows[0], right.Rows[0]
	if left.Continues == grid.Beside || isRowOfFigures(leftHead) || isRowOfFigures(rightHead) ||
		readAlike(leftHead[0], rightHead[0]) && leftHead[0].Text != "" || slices.EqualFunc(leftHead, rightHead, readAlike) {
		return false
	}
	var data, level, named int
	for i, row := range right.Rows {
		if !isRowOfFigures(row) {
			continue
		}
		data++
		if slices.ContainsFunc(left.RowExtents, func(s Extent) bool {
			return isLevel(s.Lo, right.RowExtents[i].Lo) || isLevel(s.Hi, right.RowExtents[i].Hi)
		}) {
			level++
		}
		if namePattern.MatchString(row[0].Text) && !measurePattern.MatchString(row[0].Text) {
			named++
		}
	}
	return data >= 2 && 10*level >= 9*data && 2*named < data &&
		isLevel(left.RowExtents[len(left.RowExtents)-1].Hi, right.RowExtents[len(right.RowExtents)-1].Hi) && left.RowExtents[0].overlaps(right.RowExtents[0])
}

var (
	namePattern = regexp.MustCompile(`^\pL`)
	// measurePattern matches a thread or a diameter, which begins with a letter but is no name.
	measurePattern = regexp.MustCompile(`^[MØøφΦ] ?\d`)
)

func isLevel(a, b float64) bool {
	const tolerance = 3 // points
	return math.Abs(a-b) < tolerance
}
