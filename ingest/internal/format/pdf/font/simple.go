package font

import (
	"bytes"
	"cmp"
	"context"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	corefont "github.com/pdfcpu/pdfcpu/pkg/font"
	"golang.org/x/text/encoding/charmap"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
)

// loadSimple loads a font whose codes are single bytes.
func loadSimple(dict object.Value) (*Font, error) {
	name, descriptor := dict.Key("BaseFont").Name(), dict.Key("FontDescriptor")
	toUnicode, err := loadCMap(dict, "ToUnicode", 0)
	if err != nil {
		return nil, err
	}
	widthArray, err := object.Lookup(dict, "Widths")
	if err != nil {
		return nil, err
	}
	f := &Font{Bold: isBold(name, descriptor), Height: 1, simple: new([256]Char)}
	widths, first := object.Numbers(widthArray), int(dict.Key("FirstChar").Int64())
	missingWidth, scale := descriptor.Key("MissingWidth").Float64(), 0.001
	if matrix := object.Numbers(dict.Key("FontMatrix")); len(matrix) == 6 {
		scale = matrix[0]
		f.Coloured = true
		f.Height = type3Height(widths, scale)
	}
	encoded := encodedTexts(dict, descriptor, name)
	own := repertoireOf(name)
	standard := standardFont(name, f.Bold)
	for code := range f.simple {
		char := &f.simple[code]
		char.Text = cmp.Or(clean(toUnicode.text(uint32(code)), own), clean(encoded[code], own), Unknown)
		switch i := code - first; {
		case len(widths) == 0:
			char.Width = standardWidth(standard, code, char.Text) * scale
		case i >= 0 && i < len(widths):
			char.Width = widths[i] * scale
		default:
			char.Width = missingWidth * scale
		}
	}
	return f, nil
}

// type3Height estimates the em of a Type 3 font, whose glyph space is its own
// affair, from the mean glyph being about half an em wide.
func type3Height(widths []float64, scale float64) float64 {
	var sum, count float64
	for _, w := range widths {
		if w > 0 {
			sum, count = sum+w*max(scale, -scale), count+1
		}
	}
	if count == 0 || sum/count > 0.25 && sum/count < 1.1 {
		return 1
	}
	return 2 * sum / count
}

// encodedTexts returns the text of each code by the font's encoding.
func encodedTexts(dict, descriptor object.Value, name string) *[256]string {
	encoding := dict.Key("Encoding")
	base := cmp.Or(encoding.Name(), encoding.Key("BaseEncoding").Name())
	texts := new([256]string)
	textOf := glyphText
	if dingbatsName.MatchString(name) {
		textOf = dingbatText
	}
	switch {
	case base == "" && cffEncoding(texts, descriptor.Key("FontFile3"), textOf):
	case repertoireOf(name) != nil:
		fill(texts, repertoireOf(name))
	case pictureName.MatchString(name):
		texts[' '] = " "
	case base == "WinAnsiEncoding":
		fill(texts, winAnsiEncoding())
	case base == "MacRomanEncoding":
		fill(texts, macRomanEncoding())
	case type1Encoding(texts, descriptor.Key("FontFile")):
	case dict.Key("Subtype").Name() == "TrueType":
		// A subset that numbers its glyphs from 0 or 1 follows no encoding.
		if dict.Key("FirstChar").Int64() > 1 || descriptor.Key("FontFile2").IsNull() {
			fill(texts, winAnsiEncoding())
		}
	case dict.Key("Subtype").Name() != "Type3":
		fill(texts, standardEncoding())
	}
	differences := encoding.Key("Differences")
	for i, code := 0, int64(0); i < differences.Len(); i++ {
		entry := differences.Index(i)
		if entry.Name() == "" {
			code = entry.Int64()
			continue
		}
		if code >= 0 && code < 256 {
			texts[code] = textOf(entry.Name())
		}
		code++
	}
	return texts
}

func fill(texts *[256]string, encoding *[256]rune) {
	for code, r := range encoding {
		texts[code] = string(r)
	}
}

var type1Entry = regexp.MustCompile(`dup\s+(\d+)\s*/(\S+)\s+put`)

// type1Encoding fills in the encoding that a Type 1 font program declares, and
// reports whether it declares one.
func type1Encoding(texts *[256]string, program object.Value) bool {
	data, err := object.Stream(program)
	if err != nil {
		return false
	}
	clearText, _, _ := bytes.Cut(data, []byte("eexec"))
	entries := type1Entry.FindAllSubmatch(clearText, -1)
	for _, entry := range entries {
		if code, err := strconv.ParseUint(string(entry[1]), 10, 8); err == nil {
			texts[code] = glyphText(string(entry[2]))
		}
	}
	return len(entries) > 0
}

// standardFont names the one of the 14 standard fonts that a viewer takes for
// a font without widths.
func standardFont(name string, bold bool) string {
	name = strings.ToLower(name)
	italic := strings.Contains(name, "italic")
	times := strings.Contains(name, "times")
	switch {
	case symbolName.MatchString(name):
		return "Symbol"
	case pictureName.MatchString(name), dingbatsName.MatchString(name):
		return "ZapfDingbats"
	case strings.Contains(name, "courier"):
		return "Courier"
	case times && bold && italic:
		return "Times-BoldItalic"
	case times && bold:
		return "Times-Bold"
	case times && italic:
		return "Times-Italic"
	case times:
		return "Times-Roman"
	case bold:
		return "Helvetica-Bold"
	}
	return "Helvetica"
}

// standardWidth returns a glyph's width in thousandths of an em. The metrics
// of the text fonts are kept by Windows code, the others by the font's own.
func standardWidth(name string, code int, text string) float64 {
	if name != "Symbol" && name != "ZapfDingbats" {
		r, _ := utf8.DecodeRuneInString(text)
		windows, ok := charmap.Windows1252.EncodeRune(r)
		if !ok || len(text) > utf8.RuneLen(r) {
			windows = '+' // as wide as a minus, and near enough for the rest
		}
		code = int(windows)
	}
	width, _ := corefont.CharWidth(context.Background(), name, rune(code)) // cannot fail for a standard font
	return float64(width)
}
