package content

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/syntax"
)

// A Color is good for telling colours apart, not for showing them.
type Color struct{ R, G, B uint8 }

// Paper is the colour of the blank page.
var Paper = Color{255, 255, 255}

// looksLike reports whether the eye cannot tell two colours apart.
func (c Color) looksLike(d Color) bool {
	const maxDifference = 4 // of 255
	differs := func(a, b uint8) bool { return max(a, b)-min(a, b) > maxDifference }
	return !differs(c.R, d.R) && !differs(c.G, d.G) && !differs(c.B, d.B)
}

// A colorSpace says what the components of a colour mean.
type colorSpace uint8

const (
	otherSpace colorSpace = iota // patterns, palettes and Lab, whose colours are not worked out
	graySpace
	rgbSpace
	cmykSpace
	tintSpace // amounts of named inks
)

var colorSpaces = map[string]colorSpace{
	"DeviceGray": graySpace, "CalGray": graySpace, "DeviceRGB": rgbSpace, "CalRGB": rgbSpace,
	"DeviceCMYK": cmykSpace, "Separation": tintSpace, "DeviceN": tintSpace,
}

// byComponents gives the space of a device or a profile by the number of its components.
var byComponents = map[int]colorSpace{1: graySpace, 3: rgbSpace, 4: cmykSpace}

func (r *resources) colorSpace(name []byte) colorSpace {
	if space, ok := colorSpaces[string(name)]; ok {
		return space
	}
	space, ok := r.spaces[string(name)]
	if !ok {
		definition, _ := r.lookup("ColorSpace", string(name)) // a lost one is some other space
		if parts := object.Elements(definition); len(parts) > 1 && parts[0].Name() == "ICCBased" {
			space = byComponents[int(parts[1].Key("N").Int64())]
		} else if len(parts) > 0 {
			space = colorSpaces[parts[0].Name()]
		}
		r.spaces[string(name)] = space
	}
	return space
}

// An ink is what fills or strokes are painted with.
type ink struct {
	Color
	space colorSpace
	// exact is set if Color is the colour that shows, and not only a stand-in for it.
	exact     bool
	patterned bool
	alpha     float64
}

var black = ink{space: graySpace, exact: true, alpha: 1}

// isClear reports whether the ink is too transparent to be seen.
func (k ink) isClear() bool {
	const minAlpha = 0.02
	return k.alpha < minAlpha
}

// isFaint reports whether the ink may hardly stand out from the paper.
func (k ink) isFaint() bool {
	const palest = 200 // of 255, in the darkest component
	return k.isClear() || k.exact && min(k.R, k.G, k.B) > palest
}

// setSpace selects a colour space, and with it black or something else that shows.
func (k *ink) setSpace(space colorSpace) { *k = ink{space: space, alpha: k.alpha} }

// setDevice sets a colour in the space that the number of its components implies.
func (k *ink) setDevice(args operands) {
	k.space = byComponents[len(args)]
	k.set(args)
}

// set sets a colour in the current space.
func (k *ink) set(args operands) {
	level := func(v float64) uint8 { return uint8(math.Round(255 * min(max(v, 0), 1))) }
	a, b, c, d := args.number(0), args.number(1), args.number(2), args.number(3)
	k.patterned = len(args) > 0 && args[len(args)-1].Kind == syntax.Name
	hasInk := slices.ContainsFunc(args, func(o syntax.Operand) bool { return o.Number != 0 })
	fitsItsSpace := k.space != otherSpace && k.space == byComponents[len(args)]
	isBlankTint := k.space == tintSpace && !hasInk
	k.exact = !k.patterned && (fitsItsSpace || isBlankTint)
	switch {
	case k.patterned:
		k.Color = Color{1, 2, 3}
	case len(args) == 1 && k.space == graySpace:
		k.Color = Color{level(a), level(a), level(a)}
	case len(args) == 3 && k.space != tintSpace:
		k.Color = Color{level(a), level(b), level(c)}
	default:
		k.Color = Color{level(1 - a - d), level(1 - b - d), level(1 - c - d)}
	}
}

// colorOperator carries out op if it sets a colour, and reports whether it does.
func (in *interpreter) colorOperator(op []byte, args operands, res *resources) bool {
	switch string(op) {
	case "g", "rg", "k":
		in.fill.setDevice(args)
	case "G", "RG", "K":
		in.stroke.setDevice(args)
	case "cs":
		in.fill.setSpace(res.colorSpace(args.bytes(0)))
	case "CS":
		in.stroke.setSpace(res.colorSpace(args.bytes(0)))
	case "sc", "scn":
		in.fill.set(args)
	case "SC", "SCN":
		in.stroke.set(args)
	default:
		return false
	}
	return true
}
