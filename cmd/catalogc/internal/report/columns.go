package report

import (
	"bufio"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// writeColumns aligns rows for a terminal. Unlike text/tabwriter, it knows that East Asian letters are wide.
func writeColumns(w *bufio.Writer, indent string, rows [][]string) {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = min(max(widths[i], displayWidth(Plain(cell))), widestColumn)
		}
	}
	for _, row := range rows {
		line := indent
		for i, cell := range row {
			cell = Plain(cell)
			line += cell + strings.Repeat(" ", max(widths[i]-displayWidth(cell), 0)+gutter)
		}
		w.WriteString(strings.TrimRight(line, " ") + "\n")
	}
}

const (
	gutter = 3
	// widestColumn keeps one long cell from padding every other row.
	widestColumn = 48
)

func displayWidth(text string) int {
	n := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			n += 2
		case !unicode.Is(unicode.Mn, r):
			n++
		}
	}
	return n
}
