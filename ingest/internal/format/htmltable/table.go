package htmltable

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

// children returns the elements of the given kinds that n has as children.
func children(n *html.Node, kinds ...atom.Atom) []*html.Node {
	var found []*html.Node
	for _, kind := range kinds {
		for child := range n.ChildNodes() {
			if child.DataAtom == kind {
				found = append(found, child)
			}
		}
	}
	return found
}

func (r *reader) readTable(table *html.Node) error {
	for _, caption := range children(table, atom.Caption) {
		if err := r.readFlow(caption, markup.Baseline); err != nil {
			return err
		}
	}
	r.endProse()
	for _, group := range children(table, atom.Thead, atom.Tbody, atom.Tfoot) {
		rows := children(group, atom.Tr)
		g := rowGroup{last: r.row + len(rows)}
		if isHidden(group) {
			r.out.HideRows(r.row+1, g.last)
		}
		for _, tr := range rows {
			if err := r.readRow(tr, &g); err != nil {
				return err
			}
		}
	}
	return nil
}

// A rowGroup is a head, body or foot. No cell spans beyond it.
type rowGroup struct {
	last int // row
	// takenTo has for each column the last row that a cell so far covers.
	takenTo []int
}

// place returns the first free range of a size from a position on, and takes it.
func (g *rowGroup) place(row, column, height, width int) sheet.Range {
	for column <= len(g.takenTo) && g.takenTo[column-1] >= row {
		column++
	}
	at := sheet.Range{Top: row, Left: column, Bottom: min(row+height-1, g.last), Right: column - 1}
	for range width {
		if at.Right == len(g.takenTo) {
			g.takenTo = append(g.takenTo, 0)
		}
		if g.takenTo[at.Right] >= row { // a colspan that runs into a rowspan
			break
		}
		g.takenTo[at.Right] = at.Bottom
		at.Right++
	}
	return at
}

func (r *reader) readRow(tr *html.Node, g *rowGroup) error {
	const widestSpan = 1000 // as in browsers
	if r.row++; isHidden(tr) {
		r.out.HideRows(r.row, r.row)
	}
	column := 1
	for td := range tr.ChildNodes() {
		if td.DataAtom != atom.Td && td.DataAtom != atom.Th || isHidden(td) {
			continue
		}
		height := cmp.Or(span(td, "rowspan", limit.Rows), limit.Rows) // 0 is "to the end"
		at := g.place(r.row, column, height, max(1, span(td, "colspan", widestSpan)))
		if column = at.Right + 1; at.Right > limit.Columns {
			return r.out.Errorf(0, 0, "table row %d: %w", r.row, limit.Exceeded(limit.Columns, "columns"))
		}
		if err := r.readChildren(td, markup.Baseline); err != nil {
			return err
		}
		r.out.Merge(at)
		if err := r.out.Set(at.Top, at.Left, cell(td, r.text.Text())); err != nil {
			return err
		}
	}
	return nil
}

func span(td *html.Node, key string, most int) int {
	n, err := strconv.Atoi(strings.TrimSpace(attr(td, key)))
	if err != nil || n < 0 {
		return 1
	}
	return min(n, most)
}

// cell uses the stored value that Excel and LibreOffice write beside the text.
func cell(td *html.Node, shown markup.Text) grid.Cell {
	number, err := strconv.ParseFloat(cmp.Or(attr(td, "x:num"), attr(td, "sdval")), 64)
	format := attr(td, "sdnum") // two languages and the code, parted by semicolons
	switch text := sheet.Text(shown); {
	case err != nil, text.Fault != "", !strings.ContainsFunc(shown.Text, unicode.IsDigit):
		return text
	case numfmt.IsDate(format[strings.LastIndexByte(format, ';')+1:]):
		return grid.Cell{Text: shown.Text, Fault: sheet.FaultDate}
	}
	return numfmt.Shown(number, shown)
}
