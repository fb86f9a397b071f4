package infer

import (
	_ "embed" // for the built-in vocabulary
	"errors"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A notion is what a word means: a canonical field, or one of those below.
type notion string

const (
	partNumber  notion = "part_number"
	designation notion = "designation" // names a part, or else a series
	series      notion = "series"
	size        notion = "size"
	variant     notion = "variant"
	vendor      notion = "vendor"
	form        notion = "form"
	stainless   notion = "stainless"
	bore        notion = "d"
	outer       notion = "od"
	length      notion = "length"
	width       notion = "width"
	height      notion = "height"
	diameter    notion = "diameter"
	dimension   notion = "dimension"
	angle       notion = "angle"
	tolerance   notion = "tolerance"
	clearance   notion = "radial_clearance"
	load        notion = "load"
	dynamic     notion = "dynamic"
	static      notion = "static"
	moment      notion = "moment"
	weight      notion = "weight"
	perMetre    notion = "per_metre"
	least       notion = "min"
	most        notion = "max"
	upper       notion = "upper"
	lower       notion = "lower"
	shaft       notion = "shaft"
	feature     notion = "feature"
	mounting    notion = "mounting" // dimensions of what is around the part
	remark      notion = "remark"
	upkeep      notion = "upkeep"
	ignored     notion = "ignore"
	filler      notion = "filler"
	unitWord    notion = "unit"
	basisWord   notion = "basis"
	conversion  notion = "conversion"
	total       notion = "total"
	housed      notion = "housed"
)

// weighed are the notions that inference weighs. Any other names its field outright.
var weighed = []notion{
	partNumber, designation, series, size, variant, vendor, form, stainless, bore, outer, length, width, height, diameter,
	dimension, angle, tolerance, clearance, load, dynamic, static, moment, weight, perMetre, least, most, upper, lower,
	shaft, feature, mounting, remark, upkeep, ignored, filler, unitWord, basisWord, conversion, total, housed,
}

//go:embed vocabulary.yaml
var builtIn []byte

type vocabulary struct {
	words   map[string]word // by key
	longest int             // key, in runes
	symbols map[notion][]string
	also    map[notion][]string
	glosses map[string]*gloss // by text
}

type word struct {
	means notion
	// Whether it may be the end or the start of a longer word.
	openStart, openEnd bool
}

var builtInVocabulary = sync.OnceValues(func() (*vocabulary, error) {
	v := &vocabulary{words: map[string]word{}, symbols: map[notion][]string{}, also: map[notion][]string{}}
	return v, v.extend(builtIn)
})

// newVocabulary returns the built-in vocabulary with an extension, if any, which overrides it.
func newVocabulary(extension []byte) (*vocabulary, error) {
	base, err := builtInVocabulary()
	v := &vocabulary{maps.Clone(base.words), base.longest, maps.Clone(base.symbols), maps.Clone(base.also), map[string]*gloss{}}
	if err == nil && extension != nil {
		err = v.extend(extension)
	}
	return v, err
}

func (v *vocabulary) extend(data []byte) error {
	file, err := manifest.Decode[manifest.Vocabulary](manifest.VocabularyFile, data)
	if err != nil {
		return err
	}
	var errs []error
	for _, term := range file.Terms {
		errs = append(errs, v.add(term))
	}
	return errors.Join(errs...)
}

func (v *vocabulary) add(term manifest.Term) error {
	means := notion(term.Means)
	if _, err := schema.Field(means).Meaning(); err != nil && !slices.Contains(weighed, means) {
		return manifest.Errorf(term.At, "%q is neither a field nor one of %v", means, weighed)
	}
	for _, text := range term.Words {
		key := keyOf(text)
		if key == "" {
			return manifest.Errorf(term.At, "the word %q has no letters", text)
		}
		// "ß" may be spelled "ss", but not the reverse: Masse is a mass, and Maße are dimensions.
		for _, spelled := range []string{key, strings.ReplaceAll(key, "ß", "ss")} {
			v.words[spelled] = word{means, strings.HasPrefix(text, "-"), strings.HasSuffix(text, "-")}
			v.longest = max(v.longest, utf8.RuneCountInString(spelled))
		}
	}
	v.symbols[means] = slices.Concat(v.symbols[means], term.Symbols)
	v.also[means] = slices.Concat(v.also[means], term.Also)
	return nil
}

// keyOf spells a word of the vocabulary. An abbreviation keeps its point.
func keyOf(text string) string {
	key := string(spell(table.Tokens(text)).key)
	if key != "" && strings.HasSuffix(text, ".") {
		key += "."
	}
	return key
}

// isSymbol reports whether a symbol is one of a notion's. Case counts in d and
// D or in d1 and D1, but not in Fw or C0r.
func isSymbol(symbols []string, symbol string) bool {
	caseless := len(symbol) > 1 && strings.IndexFunc(symbol[1:], unicode.IsLetter) >= 0
	return slices.ContainsFunc(symbols, func(s string) bool { return s == symbol || caseless && strings.EqualFold(s, symbol) })
}

// A spelling is some tokens as one run of plain letters.
type spelling struct {
	key    []rune
	shown  []rune // the letters as printed
	token  []int  // that each letter is from
	dotted []bool // whether a point follows each letter
	starts []bool // whether a word may start at each letter, and one more for the end
}

func spell(tokens []table.Token) spelling {
	var s spelling
	for i, token := range tokens {
		var before rune
		for _, r := range token.Text {
			if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '#' {
				camel := unicode.IsLower(before) && unicode.IsUpper(r)
				starts := !unicode.IsLetter(before) || !unicode.IsLetter(r) || camel || table.IsUnspaced(r)
				s.key, s.shown, s.token, s.starts = append(s.key, plainLetter(r)), append(s.shown, r), append(s.token, i), append(s.starts, starts)
				s.dotted = append(s.dotted, false)
			} else if r == '.' && unicode.IsLetter(before) {
				s.dotted[len(s.dotted)-1] = true
			}
			before = r
		}
	}
	s.starts = append(s.starts, true)
	return s
}

// lookAlikes get mixed into words by those who type on two keyboards.
var lookAlikes = map[rune]rune{'φ': 'ø', 'а': 'a', 'е': 'e', 'ё': 'e', 'о': 'o', 'р': 'p', 'с': 'c', 'х': 'x'}

// plainLetter drops case and accents.
func plainLetter(r rune) rune {
	switch r = unicode.ToLower(r); {
	case lookAlikes[r] != 0:
		return lookAlikes[r]
	case r < unicode.MaxASCII || table.IsUnspaced(r):
		return r
	}
	return []rune(norm.NFD.String(string(r)))[0]
}

// match returns the longest word at a letter, and where it ends.
func (v *vocabulary) match(s spelling, at int, mayStart bool) (word, int) {
	for end := min(at+v.longest, len(s.key)); end > at; end-- {
		w, ok := v.words[string(s.key[at:end])]
		if s.dotted[end-1] {
			if short, isShort := v.words[string(s.key[at:end])+"."]; isShort {
				w, ok = short, true
			}
		}
		if ok && (mayStart || w.openStart) && (s.starts[end] || w.openEnd) {
			return w, end
		}
	}
	return word{}, at
}
