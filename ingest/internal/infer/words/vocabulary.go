// Package words tells what the words, symbols and units of a header or a title mean.
package words

import (
	_ "embed" // for the built-in vocabulary
	"errors"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

//go:embed vocabulary.yaml
var builtIn []byte

// A Vocabulary gives meaning to words and symbols. It is not safe for concurrent use.
type Vocabulary struct {
	words   map[string]word // by key
	longest int             // key, in runes
	symbols map[Notion][]string
	also    map[Notion][]string
	phrases map[string]*Phrase // by text
}

type word struct {
	means Notion
	// Whether it may be the end or the start of a longer word.
	openStart, openEnd bool
}

var builtInVocabulary = sync.OnceValues(func() (*Vocabulary, error) {
	v := &Vocabulary{words: map[string]word{}, symbols: map[Notion][]string{}, also: map[Notion][]string{}}
	return v, v.extend(builtIn)
})

// New returns the built-in vocabulary with an extension, if any, which overrides it.
func New(extension []byte) (*Vocabulary, error) {
	base, err := builtInVocabulary()
	v := &Vocabulary{maps.Clone(base.words), base.longest, maps.Clone(base.symbols), maps.Clone(base.also), map[string]*Phrase{}}
	if err == nil && extension != nil {
		err = v.extend(extension)
	}
	return v, err
}

func (v *Vocabulary) extend(data []byte) error {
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

func (v *Vocabulary) add(term manifest.Term) error {
	means := Notion(term.Means)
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

// IsSymbol reports whether a symbol stands for a notion.
func (v *Vocabulary) IsSymbol(symbol string, n Notion) bool { return isSymbol(v.symbols[n], symbol) }

// MayBeSymbol reports whether a symbol stands for a notion where no column is clearer.
func (v *Vocabulary) MayBeSymbol(symbol string, n Notion) bool { return isSymbol(v.also[n], symbol) }

// isSymbol reports whether a symbol is one of a notion's. Case counts in d and
// D or in d1 and D1, but not in Fw or C0r.
func isSymbol(symbols []string, symbol string) bool {
	caseless := len(symbol) > 1 && strings.IndexFunc(symbol[1:], unicode.IsLetter) >= 0
	return slices.ContainsFunc(symbols, func(s string) bool { return s == symbol || caseless && strings.EqualFold(s, symbol) })
}

// match returns the longest word at a letter, and where it ends.
func (v *Vocabulary) match(s spelling, at int, mayStart bool) (word, int) {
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
