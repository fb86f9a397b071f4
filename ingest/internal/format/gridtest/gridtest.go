// Package gridtest helps to test the readers.
package gridtest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
)

// Render writes tables as text: a "# " line for each heading, then a line for
// each row with "|" between its cells. A covered cell starts with "^", raised
// text stands in braces, and a cell with a fault ends in "!".
func Render(tables []grid.Table) string {
	var lines []string
	for i, t := range tables {
		if i > 0 {
			lines = append(lines, "")
		}
		for _, heading := range t.Headings {
			lines = append(lines, "# "+heading)
		}
		for _, row := range t.Rows {
			cells := make([]string, len(row))
			for j, c := range row {
				cells[j] = render(c)
			}
			lines = append(lines, strings.Join(cells, "|"))
		}
	}
	return strings.Join(lines, "\n")
}

func render(c grid.Cell) string {
	s := c.Text
	if c.Raised != "" {
		s = strings.TrimSuffix(s, c.Raised) + "{" + c.Raised + "}"
	}
	if c.Covered {
		s = "^" + s
	}
	if c.Fault != "" {
		s += "!"
	}
	return strings.ReplaceAll(s, "\n", "⏎")
}

// Expect checks the outcome of a read. If want starts with "error: ", the error
// must contain the rest. Otherwise want is the Render of the tables, and may be
// indented by tabs.
func Expect(tb testing.TB, doc grid.Document, err error, want string) {
	tb.Helper()
	if cause, ok := strings.CutPrefix(want, "error: "); ok {
		if err == nil || !strings.Contains(err.Error(), cause) {
			tb.Errorf("got error %v, want one with %q; tables:\n%s", err, cause, Render(doc.Tables))
		}
		return
	}
	if err != nil {
		tb.Fatal(err)
	}
	Check(tb, doc)
	if got, want := Render(doc.Tables), Unindent(want); got != want {
		tb.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// Unindent removes the tabs and the first line end of a raw string.
func Unindent(s string) string {
	return strings.TrimPrefix(strings.ReplaceAll(s, "\t", ""), "\n")
}

// Check verifies what package grid promises of any document.
func Check(tb testing.TB, doc grid.Document) {
	tb.Helper()
	for i, table := range doc.Tables {
		if err := checkTable(table); err != nil {
			tb.Errorf("table %d: %v", i+1, err)
		}
	}
}

func checkTable(table grid.Table) error {
	if len(table.Rows) == 0 || len(table.Rows[0]) == 0 {
		return fmt.Errorf("empty: %+v", table)
	}
	for _, row := range table.Rows {
		if len(row) != len(table.Rows[0]) {
			return fmt.Errorf("a row has %d cells, the first %d", len(row), len(table.Rows[0]))
		}
		for _, c := range row {
			if c.Row < 1 || c.Column < 1 || !strings.HasSuffix(c.Text, c.Raised) || c.Text != strings.TrimSpace(c.Text) {
				return fmt.Errorf("malformed cell %+v", c)
			}
		}
	}
	return nil
}

// ExpectLines checks notes or prose against lines of the form "row: text", which may be indented by tabs.
func ExpectLines(tb testing.TB, lines []grid.Line, want string) {
	tb.Helper()
	var got []string
	for _, line := range lines {
		got = append(got, fmt.Sprintf("%d: %s", line.Row, line.Text))
	}
	if got, want := strings.Join(got, "\n"), Unindent(want); got != want {
		tb.Errorf("got the lines\n%s\nwant\n%s", got, want)
	}
}
