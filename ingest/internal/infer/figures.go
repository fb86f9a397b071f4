package infer

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// How strongly a header claims a field. A word and a symbol add up.
const (
	strong = 30 // a word or a symbol that means just that
	faint  = 10 // a symbol that sometimes means it
	flaw   = 4  // what each qualification takes off
)

// A claim is a column's bid for a field.
type claim struct {
	*column
	score int
}

// ratingOf tells a dynamic rating from a static one.
func (t *reading) ratingOf(c *column) words.Notion {
	switch own := nearest(c.own, words.Dynamic, words.Static); {
	case t.isSymbol(c, words.Static):
		return words.Static
	case own != "":
		return own
	case t.isSymbol(c, words.Dynamic):
		return words.Dynamic
	}
	return nearest(c.inherited, words.Dynamic, words.Static)
}

// questionMixedRating stops at a header cell that names both ratings.
func (t *reading) questionMixedRating(c *column) {
	for _, g := range c.own {
		switch {
		case !t.words.Names(g, words.Dynamic) || !t.words.Names(g, words.Static):
		case c.mostly(c.asides) && len(g.Units) < 2 || !c.isNumeric() && g == c.own[0]:
			t.ask(c, "%q holds both ratings in one cell, as in %q; give each a column, or leave them out with %s", c.Header, c.cells[0].Text, t.setting(c, "skip"))
		case g == c.own[0] && g.Has(words.Dynamic) && !g.Has(words.Static):
			t.askWhichRating(c)
		}
	}
}

func (t *reading) askWhichRating(c *column) {
	t.ask(c, "%q may be the dynamic or the static load rating; settle it with %s or %s", c.Header, t.setting(c, "c"), t.setting(c, "c0"))
}

func (t *reading) findRatings() {
	claims := map[schema.Field][]claim{}
	var unclear []*column
	forces := t.open(schema.Newton)
	for _, c := range forces {
		rating := t.ratingOf(c)
		t.questionMixedRating(c)
		if rating == "" {
			if c.has(words.Load) && (c.symbol == "" || figure.LookupUnit(c.symbol) != nil) {
				unclear = append(unclear, c)
			}
			continue
		}
		meaning := schema.Meaning{Definition: schema.Definition{Name: schema.C0}}
		if rating == words.Dynamic {
			meaning.Name, meaning.Basis = schema.C, c.basis()
		}
		// A lone "max." is the most that the part may carry, not a load direction.
		if slices.ContainsFunc(forces, func(o *column) bool { return t.ratingOf(o) == rating && o.bound() != c.bound() }) {
			meaning.Bound = c.bound()
		}
		score := strong
		if c.symbol != "" && figure.LookupUnit(c.symbol) == nil && !t.isSymbol(c, rating) {
			score = faint
		}
		claims[meaning.Field()] = append(claims[meaning.Field()], claim{c, score})
	}
	for _, field := range slices.Sorted(maps.Keys(claims)) {
		t.award(field, claims[field])
	}
	if len(unclear) > 0 && t.first(schema.C) == nil {
		unclear[0].Field = schema.C
		t.askWhichRating(unclear[0])
	}
}

func (c *column) bound() schema.Bound {
	for _, bound := range []schema.Bound{schema.Least, schema.Most} {
		if strings.HasSuffix(strings.ToLower(c.symbol), string(bound)) {
			return bound
		}
	}
	return schema.Bound(nearest(c.own, words.Least, words.Most))
}

func (t *reading) findWeights() {
	for field, quantity := range map[schema.Field]schema.Unit{schema.Weight: schema.Gram, schema.WeightPerMetre: schema.GramPerMetre} {
		var claims []claim
		for _, c := range t.open(quantity) {
			score := strong
			if !c.has(words.Weight) || c.has(words.Shaft) && field == schema.Weight {
				score = faint
			}
			// Under a word that is not known, "kg" may as well be a load.
			if c.has(words.Weight) || t.isSymbol(c, words.Weight) || !c.hasUnknownWords() {
				claims = append(claims, claim{c, score})
			}
		}
		t.award(field, claims)
	}
}

