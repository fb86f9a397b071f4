package pdftest

import (
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
)

// Show prints tables a row to a line, with a blank line after each. A line
// break within a cell is "~", and a position that is merged with the one to its
// left or above is "<" or "^".
func Show(tables []grid.Table) string {
	var out strings.Builder
	for _, t := range tables {
		for _, row := range t.Rows {
			texts := make([]string, len(row))
			for i, c := range row {
				switch {
				case !c.Covered:
					texts[i] = strings.ReplaceAll(c.Text, "\n", "~")
				case i > 0 && row[i-1].Origin == c.Origin:
					texts[i] = "<"
				default:
					texts[i] = "^"
				}
			}
			out.WriteString(strings.Join(texts, "|") + "\n")
		}
		out.WriteString("\n")
	}
	return strings.TrimSpace(out.String())
}
