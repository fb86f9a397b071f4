// Package xmlss reads the XML Spreadsheet 2003 format, which many exports write
// under the name .xls.
package xmlss

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

type reader struct {
	x       *xmlscan.Scanner
	book    *sheet.Book
	formats numfmt.Set
	styles  map[string]int // the number format of each style
	defined int            // how many formats

	out         *sheet.Sheet
	row, column int // where it is
}

// Read reads the visible sheets.
func Read(ctx context.Context, in io.Reader) (grid.Document, error) {
	r := reader{x: xmlscan.New(in), book: sheet.NewBook(ctx), styles: map[string]int{}}
	r.x.Child(0)
	for r.x.Child(1) {
		switch {
		case r.x.Is("Styles"):
			r.readStyles()
		case r.x.Is("Worksheet"):
			if err := r.readSheet(); err != nil {
				return grid.Document{}, err
			}
		}
	}
	if err := r.x.Finish(); err != nil {
		return grid.Document{}, sheet.Damaged(err)
	}
	return r.book.Document, nil
}

// namedFormats are the codes of the number formats that go by a name.
var namedFormats = map[string]string{
	"General Number": "General", "Fixed": "0.00", "Standard": "#,##0.00", "Percent": "0.00%", "Scientific": "0.00E+00",
	"Currency": "#,##0.00", "Euro Currency": `#,##0.00" €"`, "Yes/No": "General", "True/False": "General", "On/Off": "General",
	"General Date": "yyyy-mm-dd hh:mm", "Short Date": "yyyy-mm-dd", "Medium Date": "yyyy-mm-dd", "Long Date": "yyyy-mm-dd",
	"Short Time": "hh:mm", "Medium Time": "hh:mm", "Long Time": "hh:mm:ss",
}

func (r *reader) readStyles() {
	for r.x.Child(2) {
		id := string(r.x.Attr("ID"))
		r.styles[id] = r.styles[string(r.x.Attr("Parent"))]
		for r.x.Child(3) {
			if r.x.Is("NumberFormat") {
				code := string(r.x.Attr("Format"))
				r.defined++
				r.formats.Define(r.defined, cmp.Or(namedFormats[code], code))
				r.styles[id] = r.defined
			}
		}
	}
}

func (r *reader) readSheet() (err error) {
	name, hidden := string(r.x.Attr("Name")), false
	r.out, r.row, r.column = r.book.NewSheet(name), 0, 0
	for err == nil && r.x.Child(2) {
		for err == nil && r.x.Child(3) {
			switch string(r.x.Name()) {
			case "Column":
				r.column = r.readSpan(r.column, r.out.HideColumns)
			case "Row":
				err = r.readRow()
			case "Visible":
				hidden = strings.Contains(string(r.x.Text()), "Hidden")
			}
		}
	}
	switch {
	case r.x.Err() != nil:
		return r.out.Damaged(r.row, 0, r.x.Err())
	case err != nil:
		return err
	case hidden:
		r.book.SkipHidden(name)
		return nil
	}
	return r.book.Add(r.out)
}

// readSpan reads the rows or columns that an element stands for, and returns the last.
func (r *reader) readSpan(previous int, hide func(first, last int)) int {
	first := r.x.Int("Index", previous+1)
	last := first + r.x.Int("Span", 0)
	if r.x.Bool("Hidden") {
		hide(first, last)
	}
	return last
}

func (r *reader) readRow() error {
	r.row, r.column = r.readSpan(r.row, r.out.HideRows), 0
	for r.x.Child(4) {
		if !r.x.Is("Cell") {
			continue
		}
		left := r.x.Int("Index", r.column+1)
		r.column = left + r.x.Int("MergeAcross", 0)
		r.out.Merge(sheet.Range{Top: r.row, Left: left, Bottom: r.row + r.x.Int("MergeDown", 0), Right: r.column})
		cell, err := r.readCell()
		if err != nil {
			return r.out.Damaged(r.row, left, err)
		}
		if err := r.out.Set(r.row, left, cell); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) readCell() (cell grid.Cell, err error) {
	format := r.styles[string(r.x.Attr("StyleID"))]
	if formula := r.x.Attr("Formula"); formula != nil {
		cell = sheet.NoResult(string(formula))
	}
	for err == nil && r.x.Child(5) {
		if r.x.Is("Data") {
			cell, err = r.readData(format)
		}
	}
	return cell, err
}

func (r *reader) readData(format int) (grid.Cell, error) {
	kind := string(r.x.Attr("Type"))
	var b markup.Builder
	r.readText(&b, markup.Baseline)
	text := b.Text()
	switch {
	case text.Text == "":
	case kind == "Number":
		number, err := strconv.ParseFloat(text.Text, 64)
		if err != nil {
			return grid.Cell{}, fmt.Errorf("%.40q is stored as a number", text.Text)
		}
		return r.formats.Cell(number, format), nil
	case kind == "DateTime":
		return grid.Cell{Text: strings.TrimSuffix(text.Text, "T00:00:00.000"), Fault: sheet.FaultDate}, nil
	case kind == "Boolean":
		return sheet.Bool(text.Text == "1"), nil
	case kind == "Error":
		return sheet.ErrorValue(text.Text), nil
	}
	return sheet.Text(text), nil
}

// readText reads the rest of an element, whose rich text is written as HTML.
func (r *reader) readText(out *markup.Builder, level markup.Level) {
	for {
		switch r.x.Next() {
		case xmlscan.Done, xmlscan.End:
			return
		case xmlscan.Chars:
			out.Write(string(r.x.Chars()), level)
		case xmlscan.Start:
			r.readText(out, cmp.Or(markup.TagLevel(strings.ToLower(string(r.x.Name()))), level))
		}
	}
}
