package infer

import (
	"regexp"
	"slices"
	"strconv"

	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// How strongly a column claims a field. A word and a symbol add up.
const (
	strong = 30.0 // a word or a symbol that means just that
	faint  = 10.0 // a symbol that sometimes means it
	flaw   = 4.0  // what each qualification takes off
	usual  = 2.0  // the family's most usual symbol; its next gets half of that, and so on
	// surest is the most that a claim can score without a word or a symbol that means its field.
	surest = faint + flaw
)

// A claim is a column's bid for a field.
type claim struct {
	*column
	field schema.Field
	score float64
}

func (c claim) isSure() bool { return c.score > surest }

// A claimant scores the columns of a table by the conventions of one family.
type claimant struct {
	names
	family *domain.Family
}

// claimsOf returns every claim of an open column to a main figure that is still free.
func claimsOf(n names, family *domain.Family) []claim {
	s := claimant{n, family}
	var claims []claim
	for _, c := range n.Where(s.mayHoldOwnFigures) {
		for _, made := range slices.Concat(s.dimensionClaims(c), s.ratingClaims(c), s.weightClaims(c)) {
			isTaken := slices.ContainsFunc(n.Columns, func(o *column) bool { return n.gives(o, made.field) })
			if made.score -= s.accessoryFlaw(c); made.score > 0 && !isTaken {
				claims = append(claims, made)
			}
		}
	}
	return claims
}

func (s claimant) mayHoldOwnFigures(c *column) bool {
	isOfFeature := c.Says(words.Feature) && c.Quantity != schema.GramPerMetre
	return s.isOpen(c) && c.IsMeantForFigures() && !c.Mostly(c.Deviations) && !c.Says(words.Ignored) && !isOfFeature && !s.isOfAccessory(c)
}

// isOfAccessory reports whether a column follows an accessory's numbers, and is empty where those are.
func (s claimant) isOfAccessory(c *column) bool {
	if s.accessory == nil || c.Index < s.accessory.Index {
		return false
	}
	without, filledWithout := 0, 0
	for _, row := range s.Rows {
		if !evidence.IsFilled(row[s.accessory.Index]) {
			without++
			if evidence.IsFilled(row[c.Index]) {
				filledWithout++
			}
		}
	}
	return 2*filledWithout < without
}

// accessoryFlaw lets a column before an accessory's numbers win over its namesake after them.
func (s claimant) accessoryFlaw(c *column) float64 {
	if s.accessory != nil && c.Index > s.accessory.Index {
		return flaw / 2
	}
	return 0
}

var dimensions = []words.Notion{words.Bore, words.Outer, words.Length}

func (s claimant) dimensionClaims(c *column) (claims []claim) {
	// The vocabulary knows the symbols of the other quantities, so a bare one is a length's.
	isBare := c.Quantity == "" && c.IsNumeric() && (c.Symbol != "" || c.Has(words.Size) || c.Has(words.Shaft) && !c.HasUnknownWords())
	unit := s.UnitOf(c, schema.Millimetre)
	switch {
	case c.Quantity != schema.Millimetre && !isBare, unit.Unit != nil && unit.Symbol == schema.Micrometre:
		return nil
	case c.Mostly(c.Ranges): // it is made to measure
		return nil
	case c.IsTolerance(), c.Named() != "", c.Has(words.Clearance): // these repeat the symbol of their dimension
		return nil
	}
	for _, n := range dimensions {
		if score := s.dimensionScore(c, n); score > 0 {
			claims = append(claims, claim{c, schema.Field(n), score})
		}
	}
	return claims
}

func (s claimant) dimensionScore(c *column, n words.Notion) float64 {
	byWord, bySymbol := s.wordScore(c, n), s.symbolScore(c, n)
	score := byWord + bySymbol
	if c.Symbol != "" && bySymbol == 0 && byWord > 0 {
		score -= flaw
	}
	switch {
	case score <= 0, !s.family.Has(schema.Field(n)) && byWord <= surest:
		return 0
	case n == words.Bore && s.isHeldInNumbers(c):
		score += s.heldBonus()
	case n == words.Bore && s.family.Housed && (score <= surest && c.Symbol != "" || !s.isPlainlyShaft(c)):
		return 0 // in a housing, a bare D is any of its dimensions, and a late d is a hole
	case n == words.Length && s.isNoOwnLength(c):
		return 0
	}
	flaws := []bool{
		c.Bound() != "", c.Bound() == schema.Least, !c.IsNumeric(), c.HasUnknownWords(), c.Piece > 0,
		evidence.AnyHas(c.Inherited, words.Feature), n == words.Length && c.Has(words.Shaft),
	}
	for _, flawed := range flaws {
		if flawed {
			score -= flaw
		}
	}
	if n == words.Length && score <= surest {
		// Of lengths that are only faint, the longest is the part's.
		score += 1 - 1/(1+s.inMillimetres(c))
	}
	return score
}

func (s claimant) symbolScore(c *column, n words.Notion) float64 {
	symbols := s.family.SymbolsOf(schema.Field(n))
	if i := slices.Index(symbols.Are, c.Symbol); i >= 0 {
		return strong + usual/float64(i+1)
	}
	switch {
	case s.IsSymbol(c, n):
		return strong
	case s.MayBeSymbol(c, n), slices.Contains(symbols.Also, c.Symbol):
		return faint
	}
	return 0
}

func (s claimant) wordScore(c *column, n words.Notion) float64 {
	for i, p := range c.Phrases() {
		isOwn := i < len(c.Own)
		isAlong := p.Has(words.Length, words.Width, words.Height)
		switch {
		case p.Has(n) && isOwn && n != words.Length && isAlong:
			return -faint // as "width in bore" is a width
		case p.Has(n) && (isOwn || c.Symbol == ""):
			return strong
		case p.Has(words.Width) && n == words.Length && isOwn:
			return s.widthScore(p)
		case p.Has(words.Height) && n == words.Length && i == 0 && !s.IsSymbol(c, words.Height):
			return faint // as the part stands on its end
		case p.Has(words.Bore, words.Outer, words.Length, words.Width, words.Height) && isOwn && !s.IsSymbol(c, n):
			return -faint // it is said to be something else
		case n == words.Bore && p.Has(words.Shaft) && !c.Has(words.Length) && s.mayBeDiameter(c):
			return strong - flaw
		}
	}
	named, _ := naming(c)
	isSizeInUnits := named == words.Size && s.UnitOf(c, schema.Millimetre).Stated && !c.Has(words.Dimension)
	if c.Symbol == "" && (n != words.Length && c.Has(words.Diameter) || n == words.Bore && isSizeInUnits) {
		return faint
	}
	return 0
}

// widthScore is how well a width stands for the length: surely where the family's symbol for that is B, and never in a housing.
func (s claimant) widthScore(p *words.Phrase) float64 {
	switch {
	case s.family.Housed, p.Has(words.Bore, words.Outer):
		return 0
	case slices.Contains(s.family.SymbolsOf(schema.Length).Are, "B"):
		return strong - flaw
	}
	return faint
}

func (s claimant) mayBeDiameter(c *column) bool {
	return c.Has(words.Diameter) || c.Symbol == "" || s.IsSymbol(c, words.Bore) || s.MayBeSymbol(c, words.Bore)
}

// isHeldInNumbers reports whether a column's figures are part of most part numbers, as sizes are.
func (p plan) isHeldInNumbers(c *column) bool {
	return c.IsUnderNumberHeader || p.numbersHold(func(row int) evidence.Number { return c.Numbers[row] })
}

// isPlainlyShaft reports whether more than its symbol makes a column the shaft diameter: words, the part numbers or its early place.
func (p plan) isPlainlyShaft(c *column) bool {
	const mostBefore = 1 // such as the size
	before := p.Where(func(o *column) bool {
		return o.Index < c.Index && o.IsNumeric() && o.Symbol != "" && o.Quantity != schema.Gram
	})
	return c.Has(words.Bore, words.Shaft, words.Size) || len(before) <= mostBefore || p.isHeldInNumbers(c)
}

// heldBonus makes a sure shaft diameter of a D that the part numbers hold, where D cannot be an outer diameter.
func (s claimant) heldBonus() float64 {
	if s.family.Has(schema.OuterDiameter) {
		return usual
	}
	return strong - flaw
}

var digitRun = regexp.MustCompile(`\d+(?:\.\d+)?`)

// numbersHold reports whether in most rows the part number or a further name holds a figure as a run of digits.
func (p plan) numbersHold(figureOf func(row int) evidence.Number) bool {
	columns := slices.Concat(p.all(schema.PartNumber), p.all(manifest.NameField))
	holding, rows := 0, 0
	for i, row := range p.Rows {
		wanted := figureOf(i)
		if !wanted.Present {
			continue
		}
		isWanted := func(digits string) bool {
			x, _ := strconv.ParseFloat(digits, 64) // the pattern admits only numbers
			return x == wanted.Low
		}
		rows++
		if slices.ContainsFunc(columns, func(c *column) bool {
			return slices.ContainsFunc(digitRun.FindAllString(row[c.Index].Text, -1), isWanted)
		}) {
			holding++
		}
	}
	return 2*holding > rows
}

// longestCarriage is in heights. A length beyond it is a rail's.
const longestCarriage = 12

// isNoOwnLength reports whether a length is the room that the part needs, what it may be cut to, or that of its rail.
func (s claimant) isNoOwnLength(c *column) bool {
	if c.Bound() == schema.Least || c.Bound() == schema.Most && c.Symbol == "" {
		return true
	}
	tallest := 0.0
	for _, o := range s.Where(func(o *column) bool { return isHeight(s.Table, o) }) {
		tallest = max(tallest, s.inMillimetres(o))
	}
	return s.family.Housed && s.family.Has(schema.C) && tallest > 0 && s.inMillimetres(c) > longestCarriage*tallest
}

func (s claimant) weightClaims(c *column) []claim {
	field := map[schema.Unit]schema.Field{schema.Gram: schema.Weight, schema.GramPerMetre: schema.WeightPerMetre}[c.Quantity]
	if c.Has(words.PerMetre) && field != "" {
		field = schema.WeightPerMetre
	}
	// Under a word that is not known, "kg" may as well be a load.
	isWeight := c.Has(words.Weight) || s.IsSymbol(c, words.Weight) || !c.HasUnknownWords()
	switch {
	case field == "" || !isWeight:
		return nil
	case !c.Has(words.Weight) || c.Has(words.Shaft) && field == schema.Weight:
		return []claim{{c, field, faint}}
	case c.Has(words.Housed): // it is the block's, beside a rail's
		return []claim{{c, field, strong + usual}}
	}
	return []claim{{c, field, strong}}
}
