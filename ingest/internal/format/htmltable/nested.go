package htmltable

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table/cut"
)

// A table within a table is one of three things. The outer may only lay out the
// page, and is then read as prose. In an outer table of figures, a small inner
// one is the text of its cell, such as two limits stacked or a price by
// quantity. A larger one is a table of its own, and is read after the outer.

// isForLayout reports whether a table holds tables and has no rows of figures of its own.
func isForLayout(table *html.Node) bool {
	if !hasTable(table) {
		return false
	}
	rows := 0
	hasFigure := false
	for cells := range rowsOf(table) {
		filled := 0
		figures := 0
		for _, td := range cells {
			text := strings.TrimSpace(ownText(td))
			if text != "" {
				filled++
			}
			if len(text) <= longestFigure && cut.IsFigure(grid.Cell{Text: text}) {
				figures++
			}
		}
		if filled > 1 || figures > 0 && len(cells) > 1 {
			rows++
			hasFigure = hasFigure || figures > 0
		}
		if rows > 1 && hasFigure || figures >= fewestInLoneRow {
			return false
		}
	}
	return true
}

const (
	longestFigure   = 24 // bytes, with a tolerance or a unit
	fewestInLoneRow = 3  // figures that make a row one of data, even without a header
)

// ownText returns the text of a node without the tables in it, but for those that only wrap one cell.
func ownText(n *html.Node) string {
	if n.Type == html.TextNode {
		return n.Data
	}
	if unseen[n.DataAtom] || n.DataAtom == atom.Table && !isWrapper(n) {
		return ""
	}
	var text strings.Builder
	for child := range n.ChildNodes() {
		text.WriteString(ownText(child))
	}
	return text.String()
}

func isWrapper(table *html.Node) bool {
	rows, columns := size(table)
	return rows*columns <= 1
}

// isPartOfCell reports whether a table in a cell is small enough to be its text.
func isPartOfCell(table *html.Node) bool {
	const mostRows, mostColumns = 6, 2
	rows, columns := size(table)
	if rows*columns <= 1 {
		return true
	}
	isSmall := rows == 1 || columns == 1 || rows <= mostRows && columns <= mostColumns
	return isSmall && !hasTable(table) && !fillsRow(table)
}

// fillsRow reports whether a table stands in the only cell of a row, as details below a part do.
func fillsRow(table *html.Node) bool {
	for n := range table.Ancestors() {
		if n.DataAtom == atom.Tr {
			return len(children(n, atom.Td, atom.Th)) == 1
		}
	}
	return false
}

// size returns the rows of a table, and the most cells in one.
func size(table *html.Node) (rows, columns int) {
	for cells := range rowsOf(table) {
		rows++
		columns = max(columns, len(cells))
	}
	return rows, columns
}

func rowsOf(table *html.Node) iter.Seq[[]*html.Node] {
	return func(yield func([]*html.Node) bool) {
		for _, group := range rowGroups(table) {
			for _, tr := range children(group, atom.Tr) {
				if !yield(children(tr, atom.Th, atom.Td)) {
					return
				}
			}
		}
	}
}

func hasTable(n *html.Node) bool {
	for d := range n.Descendants() {
		if d.DataAtom == atom.Table {
			return true
		}
	}
	return false
}

// separatorBefore returns what parts a cell of a small table from the one
// before it. A space alone would make one number of 380 and 560.
func separatorBefore(td *html.Node) string {
	before := td.PrevSibling
	for before != nil && !isCell(before) {
		before = before.PrevSibling
	}
	if before == nil {
		return ""
	}
	last, _ := utf8.DecodeLastRuneInString(strings.TrimSpace(textOf(before)))
	first, _ := utf8.DecodeRuneInString(strings.TrimSpace(textOf(td)))
	if unicode.IsDigit(last) && unicode.IsDigit(first) {
		return " | "
	}
	return " "
}
