package font

import (
	"encoding/binary"
	"sync"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
)

// A cidBlock is a run of glyph numbers that follow a character set's order.
type cidBlock struct {
	first, last uint32
	chars       func() []rune
}

// collections holds the regular parts of Adobe's character collections.
var collections = map[string][]cidBlock{
	"Japan1": {
		{1, 60, ascii}, {66, 91, from('a')}, {231, 290, ascii}, {296, 321, from('a')},
		{633, 1124, eucRows(japanese.EUCJP, 1, 7)}, {1125, 7477, eucRows(japanese.EUCJP, 16, 84)},
	},
	"GB1": {
		{1, 95, ascii}, {96, 189, eucRows(simplifiedchinese.GBK, 1, 1)},
		{262, 355, eucRows(simplifiedchinese.GBK, 3, 3)}, {814, 907, from('!')},
		{940, 7702, eucRows(simplifiedchinese.GBK, 16, 87)},
	},
	"CNS1":   {{1, 95, ascii}},
	"Korea1": {{1, 60, ascii}, {66, 91, from('a')}},
}

var ascii = from(' ')

// from lists the ASCII characters from first on.
func from(first rune) func() []rune {
	return func() (chars []rune) {
		for r := first; r <= '~'; r++ {
			chars = append(chars, r)
		}
		return chars
	}
}

// eucRows lists the characters assigned in some rows of a 94 × 94 set.
func eucRows(charset encoding.Encoding, first, last byte) func() []rune {
	return sync.OnceValue(func() (chars []rune) {
		decoder := charset.NewDecoder()
		for row := first; row <= last; row++ {
			for cell := byte(1); cell <= 94; cell++ {
				text, _ := decoder.Bytes([]byte{0xA0 + row, 0xA0 + cell})
				if s := string(text); clean(s, nil) != "" {
					chars = append(chars, []rune(s)[0])
				}
			}
		}
		return chars
	})
}

func noText(uint32) string { return "" }

// cidTexts returns what a font without a ToUnicode map still tells of its
// glyphs: by a public collection, or by the embedded TrueType program.
func cidTexts(glyphs object.Value) func(cid uint32) string {
	if blocks, ok := collections[glyphs.Key("CIDSystemInfo").Key("Ordering").RawString()]; ok {
		return func(cid uint32) string {
			for _, b := range blocks {
				if b.first <= cid && cid <= b.last {
					return string(b.chars()[cid-b.first])
				}
			}
			return ""
		}
	}
	if object.IsStream(glyphs.Key("CIDToGIDMap")) {
		return noText
	}
	chars := sync.OnceValue(func() map[uint32]rune {
		program, _ := object.Stream(glyphs.Key("FontDescriptor").Key("FontFile2")) // without it, nothing is known
		return trueTypeChars(program)
	})
	return func(cid uint32) string { return string(chars()[cid]) }
}

// A sfnt is a part of a TrueType program. Reading beyond it gives zeros.
type sfnt []byte

func (s sfnt) u16(at int) int {
	if at+2 > len(s) {
		return 0
	}
	return int(binary.BigEndian.Uint16(s[at:]))
}

// follow returns the part at the 32-bit offset stored at a position.
func (s sfnt) follow(at int) sfnt { return s[min(s.u16(at)<<16|s.u16(at+2), len(s)):] }

// table returns the part of the program that a tag names, or nil.
func (s sfnt) table(tag string) sfnt {
	for record := 12; record+16 <= min(12+16*s.u16(4), len(s)); record += 16 {
		if string(s[record:record+4]) == tag {
			return s.follow(record + 8)
		}
	}
	return nil
}

// windowsTable returns the program's Windows character map of format 4: for Unicode, or else for symbols.
func (s sfnt) windowsTable() (found sfnt) {
	const windows, unicodeID = 3, 1
	maps := s.table("cmap")
	for i := range maps.u16(2) { // in order of their IDs
		entry := 4 + 8*i
		if table := maps.follow(entry + 4); maps.u16(entry) == windows && maps.u16(entry+2) <= unicodeID && table.u16(0) == 4 {
			found = table
		}
	}
	return found
}

// trueTypeChars returns the lowest character of each glyph of a program.
func trueTypeChars(program sfnt) map[uint32]rune {
	table := program.windowsTable()
	chars := map[uint32]rune{}
	size, next := table.u16(6), 0 // of each of the four arrays of segments
	for i := 0; i < size; i += 2 {
		last, first, delta := table.u16(14+i), table.u16(16+size+i), table.u16(16+2*size+i)
		offsetAt := 16 + 3*size + i
		for next = max(next, first); next <= last; next++ {
			glyph := next
			if offset := table.u16(offsetAt); offset != 0 {
				if glyph = table.u16(offsetAt + offset + 2*(next-first)); glyph == 0 {
					continue
				}
			}
			if id := uint32(uint16(glyph + delta)); id != 0 && chars[id] == 0 {
				chars[id] = rune(next)
			}
		}
	}
	return chars
}
