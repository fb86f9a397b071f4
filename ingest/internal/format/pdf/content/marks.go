package content

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/font"
)

// A mark is an open stretch of marked content.
type mark struct {
	// hidden is set within a layer that is switched off.
	hidden bool
	// actualText is what the writer says that the glyphs from firstGlyph on mean.
	actualText string
	firstGlyph int
}

func (in *interpreter) hidden() bool { return len(in.marks) > 0 && in.marks[len(in.marks)-1].hidden }

func (in *interpreter) isHiddenLayer(name []byte, res *resources) bool {
	hidden, ok := res.hidden[string(name)]
	if !ok {
		owner, _ := res.lookup("Properties", string(name)) // a lost layer is shown
		hidden = in.reader.layers().hides(owner)
		res.hidden[string(name)] = hidden
	}
	return hidden
}

func (in *interpreter) beginMark(args operands, res *resources) {
	m := mark{hidden: in.hidden(), firstGlyph: len(in.page.Glyphs)}
	if string(args.bytes(0)) == "OC" {
		m.hidden = m.hidden || in.isHiddenLayer(args.bytes(1), res)
	}
	if text, ok := args.after("ActualText"); ok {
		if bytes.HasPrefix(text.Bytes, []byte("\xFE\xFF")) {
			text.Bytes, _ = unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Bytes(text.Bytes)
		}
		m.actualText = strings.ToValidUTF8(string(text.Bytes), font.Unknown)
	}
	in.marks = append(in.marks, m)
}

// endMark lets the writer's text stand in for the font's, which names only one
// of the characters that share a glyph. ASCII is never overridden, so figures stay as printed.
func (in *interpreter) endMark() {
	if len(in.marks) == 0 {
		return
	}
	m := in.marks[len(in.marks)-1]
	in.marks = in.marks[:len(in.marks)-1]
	glyphs, chars := in.page.Glyphs[m.firstGlyph:], []rune(m.actualText)
	if len(chars) == 0 || len(glyphs) != 1 && len(glyphs) != len(chars) {
		return
	}
	for i, char := range slices.Collect(slices.Chunk(chars, len(chars)/len(glyphs))) {
		if text := font.Clean(string(char)); !isASCII(glyphs[i].Text) && text != "" {
			glyphs[i].Text = text
		}
	}
}

func isASCII(text string) bool { return utf8.RuneCountInString(text) == len(text) }
