package content_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
)

// paint interprets a page with a form /F, a form /Self that draws itself, and
// a layer /Off that is hidden. Text starts out in 10-point Courier.
func paint(t *testing.T, data, entries string) (*content.Page, error) {
	t.Helper()
	var f pdftest.File
	form := f.Stream("/Subtype/Form/Matrix[2 0 0 2 100 0]/BBox[0 0 50 50]", "BT 5 5 Td (f) Tj 90 0 Td (clipped) Tj ET")
	self := f.Stream("/Subtype/Form", "/Self Do")
	layer := f.Add("<</Type/OCG/Name(Deutsch)>>")
	f.Catalog = "/OCProperties<</D<</OFF[" + layer + "]>>>>"
	f.Page("", fmt.Sprintf("%s/Resources<<%s/XObject<</F %s/Self %s>>/Properties<</Off %s>>>>/Contents[%s %s]",
		entries, pdftest.Fonts, form, self, layer, f.Stream("", "/C 10"), f.Stream("", "Tf "+data)))
	file, err := object.Open(f.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	return content.NewReader(file).Page(t.Context(), 0)
}

func TestGlyphs(t *testing.T) {
	tests := []struct{ name, content, entries, want string }{
		{"advance and kerning", "BT 10 700 Td [(ab) -500 (c)] TJ (d) Tj", "", "a@10,100 b@16,100 c@27,100 d@33,100"},
		{"spacing and scale", "BT 10 700 Td 1 Tc 4 Tw 50 Tz (a b) Tj", "", "a@10,100  @13.5,100 b@19,100"},
		{"lines and rise", `BT 10 712 Td 0 -12 TD (a) Tj (b) ' 3 Ts 0 0 (c) "`, "", "a@10,100 b@10,112 c@10,121"},
		{"saved state", "q 2 0 0 2 0 0 cm Q BT 10 700 Td (a) Tj", "", "a@10,100"},
		{"a form", "/F Do BT 10 700 Td (a) Tj", "", "f@110,790 a@10,100"},
		{"a rotated page", "BT 10 700 Td (a) Tj", "/Rotate 90", "a@700,10"},
		{"a page rotated back", "BT 10 700 Td (a) Tj", "/Rotate -90", "a@100,590"},
		{"a crop box", "BT 10 700 Td (a) Tj 100 0 Td (b) Tj", "/CropBox[100 0 600 750]", "b@10,50"},
		{"text clipped in part", "0 690 15 30 re W n BT 10 700 Td (12) Tj 50 0 Td (3) Tj", "", "1@10,100 2@16,100"},
		{"a hidden layer", "BT 10 700 Td /OC /Off BDC (a) Tj EMC (b) Tj", "", "b@16,100"},
		{"an inline image", "BI /W 6/H 1/BPC 8 ID  EI (x EI BT 10 700 Td (a) Tj", "", "a@10,100"},
		{"actual text of a shared glyph", "BT 10 700 Td /Span <</ActualText <FEFFB378>>> BDC (\xd8) Tj EMC", "", "델@10,100"},
		{"actual text", "BT 10 700 Td /Span <</ActualText <FEFF00D70032>>> BDC (\x811) Tj EMC", "", "×@10,100 1@16,100"},
		{"private operators", "BX a b c d e EX BT 10 700 Td (a) Tj", "", "a@10,100"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			page, err := paint(t, tt.content, tt.entries)
			if err != nil {
				t.Fatal(err)
			}
			var got []string
			for _, g := range page.Glyphs {
				got = append(got, fmt.Sprintf("%s@%.4g,%.4g", g.Text, g.Origin.X, g.Origin.Y))
			}
			if strings.Join(got, " ") != tt.want {
				t.Errorf("got %s, want %s", got, tt.want)
			}
		})
	}
}

func TestShapes(t *testing.T) {
	tests := []struct {
		name, content        string
		lines, fills, curves int
	}{
		{"a stroked rectangle", "10 10 50 50 re S", 4, 0, 0},
		{"a thin rectangle", "10 10 50 1 re f", 1, 0, 0},
		{"a rectangle made thin by the transform", "1 0 0 0.02 0 0 cm 10 500 50 50 re f", 1, 0, 0},
		{"a filled rectangle", "10 10 m 60 10 l 60 60 l 10 60 l f", 0, 1, 0},
		{"a frame with a hole", "10 10 50 50 re 11 11 48 48 re f*", 4, 2, 0},
		{"a rounded corner", "10 10 m 60 10 l 60 55 l 60 58 58 60 55 60 c 10 60 l h S", 4, 0, 0},
		{"a triangle", "10 10 m 60 10 l 30 60 l s", 1, 0, 2},
		{"a clipping path", "10 10 50 50 re W n 100 100 m 200 100 l S", 0, 0, 0},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			page, err := paint(t, tt.content, "")
			if err != nil {
				t.Fatal(err)
			}
			if got, want := [3]int{len(page.Lines), len(page.Fills), len(page.Curves)}, [3]int{tt.lines, tt.fills, tt.curves}; got != want {
				t.Errorf("lines, fills and curves = %v, want %v", got, want)
			}
		})
	}
}

func TestFormThatDrawsItself(t *testing.T) {
	if _, err := paint(t, "/Self Do", ""); err == nil || !strings.Contains(err.Error(), "forms nested") {
		t.Errorf("error = %v, want the limit on nested forms", err)
	}
}
