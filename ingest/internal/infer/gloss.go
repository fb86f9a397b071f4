package infer

import (
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A gloss is what the vocabulary makes of one header cell or one clause.
type gloss struct {
	text    string
	notions []notion
	phrases []string // the words behind each notion
	symbols []string
	units   []mention
	// unknown counts the words that mean nothing to the vocabulary.
	unknown int
	// scaled is set by a multiplier or a count, as in "per 100".
	scaled bool
}

// A mention is a token that may be a unit.
type mention struct {
	*figure.Unit
	// symbol is set where it may as well be a symbol, as N and g may.
	symbol string
	// preposition marks the "in" of "in mm".
	preposition bool
}

const longestGlossed = 400 // bytes

var (
	subscriptPattern = regexp.MustCompile(`\b(\pL)_(\d+)|((?:^|\s)[CС])\s(0|o)(\s*$|\s[^-+−–/\d])`)
	symbolPattern    = regexp.MustCompile(`^(?:[A-Za-z\p{Greek}][A-Za-z]?\d{0,3}[a-z]?|[Cc][0oO]?(?i:dyn|din|stat|st|min|max))$`)
	countPattern     = regexp.MustCompile(`(?:^|/)10+(?:$|\pL)`)
	// A cell that is cut within brackets holds only a piece of its unit, as the "N)" of "(kN)".
	cutUnitPattern = regexp.MustCompile(`(\(mm$|^mm\))|\([A-Za-z]{1,2}$|^[A-Za-z]{1,2}\)$`)
	// In "(in kN)" the word is no inch, although it is set off like a unit.
	prepositionPattern = regexp.MustCompile(`([(\[,] ?)in ([\pL\d])`)
	respell            = strings.NewReplacer("P/N", "PN", "p/n", "pn", "⌀", "Ø", "∅", "Ø", "ø", "Ø", "φ", "Ø", "Φ", "Ø", "ϕ", "Ø")
)

func (v *vocabulary) gloss(text string) *gloss {
	if known := v.glosses[text]; known != nil {
		return known
	}
	g := &gloss{text: strings.Join(strings.Fields(text), " ")}
	v.glosses[text] = g
	text = strings.ToValidUTF8(text[:min(len(text), longestGlossed)], "")
	text = subscriptPattern.ReplaceAllString(figure.WithoutMarks(respell.Replace(text)), "$1$2$3$4$5")
	text = prepositionPattern.ReplaceAllString(text, "$1$2")
	tokens := table.Tokens(cutUnitPattern.ReplaceAllString(text, "$1"))
	for i, token := range v.takeWords(g, tokens) {
		g.takeToken(token, i == len(tokens)-1)
	}
	g.addImplied()
	return g
}

func (g *gloss) addImplied() {
	if g.has(mounting) {
		g.add(feature, "")
		g.add(dimension, "")
	}
	if g.has(remark) && len(g.quantities()) == 0 {
		g.add(ignored, "")
	}
}

// takeWords notes the vocabulary's words, and returns what is left of each token.
func (v *vocabulary) takeWords(g *gloss, tokens []table.Token) []table.Token {
	s := spell(tokens)
	taken, touched := make([]bool, len(s.key)), make([]bool, len(tokens))
	for at := 0; at < len(s.key); {
		w, end := v.match(s, at, s.starts[at] || at > 0 && taken[at-1])
		if end == at || v.spellsSymbols(w, tokens[s.token[at]:s.token[end-1]+1]) {
			at++
			continue
		}
		g.add(w.means, string(s.key[at:end]))
		for ; at < end; at++ {
			taken[at], touched[s.token[at]] = true, true
		}
	}
	rest := slices.Clone(tokens)
	for i := range rest {
		if touched[i] {
			rest[i] = table.Token{Text: s.tail(i, taken), SetOff: true}
			rest[i].Unit = figure.LookupUnit(rest[i].Text)
		}
	}
	return rest
}

// spellsSymbols reports whether a match only strings symbols and units together,
// as "pn" does in "P (N)", or is a filler that is also a symbol, as "Di" is.
func (v *vocabulary) spellsSymbols(w word, tokens []table.Token) bool {
	if len(tokens) == 1 {
		text := tokens[0].Text
		return w.means == filler && text != strings.ToLower(text) && (isSymbol(v.symbols[bore], text) || isSymbol(v.symbols[outer], text))
	}
	if w.means != perMetre && tokens[len(tokens)-1].Unit != nil {
		return true
	}
	return !slices.ContainsFunc(tokens, func(t table.Token) bool { return len(t.Text) > 2 || t.Unit == nil && len(t.Text) > 1 })
}

// tail returns the end of a token that no word took, if it is a word itself: the "Kg" of "weightKg".
func (s spelling) tail(token int, taken []bool) string {
	end, _ := slices.BinarySearch(s.token, token+1)
	start := end
	for start > 0 && s.token[start-1] == token && !taken[start-1] {
		start--
	}
	if !s.starts[start] {
		return ""
	}
	return string(s.shown[start:end])
}

func (g *gloss) takeToken(token table.Token, last bool) {
	g.scaled = g.scaled || token.Scaled || countPattern.MatchString(token.Text)
	text := strings.NewReplacer(".", "", "'", "").Replace(table.Fold(token.Text))
	text, _, _ = strings.Cut(text, "±")
	if bare := strings.Trim(text, "Ø"); bare != text {
		if text = bare; bare == "" {
			g.add(diameter, "ø")
		}
	}
	single := len([]rune(token.Text)) == 1 && symbolPattern.MatchString(text) && token.Text != "μ"
	switch {
	case token.Unit != nil:
		m := mention{Unit: token.Unit, preposition: strings.EqualFold(token.Text, "in") && !token.SetOff && !last}
		if single && !token.SetOff {
			m.symbol = text
		}
		g.units = append(g.units, m)
	case text == "H" && (token.SetOff || len(g.symbols) > 0):
		// Russian catalogs often type the newton with a Latin letter.
		g.units, g.symbols = append(g.units, mention{Unit: figure.LookupUnit("N"), symbol: text}), append(g.symbols, text)
	case symbolPattern.MatchString(text):
		g.symbols = append(g.symbols, text)
	case len(text) > 2 && text[0] > '9':
		g.unknown++
	}
}

func (g *gloss) add(n notion, phrase string) {
	g.notions, g.phrases = append(g.notions, n), append(g.phrases, phrase)
}

func (g *gloss) has(notions ...notion) bool {
	return slices.ContainsFunc(g.notions, func(n notion) bool { return slices.Contains(notions, n) })
}

// names reports whether a gloss has a word or a symbol for a notion.
func (v *vocabulary) names(g *gloss, n notion) bool {
	return g.has(n) || slices.ContainsFunc(g.symbols, func(s string) bool { return isSymbol(v.symbols[n], s) })
}

func (g *gloss) phrasesOf(notions ...notion) []string {
	var phrases []string
	for i, n := range g.notions {
		if slices.Contains(notions, n) {
			phrases = append(phrases, g.phrases[i])
		}
	}
	return phrases
}

// named returns the field that a word of the gloss names outright, if any.
func (g *gloss) named() schema.Field {
	for _, n := range g.notions {
		if !slices.Contains(weighed, n) {
			return schema.Field(n)
		}
	}
	return ""
}

// subjects are the notions that tell a quantity, the most telling first.
var subjects = []struct {
	quantity schema.Unit
	notions  []notion
}{
	{schema.NewtonMetre, []notion{moment}},
	{schema.Gram, []notion{weight}},
	{schema.Newton, []notion{load}},
	{schema.Degree, []notion{angle}},
	{schema.Millimetre, []notion{bore, outer, length, width, height, diameter, dimension, clearance}},
}

// quantities returns the canonical units of what the gloss speaks of.
func (g *gloss) quantities() []schema.Unit {
	var found []schema.Unit
	for _, s := range subjects {
		if g.has(s.notions...) {
			found = append(found, s.quantity)
		}
	}
	return found
}

// sureUnits are the mentions that can be nothing but units.
func (g *gloss) sureUnits() []*figure.Unit {
	var units []*figure.Unit
	for _, m := range g.units {
		if m.symbol == "" && !m.preposition {
			units = append(units, m.Unit)
		}
	}
	return units
}

// unitsFor returns the different units that the gloss gives for a quantity.
// "in (mm)" gives two only if the cells hold two figures.
func (g *gloss) unitsFor(quantity schema.Unit, twoFigures bool) []*figure.Unit {
	var sure, possible []*figure.Unit
	for _, m := range g.units {
		switch unit := m.For(quantity); {
		case unit == nil, m.preposition && !twoFigures, m.symbol != "" && unit.Symbol == "m", slices.Contains(sure, unit):
		case m.symbol == "" || twoFigures:
			sure = append(sure, unit)
		default:
			possible = append(possible, unit)
		}
	}
	// In "Weight G (kg)" the letter is the symbol, but in "N (kgf)" it is a unit too.
	if len(sure) > 0 && quantity != schema.Newton {
		return sure
	}
	return slices.Compact(append(possible, sure...))
}
