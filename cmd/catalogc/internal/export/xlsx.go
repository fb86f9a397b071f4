package export

import (
	"errors"
	"io"
	"strconv"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/schema"
)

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

// XLSX writes the parts as a workbook. Corrected cells are green and disputed ones amber.
func XLSX(w io.Writer, catalog *schema.Catalog) (err error) {
	book := excelize.NewFile()
	defer func() { err = errors.Join(err, book.Close()) }()
	s := sheet{styles: map[schema.Status]int{}}
	for _, each := range styles {
		if s.styles[each.status], err = book.NewStyle(&each.style); err != nil {
			return err
		}
	}
	if err := book.SetSheetName(book.GetSheetName(0), sheetName); err != nil {
		return err
	}
	if s.StreamWriter, err = book.NewStreamWriter(sheetName); err != nil {
		return err
	}
	t := newTable(catalog)
	if err := s.addHeader(t.headers); err != nil {
		return err
	}
	for row := range t.rows() {
		if err := s.add(row); err != nil {
			return err
		}
	}
	if err := s.Flush(); err != nil {
		return err
	}
	return book.Write(w)
}

type sheet struct {
	*excelize.StreamWriter
	styles map[schema.Status]int
	rows   int
}

func (s *sheet) addHeader(headers []string) error {
	const narrowest, widest = 10, 40
	row := make([]cell, len(headers))
	for i, header := range headers {
		row[i] = cell{text: header, status: heading}
		width := utf8.RuneCountInString(header) + 2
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
