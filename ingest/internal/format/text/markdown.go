package text

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/inline"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

var (
	// rule is the line under the header of a pipe table.
	rule = regexp.MustCompile(`^\s*\|?(\s*:?-+:?\s*\|)*\s*:?-+:?\s*\|?\s*$`)

	link     = regexp.MustCompile(`!?\[([^\]]*)\]\([^()\s]*[./#][^()\s]*\)`)
	emphasis = regexp.MustCompile("^(?:\\*([^\\s*][^*]*)\\*|__?([^\\s_][^_]*)__?)$|`([^`]*)`")
	footnote = regexp.MustCompile(`\[\^(\w+)\]`)
	// Single tildes strike out too, but not those of a range or of "about": 10~20, ~5.
	struck  = regexp.MustCompile(`(^|\s)~([^\s~](?:[^~]*[^\s~\\])?)~(\s|$)`)
	escaped = regexp.MustCompile(`\\([|*_#\[\]<>~.+-])`)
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
	typed := strings.Split(text, "\n")
	lines := strings.Split(withoutComments(text), "\n")
	width := 0 // of the pipe table that is open
	for i, line := range lines {
		number := i + 1
		var cells []string
		switch piped := strings.Contains(line, "|"); {
		case strings.TrimSpace(line) == "" && strings.TrimSpace(typed[i]) != "": // commented out
			out.HideRows(number, number)
			if strings.Contains(typed[i], "|") {
				cells = typed[i:number] // so that the row is noted
			}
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
			out.Break(number, prose(toHTML(line)))
			width = 0
		}
		for j, text := range cells {
			if err := out.Set(number, j+1, sheet.Text(inline.Clean(toHTML(text)))); err != nil {
				return err
			}
		}
	}
	return nil
}

var comment = regexp.MustCompile(`(?s)<!--.*?-->`)

// withoutComments removes the HTML comments, which no one sees, but not their line ends.
func withoutComments(text string) string {
	if !strings.Contains(text, "<!--") {
		return text
	}
	return comment.ReplaceAllStringFunc(text, func(c string) string { return strings.Repeat("\n", strings.Count(c, "\n")) })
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

// toHTML turns the Markdown that inline.Clean does not know into what it does.
func toHTML(s string) string {
	if !strings.ContainsAny(s, "[*_`\\~") {
		return s
	}
	s = link.ReplaceAllString(strings.TrimSpace(s), "$1")
	s = emphasis.ReplaceAllString(s, "$1$2$3")
	s = struck.ReplaceAllString(s, "$1<del>$2</del>$3")
	s = footnote.ReplaceAllString(s, "<sup>$1)</sup>")
	return escaped.ReplaceAllStringFunc(s, func(e string) string {
		if e == `\<` || e == `\~` {
			return fmt.Sprintf("&#%d;", e[1])
		}
		return e[1:]
	})
}
