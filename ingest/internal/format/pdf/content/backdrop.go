package content

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

const (
	// maxPatches is how many patches are searched under a string. Beyond them, it counts as visible.
	maxPatches = 10_000
	// maxSignDistance is how many glyphs before a string are searched for a sign that it is set on.
	maxSignDistance = 64
	// minShownShare is how many of a string's glyphs must stand out for it to be read, and then whole.
	minShownShare = 1.0 / 3
)

// A backdrop is what has been painted so far, as far as it decides whether text stands out from it.
type backdrop struct {
	patches []patch
	// solids bounds the solid patches of each colour.
	solids map[Color]geom.Box
}

// A patch bounds something painted.
type patch struct {
	geom.Box
	Color
	// exact is set if all of it has that colour, and solid if it also fills its box and hides what is under it.
	exact, solid bool
}

// cover records that a shape is painted within box. A picture has the zero ink.
func (in *interpreter) cover(box geom.Box, with ink, fillsBox bool) {
	if in.hidden() || !box.Touches(in.clip) {
		return
	}
	p := patch{Box: box.Intersect(in.clip), Color: with.Color, exact: with.exact && !in.blended}
	p.solid = p.exact && fillsBox && in.opaque()
	b := &in.backdrop
	b.patches = append(b.patches, p)
	if !p.solid {
		return
	}
	if b.solids == nil {
		b.solids = map[Color]geom.Box{}
	}
	if earlier, ok := b.solids[p.Color]; ok {
		p.Box = p.Union(earlier)
	}
	b.solids[p.Color] = p.Box
}

// isInvisible reports whether the glyphs from first on, which are one string, cannot be seen.
func (in *interpreter) isInvisible(first int) bool {
	mode := in.text.mode
	if mode == clipOnly {
		return false // what is painted next shows through them
	}
	mode %= clipping
	fills := mode == fillText || mode == fillAndStroke
	strokes := mode == strokeText || mode == fillAndStroke
	shows := fills && in.shows(in.fill, first) || strokes && in.shows(in.stroke, first)
	return in.veiled || !shows
}

// shows reports whether the glyphs from first on stand out in an ink.
func (in *interpreter) shows(with ink, first int) bool {
	glyphs := in.page.Glyphs[first:]
	switch {
	case with.isClear():
		return false
	case !with.exact || in.blended || in.text.font.Coloured:
		return true
	}
	line := geom.Bounds(glyphs[0].Mid(), glyphs[len(glyphs)-1].Mid())
	if solid, ok := in.backdrop.solids[with.Color]; !with.looksLike(Paper) && (!ok || !solid.Touches(line)) {
		return true
	}
	under, complete := in.backdrop.under(line)
	earlier := in.page.Glyphs[max(first-maxSignDistance, 0):first]
	shown := 0
	for i := range glyphs {
		if mid := glyphs[i].Mid(); contrasts(under, mid, with.Color) || liesOnSign(earlier, mid) {
			shown++
		}
	}
	return !complete || float64(shown) >= minShownShare*float64(len(glyphs))
}

// under returns the patches that may show within box, from the top down, and whether those are all.
func (b *backdrop) under(box geom.Box) (patches []patch, complete bool) {
	for _, p := range slices.Backward(b.patches[max(len(b.patches)-maxPatches, 0):]) {
		if !p.Touches(box) {
			continue
		}
		if patches = append(patches, p); p.solid && p.Covers(box) {
			return patches, true
		}
	}
	return patches, len(b.patches) <= maxPatches
}

// contrasts reports whether a colour may differ from what the patches, or else the paper, show at a point.
func contrasts(patches []patch, at geom.Point, color Color) bool {
	for _, p := range patches {
		switch {
		case !p.Has(at):
		case !p.exact || !p.looksLike(color):
			return true
		case p.solid:
			return false
		}
	}
	return !color.looksLike(Paper)
}

// liesOnSign reports whether a point is on one of some glyphs that is no letter
// or digit, as a white number is on a black disc.
func liesOnSign(glyphs []Glyph, at geom.Point) bool {
	for i := range glyphs {
		g := &glyphs[i]
		if r, _ := utf8.DecodeRuneInString(g.Text); !g.Invisible && r > unicode.MaxLatin1 && geom.Bounds(g.Mid()).Grow(g.Width/2).Has(at) {
			return true
		}
	}
	return false
}
