package font

import (
	"bytes"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
)

// This file reads as much of the Compact Font Format (Adobe Technical Note 5176)
// as names the glyph of each code: the encoding takes a code to a glyph, the
// charset takes that to a string's number (SID), and the string is its name.

// Operators of the top dictionary.
const (
	charsetOperator     = 15
	encodingOperator    = 16
	charStringsOperator = 17
)

// The encodings and charsets that an offset stands for, if it is this small.
const (
	standardEncodingID = 0
	expertEncodingID   = 1
	isoAdobeCharsetID  = 0
	lastCharsetID      = 2
)

// standardStrings is the number of strings that every font shares.
const standardStrings = 391

// standardChars are the characters that the first of those strings name. The
// rest name small capitals and the like.
var standardChars = []rune("� !\"#$%&’()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_‘abcdefghijklmnopqrstuvwxyz{|}~" +
	"¡¢£⁄¥ƒ§¤'“«‹›ﬁﬂ–†‡·¶•‚„”»…‰¿`´ˆ˜¯˘˙¨˚¸˝˛ˇ—ÆªŁØŒºæıłøœß¹¬µ™Ð½±Þ¼÷¦°þ¾²®−ð×³©" +
	"ÁÂÄÀÅÃÇÉÊËÈÍÎÏÌÑÓÔÖÒÕŠÚÛÜÙÝŸŽáâäàåãçéêëèíîïìñóôöòõšúûüùýÿž" +
	"����������0123456789")

// A cffReader steps through a font program. Reading beyond it gives zeros.
type cffReader struct {
	data []byte
	at   int
}

func (r *cffReader) done() bool { return r.at < 0 || r.at >= len(r.data) }

// number reads an unsigned number of some bytes.
func (r *cffReader) number(size int) (n int) {
	for range size {
		n <<= 8
		if !r.done() {
			n |= int(r.data[r.at])
		}
		r.at++
	}
	return n
}

// index reads a list of byte strings, which is cut short where it is damaged.
func (r *cffReader) index() (items [][]byte) {
	count := r.number(2)
	if count == 0 {
		return nil
	}
	size := min(r.number(1), 4)
	base := r.at + (count+1)*size - 1 // offsets count from 1
	start := base + r.number(size)
	for range count {
		end := base + r.number(size)
		if start < 0 || end < start || end > len(r.data) {
			break
		}
		items = append(items, r.data[start:end])
		start = end
	}
	r.at = start
	return items
}

// cffOffsets returns the last whole number before each one-byte operator of a dictionary.
func cffOffsets(dict []byte) map[int]int {
	offsets := map[int]int{}
	operand := 0
	for r := (cffReader{data: dict}); !r.done(); {
		switch b := r.number(1); {
		case b == 12: // an operator of two bytes
			r.at++
		case b <= 21:
			offsets[b] = operand
		case b == 28:
			operand = r.number(2)
		case b == 29:
			operand = r.number(4)
		case b == 30: // a real, which the half-byte 0xF ends
			for !r.done() && r.number(1)&0xF != 0xF {
				continue
			}
		case b <= 246:
			operand = b - 139
		case b <= 250:
			operand = (b-247)<<8 + r.number(1) + 108
		default:
			operand = -(b-251)<<8 - r.number(1) - 108
		}
	}
	return offsets
}

// cffCharset returns the SID of each glyph, or 0 where it is not known.
func cffCharset(data []byte, offset, glyphs int) []int {
	sids := make([]int, 1, glyphs+1)
	r := cffReader{data, offset}
	// The format is also the size of the number of further glyphs in a range.
	format := min(r.number(1), 2)
	for len(sids) < glyphs {
		switch {
		case offset == isoAdobeCharsetID:
			sids = append(sids, len(sids))
		case offset <= lastCharsetID:
			sids = append(sids, 0)
		default:
			first := r.number(2)
			for i := range min(r.number(format)+1, glyphs-len(sids)) {
				sids = append(sids, first+i)
			}
		}
	}
	return sids
}

// cffCodes returns the SID of each code, by the encoding at an offset.
func cffCodes(data []byte, offset int, charset []int) (sids [256]int) {
	const supplemented = 0x80
	r := cffReader{data, offset}
	format := r.number(1)
	glyph := 1
	for range r.number(1) {
		first := r.number(1)
		for i := range r.number(format&1) + 1 { // in format 1, a range of codes
			if first+i < len(sids) && glyph < len(charset) {
				sids[first+i] = charset[glyph]
			}
			glyph++
		}
	}
	if format&supplemented != 0 {
		for range r.number(1) {
			code := r.number(1)
			sids[code] = r.number(2)
		}
	}
	return sids
}

// bareCFF returns the program within an OpenType wrapper, or data if it has none.
func bareCFF(data []byte) []byte {
	if bytes.HasPrefix(data, []byte("OTTO")) {
		return sfnt(data).table("CFF ")
	}
	return data
}

// cffEncoding fills in the encoding that a compact font program declares, and
// reports whether it declares one other than the standard encoding.
func cffEncoding(texts *[256]string, program object.Value, textOf func(name string) string) bool {
	data, err := object.Stream(program)
	if err != nil {
		return false
	}
	data = bareCFF(data)
	r := cffReader{data: data, at: 2}
	r.at = r.number(1) // the size of the header
	r.index()          // of the fonts' names
	dicts := r.index()
	names := r.index()
	if len(dicts) == 0 {
		return false
	}
	offsets := cffOffsets(dicts[0])
	switch offsets[encodingOperator] {
	case standardEncodingID:
		return false
	case expertEncodingID:
		copy(texts['0':], strings.Split("0123456789", "")) // the rest is unknown
		return true
	}
	r.at = offsets[charStringsOperator]
	charset := cffCharset(data, offsets[charsetOperator], r.number(2))
	for code, sid := range cffCodes(data, offsets[encodingOperator], charset) {
		if sid < len(standardChars) {
			texts[code] = string(standardChars[sid])
		} else if own := sid - standardStrings; own >= 0 && own < len(names) {
			texts[code] = textOf(string(names[own]))
		}
	}
	return true
}
