package xls

import (
	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
)

// A font has its colour as an index, as the palette comes after the fonts.
type font struct {
	style markup.Style
	color int
}

// An xf is a cell style as it is stored.
type xf struct{ font, format, pattern, fill int }

// at returns the element at an index that a file gives, or else the zero value.
func at[T any](list []T, index int) (element T) {
	if index < len(list) {
		return list[index]
	}
	return element
}

var scriptLevels = map[int]markup.Level{1: markup.Raised, 2: markup.Lowered}

func (w *workbook) readFont(r *record) {
	const missingFont = 4 // fonts are numbered 0, 1, 2, 3, 5, ...
	const strikeOut = 0x08
	if len(w.fonts) == missingFont {
		w.fonts = append(w.fonts, font{})
	}
	var f font
	r.skip(2) // height
	f.style.Struck = r.uint16()&strikeOut != 0
	f.color = r.uint16()
	r.skip(2) // weight
	f.style.Level = scriptLevels[r.uint16()]
	if r.fill() {
		r.skip(4) // underline, family, character set
		f.style.Symbol = markup.IsSymbolFont(r.string(r.uint8()))
	}
	w.fonts = append(w.fonts, f)
}

func (w *workbook) readXF(r *record) {
	const patternShift, colorMask = 26, 0x7F
	x := xf{font: r.uint16(), format: r.uint16()}
	if r.fill() {
		r.skip(10) // protection, alignment, borders
		x.pattern = int(r.uint32() >> patternShift)
		x.fill = r.uint16() & colorMask
	}
	w.xfs = append(w.xfs, x)
}

func (w *workbook) readPalette(r *record) {
	for n := r.uint16(); n > 0 && r.err == nil; n-- {
		w.palette = append(w.palette, markup.RGB(uint8(r.uint8()), uint8(r.uint8()), uint8(r.uint8())))
		r.skip(1)
	}
}

// color looks up an Icv. Those beyond the palette are automatic.
func (w *workbook) color(index int) markup.Color {
	const firstCustom, paletteSize = 8, 64
	switch {
	case index >= paletteSize:
		return markup.Color{}
	case index >= firstCustom && index-firstCustom < len(w.palette):
		return w.palette[index-firstCustom]
	}
	return markup.Hex(excelize.IndexedColorMapping[index])
}

func (w *workbook) resolveStyles() {
	const bare, solid = 0, 1
	for _, x := range w.xfs {
		var backdrop markup.Color // a pattern has no one colour
		switch x.pattern {
		case bare:
			backdrop = markup.White
		case solid:
			backdrop = w.color(x.fill)
		}
		w.styles = append(w.styles, numfmt.Style{Style: w.fontOn(x.font, backdrop), Format: x.format})
	}
}

func (w *workbook) fontOn(index int, backdrop markup.Color) markup.Style {
	if index >= len(w.fonts) {
		return markup.Style{Backdrop: backdrop}
	}
	style := w.fonts[index].style
	style.Ink = w.color(w.fonts[index].color)
	style.Backdrop = backdrop
	return style
}

// readCondition reads what a rule of conditional formatting may do to its cells.
func (s *sheetReader) readCondition(r *record) {
	const hasNumberFormat, hasFont, hasFill = 1 << 25, 1 << 26, 1 << 29
	const strikeOut = 0x80
	rule := *r // a rule that is cut short harms no cell
	rule.skip(6)
	parts := rule.uint32()
	if parts&(hasFont|hasFill) != 0 {
		s.out.Repaint(s.conditional)
	}
	if parts&hasFont == 0 {
		return
	}
	if isCustom := rule.uint16()&1 != 0; parts&hasNumberFormat != 0 {
		if size := rule.uint16(); isCustom {
			rule.skip(uint32(max(size-2, 0)))
		}
	}
	rule.skip(68) // the font's name and height
	style := rule.uint32()
	rule.skip(16) // weight, level, underline, colour
	if unchanged := rule.uint32(); style&^unchanged&strikeOut != 0 {
		s.out.NoteConditional(s.conditional)
	}
}
