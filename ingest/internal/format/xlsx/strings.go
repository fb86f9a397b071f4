package xlsx

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

func (w *workbook) readStrings(x *xmlscan.Scanner) {
	for x.Child(1) && len(w.strings) < limit.Cells { // no more can be in use
		if x.Is("si") {
			w.strings = append(w.strings, readString(x))
		}
	}
}

// readString reads a shared or inline string, without its phonetic guides.
func readString(x *xmlscan.Scanner) markup.Text {
	var plain markup.Text
	var rich markup.Builder
	isRich := false
	for depth := x.Depth(); x.Child(depth); {
		switch {
		case x.Is("t"):
			plain = markup.Plain(unescape(x.Text()))
		case x.Is("r"):
			if !isRich {
				rich.Write(plain.Text, markup.Baseline)
			}
			isRich = true
			readRun(x, &rich)
		}
	}
	if isRich {
		return rich.Text()
	}
	return plain
}

var levels = map[string]markup.Level{"superscript": markup.Raised, "subscript": markup.Lowered}

func readRun(x *xmlscan.Scanner, out *markup.Builder) {
	level := markup.Baseline
	for run := x.Depth(); x.Child(run); {
		if x.Is("t") {
			out.Write(unescape(x.Text()), level)
			continue
		}
		for x.Child(run + 1) {
			if x.Is("vertAlign") {
				level = levels[string(x.Attr("val"))]
			}
		}
	}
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
