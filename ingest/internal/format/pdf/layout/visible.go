package layout

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

const (
	// minLayerGlyphs is how many invisible glyphs on a picture are an OCR layer, however much visible text there is.
	minLayerGlyphs = 200
	// maxPictures is the most pictures that are searched for a layer. More are the pieces of one scan.
	maxPictures = 500
)

// ocrAreas returns where invisible text tells what the page shows by other means:
// on a picture that has little other text, or anywhere on a page with its letters in outlines.
func ocrAreas(page *content.Page) (areas []geom.Box) {
	count := func(area geom.Box) (invisible, visible int) {
		for i := range page.Glyphs {
			switch g := &page.Glyphs[i]; {
			case !area.Has(g.Origin):
			case g.Invisible:
				invisible++
			default:
				visible++
			}
		}
		return invisible, visible
	}
	invisible, visible := count(page.Box)
	if invisible == 0 {
		return nil
	}
	isInOutlines := invisible > visible && 2*(len(page.Specks)+len(page.Curves)+len(page.Lines)) > invisible
	if isInOutlines || len(page.Images) > maxPictures {
		return []geom.Box{page.Box}
	}
	for _, image := range page.Images {
		if invisible, visible := count(image); invisible > visible || invisible >= minLayerGlyphs {
			areas = append(areas, image)
		}
	}
	return areas
}

// visibleGlyphs drops the glyphs that a later fill paints over, and the repeats
// of those that are printed twice for a bold face or a shadow. It sets aside
// the invisible ones that are no part of an OCR layer. covers may be nil.
func visibleGlyphs(page *content.Page, covers *shading) (visible, unseen []*content.Glyph) {
	visible = make([]*content.Glyph, 0, len(page.Glyphs))
	seen := newGlyphIndex(len(page.Glyphs))
	layers := ocrAreas(page)
	for i := range page.Glyphs {
		g := &page.Glyphs[i]
		if g.Invisible && !slices.ContainsFunc(layers, func(area geom.Box) bool { return area.Grow(g.Size).Has(g.Origin) }) {
			unseen = append(unseen, g)
			continue
		}
		if covers != nil && !g.Invisible && covers.hides(g, i) {
			continue
		}
		if !isSpace(g) {
			if twin := seen.twin(g); twin != nil {
				twin.Bold = twin.Bold || twin.Origin != g.Origin
				continue
			}
		}
		visible = append(visible, g)
	}
	// What is also printed visibly, as under a shadow, is not missed.
	return visible, slices.DeleteFunc(unseen, func(g *content.Glyph) bool { return !isSpace(g) && seen.twin(g) != nil })
}

// hides reports whether a fill paints over the glyph with the given index.
func (s *shading) hides(g *content.Glyph, index int) bool {
	mid := g.Mid()
	for _, i := range s.strips[s.strip(mid.Y)] {
		if f := &s.fills[i]; f.Hides > index && f.Grow(-0.2*g.Size).Has(mid) {
			return true
		}
	}
	return false
}

// A glyphIndex is a hash table of glyphs by the square of the page that they start in.
type glyphIndex struct {
	first  []int32 // by hash, counting from 1
	next   []int32
	glyphs []*content.Glyph
}

func newGlyphIndex(size int) *glyphIndex {
	return &glyphIndex{first: make([]int32, 2*size+1), next: make([]int32, 0, size), glyphs: make([]*content.Glyph, 0, size)}
}

func square(v float64) int { return int(v / 8) }

func (x *glyphIndex) bucket(column, row int) *int32 {
	return &x.first[uint32(column*31+row*7919)%uint32(len(x.first))]
}

// twin returns the glyph that g repeats, or else adds g to the index.
func (x *glyphIndex) twin(g *content.Glyph) *content.Glyph {
	const maxProbes = 64
	reach := min(0.15*g.Size, 0.4*g.Width, 2)
	near := geom.Bounds(g.Origin).Grow(reach)
	for column := square(near.X.Lo); column <= square(near.X.Hi); column++ {
		for row := square(near.Y.Lo); row <= square(near.Y.Hi); row++ {
			for i, probes := *x.bucket(column, row), 0; i > 0 && probes < maxProbes; i, probes = x.next[i-1], probes+1 {
				if other := x.glyphs[i-1]; near.Has(other.Origin) && other.Text == g.Text && other.Turn == g.Turn {
					return other
				}
			}
		}
	}
	bucket := x.bucket(square(g.Origin.X), square(g.Origin.Y))
	x.glyphs, x.next = append(x.glyphs, g), append(x.next, *bucket)
	*bucket = int32(len(x.glyphs))
	return nil
}
