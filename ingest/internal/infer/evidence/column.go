package evidence

import (
	"cmp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A Column is the evidence on one column of a table.
type Column struct {
	Profile
	Index int
	// Piece is which figure of its cells it stands for, from 1, or 0 for all of each cell.
	Piece  int
	Header table.Header
	// Name and Nth find the column as a manifest does.
	Name string
	Nth  int
	At   schema.Source
	// Own are the phrases of its header cells, from the lowest up. Inherited are
	// those of unmerged group headers to its left, which may not be meant for it.
	Own, Inherited []*words.Phrase
	Symbol         string
	// Quantity is the canonical unit of what it measures, if that is known.
	Quantity schema.Unit
	// Numbers are its figures in each of the table's sampled rows.
	Numbers []Number
	// IsUnderNumberHeader is set for figures under the header of the part number, which are sizes that complete a type.
	IsUnderNumberHeader bool
	// IsAssumedPiece is set where only convention says what the pieces of its cells are.
	IsAssumedPiece bool

	twins      []pair       // its figures with those on their twin rows
	pairedUnit *figure.Unit // that a second figure for the same thing proves
	stated     Unit         // for its Quantity, without borrowing
}

// Phrases returns its own phrases, then the inherited ones.
func (c *Column) Phrases() []*words.Phrase { return slices.Concat(c.Own, c.Inherited) }

// AnyHas reports whether any of some phrases has any of some notions.
func AnyHas(phrases []*words.Phrase, notions ...words.Notion) bool {
	return slices.ContainsFunc(phrases, func(p *words.Phrase) bool { return p.Has(notions...) })
}

// Has reports whether its own or an inherited header has any of some notions.
func (c *Column) Has(notions ...words.Notion) bool {
	return c.Says(notions...) || AnyHas(c.Inherited, notions...)
}

// Says reports whether its own header has any of some notions.
func (c *Column) Says(notions ...words.Notion) bool { return AnyHas(c.Own, notions...) }

// HasUnknownWords reports whether its own header has words that the vocabulary lacks.
func (c *Column) HasUnknownWords() bool {
	return slices.ContainsFunc(c.Own, func(p *words.Phrase) bool { return p.Unknown > 0 })
}

// Named returns the field that its header names outright, if any.
func (c *Column) Named() schema.Field {
	for _, p := range c.Own {
		if field := p.Named(); field != "" {
			return field
		}
	}
	return ""
}

// Nearest returns the notion of the lowest header cell that has just one of these.
func Nearest(phrases []*words.Phrase, notions ...words.Notion) words.Notion {
	for _, p := range phrases {
		if found := slices.DeleteFunc(slices.Clone(notions), func(n words.Notion) bool { return !p.Has(n) }); len(found) == 1 {
			return found[0]
		}
	}
	return ""
}

// Bound tells whether the column gives a least or a greatest figure.
func (c *Column) Bound() schema.Bound {
	for _, bound := range []schema.Bound{schema.Least, schema.Most} {
		if strings.HasSuffix(strings.ToLower(c.Symbol), string(bound)) {
			return bound
		}
	}
	return schema.Bound(Nearest(c.Own, words.Least, words.Most))
}

// IsMeantForFigures also holds where few cells can be read, so that the others are reported rather than left out.
func (c *Column) IsMeantForFigures() bool {
	return c.Mostly(c.Figures+c.Faults) || c.Mostly(c.DigitFirst) || c.stated.Printed && c.Figures > 0
}

// IsTolerance reports whether the header announces tolerances, rather than
// printing one or standing under "Dimensions and tolerances".
func (c *Column) IsTolerance() bool {
	return c.Header.Tolerance(c.Symbol) == "" && slices.ContainsFunc(c.Own, func(p *words.Phrase) bool {
		return p.Has(words.Tolerance) && (p == c.Own[0] || !p.Has(words.Dimension))
	})
}

// IsScaled reports whether the header has a multiplier or a count that would change the figures.
func (c *Column) IsScaled() bool {
	return slices.ContainsFunc(c.Phrases(), func(p *words.Phrase) bool { return p.Scaled && len(figure.Travels(p.Text)) == 0 })
}

// IsBeside reports whether two columns are neighbours.
func (c *Column) IsBeside(other *Column) bool {
	return c.Index == other.Index+1 || other.Index == c.Index+1
}

// Label is the vendor's name for the column: its symbol, or else the words of its header.
func (c *Column) Label() string {
	if c.Symbol != "" && !figure.IsZone(c.Symbol) {
		return c.Symbol
	}
	for _, p := range c.Phrases() {
		var label []string
		for _, token := range table.Tokens(p.Text) {
			if token.Unit == nil && token.Text != "" {
				label = append(label, token.Text)
			}
		}
		if len(label) > 0 {
			return strings.Join(label, " ")
		}
	}
	return ""
}

// findSymbol takes the lowest symbol. A zone, or a letter that may be a unit, is one only for want of another.
func (c *Column) findSymbol() string {
	var zone, letter string
	for _, p := range c.Phrases() {
		for _, symbol := range p.Symbols {
			if !figure.IsZone(symbol) {
				return symbol
			}
			zone = cmp.Or(zone, symbol)
		}
		for _, m := range p.Units {
			letter = cmp.Or(letter, m.Letter)
		}
	}
	return cmp.Or(zone, letter)
}

// disinherit drops the group headers that speak of something else.
func (c *Column) disinherit() {
	measures := c.Quantity != "" || c.IsNumeric() && c.Symbol != ""
	c.Inherited = slices.DeleteFunc(c.Inherited, func(p *words.Phrase) bool {
		quantities := p.Quantities()
		isOfOthers := len(quantities) > 0 && c.Quantity != "" && !slices.Contains(quantities, c.Quantity)
		return isOfOthers || measures && p.Has(words.PartNumber, words.Designation, words.Ignored)
	})
}
