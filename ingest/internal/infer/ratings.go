package infer

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// ratingOf tells a dynamic rating from a static one.
func (p plan) ratingOf(c *column) words.Notion {
	switch own := evidence.Nearest(c.Own, words.Dynamic, words.Static); {
	case p.IsSymbol(c, words.Static):
		return words.Static
	case own != "":
		return own
	case p.IsSymbol(c, words.Dynamic), p.MayBeSymbol(c, words.Dynamic):
		return words.Dynamic
	case p.MayBeSymbol(c, words.Static):
		return words.Static
	}
	return evidence.Nearest(c.Inherited, words.Dynamic, words.Static)
}

func (s claimant) ratingClaims(c *column) []claim {
	rating, score := s.ratingOf(c), strong
	switch {
	case s.IsLengthOrRating(c) && c.Quantity != schema.Newton:
		score = s.bareRatingScore(c)
	case c.Quantity != schema.Newton || rating == "":
		return nil
	case c.Has(words.Axial) && slices.ContainsFunc(s.Columns, s.isRadialRating):
		return nil // it is the main rating only of a thrust bearing
	case c.Symbol != "" && figure.LookupUnit(c.Symbol) == nil && !s.IsSymbol(c, rating):
		score = faint
	}
	if slices.ContainsFunc(c.Phrases(), func(p *words.Phrase) bool { return p.Unknown > 0 }) {
		score -= flaw / 2 // it may be that of a pair, say
	}
	meaning := schema.Meaning{Definition: schema.Definition{Name: schema.C0}}
	if rating == words.Dynamic {
		meaning.Name, meaning.Basis = schema.C, c.Basis()
	}
	// A lone "max." is the most that the part may carry, not a load direction.
	isOtherBound := func(o *column) bool {
		return o.Quantity == schema.Newton && s.mayHoldOwnFigures(o) && o.Has(words.Axial) == c.Has(words.Axial) && s.ratingOf(o) == rating && o.Bound() != c.Bound()
	}
	if slices.ContainsFunc(s.Columns, isOtherBound) {
		meaning.Bound = c.Bound()
	}
	return []claim{{c, meaning.Field(), score}}
}

func (s claimant) isRadialRating(c *column) bool {
	return c.Quantity == schema.Newton && s.ratingOf(c) != "" && !c.Has(words.Axial) && !strings.HasSuffix(c.Symbol, "a")
}

// bareRatingScore is how surely a C without a word or a unit is the rating: that takes a C0, and no clearer C.
func (s claimant) bareRatingScore(c *column) float64 {
	ratings := func(n words.Notion) []*column {
		return s.Where(func(o *column) bool { return o.Quantity == schema.Newton && s.ratingOf(o) == n })
	}
	statics := ratings(words.Static)
	switch {
	case len(ratings(words.Dynamic)) > 0:
		return 0
	case slices.ContainsFunc(statics, c.IsBeside):
		return strong - flaw
	case len(statics) > 0 && c.Quantity == "" && len(s.Where(s.IsLengthOrRating)) == 1:
		return strong - 2*flaw
	}
	return 0
}

// askAboutRatings adds a question for each column that may be a rating, but does not say which or whether.
func askAboutRatings(p plan, family *domain.Family) {
	for _, c := range p.Where(func(c *column) bool { return c.IsMeantForFigures() && !c.Says(words.Feature, words.Ignored) }) {
		field := nameOf(p.fieldOf(c))
		isRating := field == schema.C || field == schema.C0
		isFree := p.isOpen(c) && p.first(schema.C) == nil && family.Has(schema.C)
		switch {
		case isRating && p.uses[c].isSettled:
		case isRating && p.holdsBothRatings(c):
			p.uses[c].ask("%q holds both ratings in one cell, as in %q; give each a column, or leave them out with %s",
				c.Name, c.Cells[0].Text, flagFor(c, skipField))
		case isRating && len(c.Own) > 0 && p.namesBothRatings(c.Own[0]) && c.Own[0].Has(words.Dynamic) && !c.Own[0].Has(words.Static):
			askWhichRating(p.uses[c], c)
		case isFree && p.isPlainLoad(c):
			p.uses[c] = askWhichRating(as(schema.C), c)
		case isFree && p.IsLengthOrRating(c) && c.Quantity == "" && c.IsNumeric() && !family.Housed:
			p.uses[c] = skipped(inDoubt).ask("%q may be a length or the dynamic load rating; settle it with %s or %s",
				c.Name, flagFor(c, schema.Length), flagFor(c, "c:N"))
		}
	}
}

func askWhichRating(u *use, c *column) *use {
	return u.ask("%q may be the dynamic or the static load rating; settle it with %s or %s", c.Name, flagFor(c, schema.C), flagFor(c, schema.C0))
}

// isPlainLoad reports whether a column is headed just "Load".
func (p plan) isPlainLoad(c *column) bool {
	hasNoSymbol := c.Symbol == "" || figure.LookupUnit(c.Symbol) != nil
	return c.Quantity == schema.Newton && c.Has(words.Load) && !c.Has(words.Axial) && p.ratingOf(c) == "" && hasNoSymbol && c.OddUnit() == ""
}

func (p plan) namesBothRatings(phrase *words.Phrase) bool {
	return p.Words.Names(phrase, words.Dynamic) && p.Words.Names(phrase, words.Static)
}

// holdsBothRatings reports whether a column's cells hold two ratings in a way that cannot be cut into pieces.
func (p plan) holdsBothRatings(c *column) bool {
	return c.Piece == 0 && slices.ContainsFunc(c.Own, func(phrase *words.Phrase) bool {
		return p.namesBothRatings(phrase) && (c.Mostly(c.Asides) && len(phrase.Units) < 2 || !c.IsNumeric() && phrase == c.Own[0])
	})
}
