package css

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/image/colornames"
	"golang.org/x/net/html"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
)

// Sizes in pixels.
const (
	screenWidth  = 1280
	screenHeight = 800
	em           = 16 // taken for every font
	smallPrint   = 14 // anything less is smaller than the text around it
)

var pixelsPer = map[string]float64{
	"": 1, "px": 1, "pt": 96.0 / 72, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96,
	"em": em, "rem": em, "ex": em / 2, "%": em / 100.0, "vw": screenWidth / 100.0, "vh": screenHeight / 100.0,
}

// pixels reads a length. A percentage is one of the font's size.
func pixels(length string) (float64, bool) {
	digits := strings.TrimRight(length, "abcdefghijklmnopqrstuvwxyz%")
	factor, known := pixelsPer[length[len(digits):]]
	if digits == "" || !known {
		return 0, false
	}
	n, err := strconv.ParseFloat(digits, 64)
	return n * factor, err == nil
}

// isRelative reports whether a font size is a multiple of the inherited one.
func isRelative(size string) bool {
	return strings.HasSuffix(size, "%") || strings.HasSuffix(size, "em") && !strings.HasSuffix(size, "rem")
}

// fraction reads a percentage, or a number out of full, as a share from 0 to 1.
func fraction(s string, full float64) (float64, bool) {
	if s == "" {
		return 0, false
	}
	if digits, ok := strings.CutSuffix(s, "%"); ok {
		s = digits
		full = 100
	}
	n, err := strconv.ParseFloat(s, 64)
	return min(max(n/full, 0), 1), err == nil
}

var (
	emptyClip     = regexp.MustCompile(`^rect\((?:[01](?:px)?[ ,]*){4}\)$`)
	colorFunction = regexp.MustCompile(`^(rgb|hsl)a?\( ?([^ ,]+)[ ,]+([^ ,]+)[ ,]+([^ ,/]+)(?: ?[,/] ?([^ ,]+))? ?\)$`)
	hexColor      = regexp.MustCompile(`^#?(?:[0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$`)
)

// legacyColor spells the colour of an attribute, which may lack its #, as a style sheet would.
func legacyColor(s string) string {
	if hexColor.MatchString(s) {
		return "#" + strings.TrimPrefix(s, "#")
	}
	return s
}

// parseColor reads a colour, or reports that it is clear. One that lets the
// backdrop shine through is not known.
func parseColor(s string) (c markup.Color, isClear bool) {
	const faintest = 0.05
	alpha := 1.0
	if named, ok := colornames.Map[s]; ok {
		return markup.RGB(named.R, named.G, named.B), false
	}
	switch {
	case s == "transparent":
		alpha = 0
	case strings.HasPrefix(s, "#") && hexColor.MatchString(s):
		c, alpha = parseHex(s[1:])
	case strings.HasSuffix(s, ")"):
		c, alpha = parseFunction(s)
	}
	if alpha < 1 {
		return markup.Color{}, alpha < faintest
	}
	return c, false
}

func parseHex(digits string) (c markup.Color, alpha float64) {
	const short, opaque = 4, 6
	if len(digits) <= short {
		var doubled []rune
		for _, digit := range digits {
			doubled = append(doubled, digit, digit)
		}
		digits = string(doubled)
	}
	share, err := strconv.ParseUint(digits[opaque:], 16, 8)
	if err != nil {
		share = math.MaxUint8
	}
	return markup.Hex(digits[:opaque]), float64(share) / math.MaxUint8
}

// parseFunction reads rgb() and, of hsl(), the greys.
func parseFunction(s string) (c markup.Color, alpha float64) {
	m := colorFunction.FindStringSubmatch(s)
	if m == nil {
		return c, 1
	}
	alpha, ok := fraction(m[5], 1)
	if !ok {
		alpha = 1
	}
	texts := m[2:5]
	if m[1] == "hsl" {
		if lightness := m[4]; m[3] == "0%" || lightness == "100%" {
			texts = []string{lightness, lightness, lightness}
		} else {
			return c, alpha
		}
	}
	var channels [3]uint8
	for i, text := range texts {
		share, ok := fraction(text, math.MaxUint8)
		if !ok {
			return c, alpha
		}
		channels[i] = uint8(math.Round(share * math.MaxUint8))
	}
	return markup.RGB(channels[0], channels[1], channels[2]), alpha
}

var (
	contentPiece = regexp.MustCompile(`"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|attr\( ?([\w-]+) ?\)|url\([^)]*\)|/.*`)
	escape       = regexp.MustCompile(`\\(?:([[:xdigit:]]{1,6}) ?|.)`)
)

// generatedText returns the text of a content property, unless it is only an
// ornament such as the arrow of a sorted column.
func generatedText(value string, n *html.Node) string {
	var text strings.Builder
	for _, m := range contentPiece.FindAllStringSubmatch(value, -1) {
		text.WriteString(escape.ReplaceAllStringFunc(m[1]+m[2], unescape))
		text.WriteString(Attr(n, strings.ToLower(m[3])))
	}
	hasMeaning := func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsNumber(r) || strings.ContainsRune(`⌀∅±+-−×°″"%`, r)
	}
	if !strings.ContainsFunc(text.String(), hasMeaning) {
		return ""
	}
	return text.String()
}

func unescape(e string) string {
	if code, err := strconv.ParseUint(strings.TrimSpace(e[1:]), 16, 21); err == nil {
		return string(rune(code))
	}
	return e[1:]
}

// Attr returns the value of an element's attribute, or "".
func Attr(n *html.Node, key string) string {
	for _, a := range n.Attr {
		if a.Key == key {
			return a.Val
		}
	}
	return ""
}
