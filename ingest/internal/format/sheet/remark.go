package sheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/table/cut"
)

// A remark is text that is in no cell. A text box has no column.
type remark struct {
	at   cut.Position
	text string
}

// Comment attaches a comment to a cell.
func (s *Sheet) Comment(row, column int, t markup.Text) {
	if text := t.Read(); text != "" {
		s.remarks = append(s.remarks, remark{cut.Position{Row: row, Column: column}, text})
	}
}

// TextBox adds the text of a shape that starts in a row, or in row 0 if that is not known.
func (s *Sheet) TextBox(row int, t markup.Text) { s.Comment(row, 0, t) }

// addRemarks makes prose of the remarks, where a basis or a unit is looked for.
// They are no headings and part no table, wherever they stand.
func (s *Sheet) addRemarks(tables []grid.Table) {
	var overTables []remark
	for _, r := range s.remarks {
		isComment := r.at.Column > 0
		_, inHiddenRow := s.hiddenRows.Find(r.at.Row)
		_, inHiddenColumn := s.hiddenColumns.Find(r.at.Column)
		if isComment && (inHiddenRow || inHiddenColumn) {
			continue
		}
		subject := s.subjectAt(r.at)
		for line := range strings.SplitSeq(r.text, "\n") {
			s.book.Prose = append(s.book.Prose, grid.Line{Text: subject + line, Sheet: s.name, Row: r.at.Row})
		}
		if isComment && slices.ContainsFunc(tables, func(t grid.Table) bool { return spansRow(t, r.at.Row) }) {
			overTables = append(overTables, r)
		}
	}
	s.noteComments(overTables)
}

// subjectAt returns the label that a comment speaks of, as the start of a line:
// "in kN" says little without its "Load rating: ".
func (s *Sheet) subjectAt(at cut.Position) string {
	i := cut.FirstAtOrAfter(s.rows, at.Row)
	if i == len(s.rows) || s.rows[i].Number != at.Row {
		return ""
	}
	c, ok := s.rows[i].At(at.Column)
	if !ok || isData(*c) {
		return ""
	}
	return oneLine(c.Text) + ": "
}

func spansRow(t grid.Table, row int) bool {
	last := slices.MaxFunc(t.Rows[len(t.Rows)-1], func(a, b grid.Cell) int { return a.Row - b.Row })
	return t.Rows[0][0].Row <= row && row <= last.Row
}

// noteComments quotes the comments in tables, as one may correct its figure.
func (s *Sheet) noteComments(comments []remark) {
	for i, c := range comments {
		if rest := comments[i:]; i == mostListed && len(rest) > 1 {
			names := list(rest, func(r remark) string { return s.cellName(r.at) })
			s.Note(c.at.Row, fmt.Sprintf("%d more cells have a comment: %s", len(rest), names))
			return
		}
		s.Note(c.at.Row, fmt.Sprintf("cell %s has the comment %q", s.cellName(c.at), shortened(oneLine(c.text))))
	}
}

func oneLine(text string) string { return strings.ReplaceAll(text, "\n", " ") }

func shortened(text string) string {
	const longest = 200 // characters
	if characters := []rune(text); len(characters) > longest {
		return string(characters[:longest]) + "…"
	}
	return text
}
