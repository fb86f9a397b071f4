package css

import (
	"regexp"
	"strings"

	"github.com/tdewolff/parse/v2"
	syntax "github.com/tdewolff/parse/v2/css"
)

// A property is one of those that bear on what is read.
type property uint8

const (
	animation property = iota
	backgroundClip
	backgroundColor
	backgroundImage
	bottom
	clip
	clipPath
	color
	content
	display
	fontFamily
	fontSize
	fontVariantPosition
	height
	left
	opacity
	overflow
	position
	textDecoration
	textIndent
	textShadow
	top
	verticalAlign
	visibility
	width
	propertyCount
)

var properties = map[string]property{
	"animation": animation, "animation-name": animation,
	"background-clip": backgroundClip, "-webkit-background-clip": backgroundClip,
	"background-color": backgroundColor, "background-image": backgroundImage,
	"bottom": bottom, "left": left, "top": top, "height": height, "max-height": height, "width": width,
	"clip": clip, "clip-path": clipPath, "color": color, "content": content, "display": display,
	"font-family": fontFamily, "font-size": fontSize, "font-variant-position": fontVariantPosition,
	"opacity": opacity, "overflow": overflow, "position": position,
	"text-decoration": textDecoration, "text-decoration-line": textDecoration, "text-indent": textIndent,
	"text-shadow": textShadow, "-webkit-text-stroke": textShadow,
	"vertical-align": verticalAlign, "visibility": visibility,
}

// values has the winning value of each property of an element, or "".
type values [propertyCount]string

// sets reports whether a property has a value other than the inherited one.
func (v *values) sets(p property) bool {
	return v[p] != "" && v[p] != "inherit" && v[p] != "unset"
}

// apply sets either the important declarations or the others.
func (v *values) apply(declarations []declaration, important bool) {
	for _, d := range declarations {
		if d.important == important {
			v[d.property] = d.value
		}
	}
}

type declaration struct {
	property  property
	value     string
	important bool
}

// parseStyleAttribute returns the declarations of a style attribute.
func parseStyleAttribute(text string) []declaration {
	var declarations []declaration
	p := syntax.NewParser(parse.NewInputString(text), true)
	for range len(text) { // each step takes at least one byte
		switch kind, _, name := p.Next(); {
		case kind == syntax.DeclarationGrammar:
			declarations = appendDeclaration(declarations, string(name), p.Values())
		case kind == syntax.ErrorGrammar && !p.HasParseError():
			return declarations
		}
	}
	return declarations
}

var (
	// fontShorthand finds the size and the families, which a line height may part.
	fontShorthand = regexp.MustCompile(`(?:^| )(0|[\d.]+(?:[a-z]+|%)|[a-z-]*(?:small|medium|large)[a-z]*)(?:/\S+)? ?(\D.*)$`)
	// placing matches the words of a background that are neither its colour nor its picture.
	placing = regexp.MustCompile(`(?:^|[ /])(?:none|(?:no-)?repeat(?:-[xy])?|scroll|fixed|left|right|top|bottom|center|auto|0|[\d.]+(?:%|px))\b%?`)
)

// appendDeclaration adds what a declaration says of the known properties.
func appendDeclaration(to []declaration, name string, tokens []syntax.Token) []declaration {
	p, known := properties[name]
	if !known && name != "background" && name != "font" {
		return to
	}
	value := join(tokens)
	const mark = "!important"
	important := len(value) >= len(mark) && strings.EqualFold(value[len(value)-len(mark):], mark)
	if important {
		value = strings.TrimSpace(value[:len(value)-len(mark)])
	}
	if name != "content" {
		value = strings.ToLower(value)
	}
	add := func(p property, value string) { to = append(to, declaration{p, value, important}) }
	switch {
	case known:
		add(p, value)
	case name == "font":
		if m := fontShorthand.FindStringSubmatch(value); m != nil {
			add(fontSize, m[1])
			add(fontFamily, m[2])
		}
	case strings.Contains(value, "url("), strings.Contains(value, "gradient("):
		add(backgroundImage, value)
	default:
		if !strings.Contains(value, "(") {
			value = strings.TrimSpace(placing.ReplaceAllString(value, ""))
		}
		add(backgroundImage, "none")
		add(backgroundColor, value)
	}
	return to
}

func join(tokens []syntax.Token) string {
	var text strings.Builder
	for _, t := range tokens {
		text.Write(t.Data)
	}
	return strings.TrimSpace(text.String())
}
