// Package markup turns styled text (rich-text runs, HTML, TeX and Unicode
// superscripts) into the plain Text and Raised of a grid.Cell.
package markup

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A Level is the height at which text is printed.
type Level uint8

// The levels.
const (
	Baseline Level = iota
	Raised
	Lowered
)

// A Text is what a cell shows. Its fields are those of grid.Cell.
type Text struct {
	Text, Raised string
}

// A Builder joins runs of text. It trims and collapses white space, joins a
// subscript to its base and sets raised text off by a space.
type Builder struct {
	text       []byte
	last       rune
	level      Level // of last
	gap        byte  // white space seen since last: 0, ' ' or '\n'
	raisedFrom int   // where the latest raised run starts
}

// Write adds a run printed at the given level.
func (b *Builder) Write(s string, level Level) {
	for _, r := range norm.NFC.String(s) {
		switch {
		case r == '\n', r == '\r', r == '\v', r == '\u2028':
			b.gap = '\n'
		case unicode.IsSpace(r), unicode.IsControl(r):
			if b.gap == 0 {
				b.gap = ' '
			}
		case r < utf8.RuneSelf:
			b.add(r, level)
		case unicode.Is(unicode.Cf, r) && !b.joins(r): // invisible: soft hyphens, direction marks
		default:
			if plain, ok := scripts[r]; ok {
				b.add(plain.char, plain.level)
			} else {
				b.add(r, level)
			}
		}
	}
}

// Text returns what was written and empties the builder.
func (b *Builder) Text() Text {
	t := Text{Text: string(b.text)}
	if b.level == Raised {
		t.Raised = t.Text[b.raisedFrom:]
	}
	*b = Builder{text: b.text[:0]}
	return t
}

// joins reports whether r is a joiner that shapes a script or an emoji.
func (b *Builder) joins(r rune) bool {
	return unicode.Is(unicode.Join_Control, r) && b.last >= utf8.RuneSelf
}

func (b *Builder) add(r rune, level Level) {
	if gap := b.gapBefore(r, level); gap != 0 && len(b.text) > 0 {
		b.text = append(b.text, gap)
	}
	if level == Raised && b.level != Raised {
		b.raisedFrom = len(b.text)
	}
	b.text = utf8.AppendRune(b.text, r)
	b.last, b.level, b.gap = r, level, 0
}

// gapBefore returns the white space that goes before r, or 0.
func (b *Builder) gapBefore(r rune, level Level) byte {
	switch {
	case level == b.level, b.gap == '\n':
		return b.gap
	case level == Lowered && b.level == Baseline && isWordChar(r) && !unicode.IsDigit(b.last):
		if unicode.IsLetter(b.last) {
			return 0
		}
		return b.gap
	case level != Baseline, unicode.IsDigit(r), b.level == Raised && unicode.IsLetter(r):
		return ' ' // digits of different levels must not fuse into one number
	}
	return b.gap
}

func isWordChar(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// Plain tidies text that has no markup but Unicode's raised and lowered characters.
func Plain(s string) Text {
	if isTidy(s) {
		return Text{Text: s}
	}
	var b Builder
	b.Write(s, Baseline)
	return b.Text()
}

// isTidy reports whether s is printable ASCII with single spaces between words.
func isTidy(s string) bool {
	previous := byte(' ')
	for i := range len(s) {
		c := s[i]
		if c < ' ' || c > '~' || c == ' ' && previous == ' ' {
			return false
		}
		previous = c
	}
	return previous != ' '
}

type script struct {
	char  rune
	level Level
}

// scripts maps Unicode's raised and lowered characters to the ordinary ones.
var scripts = func() map[rune]script {
	m := map[rune]script{}
	for _, set := range []struct {
		level         Level
		styled, plain string
	}{
		{Raised, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿ", "0123456789+-=()n"},
		{Lowered, "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥ", "0123456789+-=()aeoxhklmnpstiruv"},
	} {
		for i, r := range []rune(set.styled) {
			m[r] = script{rune(set.plain[i]), set.level}
		}
	}
	return m
}()
