package font_test

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/font"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
)

// decode returns the text of codes and their total width in a font, whose
// dictionary may refer to the stream as 3 0 R.
func decode(dict, stream, codes string) (text string, width float64, err error) {
	var f pdftest.File
	f.Stream("", stream)
	f.Catalog = "/Font<<" + dict + ">>"
	file, err := object.Open(f.Bytes())
	if err != nil {
		return "", 0, err
	}
	loaded, err := new(font.Cache).Load(file.Root.Key("Font"))
	for s := []byte(codes); err == nil && len(s) > 0; {
		char, n := loaded.Next(s)
		text, width, s = text+char.Text, width+char.Width, s[n:]
	}
	return text, width, err
}

func composite(encoding, entries string) string {
	return "/Subtype/Type0/Encoding" + encoding + "/DescendantFonts[<<" + entries + ">>]"
}

// trueType is a font program that maps "0" to "9" to the glyphs from 5 on.
func trueType() string {
	program := append(make([]byte, 12), "cmap"...)
	program[5] = 1
	for _, word := range []uint16{0, 0, 0, 28, 0, 0 /* maps: */, 0, 1, 3, 1, 0, 12 /* format 4: */, 4, 0, 0, 2, 0, 0, 0, '9', 0, '0', 0x10000 + 5 - '0', 0} {
		program = binary.BigEndian.AppendUint16(program, word)
	}
	return string(program)
}

const compactFont = "/Subtype/Type1/Widths[1]/FontDescriptor<</FontFile3 3 0 R>>"

// compact returns a CFF program of three glyphs, with "Oslash" as its only string of its own.
func compact(encoding, charset string) string {
	index := func(item string) string { return string([]byte{0, 1, 1, 1, byte(1 + len(item))}) + item }
	const start = 32 // of what follows the indexes
	at := func(offset int, operator byte) []byte { return []byte{byte(139 + start + offset), operator} }
	dict := slices.Concat(at(0, 16), at(len(encoding), 15), at(len(encoding)+len(charset), 17))
	return "\x01\x00\x04\x01" + index("F") + index(string(dict)) + index("Oslash") + encoding + charset + "\x00\x03"
}

