package words

import (
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

var (
	// A reader sets an exponent off by a space, as in "N/mm 2".
	quotientPattern = regexp.MustCompile(`(\pL{1,3}) ?/ ?(\pL{1,3})(?: ?[²³23])?(?:$|[^\pL\d)]|\))`)
	powerPattern    = regexp.MustCompile(`(?:mm|cm|in|мм|см)(?:[²⁴]| ?[24](?:$|[^\d)]))|(?:mm|мм)[³3]|%`)
	closingPower    = regexp.MustCompile(`(\([^()]*(?:mm|cm|in|мм|см)) ?[234]\)`)
	smudgePattern   = regexp.MustCompile(`(?:^|[\s(\[,])(\x{FFFD}\pL{1,3}|\pL{1,2}\x{FFFD})(?:$|[\s)\]])`)
	unitShape       = regexp.MustCompile(`^(?:\p{Ll}{1,4}|\p{Ll}\p{Lu}\p{Ll}?|\p{Lu}{2}\p{Ll}|[MG]N)$`)
)

// withExponents raises the last digit of "(N/mm 2)" again, which would pass for a footnote mark.
func withExponents(text string) string { return closingPower.ReplaceAllString(text, "$1²)") }

// takeOddUnit notes a unit that is compound or partly illegible, and returns the
// text without it, so that no piece of it passes for a unit: N/mm² is no force.
func (p *Phrase) takeOddUnit(text string) string {
	for _, match := range quotientPattern.FindAllStringSubmatch(text, -1) {
		if isOddQuotient(match[1], match[2]) {
			p.OddUnit = strings.TrimRight(match[0], " \n)],;")
			return strings.Replace(text, p.OddUnit, " ", 1)
		}
	}
	if power := powerPattern.FindString(text); power != "" && !strings.Contains(text, "Nmm") && !strings.Contains(text, "·mm") {
		p.OddUnit = strings.TrimRight(power, " \n],;")
		return strings.Replace(text, p.OddUnit, " ", 1)
	}
	if match := smudgePattern.FindStringSubmatch(text); match != nil {
		legible, startsSmudged := strings.CutPrefix(match[1], "\uFFFD")
		if p.Smudged = figure.UnitsEndingIn(legible); !startsSmudged && len(legible) > len("L\uFFFD") || legible == "k\uFFFD" {
			p.OddUnit = match[1]
		}
		if len(p.Smudged) > 0 || p.OddUnit != "" {
			return strings.Replace(text, match[1], " ", 1)
		}
	}
	return text
}

var timeUnits = []string{"s", "sec", "min", "h", "с", "сек", "мин", "ч"}

// isOddQuotient tells "N/µm" from a unit such as "kg/m", from two units such as
// "kgf/N", and from a symbol with its unit such as "m/kg".
func isOddQuotient(top, bottom string) bool {
	over, under := figure.LookupUnit(top), figure.LookupUnit(bottom)
	if over == nil || figure.LookupUnit(top+"/"+bottom) != nil {
		return false
	}
	if under == nil {
		return slices.Contains(timeUnits, bottom)
	}
	mayBeSymbol := len(top) == 1 && over.Base != schema.Newton
	return !mayBeSymbol && over.For(under.Base) == nil
}

// looksLikeUnit reports whether a token that is neither a word nor a unit nor a usual symbol stands as units do.
func (v *Vocabulary) looksLikeUnit(token table.Token, before []table.Token) bool {
	if !token.SetOff || token.Unit != nil || !unitShape.MatchString(token.Text) {
		return false
	}
	// It must be alone in its brackets, or it is rather a word of a remark.
	if len(before) > 0 && before[len(before)-1].SetOff {
		return false
	}
	for n := range v.symbols {
		if v.IsSymbol(token.Text, n) || v.MayBeSymbol(token.Text, n) {
			return false
		}
	}
	return true
}
