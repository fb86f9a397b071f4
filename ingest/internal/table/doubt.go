package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
)

// Doubts returns where a document of assembled tables seems to have lost or
// misplaced figures. It knows no format: every reader puts what it sees in a
// cell or in prose, so a row that a reader fails to place shows up here.
func Doubts(doc grid.Document) []grid.Doubt {
	doubts := append(strayRows(doc), strayTables(doc.Tables)...)
	for i := range doc.Tables {
		doubts = append(doubts, shiftedColumns(&doc.Tables[i])...)
	}
	return doubts
}

// doubtAt returns a doubt about a cell of t.
func doubtAt(t *grid.Table, cell grid.Cell, reason string) grid.Doubt {
	doubt := grid.Doubt{Line: grid.Line{Text: cell.Text, Page: t.Page, Sheet: t.Sheet, Row: cell.Row}, Column: cell.Column, Reason: reason}
	if cell.Origin != nil {
		doubt.Page = cell.Origin.Page
		doubt.Table = cell.Origin.Table
	}
	return doubt
}

// A filling is what a column has under what header.
type filling int

const (
	void      filling = iota // neither a header nor cells
	vacant                   // a header over nothing
	nameless                 // figures under no header
	figures                  // figures under a header
	otherwise                // words, with a header or none
)

// shiftedColumns finds each header over an empty column whose figures may be
// those of a column without a header: the next one, or the one that ends a run
// of figures which would then all stand under their neighbours' headers.
func shiftedColumns(t *grid.Table) (doubts []grid.Doubt) {
	if t.HeaderRows == 0 || t.HeaderRows >= len(t.Rows) {
		return nil
	}
	fillings := make([]filling, len(t.Rows[0]))
	for column := range fillings {
		fillings[column] = fillingOf(t, column)
	}
	for column, f := range fillings {
		if f != vacant || !leadsToNameless(fillings, column, 1) && !leadsToNameless(fillings, column, -1) {
			continue
		}
		header := headerOf(t.Rows[:t.HeaderRows], column)
		reason := fmt.Sprintf("the column %q is empty while another has figures but no header, so figures may stand under the wrong headers", header)
		doubts = append(doubts, doubtAt(t, header.Cells[len(header.Cells)-1], reason))
	}
	return doubts
}

// leadsToNameless reports whether only figures lie between a column and a
// nameless one, going by step. Far off, a nameless first column just numbers the rows.
func leadsToNameless(fillings []filling, from, step int) bool {
	for column := from + step; 0 <= column && column < len(fillings); column += step {
		switch fillings[column] {
		case nameless:
			return column > 0 || from == 1
		case vacant, otherwise:
			return false
		}
	}
	return false
}

func fillingOf(t *grid.Table, column int) filling {
	hasText := func(row []grid.Cell) bool { return row[column].Text != "" }
	body := t.Rows[t.HeaderRows:]
	named := slices.ContainsFunc(t.Rows[:t.HeaderRows], hasText)
	first := slices.IndexFunc(body, hasText)
	switch {
	case first < 0 && named:
		return vacant
	case first < 0:
		return void
	case !holdsFigures(body[first:], column):
		return otherwise
	case named:
		return figures
	}
	return nameless
}

// holdsFigures reports whether most of the texts in a column have digits.
func holdsFigures(rows [][]grid.Cell, column int) bool {
	var filled, withDigits int
	for _, row := range rows[:min(len(rows), sampleRows)] {
		if text := row[column].Text; text != "" {
			filled++
			if strings.ContainsAny(text, "0123456789") {
				withDigits++
			}
		}
	}
	return 2*withDigits > filled
}
