package rules

import (
	"cmp"
	"math"
	"slices"
)

// A conflict is a slot in which a link fails, seen from one of its two cells.
type conflict struct {
	*link
	accused, rival entry
	// ours and theirs are the votes for the accused's figure and for the rival's.
	ours, theirs int
	tie          bool
}

// implied is what the rival makes of the accused cell.
func (c conflict) implied() float64 {
	if c.accusesSubject() {
		return c.rival.x * c.factor
	}
	return c.rival.x / c.factor
}

func (c conflict) accusesSubject() bool { return c.rival.column == c.object }

func (c conflict) reversed() conflict {
	return conflict{c.link, c.rival, c.accused, c.theirs, c.ours, c.tie}
}

// A verdict is a cell that loses, or ties, the conflicts listed.
type verdict struct {
	conflicts []conflict // the weightiest first
}

// vote forms the camps and settles every conflict between them.
func (p *pass) vote() {
	conflicts := withoutScatter(p.formCamps())
	p.markBroken()
	// A cell that loses outright explains its other conflicts: nobody else is blamed for them.
	outvoted := map[*cell]bool{}
	var charges []conflict
	for _, c := range conflicts {
		c.count()
		switch lean := c.lean(); {
		case lean == 0:
			c.tie = true
			charges = append(charges, c, c.reversed())
		case lean < 0:
			c = c.reversed()
			fallthrough
		default:
			charges = append(charges, c)
			outvoted[c.accused.cell] = outvoted[c.accused.cell] || c.isWeighty()
		}
	}
	// A row with one figure outvoted may be copied whole, which decides its ties.
	doubted := map[*item]bool{}
	for c, lost := range outvoted {
		doubted[c.item] = doubted[c.item] || lost
	}
	byCell := map[*cell]*verdict{}
	for _, c := range charges {
		explained := outvoted[c.rival.cell] && (c.tie || !outvoted[c.accused.cell])
		if c.tie && c.accused.at != c.rival.at && doubted[c.rival.item] && !doubted[c.accused.item] && c.ours == 1 {
			continue
		}
		if !explained && (!c.tie || c.sharesTie()) {
			p.charge(byCell, c)
		}
	}
	for _, v := range p.verdicts {
		slices.SortStableFunc(v.conflicts, func(a, b conflict) int {
			return cmp.Or(
				compareBools(b.isWeighty(), a.isWeighty()), compareBools(a.isDiscovered(), b.isDiscovered()), compareBools(a.tie, b.tie),
				compareBools(b.isExact(), a.isExact()), cmp.Compare(b.theirs, a.theirs))
		})
	}
}

// charge adds a conflict to its cell's verdict. Losing a declared one carries
// over to the cells that are declared the same and print the same.
func (p *pass) charge(byCell map[*cell]*verdict, c conflict) {
	v := byCell[c.accused.cell]
	if v == nil {
		v = &verdict{}
		byCell[c.accused.cell], p.verdicts = v, append(p.verdicts, v)
	}
	carries := func(c conflict) bool { return !c.isDiscovered() && !c.tie }
	carried := slices.ContainsFunc(v.conflicts, carries)
	if v.conflicts = append(v.conflicts, c); carried || !carries(c) {
		return
	}
	for _, l := range c.accused.column.links {
		if l.isDiscovered() || !l.isExact() {
			continue
		}
		for a, b := range l.pairs() {
			if b.cell == c.accused.cell {
				a, b = b, a
			}
			if a.cell == c.accused.cell && b.x == a.x {
				p.charge(byCell, conflict{c.link, b, c.rival, c.ours, c.theirs, c.tie})
			}
		}
	}
}

// formCamps unites the cells that agree, and returns the conflicts of the others.
func (p *pass) formCamps() (conflicts []conflict) {
	for _, exact := range []bool{true, false} {
		for _, l := range p.links {
			if l.isExact() != exact {
				continue
			}
			for a, b := range l.pairs() {
				switch {
				case !l.holds(a.cell, b.cell):
					if l.rule != crossVendorID {
						conflicts = append(conflicts, conflict{link: l, accused: a, rival: b})
					}
				case exact:
					unite(a.cell, b.cell)
				default:
					recruit(a.cell, ally{b.cell, b.x * l.factor})
					recruit(b.cell, ally{a.cell, a.x / l.factor})
				}
			}
		}
	}
	return conflicts
}

// count takes the votes: each camp's own, and those of the allies of either that
// are clearly nearer to one figure than to the other.
func (c *conflict) count() {
	accused, rival := c.accused.side(), c.rival.side()
	c.ours, c.theirs = accused.size, rival.size
	counted := []*camp{accused, rival}
	vote := func(a ally, scale float64) {
		if slices.Contains(counted, a.side()) {
			return
		}
		counted = append(counted, a.side())
		switch ours, theirs := math.Abs(a.implies*scale-c.accused.x), math.Abs(a.implies*scale-c.implied()); {
		case 2*ours < theirs:
			c.ours += a.side().size
		case 2*theirs < ours:
			c.theirs += a.side().size
		}
	}
	for _, a := range accused.allies {
		vote(a, 1)
	}
	for _, a := range rival.allies {
		vote(a, c.implied()/c.rival.x)
	}
}

// lean is positive if the evidence is against the accused, negative if against the rival, and 0 for a tie.
func (c conflict) lean() int {
	if lean := cmp.Or(compareBools(c.accused.isBroken(), c.rival.isBroken()), cmp.Compare(c.theirs, c.ours)); lean != 0 {
		return lean
	}
	return compareBools(fitsBetter(c.rival.cell, c.accused.cell), fitsBetter(c.accused.cell, c.rival.cell))
}

// sharesTie reports whether the accused is named for a tie. Of two lone cells both are. Where
// other tables repeat each figure, the subject of a declared relation stands for the split, and a
// discovered one is only two designs, unless the figures are a slip of the pen apart.
func (c conflict) sharesTie() bool {
	if c.isDiscovered() {
		return c.accused.side().size == 1 || c.isExact() && isPenSlip(c.accused.cell, c.rival.x)
	}
	return c.accused.side().size == 1 || c.accusesSubject()
}

func compareBools(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}
