package numfmt

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
)

// A section is the part of a format code between two semicolons, as ECMA-376
// part 1, 18.8.31 describes it.
type section struct {
	tokens    []token
	condition condition
	ink       markup.Color
	scale     int // the power of ten that % and trailing commas multiply by
	grouped   bool
	// The index of each of these tokens, or -1.
	slash, exponent int
}

type token struct {
	kind kind
	text string
}

type kind uint8

const (
	fixed kind = iota // text that is shown as it is
	place             // 0, # or ?
	decimalPoint
	comma
	slash // with its denominator, if that is fixed
	exponent
	general
	cellText // @
)

// A condition such as [>=1000] chooses a section. The zero value always holds.
type condition struct {
	operator string
	bound    float64
}

func (c condition) holds(value float64) bool {
	switch {
	case c.operator == "":
		return true
	case value < c.bound:
		return strings.Contains(c.operator, "<")
	case value > c.bound:
		return strings.Contains(c.operator, ">")
	}
	return strings.Contains(c.operator, "=")
}

// isForNegatives reports whether only negative numbers meet the condition. Their
// section then writes the sign itself, or leaves it out.
func (c condition) isForNegatives() bool {
	return c.bound <= 0 && !c.holds(0) && !strings.Contains(c.operator, ">")
}

// generalNames are what spreadsheets call the General format in their languages.
const generalNames = `(?i:general|standard|основной|g/(?:標準|通用格式|표준))`

var (
	piece      = regexp.MustCompile(`(?s)"[^"]*"?|[\\_*].?|\[[^\]]*\]|` + generalNames + `|[Ee][-+]|/[1-9]\d{0,8}|.`)
	isGeneral  = regexp.MustCompile(`^` + generalNames + `$`).MatchString
	comparison = regexp.MustCompile(`^(<[=>]?|>=?|=) *(.+)$`)
	kinds      = map[byte]kind{'0': place, '#': place, '?': place, '.': decimalPoint, ',': comma, '/': slash, '@': cellText}
)

// parse returns the sections for numbers, and the one for text or nil.
func parse(code string) (numbers []section, text *section) {
	const mostForNumbers = 3
	sections := []section{{}}
	for _, p := range piece.FindAllString(code, -1) {
		if p == ";" {
			sections = append(sections, section{})
		} else {
			sections[len(sections)-1].add(p)
		}
	}
	for i := range sections {
		sections[i].settle()
	}
	if last := len(sections) - 1; last >= mostForNumbers || indexOf(sections[last].tokens, cellText) >= 0 {
		text = &sections[min(last, mostForNumbers)]
		sections = sections[:min(last, mostForNumbers)]
	}
	setDefaultConditions(sections)
	return sections, text
}

// setDefaultConditions gives the sections to positive numbers, negative ones and zero.
func setDefaultConditions(sections []section) {
	setDefault := func(i int, operator string) {
		if sections[i].condition.operator == "" {
			sections[i].condition.operator = operator
		}
	}
	switch {
	case len(sections) > 2:
		setDefault(0, ">")
		setDefault(1, "<")
	case len(sections) == 2 && sections[0].condition.operator == "":
		setDefault(0, ">=")
		setDefault(1, "<")
	}
}

func (s *section) add(piece string) {
	t := token{kinds[piece[0]], piece}
	switch first := piece[0]; {
	case first == '_', first == '*': // padding
		return
	case first == '"':
		t.text = strings.Trim(piece, `"`)
	case first == '\\':
		t.text = piece[1:]
	case first == '[':
		t.text = s.readBracket(strings.Trim(piece, "[]"))
	case first == '%':
		s.scale += 2
	case isGeneral(piece):
		t = token{kind: general}
	case len(piece) == 2 && (first == 'E' || first == 'e'):
		t.kind = exponent
	}
	if t != (token{}) {
		s.tokens = append(s.tokens, t)
	}
}

var colorNumbers = map[string]int{"black": 1, "white": 2, "red": 3, "green": 4, "blue": 5, "yellow": 6, "magenta": 7, "cyan": 8}

// readBracket takes in a condition or a colour, and returns the symbol of a currency.
func (s *section) readBracket(inner string) (shown string) {
	if currency, ok := strings.CutPrefix(inner, "$"); ok {
		shown, _, _ = strings.Cut(currency, "-")
		return shown
	}
	if m := comparison.FindStringSubmatch(inner); m != nil {
		s.condition.operator = m[1]
		s.condition.bound, _ = strconv.ParseFloat(m[2], 64)
		return ""
	}
	const paletteStart, paletteSize = 8, 56
	name := strings.ToLower(inner)
	number := colorNumbers[name]
	if digits, ok := strings.CutPrefix(name, "color"); ok {
		number, _ = strconv.Atoi(strings.TrimSpace(digits))
	}
	if 1 <= number && number <= paletteSize {
		s.ink = markup.Hex(excelize.IndexedColorMapping[paletteStart+number-1])
	}
	return ""
}

// settle decides what each comma, point, slash and E means, by what stands around it.
func (s *section) settle() {
	const thousand = 3 // as a power of ten
	s.slash, s.exponent = -1, -1
	all := s.tokens
	s.tokens = nil
	hasPoint := false
	for i, t := range all {
		afterPlace := len(s.tokens) > 0 && s.tokens[len(s.tokens)-1].kind == place
		beforePlace := i+1 < len(all) && all[i+1].kind == place
		isDecimal := s.slash < 0 && s.exponent < 0
		hasDenominator := beforePlace || t.text != "/"
		inWholePart := isDecimal && !hasPoint
		switch {
		case t.kind == comma && afterPlace && beforePlace:
			s.grouped = true
			continue
		case t.kind == comma && afterPlace:
			s.scale -= thousand
			continue
		case t.kind == decimalPoint && inWholePart && (afterPlace || beforePlace):
			hasPoint = true
		case t.kind == slash && inWholePart && afterPlace && hasDenominator:
			s.slash = len(s.tokens)
		case t.kind == exponent && isDecimal && beforePlace && len(s.tokens) > 0:
			s.exponent = len(s.tokens)
		case t.kind != place && t.kind != general && t.kind != cellText:
			t.kind = fixed
		}
		s.tokens = append(s.tokens, t)
	}
}

func indexOf(tokens []token, k kind) int {
	return slices.IndexFunc(tokens, func(t token) bool { return t.kind == k })
}

func countPlaces(tokens []token) (n int) {
	for _, t := range tokens {
		if t.kind == place {
			n++
		}
	}
	return n
}
