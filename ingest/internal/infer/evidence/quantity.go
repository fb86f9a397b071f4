package evidence

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// findQuantity weighs the header's words, then its symbol and its units, and last what it inherits.
func (t *Table) findQuantity(c *Column) schema.Unit {
	unit := c.firstUnit()
	if q := spokenOf(c.Own); q != "" && (!c.Mostly(len(c.units)) || c.units[0].For(q) != nil) {
		return q
	} else if q != "" {
		unit = c.units[0]
	}
	switch {
	case t.isRating(c, unit):
		return schema.Newton
	case unit != nil:
		return unit.Base
	case t.IsSymbol(c, words.Bore), t.IsSymbol(c, words.Outer), t.IsSymbol(c, words.Length):
		return schema.Millimetre
	}
	if q := spokenOf(c.Inherited); q != "" {
		return q
	}
	if AnyHas(c.Inherited, words.Dynamic, words.Static) {
		return schema.Newton
	}
	return ""
}

// isRating reports whether the header calls the column a rating, and its unit, if any, allows that.
func (t *Table) isRating(c *Column, unit *figure.Unit) bool {
	bySymbol := t.IsSymbol(c, words.Dynamic) || t.IsSymbol(c, words.Static)
	switch {
	case !bySymbol && !c.Says(words.Dynamic, words.Static):
		return false
	case unit != nil:
		return unit.For(schema.Newton) != nil
	}
	// Russian catalogs often type the newton as a Latin H.
	return !t.hasTwoWaySymbol(c) && (bySymbol || c.Symbol == "" || c.Symbol == "H")
}

// spokenOf returns the quantity that the lowest words tell, unless a unit below them contradicts it.
func spokenOf(phrases []*words.Phrase) schema.Unit {
	var units []*figure.Unit
	for i, p := range phrases {
		units = append(units, p.SureUnits()...)
		quantities := p.Quantities()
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
func (c *Column) firstUnit() *figure.Unit {
	for _, p := range c.Own {
		for _, m := range p.Units {
			isSymbol := m.Letter != "" && (m.Letter == c.Symbol || m.Symbol == "m")
			if !m.Preposition && !isSymbol {
				return m.Unit
			}
		}
		if len(p.Smudged) > 0 {
			return p.Smudged[0]
		}
	}
	if c.Mostly(len(c.units)) {
		return c.units[0]
	}
	return nil
}

// IsSymbol reports whether a column's symbol stands for a notion.
func (t *Table) IsSymbol(c *Column, n words.Notion) bool { return t.Words.IsSymbol(c.Symbol, n) }

// MayBeSymbol reports whether a column's symbol stands for a notion where no column is clearer.
func (t *Table) MayBeSymbol(c *Column, n words.Notion) bool { return t.Words.MayBeSymbol(c.Symbol, n) }

// hasTwoWaySymbol reports whether a column has only a symbol that is used for a length and a rating, as C is.
func (t *Table) hasTwoWaySymbol(c *Column) bool {
	return t.IsSymbol(c, words.Dynamic) && len(c.Symbol) == 1 && !c.Says(words.Dynamic, words.Static)
}

// IsLengthOrRating reports whether a column is headed C, with no word and no unit of its own.
func (t *Table) IsLengthOrRating(c *Column) bool {
	return t.hasTwoWaySymbol(c) && spokenOf(c.Own) == "" && c.firstUnit() == nil
}
