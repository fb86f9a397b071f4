package ods

import (
	"cmp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

// styles are those of a workbook, which all stand before its sheets.
type styles struct {
	defined    map[styleName]style
	families   map[string]string // of each declared font
	hidesSheet map[string]bool
	// formatInks has the colour of each number format that sets one. It is
	// not known where it depends on the number.
	formatInks map[string]markup.Color
	cells      map[string]markup.Style // worked out so far
}

// A styleName without a name is the default style of its family.
type styleName struct{ family, name string }

// A style has the properties that it sets as they are written, and "" for those that it inherits.
type style struct {
	parent, numberFormat            string
	position, lineThrough, display  string
	font, color, background         string
	isConditional, isAutomaticColor bool
}

const cellFamily = "table-cell"

func newStyles() styles {
	return styles{
		defined:    map[styleName]style{},
		families:   map[string]string{},
		hidesSheet: map[string]bool{},
		formatInks: map[string]markup.Color{},
		cells:      map[string]markup.Style{},
	}
}

// readNamed reads styles.xml. Its automatic styles are for page headers, and reuse the names of the content's.
func (s *styles) readNamed(x *xmlscan.Scanner) error {
	for x.Descendant(0) {
		if x.Is("automatic-styles") {
			x.Leave(x.Depth())
		} else {
			s.read(x)
		}
	}
	return x.Err()
}

// read takes in the element that just started, if it declares a font or a style.
func (s *styles) read(x *xmlscan.Scanner) {
	switch string(x.Name()) {
	case "font-face":
		s.families[string(x.Attr("name"))] = string(x.Attr("font-family"))
	case "style", "default-style":
		s.readStyle(x)
	case "number-style", "percentage-style", "currency-style", "text-style":
		s.readNumberFormat(x)
	}
}

func (s *styles) readStyle(x *xmlscan.Scanner) {
	name := styleName{string(x.Attr("family")), string(x.Attr("name"))}
	alias := styleName{name.family, string(x.Attr("display-name"))} // by which conditional formats name it
	own := style{parent: string(x.Attr("parent-style-name")), numberFormat: string(x.Attr("data-style-name"))}
	for depth := x.Depth(); x.Child(depth); {
		switch string(x.Name()) {
		case "table-properties":
			s.hidesSheet[name.name] = string(x.Attr("display")) == "false"
		case "table-cell-properties":
			own.background = string(x.Attr("background-color"))
		case "text-properties":
			s.readTextProperties(x, &own)
		case "map":
			own.isConditional = true
		}
	}
	if _, taken := s.defined[alias]; alias.name != "" && !taken {
		s.defined[alias] = own
	}
	s.defined[name] = own
}

func (s *styles) readTextProperties(x *xmlscan.Scanner, own *style) {
	own.position = string(x.Attr("text-position"))
	own.lineThrough = string(x.Attr("text-line-through-style"))
	if kind := string(x.Attr("text-line-through-type")); kind == "none" || own.lineThrough == "" {
		own.lineThrough = kind
	}
	own.display = string(x.Attr("display"))
	font := string(x.Attr("font-name"))
	own.font = cmp.Or(s.families[font], font, string(x.Attr("font-family")))
	own.color = string(x.Attr("color"))
	own.isAutomaticColor = x.Bool("use-window-font-color")
}

func (s *styles) readNumberFormat(x *xmlscan.Scanner) {
	name := string(x.Attr("name"))
	for depth := x.Depth(); x.Child(depth); {
		if x.Is("text-properties") {
			s.formatInks[name] = markup.Hex(string(x.Attr("color")))
		} else if x.Is("map") {
			_, isColored := s.formatInks[name]
			if _, mapsToColored := s.formatInks[string(x.Attr("apply-style-name"))]; isColored || mapsToColored {
				s.formatInks[name] = markup.Color{}
			}
		}
	}
}

// cell returns the style of a cell's text.
func (s *styles) cell(name string) markup.Style {
	resolved, ok := s.cells[name]
	if !ok {
		paper := s.apply(s.defined[styleName{family: cellFamily}], markup.Style{Backdrop: markup.White})
		resolved = s.over(paper, cellFamily, []byte(cmp.Or(name, "Default")))
		s.cells[name] = resolved
	}
	return resolved
}

// over applies a named style, after its ancestors.
func (s *styles) over(base markup.Style, family string, name []byte) markup.Style {
	const mostAncestors = 16 // ends a cycle
	var lineage []style
	for next := string(name); next != "" && len(lineage) < mostAncestors; {
		own := cmp.Or(s.defined[styleName{family, next}], s.defined[styleName{name: next}]) // some writers leave the family out
		lineage = append(lineage, own)
		next = own.parent
	}
	for _, own := range slices.Backward(lineage) {
		base = s.apply(own, base)
	}
	return base
}

func (s *styles) apply(own style, to markup.Style) markup.Style {
	if own.position != "" {
		to.Level = level(own.position)
	}
	if own.lineThrough != "" {
		to.Struck = own.lineThrough != "none"
	}
	if own.display != "" {
		to.Hidden = own.display == "none"
	}
	if own.font != "" {
		to.Symbol = markup.IsSymbolFont(own.font)
	}
	if own.color != "" {
		to.Ink = markup.Hex(own.color)
	}
	if own.isAutomaticColor {
		to.Ink = markup.Color{}
	}
	if ink, ok := s.formatInks[own.numberFormat]; ok {
		to.Ink = ink
	}
	switch {
	case own.isConditional:
		to.Backdrop = markup.Color{}
	case own.background == "transparent":
		to.Backdrop = markup.White
	case own.background != "":
		to.Backdrop = markup.Hex(own.background)
	}
	return to
}

// level reads a text position such as "super 58%" or "-33% 58%".
func level(position string) markup.Level {
	offset, _, _ := strings.Cut(position, " ")
	if offset == "sub" {
		return markup.Lowered
	}
	return markup.LevelAt(offset)
}
