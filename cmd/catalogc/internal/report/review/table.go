package review

import (
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
)

const (
	// windowRows is how many rows are shown around a cell, besides the header.
	windowRows = 15
	// A table of up to wholeRows is shown whole.
	wholeRows     = 20
	maxHeaderRows = 6
	maxCellRunes  = 300
)

// A table holds the rows of a source's table that the page may show.
type table struct {
	Heading string `json:"heading,omitempty"`
	// Code is set for the lines of a YAML file.
	Code bool `json:"code,omitempty"`
	// Header and Length count the header rows and all rows.
	Header int         `json:"header"`
	Length int         `json:"length"`
	Rows   map[int]row `json:"rows"`

	index int // among the page's tables
}

type row struct {
	// Number is the row's number in its source.
	Number int      `json:"number"`
	Cells  []string `json:"cells"`
	// Merges has a letter for each cell: "<" if it continues the cell to its left,
	// "^" if the one above, and otherwise ".". Trailing dots are left out.
	Merges string `json:"merges,omitempty"`
}

func newTable(source grid.Table) *table {
	t := &table{Header: min(source.HeaderRows, maxHeaderRows), Length: len(source.Rows), Rows: map[int]row{}}
	if n := len(source.Headings); n > 0 {
		t.Heading = shortened(source.Headings[n-1])
	}
	t.keep(source.Rows, 0, t.Header-1)
	return t
}

// show keeps a window of rows around a cell, and returns the cell's position.
func (t *table) show(rows [][]grid.Cell, i, j int) *position {
	first := max(t.Header, min(i-windowRows/2, len(rows)-windowRows))
	last := min(first+windowRows, len(rows)) - 1
	if len(rows)-t.Header <= wholeRows {
		first, last = t.Header, len(rows)-1
	}
	t.keep(rows, first, last)
	return &position{Table: t.index, Row: i, Column: j, First: first, Last: last}
}

func (t *table) keep(rows [][]grid.Cell, first, last int) {
	for i := first; i <= last; i++ {
		if _, kept := t.Rows[i]; !kept {
			t.Rows[i] = newRow(rows[i])
		}
	}
}

func newRow(cells []grid.Cell) row {
	r, merges := row{Cells: make([]string, len(cells))}, make([]byte, len(cells))
	for j, c := range cells {
		r.Cells[j], r.Number = shortened(c.Text), max(r.Number, c.Row)
		switch {
		case !c.Covered:
			merges[j] = '.'
		case j > 0 && cells[j-1].Row == c.Row && cells[j-1].Column == c.Column:
			merges[j] = '<'
		default:
			merges[j] = '^'
		}
	}
	r.Merges = strings.TrimRight(string(merges), ".")
	return r
}

func shortened(text string) string {
	if runes := []rune(text); len(runes) > maxCellRunes {
		return string(runes[:maxCellRunes]) + "…"
	}
	return text
}