// award gives a field to the strongest claim, in each lane.
func (t *reading) award(field schema.Field, claims []claim) {
	if slices.ContainsFunc(t.columns, func(c *column) bool { return c.Field == field }) {
		return // the user has settled it
	}
	claims = t.withoutTwins(claims)
	for _, c := range claims {
		rivals := slices.DeleteFunc(slices.Clone(claims), func(o claim) bool {
			return o.column == c.column || o.score < c.score || c.lane != "" && o.lane != "" && o.lane != c.lane || t.areDisjoint(c.column, o.column)
		})
		if len(rivals) == 0 {
			c.Field, c.Variant = field, c.lane
		} else if !slices.ContainsFunc(rivals, func(o claim) bool { return o.score > c.score || o.index < c.index }) {
			c.Field = field
			meaning, _ := field.Meaning() // one of ours
			t.ask(c.column, "both %q and %q may be the %s; choose with %s or %s",
				c.Header, rivals[0].Header, meaning, t.setting(c.column, string(field)), t.setting(rivals[0].column, string(field)))
		}
	}
}

// areDisjoint reports whether no row fills both columns, as where metric and inch parts share a table.
func (t *reading) areDisjoint(a, b *column) bool {
	for _, row := range t.Body {
		if !figure.IsNone(row[a.index].Text) && !figure.IsNone(row[b.index].Text) {
			return false
		}
	}
	return true
}

// withoutTwins skips each column that gives another's figures again, as in kgf beside N.
func (t *reading) withoutTwins(claims []claim) []claim {
	claims = slices.Clone(claims)
	slices.SortStableFunc(claims, func(a, b claim) int {
		return cmp.Or(cmp.Compare(len(b.cells), len(a.cells)), cmp.Compare(foreignness(a.unit), foreignness(b.unit)), cmp.Compare(b.score, a.score))
	})
	var kept []claim
	for _, c := range claims {
		i := slices.IndexFunc(kept, func(k claim) bool { return k.lane == c.lane && t.areTwins(k.column, c.column) })
		if i < 0 {
			kept = append(kept, c)
			continue
		}
		kept[i].score = max(kept[i].score, c.score)
		c.Skip = fmt.Sprintf("it repeats the figures of %q", kept[i].Header)
	}
	return kept
}

// foreignness is 0 for the units that convert to the canonical one by a power of ten.
func foreignness(u *figure.Unit) int {
	if u != nil {
		if factor, _ := u.Factor(u.Base); math.Log10(factor) == math.Round(math.Log10(factor)) {
			return 0
		}
	}
	return 1
}

// areTwins reports whether two columns agree in most rows, as far as their rounding allows.
func (t *reading) areTwins(a, b *column) bool {
	factor, slack := 1.0, 0.002
	if a.unit != nil && b.unit != nil && a.unit != b.unit {
		factor, _ = b.unit.Factor(a.unit.Symbol)
		slack = 0.04 // some take 10 N for 1 kgf
	}
	agree, differ := 0, 0
	for _, row := range t.rows {
		x, errX := figureOf(row[a.index])
		y, errY := figureOf(row[b.index])
		if errX != nil || errY != nil {
			continue
		}
		rounding := 0.0
		if factor != 1 {
			rounding = (x.First.Read(figure.Point).Step + y.First.Read(figure.Point).Step*factor) / 2
		}
		lowX, highX := readings(row[a.index], x)
		lowY, highY := readings(row[b.index], y)
		near := func(x, y float64) bool { return math.Abs(x-y*factor) <= slack*x+rounding }
		if near(lowX, lowY) || near(lowX, highY) || near(highX, lowY) || near(highX, highY) {
			agree++
		} else {
			differ++
		}
	}
	return agree > 2*differ
}
