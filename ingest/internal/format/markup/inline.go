package markup

import (
	"html"
	"regexp"
	"strings"
)

// tag matches the HTML tags that count as markup. Attributes need a value, so
// that "a<b and c>d" stays text.
var (
	tag = regexp.MustCompile(`^<(/?)(?i:(su[bp]|br|p|div|[uo]l|li|b|i|u|em|strong|span|font|small|nobr|code|a))` +
		`(?:\s+[\w:-]+=(?:"[^"<>]*"|'[^'<>]*'|[^\s"'<>]+))*\s*/?>`)
	entity = regexp.MustCompile(`^&#?\w{1,10};`)
	strong = regexp.MustCompile(`(^|[\s(>])\*\*([^\s*](?:[^*]*[^\s*])?)\*\*`)
)

// Clean removes the HTML, TeX and Markdown bold that converters leave in text.
// Whatever is not evidently markup stays as typed.
func Clean(s string) Text {
	if !strings.ContainsAny(s, "<&$*") {
		return Plain(s)
	}
	if strings.Contains(s, "**") {
		s = strong.ReplaceAllString(s, "$1$2")
	}
	var c cleaner
	for {
		i := strings.IndexAny(s, "<&$")
		if i < 0 {
			c.Write(s, c.current)
			return c.Text()
		}
		c.Write(s[:i], c.current)
		afterDigit := i > 0 && isDigit(s[i-1])
		s = s[i:]
		s = s[c.markup(s, afterDigit):]
	}
}

type cleaner struct {
	Builder
	current Level
}

// markup writes what stands at the start of s and returns its length.
func (c *cleaner) markup(s string, afterDigit bool) int {
	switch s[0] {
	case '<':
		if m := tag.FindStringSubmatch(s); m != nil {
			c.tag(strings.ToLower(m[2]), m[1] == "/")
			return len(m[0])
		}
	case '&':
		if m := entity.FindString(s); m != "" {
			c.Write(unescape(m), c.current)
			return len(m)
		}
	case '$':
		if formula, n := findFormula(s, afterDigit); n > 0 {
			writeTeX(&c.Builder, formula, c.current)
			return n
		}
	}
	c.Write(s[:1], c.current)
	return 1
}

// unescape decodes an entity, but not the "&not" at the start of "&note;".
func unescape(entity string) string {
	if s := html.UnescapeString(entity); s == ";" || !strings.HasSuffix(s, ";") {
		return s
	}
	return entity
}

func (c *cleaner) tag(name string, closing bool) {
	switch name {
	case "sup", "sub":
		c.current = Baseline
		if !closing {
			c.current = TagLevel(name)
		}
	case "br", "p", "div", "ul", "ol", "li":
		c.Write("\n", c.current)
	}
}

// TagLevel returns the level of the text inside an HTML element.
func TagLevel(name string) Level {
	switch name {
	case "sup":
		return Raised
	case "sub":
		return Lowered
	}
	return Baseline
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
