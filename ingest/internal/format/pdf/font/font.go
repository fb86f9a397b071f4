// Package font turns the character codes of a PDF string into text and widths.
package font

import (
	"regexp"
	"strings"
	"sync"
	"unicode"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
)

// Unknown is the text of a glyph whose font does not say what it means.
const Unknown = "\uFFFD"

// A Char is one decoded character code.
type Char struct {
	// Text is never empty, and is " " for every kind of space.
	Text string
	// Width is the advance at a font size of 1.
	Width float64
}

// A Font decodes strings. It is safe for concurrent use.
type Font struct {
	Bold bool
	// Vertical is set if the glyphs advance downwards.
	Vertical bool
	// Height is the em at a font size of 1, which only a Type 3 font makes other than 1.
	Height float64

	simple    *[256]Char
	composite *composite
}

// Next decodes the first character of a non-empty string, and returns the
// number of bytes that it takes.
func (f *Font) Next(s []byte) (Char, int) {
	if f.simple != nil {
		return f.simple[s[0]], 1
	}
	return f.composite.next(s)
}

// A Cache shares loaded fonts among the pages of one file. The zero Cache is
// ready for concurrent use.
type Cache struct {
	loaders sync.Map // the font's dictionary, printed → func() (*Font, error)
}

// Load returns the font that a dictionary describes.
func (c *Cache) Load(dict object.Value) (*Font, error) {
	loader, _ := c.loaders.LoadOrStore(dict.String(), sync.OnceValues(func() (*Font, error) {
		if dict.Key("Subtype").Name() == "Type0" {
			return loadComposite(dict)
		}
		return loadSimple(dict)
	}))
	return loader.(func() (*Font, error))()
}

var (
	boldName    = regexp.MustCompile(`(?i)bold|black|heavy|demi|-bd|-md|medium|cmbx`)
	pictureName = regexp.MustCompile(`(?i)dings|dingbat`)
	symbolName  = regexp.MustCompile(`(?i)^([a-z]{6}\+)?symbol`)
)

func isBold(name string, descriptor object.Value) bool {
	return boldName.MatchString(name) || descriptor.Key("FontWeight").Float64() >= 600
}

var ligatures = strings.NewReplacer("ﬀ", "ff", "ﬁ", "fi", "ﬂ", "fl", "ﬃ", "ffi", "ﬄ", "ffl")

// clean returns a glyph's text as a reader sees it, or "" if that is unknown.
// Of the private code points, only two ranges have an agreed meaning.
func clean(text string, symbolFont bool) string {
	if len(text) == 1 && text[0] >= ' ' && text[0] <= '~' {
		return text
	}
	unknown := false
	text = strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r) || r == '\u200B' || r == '\uFEFF':
			return ' '
		case r == '\u00AD': // a soft hyphen that is painted is a hyphen
			return '-'
		case r >= 0xF020 && r <= 0xF0FF && symbolFont:
			r = symbolEncoding()[r&0xFF]
		case r >= 0xF730 && r <= 0xF77A: // old-style digits and small capitals
			return r & 0xFF
		}
		unknown = unknown || r == unicode.ReplacementChar || unicode.In(r, unicode.Cc, unicode.Co)
		return r
	}, text)
	trimmed := strings.TrimSpace(text)
	switch {
	case unknown:
		return ""
	case trimmed == "" && text != "":
		return " "
	}
	return ligatures.Replace(trimmed)
}

// Clean returns text in the form of Char.Text, or "" if it is not printable.
func Clean(text string) string { return clean(text, false) }
