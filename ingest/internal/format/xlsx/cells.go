package xlsx

import (
	"bytes"
	"fmt"
	"strconv"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

// A sheetReader reads one worksheet part.
type sheetReader struct {
	*workbook
	x           *xmlscan.Scanner
	out         *sheet.Sheet
	row, column int // where it is
	cell        storedCell
}

// A storedCell is a <c> element. Its slices are reused from cell to cell.
type storedCell struct {
	style                int
	kind, value, formula []byte
	hasValue, hasFormula bool
	inline               markup.Text
}

func (w *workbook) readSheet(book *sheet.Book, t tab) error {
	out := book.NewSheet(t.name)
	in, err := w.openPart(t.target)
	if err != nil {
		return out.Damaged(0, 0, err)
	}
	defer in.Close()
	delete(w.parts, partKey(t.target)) // a part is one sheet, however often it is listed
	r := sheetReader{workbook: w, x: xmlscan.New(in), out: out}
	err = r.read()
	if r.x.Err() != nil { // the cause of whatever else went wrong
		return out.Damaged(r.row, 0, r.x.Err())
	}
	if err != nil {
		return err
	}
	return book.Add(out)
}

func (r *sheetReader) read() error {
	r.x.Child(0)
	for r.x.Child(1) {
		for r.x.Child(2) {
			var err error
			switch string(r.x.Name()) {
			case "col":
				if r.isHidden("width") {
					r.out.HideColumns(r.x.Int("min", 0), r.x.Int("max", 0))
				}
			case "row":
				err = r.readRow()
			case "mergeCell":
				err = r.readMerge()
			}
			if err != nil {
				return err
			}
		}
	}
	return r.x.Finish()
}

// isHidden reports whether a row or column is hidden or dragged to nothing.
func (r *sheetReader) isHidden(size string) bool {
	return r.x.Bool("hidden") || string(r.x.Attr(size)) == "0"
}

func (r *sheetReader) readRow() error {
	r.row, r.column = r.x.Int("r", r.row+1), 0
	if r.isHidden("ht") {
		r.out.HideRows(r.row, r.row)
	}
	for depth := r.x.Depth(); r.x.Child(depth); {
		if !r.x.Is("c") {
			continue
		}
		if err := r.readCell(); err != nil {
			return r.out.Damaged(r.row, r.column, err)
		}
		cell, err := r.interpret(&r.cell)
		if err != nil {
			return r.out.Damaged(r.row, r.column, err)
		}
		if err := r.out.Set(r.row, r.column, cell); err != nil {
			return err
		}
	}
	return nil
}

func (r *sheetReader) readCell() error {
	c := &r.cell
	*c = storedCell{kind: c.kind[:0], value: c.value[:0], formula: c.formula[:0]}
	r.column++
	for name, value := range r.x.Attrs() {
		switch string(name) {
		case "r":
			row, column, ok := parseReference(value)
			if !ok {
				return fmt.Errorf("%.20q is not a cell's address", value)
			}
			r.row, r.column = row, column
		case "s":
			c.style, _ = strconv.Atoi(string(value))
		case "t":
			c.kind = append(c.kind, value...)
		}
	}
	for depth := r.x.Depth(); r.x.Child(depth); {
		switch string(r.x.Name()) {
		case "v":
			c.value, c.hasValue = append(c.value, r.x.Text()...), true
		case "f":
			c.formula, c.hasFormula = append(c.formula, r.x.Text()...), true
		case "is":
			c.inline, c.hasValue = readString(r.x), true
		}
	}
	return nil
}

func (w *workbook) interpret(c *storedCell) (grid.Cell, error) {
	value := bytes.TrimSpace(c.value)
	isText := string(c.kind) == "str" || string(c.kind) == "inlineStr"
	switch {
	case c.inline.Text != "":
		return sheet.Text(c.inline), nil
	case isText && c.hasValue:
		return sheet.Text(markup.Plain(unescape(value))), nil
	case c.hasFormula && (len(value) == 0 || w.uncalculated && string(value) == "0"):
		return sheet.NoResult(string(c.formula)), nil
	case len(value) == 0:
		return grid.Cell{}, nil
	}
	switch string(c.kind) {
	case "", "n":
		number, err := strconv.ParseFloat(string(value), 64)
		if err != nil {
			return grid.Cell{}, fmt.Errorf("%.40q is stored as a number", value)
		}
		format := 0
		if 0 <= c.style && c.style < len(w.styles) {
			format = w.styles[c.style]
		}
		return w.formats.Cell(number, format), nil
	case "s":
		i, err := strconv.Atoi(string(value))
		if err != nil || i < 0 || i >= len(w.strings) {
			return grid.Cell{}, fmt.Errorf("the cell's text, shared string %.20s, is missing", value)
		}
		return sheet.Text(w.strings[i]), nil
	case "b":
		return sheet.Bool(string(value) == "1" || string(value) == "true"), nil
	case "e":
		return sheet.ErrorValue(string(value)), nil
	case "d":
		return grid.Cell{Text: string(value), Fault: sheet.FaultDate}, nil
	}
	return grid.Cell{}, fmt.Errorf("the cell has the unknown type %.20q", c.kind)
}

func (r *sheetReader) readMerge() error {
	ref := r.x.Attr("ref")
	from, to, isRange := bytes.Cut(ref, []byte(":"))
	if !isRange {
		return nil
	}
	top, left, fromOK := parseReference(from)
	bottom, right, toOK := parseReference(to)
	if !fromOK || !toOK {
		return r.out.Damaged(0, 0, fmt.Errorf("%.40q is not a range of merged cells", ref))
	}
	r.out.Merge(sheet.Range{Top: min(top, bottom), Left: min(left, right), Bottom: max(top, bottom), Right: max(left, right)})
	return nil
}

// parseReference reads an address such as "M21".
func parseReference(ref []byte) (row, column int, ok bool) {
	const longest = len("$XFD$10485760")
	if len(ref) > longest {
		return 0, 0, false
	}
	for _, c := range ref {
		switch letter := c &^ 0x20; {
		case '0' <= c && c <= '9':
			row = row*10 + int(c-'0')
		case 'A' <= letter && letter <= 'Z' && row == 0:
			column = column*26 + int(letter-'A') + 1
		case c != '$':
			return 0, 0, false
		}
	}
	return row, column, row > 0 && column > 0
}
