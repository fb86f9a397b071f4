// Package htmltable reads the tables of a web page, or of a sheet saved as one.
//
// A page may be a single line, so cells are not placed by line: rows are
// counted through all tables of the page.
package htmltable

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/css"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

type reader struct {
	ctx    context.Context
	styles *css.Sheet
	book   *sheet.Book
	out    *sheet.Sheet
	row    int // the latest
	text   *markup.Builder
	// keepLines is set for Markdown around HTML tables, where line ends count.
	keepLines bool
	// cell is the place of the cell that is being read, if any.
	cell *sheet.Range
	// inner are the tables inside the one being read, which follow it.
	inner []element
	// hasClassedRuns is set once part of a cell's text has a class.
	hasClassedRuns bool
	// removedIn is the first row that has a cell with text which is not displayed.
	removedIn int
}

// An element is a node with its look.
type element struct {
	*html.Node
	look css.Look
}

// Read reads decoded HTML.
func Read(ctx context.Context, text string) (grid.Document, error) {
	if len(text) > limit.HTMLBytes {
		return grid.Document{}, limit.TooLarge("the page", limit.HTMLBytes)
	}
	// The parser would close the table and leave no trace.
	if lower := strings.ToLower(text); strings.LastIndex(lower, "<table") > strings.LastIndex(lower, "</table") {
		return grid.Document{}, errors.New("the last table is never closed, so the file is probably cut off (get a new copy)")
	}
	root, err := html.Parse(strings.NewReader(text))
	if err != nil {
		return grid.Document{}, fmt.Errorf("the page cannot be read: %w", err)
	}
	r := reader{ctx: ctx, text: new(markup.Builder), book: sheet.NewBook(ctx), keepLines: !strings.HasPrefix(strings.TrimSpace(text), "<")}
	r.out = r.book.NewSheet("")
	r.styles = css.Load(root)
	if err := r.readFlow(root, css.Page()); err != nil {
		return grid.Document{}, err
	}
	r.endProse()
	if err := r.book.Add(r.out); err != nil {
		return grid.Document{}, err
	}
	if r.removedIn > 0 {
		r.out.Note(r.removedIn, "hidden cells, from this row on, are left out")
	}
	if r.styles.Partial && r.hasClassedRuns {
		r.out.Note(0, "some of the page's styles are in another file or are not understood, so text that they hide, raise or strike out is read as plain")
	}
	if len(r.book.Tables) == 0 {
		r.out.Note(0, "the page has no table (if a browser shows one, print the page to PDF or copy the table into a spreadsheet)")
	}
	return r.book.Document, nil
}

var (
	unseen = set(atom.Head, atom.Script, atom.Style, atom.Template, atom.Noscript, atom.Select, atom.Svg, atom.Rt)
	blocks = set(atom.Br, atom.P, atom.Div, atom.Li, atom.Dt, atom.Dd, atom.Tr, atom.Td, atom.Th, atom.Caption, atom.Figcaption,
		atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6, atom.Section, atom.Header, atom.Footer, atom.Pre, atom.Hr)

	lineEnds = strings.NewReplacer("\n", " ", "\r", " ")
)

func set(atoms ...atom.Atom) map[atom.Atom]bool {
	s := map[atom.Atom]bool{}
	for _, a := range atoms {
		s[a] = true
	}
	return s
}

// readFlow writes the text of a node, and reads any table that it meets.
func (r *reader) readFlow(n *html.Node, parent css.Look) error {
	switch {
	case n.Type == html.TextNode && r.keepLines && n.Parent.DataAtom == atom.Body:
		r.text.Write(n.Data, parent.Style())
	case n.Type == html.TextNode:
		r.text.Write(lineEnds.Replace(n.Data), parent.Style())
	case n.Type == html.DocumentNode:
		return r.readChildren(element{n, parent})
	case n.Type == html.ElementNode && !unseen[n.DataAtom]:
		return r.readElement(element{n, r.styles.Look(n, parent)})
	}
	return nil
}

func (r *reader) readElement(e element) error {
	if r.cell != nil && r.readRemark(e) {
		return nil
	}
	switch {
	case e.DataAtom == atom.Table && r.cell != nil && isPartOfCell(e.Node):
	case e.DataAtom == atom.Table && e.look.IsUnseen():
		r.out.Note(r.row+1, "a table is hidden and is left out")
		return nil
	case e.DataAtom == atom.Table && r.cell != nil:
		r.inner = append(r.inner, e)
		return nil
	case e.DataAtom == atom.Table && !isForLayout(e.Node):
		return r.readTable(e)
	}
	switch {
	case e.look.Removed:
	case r.cell != nil && isCell(e.Node): // a small table in a cell reads row by row
		r.text.Write(separatorBefore(e.Node), e.look.Style())
	case blocks[e.DataAtom], e.look.OwnLine:
		r.text.Break()
		defer r.text.Break()
	}
	return r.readChildren(e)
}

func (r *reader) readChildren(e element) error {
	r.writeGenerated(e, "before")
	for child := range e.ChildNodes() {
		if err := r.readFlow(child, e.look); err != nil {
			return err
		}
	}
	r.writeGenerated(e, "after")
	return r.ctx.Err()
}

func (r *reader) writeGenerated(e element, side string) {
	if text, look := r.styles.Generated(e.Node, side, e.look); text != "" && !look.IsUnseen() {
		r.text.Write(text, look.Style())
	}
}

// endProse files the text since the last table.
func (r *reader) endProse() { r.out.Break(r.row+1, r.text.Text().Read()) }
