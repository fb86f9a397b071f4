package ods

import (
	"bytes"
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

// A storedCell is a cell element, which may stand for a run of equal cells.
type storedCell struct {
	sheet.Cell
	style                string
	row                  int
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
		case "style-name":
			c.style = string(attr)
		}
		if err != nil {
			return fmt.Errorf("%s is %.20q", name, attr)
		}
	}
	style := r.styles.cell(cmp.Or(c.style, r.defaultStyle(c.first)))
	paragraphs := 0
	for depth := r.x.Depth(); r.x.Child(depth); {
		switch {
		case r.isParagraph():
			paragraphs++
			r.readParagraph(&r.text, style)
		case r.x.Is("annotation"):
			r.out.Comment(c.row, c.first, r.readComment())
		default:
			r.readShapes(c.row)
		}
	}
	shown := r.text.Text()
	if paragraphs == 0 {
		shown = markup.Styled(v.stored, style)
	}
	if c.Cell, err = v.cell(shown, paragraphs > 0); shown.Text == "" {
		c.Whole = style.Omission()
	} else {
		c.Loss = shown.Loss
	}
	return err
}

// cell combines the value with its text, which LibreOffice always stores and
// other writers may leave out.
func (v value) cell(shown markup.Text, hasText bool) (sheet.Cell, error) {
	switch {
	case v.failed && hasText:
		return sheet.ErrorValue(shown.Text), nil
	case v.failed:
		return sheet.ErrorValue(""), nil
	case v.formula != "" && !hasText && v.stored == "" && v.kind != "string":
		return sheet.NoResult(strings.TrimPrefix(v.formula, "of:")), nil
	}
	switch v.kind {
	case "float", "percentage", "currency":
		if v.stored == "" || shown.Part != 0 {
			break
		}
		number, err := strconv.ParseFloat(v.stored, 64)
		if err != nil {
			return sheet.Cell{}, fmt.Errorf("%.40q is stored as a number", v.stored)
		}
		if !hasText || strings.HasPrefix(shown.Text, "##") { // the column is too narrow
			shown = markup.Text{Text: numfmt.General(number)}
		}
		return numfmt.Shown(number, shown), nil
	case "date", "time":
		return sheet.Faulty(cmp.Or(shown.Text, v.stored), sheet.FaultDate), nil
	case "boolean":
		return sheet.Bool(v.stored == "true"), nil
	}
	return sheet.Text(shown), nil
}
