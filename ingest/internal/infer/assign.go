package infer

import (
	"cmp"
	"maps"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/schema"
)

// An assignment gives the main figures their columns.
type assignment struct {
	plan
	family *domain.Family
	// question is set if the headers call for a reading that breaks the family's laws.
	question string
}

// A choice is one bid, or none, for each field.
type choice map[schema.Field]bid

func (ch choice) score() (total float64) {
	for _, b := range ch {
		total += b.score()
	}
	return total
}

// A search looks for the best choices.
type search struct {
	names
	family   *domain.Family
	fields   []schema.Field
	bids     map[schema.Field][]bid
	twinOf   map[*column]*column
	breaches map[[2]claim]*breach // worked out on first use
}

// assign chooses the best set of claims that keeps the family's laws.
func assign(n names, claims []claim, family *domain.Family) assignment {
	s := newSearch(n, claims, family)
	a := assignment{plan: n.clone(), family: family}
	best := s.best(true)
	chosen := best[0]
	if b := s.unexplainedBreach(chosen); b != nil {
		a.question = b.question(family)
		for _, c := range []claim{b.field, b.of} {
			delete(chosen, c.field)
			a.uses[c.column] = cmp.Or(a.uses[c.column], skipped(inDoubt))
		}
	}
	for _, field := range s.fields {
		s.award(a.plan, chosen[field], best[1:])
	}
	for twin, kept := range s.twinOf {
		if a.isOpen(twin) && !a.isOpen(kept) {
			a.uses[twin] = skipped("it repeats the figures of %q", kept.Name)
		}
	}
	askAboutRatings(a.plan, family)
	return a
}

func newSearch(n names, claims []claim, family *domain.Family) *search {
	s := &search{names: n, family: family, bids: map[schema.Field][]bid{}, twinOf: map[*column]*column{}, breaches: map[[2]claim]*breach{}}
	byField := map[schema.Field][]claim{}
	for _, c := range claims {
		byField[c.field] = append(byField[c.field], c)
	}
	s.fields = slices.Sorted(maps.Keys(byField))
	for _, field := range s.fields {
		kept, twinOf := n.withoutTwins(byField[field])
		s.bids[field] = n.bidsOf(kept)
		maps.Copy(s.twinOf, twinOf)
	}
	return s
}

// sameScore is the difference below which two choices tie.
const sameScore = 1e-9

// best returns the choices with the highest score. Unless lawful is set, sure claims may break the laws.
func (s *search) best(lawful bool) (best []choice) {
	highest := -1.0
	current := choice{}
	var try func(fields []schema.Field)
	try = func(fields []schema.Field) {
		if current.score()+s.mostFrom(fields) < highest-sameScore {
			return
		}
		if len(fields) == 0 {
			if score := current.score(); s.isSupported(current) {
				if score > highest+sameScore {
					best, highest = nil, score
				}
				best = append(best, maps.Clone(current))
			}
			return
		}
		for _, b := range s.bids[fields[0]] {
			if s.fits(b, current, lawful) {
				current[fields[0]] = b
				try(fields[1:])
				delete(current, fields[0])
			}
		}
		try(fields[1:])
	}
	try(s.fields)
	return best
}

// mostFrom returns the most that some fields can add to a score.
func (s *search) mostFrom(fields []schema.Field) (total float64) {
	for _, field := range fields {
		total += slices.MaxFunc(s.bids[field], func(a, b bid) int { return cmp.Compare(a.score(), b.score()) }).score()
	}
	return total
}

// fits reports whether a bid takes no column twice, and keeps the laws with the bids so far and with the user's settings.
func (s *search) fits(b bid, ch choice, lawful bool) bool {
	others := s.settledClaims()
	for _, other := range ch {
		others = append(others, other...)
	}
	for _, own := range b {
		for _, other := range others {
			if own.column == other.column {
				return false
			}
			if s.breachOf(own, other) != nil && (lawful || !own.isSure() || !other.isSure()) {
				return false
			}
		}
	}
	return true
}

