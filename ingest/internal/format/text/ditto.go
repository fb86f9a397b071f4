package text

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table/cut"
)

// preferDittos reads the record over again with its lone quotes as ditto marks,
// and keeps that reading if it is the one that fits the table.
//
// By the rules of CSV the quotes below enclose one cell, and a part is gone:
//
//	AB8,8,steel
//	AB10,10,"
//	AB12,12,"
//
// But a cell may really start with a line end or a delimiter. What tells them
// apart is that the lines between ditto marks are rows.
func (r *recordReader) preferDittos(before recordReader) {
	literal := before
	literal.cells = nil
	literal.dittos = true
	literal.read()
	if literal.err == nil && before.widthAbove > 0 && literal.isLikelierThan(r) {
		*r = literal
		r.dittos = false
	}
}

// isLikelierThan compares a line that is read with ditto marks to its reading by the rules.
func (r *recordReader) isLikelierThan(ruled *recordReader) bool {
	lastLine := ruled.raw[strings.LastIndexByte(ruled.raw, '\n')+1:]
	switch {
	case len(r.cells) == 1:
		return false
	case ruled.err != nil, ruled.strayQuote: // the quotes enclose nothing
		return len(r.cells) >= r.widthAbove || r.isBeforeRow()
	case ruled.lastLine == r.lastLine:
		return r.fits()
	}
	return strings.TrimSpace(lastLine) != `"` && r.isBeforeRow()
}

func (r *recordReader) fits() bool { return len(r.cells) == r.widthAbove }

// following returns the next record that is not blank, with ditto marks as they are.
func (r *recordReader) following() recordReader {
	next := *r
	next.rest = strings.TrimLeft(r.rest, "\n")
	next.cells = nil
	next.read()
	return next
}

// isBeforeRow reports whether a row of the table follows, perhaps after a label.
func (r *recordReader) isBeforeRow() bool {
	const narrow = 3 // text may have as many commas by chance
	next := r.following()
	if next.filled() == 1 && !strings.Contains(next.raw, `"`) {
		next = next.following()
	}
	width := len(next.cells)
	hasFigure := strings.ContainsAny(next.raw, "0123456789")
	switch {
	case width == 1:
		return false
	case next.mayCloseQuote():
		return r.fits() && next.fits() && hasFigure && (width > narrow || next.mayHaveDitto)
	case next.mayHaveDitto:
		return true
	}
	return hasFigure && (next.fits() || width > narrow && 2*width > r.widthAbove)
}

// mayCloseQuote reports whether the line could be the end of a quoted cell. A
// ditto mark in the first column and an inch sign look the same.
func (r *recordReader) mayCloseQuote() bool {
	first := slices.IndexFunc(r.cells, func(cell string) bool { return strings.Contains(cell, `"`) })
	return first == 0 || first > 0 && strings.TrimSpace(r.cells[first]) != `"`
}

// swallowedRow finds a line within the record that has all cells of a row, most
// of them figures. A quotation mark in one row and an inch sign in a later one do that.
func (r *recordReader) swallowedRow() (line string, number int, found bool) {
	const fewestCells = 3
	if r.lastLine == r.line {
		return "", 0, false
	}
	isFigure := func(cell string) bool { return cut.IsFigure(grid.Cell{Text: strings.TrimSpace(cell)}) }
	lines := strings.Split(r.raw, "\n")
	width := strings.Count(lines[0], string(r.delimiter)) + 1
	if width < max(fewestCells, len(r.cells)) { // the record needs its further lines to be whole
		return "", 0, false
	}
	for i, line := range lines[1:] {
		cells := strings.Split(line, string(r.delimiter))
		if len(cells) == width && 2*len(slices.DeleteFunc(cells, isFigure)) <= width {
			return line, r.line + 1 + i, true
		}
	}
	return "", 0, false
}
