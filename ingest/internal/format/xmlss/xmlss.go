// Package xmlss reads the XML Spreadsheet 2003 format, which many exports write
// under the name .xls.
package xmlss

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

type reader struct {
	x       *xmlscan.Scanner
	book    *sheet.Book
	formats numfmt.Set
	styles  map[string]numfmt.Style
	defined int // how many formats

	out         *sheet.Sheet
	row, column int // where it is
	// The styles of the cells that name none.
	tableStyle, rowStyle string
	columnStyles         map[int]string

	runs []run
	text markup.Builder
}

// Read reads the visible sheets.
func Read(ctx context.Context, in io.Reader) (grid.Document, error) {
	r := reader{x: xmlscan.New(in), book: sheet.NewBook(ctx), styles: map[string]numfmt.Style{}}
	r.styles[defaultStyle] = numfmt.Style{Style: markup.Style{Backdrop: markup.White}}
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

func (r *reader) readSheet() (err error) {
	name, hidden := string(r.x.Attr("Name")), false
	r.out = r.book.NewSheet(name)
	r.row, r.column = 0, 0
	r.columnStyles = map[int]string{}
	for err == nil && r.x.Child(2) {
		if r.x.Is("ConditionalFormatting") {
			r.readConditional()
			continue
		}
		r.tableStyle = string(r.x.Attr("StyleID"))
		for err == nil && r.x.Child(3) {
			switch string(r.x.Name()) {
			case "Column":
				r.readColumn()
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

// readSpan reads the rows or columns that an element stands for.
func (r *reader) readSpan(previous int, size string, hide func(first, last int)) (first, last int) {
	first = r.x.Int("Index", previous+1)
	last = first + r.x.Int("Span", 0)
	if r.x.Bool("Hidden") || r.x.IsZero(size) {
		hide(first, last)
	}
	return first, last
}

func (r *reader) readColumn() {
	first, last := r.readSpan(r.column, "Width", r.out.HideColumns)
	style := string(r.x.Attr("StyleID"))
	for column := max(first, r.column+1); column <= min(last, limit.Columns); column++ {
		r.columnStyles[column] = style
	}
	r.column = max(last, r.column)
}

func (r *reader) readRow() error {
	_, r.row = r.readSpan(r.row, "Height", r.out.HideRows)
	r.column = 0
	r.rowStyle = string(r.x.Attr("StyleID"))
	for r.x.Child(4) {
		if !r.x.Is("Cell") {
			continue
		}
		left := r.x.Int("Index", r.column+1)
		r.column = left + r.x.Int("MergeAcross", 0)
		r.out.Merge(sheet.Range{Top: r.row, Left: left, Bottom: r.row + r.x.Int("MergeDown", 0), Right: r.column})
		cell, err := r.readCell(left)
		if err != nil {
			return r.out.Damaged(r.row, left, err)
		}
		if err := r.out.Set(r.row, left, cell); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) readCell(column int) (cell sheet.Cell, err error) {
	style := r.style(cmp.Or(string(r.x.Attr("StyleID")), r.rowStyle, r.columnStyles[column], r.tableStyle))
	if formula := r.x.Attr("Formula"); formula != nil {
		cell = sheet.NoResult(string(formula)).In(style.Style)
	}
	for err == nil && r.x.Child(5) {
		if r.x.Is("Data") {
			cell, err = r.readData(style)
		} else if r.x.Is("Comment") {
			r.out.Comment(r.row, column, r.readText(markup.Style{}))
		}
	}
	return cell, err
}

func (r *reader) readData(style numfmt.Style) (sheet.Cell, error) {
	kind := string(r.x.Attr("Type"))
	if !slices.Contains([]string{"Number", "DateTime", "Boolean", "Error"}, kind) {
		return r.formats.Text(r.readText(style.Style), style.Format), nil
	}
	switch value := string(bytes.TrimSpace(r.x.Text())); {
	case value == "":
		return sheet.Cell{}, nil
	case kind == "DateTime":
		return sheet.Faulty(strings.TrimSuffix(value, "T00:00:00.000"), sheet.FaultDate).In(style.Style), nil
	case kind == "Boolean":
		return sheet.Bool(value == "1").In(style.Style), nil
	case kind == "Error":
		return sheet.ErrorValue(value).In(style.Style), nil
	default:
		number, err := strconv.ParseFloat(value, 64)
		if err != nil {
			return sheet.Cell{}, fmt.Errorf("%.40q is stored as a number", value)
		}
		return r.formats.Number(number, style), nil
	}
}
