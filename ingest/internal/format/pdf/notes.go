package pdf

import (
	"fmt"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
)

// ocrNote warns of tables that are read from invisible text over a picture.
func ocrNote(painted *content.Page, hasTables bool) string {
	if !hasTables || len(painted.Images) == 0 || !painted.Glyphs[len(painted.Glyphs)/2].Invisible {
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
