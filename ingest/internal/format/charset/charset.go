// Package charset decodes text files, detecting their encoding where it is not given.
package charset

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// ErrBinary is returned for data that is not text in any encoding.
var ErrBinary = errors.New("the file is not text")

const setIt = "name its encoding with --encoding, or with encoding: in the manifest, or save it as UTF-8"

// A codec is an encoding and what to call it.
type codec struct {
	name string
	encoding.Encoding
}

var (
	utf8Codec = codec{"UTF-8", unicode.UTF8}
	utf16LE   = codec{"UTF-16LE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	utf16BE   = codec{"UTF-16BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}

	// UTF-32 comes first, as its mark starts like that of UTF-16.
	byteOrderMarks = []struct {
		mark string
		codec
	}{
		{"\xFF\xFE\x00\x00", codec{"UTF-32LE", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}},
		{"\x00\x00\xFE\xFF", codec{"UTF-32BE", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}},
		{"\xEF\xBB\xBF", utf8Codec},
		{"\xFF\xFE", utf16LE},
		{"\xFE\xFF", utf16BE},
	}

	declaration = regexp.MustCompile(`(?i)<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?([\w:-]+)`)
)

// Decode returns data as UTF-8. A byte-order mark decides, then the name if one
// is given, then the content. If the encoding is a guess, note says so.
func Decode(data []byte, name string) (text, note string, err error) {
	c, data, err := choose(data, name)
	if err == nil && c.Encoding == nil {
		c, err = guess(data)
		note = fmt.Sprintf("the text is not UTF-8 and was read as %s (if letters look wrong, %s)", c.name, setIt)
	}
	if err == nil {
		text, err = c.decode(data)
	}
	if err != nil {
		return "", "", err
	}
	text = strings.TrimRight(strings.TrimLeft(text, "\uFEFF"), "\x1A") // DOS ends a file with Ctrl-Z
	if isBinary(text) {
		return "", "", ErrBinary
	}
	if i := strings.IndexByte(text, 0); i >= 0 {
		return "", "", fmt.Errorf("line %d: the text has a zero byte here, so the file is damaged (get a new copy)", lineAt([]byte(text), i))
	}
	return text, note, nil
}

// choose returns the encoding that is certain, if any, and data without its mark.
func choose(data []byte, name string) (codec, []byte, error) {
	named, known := lookup(name)
	if name != "" && !known {
		return codec{}, nil, fmt.Errorf("unknown encoding %q (use a name such as utf-8, windows-1252, windows-1251, shift_jis, gbk or euc-kr)", name)
	}
	for _, m := range byteOrderMarks {
		if rest, ok := bytes.CutPrefix(data, []byte(m.mark)); ok {
			return m.codec, rest, nil
		}
	}
	if known {
		return named, data, nil
	}
	head := data[:min(len(data), 4<<10)]
	if c, ok := detectUTF16(head); ok {
		return c, data, nil
	}
	if isBinary(string(head)) {
		return codec{}, nil, ErrBinary
	}
	if isMostlyUTF8(data) {
		return utf8Codec, data, nil
	}
	if m := declaration.FindSubmatch(head); m != nil {
		declared, _ := lookup(string(m[1]))
		return declared, data, nil
	}
	return codec{}, data, nil
}

// aliases are the names that Windows and Python use and the registries lack.
var aliases = map[string]string{
	"cp932": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "cp950": "big5",
	"latin-1": "windows-1252", "utf-8-sig": "utf-8", "macroman": "macintosh",
}

func lookup(name string) (codec, bool) {
	label := strings.ToLower(name)
	if alias, ok := aliases[label]; ok {
		label = alias
	}
	e, err := htmlindex.Get(label)
	if err != nil || e == encoding.Replacement {
		e, err = ianaindex.IANA.Encoding(label)
	}
	return codec{name, e}, err == nil && e != nil
}

// detectUTF16 looks for the zero byte that goes with each digit and delimiter.
func detectUTF16(head []byte) (codec, bool) {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	if most := max(zeros[0], zeros[1]); most <= len(head)/16 || min(zeros[0], zeros[1]) > most/4 {
		return codec{}, false
	}
	if zeros[0] > zeros[1] {
		return utf16BE, true
	}
	return utf16LE, true
}

func isBinary(text string) bool {
	controls := 0
	for i := range len(text) {
		if c := text[i]; c < ' ' && (c < '\t' || c > '\r') {
			controls++
		}
	}
	return controls > 2+len(text)/50
}

// isMostlyUTF8 also holds for UTF-8 with a few bad bytes, which is damaged
// rather than in another encoding.
func isMostlyUTF8(data []byte) bool {
	if utf8.Valid(data) {
		return true
	}
	good, bad := 0, 0
	for len(data) > 0 {
		r, n := utf8.DecodeRune(data)
		if n > 1 {
			good++
		} else if r == utf8.RuneError {
			bad++
		}
		data = data[n:]
	}
	return good >= bad
}

// decode fails where the decoders of x/text would put a replacement character.
func (c codec) decode(data []byte) (string, error) {
	if c.Encoding == unicode.UTF8 && utf8.Valid(data) {
		return string(data), nil
	}
	text, err := c.NewDecoder().Bytes(data)
	if err != nil {
		return "", fmt.Errorf("the text is not %s: %w", c.name, err)
	}
	if i := bytes.IndexRune(text, utf8.RuneError); i >= 0 {
		return "", fmt.Errorf("line %d: the text is not valid %s here (the file is damaged, cut off or in another encoding; %s)",
			lineAt(text, i), c.name, setIt)
	}
	return string(text), nil
}

func lineAt(text []byte, offset int) int {
	before := text[:offset]
	return 1 + max(bytes.Count(before, []byte("\n")), bytes.Count(before, []byte("\r")))
}
