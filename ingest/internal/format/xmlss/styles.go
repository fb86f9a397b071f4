package xmlss

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

// namedFormats are the codes of the number formats that go by a name.
var namedFormats = map[string]string{
	"General Number": "General", "Fixed": "0.00", "Standard": "#,##0.00", "Percent": "0.00%", "Scientific": "0.00E+00",
	"Currency": "#,##0.00", "Euro Currency": `#,##0.00" €"`, "Yes/No": "General", "True/False": "General", "On/Off": "General",
	"General Date": "yyyy-mm-dd hh:mm", "Short Date": "yyyy-mm-dd", "Medium Date": "yyyy-mm-dd", "Long Date": "yyyy-mm-dd",
	"Short Time": "hh:mm", "Medium Time": "hh:mm", "Long Time": "hh:mm:ss",
}

// defaultStyle is the style that all others start from.
const defaultStyle = "Default"

var levels = map[string]markup.Level{"Superscript": markup.Raised, "Subscript": markup.Lowered}

func (r *reader) readStyles() {
	for r.x.Child(2) {
		id := string(r.x.Attr("ID"))
		style := r.style(string(r.x.Attr("Parent")))
		for r.x.Child(3) {
			r.readProperties(&style)
		}
		r.styles[id] = style
	}
}

func (r *reader) style(id string) numfmt.Style {
	if style, ok := r.styles[id]; ok {
		return style
	}
	return r.styles[defaultStyle]
}

func (r *reader) readProperties(style *numfmt.Style) {
	switch string(r.x.Name()) {
	case "NumberFormat":
		code := string(r.x.Attr("Format"))
		r.defined++
		r.formats.Define(r.defined, cmp.Or(namedFormats[code], code))
		style.Format = r.defined
	case "Font":
		style.Level = levels[string(r.x.Attr("VerticalAlign"))]
		style.Symbol = markup.IsSymbolFont(string(r.x.Attr("FontName")))
		style.Struck = r.x.Bool("StrikeThrough")
		style.Ink = markup.Hex(string(r.x.Attr("Color")))
	case "Interior":
		switch pattern := string(r.x.Attr("Pattern")); {
		case pattern == "Solid":
			style.Backdrop = markup.Hex(string(r.x.Attr("Color")))
		case pattern == "None", pattern == "" && r.x.Attr("Color") == nil:
			style.Backdrop = markup.White
		default:
			style.Backdrop = markup.Color{}
		}
	}
}

// A run is a piece of rich text, with what its own tags say of it.
type run struct {
	text  string
	style markup.Style
}

// readText reads the rest of an element, whose rich text is written as HTML.
//
// Runs inherit the cell's font. But a cell has the font of its first run, so
// where some run spells a property out, the others are meant to lack it.
func (r *reader) readText(cell markup.Style) markup.Text {
	r.runs = r.runs[:0]
	r.readRuns(markup.Style{Symbol: cell.Symbol, Ink: cell.Ink})
	for _, one := range r.runs {
		if one.style.Level != markup.Baseline {
			cell.Level = markup.Baseline
		}
		cell.Struck = cell.Struck && !one.style.Struck
	}
	for _, one := range r.runs {
		style := one.style
		style.Level = cmp.Or(style.Level, cell.Level)
		style.Struck = style.Struck || cell.Struck
		style.Backdrop = cell.Backdrop
		r.text.Write(one.text, style)
	}
	return r.text.Text()
}

func (r *reader) readRuns(style markup.Style) {
	for {
		switch r.x.Next() {
		case xmlscan.Done, xmlscan.End:
			return
		case xmlscan.Chars:
			r.runs = append(r.runs, run{string(r.x.Chars()), style})
		case xmlscan.Start:
			r.readRuns(r.within(style))
		}
	}
}

// within returns the style inside the tag that just started.
func (r *reader) within(style markup.Style) markup.Style {
	switch strings.ToLower(string(r.x.Name())) {
	case "sup":
		style.Level = markup.Raised
	case "sub":
		style.Level = markup.Lowered
	case "s":
		style.Struck = true
	case "font":
		if face := r.x.Attr("Face"); face != nil {
			style.Symbol = markup.IsSymbolFont(string(face))
		}
		if color := r.x.Attr("Color"); color != nil {
			style.Ink = markup.Hex(string(color))
		}
	}
	return style
}

// readConditional tells the sheet where cells may look other than their styles say.
func (r *reader) readConditional() {
	var addresses string
	strikes := false
	for depth := r.x.Depth(); r.x.Descendant(depth); {
		if r.x.Is("Range") {
			addresses = string(r.x.Text())
		} else if r.x.Is("Format") {
			strikes = strikes || strings.Contains(string(r.x.Attr("Style")), "text-line-through:single")
		}
	}
	for address := range strings.SplitSeq(addresses, ",") {
		cells := parseRange(address)
		if r.out.Repaint(cells); strikes {
			r.out.NoteConditional(cells)
		}
	}
}

var rowAndColumn = regexp.MustCompile(`^\s*(?:R(\d+))?(?:C(\d+))?`)

// parseRange reads "R2C1:R7C3". A row or a column that is left out stands for all.
func parseRange(address string) sheet.Range {
	from, to, isRange := strings.Cut(address, ":")
	if !isRange {
		to = from
	}
	number := func(digits string, absent int) int {
		n, _ := strconv.Atoi(digits)
		return cmp.Or(n, absent)
	}
	first := rowAndColumn.FindStringSubmatch(from)
	last := rowAndColumn.FindStringSubmatch(to)
	return sheet.Range{
		Top: number(first[1], 1), Left: number(first[2], 1),
		Bottom: number(last[1], limit.Rows), Right: min(number(last[2], limit.Columns), limit.Columns),
	}
}
