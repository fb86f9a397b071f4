package layout

import (
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

// visibleGlyphs drops the glyphs that a later fill paints over, and the
// repeats of those that are printed twice for a bold face or a shadow.
func visibleGlyphs(page *content.Page) []*content.Glyph {
	var covers *shading
	if len(page.Fills) <= maxFills {
		covers = newShading(page)
	}
	visible := make([]*content.Glyph, 0, len(page.Glyphs))
	seen := newGlyphIndex(len(page.Glyphs))
	for i := range page.Glyphs {
		g := &page.Glyphs[i]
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
	return visible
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
