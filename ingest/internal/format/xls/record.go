package xls

import (
	"encoding/binary"
	"errors"
	"unicode/utf16"
)

// The record types that matter here, as [MS-XLS] 2.3 names them.
const (
	recFormula    = 0x0006
	recEOF        = 0x000A
	recNote       = 0x001C
	recDate1904   = 0x0022
	recFilePass   = 0x002F
	recFont       = 0x0031
	recContinue   = 0x003C
	recObj        = 0x005D
	recColInfo    = 0x007D
	recBoundSheet = 0x0085
	recPalette    = 0x0092
	recMulRK      = 0x00BD
	recRString    = 0x00D6
	recXF         = 0x00E0
	recMergeCells = 0x00E5
	recBkHim      = 0x00E9
	recMsoDrawing = 0x00EC
	recSST        = 0x00FC
	recLabelSST   = 0x00FD
	recCondFmt    = 0x01B0
	recCF         = 0x01B1
	recTxO        = 0x01B6
	recNumber     = 0x0203
	recLabel      = 0x0204
	recBoolErr    = 0x0205
	recString     = 0x0207
	recRow        = 0x0208
	recRK         = 0x027E
	recFormat     = 0x041E
	recBOF        = 0x0809
)

var (
	errCutOff      = errors.New("its records break off")
	errShortRecord = errors.New("a record is too short for its content")
)

// A stream is what is left of a run of records.
type stream []byte

// next returns the next record together with those that continue it.
func (s *stream) next() (r record, err error) {
	if r.kind, r.data, err = s.cut(); err != nil {
		return r, err
	}
	for len(*s) >= 2 && binary.LittleEndian.Uint16(*s) == recContinue {
		_, data, err := s.cut()
		if err != nil {
			return r, err
		}
		r.more = append(r.more, data)
	}
	return r, nil
}

func (s *stream) cut() (kind int, data []byte, err error) {
	const header = 4
	if len(*s) < header {
		return 0, nil, errCutOff
	}
	kind, end := int(binary.LittleEndian.Uint16(*s)), header+int(binary.LittleEndian.Uint16((*s)[2:]))
	if end > len(*s) {
		return 0, nil, errCutOff
	}
	if kind == 0 {
		return 0, nil, errors.New("a stretch of it is blanked out")
	}
	data, *s = (*s)[header:end], (*s)[end:]
	return kind, data, nil
}

// A record is read field by field. Reading past its end gives zeros and sets err.
type record struct {
	kind int
	data []byte
	more [][]byte // the records that continue it
	err  error
}

// fill reports whether there is more to read, moving on to a continuation if need be.
func (r *record) fill() bool {
	for len(r.data) == 0 && len(r.more) > 0 {
		r.data, r.more = r.more[0], r.more[1:]
	}
	return len(r.data) > 0
}

func (r *record) uint8() int {
	if !r.fill() {
		r.err = errShortRecord
		return 0
	}
	b := r.data[0]
	r.data = r.data[1:]
	return int(b)
}

func (r *record) uint16() int    { return r.uint8() | r.uint8()<<8 }
func (r *record) uint32() uint32 { return uint32(r.uint16()) | uint32(r.uint16())<<16 }
func (r *record) uint64() uint64 { return uint64(r.uint32()) | uint64(r.uint32())<<32 }

func (r *record) skip(n uint32) {
	for ; n > 0 && r.err == nil; n-- {
		r.uint8()
	}
}

// The flags of a string.
const (
	wideChars   = 0x01
	hasPhonetic = 0x04
	hasRuns     = 0x08
)

// chars reads n UTF-16 code units. Each continuation starts with flags of its
// own, and may so change between one byte and two to the unit.
func (r *record) chars(n, flags int) []uint16 {
	units := make([]uint16, 0, min(n, len(r.data)))
	for len(units) < n && r.err == nil {
		switch {
		case len(r.data) == 0:
			flags = r.uint8()
		case flags&wideChars != 0:
			units = append(units, uint16(r.uint16()))
		default:
			units = append(units, uint16(r.uint8()))
		}
	}
	return units
}

// string reads the flags and characters of a string whose length has been read.
func (r *record) string(n int) string {
	if n == 0 {
		return ""
	}
	return decode(r.chars(n, r.uint8()))
}

func decode(units []uint16) string { return string(utf16.Decode(units)) }
