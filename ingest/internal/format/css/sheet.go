package css

import (
	"cmp"
	"slices"
	"strings"

	"github.com/andybalholm/cascadia"
	"github.com/tdewolff/parse/v2"
	syntax "github.com/tdewolff/parse/v2/css"
	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// A Sheet holds the rules of a page's style elements.
type Sheet struct {
	// Partial is set when the page has rules that are not here: in another
	// file, or under a selector that is not understood.
	Partial bool

	rules     map[key][]rule
	count     int
	generates bool // some rule has content
	counters  counters
	// attributes has the declarations of each style attribute so far; cells repeat a few.
	attributes map[string][]declaration
}

// A key is something that an element must have for a rule to match it.
type key struct {
	kind byte // '#', '.', '<' for the element's name, or 0 for nothing
	name string
}

type rule struct {
	selector     cascadia.Sel
	specificity  cascadia.Specificity
	order        int
	declarations []declaration
}

// Load reads the style sheets of a page. It may add attributes to its elements.
func Load(root *html.Node) *Sheet {
	s := &Sheet{rules: map[key][]rule{}, attributes: map[string][]declaration{}}
	for n := range root.Descendants() {
		isLink := n.DataAtom == atom.Link && strings.EqualFold(Attr(n, "rel"), "stylesheet")
		isStyle := n.DataAtom == atom.Style && n.FirstChild != nil && !isInert(n)
		if (isLink || isStyle) && matchesScreen(Attr(n, "media")) {
			if isLink {
				s.Partial = true
			} else {
				s.parse(n.FirstChild.Data)
			}
		}
	}
	s.counters.mark(root)
	return s
}

func isInert(n *html.Node) bool {
	for ancestor := range n.Ancestors() {
		if ancestor.DataAtom == atom.Template {
			return true
		}
	}
	return false
}

// A block is an open pair of braces.
type block struct {
	applies      bool
	selectors    []string // those of the rule around it, for an at-rule
	declarations []declaration
}

func (s *Sheet) parse(text string) {
	p := syntax.NewParser(parse.NewInputString(text), false)
	open := []block{{applies: true}}
	for range 2 * len(text) { // the parser takes at least one byte in two steps
		inner := &open[len(open)-1]
		switch kind, _, name := p.Next(); kind {
		case syntax.AtRuleGrammar:
			s.Partial = s.Partial || string(name) == "@import"
		case syntax.BeginAtRuleGrammar:
			open = append(open, block{applies: inner.applies && applies(string(name), join(p.Values())), selectors: inner.selectors})
		case syntax.BeginRulesetGrammar:
			s.addRules(inner)
			open = append(open, block{applies: inner.applies, selectors: s.nest(inner.selectors, splitSelectors(p.Values()))})
		case syntax.DeclarationGrammar:
			inner.declarations = appendDeclaration(inner.declarations, string(name), p.Values())
		case syntax.EndAtRuleGrammar, syntax.EndRulesetGrammar:
			s.addRules(inner)
			open = open[:max(len(open)-1, 1)]
		case syntax.ErrorGrammar:
			if !p.HasParseError() { // the end
				return
			}
		}
	}
}

// applies reports whether the rules inside an at-rule are in force.
func applies(name, condition string) bool {
	switch name {
	case "@media":
		return matchesScreen(condition)
	case "@supports":
		return !strings.HasPrefix(condition, "not")
	}
	return name == "@layer"
}

// addRules files the declarations that a block has gathered.
func (s *Sheet) addRules(b *block) {
	declarations := b.declarations
	b.declarations = nil
	if !b.applies || len(declarations) == 0 {
		return
	}
	for _, text := range b.selectors {
		selector, err := cascadia.ParseWithPseudoElement(s.counters.rewrite(text))
		if err != nil || isCostly(text) {
			s.Partial = s.Partial || !needsInteraction.MatchString(text)
			continue
		}
		s.count++
		s.generates = s.generates || selector.PseudoElement() != ""
		k := keyOf(text)
		s.rules[k] = append(s.rules[k], rule{selector, selector.Specificity(), s.count, declarations})
	}
}

// cascade sets the values that rules and the style attribute give an element or one of its pseudo-elements.
func (s *Sheet) cascade(v *values, n *html.Node, pseudoElement string) {
	matched := s.matching(n, pseudoElement)
	var own []declaration
	if pseudoElement == "" {
		own = s.styleAttribute(Attr(n, "style"))
	}
	for _, important := range [...]bool{false, true} {
		for _, r := range matched {
			v.apply(r.declarations, important)
		}
		v.apply(own, important)
	}
}

// matching returns the rules that match, the weakest first.
func (s *Sheet) matching(n *html.Node, pseudoElement string) []*rule {
	if s.count == 0 {
		return nil
	}
	var matched []*rule
	try := func(k key) {
		rules := s.rules[k]
		for i := range rules {
			if r := &rules[i]; r.selector.PseudoElement() == pseudoElement && r.selector.Match(n) {
				matched = append(matched, r)
			}
		}
	}
	try(key{})
	try(key{'<', n.Data})
	try(key{'#', Attr(n, "id")})
	for class := range strings.FieldsSeq(Attr(n, "class")) {
		try(key{'.', class})
	}
	slices.SortFunc(matched, func(a, b *rule) int {
		return cmp.Or(slices.Compare(a.specificity[:], b.specificity[:]), cmp.Compare(a.order, b.order))
	})
	return matched
}

func (s *Sheet) styleAttribute(text string) []declaration {
	declarations, seen := s.attributes[text]
	if !seen && text != "" {
		declarations = parseStyleAttribute(text)
		if s.attributes != nil {
			s.attributes[text] = declarations
		}
	}
	return declarations
}
