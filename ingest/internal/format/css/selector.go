package css

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	syntax "github.com/tdewolff/parse/v2/css"
	"golang.org/x/net/html"
)

// splitSelectors cuts a selector list at the commas outside brackets.
func splitSelectors(tokens []syntax.Token) []string {
	var selectors []string
	start := 0
	depth := 0
	for i, t := range tokens {
		switch t.TokenType {
		case syntax.FunctionToken, syntax.LeftParenthesisToken, syntax.LeftBracketToken:
			depth++
		case syntax.RightParenthesisToken, syntax.RightBracketToken:
			depth--
		case syntax.CommaToken:
			if depth == 0 {
				selectors = append(selectors, join(tokens[start:i]))
				start = i + 1
			}
		}
	}
	return append(selectors, join(tokens[start:]))
}

// nest spells out the selectors of a rule that stands inside another.
func (s *Sheet) nest(outer, inner []string) []string {
	const most, longest = 256, 1024 // nesting multiplies both
	if outer == nil {
		return inner
	}
	nested := []string{}
	for _, parent := range outer {
		for _, own := range inner {
			if !strings.Contains(own, "&") {
				own = "& " + own
			}
			if len(nested) == most || len(parent)*strings.Count(own, "&") > longest {
				s.Partial = true
				return nested
			}
			nested = append(nested, strings.ReplaceAll(own, "&", parent))
		}
	}
	return nested
}

var (
	// needsInteraction matches selectors that miss nothing on a page at rest.
	needsInteraction = regexp.MustCompile(`:(?:-|focus|hover|active|(?:in)?valid|placeholder|indeterminate)|::`)
	bracketed        = regexp.MustCompile(`\([^()]*\)|\[[^\]]*\]`)
	lastName         = regexp.MustCompile(`(?:^|[ >+~])([\w-]*)(?:[.#][\w-]+)*?(?:([.#])([\w-]+))?(?::[:\w-]*)?$`)
)

// isCostly reports whether a selector has so many steps that matching may not end.
func isCostly(selector string) bool {
	const mostSteps = 8
	return strings.Count(selector, " ")+strings.Count(selector, "~") >= mostSteps
}

// keyOf returns the most telling thing that a selector asks of the element itself.
func keyOf(selector string) key {
	m := lastName.FindStringSubmatch(bracketed.ReplaceAllString(selector, ""))
	switch {
	case m == nil, strings.Contains(selector, `\`):
		return key{}
	case m[2] != "":
		return key{m[2][0], m[3]}
	case m[1] != "":
		return key{'<', strings.ToLower(m[1])}
	}
	return key{}
}

// counters are the :nth-child() and kindred tests of a sheet. The selector
// library counts an element's siblings at each test, which takes quadratic time
// on a long striped table. So each test becomes one for an attribute, which
// weighs the same in the cascade and is set in a single pass.
type counters []counter

// A counter holds for the positions step·n + offset.
type counter struct {
	step, offset    int
	fromEnd, ofType bool
}

var nth = regexp.MustCompile(`(?i):nth-(last-)?(child|of-type)\( ?(?:(odd)|(even)|(?:([-+]?)(\d{0,9})(n))? ?([-+]? ?\d{1,9})?) ?\)`)

// counterAttribute starts the name of the attribute that stands for a counter.
const counterAttribute = "data-catalogc-nth-"

func (c *counters) rewrite(selector string) string {
	return nth.ReplaceAllStringFunc(selector, func(test string) string {
		one := parseCounter(nth.FindStringSubmatch(strings.ToLower(test)))
		i := slices.Index(*c, one)
		if i < 0 {
			i = len(*c)
			*c = append(*c, one)
		}
		return "[" + counterAttribute + strconv.Itoa(i) + "]"
	})
}

func parseCounter(m []string) counter {
	c := counter{fromEnd: m[1] != "", ofType: m[2] == "of-type"}
	c.offset, _ = strconv.Atoi(strings.ReplaceAll(m[8], " ", "")) // none is 0
	switch {
	case m[3] != "":
		c.step, c.offset = 2, 1
	case m[4] != "":
		c.step = 2
	case m[7] != "" && m[6] == "":
		c.step, _ = strconv.Atoi(m[5] + "1")
	case m[7] != "":
		c.step, _ = strconv.Atoi(m[5] + m[6])
	}
	return c
}

func (c counter) holds(position int) bool {
	distance := position - c.offset
	if c.step == 0 {
		return distance == 0
	}
	return distance%c.step == 0 && distance/c.step >= 0
}

// mark gives each element the attributes of the counters that hold for it.
func (c counters) mark(root *html.Node) {
	for i, one := range c {
		attribute := html.Attribute{Key: counterAttribute + strconv.Itoa(i)}
		seen := map[string]int{}
		for parent := range root.Descendants() {
			clear(seen)
			for n := one.first(parent); n != nil; n = one.next(n) {
				if n.Type != html.ElementNode {
					continue
				}
				kind := ""
				if one.ofType {
					kind = n.Data
				}
				if seen[kind]++; one.holds(seen[kind]) {
					n.Attr = append(n.Attr, attribute)
				}
			}
		}
	}
}

func (c counter) first(parent *html.Node) *html.Node {
	if c.fromEnd {
		return parent.LastChild
	}
	return parent.FirstChild
}

func (c counter) next(n *html.Node) *html.Node {
	if c.fromEnd {
		return n.PrevSibling
	}
	return n.NextSibling
}
