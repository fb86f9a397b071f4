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
	Lines []Line
	Fills []Fill
	// Curves bound the other paths: those of drawings, charts and logos.
	Curves []geom.Box
	// Specks are the centres of the paths no larger than a letter, which Curves leaves out.
	Specks []geom.Point
	Images []geom.Box
	// Annotations are those that a viewer shows, without links.
	Annotations []Annotation
}

// A Line is a level or upright stroke.
type Line struct {
	geom.Box
	// Thickness is how wide the ink is, which the box of a stroke leaves out.
	Thickness float64
	// Faint marks one that may hardly stand out from the paper.
	Faint bool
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
	// Invisible marks text that leaves no ink, as an OCR layer does, or has the colour of what it lies on.
	Invisible bool
	// Clipped marks the part of a string that is cut off.
	Clipped bool
	// Placed marks a glyph that was given a position of its own, rather than following the one before.
	Placed bool
	// LinesBefore is the number of lines painted before it.
	LinesBefore int32
	// Struck marks text with a line through it.
	Struck bool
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
	// Hides and HidesLines are the numbers of glyphs and of lines painted before
	// the fill if it is opaque, and otherwise 0.
	Hides, HidesLines int
}

// A Reader interprets the pages of one file. It is safe for concurrent use.
type Reader struct {
	file   *object.File
	fonts  font.Cache
	layers func() layers
}

// NewReader returns a Reader for the pages of file.
func NewReader(file *object.File) *Reader {
	return &Reader{file: file, layers: sync.OnceValue(func() layers { return readLayers(file.Root) })}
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
		in.state = state{ctm: view, clip: box, fill: black, stroke: black, lineWidth: 1, text: textState{scale: 1}}
		if err := in.run(data, newResources(source.Resources())); err != nil {
			return err
		}
		in.annotate(source, view)
		return nil
	})
	if err == nil && in.unknown > 0 && (in.unknown > maxUnknown || len(in.page.Glyphs) == 0) {
		err = fmt.Errorf("its content is garbled at %.20q", in.firstUnknown)
	}
	if err != nil {
		return nil, err
	}
	return &in.page, nil
}
