package htmltable

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/net/html"

	"github.com/catalogc/catalogc/ingest/internal/format/css"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

func (r *reader) readCell(s slot, collapsed bool) error {
	r.cell = &s.at
	defer func() { r.cell = nil }()
	r.readRemark(s.element)
	if err := r.readChildren(s.element); err != nil {
		return err
	}
	c := cell(s.Node, r.text.Text())
	if collapsed {
		c.Whole = markup.Unseen
	}
	r.out.Merge(s.at)
	return r.out.Set(s.at.Top, s.at.Left, c)
}

// readRemark files the comment that an element in a cell has or is, and reports whether it is one.
func (r *reader) readRemark(e element) bool {
	if e.Data == "comment" { // as LibreOffice saves one
		r.out.Comment(r.cell.Top, r.cell.Left, markup.Plain(textOf(e.Node)))
		return true
	}
	class := css.Attr(e.Node, "class")
	if strings.HasPrefix(class, "msocom") { // Excel's link to a comment, whose text follows the table
		return true
	}
	r.hasClassedRuns = r.hasClassedRuns || class != "" && !isCell(e.Node) && e.Parent.FirstChild != e.Parent.LastChild
	// The title of a link tells where it leads.
	mayHaveTip := isCell(e.Node) || e.Data == "abbr" || e.Data == "span"
	if title := css.Attr(e.Node, "title"); title != "" && mayHaveTip && !e.look.IsUnseen() {
		if tip := markup.Plain(title); tip.Text != markup.Plain(textOf(e.Node)).Text {
			r.out.Comment(r.cell.Top, r.cell.Left, tip)
		}
	}
	return false
}

// textOf returns all text in a node, whatever its style.
func textOf(n *html.Node) string {
	var text strings.Builder
	for d := range n.Descendants() {
		if d.Type == html.TextNode {
			text.WriteString(d.Data)
		}
	}
	return text.String()
}

// cell uses the stored value that Excel and LibreOffice write beside the text.
func cell(td *html.Node, shown markup.Text) sheet.Cell {
	text := sheet.Text(shown)
	if text.Fault != "" || shown.Part != 0 || !strings.ContainsFunc(shown.Text, unicode.IsDigit) {
		return text
	}
	stored := cmp.Or(css.Attr(td, "x:num"), css.Attr(td, "sdval"))
	if stored == "" {
		return text
	}
	number, err := strconv.ParseFloat(stored, 64)
	format := css.Attr(td, "sdnum") // two languages and the code, parted by semicolons
	switch {
	case err != nil:
		return text
	case numfmt.IsDate(format[strings.LastIndexByte(format, ';')+1:]):
		text.Fault = sheet.FaultDate
		return text
	}
	return numfmt.Shown(number, shown)
}
