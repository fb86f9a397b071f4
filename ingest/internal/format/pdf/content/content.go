// Package content interprets a page's drawing instructions and reports what
// they paint: glyphs, straight lines, filled rectangles and pictures.
package content

import (
	"context"
	"fmt"
	"sync"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/font"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
)

// Limits on one page.
const (
	maxGlyphs     = 200_000
	maxShapes     = 1_000_000
	maxOperations = 20_000_000
	maxFormDepth  = 32
	maxSaveDepth  = 4096
)

// A Page is what a page shows, in points from its top-left corner as displayed.
// Each list is in the order of painting.
type Page struct {
	Box    geom.Box
	Glyphs []Glyph
	// Lines are the level and upright strokes, and rectangles as thin as one.
	Lines []geom.Box
	Fills []Fill
	// Curves bound the other paths: those of drawings, charts and logos.
	Curves []geom.Box
	// Specks are the centres of the paths no larger than a letter, which Curves leaves out.
	Specks []geom.Point
	Images []geom.Box
}

// A Glyph is one painted character.
type Glyph struct {
	Text string
	// Origin is where the glyph starts on its baseline.
	Origin      geom.Point
	Width, Size float64
	Turn        geom.Turn
	// Askew marks text that runs in none of the four directions.
	Askew bool
	Bold  bool
	// Invisible marks text that leaves no ink, such as an OCR layer.
	Invisible bool
}

// Mid returns the centre of the glyph.
func (g *Glyph) Mid() geom.Point {
	p := g.Turn.Level(g.Origin)
	return (-g.Turn).Level(geom.Point{X: p.X + g.Width/2, Y: p.Y - 0.3*g.Size})
}

// A Fill is a filled upright rectangle.
type Fill struct {
	geom.Box
	Color Color
	// Hides is the number of glyphs painted before the fill if it is opaque,
	// and otherwise 0.
	Hides int
}

// A Color is good for telling colours apart, not for showing them.
type Color struct{ R, G, B uint8 }

// Paper is the colour of the blank page.
var Paper = Color{255, 255, 255}

// A Reader interprets the pages of one file. It is safe for concurrent use.
type Reader struct {
	file  *object.File
	fonts font.Cache
	// hidden returns hiddenLayers.
	hidden func() map[string]bool
}

// NewReader returns a Reader for the pages of file.
func NewReader(file *object.File) *Reader {
	r := &Reader{file: file}
	r.hidden = sync.OnceValue(r.hiddenLayers)
	return r
}

// Page interprets the page with the given index.
func (r *Reader) Page(ctx context.Context, index int) (*Page, error) {
	source := r.file.Pages[index]
	if source.Err != nil {
		return nil, source.Err
	}
	in := &interpreter{ctx: ctx, reader: r}
	err := object.Guard(func() error {
		data, err := r.file.PageContent(source)
		if err != nil {
			return err
		}
		box, view := source.View()
		in.page.Box = box
		in.state = state{ctm: view, clip: box, text: textState{scale: 1}}
		return in.run(data, newResources(source.Resources()))
	})
	if err == nil && in.unknown > 0 && (in.unknown > maxUnknown || len(in.page.Glyphs) == 0) {
		err = fmt.Errorf("its content is garbled at %.20q", in.firstUnknown)
	}
	if err != nil {
		return nil, err
	}
	return &in.page, nil
}

// hiddenLayers returns the optional content groups that are off when the file
// opens, each by its printed dictionary.
func (r *Reader) hiddenLayers() map[string]bool {
	off := r.file.Root.Key("OCProperties").Key("D").Key("OFF")
	hidden := map[string]bool{}
	for i := range off.Len() {
		hidden[off.Index(i).String()] = true
	}
	// Two layers may print alike, and then the one that is on must not be lost.
	on := r.file.Root.Key("OCProperties").Key("D").Key("ON")
	for i := range on.Len() {
		delete(hidden, on.Index(i).String())
	}
	return hidden
}
