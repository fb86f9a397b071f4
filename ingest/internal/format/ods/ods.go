// Package ods reads OpenDocument spreadsheets.
package ods

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

type reader struct {
	x      *xmlscan.Scanner
	book   *sheet.Book
	styles styles

	out           *sheet.Sheet
	rows, columns int // how many of the sheet's are read
	// The styles of the cells that name none: by column, and in the current row.
	columnStyles []columnStyle
	rowStyle     string
	cells        []storedCell
	text         markup.Builder
}

// A columnStyle holds from the column after the one before it.
type columnStyle struct {
	last int
	name string
}

// Read reads the visible sheets of content.xml with the named styles of
// styles.xml, or of a flat .fods file, for which namedStyles is nil.
func Read(ctx context.Context, content, namedStyles io.Reader) (grid.Document, error) {
	r := reader{x: xmlscan.New(content), book: sheet.NewBook(ctx), styles: newStyles()}
	if namedStyles != nil {
		if err := r.styles.readNamed(xmlscan.New(namedStyles)); err != nil {
			return grid.Document{}, sheet.Damaged(fmt.Errorf("styles.xml: %w", err))
		}
	}
	found := false
	for r.x.Descendant(0) {
		if !r.x.Is("spreadsheet") {
			r.styles.read(r.x)
			continue
		}
		found = true
		if err := r.readSheets(); err != nil {
			return grid.Document{}, err
		}
	}
	if err := r.x.Err(); err != nil {
		return grid.Document{}, sheet.Damaged(err)
	}
	if !found {
		return grid.Document{}, errors.New("the file is an OpenDocument file, but no spreadsheet (export it as PDF, or copy its tables into a spreadsheet)")
	}
	return r.book.Document, nil
}

func (r *reader) readSheets() error {
	for depth := r.x.Depth(); r.x.Child(depth); {
		if !r.x.Is("table") {
			continue
		}
		name := string(r.x.Attr("name"))
		if r.styles.hidesSheet[string(r.x.Attr("style-name"))] {
			r.book.SkipHidden(name)
			continue
		}
		r.out = r.book.NewSheet(name)
		r.rows, r.columns = 0, 0
		r.columnStyles = nil
		err := r.readGroup()
		if r.x.Err() != nil {
			return r.out.Damaged(r.rows, 0, r.x.Err())
		}
		if err != nil {
			return err
		}
		if err := r.book.Add(r.out); err != nil {
			return err
		}
	}
	return nil
}

// readGroup reads the rows and columns of a sheet, or of a group within it.
func (r *reader) readGroup() error {
	for depth := r.x.Depth(); r.x.Child(depth); {
		var err error
		switch string(r.x.Name()) {
		case "table-column":
			first := r.columns + 1
			if r.columns = advance(r.columns, r.x.Int("number-columns-repeated", 1)); r.isHidden() {
				r.out.HideColumns(first, r.columns)
			}
			r.columnStyles = append(r.columnStyles, columnStyle{r.columns, string(r.x.Attr("default-cell-style-name"))})
		case "shapes":
			r.readShapes(0)
		case "conditional-formats":
			r.readConditionalFormats()
		case "table-row":
			err = r.readRow()
		case "table-columns", "table-header-columns", "table-column-group", "table-rows", "table-header-rows", "table-row-group":
			err = r.readGroup()
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// advance adds a count of rows or columns to a position. It cannot overflow,
// yet goes beyond the limits, so that a cell out there is refused.
func advance(position, count int) int {
	const beyond = 2 * limit.Rows
	return min(position+min(max(count, 1), beyond), beyond)
}

func (r *reader) isHidden() bool {
	visibility := r.x.Attr("visibility")
	return visibility != nil && string(visibility) != "visible"
}

func (r *reader) readRow() error {
	first := r.rows + 1
	if r.rows = advance(r.rows, r.x.Int("number-rows-repeated", 1)); r.isHidden() {
		r.out.HideRows(first, r.rows)
	}
	r.rowStyle = string(r.x.Attr("default-cell-style-name"))
	r.cells = r.cells[:0]
	column, filled := 0, int64(0)
	for depth := r.x.Depth(); r.x.Child(depth); {
		c := storedCell{row: first, first: column + 1}
		if err := r.readCell(&c); err != nil {
			return r.out.Damaged(first, c.first, err)
		}
		column = advance(column, c.repeats)
		if c.last = max(c.first, column); !c.IsEmpty() {
			r.cells = append(r.cells, c)
			filled += int64(c.last - c.first + 1)
		}
		// Repeats make vast sheets of tiny files: refuse before building them.
		if filled*int64(r.rows-first+1) > limit.Cells {
			return r.out.Errorf(first, 0, "%w", limit.Exceeded(limit.Cells, "cells"))
		}
	}
	for row := first; row <= max(first, r.rows) && len(r.cells) > 0; row++ {
		if err := r.setRow(row); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) setRow(row int) error {
	for _, c := range r.cells {
		for column := c.first; column <= c.last; column++ {
			if err := r.out.Set(row, column, r.inColumn(&c, column)); err != nil {
				return err
			}
			r.out.Merge(sheet.Range{Top: row, Left: column, Bottom: advance(row-1, c.height), Right: advance(column-1, c.width)})
		}
	}
	return nil
}

// inColumn returns a repeated cell as one of its further columns shows it, which may have another style.
func (r *reader) inColumn(c *storedCell, column int) sheet.Cell {
	if column == c.first || c.style != "" || r.defaultStyle(column) == r.defaultStyle(c.first) {
		return c.Cell
	}
	cell := c.Cell
	cell.Whole = r.styles.cell(r.defaultStyle(column)).Omission()
	return cell
}

// defaultStyle returns that of a cell of the current row that names none.
func (r *reader) defaultStyle(column int) string {
	if r.rowStyle != "" {
		return r.rowStyle
	}
	i, _ := slices.BinarySearchFunc(r.columnStyles, column, func(s columnStyle, column int) int { return s.last - column })
	if i == len(r.columnStyles) {
		return ""
	}
	return r.columnStyles[i].name
}
