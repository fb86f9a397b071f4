package export

import (
	"errors"
	"io"
	"iter"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/schema"
)

// sheetName is that of the overview.
const sheetName = "Parts"

// heading is the style of the header row, beside those of the statuses.
const heading schema.Status = "heading"

var styles = []struct {
	status schema.Status
	style  excelize.Style
}{
	{heading, excelize.Style{Font: &excelize.Font{Bold: true}, Fill: fill("E7E6E6")}},
	{schema.Corrected, excelize.Style{Fill: fill("C6EFCE")}},
	{schema.Disputed, excelize.Style{Fill: fill("FFD966")}},
	{schema.Derived, excelize.Style{Font: &excelize.Font{Italic: true, Color: "666666"}}},
}

func fill(colour string) excelize.Fill {
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
}

// XLSX writes the parts as a workbook: their main figures first, and then all their fields on a sheet for each kind.
// Corrected cells are green and disputed ones amber.
func XLSX(w io.Writer, catalog *schema.Catalog) (err error) {
	book := excelize.NewFile()
	defer func() { err = errors.Join(err, book.Close()) }()
	ids := map[schema.Status]int{}
	for _, each := range styles {
		if ids[each.status], err = book.NewStyle(&each.style); err != nil {
			return err
		}
	}
	if err := book.SetSheetName(book.GetSheetName(0), sheetName); err != nil {
		return err
	}
	overview := sheet{name: sheetName, styles: ids}
	if err := overview.write(book, catalog.Series, overviewHeaders, overviewRows(catalog.Series)); err != nil {
		return err
	}
	for _, kind := range schema.Kinds() {
		series := slices.DeleteFunc(slices.Clone(catalog.Series), func(s schema.Series) bool { return sheetKind(s.Kind) != kind || len(s.Parts) == 0 })
		if len(series) == 0 {
			continue
		}
		s, t := sheet{name: string(kind), styles: ids}, newTable(series)
		if err := s.write(book, series, t.headers, t.rows()); err != nil {
			return err
		}
	}
	return book.Write(w)
}

// sheetKind puts a kind that only a newer release knows with the others.
func sheetKind(kind schema.Kind) schema.Kind {
	if slices.Contains(schema.Kinds(), kind) {
		return kind
	}
	return schema.Other
}

type sheet struct {
	*excelize.StreamWriter
	name   string
	styles map[schema.Status]int
	rows   int
}

// write adds the sheet to a book, with a filter over its rows, of which there is one for each part.
func (s *sheet) write(book *excelize.File, all []schema.Series, headers []string, rows iter.Seq[[]cell]) error {
	parts := 0
	for _, series := range all {
		parts += len(series.Parts)
	}
	corner, err := excelize.CoordinatesToCellName(len(headers), parts+1)
	if err != nil {
		return err
	}
	if _, err := book.NewSheet(s.name); err != nil {
		return err
	}
	// A stream writer keeps only a filter that was set before it.
	if err := book.AutoFilter(s.name, "A1:"+corner, nil); err != nil {
		return err
	}
	if s.StreamWriter, err = book.NewStreamWriter(s.name); err != nil {
		return err
	}
	if err := s.addHeader(headers); err != nil {
		return err
	}
	for row := range rows {
		if err := s.add(row); err != nil {
			return err
		}
	}
	return s.Flush()
}

func (s *sheet) addHeader(headers []string) error {
	const narrowest, widest, filterButton = 10, 40, 4 // characters
	row := make([]cell, len(headers))
	for i, header := range headers {
		row[i] = cell{text: header, status: heading}
		width := utf8.RuneCountInString(header) + filterButton
		if i < len(leading) {
			width += narrowest
		}
		if err := s.SetColWidth(i+1, i+1, float64(min(max(width, narrowest), widest))); err != nil {
			return err
		}
	}
	corner, err := excelize.CoordinatesToCellName(frozenColumns+1, 2)
	if err != nil {
		return err
	}
	if err := s.SetPanes(&excelize.Panes{Freeze: true, XSplit: frozenColumns, YSplit: 1, TopLeftCell: corner, ActivePane: "bottomRight"}); err != nil {
		return err
	}
	return s.add(row)
}

// add stores text as a string, which a spreadsheet never runs.
func (s *sheet) add(row []cell) error {
	values := make([]any, len(row))
	for i, c := range row {
		if c.number != nil {
			values[i] = excelize.Cell{StyleID: s.styles[c.status], Value: *c.number}
		} else if c.text != "" {
			values[i] = excelize.Cell{StyleID: s.styles[c.status], Value: c.text}
		}
	}
	s.rows++
	return s.SetRow("A"+strconv.Itoa(s.rows), values)
}
