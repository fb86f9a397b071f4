package infer

import (
	"cmp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A column is the evidence on one column of a table, and the entry that is drafted from it.
type column struct {
	manifest.Column
	profile
	index  int
	header table.Header
	at     schema.Source
	// own are the glosses of its header cells, from the lowest up. inherited are
	// those of unmerged group headers to its left, which may not be meant for it.
	own, inherited []*words.Phrase
	symbol         string
	// quantity is the canonical unit of what it measures, if that is known.
	quantity schema.Unit
	unit     *figure.Unit
	// unitStated is set if the document gives the unit, for this column or for all.
	unitStated bool
	// rivalUnits are the units between which its header does not decide.
	rivalUnits []*figure.Unit
	// lane is the variant whose header it shares.
	lane string
}

func (c *column) isOpen() bool { return c.Field == "" && c.Skip == "" }

// isMeantForFigures also holds where few cells can be read, so that the others are reported rather than left out.
func (c *column) isMeantForFigures() bool {
	return c.mostly(c.figures+c.faults) || c.mostly(c.digitFirst) || c.unitStated && c.figures > 0
}

func (c *column) glosses() []*words.Phrase { return slices.Concat(c.own, c.inherited) }

func anyHas(glosses []*words.Phrase, notions ...words.Notion) bool {
	return slices.ContainsFunc(glosses, func(g *words.Phrase) bool { return g.Has(notions...) })
}

func (c *column) has(notions ...words.Notion) bool {
	return anyHas(c.own, notions...) || anyHas(c.inherited, notions...)
}

// isTolerance reports whether the header announces tolerances, rather than
// printing one or standing under "Dimensions and tolerances".
func (c *column) isTolerance() bool {
	return c.header.Tolerance(c.symbol) == "" && slices.ContainsFunc(c.own, func(g *words.Phrase) bool {
		return g.Has(words.Tolerance) && (g == c.own[0] || !g.Has(words.Dimension))
	})
}

func (c *column) hasUnknownWords() bool {
	return slices.ContainsFunc(c.own, func(g *words.Phrase) bool { return g.Unknown > 0 })
}

// nearest returns the notion of the lowest header cell that has just one of these.
func nearest(glosses []*words.Phrase, notions ...words.Notion) words.Notion {
	for _, g := range glosses {
		if found := slices.DeleteFunc(slices.Clone(notions), func(n words.Notion) bool { return !g.Has(n) }); len(found) == 1 {
			return found[0]
		}
	}
	return ""
}

// findSymbol takes the lowest symbol. A zone, or a letter that may be a unit, is one only for want of another.
func (c *column) findSymbol() string {
	var zone, letter string
	for _, g := range c.glosses() {
		for _, symbol := range g.Symbols {
			if !figure.IsZone(symbol) {
				return symbol
			}
			zone = cmp.Or(zone, symbol)
		}
		for _, m := range g.Units {
			letter = cmp.Or(letter, m.Letter)
		}
	}
	return cmp.Or(zone, letter)
}

// findQuantity weighs the header's words, then its symbol and its units, and last what it inherits.
func (t *reading) findQuantity(c *column) schema.Unit {
	unit := c.firstUnit()
	if q := spokenOf(c.own); q != "" && (!c.mostly(len(c.units)) || c.units[0].For(q) != nil) {
		return q
	} else if q != "" {
		unit = c.units[0]
	}
	if rates := t.isSymbol(c, words.Dynamic) || t.isSymbol(c, words.Static); rates || anyHas(c.own, words.Dynamic, words.Static) {
		if unit.For(schema.Newton) != nil || unit == nil && !t.isLengthOrRating(c) && (rates || c.symbol == "" || c.symbol == "H") {
			return schema.Newton
		}
	}
	switch {
	case unit != nil:
		return unit.Base
	case t.isSymbol(c, words.Bore), t.isSymbol(c, words.Outer), t.isSymbol(c, words.Length):
		return schema.Millimetre
	}
	if q := spokenOf(c.inherited); q != "" {
		return q
	}
	if anyHas(c.inherited, words.Dynamic, words.Static) {
		return schema.Newton
	}
	return ""
}

// spokenOf returns the quantity that the lowest words tell, unless a unit below them contradicts it.
func spokenOf(glosses []*words.Phrase) schema.Unit {
	var units []*figure.Unit
	for i, g := range glosses {
		units = append(units, g.SureUnits()...)
		quantities := g.Quantities()
		if len(quantities) > 1 && i > 0 {
			continue // a title over everything
		}
		for _, q := range quantities {
			if len(units) == 0 || slices.ContainsFunc(units, func(u *figure.Unit) bool { return u.For(q) != nil }) {
				return q
			}
		}
	}
	return ""
}

// firstUnit returns the lowest unit of the column's own header, or else of its cells.
func (c *column) firstUnit() *figure.Unit {
	for _, g := range c.own {
		for _, m := range g.Units {
			if !m.Preposition && (m.Letter == "" || m.Letter != c.symbol && m.Symbol != "m") {
				return m.Unit
			}
		}
	}
	if c.mostly(len(c.units)) {
		return c.units[0]
	}
	return nil
}

func (t *reading) isSymbol(c *column, n words.Notion) bool { return t.words.IsSymbol(c.symbol, n) }

func (t *reading) isAlso(c *column, n words.Notion) bool { return t.words.MayBeSymbol(c.symbol, n) }

// isLengthOrRating reports whether a column has only a symbol that is used for both, as C is.
func (t *reading) isLengthOrRating(c *column) bool {
	return t.isSymbol(c, words.Dynamic) && len(c.symbol) == 1 && !anyHas(c.own, words.Dynamic, words.Static)
}

// disinherit drops the group headers that speak of something else.
func (c *column) disinherit() {
	c.inherited = slices.DeleteFunc(c.inherited, func(g *words.Phrase) bool {
		quantities := g.Quantities()
		names := g.Has(words.PartNumber, words.Designation, words.Ignored) && (c.quantity != "" || c.isNumeric() && c.symbol != "")
		return names || len(quantities) > 0 && c.quantity != "" && !slices.Contains(quantities, c.quantity)
	})
}

// label is the vendor's name for the column: its symbol, or else the words of its header.
func (c *column) label() string {
	if c.symbol != "" && !figure.IsZone(c.symbol) {
		return c.symbol
	}
	for _, g := range c.glosses() {
		var words []string
		for _, token := range table.Tokens(g.Text) {
			if token.Unit == nil && token.Text != "" {
				words = append(words, token.Text)
			}
		}
		if len(words) > 0 {
			return strings.Join(words, " ")
		}
	}
	return ""
}

// inMillimetres returns the column's typical figure in mm, or as printed if its unit is not known.
func (c *column) inMillimetres() float64 {
	if c.unit == nil {
		return c.typical
	}
	factor, _ := c.unit.Factor(schema.Millimetre)
	return c.typical * factor
}

// headerCell is the cell at which a column is reported: the lowest that is its own.
func (t *reading) headerCell(c *column, unspread table.Header) grid.Cell {
	for _, cell := range slices.Backward(unspread.Cells) {
		if c.index == 0 || !slices.ContainsFunc(t.Headers[c.index-1].Cells, func(left grid.Cell) bool { return table.SameCell(cell, left) }) {
			return cell
		}
	}
	return slices.Concat(c.cells, unspread.Cells, t.grid.Rows[0])[0]
}
