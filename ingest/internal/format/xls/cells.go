package xls

import (
	"errors"
	"fmt"
	"math"

	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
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
	style      numfmt.Style // of the latest cell

	drawing
	conditional sheet.Range // that of the rules that follow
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
			s.out.Merge(r.cellRange())
		}
	case recString:
		if s.awaitsText {
			s.awaitsText = false
			return s.set(s.text(storedText{plain: r.string(r.uint16())}))
		}
	case recMulRK:
		return s.readNumbers(r)
	case recNumber, recRK, recLabelSST, recLabel, recRString, recBoolErr, recFormula:
		if err := s.moveTo(r.uint16()+1, r.uint16()+1); err != nil {
			return err
		}
		s.style = at(s.styles, r.uint16())
		return s.set(s.readCell(r))
	case recBkHim:
		s.out.Repaint(sheet.Range{Top: 1, Left: 1, Bottom: limit.Rows, Right: limit.Columns})
	case recCondFmt:
		r.skip(4)
		s.conditional = r.cellRange()
	case recCF:
		s.readCondition(r)
	case recMsoDrawing, recObj, recTxO, recNote:
		s.readDrawingRecord(*r)
	}
	return nil
}

func (s *sheetReader) set(c sheet.Cell) error { return s.out.Set(s.row, s.column, c) }

// moveTo leaves the latest cell, which may be a formula whose text never came.
func (s *sheetReader) moveTo(row, column int) (err error) {
	if s.awaitsText {
		err = s.set(sheet.NoResult("").In(s.style.Style))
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
		s.style = at(s.styles, r.uint16())
		err = s.set(s.number(rkNumber(r.uint32())))
	}
	return err
}

func (s *sheetReader) readCell(r *record) sheet.Cell {
	switch r.kind {
	case recNumber:
		return s.number(math.Float64frombits(r.uint64()))
	case recRK:
		return s.number(rkNumber(r.uint32()))
	case recLabel:
		return s.text(storedText{plain: r.string(r.uint16())})
	case recRString:
		units := r.chars(r.uint16(), r.uint8())
		return s.text(readRuns(r, units, r.uint16(), 0))
	case recBoolErr:
		value := r.uint8()
		if isError := r.uint8() != 0; isError {
			return errorValue(value).In(s.style.Style)
		}
		return sheet.Bool(value != 0).In(s.style.Style)
	case recFormula:
		return s.formulaResult(r.uint64())
	}
	i := r.uint32()
	if int64(i) >= int64(len(s.strings)) {
		r.err = fmt.Errorf("the cell's text, shared string %d, is missing", i)
		return sheet.Cell{}
	}
	return s.text(s.strings[i])
}

// formulaResult decodes a FormulaValue: a number, or another type inside a NaN.
func (s *sheetReader) formulaResult(bits uint64) sheet.Cell {
	const text, boolean, failure = 0, 1, 2
	if bits>>48 != 0xFFFF {
		return s.number(math.Float64frombits(bits))
	}
	switch value := int(byte(bits >> 16)); byte(bits) {
	case text:
		s.awaitsText = true
	case boolean:
		return sheet.Bool(value != 0).In(s.style.Style)
	case failure:
		return errorValue(value).In(s.style.Style)
	}
	return sheet.Cell{}
}

func (s *sheetReader) number(value float64) sheet.Cell { return s.formats.Number(value, s.style) }

func (s *sheetReader) text(stored storedText) sheet.Cell {
	return s.formats.Text(s.show(stored, s.style.Style), s.style.Format)
}

// cellRange reads a Ref8.
func (r *record) cellRange() sheet.Range {
	return sheet.Range{Top: r.uint16() + 1, Bottom: r.uint16() + 1, Left: r.uint16() + 1, Right: r.uint16() + 1}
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

func errorValue(code int) sheet.Cell {
	if shown, ok := errorValues[code]; ok {
		return sheet.ErrorValue(shown)
	}
	return sheet.ErrorValue("#N/A")
}
