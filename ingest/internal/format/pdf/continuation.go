package pdf

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// markContinuations finds the tables that carry on one from the page before.
func markContinuations(pages []*page) {
	// last is the latest table that begins with its own rows, and headings are
	// those of every page of it.
	var last *placedTable
	var headings []string
	for i, p := range pages {
		var before []*placedTable
		if i > 0 && pages[i-1].number == p.number-1 {
			before = pages[i-1].tables
		}
		for j, t := range p.tables {
			switch {
			case j == 0 && len(before) > 0 && (repeatsHeader(t, last) || resumes(t, last) && slices.Contains(before, last)) && !hasNewTitle(t, headings):
				t.Continues = grid.Below
				last, headings = t, append(headings, t.Headings...)
			case slices.ContainsFunc(before, func(left *placedTable) bool { return faces(left, t) }):
				t.Continues = grid.Beside
			default:
				last, headings = t, slices.Clone(t.Headings)
			}
		}
	}
}

// repeatsHeader reports whether t begins with the same rows of words as earlier.
func repeatsHeader(t, earlier *placedTable) bool {
	for i, row := range t.Rows[:min(len(t.Rows), len(earlier.Rows))] {
		if isData(row) {
			return i > 0
		}
		if !slices.EqualFunc(row, earlier.Rows[i], sameText) {
			// A table of words has no row of numbers to end its header.
			return i > 0 && (isData(earlier.Rows[i]) || !slices.ContainsFunc(t.Rows, isData) || filled(row) == 1)
		}
	}
	return false
}

// resumes reports whether t goes straight on with figures in the columns of
// earlier, where they were or shifted by another margin.
func resumes(t, earlier *placedTable) bool {
	if !isData(t.Rows[0]) || len(t.columns) != len(earlier.columns) {
		return false
	}
	return slices.ContainsFunc([]float64{0, earlier.columns[0].Lo - t.columns[0].Lo}, func(shift float64) bool {
		return slices.EqualFunc(t.columns, earlier.columns, func(a, b geom.Span) bool { return b.Has(a.Mid() + shift) })
	})
}

func sameText(a, b grid.Cell) bool {
	return strings.Join(strings.Fields(a.Text), "") == strings.Join(strings.Fields(b.Text), "")
}

func filled(row []grid.Cell) (n int) {
	for _, c := range row {
		if c.Text != "" && !c.Covered {
			n++
		}
	}
	return n
}

// isData reports whether a third or more of a row's cells are numbers.
func isData(row []grid.Cell) bool {
	numbers := 0
	for _, c := range row {
		if !c.Covered && layout.IsNumber(c.Text) {
			numbers++
		}
	}
	return numbers > 0 && 3*numbers >= filled(row)
}

// continued matches the usual ways to say that a table goes on.
var continued = regexp.MustCompile(`(?i)\bcontinu(ed|ation|ación|a)\b|\bcont('d|\.)|fortsetzung|\(suite|продолжение|续|続`)

// hasNewTitle reports whether t stands under a title of its own, as the next
// series does even if its header is the same. A page number is no title.
func hasNewTitle(t *placedTable, earlier []string) bool {
	return !slices.ContainsFunc(t.Headings, continued.MatchString) && slices.ContainsFunc(t.titles, func(title string) bool {
		return strings.ContainsFunc(title, unicode.IsLetter) &&
			!slices.ContainsFunc(earlier, func(heading string) bool { return strings.Contains(heading+" ", title+" ") })
	})
}

// faces reports whether right holds more columns of the rows of left: its rows
// lie level with left's, under other headings and with no part numbers of their own.
func faces(left, right *placedTable) bool {
	leftHead, rightHead := left.Rows[0], right.Rows[0]
	if left.Continues == grid.Beside || isData(leftHead) || isData(rightHead) ||
		sameText(leftHead[0], rightHead[0]) && leftHead[0].Text != "" || slices.EqualFunc(leftHead, rightHead, sameText) {
		return false
	}
	var data, level, named int
	for i, row := range right.Rows {
		if !isData(row) {
			continue
		}
		data++
		if slices.ContainsFunc(left.rows, func(s geom.Span) bool { return isLevel(s.Lo, right.rows[i].Lo) || isLevel(s.Hi, right.rows[i].Hi) }) {
			level++
		}
		if name.MatchString(row[0].Text) && !measure.MatchString(row[0].Text) {
			named++
		}
	}
	return data >= 2 && 10*level >= 9*data && 2*named < data &&
		isLevel(left.rows[len(left.rows)-1].Hi, right.rows[len(right.rows)-1].Hi) && left.rows[0].Overlap(right.rows[0]) > 0
}

var (
	name = regexp.MustCompile(`^\pL`)
	// measure matches a thread or a diameter, which begins with a letter but is no name.
	measure = regexp.MustCompile(`^[MØøφΦ] ?\d`)
)

func isLevel(a, b float64) bool {
	const tolerance = 3 // points
	return math.Abs(a-b) < tolerance
}
