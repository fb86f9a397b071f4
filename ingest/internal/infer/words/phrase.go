package words

import (
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A Phrase is what the vocabulary makes of one header cell or one clause.
type Phrase struct {
	Text    string
	Symbols []string
	Units   []Mention
	// Unknown counts the words that mean nothing to the vocabulary.
	Unknown int
	// Scaled is set by a multiplier or a count, as in "per 100".
	Scaled bool
	// OddUnit is a unit that is printed but not understood, such as N/mm² or MPa.
	OddUnit string
	// Bracketed is a short word in brackets that means nothing to the vocabulary, and so may be such a unit.
	Bracketed string
	// Smudged are the units that a text may be whose first sign the font does not identify.
	Smudged []*figure.Unit

	notions  []Notion
	wordings []string // the words behind each notion
}

// A Mention is a token that may be a unit.
type Mention struct {
	*figure.Unit
	// Letter is set where it may as well be a symbol, as N and g may.
	Letter string
	// Preposition marks the "in" of "in mm".
	Preposition bool
}

const longestPhrase = 400 // bytes

var (
	subscriptPattern = regexp.MustCompile(`\b(\pL)_(\d+)|((?:^|\s)[CС])\s(0|o)(\s*$|\s[^-+−–/\d])`)
	symbolPattern    = regexp.MustCompile(`^(?:[A-Za-z\p{Greek}][A-Za-z]?\d{0,3}[a-z]?|[Cc][0oO]?(?i:dyn|din|stat|st|min|max))$`)
	countPattern     = regexp.MustCompile(`(?:^|/)10+(?:$|\pL)`)
	// A cell that is cut within brackets holds only a piece of its unit, as the "N)" of "(kN)".
	cutUnitPattern = regexp.MustCompile(`(\(mm$|^mm\))|\([A-Za-z]{1,2}$|^[A-Za-z]{1,2}\)$`)
	// In "(in kN)" the word is no inch, although it is set off like a unit.
	prepositionPattern = regexp.MustCompile(`([(\[,] ?)in ([\pL\d])`)
	// In "Dynamic CN" the symbol has run into its unit.
	runInUnitPattern = regexp.MustCompile(`(\pL\.?\s+C[0o]?)(k?N)$`)
	respell          = strings.NewReplacer("P/N", "PN", "p/n", "pn", "⌀", "Ø", "∅", "Ø", "ø", "Ø", "φ", "Ø", "Φ", "Ø", "ϕ", "Ø")
)

// Read returns what a text means. Equal texts give the same phrase, which must not be changed.
func (v *Vocabulary) Read(text string) *Phrase {
	if known := v.phrases[text]; known != nil {
		return known
	}
	p := &Phrase{Text: strings.Join(strings.Fields(text), " ")}
	v.phrases[text] = p
	text = strings.ToValidUTF8(text[:min(len(text), longestPhrase)], "")
	text = subscriptPattern.ReplaceAllString(figure.WithoutMarks(withExponents(respell.Replace(text))), "$1$2$3$4$5")
	text = prepositionPattern.ReplaceAllString(text, "$1$2")
	text = runInUnitPattern.ReplaceAllString(text, "$1 ($2)")
	text = p.takeOddUnit(inOneScript(text))
	tokens := table.Tokens(cutUnitPattern.ReplaceAllString(text, "$1"))
	for i, token := range v.takeWords(p, tokens) {
		p.takeToken(token, i == len(tokens)-1)
		if token == tokens[i] && i == len(tokens)-1 && v.looksLikeUnit(token, tokens[:i]) {
			p.Bracketed = token.Text
		}
	}
	p.addImplied()
	return p
}

func (p *Phrase) addImplied() {
	if p.Has(OtherUnit) {
		p.OddUnit = p.WordingsOf(OtherUnit)[0]
	}
	if p.Has(Mounting) {
		p.add(Feature, "")
		p.add(Dimension, "")
	}
	if p.Has(Remark) && len(p.Quantities()) == 0 {
		p.add(Ignored, "")
	}
}

// takeWords notes the vocabulary's words, and returns what is left of each token.
func (v *Vocabulary) takeWords(p *Phrase, tokens []table.Token) []table.Token {
	s := spell(tokens)
	taken, touched := make([]bool, len(s.key)), make([]bool, len(tokens))
	for at := 0; at < len(s.key); {
		w, end := v.match(s, at, s.starts[at] || at > 0 && taken[at-1])
		if end == at || v.spellsSymbols(w, tokens[s.token[at]:s.token[end-1]+1]) {
			at++
			continue
		}
		p.add(w.means, string(s.key[at:end]))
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
func (v *Vocabulary) spellsSymbols(w word, tokens []table.Token) bool {
	if len(tokens) == 1 {
		text := tokens[0].Text
		return w.means == Filler && text != strings.ToLower(text) && (isSymbol(v.symbols[Bore], text) || isSymbol(v.symbols[Outer], text))
	}
	if w.means != PerMetre && tokens[len(tokens)-1].Unit != nil {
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

func (p *Phrase) takeToken(token table.Token, last bool) {
	p.Scaled = p.Scaled || token.Scaled || countPattern.MatchString(token.Text)
	text := strings.NewReplacer(".", "", "'", "").Replace(table.Fold(token.Text))
	text, _, _ = strings.Cut(text, "±")
	if bare := strings.Trim(text, "Ø"); bare != text {
		if text = bare; bare == "" {
			p.add(Diameter, "ø")
		}
	}
	single := len([]rune(token.Text)) == 1 && symbolPattern.MatchString(text) && token.Text != "μ"
	switch {
	case token.Unit != nil:
		m := Mention{Unit: token.Unit, Preposition: strings.EqualFold(token.Text, "in") && !token.SetOff && !last}
		if single && !token.SetOff {
			m.Letter = text
		}
		p.Units = append(p.Units, m)
	case text == "H" && (token.SetOff || len(p.Symbols) > 0):
		// Russian catalogs often type the newton with a Latin letter.
		p.Units, p.Symbols = append(p.Units, Mention{Unit: figure.LookupUnit("N"), Letter: text}), append(p.Symbols, text)
	case symbolPattern.MatchString(text):
		p.Symbols = append(p.Symbols, text)
	case len(text) > 2 && text[0] > '9':
		p.Unknown++
	}
}

func (p *Phrase) add(n Notion, phrase string) {
	p.notions, p.wordings = append(p.notions, n), append(p.wordings, phrase)
}

// Has reports whether the phrase has a word for any of some notions.
func (p *Phrase) Has(notions ...Notion) bool {
	return slices.ContainsFunc(p.notions, func(n Notion) bool { return slices.Contains(notions, n) })
}

// Names reports whether a phrase has a word or a symbol for a notion.
func (v *Vocabulary) Names(p *Phrase, n Notion) bool {
	return p.Has(n) || slices.ContainsFunc(p.Symbols, func(s string) bool { return isSymbol(v.symbols[n], s) })
}

// WordingsOf returns the words by which the phrase has some notions.
func (p *Phrase) WordingsOf(notions ...Notion) []string {
	var phrases []string
	for i, n := range p.notions {
		if slices.Contains(notions, n) {
			phrases = append(phrases, p.wordings[i])
		}
	}
	return phrases
}

// Named returns the field that a word of the phrase names outright, if any.
func (p *Phrase) Named() schema.Field {
	for _, n := range p.notions {
		if !slices.Contains(weighed, n) {
			return schema.Field(n)
		}
	}
	return ""
}

// subjects are the notions that tell a quantity, the most telling first.
var subjects = []struct {
	quantity schema.Unit
	notions  []Notion
}{
	{schema.NewtonMetre, []Notion{Moment}},
	{schema.Gram, []Notion{Weight}},
	{schema.Newton, []Notion{Load}},
	{schema.Degree, []Notion{Angle}},
	{schema.Millimetre, []Notion{Bore, Outer, Length, Width, Height, Diameter, Dimension, Clearance}},
}

// Quantities returns the canonical units of what the phrase speaks of.
func (p *Phrase) Quantities() []schema.Unit {
	var found []schema.Unit
	for _, s := range subjects {
		if p.Has(s.notions...) {
			found = append(found, s.quantity)
		}
	}
	return found
}

// SureUnits are the mentions that can be nothing but units.
func (p *Phrase) SureUnits() []*figure.Unit {
	var units []*figure.Unit
	for _, m := range p.Units {
		if m.Letter == "" && !m.Preposition {
			units = append(units, m.Unit)
		}
	}
	return units
}

// UnitsFor returns the different units that the phrase gives for a quantity.
// "in (mm)" gives two only if the cells hold two figures.
func (p *Phrase) UnitsFor(quantity schema.Unit, twoFigures bool) []*figure.Unit {
	var sure, possible []*figure.Unit
	for _, m := range p.Units {
		switch unit := m.For(quantity); {
		case unit == nil, m.Preposition && !twoFigures, m.Letter != "" && unit.Symbol == "m", slices.Contains(sure, unit):
		case m.Letter == "" || twoFigures:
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
