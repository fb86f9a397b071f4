package markup

import (
	"unicode"
	"unicode/utf8"
)

// A line joins characters. It trims and collapses white space, joins a
// subscript to its base and sets raised text off by a space.
type line struct {
	text       []byte
	last       rune
	level      Level // of last
	gap        byte  // white space seen since last: 0, ' ' or '\n'
	raisedFrom int   // where the latest raised run starts
}

func (l *line) write(r rune, level Level) {
	switch {
	case r == '\n', r == '\r', r == '\v', r == '\u2028':
		l.gap = '\n'
	case unicode.IsSpace(r), unicode.IsControl(r):
		if l.gap == 0 {
			l.gap = ' '
		}
	case r < utf8.RuneSelf:
		l.add(r, level)
	case unicode.Is(unicode.Cf, r) && !l.joins(r): // invisible: soft hyphens, direction marks
	default:
		if plain, ok := scripts[r]; ok {
			l.add(plain.char, plain.level)
		} else {
			l.add(r, level)
		}
	}
}

// take returns what was written and empties the line.
func (l *line) take() Text {
	t := Text{Text: string(l.text)}
	if l.level == Raised {
		t.Raised = t.Text[l.raisedFrom:]
	}
	*l = line{text: l.text[:0]}
	return t
}

// joins reports whether r is a joiner that shapes a script or an emoji.
func (l *line) joins(r rune) bool {
	return unicode.Is(unicode.Join_Control, r) && l.last >= utf8.RuneSelf
}

func (l *line) add(r rune, level Level) {
	if gap := l.gapBefore(r, level); gap != 0 && len(l.text) > 0 {
		l.text = append(l.text, gap)
	}
	if level == Raised && l.level != Raised {
		l.raisedFrom = len(l.text)
	}
	l.text = utf8.AppendRune(l.text, r)
	l.last = r
	l.level = level
	l.gap = 0
}

// gapBefore returns the white space that goes before r, or 0.
func (l *line) gapBefore(r rune, level Level) byte {
	switch {
	case level == l.level, l.gap == '\n':
		return l.gap
	case level == Lowered && l.level == Baseline && isWordChar(r) && !unicode.IsDigit(l.last):
		if unicode.IsLetter(l.last) {
			return 0
		}
		return l.gap
	case level != Baseline, unicode.IsDigit(r), l.level == Raised && unicode.IsLetter(r):
		return ' ' // digits of different levels must not fuse into one number
	}
	return l.gap
}

func isWordChar(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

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
