package xlsx

import (
	"bytes"
)

// An effect is what a conditional format does to the cells that meet its condition.
type effect struct{ colors, strikes bool }

func (w *workbook) readEffects() {
	if w.structure.Styles.Dxfs == nil {
		return
	}
	for _, format := range w.structure.Styles.Dxfs.Dxfs {
		f := format.Font
		w.effects = append(w.effects, effect{
			colors:  format.Fill != nil || f != nil && f.Color != nil,
			strikes: f != nil && f.Strike != nil && f.Strike.Value(),
		})
	}
}

// readExtensions finds the conditional formats of Excel 2010 and later.
func (r *sheetReader) readExtensions() {
	for depth := r.x.Depth(); r.x.Descendant(depth); {
		if r.x.Is("conditionalFormatting") {
			r.readConditional()
		}
	}
}

// readConditional tells the sheet where cells may look other than their styles say.
func (r *sheetReader) readConditional() {
	ranges := bytes.Clone(r.x.Attr("sqref"))
	var all effect
	for depth := r.x.Depth(); r.x.Descendant(depth); {
		switch string(r.x.Name()) {
		case "cfRule":
			own := at(r.effects, new(r.x.Int("dxfId", -1)))
			all.colors = all.colors || own.colors
			all.strikes = all.strikes || own.strikes
		case "colorScale", "dataBar", "color", "fill":
			all.colors = true
		case "strike":
			all.strikes = all.strikes || r.x.Attr("val") == nil || r.x.Bool("val")
		case "sqref":
			ranges = bytes.Clone(r.x.Text())
		}
	}
	for ref := range bytes.FieldsSeq(ranges) {
		cells, ok := parseRange(ref)
		if ok && all.colors {
			r.out.Repaint(cells)
		}
		if ok && all.strikes {
			r.out.NoteConditional(cells)
		}
	}
}
