package pdf

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/pdf/layout"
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
			case j == 0 && len(before) > 0 && repeatsHeader(t, last) && !hasNewTitle(t, headings):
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

// hasNewTitle reports whether t stands under a title of its own, as the next
// series does even if its header is the same. An earlier heading with a remark
// such as "(continued)" is not new, nor is a page number.
func hasNewTitle(t *placedTable, earlier []string) bool {
	return slices.ContainsFunc(t.titles, func(title string) bool {
		title, _, _ = strings.Cut(title, " (")
		return strings.ContainsFunc(title, unicode.IsLetter) &&
			!slices.ContainsFunc(earlier, func(heading string) bool { return strings.Contains(heading+" ", title+" ") })
	})
}

// faces reports whether right holds more columns of the rows of left: its rows
// lie level with left's, under other headings and with no key of their own.
func faces(left, right *placedTable) bool {
	const tolerance = 3 // points
	if left.Continues == grid.Beside || isData(left.Rows[0]) || isData(right.Rows[0]) || sameText(left.Rows[0][0], right.Rows[0][0]) && left.Rows[0][0].Text != "" {
		return false
	}
	var data, level, keys int
	for i, row := range right.Rows {
		if !isData(row) {
			continue
		}
		data++
		if slices.ContainsFunc(left.rows, func(s geom.Span) bool {
			return math.Abs(s.Lo-right.rows[i].Lo) < tolerance || math.Abs(s.Hi-right.rows[i].Hi) < tolerance
		}) {
			level++
		}
		if strings.IndexFunc(row[0].Text, unicode.IsLetter) == 0 && strings.IndexFunc(row[0].Text, unicode.IsDigit) != 1 {
			keys++
		}
	}
	bottom := func(t *placedTable) float64 { return t.rows[len(t.rows)-1].Hi }
	return data >= 2 && 10*level >= 9*data && 2*keys < data && !slices.EqualFunc(left.Rows[0], right.Rows[0], sameText) &&
		math.Abs(bottom(left)-bottom(right)) < tolerance && math.Abs(left.rows[0].Lo-right.rows[0].Lo) < 4*tolerance
}
