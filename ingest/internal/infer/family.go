package infer

import (
	"regexp"
	"slices"
	"sync"

	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// What speaks for a family, or against it.
const (
	nearTitle     = 30 // above the table, or in its header
	pageTitle     = 20
	fileTitle     = 12
	hintShare     = 3 // a hint counts as a title divided by this
	sharedNumbers = 30
	eachSign      = 8
	mostSigns     = 2
	typicalShape  = 15
	housedShape   = 25
	// A family is all but ruled out by a figure that it cannot have, and by a basis that it cannot take.
	impossible = 40
	// A rated family is a little less likely where no rating is printed.
	unrated = 4
	// Any other family must score more than this.
	ofOther = 5
)

// rankFamilies returns the families that a table's parts may be of, the likeliest first and "other" among them.
func rankFamilies(n names, basisGiven bool) []*domain.Family {
	other := domain.FamilyOf(schema.Other)
	look := lookOf(n, assign(n, claimsOf(n, other), other).plan, basisGiven)
	scores := map[*domain.Family]int{}
	for _, family := range domain.Families() {
		scores[family] = look.titleScore(family.Kind) + look.headerScore(family) + look.shapeScore(family)
	}
	scores[other] = look.titleScore(other.Kind) + ofOther
	ranked := slices.DeleteFunc(slices.Clone(domain.Families()), func(f *domain.Family) bool { return f != other && scores[f] <= ofOther })
	slices.SortStableFunc(ranked, func(a, b *domain.Family) int { return scores[b] - scores[a] })
	return ranked
}

// A look is a table as it reads without any family's conventions.
type look struct {
	plan
	near, around, anywhere evidence.Mentions
	// isLinear is set where a travel basis is given or stated.
	isLinear bool
}

func lookOf(n names, neutral plan, basisGiven bool) look {
	l := look{plan: neutral}
	l.near, l.around, l.anywhere = n.Mentions()
	rating := neutral.first(schema.C)
	l.isLinear = rating != nil && (basisGiven || rating.Basis() != 0 || neutral.first(manifest.BasisField) != nil || len(n.Statements()) > 0)
	return l
}

func (l look) titleScore(kind schema.Kind) int {
	score := func(m evidence.Mentions, weight int) int {
		counts := m.Titles
		if len(counts) == 0 {
			counts, weight = m.Hints, weight/hintShare
		}
		total := 0
		for _, n := range counts {
			total += n
		}
		return weight * counts[kind] / max(total, 1)
	}
	return score(l.near, nearTitle) + score(l.around, pageTitle) + score(l.anywhere, fileTitle)
}

// headerScore weighs the part numbers, the symbols and the figures that the headers name.
func (l look) headerScore(family *domain.Family) int {
	signs := l.Where(func(c *column) bool { return slices.Contains(family.Signs, c.Symbol) })
	score := eachSign * min(len(signs), mostSigns)
	if l.hasNumbersOf(family) {
		score += sharedNumbers
	}
	for name, notion := range map[schema.Field]words.Notion{schema.ShaftDiameter: words.Bore, schema.OuterDiameter: words.Outer} {
		if c := l.first(name); c != nil && c.Says(notion) && !family.Has(name) {
			score -= impossible
		}
	}
	switch {
	case l.isRated() && !family.Has(schema.C), l.isLinear && family.IsRatedWithoutTravel():
		score -= impossible
	case !l.isRated() && family.Has(schema.C):
		score -= unrated
	}
	return score
}

var numberPatterns = sync.OnceValue(func() map[*domain.Family]*regexp.Regexp {
	patterns := map[*domain.Family]*regexp.Regexp{}
	for _, family := range domain.Families() {
		if family.Numbers != "" {
			patterns[family] = regexp.MustCompile(family.Numbers)
		}
	}
	return patterns
})

// hasNumbersOf reports whether most part numbers, or most further names, are of a family's usual form.
func (l look) hasNumbersOf(family *domain.Family) bool {
	pattern := numberPatterns()[family]
	return pattern != nil && slices.ContainsFunc(slices.Concat(l.all(schema.PartNumber), l.all(manifest.NameField)), func(c *column) bool {
		matching := 0
		for _, cell := range c.Cells {
			if pattern.MatchString(table.BareName(cell.Text)) {
				matching++
			}
		}
		return c.Mostly(matching)
	})
}

// shapeScore weighs the proportions of the figures.
func (l look) shapeScore(family *domain.Family) int {
	// A d that is not plainly the shaft's speaks for a family that has none.
	suitsShaft := l.first(schema.ShaftDiameter) == nil || family.Has(schema.ShaftDiameter) == (l.shaft() != nil)
	switch isHoused := l.isHoused(); {
	case family.Housed && !isHoused:
		return -typicalShape
	case family.Housed && !l.isRated() && l.first(schema.ShaftDiameter) == nil:
		return 0 // any block or strip has a height
	case family.Housed && suitsShaft:
		return housedShape
	case isHoused:
		return 0
	}
	for _, law := range family.Typical {
		if kept, broken := l.tally(law, l.first(law.Field), l.first(law.Of)); kept <= broken {
			return 0
		}
	}
	return typicalShape * min(len(family.Typical), 1)
}

// shaft returns the column of the shaft diameter, unless that may as well be a rail's bolt hole.
func (l look) shaft() *column {
	if d := l.first(schema.ShaftDiameter); d != nil && l.isPlainlyShaft(d) {
		return d
	}
	return nil
}

// isHoused reports whether the parts stand higher and wider than their shaft, or have a height and no shaft.
func (l look) isHoused() bool {
	const widerBy = 1.5 // a flange's thickness or a groove's width is less
	d := l.shaft()
	exceeds := func(c *column, factor float64) bool {
		return c.IsNumeric() && (d == nil || l.inMillimetres(c) > factor*l.inMillimetres(d))
	}
	isHigh := func(c *column) bool { return l.isOpen(c) && isHeight(l.Table, c) && exceeds(c, 1) }
	isWide := func(c *column) bool {
		return l.isOpen(c) && (c.Symbol == "W" || c.Says(words.Width)) && exceeds(c, widerBy)
	}
	isCalledSo := l.Heading().Has(words.Housed) || slices.ContainsFunc(l.Columns, func(c *column) bool { return c.Has(words.Housed) })
	return slices.ContainsFunc(l.Columns, isHigh) && (d == nil || isCalledSo || slices.ContainsFunc(l.Columns, isWide))
}

func isHeight(t *evidence.Table, c *column) bool {
	return t.IsSymbol(c, words.Height) || c.Has(words.Height)
}

// inMillimetres returns a column's typical figure in mm, or as printed if its unit is not known.
func (p plan) inMillimetres(c *column) float64 {
	if factor, known := p.factorOf(c, schema.Length); known {
		return c.Typical * factor
	}
	return c.Typical
}
