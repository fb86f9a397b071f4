package text

import (
	"fmt"
	"strings"
)

// A dialect is a way of writing rows as lines.
type dialect struct {
	delimiter byte
	quoted    bool // a cell may stand in double quotes
}

// A record is one row of delimited text.
type record struct {
	line, lastLine int
	raw            string
	cells          []string // reused by the next record
	quotes         int      // how many cells stood in quotes
	strayQuote     bool     // a cell starts with a quote that does not enclose it
	mayHaveDitto   bool     // a cell starts with a quote that has nothing after it
}

// A recordReader splits text whose lines end in "\n". Unlike encoding/csv it
// keeps blank lines, and tells an inch sign from a quote that is never closed.
type recordReader struct {
	dialect
	rest string
	record
	err error

	widthAbove int  // the cells in the row before
	dittos     bool // a quote that has nothing after it in its cell opens none
}

// next moves to the next record and reports whether there is one.
func (r *recordReader) next() bool {
	if r.rest == "" || r.err != nil {
		return false
	}
	before := *r
	if r.read(); r.mayHaveDitto {
		r.preferDittos(before)
	}
	if r.filled() > 1 {
		r.widthAbove = len(r.cells)
	}
	return r.err == nil
}

func (r *recordReader) read() {
	start := r.rest
	r.record = record{line: r.lastLine + 1, lastLine: r.lastLine + 1, cells: r.cells[:0]}
	for more := true; more && r.err == nil; {
		cell, ok := r.quotedCell()
		if !ok {
			n := r.cellLength(r.rest)
			cell, r.rest = r.rest[:n], r.rest[n:]
		}
		r.cells = append(r.cells, cell)
		r.raw = start[:len(start)-len(r.rest)]
		more = r.rest != "" && r.rest[0] == r.delimiter
		r.rest = r.rest[min(1, len(r.rest)):]
	}
}

func (d dialect) cellLength(s string) int {
	for i := range len(s) {
		if s[i] == d.delimiter || s[i] == '\n' {
			return i
		}
	}
	return len(s)
}

// endsCell reports whether s has only padding before the end of a cell.
func (d dialect) endsCell(s string) bool {
	s = d.skipPadding(s)
	return s == "" || s[0] == d.delimiter || s[0] == '\n'
}

// quotedCell reads the next cell if it stands in quotes.
func (r *recordReader) quotedCell() (string, bool) {
	if !r.quoted {
		return "", false
	}
	s, ok := strings.CutPrefix(r.skipPadding(r.rest), `"`)
	if !ok {
		return "", false
	}
	if r.endsCell(s) {
		if r.mayHaveDitto = true; r.dittos {
			r.strayQuote = true
			return "", false
		}
	}
	end := closingQuote(s)
	inner := s[:end]
	after := r.skipPadding(s[min(end+1, len(s)):])
	switch {
	case end < len(s) && r.endsCell(after):
		r.rest = after
		r.quotes++
		r.lastLine += strings.Count(inner, "\n")
		return strings.ReplaceAll(inner, `""`, `"`), true
	case end == len(s) || strings.Contains(inner, "\n"):
		r.err = fmt.Errorf("line %d, cell %d: the quote that opens this cell is never closed (the file is cut off, or a quote is missing)",
			r.lastLine, len(r.cells)+1)
	}
	r.strayQuote = true
	return "", false
}

func (d dialect) skipPadding(s string) string {
	for s != "" && s[0] != d.delimiter && (s[0] == ' ' || s[0] == '\t') {
		s = s[1:]
	}
	return s
}

// closingQuote returns the index of the first quote that is not doubled, or len(s).
func closingQuote(s string) int {
	for i := 0; i < len(s); i++ {
		if s[i] == '"' {
			if i+1 == len(s) || s[i+1] != '"' {
				return i
			}
			i++
		}
	}
	return len(s)
}

// filled returns the number of cells up to the last that is not blank.
func (r *record) filled() int {
	n := len(r.cells)
	for n > 0 && strings.TrimSpace(r.cells[n-1]) == "" {
		n--
	}
	return n
}
