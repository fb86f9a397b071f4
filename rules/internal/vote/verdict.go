package vote

import (
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
)

// A Verdict is a cell that loses, or ties, the conflicts listed.
type Verdict struct {
	Conflicts []Conflict // the weightiest first
}

// Witnesses returns the cells against the accused, those that print the rival figure itself first.
func (v *Verdict) Witnesses() []index.Ally {
	var against []index.Ally
	for _, c := range v.Conflicts {
		for _, a := range c.poll.Supporters(c.Rival.Cell, c.Implied()) {
			listed := slices.ContainsFunc(against, func(b index.Ally) bool { return b.Cell == a.Cell })
			if !listed && len(against) < MaxWitnesses && c.poll.side(a.Cell) != c.poll.side(c.Accused.Cell) {
				against = append(against, a)
			}
		}
	}
	printsRival := func(a index.Ally) bool { return a.X == a.Implies && a.X != v.Conflicts[0].Accused.X }
	slices.SortStableFunc(against, func(a, b index.Ally) int { return index.CompareBools(printsRival(b), printsRival(a)) })
	if len(against) == 0 {
		return []index.Ally{{Cell: v.Conflicts[0].Rival.Cell, Implies: v.Conflicts[0].Implied()}}
	}
	return against
}

// Supporters returns c and the cells on its side, given the figure that c itself implies.
func (p *Poll) Supporters(c *index.Cell, implies float64) []index.Ally {
	all := []index.Ally{{Cell: c, Implies: implies}}
	scale := 1.0
	if c.X != 0 {
		scale = implies / c.X
	}
	for _, member := range p.side(c).members {
		if member != c {
			all = append(all, index.Ally{Cell: member, Implies: implies})
		}
	}
	for _, a := range p.side(c).allies {
		all = append(all, index.Ally{Cell: a.Cell, Implies: a.Implies * scale})
	}
	return all[:min(len(all), MaxWitnesses)]
}
