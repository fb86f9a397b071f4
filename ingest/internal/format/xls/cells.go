package xls

import (
	"errors"
	"fmt"
	"math"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

// A sheetReader reads the records of one worksheet.
type sheetReader struct {
	*workbook
	in          stream
	out         *sheet.Sheet
	row, column int // of the latest cell
	// awaitsText is set between a formula and the record that has its result.
	awaitsText bool
}

func (s *sheetReader) read() error {
	// Charts nest within the sheet, and have cells of their own.
	for depth := 0; ; {
		r, err := s.in.next()
		switch {
		case err != nil:
			return s.out.Damaged(s.row, 0, err)
		case r.kind == recBOF:
			depth++
		case depth == 0:
			return s.out.Damaged(0, 0, errors.New("the sheet is not where the workbook says"))
		case r.kind == recEOF:
			if depth--; depth == 0 {
				return s.moveTo(0, 0)
			}
		case depth == 1:
			if err = s.readRecord(&r); r.err != nil {
				return s.out.Damaged(s.row, s.column, r.err)
			} else if err != nil {
				return err
			}
		}
	}
}

func (s *sheetReader) readRecord(r *record) error {
	switch r.kind {
	case recRow:
		const zeroHeight = 0x20
		row := r.uint16() + 1
		if r.skip(10); r.uint16()&zeroHeight != 0 {
			s.out.HideRows(row, row)
		}
	case recColInfo:
		first, last, width := r.uint16()+1, r.uint16()+1, r.uint16()
		if r.skip(2); r.uint16()&1 != 0 || width == 0 {
			s.out.HideColumns(first, last)
		}
	case recMergeCells:
		for n := r.uint16(); n > 0 && r.err == nil; n-- {
			s.out.Merge(sheet.Range{Top: r.uint16() + 1, Bottom: r.uint16() + 1, Left: r.uint16() + 1, Right: r.uint16() + 1})
		}
	case recString:
		if s.awaitsText {
			s.awaitsText = false
			return s.set(sheet.Text(markup.Plain(r.string(r.uint16()))))
		}
	case recMulRK:
		return s.readNumbers(r)
	case recNumber, recRK, recLabelSST, recLabel, recRString, recBoolErr, recFormula:
		if err := s.moveTo(r.uint16()+1, r.uint16()+1); err != nil {
			return err
		}
		return s.set(s.readCell(r, r.uint16()))
	}
	return nil
}

func (s *sheetReader) set(c grid.Cell) error { return s.out.Set(s.row, s.column, c) }

// moveTo leaves the latest cell, which may be a formula whose text never came.
func (s *sheetReader) moveTo(row, column int) (err error) {
	if s.awaitsText {
		err = s.set(sheet.NoResult(""))
	}
	s.row, s.column, s.awaitsText = row, column, false
	return err
}

// readNumbers reads a run of neighbouring cells.
func (s *sheetReader) readNumbers(r *record) error {
	const lastColumnField = 2
	err := s.moveTo(r.uint16()+1, r.uint16())
	for err == nil && len(r.data) > lastColumnField {
		s.column++
		style := r.uint16()
		err = s.set(s.number(rkNumber(r.uint32()), style))
	}
	return err
}

func (s *sheetReader) readCell(r *record, style int) grid.Cell {
	switch r.kind {
	case recNumber:
		return s.number(math.Float64frombits(r.uint64()), style)
	case recRK:
		return s.number(rkNumber(r.uint32()), style)
	case recLabel:
		return sheet.Text(markup.Plain(r.string(r.uint16())))
	case recRString:
		units := r.chars(r.uint16(), r.uint8())
		return sheet.Text(s.applyRuns(r, units, r.uint16()))
	case recBoolErr:
		value := r.uint8()
		if isError := r.uint8() != 0; isError {
			return errorValue(value)
		}
		return sheet.Bool(value != 0)
	case recFormula:
		return s.formulaResult(r.uint64(), style)
	}
	i := r.uint32()
	if int64(i) >= int64(len(s.strings)) {
		r.err = fmt.Errorf("the cell's text, shared string %d, is missing", i)
		return grid.Cell{}
	}
	return sheet.Text(s.strings[i])
}

// formulaResult decodes a FormulaValue: a number, or another type inside a NaN.
func (s *sheetReader) formulaResult(bits uint64, style int) grid.Cell {
	const text, boolean, failure = 0, 1, 2
	if bits>>48 != 0xFFFF {
		return s.number(math.Float64frombits(bits), style)
	}
	switch value := int(byte(bits >> 16)); byte(bits) {
	case text:
		s.awaitsText = true
	case boolean:
		return sheet.Bool(value != 0)
	case failure:
		return errorValue(value)
	}
	return grid.Cell{}
}

func (w *workbook) number(value float64, style int) grid.Cell {
	format := 0
	if style < len(w.styles) {
		format = w.styles[style]
	}
	return w.formats.Cell(value, format)
}

// rkNumber decodes 30 bits of an integer or a float, perhaps times 100.
func rkNumber(rk uint32) float64 {
	const hundredfold, integer = 1, 2
	value := math.Float64frombits(uint64(rk&^3) << 32)
	if rk&integer != 0 {
		value = float64(int32(rk) >> 2)
	}
	if rk&hundredfold != 0 {
		value /= 100
	}
	return value
}

var errorValues = map[int]string{
	0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!",
}

func errorValue(code int) grid.Cell {
	if shown, ok := errorValues[code]; ok {
		return sheet.ErrorValue(shown)
	}
	return sheet.ErrorValue("#N/A")
}
