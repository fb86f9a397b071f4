// Package css works out how the elements of a web page look on a desktop
// screen, as far as that decides what a person reads: whether text is shown,
// struck out, raised or set in the Symbol font.
//
// It runs the cascade over the page's own style sheets, its style attributes and
// the browser's defaults. It lays nothing out, and where it cannot tell, text
// counts as shown.
package css

import (
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
)

// A Look is the computed style of an element.
type Look struct {
	// Removed is set for an element that takes up no room, as with display: none.
	Removed bool
	// Collapsed is set for a row or a column that is folded away.
	Collapsed bool
	// Painted is set for an element with a background of its own.
	Painted bool
	// OwnLine is set for an element that its style puts on a line of its own.
	OwnLine bool

	text markup.Style
	// An element inside may undo each of these.
	invisible, transparent, sizeless, outlined bool
	// veiled is set inside an element that is clipped away, off the screen or without opacity.
	veiled bool
}

// Page returns the look of a page that has no style.
func Page() Look { return Look{text: markup.Style{Backdrop: markup.White}} }

// Unknown returns the look of text on a page of which nothing is known.
func Unknown() Look { return Look{} }

// OnUnknownBackdrop returns the look over something whose colour is not known.
func (l Look) OnUnknownBackdrop() Look {
	l.text.Backdrop = markup.Color{}
	return l
}

// Style returns the style of the element's own text.
func (l Look) Style() markup.Style {
	style := l.text
	if l.outlined {
		style.Ink = markup.Color{}
	}
	noInk := l.transparent && !l.outlined
	style.Hidden = l.IsUnseen() || l.sizeless || noInk
	return style
}

// IsUnseen reports whether nothing of the element is drawn.
func (l Look) IsUnseen() bool { return l.Removed || l.veiled || l.invisible }

// Inline returns the look of an element that no style sheet applies to.
func Inline(n *html.Node, parent Look) Look { return new(Sheet).Look(n, parent) }

// Look returns the look of an element, given that of its parent.
func (s *Sheet) Look(n *html.Node, parent Look) Look {
	var v values
	v.setDefaults(n)
	s.cascade(&v, n, "")
	if n.DataAtom == atom.Html || n.DataAtom == atom.Body {
		// A page hides itself only until its script has run.
		v[display], v[visibility], v[opacity] = "", "", ""
	}
	look := v.compute(parent, !isBlock(n))
	// These say what the text is, even where a style sheet takes away their look.
	switch n.DataAtom {
	case atom.Sup:
		look.text.Level = markup.Raised
	case atom.Sub:
		look.text.Level = markup.Lowered
	case atom.Del:
		look.text.Struck = true
	}
	if s.Partial && (v[color] != "" || len(n.Attr) > 0) && !look.Painted {
		return look.OnUnknownBackdrop() // the rules that are missing may paint it
	}
	return look
}

func isBlock(n *html.Node) bool {
	switch n.DataAtom {
	case atom.Table, atom.Thead, atom.Tbody, atom.Tfoot, atom.Tr, atom.Td, atom.Th, atom.Caption, atom.Div, atom.P:
		return true
	}
	return false
}

// Generated returns the text that a rule puts "before" or "after" an element's content, and its look.
func (s *Sheet) Generated(n *html.Node, side string, own Look) (string, Look) {
	if !s.generates {
		return "", own
	}
	var v values
	s.cascade(&v, n, side)
	return generatedText(v[content], n), v.compute(own, true)
}

// setDefaults applies the browser's style sheet and the attributes that stand for styles.
func (v *values) setDefaults(n *html.Node) {
	switch n.DataAtom {
	case atom.S, atom.Strike:
		v[textDecoration] = "line-through"
	case atom.A:
		v[color] = "initial"
	case atom.Mark, atom.Button:
		v[backgroundColor] = "mark"
	}
	for _, a := range n.Attr {
		value := strings.ToLower(strings.TrimSpace(a.Val))
		switch {
		case a.Key == "hidden":
			v[display] = "none"
		case a.Key == "bgcolor":
			v[backgroundColor] = legacyColor(value)
		case a.Key == "background":
			v[backgroundImage] = value
		case a.Key == "color" && n.DataAtom == atom.Font, a.Key == "text" && n.DataAtom == atom.Body:
			v[color] = legacyColor(value)
		case a.Key == "face" && n.DataAtom == atom.Font:
			v[fontFamily] = value
		}
	}
}

