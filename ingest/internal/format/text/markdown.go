package text

import (
	"regexp"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

var (
	// rule is the line under the header of a pipe table.
	rule = regexp.MustCompile(`^\s*\|?(\s*:?-+:?\s*\|)*\s*:?-+:?\s*\|?\s*$`)

	link     = regexp.MustCompile(`!?\[([^\]]*)\]\([^()\s]*[./#][^()\s]*\)`)
	emphasis = regexp.MustCompile("^(?:\\*([^\\s*][^*]*)\\*|__?([^\\s_][^_]*)__?)$|`([^`]*)`")
	footnote = regexp.MustCompile(`\[\^(\w+)\]`)
	escaped  = regexp.MustCompile(`\\([|*_#\[\]<>~.+-])`)
)

func isRule(line string) bool {
	return strings.Contains(line, "|") && strings.Contains(line, "-") && rule.MatchString(line)
}

// HasPipeTable reports whether text has a Markdown table.
func HasPipeTable(text string) bool {
	if !strings.Contains(text, "|") {
		return false
	}
	for line := range strings.Lines(text) {
		if isRule(line) {
			return true
		}
	}
	return false
}

// readMarkdown reads pipe tables, and tab-separated ones among them.
func readMarkdown(out *sheet.Sheet, text string) error {
	out.Marked = true
	lines := strings.Split(text, "\n")
	width := 0 // of the pipe table that is open
	for i, line := range lines {
		number := i + 1
		var cells []string
		switch piped := strings.Contains(line, "|"); {
		case isRule(line):
			out.Occupy(number, number)
		case piped && number < len(lines) && isRule(lines[number]):
			out.Break(number, "")
			cells = pipeCells(line)
			width = len(cells)
		case piped && width > 0:
			if cells = pipeCells(line); len(cells) > width && strings.TrimSpace(strings.Join(cells[width:], "")) != "" {
				return out.Errorf(number, 0, `the row has %d cells and its header %d (write a bar inside a cell as \|)`, len(cells), width)
			}
		case strings.Contains(strings.TrimSpace(line), "\t"):
			cells, width = strings.Split(line, "\t"), 0
		default:
			out.Break(number, prose(inline(line)))
			width = 0
		}
		for j, text := range cells {
			if err := out.Set(number, j+1, sheet.Text(markup.Clean(inline(text)))); err != nil {
				return err
			}
		}
	}
	return nil
}

// pipeCells splits a row at the bars that are not escaped.
func pipeCells(line string) []string {
	line = strings.TrimPrefix(strings.TrimSpace(line), "|")
	var cells []string
	start := 0
	for i := range len(line) {
		if line[i] == '|' && (i == 0 || line[i-1] != '\\') {
			cells, start = append(cells, line[start:i]), i+1
		}
	}
	if start < len(line) {
		cells = append(cells, line[start:])
	}
	return cells
}

// inline turns the Markdown that markup.Clean does not know into what it does.
func inline(s string) string {
	if !strings.ContainsAny(s, "[*_`\\") {
		return s
	}
	s = link.ReplaceAllString(strings.TrimSpace(s), "$1")
	s = emphasis.ReplaceAllString(s, "$1$2$3")
	s = footnote.ReplaceAllString(s, "<sup>$1)</sup>")
	return escaped.ReplaceAllStringFunc(s, func(e string) string {
		if e == `\<` {
			return "&lt;"
		}
		return e[1:]
	})
}
