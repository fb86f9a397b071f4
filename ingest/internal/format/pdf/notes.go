package pdf

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	structure "github.com/catalogc/catalogc/ingest/internal/table"
)

// ocrNote warns of tables that are read from invisible text over a picture.
func ocrNote(painted *content.Page, hasTables bool) string {
	invisible := 0
	for i := range painted.Glyphs {
		if painted.Glyphs[i].Invisible {
			invisible++
		}
	}
	if !hasTables || len(painted.Images) == 0 || 2*invisible <= len(painted.Glyphs) {
		return ""
	}
	return "the tables are read from the page's OCR layer, which may differ from its picture"
}

// pictureNote warns of a page on which a table may be only a picture: one with
// large images that no text lies on, or with outlines in place of text.
func pictureNote(painted *content.Page, hasTables bool) string {
	const (
		advice      = "; a table in it can be read only after OCR, for instance with ocrmypdf"
		minOutlines = 200
		minOCRText  = 40 // glyphs
	)
	var area float64
	for _, image := range painted.Images {
		if image.X.Len() < painted.Box.X.Len()/3 && image.Y.Len() < painted.Box.Y.Len()/2 {
			continue
		}
		covered := 0
		for i := 0; i < len(painted.Glyphs) && covered < minOCRText; i++ {
			if image.Has(painted.Glyphs[i].Origin) {
				covered++
			}
		}
		if covered < minOCRText || !hasTables && len(painted.Glyphs) < 5*minOCRText {
			area += image.Area()
		}
	}
	switch share := min(area/painted.Box.Area(), 1); {
	case share > 0.35 || share > 0.06 && !hasTables:
		return fmt.Sprintf("%.0f%% of the page is a picture (an image without text)", 100*share) + advice + " --redo-ocr"
	case len(painted.Glyphs) < minOCRText && len(painted.Specks) > minOutlines:
		return "the page is a picture in outlines, without text" + advice + " --force-ocr"
	}
	return ""
}

// excerpt quotes the beginning of some texts.
func excerpt(texts []string) string {
	const longest = 80
	runes := []rune(strings.Join(texts, " "))
	if len(runes) > longest {
		runes = append(runes[:longest], '…')
	}
	return fmt.Sprintf("%q", string(runes))
}

// unseenNote tells of invisible text, if there are figures in it.
func unseenNote(unseen []string) string {
	if !slices.ContainsFunc(unseen, func(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }) {
		return ""
	}
	return "text that is invisible is left out: " + excerpt(unseen)
}

// annotate notes the annotations that lie over a table or next to it, and adds
// what any of them says to the prose, as it may state a unit or the basis.
func (p *page) annotate(annotations []content.Annotation) {
	const margin = 36 // points, within which a remark points at a row
	for _, a := range annotations {
		if a.Text != "" {
			p.prose = append(p.prose, a.Text)
		}
		i := slices.IndexFunc(p.tables, func(t *structure.Placed) bool { return bounds(t).Grow(margin).Touches(a.Box) })
		if i < 0 {
			continue
		}
		note := fmt.Sprintf("an annotation (%s) at table %d is not applied to its cells", cmp.Or(a.Kind, "unreadable"), i+1)
		if a.Kind == "StrikeOut" {
			note = fmt.Sprintf("an annotation strikes out text at table %d", i+1)
		}
		if a.Text != "" {
			note += ": " + excerpt([]string{a.Text})
		}
		if !slices.Contains(p.notes, note) {
			p.note(note)
		}
	}
}

// bounds returns where a table is on the page as displayed.
func bounds(t *structure.Placed) geom.Box {
	lastRow := t.Rows[len(t.Rows)-1]
	a, b := t.Rows[0][0].Origin, lastRow[len(lastRow)-1].Origin
	return geom.Bounds(geom.Point{X: a.Left, Y: a.Top}, geom.Point{X: a.Right, Y: a.Bottom}, geom.Point{X: b.Left, Y: b.Top}, geom.Point{X: b.Right, Y: b.Bottom})
}
