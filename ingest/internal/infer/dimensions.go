package infer

import (
	"cmp"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/schema"
)

// score tells how strongly a column's header claims d, od or length.
func (t *reading) score(c *column, n words.Notion) int {
	score := t.wordScore(c, n)
	switch {
	case t.isSymbol(c, n):
		score += strong
	case t.isAlso(c, n):
		score += faint
	case c.symbol != "" && score > 0:
		score -= flaw
	}
	// A column of tolerances repeats the symbol of its dimension.
	if c.isTolerance() || c.named() != "" || c.has(words.Clearance) {
		return 0
	}
	// A least length is the room that the part needs, and a "maximum length" what it may be cut to.
	if n == words.Length && (c.bound() == schema.Least || c.bound() == schema.Most && c.symbol == "") {
		return 0
	}
	for _, flawed := range []bool{c.bound() != "", c.bound() == schema.Least, anyHas(c.inherited, words.Feature), !c.isNumeric(), n == words.Length && c.has(words.Shaft)} {
		if flawed {
			score -= flaw
		}
	}
	return max(score, 0)
}

func (t *reading) wordScore(c *column, n words.Notion) int {
	for i, g := range c.glosses() {
		switch {
		case g.Has(n) && i < len(c.own):
			return strong - flaw*min(g.Unknown, 1)
		case g.Has(n) && c.symbol == "":
			return strong
		case g.Has(words.Height) && n == words.Length && i == 0 && !t.isSymbol(c, words.Height):
			return faint // as the part stands on its end
		case g.Has(words.Bore, words.Outer, words.Length, words.Height) && i < len(c.own) && !t.isSymbol(c, n):
			return -faint // it is said to be something else
		case n == words.Bore && g.Has(words.Shaft) && !c.has(words.Length) && (c.has(words.Diameter) || c.symbol == "" || t.isSymbol(c, n) || t.isAlso(c, n)):
			return strong - flaw
		}
	}
	named, _ := c.naming()
	if n == words.Length && anyHas(c.own, words.Width) || n != words.Length && c.symbol == "" && c.has(words.Diameter) ||
		n == words.Bore && c.symbol == "" && named == words.Size && c.unitStated && !c.has(words.Dimension) {
		return faint
	}
	return 0
}

func (t *reading) claimsOf(n words.Notion) []claim {
	var claims []claim
	for _, c := range t.open(schema.Millimetre) {
		if score := t.score(c, n); score > 0 && (c.unit == nil || c.unit.Symbol != schema.Micrometre) {
			claims = append(claims, claim{c, score})
		}
	}
	return t.withoutTwins(claims)
}

func (t *reading) findDimensions() {
	isHoused := t.isHoused()
	bores, outers := t.claimsOf(words.Bore), t.claimsOf(words.Outer)
	if isHoused {
		// In a housing, a bare D is any of its dimensions.
		outers = slices.DeleteFunc(outers, func(c claim) bool { return !c.has(words.Outer) })
		bores = slices.DeleteFunc(bores, func(c claim) bool { return c.score <= faint && c.symbol != "" })
	}
	bores, outers = t.pairDiameters(bores, outers)
	t.awardDimension(schema.ShaftDiameter, bores)
	t.awardDimension(schema.OuterDiameter, outers)
	t.awardDimension(schema.Length, t.likelyLengths())
}

// isHoused reports whether the table lists housings or guides rather than
// bushings: they are higher than their shaft, and are called so or name no shaft.
func (t *reading) isHoused() bool {
	bores := t.where(func(c *column) bool { return t.score(c, words.Bore) > 0 && !t.isSymbol(c, words.Outer) })
	isHigh := func(c *column) bool {
		return (t.isSymbol(c, words.Height) || c.has(words.Height)) && (len(bores) == 0 || c.inMillimetres() > bores[0].inMillimetres())
	}
	return slices.ContainsFunc(t.columns, isHigh) && (len(bores) == 0 ||
		slices.ContainsFunc(t.columns, func(c *column) bool { return c.has(words.Housed) }) ||
		slices.ContainsFunc(t.nearHeadings(), func(heading string) bool { return t.words.Read(heading).Has(words.Housed) }))
}

// pairDiameters keeps the claims of the best pair in which the bore is the
// smaller, which tells d from D even where their letter case is lost.
func (t *reading) pairDiameters(bores, outers []claim) (d, od []claim) {
	const settled = 10 * strong
	if c := t.first(schema.ShaftDiameter); c != nil {
		bores = []claim{{c, settled}}
	}
	if c := t.first(schema.OuterDiameter); c != nil {
		outers = []claim{{c, settled}}
	}
	best := 0
	for _, b := range append(bores, claim{}) {
		for _, o := range append(outers, claim{}) {
			if b.score+o.score < best || !fitTogether(b, o) {
				continue
			}
			if b.score+o.score > best {
				best, d, od = b.score+o.score, nil, nil
			}
			d, od = addClaim(d, b), addClaim(od, o)
		}
	}
	return d, od
}

func addClaim(claims []claim, c claim) []claim {
	if c.column == nil || slices.Contains(claims, c) {
		return claims
	}
	return append(claims, c)
}

// fitTogether reports whether two claims, of which either may be absent, can both hold.
func fitTogether(d, od claim) bool {
	const thickest = 3 // the outer diameter of a bushing, in shaft diameters
	switch {
	case d.column == nil:
		return od.column == nil || od.score > faint
	case od.column == nil:
		return d.score > faint || d.symbol == "" && !d.hasUnknownWords() || len(d.symbol) > 1 && d.symbol[1] > '9'
	case d.column == od.column || !d.isOpen() && d.Field == "" || !od.isOpen() && od.Field == "":
		return false
	case d.score > faint && od.score > faint:
		return true // if they are out of order, the rules will say so
	}
	ratio := od.inMillimetres() / d.inMillimetres()
	return 1 < ratio && ratio <= thickest
}

// likelyLengths returns the clear claims to the length, or else the longest that fits a bushing.
func (t *reading) likelyLengths() []claim {
	claims := t.claimsOf(words.Length)
	if slices.ContainsFunc(claims, func(c claim) bool { return c.score > 2*faint }) {
		return claims
	}
	d, od := t.first(schema.ShaftDiameter), t.first(schema.OuterDiameter)
	isRoom := func(c *column) bool { return t.isSymbol(c, words.Length) && c.bound() == schema.Least }
	if d == nil || od == nil || len(claims) == 0 || slices.ContainsFunc(t.columns, isRoom) {
		return nil
	}
	longest := slices.MaxFunc(claims, func(a, b claim) int { return cmp.Compare(a.inMillimetres(), b.inMillimetres()) })
	return slices.DeleteFunc(claims, func(c claim) bool { return c.column != longest.column && (c.lane == "" || c.symbol != longest.symbol) })
}

func (t *reading) awardDimension(field schema.Field, claims []claim) {
	t.award(field, claims)
	for _, c := range claims {
		if meaning, _ := field.Meaning(); c.Field == field && c.score <= faint {
			t.doubt(c.column, "is read as the %s, for want of a clearer header", meaning)
		}
	}
}
