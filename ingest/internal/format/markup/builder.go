// Package markup turns styled text into what a person reads there: the plain
// Text and Raised of a grid.Cell, without what is struck out or cannot be seen.
//
// A reader describes each run of a cell by a Style and writes it to a Builder.
// Of "490" struck out, " 510" and a raised "1)", the builder makes "510 1)" and
// reports that struck-out text was left out.
package markup

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A Text is what a cell shows. Text and Raised are those of grid.Cell.
type Text struct {
	Text, Raised string
	Loss
}

// Read returns the text, unless all of it is to be left out.
func (t Text) Read() string {
	if t.Whole != 0 {
		return ""
	}
	return t.Text
}

// A Loss tells what of a cell is not to be read, and why.
type Loss struct {
	// Whole is set when nothing of it is. The cell still has its text, by which
	// a sheet tells a struck-out row from a struck-out figure.
	Whole Omission
	// Part has the reasons for which runs are missing from its text.
	Part Omission
}

// An Omission is a set of reasons to leave text out.
type Omission uint8

// The reasons.
const (
	Struck Omission = 1 << iota
	Unseen
)

// A Builder joins runs of text.
type Builder struct {
	read, struck, unseen line
}

// overlays are the combining strokes by which plain text strikes out the character before.
const overlays = "\u0335\u0336"

// Write adds a run.
func (b *Builder) Write(s string, style Style) {
	s = norm.NFC.String(s)
	omission := style.Omission()
	mayHaveOverlay := strings.IndexByte(s, overlays[0]) >= 0 // both start with this byte
	for i, r := range s {
		why := omission
		if mayHaveOverlay && why == 0 && isOverlaid(s[i:]) {
			why = Struck
		}
		if style.Symbol {
			r = symbol(r)
		}
		b.lineFor(why).write(r, style.Level)
		if why != 0 && !style.Hidden && unicode.IsSpace(r) { // it still parts its neighbours
			b.read.write(r, style.Level)
		}
	}
}

// isOverlaid reports whether s starts with a stroke, or with a character under one.
func isOverlaid(s string) bool {
	first, size := utf8.DecodeRuneInString(s)
	second, _ := utf8.DecodeRuneInString(s[size:])
	return strings.ContainsRune(overlays, first) || strings.ContainsRune(overlays, second)
}

func (b *Builder) lineFor(why Omission) *line {
	switch why {
	case Struck:
		return &b.struck
	case Unseen:
		return &b.unseen
	}
	return &b.read
}

// Break starts a new line.
func (b *Builder) Break() {
	b.read.gap = '\n'
	b.struck.gap = '\n'
	b.unseen.gap = '\n'
}

// Text returns what was written and empties the builder.
func (b *Builder) Text() Text {
	t := b.read.take()
	if len(b.struck.text)+len(b.unseen.text) == 0 {
		return t
	}
	for _, why := range [...]Omission{Struck, Unseen} {
		switch lost := b.lineFor(why).take(); {
		case lost.Text == "":
		case t.Text == "":
			t = lost
			t.Whole = why
		default:
			t.Part |= why
		}
	}
	return t
}

// Styled tidies text that is all in one style.
func Styled(s string, style Style) Text {
	if style.IsPlain() && isTidy(s) {
		return Text{Text: s}
	}
	var b Builder
	b.Write(s, style)
	return b.Text()
}

// Plain tidies text that has no markup but Unicode's own.
func Plain(s string) Text { return Styled(s, Style{}) }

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
