package xlsx

import (
	"encoding/xml"
	"io"
	"math"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

// A font is that of a cell style or of a run.
type font struct {
	name   string
	level  markup.Level
	struck bool
	ink    markup.Color
}

var levels = map[string]markup.Level{"superscript": markup.Raised, "subscript": markup.Lowered}

// over returns the style of text in this font within a cell. A font is whole:
// one that does not say "struck" is not, whatever its cell's says. No font is the cell's.
func (f *font) over(cell markup.Style) markup.Style {
	if f == nil {
		return cell
	}
	style := markup.Style{Level: f.level, Symbol: cell.Symbol, Struck: f.struck, Ink: f.ink, Backdrop: cell.Backdrop}
	if f.name != "" {
		style.Symbol = markup.IsSymbolFont(f.name)
	}
	return style
}

func (w *workbook) style(index int) numfmt.Style {
	return at(w.styles, &index)
}

// at returns the element at an index that a file gives, or else the zero value.
func at[T any](list []T, index *int) (element T) {
	if index != nil && 0 <= *index && *index < len(list) {
		return list[*index]
	}
	return element
}

func (w *workbook) readStyles() error {
	props, err := w.structure.GetWorkbookProps()
	if err != nil {
		return err
	}
	w.formats.Date1904 = props.Date1904 != nil && *props.Date1904
	all := w.structure.Styles
	if all.NumFmts != nil {
		for _, format := range all.NumFmts.NumFmt {
			w.formats.Define(format.NumFmtID, format.FormatCode)
		}
	}
	w.readEffects()
	if all.CellXfs == nil {
		return nil
	}
	fonts := w.fonts()
	fills := w.fills()
	for _, xf := range all.CellXfs.Xf {
		paper := markup.Style{Backdrop: markup.White}
		if fill := at(fills, xf.FillID); fill != nil {
			paper.Backdrop = *fill
		}
		style := numfmt.Style{Style: at(fonts, xf.FontID).over(paper)}
		if xf.NumFmtID != nil {
			style.Format = *xf.NumFmtID
		}
		w.styles = append(w.styles, style)
	}
	return nil
}

func (w *workbook) fonts() (fonts []*font) {
	if w.structure.Styles.Fonts == nil {
		return nil
	}
	for _, stored := range w.structure.Styles.Fonts.Font {
		f := &font{struck: stored.Strike != nil && stored.Strike.Value(), ink: w.color((*color)(stored.Color))}
		if stored.Name != nil {
			f.name = stored.Name.Value()
		}
		if stored.VertAlign != nil {
			f.level = levels[stored.VertAlign.Value()]
		}
		fonts = append(fonts, f)
	}
	return fonts
}

// fills returns the colour of each fill, or nil for one that leaves the sheet bare.
func (w *workbook) fills() (fills []*markup.Color) {
	if w.structure.Styles.Fills == nil {
		return nil
	}
	for _, stored := range w.structure.Styles.Fills.Fill {
		fill := new(markup.Color) // a gradient or a pattern has no one colour
		switch pattern := stored.PatternFill; {
		case stored.GradientFill != nil:
		case pattern == nil, pattern.PatternType == "", pattern.PatternType == "none":
			fill = nil
		case pattern.PatternType == "solid":
			*fill = w.color((*color)(pattern.FgColor))
		}
		fills = append(fills, fill)
	}
	return fills
}

// A color has the fields of excelize's, which is not exported.
type color struct {
	Auto    bool
	RGB     string
	Indexed int
	Theme   *int
	Tint    float64
}

func readColor(x *xmlscan.Scanner) *color {
	c := color{Auto: x.Bool("auto"), RGB: string(x.Attr("rgb"))}
	c.Indexed, _ = strconv.Atoi(string(x.Attr("indexed")))
	c.Tint, _ = strconv.ParseFloat(string(x.Attr("tint")), 64)
	if theme, err := strconv.Atoi(string(x.Attr("theme"))); err == nil {
		c.Theme = &theme
	}
	return &c
}

// color looks a colour up in the workbook's theme or palette.
func (w *workbook) color(c *color) markup.Color {
	const digits, paletteSize = len("RRGGBB"), 64 // the system's colours follow the palette
	var rgb string
	switch {
	case c == nil, c.Auto:
	case c.Theme != nil:
		rgb = w.themeColor(*c.Theme)
	case c.RGB != "":
		rgb = c.RGB
	case 0 < c.Indexed && c.Indexed < paletteSize:
		rgb = w.structure.GetBaseColor("", c.Indexed, nil)
	}
	if len(rgb) < digits {
		return markup.Color{}
	}
	// Spreadsheets ignore the alpha before the digits, and many writers leave it 00.
	tinted := excelize.ThemeColor(rgb[len(rgb)-digits:], c.Tint)
	return markup.Hex(tinted[len(tinted)-digits:])
}

func (w *workbook) themeColor(index int) string {
	if w.structure.Theme == nil { // every standard theme starts alike
		return at([]string{"FFFFFF", "000000"}, &index)
	}
	const noIndex = math.MaxInt // or a colour that the theme lacks would be the palette's first
	return w.structure.GetBaseColor("", noIndex, &index)
}

// readTheme gives excelize the theme. A damaged one costs only its colours.
func (w *workbook) readTheme(name string) {
	w.structure.Theme = nil
	in, err := w.openPart(name)
	if err != nil {
		return
	}
	defer in.Close()
	if xml.NewDecoder(io.LimitReader(in, limit.StyleBytes)).Decode(&w.structure.Theme) != nil {
		w.structure.Theme = nil
	}
}
