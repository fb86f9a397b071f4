package xlsx

import (
	"fmt"
	"io"
	"path"
	"strconv"
	"strings"
	"unicode"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

// readAttachments reads the parts that belong to a sheet: its comments, its
// text boxes and what paints its cells.
func (w *workbook) readAttachments(out *sheet.Sheet, name string) error {
	if !w.has(linksPart(name)) {
		return nil
	}
	links, err := w.links(name)
	for i := 0; err == nil && i < len(links); i++ {
		err = w.readAttachment(out, links[i])
	}
	return err
}

func (w *workbook) readAttachment(out *sheet.Sheet, l link) (err error) {
	switch hasText := l.kind == "comments" || l.kind == "drawing"; {
	case l.kind == "image": // behind all cells
		out.Repaint(sheet.Range{Top: 1, Left: 1, Bottom: limit.Rows, Right: limit.Columns})
		return nil
	case !w.has(l.target):
		if hasText {
			out.Note(0, fmt.Sprintf("the workbook lacks %s, so comments or text boxes may be lost", path.Base(l.target)))
		}
		return nil
	case l.kind == "comments":
		err = w.readComments(out, l.target)
	case l.kind == "drawing":
		err = w.scan(l.target, func(x *xmlscan.Scanner) { readDrawing(x, out) })
	case l.kind == "table":
		err = w.scan(l.target, func(x *xmlscan.Scanner) { readTableStyle(x, out) })
	default:
		return nil
	}
	delete(w.parts, partKey(l.target)) // it is read once, however often it is listed
	return err
}

// readTableStyle tells the sheet of a range that is formatted as a table, whose
// style may put a fill behind white letters.
func readTableStyle(x *xmlscan.Scanner, out *sheet.Sheet) {
	cells, ok := parseRange(x.Attr("ref"))
	for ok && x.Child(1) {
		if !x.Is("tableStyleInfo") || x.Attr("name") == nil {
			continue
		}
		if strings.HasPrefix(string(x.Attr("name")), "TableStyleLight") { // these are dark in the header at most
			cells.Bottom = cells.Top
		}
		out.Repaint(cells)
	}
}

func (w *workbook) readComments(out *sheet.Sheet, name string) error {
	comments, err := w.comments(name)
	for _, c := range comments {
		text := storedText{plain: unescape([]byte(c.Text))}
		for _, r := range c.Paragraph {
			own := run{text: unescape([]byte(r.Text))}
			if r.Font != nil {
				own.font = &font{name: r.Font.Family, level: levels[r.Font.VertAlign], struck: r.Font.Strike}
			}
			text.runs = append(text.runs, own)
		}
		if row, column, ok := parseReference([]byte(c.Cell)); ok {
			out.Comment(row, column, withoutThreadNotice(text.in(markup.Style{})))
		}
	}
	return err
}

// comments has excelize read a comments part, as that of an empty sheet.
func (w *workbook) comments(name string) ([]excelize.Comment, error) {
	if err := w.checkWhole(name); err != nil {
		return nil, err
	}
	in, err := w.openPart(name)
	if err != nil {
		return nil, err
	}
	defer in.Close()
	content, err := io.ReadAll(in)
	if err != nil {
		return nil, err
	}
	f := excelize.NewFile()
	defer f.Close()
	f.Pkg.Store("xl/comments.xml", content)
	f.Pkg.Store("xl/worksheets/_rels/sheet1.xml.rels", []byte(`<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`+
		`<Relationship Id="r1" Type="`+excelize.SourceRelationshipComments+`" Target="../comments.xml"/></Relationships>`))
	comments, err := f.GetComments("Sheet1")
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return comments, nil
}

// withoutThreadNotice drops the advice to older versions that Excel puts before a threaded comment.
func withoutThreadNotice(t markup.Text) markup.Text {
	const link = "linkid=870924\n" // ends it in every language
	if _, rest, found := strings.Cut(t.Text, link); found {
		t.Text = rest
	}
	return t
}

// readDrawing reads the text of all shapes, grouped ones included.
func readDrawing(x *xmlscan.Scanner, out *sheet.Sheet) {
	row := 0
	for x.Descendant(1) {
		switch string(x.Name()) {
		case "absoluteAnchor":
			row = 0
		case "from":
			row = readAnchorRow(x)
		case "Fallback": // the same again, for older programs
			x.Leave(x.Depth())
		case "cNvPr":
			if x.Bool("hidden") {
				x.Leave(x.Depth() - 2) // the shape or group that it describes
			}
		case "txBody":
			out.TextBox(row, readShapeText(x))
		}
	}
}

func readAnchorRow(x *xmlscan.Scanner) (row int) {
	for depth := x.Depth(); x.Child(depth); {
		if x.Is("row") {
			fromZero, _ := strconv.Atoi(string(x.Text()))
			row = min(max(fromZero, 0), limit.Rows) + 1
		}
	}
	return row
}

func readShapeText(x *xmlscan.Scanner) markup.Text {
	var b markup.Builder
	var style markup.Style
	privateIsSymbol := false
	for depth := x.Depth(); x.Descendant(depth); {
		switch string(x.Name()) {
		case "p", "br":
			b.Break()
		case "r", "fld":
			style = markup.Style{}
		case "rPr":
			strike := string(x.Attr("strike"))
			style.Struck = strike != "" && strike != "noStrike"
			style.Level = markup.LevelAt(string(x.Attr("baseline")))
		case "latin":
			style.Symbol = markup.IsSymbolFont(string(x.Attr("typeface")))
		case "sym": // the font of the private characters alone
			privateIsSymbol = markup.IsSymbolFont(string(x.Attr("typeface")))
		case "t":
			for _, r := range string(x.Text()) {
				own := style
				own.Symbol = own.Symbol || privateIsSymbol && unicode.Is(unicode.Co, r)
				b.Write(string(r), own)
			}
		}
	}
	return b.Text()
}
