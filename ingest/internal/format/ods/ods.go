// Package ods reads OpenDocument spreadsheets.
package ods

import (
	"context"
	"errors"
	"io"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

type reader struct {
	x    *xmlscan.Scanner
	book *sheet.Book
	// By the name of a style: the level of its text, and whether it hides a sheet.
	levels map[string]markup.Level
	hides  map[string]bool

	out           *sheet.Sheet
	rows, columns int // how many of the sheet's are read
	cells         []storedCell
	text          markup.Builder
}

// Read reads the visible sheets of content.xml, or of a flat .fods file.
func Read(ctx context.Context, content io.Reader) (grid.Document, error) {
	r := reader{x: xmlscan.New(content), book: sheet.NewBook(ctx), levels: map[string]markup.Level{}, hides: map[string]bool{}}
	found := false
	for token := r.x.Next(); token != xmlscan.Done; token = r.x.Next() {
		switch {
		case token != xmlscan.Start:
		case r.x.Is("style"):
			r.readStyle()
		case r.x.Is("spreadsheet"):
			found = true
			if err := r.readSheets(); err != nil {
				return grid.Document{}, err
			}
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

func (r *reader) readStyle() {
	name := string(r.x.Attr("name"))
	for depth := r.x.Depth(); r.x.Child(depth); {
		switch {
		case r.x.Is("table-properties"):
			r.hides[name] = string(r.x.Attr("display")) == "false"
		case r.x.Is("text-properties") && r.x.Attr("text-position") != nil:
			r.levels[name] = level(string(r.x.Attr("text-position")))
		}
	}
}

// level reads a text position such as "super 58%" or "-33% 58%".
func level(position string) markup.Level {
	switch offset, _, _ := strings.Cut(position, " "); {
	case offset == "sub", strings.HasPrefix(offset, "-"):
		return markup.Lowered
	case strings.Trim(offset, "0.%") == "":
		return markup.Baseline
	}
	return markup.Raised
}

func (r *reader) readSheets() error {
	for depth := r.x.Depth(); r.x.Child(depth); {
		if !r.x.Is("table") {
			continue
		}
		name := string(r.x.Attr("name"))
		if r.hides[string(r.x.Attr("style-name"))] {
			r.book.SkipHidden(name)
			continue
		}
		r.out, r.rows, r.columns = r.book.NewSheet(name), 0, 0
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
	r.cells = r.cells[:0]
	column, filled := 0, int64(0)
	for depth := r.x.Depth(); r.x.Child(depth); {
		c := storedCell{first: column + 1}
		if err := r.readCell(&c); err != nil {
			return r.out.Damaged(first, c.first, err)
		}
		column = advance(column, c.repeats)
		if c.last = max(c.first, column); c.Text != "" || c.Fault != "" {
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
			if err := r.out.Set(row, column, c.Cell); err != nil {
				return err
			}
			r.out.Merge(sheet.Range{Top: row, Left: column, Bottom: advance(row-1, c.height), Right: advance(column-1, c.width)})
		}
	}
	return nil
}