// compute applies an element's values to what it inherits.
func (v *values) compute(parent Look, isInline bool) Look {
	l := parent
	l.Painted = false
	l.OwnLine = v[display] == "block" || v[display] == "flex" || v[display] == "list-item"
	l.Collapsed = v[visibility] == "collapse"
	if *v == (values{}) {
		return l
	}
	l.Removed = l.Removed || v[display] == "none"
	l.veiled = l.veiled || v.isVeiled()
	// A line through an element also runs through all inside it.
	l.text.Struck = l.text.Struck || strings.Contains(v[textDecoration], "line-through")
	if v.sets(visibility) {
		l.invisible = v[visibility] == "hidden" || l.Collapsed
	}
	if v.sets(fontFamily) {
		first, _, _ := strings.Cut(v[fontFamily], ",")
		l.text.Symbol = markup.IsSymbolFont(first)
	}
	if size, ok := pixels(v[fontSize]); ok {
		const smallestLegible = 2 // pixels
		isTiny := size < smallestLegible && (strings.HasSuffix(v[fontSize], "px") || strings.HasSuffix(v[fontSize], "pt"))
		l.sizeless = size == 0 || isTiny || l.sizeless && isRelative(v[fontSize])
	} else if v.sets(fontSize) {
		l.sizeless = false
	}
	if level := v.level(); isInline && level != markup.Baseline {
		l.text.Level = level
	}
	v.paint(&l)
	return l
}

// paint sets the colours of the text and of what is behind it.
func (v *values) paint(l *Look) {
	if v.sets(color) && v[color] != "currentcolor" {
		l.text.Ink, l.transparent = parseColor(v[color])
	}
	if v.sets(textShadow) {
		l.outlined = v[textShadow] != "none"
	}
	if v[position] == "absolute" || v[position] == "fixed" { // it may lie over anything
		*l = l.OnUnknownBackdrop()
	}
	if fill, isClear := parseColor(v[backgroundColor]); v.sets(backgroundColor) && !isClear {
		l.text.Backdrop = fill
		l.Painted = true
	}
	if v.sets(backgroundImage) && v[backgroundImage] != "none" {
		*l = l.OnUnknownBackdrop()
		l.Painted = true
		l.outlined = l.outlined || v[backgroundClip] == "text"
	}
}

// isVeiled knows the ways to keep text for screen readers alone.
func (v *values) isVeiled() bool {
	const offScreen = -999 // pixels
	const faintest = 0.05
	isAtMost := func(p property, most float64) bool {
		length, ok := pixels(v[p])
		return ok && length <= most
	}
	isFloating := v[position] == "absolute" || v[position] == "fixed"
	isCropped := v[overflow] == "hidden" || v[overflow] == "clip"
	isBox := isFloating || strings.HasSuffix(v[display], "block")
	alpha, hasOpacity := fraction(v[opacity], 1)
	switch {
	case hasOpacity && alpha < faintest:
		return !v.sets(animation) // which would fade it in
	case isAtMost(textIndent, offScreen), v[clipPath] == "inset(50%)", v[clipPath] == "inset(100%)":
		return true
	case isFloating && (isAtMost(left, offScreen) || isAtMost(top, offScreen) || emptyClip.MatchString(v[clip])):
		return true
	}
	return isBox && isCropped && (isAtMost(width, 1) || isAtMost(height, 1))
}

// level returns the level to which the values move an inline element.
func (v *values) level() markup.Level {
	const leastShift = 3 // pixels; less only lines text up with its neighbours
	size, hasSize := pixels(v[fontSize])
	isSmall := hasSize && size < smallPrint || strings.Contains(v[fontSize], "small")
	shift, _ := pixels(v[verticalAlign])
	if v[position] == "relative" {
		down, _ := pixels(v[top])
		up, _ := pixels(v[bottom])
		shift += up - down
	}
	switch {
	case v[verticalAlign] == "super", v[fontVariantPosition] == "super", shift >= leastShift:
		return markup.Raised
	case v[verticalAlign] == "sub", v[fontVariantPosition] == "sub", shift <= -leastShift:
		return markup.Lowered
	case isSmall && strings.HasSuffix(v[verticalAlign], "top"):
		return markup.Raised
	}
	return markup.Baseline
}
