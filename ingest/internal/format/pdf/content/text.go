package content

import (
	"errors"
	"math"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/font"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/syntax"
)

// Text rendering modes.
const (
	fillText      = 0
	strokeText    = 1
	fillAndStroke = 2
	// clipping is added to a mode to clip with the text as well.
	clipping = 4
	clipOnly = 7
)

// maxTracking is the most character spacing, in ems, that is still letter
// spacing. Writers also use it to step from one column to the next.
const maxTracking = 0.3

type textState struct {
	font                                          *font.Font
	size, charSpace, wordSpace, scale, lead, rise float64
	mode                                          int
}

// textOperator carries out op if it is a text operator, and reports whether it is.
func (in *interpreter) textOperator(op []byte, args operands, res *resources) (known bool, err error) {
	t := &in.text
	switch string(op) {
	case "BT":
		in.setLine(geom.Translation(0, 0))
	case "Tm":
		in.setLine(args.matrix())
	case "TD":
		t.lead = -args.number(1)
		fallthrough
	case "Td":
		in.setLine(geom.Translation(args.number(0), args.number(1)).Then(in.lineAt))
	case "T*":
		in.nextLine()
	case "Tc":
		t.charSpace = args.number(0)
	case "Tw":
		t.wordSpace = args.number(0)
	case "Tz":
		t.scale = args.number(0) / 100
	case "TL":
		t.lead = args.number(0)
	case "Ts":
		t.rise = args.number(0)
	case "Tr":
		t.mode = int(args.number(0))
	case "Tf":
		t.size = args.number(1)
		t.font, err = res.font(args.bytes(0), &in.reader.fonts)
	case `"`:
		t.wordSpace, t.charSpace = args.number(0), args.number(1)
		args = args[min(2, len(args)):]
		fallthrough
	case "'":
		in.nextLine()
		fallthrough
	case "Tj", "TJ":
		err = in.show(args)
	default:
		return false, nil
	}
	return true, err
}

func (in *interpreter) setLine(m geom.Matrix) {
	in.textAt, in.lineAt = m, m
	in.placed = true
}

func (in *interpreter) nextLine() { in.setLine(geom.Translation(0, -in.text.lead).Then(in.lineAt)) }

// A pen places the glyphs of one operation along their baseline.
type pen struct {
	*textState
	toPage geom.Matrix
	// like holds what the glyphs have in common.
	like Glyph
	// stretch is the length on the page of a unit along the baseline, and
	// moved the units advanced so far.
	stretch, moved float64
}

func (in *interpreter) newPen() pen {
	t := &in.text
	p := pen{textState: t, toPage: in.textAt.Then(in.ctm)}
	m := p.toPage
	along := geom.Point{X: m[0] * t.scale, Y: m[1] * t.scale}
	if t.font.Vertical {
		along = geom.Point{X: -m[2], Y: -m[3]}
	}
	p.stretch = math.Hypot(along.X, along.Y)
	quarters := math.Atan2(along.Y*t.size, along.X*t.size) / (math.Pi / 2)
	p.like = Glyph{
		// The determinant measures the height without any slant.
		Size:        math.Abs(t.size*t.font.Height*(m[0]*m[3]-m[1]*m[2])) / math.Hypot(m[0], m[1]),
		Turn:        geom.Turn(math.Round(quarters)) & 3,
		Askew:       math.Abs(quarters-math.Round(quarters)) > 0.06,
		LinesBefore: int32(len(in.page.Lines)),
		Bold:        t.font.Bold || t.mode == fillAndStroke,
	}
	return p
}

// position returns where the pen is in text space.
func (p *pen) position() (x, y float64) {
	if p.font.Vertical {
		return 0, -p.moved
	}
	return p.moved * p.scale, 0
}

// draw returns the glyph for the first character of s, and the rest of s.
func (p *pen) draw(s []byte) (Glyph, []byte) {
	char, n := p.font.Next(s)
	x, y := p.position()
	width, spacing := char.Width*p.size, p.charSpace
	if p.font.Vertical {
		x, width, spacing = -0.3*p.size, p.size, -spacing
	}
	p.moved += width + spacing
	if n == 1 && s[0] == ' ' {
		p.moved += p.wordSpace
	}
	if tracking := spacing / p.size; tracking > 0 && tracking < maxTracking {
		width += spacing
	}
	g := p.like
	g.Text, g.Origin, g.Width = char.Text, p.toPage.Apply(x, y+p.rise), math.Abs(width)*p.stretch
	return g, s[n:]
}

// show paints strings, with the numbers between them as kerning.
func (in *interpreter) show(args operands) error {
	if in.text.font == nil {
		return errors.New("it shows text in a font that is missing")
	}
	p := in.newPen()
	first, visible := len(in.page.Glyphs), false
	for _, arg := range args {
		switch {
		case arg.Kind == syntax.Number && p.font.Vertical:
			p.moved += arg.Number / 1000 * p.size
		case arg.Kind == syntax.Number:
			p.moved -= arg.Number / 1000 * p.size
		}
		for s := arg.Bytes; arg.Kind == syntax.String && len(s) > 0; {
			var g Glyph
			g, s = p.draw(s)
			mid := g.Mid()
			if !in.page.Box.Has(mid) || !(g.Size > 0.1 && g.Size+g.Width < 1e4) {
				continue
			}
			g.Placed = in.placed
			in.placed = false
			g.Clipped = !in.clip.Grow(0.2 * g.Size).Has(mid)
			visible = visible || !g.Clipped
			if in.page.Glyphs = append(in.page.Glyphs, g); len(in.page.Glyphs) > maxGlyphs {
				return object.Limit(maxGlyphs, "characters")
			}
		}
	}
	// Text that is clipped in part stays whole, so that no number loses a digit.
	if !visible || in.hidden() {
		in.page.Glyphs = in.page.Glyphs[:first]
	} else if in.isInvisible(first) {
		for i := first; i < len(in.page.Glyphs); i++ {
			in.page.Glyphs[i].Invisible = true
		}
	}
	in.textAt = geom.Translation(p.position()).Then(in.textAt)
	return nil
}
