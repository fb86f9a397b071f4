package rules

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/law"
	"github.com/catalogc/catalogc/schema"
)

var lawRule = &Rule{
	ID:      "law",
	Summary: "A relation that a table's columns keep in nearly every row holds in all.",
	Doc: `Each series is searched for sums of lengths (L = 2 × E + n × P, D = d + 2), products (Mt = 0.5 × Ft × d,
C0 = 3.1 × C) and columns that another fixes, which hold in too many digits for chance. Of a row that
breaks one, the cell is blamed that no other table or law bears out and whose trend the law's figure
would mend. It is a note if nothing speaks against one cell and the law has few rows, and nothing if
the rows beside it miss alike.`,
	needs: with(firmRules, variantRule, proportionRule),
	run:   infallible(checkLaws),
}

const (
	// certainLaw is the certainty, in digits, from which a break is worth a look with nothing else against it.
	certainLaw = 8
	// likelyLaw is that from which it is if the cell is guilty.
	likelyLaw = 4
	// A suspect's guilt is by how much the law's figure would bring it nearer to its trend, as a logarithm.
	// From clearGuilt on it speaks against the cell, and a slip of the pen counts as that much.
	clearGuilt = 0.04
	// innocenceOfStep is what speaks for a figure that is its neighbour's, in a column that goes in steps.
	innocenceOfStep = 0.2
)

// A charge is a suspect of a break, and what speaks against it.
type charge struct {
	law.Suspect
	of    *law.Break
	guilt float64
}

func checkLaws(p *pass) {
	found := law.Find(p.Index)
	p.own.vouched = found.Kept
	broken := map[*index.Cell]map[string]bool{}
	for _, b := range found.Breaks {
		for _, s := range b.Suspects {
			if broken[s.Cell] == nil {
				broken[s.Cell] = map[string]bool{}
			}
			broken[s.Cell][b.Law] = true
		}
	}
	slices.SortStableFunc(found.Breaks, func(a, b law.Break) int { return cmp.Compare(b.Certainty, a.Certainty) })
	charged := map[*index.Cell]bool{}
	for i := range found.Breaks {
		b := &found.Breaks[i]
		if slices.ContainsFunc(b.Suspects, func(s law.Suspect) bool { return p.isBlamed(s.Cell) || charged[s.Cell] }) {
			continue // one cause is one finding
		}
		var charges []charge
		for _, s := range b.Suspects {
			if s.Implied > 0 && !p.hasAlibi(s, found) {
				charges = append(charges, charge{s, b, guiltOf(s) + clearGuilt*float64(len(broken[s.Cell])-1)/2})
			}
		}
		if len(charges) > 0 {
			worst := slices.MaxFunc(charges, func(a, b charge) int { return cmp.Compare(a.guilt, b.guilt) })
			charged[worst.Cell] = true
			p.objectToBreak(worst)
		}
	}
}

// hasAlibi reports whether something else bears a suspect out.
func (p *pass) hasAlibi(s law.Suspect, found law.Findings) bool {
	isSize := s.Field == schema.ShaftDiameter && (s.At.Part == nil || s.At.NumberTellsSize())
	isInNumber := s.Field == schema.Length && s.At.Part != nil && s.X != s.At.Size && strings.HasSuffix(s.At.Designation().Core, index.FormatSize(s.X))
	return isSize || isInNumber || found.Kept[s.ID] || p.poll.IsBorneOut(s.Cell)
}

func guiltOf(s law.Suspect) (guilt float64) {
	if s.Column.IsText() {
		return 0
	}
	if k := s.Column.Curve; k != nil && s.SameAsNeighbour() != nil && k.Without(s.Position()).Flats > 1 {
		return -innocenceOfStep
	}
	printed, _ := s.OddnessAs(s.X)
	implied, _ := s.OddnessAs(s.Implied)
	if index.IsPenSlip(s.Cell, s.Rounded(index.Ally{Cell: s.Cell, Implies: s.Implied})) {
		guilt = clearGuilt
	}
	return guilt + printed - implied
}

func (p *pass) objectToBreak(c charge) {
	o := objection{severity: schema.Note}
	isBorneOut := c.of.Certainty >= likelyLaw && c.guilt >= clearGuilt
	if isBorneOut || c.of.Certainty >= certainLaw {
		o.severity = schema.Warning
	}
	var right string
	if c.Model != nil {
		right = c.Model.Text()
		o.witnesses = append(o.witnesses, c.Model.Witness(right))
	} else {
		x := c.Rounded(index.Ally{Cell: c.Cell, Implies: c.Implied})
		right = c.Written(x)
		o.slip = index.PenSlip(c.Cell, x)
	}
	o.why = fmt.Sprintf("%s in %d of %d rows, which gives %s", c.of.Law, c.of.Kept, c.of.Rows, c.Shown(right))
	o.suggested = right
	for _, s := range c.of.Suspects {
		if s.Cell != c.Cell {
			o.witnesses = append(o.witnesses, s.Witness(""))
		}
	}
	for _, other := range c.of.Context {
		o.witnesses = append(o.witnesses, other.Witness(""))
	}
	p.object(c.Cell, o)
}
