package xlsx

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

// A storedText is a string as the file has it. How it reads depends on the font of its cell.
type storedText struct {
	plain string
	runs  []run // after plain
	// isTidy is set for a shared string that an ordinary font shows as it is stored.
	isTidy bool
}

// A run has a font of its own, or else that of its cell.
type run struct {
	text string
	font *font
}

func (t storedText) isEmpty() bool { return t.plain == "" && t.runs == nil }

// tidied does once the work that each cell with this string would do.
func (t storedText) tidied() storedText {
	if shown := markup.Plain(t.plain); t.runs == nil && shown == (markup.Text{Text: shown.Text}) {
		return storedText{plain: shown.Text, isTidy: true}
	}
	return t
}

// in returns the text as a cell of the given style shows it.
func (t storedText) in(cell markup.Style) markup.Text {
	if t.isTidy && cell.IsPlain() {
		return markup.Text{Text: t.plain}
	}
	if t.runs == nil {
		return markup.Styled(t.plain, cell)
	}
	var b markup.Builder
	b.Write(t.plain, cell)
	for _, r := range t.runs {
		b.Write(r.text, r.font.over(cell))
	}
	return b.Text()
}

func (w *workbook) readStrings(x *xmlscan.Scanner) {
	for x.Child(1) && len(w.strings) < limit.Cells { // no more can be in use
		if x.Is("si") {
			w.strings = append(w.strings, w.readString(x).tidied())
		}
	}
}

// readString reads a shared or inline string, without its phonetic guides.
func (w *workbook) readString(x *xmlscan.Scanner) (t storedText) {
	for depth := x.Depth(); x.Child(depth); {
		switch {
		case x.Is("t"):
			t.plain = unescape(x.Text())
		case x.Is("r"):
			t.runs = append(t.runs, w.readRun(x))
		}
	}
	return t
}

func (w *workbook) readRun(x *xmlscan.Scanner) (r run) {
	for depth := x.Depth(); x.Child(depth); {
		switch {
		case x.Is("t"):
			r.text += unescape(x.Text())
		case x.Is("rPr"):
			r.font = w.readFont(x)
		}
	}
	return r
}

// readFont reads the properties of a run. It returns nil if there are none.
func (w *workbook) readFont(x *xmlscan.Scanner) *font {
	var f *font
	for depth := x.Depth(); x.Child(depth); {
		if f == nil {
			f = new(font)
		}
		switch string(x.Name()) {
		case "vertAlign":
			f.level = levels[string(x.Attr("val"))]
		case "strike":
			f.struck = x.Attr("val") == nil || x.Bool("val")
		case "rFont":
			f.name = string(x.Attr("val"))
		case "color":
			f.ink = w.color(readColor(x))
		}
	}
	return f
}

var escape = regexp.MustCompile(`_x[[:xdigit:]]{4}_`)

// unescape decodes the _x000D_ by which a workbook stores control characters.
func unescape(text []byte) string {
	s := string(text)
	if !strings.Contains(s, "_x") {
		return s
	}
	return escape.ReplaceAllStringFunc(s, func(e string) string {
		code, _ := strconv.ParseUint(e[2:6], 16, 16)
		return string(rune(code))
	})
}
