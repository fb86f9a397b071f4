package xlsx

import (
	"bytes"
	"fmt"
	"strconv"

	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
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
	inline               storedText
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
	if err := w.readAttachments(out, t.target); err != nil {
		return out.Damaged(0, 0, err)
	}
	return book.Add(out)
}

func (r *sheetReader) read() error {
	r.x.Child(0)
	for r.x.Child(1) {
		switch string(r.x.Name()) {
		case "conditionalFormatting":
			r.readConditional()
			continue
		case "extLst":
			r.readExtensions()
			continue
		}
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
	return r.x.Bool("hidden") || r.x.IsZero(size)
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
			c.inline, c.hasValue = r.readString(r.x), true
		}
	}
	return nil
}

func (w *workbook) interpret(c *storedCell) (sheet.Cell, error) {
	value := bytes.TrimSpace(c.value)
	style := w.style(c.style)
	isText := string(c.kind) == "str" || string(c.kind) == "inlineStr"
	switch {
	case !c.inline.isEmpty():
		return w.text(c.inline, style), nil
	case isText && c.hasValue:
		return w.text(storedText{plain: unescape(value)}, style), nil
	case c.hasFormula && (len(value) == 0 || w.uncalculated && string(value) == "0"):
		return sheet.NoResult(string(c.formula)).In(style.Style), nil
	case len(value) == 0:
		return sheet.Cell{}, nil
	}
	switch string(c.kind) {
	case "", "n":
		number, err := strconv.ParseFloat(string(value), 64)
		if err != nil {
			return sheet.Cell{}, fmt.Errorf("%.40q is stored as a number", value)
		}
		return w.formats.Number(number, style), nil
	case "s":
		i, err := strconv.Atoi(string(value))
		if err != nil || i < 0 || i >= len(w.strings) {
			return sheet.Cell{}, fmt.Errorf("the cell's text, shared string %.20s, is missing", value)
		}
		return w.text(w.strings[i], style), nil
	case "b":
		return sheet.Bool(string(value) == "1" || string(value) == "true").In(style.Style), nil
	case "e":
		return sheet.ErrorValue(string(value)).In(style.Style), nil
	case "d":
		return sheet.Faulty(string(value), sheet.FaultDate).In(style.Style), nil
	}
	return sheet.Cell{}, fmt.Errorf("the cell has the unknown type %.20q", c.kind)
}

func (w *workbook) text(stored storedText, style numfmt.Style) sheet.Cell {
	return w.formats.Text(stored.in(style.Style), style.Format)
}

func (r *sheetReader) readMerge() error {
	ref := r.x.Attr("ref")
	merged, ok := parseRange(ref)
	if !ok && bytes.Contains(ref, []byte(":")) {
		return r.out.Damaged(0, 0, fmt.Errorf("%.40q is not a range of merged cells", ref))
	}
	r.out.Merge(merged)
	return nil
}

// parseRange reads "A1:C2", or one address.
func parseRange(ref []byte) (sheet.Range, bool) {
	from, to, isRange := bytes.Cut(ref, []byte(":"))
	if !isRange {
		to = from
	}
	top, left, fromOK := parseReference(from)
	bottom, right, toOK := parseReference(to)
	if !fromOK || !toOK {
		return sheet.Range{}, false
	}
	return sheet.Range{Top: min(top, bottom), Left: min(left, right), Bottom: max(top, bottom), Right: max(left, right)}, true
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
