// Package inline reads the markup within a line of plain text: the HTML, TeX
// and Markdown that converters leave in a cell.
package inline

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/catalogc/catalogc/ingest/internal/format/css"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
)

// tag matches the HTML tags that count as markup. Attributes need a value, so
// that "a<b and c>d" stays text.
var (
	tag = regexp.MustCompile(`^</?(?i:su[bp]|br|p|div|[uo]l|li|b|i|u|s|strike|del|ins|em|strong|span|font|small|nobr|code|a)` +
		`(?:\s+(?:[\w:-]+=(?:"[^"<>]*"|'[^'<>]*'|[^\s"'<>]+)|hidden))*\s*/?>`)
	entity = regexp.MustCompile(`^&#?\w{1,10};`)
	strong = regexp.MustCompile(`(^|[\s(>~])\*\*([^\s*](?:[^*]*[^\s*])?)\*\*`)
	// One tilde is no strike here, as it also writes a range: 10~20.
	struck = regexp.MustCompile(`~~([^\s~](?:(?:[^~]|~[^~])*?[^\s~])??)~~`)
)

// Clean removes the markup from text. Whatever is not evidently markup stays as typed.
func Clean(s string) markup.Text {
	if !strings.ContainsAny(s, "<&$*~") {
		return markup.Plain(s)
	}
	if strings.Contains(s, "**") {
		s = strong.ReplaceAllString(s, "$1$2")
	}
	if strings.Contains(s, "~~") {
		s = struck.ReplaceAllString(s, "<del>$1</del>")
	}
	c := cleaner{open: []element{{look: css.Unknown()}}}
	for {
		i := strings.IndexAny(s, "<&$")
		if i < 0 {
			c.Write(s, c.style())
			return c.Text()
		}
		c.Write(s[:i], c.style())
		afterDigit := i > 0 && isDigit(s[i-1])
		s = s[i:]
		s = s[c.markup(s, afterDigit):]
	}
}

type cleaner struct {
	markup.Builder
	open []element // the first stands for the text itself
}

type element struct {
	name string
	look css.Look
}

func (c *cleaner) look() css.Look { return c.open[len(c.open)-1].look }

func (c *cleaner) style() markup.Style { return c.look().Style() }

// markup writes what stands at the start of s and returns its length.
func (c *cleaner) markup(s string, afterDigit bool) int {
	switch s[0] {
	case '<':
		if m := tag.FindString(s); m != "" && c.tag(m, s[len(m):]) {
			return len(m)
		}
	case '&':
		if m := entity.FindString(s); m != "" {
			c.Write(unescape(m), c.style())
			return len(m)
		}
	case '$':
		if formula, n := findFormula(s, afterDigit); n > 0 {
			writeTeX(&c.Builder, formula, c.style())
			return n
		}
	}
	c.Write(s[:1], c.style())
	return 1
}

// unescape decodes an entity, but not the "&not" at the start of "&note;".
func unescape(entity string) string {
	if s := html.UnescapeString(entity); s == ";" || !strings.HasSuffix(s, ";") {
		return s
	}
	return entity
}

// tag opens or closes an element, and reports whether the text is a tag at all.
func (c *cleaner) tag(text, rest string) bool {
	tokens := html.NewTokenizer(strings.NewReader(text))
	tokens.Next()
	t := tokens.Token()
	switch t.Data {
	case "br", "p", "div", "ul", "ol", "li":
		c.Break()
	case "s", "del": // "Time <s>" names a unit
		if t.Type == html.StartTagToken && !isClosedIn(rest, t.Data) {
			return false
		}
	}
	switch {
	case t.Type == html.EndTagToken:
		c.close(t.Data)
	case t.Type == html.StartTagToken && t.Data != "br" && len(c.open) < limit.Nesting:
		node := html.Node{Type: html.ElementNode, Data: t.Data, DataAtom: t.DataAtom, Attr: t.Attr}
		c.open = append(c.open, element{t.Data, css.Inline(&node, c.look())})
	}
	return true
}

// isClosedIn reports whether an end tag follows within the length of a long sentence.
func isClosedIn(rest, name string) bool {
	const reach = 1000
	return strings.Contains(strings.ToLower(rest[:min(len(rest), reach)]), "</"+name+">")
}

// close ends the innermost element of a name, and all within it.
func (c *cleaner) close(name string) {
	for i, e := range slices.Backward(c.open) {
		if e.name == name {
			c.open = c.open[:i]
			return
		}
	}
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
