package font

import (
	"cmp"
	"strings"
	"sync"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
)

// A composite font has codes of several bytes, which select glyphs by number (CID).
type composite struct {
	toUnicode, toCID cmap
	// charset is set if the codes are those of a well-known character set.
	charset encoding.Encoding
	// cidText is the last resort for a glyph's text.
	cidText      func(cid uint32) string
	widths       []codeRange
	defaultWidth float64
	own          repertoire

	mu    sync.Mutex
	known map[uint32]Char
}

var doubleByte = []codeSpace{{0x00, 0x80, 1}}

// charsets recognises the predefined character maps by a part of their name.
var charsets = []struct {
	name    string
	charset encoding.Encoding
	spaces  []codeSpace // of the codes that are not two bytes long
}{
	{"UCS2", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), nil},
	{"UTF16", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), []codeSpace{{0xD8, 0xDB, 4}}},
	{"RKSJ", japanese.ShiftJIS, []codeSpace{{0x00, 0x80, 1}, {0xA0, 0xDF, 1}}},
	{"GB", simplifiedchinese.GBK, doubleByte},
	{"B5", traditionalchinese.Big5, doubleByte},
	{"KSC", korean.EUCKR, doubleByte},
	{"EUC", japanese.EUCJP, doubleByte},
}

func loadComposite(dict object.Value) (*Font, error) {
	name := dict.Key("BaseFont").Name()
	glyphs := dict.Key("DescendantFonts").Index(0)
	c := &composite{
		cidText:      cidTexts(glyphs),
		widths:       cidWidths(glyphs.Key("W")),
		defaultWidth: cmp.Or(glyphs.Key("DW").Float64(), 1000),
		own:          repertoireOf(name),
		known:        map[uint32]Char{},
	}
	var err error
	if c.toUnicode, err = loadCMap(dict, "ToUnicode", 0); err != nil {
		return nil, err
	}
	if c.toCID, err = loadCMap(dict, "Encoding", 0); err != nil {
		return nil, err
	}
	encodingName := c.toCID.predefined
	for _, known := range charsets {
		if strings.Contains(encodingName, known.name) {
			c.charset = known.charset
			c.toCID.spaces = append(c.toCID.spaces, known.spaces...)
			break
		}
	}
	return &Font{
		Bold:      isBold(name, glyphs.Key("FontDescriptor")),
		Vertical:  strings.HasSuffix(encodingName, "-V") || dict.Key("Encoding").Key("WMode").Int64() == 1,
		Height:    1,
		composite: c,
	}, nil
}

// cidWidths reads a /W array, of "first [width ...]" and "first last width".
func cidWidths(array object.Value) (widths []codeRange) {
	for i := 0; i+1 < array.Len(); i += 2 {
		first, next := uint32(array.Index(i).Int64()), array.Index(i+1)
		if next.Len() == 0 {
			widths = append(widths, codeRange{first: first, last: uint32(next.Int64()), number: array.Index(i + 2).Float64()})
			i++
		}
		for j, width := range object.Numbers(next) {
			widths = append(widths, codeRange{first: first + uint32(j), last: first + uint32(j), number: width})
		}
	}
	sortRanges(widths)
	return widths
}

func (c *composite) next(s []byte) (Char, int) {
	length := 2
	for _, space := range c.toCID.spaces {
		if space.first <= s[0] && s[0] <= space.last {
			length = space.length
			break
		}
	}
	s = s[:min(length, len(s))]
	c.mu.Lock()
	defer c.mu.Unlock()
	char, ok := c.known[codeOf(s)]
	if !ok {
		char = c.decode(s)
		c.known[codeOf(s)] = char
	}
	return char, len(s)
}

func (c *composite) decode(s []byte) Char {
	code := codeOf(s)
	text := clean(c.toUnicode.text(code), c.own)
	cid, cidKnown := code, c.toCID.predefined == "" || c.toCID.isIdentity()
	width := c.defaultWidth
	if r, ok := c.toCID.lookup(code); ok {
		cid, cidKnown = uint32(r.number)+code-r.first, true
	}
	switch {
	case cidKnown && text == "":
		text = clean(c.cidText(cid), c.own)
	case !cidKnown && c.charset != nil:
		decoded, _ := c.charset.NewDecoder().Bytes(s) // a bad code becomes U+FFFD
		text = cmp.Or(text, clean(string(decoded), nil))
		if len(s) == 1 {
			width /= 2
		} else if code >= ' ' && code <= '~' {
			cid, cidKnown = code-' '+1, true // in all of Adobe's collections
		}
	}
	// Writers also claim an identity where the codes are glyph numbers, so it comes last.
	if text == "" && c.toUnicode.isIdentity() {
		text = clean(string(rune(code)), c.own)
	}
	if r, ok := find(c.widths, cid); ok && cidKnown {
		width = r.number
	}
	return Char{Text: cmp.Or(text, Unknown), Width: width / 1000}
}
