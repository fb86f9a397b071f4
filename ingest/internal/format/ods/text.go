package ods

import (
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

func (r *reader) isParagraph() bool { return r.x.Is("p") || r.x.Is("h") }

func (r *reader) readParagraph(out *markup.Builder, style markup.Style) {
	out.Break()
	r.readText(out, r.styles.over(style, "paragraph", r.x.Attr("style-name")))
}

// readText reads the rest of a paragraph, or of a span within it.
func (r *reader) readText(out *markup.Builder, style markup.Style) {
	for {
		switch r.x.Next() {
		case xmlscan.Done, xmlscan.End:
			return
		case xmlscan.Chars:
			// Line ends in the source are only white space.
			out.Write(strings.ReplaceAll(string(r.x.Chars()), "\n", " "), style)
		case xmlscan.Start:
			r.readInline(out, style)
		}
	}
}

func (r *reader) readInline(out *markup.Builder, style markup.Style) {
	switch string(r.x.Name()) {
	case "s", "tab":
		out.Write(" ", style)
	case "line-break":
		out.Break()
	case "annotation", "ruby-text":
		r.x.Leave(r.x.Depth())
		return
	case "span":
		style = r.styles.over(style, "text", r.x.Attr("style-name"))
	}
	r.readText(out, style)
}

// readComment reads the paragraphs of an annotation, which leaves out its author and date.
func (r *reader) readComment() markup.Text {
	var b markup.Builder
	for depth := r.x.Depth(); r.x.Descendant(depth); {
		if r.isParagraph() {
			r.readParagraph(&b, markup.Style{})
		}
	}
	return b.Text()
}

// readShapes reads the text of a shape, or of all shapes within an element.
func (r *reader) readShapes(row int) {
	if string(r.x.Attr("display")) == "none" || r.x.Is("object") { // a chart has a sheet of its own
		return
	}
	for depth := r.x.Depth(); r.x.Child(depth); {
		if r.isParagraph() {
			var b markup.Builder
			r.readParagraph(&b, markup.Style{})
			r.out.TextBox(row, b.Text())
		} else {
			r.readShapes(row)
		}
	}
}
