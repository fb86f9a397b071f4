package content

import (
	"cmp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
)

// maxAnnotations is the most annotations of a page that are looked at.
const maxAnnotations = 2000

// The flags that keep an annotation off the screen.
const (
	hiddenFlag = 1 << 1
	noViewFlag = 1 << 5
)

// An Annotation is a comment, a stamp, a mark or a form field that lies over a page.
type Annotation struct {
	geom.Box
	// Kind is its subtype, such as "FreeText", or "" if it cannot be read.
	Kind string
	// Text is what it says, on one line, if it tells.
	Text string
}

// annotate adds a page's annotations. What cannot be read of them might be anywhere on the page.
func (in *interpreter) annotate(source object.Page, view geom.Matrix) {
	complete := true
	err := object.Guard(func() error {
		list := source.Annotations()
		complete = list.Len() <= maxAnnotations
		for i := 0; i < min(list.Len(), maxAnnotations) && in.ctx.Err() == nil; i++ {
			in.addAnnotation(list.Index(i), view)
		}
		return nil
	})
	if err != nil || !complete {
		in.page.Annotations = append(in.page.Annotations, Annotation{Box: in.page.Box})
	}
}

func (in *interpreter) addAnnotation(dict object.Value, view geom.Matrix) {
	kind := dict.Key("Subtype").Name()
	box, placed := object.Rect(dict.Key("Rect"))
	if !placed || kind == "Link" || kind == "Popup" {
		return
	}
	if dict.Key("F").Int64()&(hiddenFlag|noViewFlag) != 0 || in.reader.layers().hides(dict.Key("OC")) {
		return
	}
	text := dict.Key("Contents").Text()
	if kind == "Widget" {
		value := cmp.Or(dict.Key("V").Text(), dict.Key("V").Name(), dict.Key("Parent").Key("V").Text())
		if text = value; value == "" || value == "Off" {
			return // a button, or a field that is not filled in
		}
	}
	if kind == "StrikeOut" {
		in.strikeOut(dict, box, view)
	}
	text = strings.Join(strings.Fields(strings.ToValidUTF8(text, "")), " ")
	in.page.Annotations = append(in.page.Annotations, Annotation{Box: view.ApplyBox(box), Kind: kind, Text: text})
}

// strikeOut marks the glyphs within an annotation's quadrilaterals, or else within its box.
func (in *interpreter) strikeOut(dict object.Value, box geom.Box, view geom.Matrix) {
	const numbersPerQuad = 8
	var areas []geom.Box
	numbers := object.Numbers(dict.Key("QuadPoints"))
	for q := range slices.Chunk(numbers[:min(len(numbers), numbersPerQuad*maxAnnotations)], numbersPerQuad) {
		if len(q) == numbersPerQuad {
			areas = append(areas, geom.Bounds(view.Apply(q[0], q[1]), view.Apply(q[2], q[3]), view.Apply(q[4], q[5]), view.Apply(q[6], q[7])))
		}
	}
	if areas == nil {
		areas = []geom.Box{view.ApplyBox(box)}
	}
	for i := range in.page.Glyphs {
		g := &in.page.Glyphs[i]
		mid := g.Mid()
		g.Struck = g.Struck || slices.ContainsFunc(areas, func(area geom.Box) bool { return area.Has(mid) })
	}
}
