package ods

import (
	"bytes"
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

// A storedCell is a cell element, which may stand for a run of equal cells.
type storedCell struct {
	grid.Cell
	first, last, repeats int // columns
	height, width        int // when merged
}

// A value is what the attributes of a cell say that it holds.
type value struct {
	kind, stored, formula string
	failed                bool
}

func (r *reader) readCell(c *storedCell) (err error) {
	var v value
	for name, attr := range r.x.Attrs() {
		switch string(name[bytes.IndexByte(name, ':')+1:]) {
		case "number-columns-repeated":
			c.repeats, err = strconv.Atoi(string(attr))
		case "number-rows-spanned":
			c.height, err = strconv.Atoi(string(attr))
		case "number-columns-spanned":
			c.width, err = strconv.Atoi(string(attr))
		case "value-type": // LibreOffice adds a second one, which alone tells an error
			if v.failed = v.failed || string(attr) == "error"; v.kind == "" {
				v.kind = string(attr)
			}
		case "value", "string-value", "date-value", "time-value", "boolean-value":
			v.stored = string(attr)
		case "formula":
			v.formula = string(attr)
		}
		if err != nil {
			return fmt.Errorf("%s is %.20q", name, attr)
		}
	}
	paragraphs := 0
	for depth := r.x.Depth(); r.x.Child(depth); {
		if r.x.Is("p") || r.x.Is("h") { // not comments or drawings
			paragraphs++
			r.text.Write("\n", markup.Baseline)
			r.readText(markup.Baseline)
		}
	}
	c.Cell, err = v.cell(r.text.Text(), paragraphs > 0)
	return err
}

// readText reads the rest of a paragraph, or of a span within it.
func (r *reader) readText(level markup.Level) {
	for {
		switch r.x.Next() {
		case xmlscan.Done, xmlscan.End:
			return
		case xmlscan.Chars:
			// Line ends in the source are only white space.
			r.text.Write(strings.ReplaceAll(string(r.x.Chars()), "\n", " "), level)
		case xmlscan.Start:
			r.readInline(level)
		}
	}
}

func (r *reader) readInline(level markup.Level) {
	switch string(r.x.Name()) {
	case "s", "tab":
		r.text.Write(" ", level)
	case "line-break":
		r.text.Write("\n", level)
	case "annotation", "ruby-text":
		r.x.Text()
		return
	case "span":
		if own, ok := r.levels[string(r.x.Attr("style-name"))]; ok {
			level = own
		}
	}
	r.readText(level)
}

// cell combines the value with its text, which LibreOffice always stores and
// other writers may leave out.
func (v value) cell(shown markup.Text, hasText bool) (grid.Cell, error) {
	switch {
	case v.failed:
		return sheet.ErrorValue(shown.Text), nil
	case v.formula != "" && !hasText && v.stored == "" && v.kind != "string":
		return sheet.NoResult(strings.TrimPrefix(v.formula, "of:")), nil
	}
	switch v.kind {
	case "float", "percentage", "currency":
		if v.stored == "" {
			break
		}
		number, err := strconv.ParseFloat(v.stored, 64)
		if err != nil {
			return grid.Cell{}, fmt.Errorf("%.40q is stored as a number", v.stored)
		}
		if !hasText || strings.HasPrefix(shown.Text, "##") { // the column is too narrow
			shown = markup.Text{Text: numfmt.General(number)}
		}
		return numfmt.Shown(number, shown), nil
	case "date", "time":
		return grid.Cell{Text: cmp.Or(shown.Text, v.stored), Fault: sheet.FaultDate}, nil
	case "boolean":
		return sheet.Bool(v.stored == "true"), nil
	}
	if !hasText {
		shown = markup.Plain(v.stored)
	}
	return sheet.Text(shown), nil
}
