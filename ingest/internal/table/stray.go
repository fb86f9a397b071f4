package table

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
)

// A stray row is a line of prose that reads like the rows of a table next to
// it. Both are reduced to a form, with a letter for each number, code or run of words:
//
//	QX25 25 40 59 1490 - hard steel   →   cnnnnnw
//
// and the line is stray if its form is nearly that of a row, and it begins as the row does.

// The letters of a form.
const (
	numberWord = 'n' // digits without letters, or a dash for none
	codeWord   = 'c' // digits and letters
	plainWord  = 'w'
)

const (
	// minLikeness is the share of their words that two forms have in common.
	minLikeness = 0.75
	// minUnnamedNumbers is how many numbers make a row of a line that begins with no part number.
	minUnnamedNumbers = 4
	// maxFormLength bounds the cost of comparing two forms.
	maxFormLength = 300
	// edgeRows is how many rows at each end of a table stand for it.
	edgeRows = 20
)

// A rowForm is what a line or a row looks like, whatever its figures are.
type rowForm struct {
	kinds string
	// stem is the letters that begin a part number at the start: "QX" of "QX25" or "QX 25".
	stem    string
	numbers int
}

func formOf(text string) (form rowForm) {
	var kinds []byte
	words := strings.Fields(text)
	for _, word := range words[:min(len(words), maxFormLength)] {
		switch {
		case isNumber(word):
			kinds = append(kinds, numberWord)
			form.numbers++
		case strings.ContainsFunc(word, unicode.IsDigit):
			kinds = append(kinds, codeWord)
		case figure.IsNone(word):
			kinds = append(kinds, numberWord)
		case !bytes.HasSuffix(kinds, []byte{plainWord}):
			kinds = append(kinds, plainWord)
		}
	}
	form.kinds = string(kinds)
	if strings.ContainsFunc(strings.Join(words[:min(len(words), 2)], ""), unicode.IsDigit) {
		form.stem = strings.TrimSuffix(words[0], strings.TrimLeftFunc(words[0], unicode.IsLetter))
	}
	return form
}

// resembles reports whether a line of this form could be another row like row.
func (f rowForm) resembles(row rowForm) bool {
	sameFamily := f.stem != "" && f.stem == row.stem
	switch {
	case sameFamily && strings.HasPrefix(f.kinds, string(codeWord)) && f.kinds == row.kinds:
		return true
	case sameFamily && f.numbers > 1:
		return likeness(f.kinds, row.kinds) >= minLikeness
	case f.numbers < minUnnamedNumbers:
		return false
	case f.kinds[0] == codeWord && row.kinds[0] == codeWord:
		return likeness(f.kinds, row.kinds) >= minLikeness
	}
	return f.kinds == row.kinds
}

// likeness returns the share of the longer of two forms that the other has too, in order.
func likeness(a, b string) float64 {
	common := make([]int, len(b)+1) // by the length of b's prefix
	for i := range len(a) {
		diagonal := 0
		for j := range len(b) {
			above := common[j+1]
			if a[i] == b[j] {
				common[j+1] = diagonal + 1
			} else {
				common[j+1] = max(above, common[j])
			}
			diagonal = above
		}
	}
	return float64(common[len(b)]) / float64(max(len(a), len(b)))
}

// rowForms returns the forms of the rows of figures at both ends of a table,
// with their merged cells and without.
func rowForms(t *grid.Table) (forms []rowForm) {
	body := t.Rows[min(t.HeaderRows, len(t.Rows)):]
	if len(body) > 2*edgeRows {
		body = slices.Concat(body[:edgeRows], body[len(body)-edgeRows:])
	}
	for _, row := range body {
		var all, own []string
		for i, cell := range row {
			if i == 0 || !SameCell(cell, row[i-1]) {
				all = append(all, cell.Text)
			}
			if !cell.Covered {
				own = append(own, cell.Text)
			}
		}
		for _, texts := range [][]string{all, own} {
			if form := formOf(strings.Join(texts, " ")); form.numbers > 0 && !slices.Contains(forms, form) {
				forms = append(forms, form)
			}
		}
	}
	return forms
}

