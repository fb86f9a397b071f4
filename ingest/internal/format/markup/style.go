package markup

import (
	"encoding/hex"
	"strings"
)

// A Level is the height at which text is printed.
type Level uint8

// The levels.
const (
	Baseline Level = iota
	Raised
	Lowered
)

// LevelAt returns the level of text that is moved up by an offset such as "33%" or "-25000".
func LevelAt(offset string) Level {
	switch {
	case strings.Trim(offset, "-0.%") == "":
		return Baseline
	case offset[0] == '-':
		return Lowered
	}
	return Raised
}

// A Style is as much of the look of text as bears on its meaning. The zero
// value is ordinary text.
type Style struct {
	Level Level
	// Symbol is set for the Symbol font, which draws m as µ.
	Symbol bool
	Struck bool
	// Hidden is set for text that is not drawn at all.
	Hidden bool
	// Ink is the colour of the text, and Backdrop that of what lies behind it.
	Ink, Backdrop Color
}

// Omission returns the one reason to leave out text in this style, or 0.
func (s Style) Omission() Omission {
	switch {
	case s.Hidden:
		return Unseen
	case s.Struck:
		return Struck
	case s.Ink.blendsInto(s.Backdrop):
		return Unseen
	}
	return 0
}

// IsPlain reports whether text in this style reads as it is stored.
func (s Style) IsPlain() bool { return s.Level == Baseline && !s.Symbol && s.Omission() == 0 }

// A Color is an opaque colour. The zero value is one that is not known, such
// as a picture's or the automatic one of a font. Nothing blends into that.
type Color struct {
	channels [3]uint8
	known    bool
}

// White is the colour of a sheet or a page that sets none.
var White = RGB(0xFF, 0xFF, 0xFF)

// RGB returns a colour by its red, green and blue.
func RGB(r, g, b uint8) Color { return Color{[3]uint8{r, g, b}, true} }

// Hex reads RRGGBB, with or without a # before it. Anything else is not known.
func Hex(s string) Color {
	channels, err := hex.DecodeString(strings.TrimPrefix(s, "#"))
	if err != nil || len(channels) != 3 {
		return Color{}
	}
	return Color{[3]uint8(channels), true}
}

// blendsInto reports whether a person cannot make out c on the other colour.
func (c Color) blendsInto(other Color) bool {
	// Of 255. It takes in "white, darker 5%", but not the next grey of a spreadsheet's palette.
	const faintest = 16
	if !c.known || !other.known {
		return false
	}
	for i, own := range c.channels {
		if max(own, other.channels[i])-min(own, other.channels[i]) > faintest {
			return false
		}
	}
	return true
}
