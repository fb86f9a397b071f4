package content

import (
	"context"
	"fmt"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/syntax"
)

// maxUnknown is the number of unknown operators and objects that pass as a writer's quirk
// on a page that also has text.
const maxUnknown = 3

// A state is the part of the graphics state that bears on what is visible.
type state struct {
	ctm geom.Matrix
	// clip bounds the clipping path, and shaped is set if that is no rectangle.
	clip   geom.Box
	shaped bool

	fill, stroke ink
	lineWidth    float64
	// The further ways in which a fill may let the page show through.
	blended, masked, overprinted, inTranslucentForm bool
	// veiled is set within a group that is drawn fully transparent.
	veiled bool

	text textState
}

func (s *state) opaque() bool {
	mixes := s.blended || s.masked || s.overprinted || s.inTranslucentForm
	return !mixes && !s.shaped && !s.fill.patterned && s.fill.alpha >= 1
}

type interpreter struct {
	ctx      context.Context
	reader   *Reader
	page     Page
	backdrop backdrop

	state
	saved          []state
	path           path
	textAt, lineAt geom.Matrix
	// placed is set from when the text position is set until a glyph is shown.
	placed           bool
	marks            []mark
	operations       int
	bytes, formDepth int
	// lenient is set where the stream declares that it has private operators.
	lenient      bool
	unknown      int
	firstUnknown string
}

// operands gives lenient access to an operator's operands: one that is
// missing reads as zero.
type operands []syntax.Operand

func (o operands) number(i int) float64 {
	if i >= len(o) {
		return 0
	}
	return o[i].Number
}

func (o operands) bytes(i int) []byte {
	if i >= len(o) {
		return nil
	}
	return o[i].Bytes
}

func (o operands) matrix() geom.Matrix {
	return geom.Matrix{o.number(0), o.number(1), o.number(2), o.number(3), o.number(4), o.number(5)}
}

// after returns the operand that follows the name key.
func (o operands) after(key string) (syntax.Operand, bool) {
	for i := 1; i < len(o); i++ {
		if o[i-1].Kind == syntax.Name && string(o[i-1].Bytes) == key {
			return o[i], true
		}
	}
	return syntax.Operand{}, false
}

// run interprets the content of a page or a form.
func (in *interpreter) run(data []byte, res *resources) error {
	s := syntax.NewScanner(data)
	for s.Scan() {
		if in.operations++; in.operations%4096 == 0 {
			if err := in.checkLimits(); err != nil {
				return err
			}
		}
		if in.pathOperator(s.Operator, s.Operands) || in.colorOperator(s.Operator, s.Operands, res) {
			continue
		}
		if err := in.operator(s, res); err != nil {
			return err
		}
	}
	if err := s.Err(); err != nil {
		return fmt.Errorf("its content is garbled: %w", err)
	}
	return nil
}

func (in *interpreter) checkLimits() error {
	switch p := &in.page; {
	case in.operations > maxOperations:
		return object.Limit(maxOperations, "drawing operations")
	case len(p.Lines)+len(p.Fills)+len(p.Curves)+len(p.Specks)+len(p.Images)+len(in.path.points)+len(in.marks) > maxShapes,
		len(in.backdrop.patches) > maxShapes:
		return object.Limit(maxShapes, "shapes")
	case len(in.saved) > maxSaveDepth:
		return object.Limit(maxSaveDepth, "nested graphics states")
	}
	return in.ctx.Err()
}

// operator carries out any operation but those on paths.
func (in *interpreter) operator(s *syntax.Scanner, res *resources) error {
	args := operands(s.Operands)
	switch string(s.Operator) {
	case "q":
		in.saved = append(in.saved, in.state)
	case "Q":
		if n := len(in.saved); n > 0 {
			in.state, in.saved = in.saved[n-1], in.saved[:n-1]
		}
	case "cm":
		in.ctm = args.matrix().Then(in.ctm)
	case "gs":
		res.graphicsState(args.bytes(0)).apply(&in.state)
	case "w":
		in.lineWidth = args.number(0)
	case "sh":
		in.cover(in.clip, ink{}, false)
	case "Do":
		return in.drawObject(args.bytes(0), res)
	case "ID":
		s.SkipImage(inlineImageSize(args))
		in.drawImage()
	case "BMC", "BDC":
		in.beginMark(args, res)
	case "EMC":
		in.endMark()
	case "BX", "EX":
		in.lenient = s.Operator[0] == 'B'
	case "J", "j", "M", "d", "ri", "i", "BI", "MP", "DP", "d0", "d1", "ET":
	default:
		known, err := in.textOperator(s.Operator, args, res)
		if !known && !in.lenient {
			in.skip(string(s.Operator))
		}
		return err
	}
	return nil
}

// skip records an operator or an object that means nothing.
func (in *interpreter) skip(name string) {
	if in.unknown++; in.unknown == 1 {
		in.firstUnknown = name
	}
}

// inlineImageSize returns the least number of bytes that an image's data takes.
func inlineImageSize(args operands) int {
	number := func(short, long string) int {
		a, _ := args.after(short)
		b, _ := args.after(long)
		return int(min(max(a.Number, b.Number, 1), 1<<14))
	}
	_, short := args.after("F")
	if _, long := args.after("Filter"); short || long {
		return 0
	}
	return (number("W", "Width")*number("BPC", "BitsPerComponent") + 7) / 8 * number("H", "Height")
}

// drawImage records a picture, which fills the unit square. Some writers draw
// their rules as pictures of one pixel.
func (in *interpreter) drawImage() {
	box := in.ctm.ApplyBox(geom.Bounds(geom.Point{}, geom.Point{X: 1, Y: 1}))
	in.cover(box, ink{}, false)
	if isThin(box) {
		in.addLine(box, ink{}, 0)
	} else {
		in.add(&in.page.Images, box)
	}
}

// visiblePart returns what the clipping path and the layers leave of a shape.
func (in *interpreter) visiblePart(box geom.Box) (geom.Box, bool) {
	// A rule on the very edge of the clipping path still shows by half.
	clip := in.clip.Grow(1)
	return box.Intersect(clip), box.Touches(clip) && !in.hidden()
}

// add appends the visible part of a shape to one of the page's lists.
func (in *interpreter) add(list *[]geom.Box, box geom.Box) {
	if part, ok := in.visiblePart(box); ok {
		*list = append(*list, part)
	}
}

func (in *interpreter) addLine(box geom.Box, with ink, strokeWidth float64) {
	if part, ok := in.visiblePart(box); ok {
		thickness := min(part.X.Len(), part.Y.Len()) + strokeWidth
		in.page.Lines = append(in.page.Lines, Line{Box: part, Thickness: thickness, Faint: with.isFaint() || in.veiled})
	}
}