func TestMapsThatUseEachOther(t *testing.T) {
	var f pdftest.File
	parent := f.Stream("", "<31> <0032> <32> <0033> endbfchar")
	child := f.Stream("/UseCMap "+parent, "/Parent usecmap <32> <0039> endbfchar")
	circle := f.Stream("/UseCMap 5 0 R", "")
	f.Catalog = "/Sound<</ToUnicode " + child + ">>/Circular<</ToUnicode " + circle + ">>"
	file, err := object.Open(f.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	sound, err := new(font.Cache).Load(file.Root.Key("Sound"))
	if err != nil {
		t.Fatal(err)
	}
	inherited, _ := sound.Next([]byte("1"))
	overridden, _ := sound.Next([]byte("2"))
	if got := inherited.Text + overridden.Text; got != "29" {
		t.Errorf("got %q, want 29", got)
	}
	if _, err := new(font.Cache).Load(file.Root.Key("Circular")); !errors.Is(err, object.ErrLimit) {
		t.Errorf("error = %v, want the limit on maps that use each other", err)
	}
}

func TestDecode(t *testing.T) {
	const identity = "/Identity-H"
	tests := []struct {
		name, dict, stream, codes, text string
		width                           float64
	}{
		{"standard widths", "/BaseFont/Helvetica", "", "1i'", "1i’", 1},
		{"an alias of a standard font", "/BaseFont/TimesNewRoman,Bold/Encoding/WinAnsiEncoding", "", "\xD8\x96", "Ø–", 1.278},
		{"own widths", "/FirstChar 49/Widths[600]/FontDescriptor<</MissingWidth 100>>", "", "12", "12", 0.7},
		{"Mac encoding", "/BaseFont/Courier/Encoding/MacRomanEncoding", "", "\xAF\xA1", "Ø°", 1.2},
		{"Symbol", "/BaseFont/Symbol", "", "-\xB4m", "−×µ", 1.674},
		{"glyph names", "/BaseFont/Courier/Encoding<</Differences[1/minus/uni00D8/f_i/one.tab 48/afii10017]>>", "", "\x01\x02\x03\x040", "−Øfi1А", 3},
		{"an unknown glyph name", "/BaseFont/Courier/Encoding<</Differences[120/G17]>>", "", "2x3", "2\uFFFD3", 1.8},
		{"a picture font", "/BaseFont/Wingdings/Encoding/WinAnsiEncoding/FirstChar 49/Widths[900]", "", "1", "\uFFFD", 0.9},
		{"a subset without an encoding", "/Subtype/TrueType/Widths[1]/FontDescriptor<</FontFile2 3 0 R>>", "", "1", "\uFFFD", 0},
		{"a Type 1 program's encoding", "/BaseFont/Courier/FontDescriptor<</FontFile 3 0 R>>", "dup 58 /period put eexec", ":1", ".\uFFFD", 1.2},
		{"Type 3", "/Subtype/Type3/FontMatrix[.01 0 0 .01 0 0]/Widths[50]/Encoding<</Differences[0/seven]>>", "", "\x00", "7", 0.5},
		{"ToUnicode beside an encoding", "/BaseFont/Courier/Encoding/WinAnsiEncoding/ToUnicode 3 0 R", "<61> <2212> endbfchar", "a9", "−9", 1.2},
		{"private code points", "/BaseFont/SymbolMT/Widths[1]/ToUnicode 3 0 R", "<01> <F0B1> <02> <E000> endbfchar", "\x01\x02", "±\uFFFD", 0},
		{
			"ranges past one byte", composite(identity, "/DW 100/W[255[200 300] 512 600 400]") + "/ToUnicode 3 0 R",
			"<00FF> <0101> <00FF> <0200> <0201> [<FB01> <D835DC00>] endbfrange", "\x00\xFF\x01\x00\x01\x01\x02\x00\x02\x01", "ÿĀāfi𝐀", 1.4,
		},
		{
			"an embedded encoding", composite(" 3 0 R", "/W[17[500]]/CIDSystemInfo<</Ordering(Japan1)>>"),
			"<00> <7F> <8000> <FFFF> endcodespacerange <41> <42> 17 <8001> <8001> 695 endcidrange", "A\x80\x01", "0×", 1.5,
		},
		{"no way to know", composite(identity, ""), "", "\x001", "\uFFFD", 1},
		{"a TrueType program's map", composite(identity, "/FontDescriptor<</FontFile2 3 0 R>>"), trueType(), "\x00\x07\x00\x20", "2\uFFFD", 2},
		{"Japanese glyph numbers", composite(identity, "/CIDSystemInfo<</Ordering(Japan1)>>"), "", "\x04\x65\x00\xF8", "亜1", 2},
		{"Chinese glyph numbers", composite(identity, "/CIDSystemInfo<</Ordering(GB1)>>"), "", "\x03\xAC\x1E\x16", "啊齄", 2},
		{"Shift-JIS", composite("/90ms-RKSJ-H", ""), "", "1\x8C\x61", "1径", 1.5},
		{"GBK", composite("/GBK-EUC-H", ""), "", "1\xBE\xB6", "1径", 1.5},
		{"Symbol's diameter", "/BaseFont/Symbol", "", "\xC6", "Ø", 0.823},
		{"Symbol named by Latin letters", "/BaseFont/ABCDEF+SymbolMT/FirstChar 1/Widths[500 500]/ToUnicode 3 0 R", "<01> <006D> <02> <00C6> endbfchar", "\x01\x02", "µØ", 1},
		{"a clone of Symbol", "/BaseFont/StandardSymbolsPS/Widths[1]/ToUnicode 3 0 R", "<6D> <006D> endbfchar", "m", "µ", 0},
		{"a font that only begins like Symbol", "/BaseFont/Symbola/Encoding/WinAnsiEncoding/FirstChar 109/Widths[500]", "", "m", "m", 0.5},
		{"ZapfDingbats", "/BaseFont/ZapfDingbats/Encoding<</Differences[1/a23]>>/Widths[1]", "", "4l\x01", "✔●✗", 0},
		{"ZapfDingbats named by digits", "/BaseFont/ZapfDingbats/Widths[1]/ToUnicode 3 0 R", "<34> <0034> endbfchar", "4", "✔", 0},
		{"a font that only ends like Wingdings", "/BaseFont/Headings/Encoding/WinAnsiEncoding/FirstChar 49/Widths[500]", "", "1", "1", 0.5},
		{"a compact program's encoding", compactFont, compact("\x00\x02\x33\x34", "\x00\x00\xA8\x01\x87"), "345", "×Ø\uFFFD", 0},
		{"a compact program's ranges and supplement", compactFont, compact("\x81\x01\x41\x01\x01\x2D\x00\xA6", "\x01\x00\x11\x01"), "AB-", "01−", 0},
		{"differences from a compact program", compactFont + "/Encoding<</Differences[52/two]>>", compact("\x00\x02\x33\x34", "\x00\x00\xA8\x01\x87"), "34", "×2", 0},
		{"a named encoding over a compact program's", compactFont + "/Encoding/WinAnsiEncoding", compact("\x00\x01\x33", "\x00\x00\xA8"), "3", "3", 0},
		{"a map that uses a predefined one", composite(" 3 0 R", "/CIDSystemInfo<</Ordering(Japan1)>>"), "/90ms-RKSJ-H usecmap <41> 18 endcidchar", "5A\x8C\x61", "51径", 2.5},
		{"an identity by name", composite(identity, "") + "/ToUnicode/Identity-H", "", "\x005", "5", 1},
		{"a map that uses an identity", composite(identity, "") + "/ToUnicode 3 0 R", "/Identity-H usecmap <0001> <00D7> endbfchar", "\x005\x00\x01", "5×", 2},
		{"UCS-2", composite("/UniGB-UCS2-H", "/W[18[460]]"), "", "\x001\x5F\x84", "1径", 1.46},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			text, width, err := decode(tt.dict, tt.stream, tt.codes)
			if got, want := fmt.Sprintf("%s %.3f", text, width), fmt.Sprintf("%s %.3f", tt.text, tt.width); err != nil || got != want {
				t.Errorf("got %q, %v; want %q", got, err, want)
			}
		})
	}
}

func TestLostMapIsAnError(t *testing.T) {
	if _, _, err := decode("/ToUnicode 99 0 R", "", "1"); err == nil || !strings.Contains(err.Error(), "/ToUnicode is missing") {
		t.Errorf("error = %v, want the map to be missed", err)
	}
}

// FuzzStreams feeds arbitrary bytes to the parsers of maps and font programs.
func FuzzStreams(f *testing.F) {
	f.Add("<00> <7F> endcodespacerange <41> <42> 17 endcidrange <01> <02> [<31> /two] endbfrange", "A\x01")
	f.Add(trueType(), "\x00\x07")
	f.Add(compact("\x81\x01\x41\x01\x01\x2D\x00\xA6", "\x01\x00\x11\x01"), "AB")
	f.Fuzz(func(t *testing.T, stream, codes string) {
		for _, dict := range []string{composite(" 3 0 R", "/FontDescriptor<</FontFile2 3 0 R>>") + "/ToUnicode 3 0 R", compactFont} {
			if text, _, err := decode(dict, stream, codes); err == nil && (text == "") != (codes == "") {
				t.Errorf("%q decodes to %q", codes, text)
			}
		}
	})
}
