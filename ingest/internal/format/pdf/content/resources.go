package content

import (
	"fmt"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/font"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
)

// resources resolves the names that a stream uses, each once: the library
// parses an object anew on every access.
type resources struct {
	dict    object.Value
	kinds   map[string]object.Value
	fonts   map[string]*font.Font
	states  map[string]graphicsState
	objects map[string]*xobject
	spaces  map[string]colorSpace
	// hidden tells of each layer whether it is off.
	hidden map[string]bool
}

func newResources(dict object.Value) *resources {
	return &resources{
		dict: dict, kinds: map[string]object.Value{}, spaces: map[string]colorSpace{}, hidden: map[string]bool{},
		fonts: map[string]*font.Font{}, states: map[string]graphicsState{}, objects: map[string]*xobject{},
	}
}

func (r *resources) lookup(kind, name string) (object.Value, error) {
	dict, ok := r.kinds[kind]
	if !ok {
		var err error
		if dict, err = object.Lookup(r.dict, kind); err != nil {
			return dict, err
		}
		r.kinds[kind] = dict
	}
	return object.Lookup(dict, name)
}

// font returns nil if there is no font of that name.
func (r *resources) font(name []byte, cache *font.Cache) (*font.Font, error) {
	f, ok := r.fonts[string(name)]
	if ok {
		return f, nil
	}
	dict, err := r.lookup("Font", string(name))
	if err == nil && !dict.IsNull() {
		f, err = cache.Load(dict)
	}
	if err != nil {
		return nil, fmt.Errorf("font %q: %w", name, err)
	}
	r.fonts[string(name)] = f
	return f, nil
}

// A graphicsState holds the settings of transparency that it changes.
type graphicsState struct{ alpha, strokeAlpha, blend, mask, overprint object.Value }

func (r *resources) graphicsState(name []byte) graphicsState {
	gs, ok := r.states[string(name)]
	if !ok {
		dict, _ := r.lookup("ExtGState", string(name)) // a lost one changes nothing
		gs = graphicsState{dict.Key("ca"), dict.Key("CA"), dict.Key("BM"), dict.Key("SMask"), dict.Key("op")}
		r.states[string(name)] = gs
	}
	return gs
}

func (gs graphicsState) apply(s *state) {
	if !gs.alpha.IsNull() {
		s.fill.alpha = gs.alpha.Float64()
	}
	if !gs.strokeAlpha.IsNull() {
		s.stroke.alpha = gs.strokeAlpha.Float64()
	}
	if !gs.blend.IsNull() {
		s.blended = gs.blend.Name() != "Normal"
	}
	if !gs.mask.IsNull() {
		s.masked = gs.mask.Name() != "None"
	}
	if !gs.overprint.IsNull() {
		s.overprinted = gs.overprint.Bool()
	}
}

// An xobject is a picture, or a form: content to be drawn as one.
type xobject struct {
	image   bool
	content []byte
	matrix  geom.Matrix
	box     geom.Box
	bounded bool
	// grouped is set if the form is painted by itself first, and then onto the page.
	grouped   bool
	resources *resources
}

func (in *interpreter) loadObject(name string, res *resources) (*xobject, error) {
	v, err := res.lookup("XObject", name)
	if err != nil {
		return nil, err
	}
	x := &xobject{matrix: geom.Translation(0, 0), resources: res}
	switch subtype := v.Key("Subtype").Name(); {
	case in.reader.layers().hides(v.Key("OC")):
	case subtype == "":
		in.skip(name)
	case subtype == "Image":
		x.image = true
	case subtype == "Form":
		copy(x.matrix[:], object.Numbers(v.Key("Matrix")))
		x.box, x.bounded = object.Rect(v.Key("BBox"))
		x.grouped = !v.Key("Group").IsNull()
		if own := v.Key("Resources"); !own.IsNull() {
			x.resources = newResources(own)
		}
		x.content, err = in.reader.file.Content(v)
	}
	return x, err
}

func (in *interpreter) drawObject(name []byte, res *resources) error {
	x, ok := res.objects[string(name)]
	if !ok {
		var err error
		if x, err = in.loadObject(string(name), res); err != nil {
			return fmt.Errorf("form %q: %w", name, err)
		}
		res.objects[string(name)] = x
	}
	if x.image {
		in.drawImage()
		return nil
	}
	return in.drawForm(x)
}

func (in *interpreter) drawForm(form *xobject) error {
	if in.formDepth >= maxFormDepth {
		return object.Limit(maxFormDepth, "forms nested in each other")
	}
	// A form counts each time that it is drawn, and even an empty one costs.
	if in.bytes += max(len(form.content), 256); in.bytes > object.MaxStream {
		return object.ErrTooLarge
	}
	outer, saved := in.state, in.saved
	in.saved = nil
	in.inTranslucentForm = !outer.opaque()
	in.veiled = outer.veiled || form.grouped && outer.fill.isClear()
	if form.grouped {
		in.fill.alpha, in.stroke.alpha = 1, 1
	}
	in.ctm = form.matrix.Then(in.ctm)
	if form.bounded {
		in.clip = in.clip.Intersect(in.ctm.ApplyBox(form.box))
	}
	in.formDepth++
	err := in.run(form.content, form.resources)
	in.formDepth--
	in.state, in.saved = outer, saved
	return err
}
