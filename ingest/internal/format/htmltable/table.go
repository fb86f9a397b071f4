package htmltable

import (
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/table/cut"
)

// children returns the elements of the given kinds that n has as children, kind by kind.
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

func rowGroups(table *html.Node) []*html.Node {
	return children(table, atom.Thead, atom.Tbody, atom.Tfoot)
}

func isCell(n *html.Node) bool { return n.DataAtom == atom.Td || n.DataAtom == atom.Th }

func (r *reader) child(n *html.Node, parent element) element {
	return element{n, r.styles.Look(n, parent.look)}
}

// readTable reads a table, and then those inside it.
func (r *reader) readTable(table element) error {
	for _, caption := range children(table.Node, atom.Caption) {
		if err := r.readFlow(caption, table.look); err != nil {
			return err
		}
	}
	r.endProse()
	collapsed, painted := r.readColumns(table)
	if painted {
		table.look = table.look.OnUnknownBackdrop()
	}
	for _, group := range rowGroups(table.Node) {
		if err := r.readGroup(r.child(group, table), collapsed); err != nil {
			return err
		}
	}
	inner := r.inner
	r.inner = nil
	for _, e := range inner {
		if err := r.readElement(e); err != nil {
			return err
		}
	}
	return nil
}

// readColumns returns the columns that are folded away, and whether any column has a background.
func (r *reader) readColumns(table element) (collapsed cut.Spans, painted bool) {
	last := 0
	for _, n := range children(table.Node, atom.Colgroup) {
		group := r.child(n, table)
		columns := []element{group}
		for i, col := range children(n, atom.Col) {
			columns = append(columns[:i], r.child(col, group))
		}
		for _, column := range columns {
			first := last + 1
			if last += max(1, span(column.Node, "span", widestSpan)); column.look.Collapsed || group.look.Collapsed {
				collapsed.Add(first, last)
			}
			painted = painted || column.look.Painted || group.look.Painted
		}
	}
	return collapsed, painted
}

// readGroup reads a head, a body or a foot. No cell spans beyond it.
func (r *reader) readGroup(group element, collapsed cut.Spans) error {
	top := r.row + 1
	var rows []row
	for i, tr := range children(group.Node, atom.Tr) {
		rows = append(rows, r.survey(r.child(tr, group), top+i))
	}
	for _, row := range layOut(rows) {
		r.row++
		isHidden := row.look.Removed || row.look.Collapsed
		if isHidden {
			r.out.HideRows(r.row, r.row)
		}
		for _, s := range row.slots {
			if isHidden && s.at.Bottom > s.at.Top { // it shows in the rows below
				s.look = r.styles.Look(s.Node, group.look)
			}
			if s.at.Right > limit.Columns {
				return r.out.Errorf(0, 0, "table row %d: %w", r.row, limit.Exceeded(limit.Columns, "columns"))
			}
			s.at.Top += top
			s.at.Bottom += top
			if err := r.readCell(s, collapsed.NextOutside(s.at.Left) > s.at.Right); err != nil {
				return err
			}
		}
	}
	return nil
}

// survey finds the cells of a row that take up room.
func (r *reader) survey(tr element, number int) row {
	found := row{element: tr}
	for td := range tr.ChildNodes() {
		if !isCell(td) {
			continue
		}
		cell := r.child(td, tr)
		if cell.look.Removed && !tr.look.Removed {
			if r.removedIn == 0 && strings.TrimSpace(textOf(td)) != "" {
				r.removedIn = number
			}
			continue
		}
		found.slots = append(found.slots, slot{element: cell})
	}
	return found
}