// settledClaims are the main figures that the user has named.
func (s *search) settledClaims() (claims []claim) {
	for _, c := range s.Columns {
		if field := s.fieldOf(c); slices.Contains(mainFields, nameOf(field)) {
			claims = append(claims, claim{c, field, 2 * strong})
		}
	}
	return claims
}

func (s *search) breachOf(a, b claim) *breach {
	key := [2]claim{a, b}
	if _, known := s.breaches[key]; !known {
		s.breaches[key] = s.names.breachOf(s.family, a, b)
	}
	return s.breaches[key]
}

// isSupported reports whether each faint dimension has the others beside it that its proportions can be judged by.
func (s *search) isSupported(ch choice) bool {
	has := func(field schema.Field) bool { return ch[field] != nil || s.first(field) != nil }
	isFaint := func(field schema.Field) bool { return ch[field] != nil && !ch[field].isSure() }
	givesRoom := func(c *column) bool { return s.IsSymbol(c, words.Length) && c.Bound() == schema.Least }
	switch {
	case isFaint(schema.OuterDiameter) && !has(schema.ShaftDiameter):
		return false
	case isFaint(schema.ShaftDiameter) && !has(schema.OuterDiameter) && !standsAlone(ch[schema.ShaftDiameter][0].column):
		return false
	case isFaint(schema.Length):
		return has(schema.ShaftDiameter) && has(schema.OuterDiameter) && !slices.ContainsFunc(s.Columns, givesRoom)
	}
	return true
}

// standsAlone reports whether a faint bore is a plain "diameter", or has a symbol of two letters such as ID.
func standsAlone(c *column) bool {
	return c.Symbol == "" && !c.HasUnknownWords() || len(c.Symbol) > 1 && c.Symbol[1] > '9'
}

// unexplainedBreach returns the law that costs the lawful choice a field which the headers clearly
// name, or nil. A bare symbol that gives way to words is explained: it means something else here.
func (s *search) unexplainedBreach(lawful choice) *breach {
	byHeaders := s.best(false)[0]
	claims := s.settledClaims()
	for _, field := range s.fields {
		claims = append(claims, byHeaders[field]...)
	}
	for _, field := range s.fields {
		if !byHeaders[field].isSure() || lawful[field] != nil {
			continue
		}
		lost := byHeaders[field][0]
		for _, other := range claims {
			isBare := !lost.Says(words.Bore, words.Outer, words.Length, words.Width, words.Load, words.Dynamic, words.Static)
			givesWay := isBare && canonicalUnit(field) == schema.Millimetre && other.Says(words.Bore, words.Outer, words.Shaft, words.Length)
			if b := s.breachOf(lost, other); b != nil && !givesWay {
				return b
			}
		}
	}
	return nil
}

// award gives a bid's columns their field, with a question if an equally good choice has another bid for it.
func (s *search) award(p plan, b bid, ties []choice) {
	for _, c := range b {
		u := as(c.field)
		u.Variant = s.variantOf[c.column]
		switch {
		case c.IsAssumedPiece && c.Piece == 1:
			u.noting("is read as shaft diameter × outer diameter × length")
		case !c.isSure() && canonicalUnit(c.field) == schema.Millimetre:
			u.noting("is read as the %s, for want of a clearer header", titleOf(c.field))
		}
		for _, tie := range ties {
			if i := slices.IndexFunc(tie[c.field], func(rival claim) bool { return !b.has(rival.column) }); i >= 0 && !tie[c.field].has(c.column) {
				rival := tie[c.field][i]
				u.ask("both %q and %q may be the %s; choose with %s or %s", c.Name, rival.Name, titleOf(c.field), flagFor(c.column, c.field), flagFor(rival.column, c.field))
			}
		}
		p.uses[c.column] = u
	}
}
