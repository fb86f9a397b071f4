// Package htmltable reads the tables of a web page, or of a sheet saved as one.
//
// A page may be a single line, so cells are not placed by line: rows are
// counted through all tables of the page.
package htmltable

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

type reader struct {
	book *sheet.Book
	out  *sheet.Sheet
	row  int // the latest
	text markup.Builder
	// keepLines is set for Markdown around HTML tables, where line ends count.
	keepLines bool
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
	r := reader{book: sheet.NewBook(ctx), keepLines: !strings.HasPrefix(strings.TrimSpace(text), "<")}
	r.out = r.book.NewSheet("")
	if err := r.readFlow(root, markup.Baseline); err != nil {
		return grid.Document{}, err
	}
	r.endProse()
	if err := r.book.Add(r.out); err != nil {
		return grid.Document{}, err
	}
	if len(r.book.Tables) == 0 {
		r.note(0, "the page has no table (if a browser shows one, print the page to PDF or copy the table into a spreadsheet)")
	}
	return r.book.Document, nil
}

func (r *reader) note(row int, text string) {
	r.book.Notes = append(r.book.Notes, grid.Line{Text: text, Row: row})
}

var (
	unseen = set(atom.Head, atom.Script, atom.Style, atom.Template, atom.Noscript, atom.Select, atom.Svg, atom.Rt)
	blocks = set(atom.Br, atom.P, atom.Div, atom.Li, atom.Dt, atom.Dd, atom.Tr, atom.Td, atom.Th, atom.Caption, atom.Figcaption,
		atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6, atom.Section, atom.Header, atom.Footer, atom.Pre, atom.Hr)

	displayNone   = regexp.MustCompile(`(?i)display\s*:\s*none`)
	verticalAlign = regexp.MustCompile(`vertical-align\s*:\s*(su[bp])`)
	lineEnds      = strings.NewReplacer("\n", " ", "\r", " ")
)

func set(atoms ...atom.Atom) map[atom.Atom]bool {
	s := map[atom.Atom]bool{}
	for _, a := range atoms {
		s[a] = true
	}
	return s
}

// readFlow writes the text of a node, and reads any table that it meets.
func (r *reader) readFlow(n *html.Node, level markup.Level) error {
	switch {
	case n.Type == html.TextNode && r.keepLines && n.Parent.DataAtom == atom.Body:
		r.text.Write(n.Data, level)
	case n.Type == html.TextNode:
		r.text.Write(lineEnds.Replace(n.Data), level)
	case unseen[n.DataAtom]:
	case isHidden(n):
		if n.DataAtom == atom.Table || hasTable(n) {
			r.note(r.row+1, "a table is hidden and is left out")
		}
	case n.DataAtom == atom.Table && !hasTable(n): // one with tables inside is for layout
		return r.readTable(n)
	case blocks[n.DataAtom]:
		r.text.Write("\n", level)
		defer r.text.Write("\n", level)
		fallthrough
	default:
		return r.readChildren(n, cmp.Or(levelOf(n), level))
	}
	return nil
}

func (r *reader) readChildren(n *html.Node, level markup.Level) error {
	for child := range n.ChildNodes() {
		if err := r.readFlow(child, level); err != nil {
			return err
		}
	}
	return nil
}

// endProse files the text since the last table.
func (r *reader) endProse() { r.out.Break(r.row+1, r.text.Text().Text) }

func levelOf(n *html.Node) markup.Level {
	if m := verticalAlign.FindStringSubmatch(attr(n, "style")); m != nil && !blocks[n.DataAtom] {
		return markup.TagLevel(m[1])
	}
	return markup.TagLevel(n.Data)
}

func isHidden(n *html.Node) bool {
	for _, a := range n.Attr {
		if a.Key == "hidden" || a.Key == "style" && displayNone.MatchString(a.Val) {
			return true
		}
	}
	return false
}

func hasTable(n *html.Node) bool {
	for d := range n.Descendants() {
		if d.DataAtom == atom.Table {
			return true
		}
	}
	return false
}

func attr(n *html.Node, key string) string {
	for _, a := range n.Attr {
		if a.Key == key {
			return a.Val
		}
	}
	return ""
}
