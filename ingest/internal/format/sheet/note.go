package sheet

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table/cut"
)

// mostListed is how many places a note names.
const mostListed = 10

// Note tells of something that is left out. The row may be 0 for the whole sheet.
func (s *Sheet) Note(row int, text string) {
	s.book.Notes = append(s.book.Notes, grid.Line{Text: text, Sheet: s.name, Row: row})
}

// Doubt tells of text in a row that may have been read wrongly.
func (s *Sheet) Doubt(row int, text, reason string) {
	s.book.Doubts = append(s.book.Doubts, grid.Doubt{Line: grid.Line{Text: text, Sheet: s.name, Row: row}, Reason: reason})
}

// NoteConditional tells of conditional formatting that strikes text out, as its conditions are not worked out.
func (s *Sheet) NoteConditional(r Range) { s.mayStrike = append(s.mayStrike, r) }

func (s *Sheet) noteMayStrike() {
	if len(s.mayStrike) == 0 {
		return
	}
	ranges := list(s.mayStrike, func(r Range) string {
		return s.cellName(cut.Position{Row: r.Top, Column: r.Left}) + ":" + s.cellName(cut.Position{Row: r.Bottom, Column: r.Right})
	})
	s.Note(s.mayStrike[0].Top, fmt.Sprintf("conditional formatting may strike out cells in %s, and all of them are read", ranges))
}

func (s *Sheet) noteRows(rows cut.Spans, state string) {
	if len(rows) > 0 {
		s.Note(rows[0].First, spansNote("row", rows, strconv.Itoa, state))
	}
}

func spansNote(noun string, lost cut.Spans, name func(int) string, state string) string {
	if len(lost) == 1 && lost[0].First == lost[0].Last {
		return fmt.Sprintf("%s %s is %s and is left out", noun, name(lost[0].First), state)
	}
	names := list(lost, func(one cut.Span) string {
		if one.First == one.Last {
			return name(one.First)
		}
		return name(one.First) + " to " + name(one.Last)
	})
	return fmt.Sprintf("%ss %s are %s and are left out", noun, names, state)
}

func (s *Sheet) noteCells(cells []cut.Position, state string) {
	if len(cells) == 0 {
		return
	}
	noun := "cell"
	if len(cells) > 1 {
		noun = "cells"
	}
	s.Note(cells[0].Row, fmt.Sprintf("text that is %s in %s %s is left out", state, noun, list(cells, s.cellName)))
}

func list[T any](places []T, name func(T) string) string {
	var names []string
	for _, one := range places[:min(len(places), mostListed)] {
		names = append(names, name(one))
	}
	if len(places) > mostListed {
		return strings.Join(names, ", ") + " and more"
	}
	return strings.Join(names, ", ")
}
