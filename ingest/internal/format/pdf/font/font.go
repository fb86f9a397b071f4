// Package font turns the character codes of a PDF string into text and widths.
package font

import (
	"regexp"
	"slices"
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
	// Coloured is set if the glyphs may bring their own colours, as those of a Type 3 font do.
	Coloured bool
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
	boldName = regexp.MustCompile(`(?i)bold|black|heavy|demi|-bd|-md|medium|cmbx`)
	// pictureName leaves out words that merely end alike, as "Headings" does.
	pictureName  = regexp.MustCompile(`(?i:(wing|web) ?dings|dingbat)|Dings`)
	dingbatsName = regexp.MustCompile(`(?i)zapf[- ]?dingbats|^([a-z]{6}\+)?(dingbats|d050000l)$`)
	// symbolName takes in the usual clones, and leaves out other fonts that begin alike, as "Symbola" does.
	symbolName = regexp.MustCompile(`^([A-Z]{6}\+)?(?i:symbol(mt|ps)?|standardsym(l|bolsps))($|[^a-z])`)
)

// A repertoire gives the characters of a font that has its own in place of
// letters, by their codes. It is nil for any other font.
type repertoire *[256]rune

func repertoireOf(name string) repertoire {
	switch {
	case symbolName.MatchString(name):
		return symbolEncoding()
	case dingbatsName.MatchString(name):
		return dingbatsEncoding()
	}
	return nil
}

// ownChar returns what a font with a repertoire shows for r. Writers name such
// a glyph by its code: as a private code point, or as the character that other fonts have there.
func ownChar(own repertoire, r rune) rune {
	const private = 0xF000
	switch {
	case own == nil:
		return r
	case r >= private+' ' && r <= private+unicode.MaxLatin1:
		return own[r-private]
	case r <= unicode.MaxLatin1 && !unicode.In(r, unicode.Punct, unicode.Space, unicode.Cc, unicode.Cf) && !slices.Contains(own[:], r):
		return own[r]
	}
	return r
}

func isBold(name string, descriptor object.Value) bool {
	return boldName.MatchString(name) || descriptor.Key("FontWeight").Float64() >= 600
}

var ligatures = strings.NewReplacer("ﬀ", "ff", "ﬁ", "fi", "ﬂ", "fl", "ﬃ", "ffi", "ﬄ", "ffl")

// clean returns a glyph's text as a reader sees it, or "" if that is unknown.
func clean(text string, own repertoire) string {
	if own == nil && len(text) == 1 && text[0] >= ' ' && text[0] <= '~' {
		return text
	}
	unknown := false
	text = strings.Map(func(r rune) rune {
		switch r = ownChar(own, r); {
		case unicode.IsSpace(r) || r == '\u200B' || r == '\uFEFF':
			return ' '
		case r == '\u00AD': // a soft hyphen that is painted is a hyphen
			return '-'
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
func Clean(text string) string { return clean(text, nil) }