// strayRows finds the lines of prose that have the form of a neighbouring table's rows.
func strayRows(doc grid.Document) (doubts []grid.Doubt) {
	forms := make([][]rowForm, len(doc.Tables))
	index := newTableIndex(doc.Tables)
	for _, line := range doc.Prose {
		form := formOf(line.Text)
		if form.numbers == 0 || isScale(line.Text) {
			continue
		}
		for _, i := range index.near(line) {
			if forms[i] == nil {
				forms[i] = rowForms(&doc.Tables[i])
			}
			if slices.ContainsFunc(forms[i], form.resembles) {
				reason := fmt.Sprintf("the line %.80q looks like a row of the table next to it, but was not read as one", line.Text)
				doubts = append(doubts, grid.Doubt{Line: line, Reason: reason})
				break
			}
		}
	}
	return doubts
}

// strayTables finds the tables without a header that have the form of the rows on the page before.
func strayTables(tables []grid.Table) (doubts []grid.Doubt) {
	for i := 1; i < len(tables); i++ {
		t, before := &tables[i], &tables[i-1]
		if t.HeaderRows > 0 || before.HeaderRows == 0 || t.Page != lastPage(before)+1 {
			continue
		}
		earlier := rowForms(before)
		isAlike := func(form rowForm) bool { return slices.ContainsFunc(earlier, form.resembles) }
		if first := slices.IndexFunc(t.Rows[0], func(c grid.Cell) bool { return c.Text != "" }); first >= 0 && slices.ContainsFunc(rowForms(t), isAlike) {
			reason := "the table has no header and looks like more rows of the one before, but could not be joined to it"
			doubts = append(doubts, doubtAt(t, t.Rows[0][first], reason))
		}
	}
	return doubts
}

// lastPage returns the page on which a table ends, or 0 outside a PDF.
func lastPage(t *grid.Table) int {
	last := t.Page
	for _, cell := range t.Rows[len(t.Rows)-1] {
		if cell.Origin != nil {
			last = max(last, cell.Origin.Page)
		}
	}
	return last
}

// isScale reports whether a line is only round numbers that rise, as along the axis of a chart.
func isScale(text string) bool {
	const maxSignificant = 2
	var steps []float64
	round := true
	previous := 0.0
	for i, word := range strings.Fields(text) {
		var value float64
		if _, err := fmt.Sscan(strings.ReplaceAll(word, ",", "."), &value); err != nil || i > 0 && value <= previous {
			return false
		}
		if i > 0 {
			steps = append(steps, value-previous)
		}
		round = round && len(strings.Trim(word, "0.,")) <= maxSignificant
		previous = value
	}
	return round || len(slices.Compact(steps)) == 1
}

// A tableIndex finds the tables next to a line.
type tableIndex struct {
	tables []grid.Table
	// byPage lists the tables that have rows on a page of a PDF, and bySheet those of any other file.
	byPage  map[int][]int
	bySheet map[string][]int
}

func newTableIndex(tables []grid.Table) tableIndex {
	index := tableIndex{tables: tables, byPage: map[int][]int{}, bySheet: map[string][]int{}}
	for i, t := range tables {
		if t.Page == 0 {
			index.bySheet[t.Sheet] = append(index.bySheet[t.Sheet], i)
			continue
		}
		for page := t.Page; page <= lastPage(&t); page++ {
			index.byPage[page] = append(index.byPage[page], i)
		}
	}
	for _, list := range index.bySheet {
		slices.SortStableFunc(list, func(a, b int) int { return firstRow(tables[a]) - firstRow(tables[b]) })
	}
	return index
}

func firstRow(t grid.Table) int { return t.Rows[0][0].Row }

// near returns the tables on a line's page and the pages on either side, or the few that begin nearest to its row.
func (x tableIndex) near(line grid.Line) []int {
	const eachWay = 3 // tables may stand side by side
	if line.Page > 0 {
		return slices.Concat(x.byPage[line.Page], x.byPage[line.Page-1], x.byPage[line.Page+1])
	}
	list := x.bySheet[line.Sheet]
	at, _ := slices.BinarySearchFunc(list, line.Row, func(i, row int) int { return firstRow(x.tables[i]) - row })
	return list[max(at-eachWay, 0):min(at+eachWay, len(list))]
}
