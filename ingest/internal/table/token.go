package table

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/catalogc/catalogc/internal/figure"
)

// A Token is a word, a symbol or a unit of a header or a title.
type Token struct {
	Text string
	// Unit is the unit that the text may spell, with any multiplier before it taken in.
	Unit *figure.Unit
	// SetOff marks a token in brackets, or after a comma, a colon or a slash.
	SetOff bool
	// Scaled marks a multiplier that no unit stands for, as in "×10 kgf".
	Scaled bool
}

var (
	superscripts = strings.NewReplacer("10²", "10^2", "10³", "10^3", "10⁴", "10^4", "10⁵", "10^5", "10⁻", "10^-", "º", "°", "″", `"`)
	// A wrapped word loses its hyphen, and the two halves of a unit join.
	wrapPattern       = regexp.MustCompile(`(\pL\p{Ll})-\n(\p{Ll}{2})`)
	splitUnitPattern  = regexp.MustCompile(`(?i)\b(k|da) (N)\b|\b(kg|lb)[ -](f)(?:orce)?\b`)
	kiloPattern       = regexp.MustCompile(`(?i)(?:\b(?:kilo|thousand|tausend|1[,.' ]000)|тыс\.?|千)[ -]?(?:newtons?|[NН])($|[^\pL])`)
	momentPattern     = regexp.MustCompile(`\b(k?N|kgf) ?[ ·・•⋅∙*\x{FFFD}] ?(m|cm|mm)\b`)
	multiplierPattern = regexp.MustCompile(`(?:[x×*·] ?|\b)10(?:[ ^]([-−]?\d)|(0{0,3})) ?(\pL{1,3})(?:$|[^\pL\d])|[x×] ?10+\b`)
	tokenPattern      = regexp.MustCompile(`[^\s≈≒()\[\]{}<>【】〔〕,;:_=、。]+|[()\[\]{}<>【】〔〕,:]`)
)

// Tokens cuts text at spaces, at punctuation and where the script changes.
func Tokens(text string) []Token {
	text = norm.NFKC.String(superscripts.Replace(text))
	text = splitUnitPattern.ReplaceAllString(wrapPattern.ReplaceAllString(text, "$1$2"), "$1$2$3$4")
	text = kiloPattern.ReplaceAllString(text, " kN$1")
	text = momentPattern.ReplaceAllString(text, "$1·$2")
	text, scaled := takeMultipliers(text)
	var tokens []Token
	depth, setOff := 0, false
	for _, word := range tokenPattern.FindAllString(partScripts(text), -1) {
		switch word {
		case "(", "[", "{", "<", "【", "〔":
			depth++
		case ")", "]", "}", ">", "】", "〕":
			depth = max(depth-1, 0)
		case ",", ":":
			setOff = true
		default:
			tokens, setOff = appendWord(tokens, word, setOff || depth > 0), false
		}
	}
	if scaled {
		tokens = append(tokens, Token{Scaled: true})
	}
	return tokens
}

// takeMultipliers rewrites "×10 N" as "daN", and reports whether a multiplier is left.
func takeMultipliers(text string) (_ string, left bool) {
	return multiplierPattern.ReplaceAllStringFunc(text, func(found string) string {
		match := multiplierPattern.FindStringSubmatch(found)
		unit := figure.LookupUnit(match[3])
		if unit == nil || unit.Symbol == "m" {
			left = left || match[3] == ""
			return found
		}
		exponent := 1 + len(match[2])
		if match[1] != "" {
			exponent, _ = strconv.Atoi(strings.Replace(match[1], "−", "-", 1))
		}
		if unit = unit.Times(math.Pow10(exponent)); unit == nil {
			left = true
			return found
		}
		return " " + string(unit.Symbol) + found[strings.LastIndex(found, match[3])+len(match[3]):]
	}), left
}

// appendWord cuts "d/mm" and "d-mm" in two, but not "kg/m" or "kg/100".
func appendWord(tokens []Token, word string, setOff bool) []Token {
	unit := figure.LookupUnit(word)
	if unit == nil {
		unit = figure.LookupUnit(strings.TrimRight(word, ".*"))
	}
	before, after, cut := strings.Cut(word, "/")
	if i := strings.LastIndexAny(word, ".-"); !cut && i > 0 && len(word)-i > 2 && word[i+1:] != "in" && figure.LookupUnit(word[i+1:]) != nil {
		before, after, cut = word[:i], word[i+1:], true
	}
	if unit != nil || !cut || after != "" && unicode.IsDigit(rune(after[0])) {
		return append(tokens, Token{Text: word, Unit: unit, SetOff: setOff})
	}
	if before != "" {
		tokens = appendWord(tokens, before, setOff)
	}
	if after != "" {
		tokens = appendWord(tokens, after, true)
	}
	return tokens
}

// IsUnspaced reports whether r is of a script that need not put spaces between words.
func IsUnspaced(r rune) bool {
	return r == 'ー' || unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul)
}

func partScripts(text string) string {
	var parted strings.Builder
	unspaced := false
	for _, r := range text {
		if IsUnspaced(r) != unspaced {
			parted.WriteByte(' ')
			unspaced = !unspaced
		}
		parted.WriteRune(r)
	}
	return parted.String()
}
