package rules

import (
	"cmp"
	"slices"
)

// A camp is the cells that print one figure, as far as links connect them.
// Where a link fails, the camps of its two cells are weighed against each other.
type camp struct {
	parent  *camp // set once it has joined another
	size    int
	members []*cell // the first few
	// allies bear the figure out through a factor.
	allies []ally
	weight int // size, plus that of each ally's camp
	broken bool
}

// An ally is a cell, and the figure that it implies for another.
type ally struct {
	*cell
	implies float64
}

// maxWitnesses bounds the cells that a finding lists for one side.
const maxWitnesses = 10

func (c *cell) side() *camp {
	if c.camp == nil {
		c.camp = &camp{size: 1, weight: 1, members: []*cell{c}}
	}
	for c.camp.parent != nil {
		c.camp = c.camp.parent
	}
	return c.camp
}

// isBorneOut reports whether any other cell agrees with this one.
func (c *cell) isBorneOut() bool { return c.camp != nil && c.side().weight > 1 }

func (c *cell) isBroken() bool { return c.camp != nil && c.side().broken }

func unite(a, b *cell) {
	if a.camp == nil {
		a, b = b, a
	}
	big := a.side()
	small := &camp{size: 1, members: []*cell{b}}
	if b.camp != nil {
		small = b.side()
	}
	if big == small {
		return
	}
	if big.size < small.size {
		big, small = small, big
	}
	small.parent, a.camp, b.camp = big, big, big
	big.size += small.size
	big.weight = big.size
	big.members = append(big.members, small.members[:min(len(small.members), maxWitnesses+1-len(big.members))]...)
}

// recruit counts an ally's camp for c's, once.
func recruit(c *cell, a ally) {
	ours, theirs := c.side(), a.side()
	if ours != theirs && len(ours.allies) < maxWitnesses && !slices.ContainsFunc(ours.allies, func(b ally) bool { return b.side() == theirs }) {
		ours.allies = append(ours.allies, a)
		ours.weight += theirs.size
	}
}

// A conflict is a slot in which a link fails, seen from one of its two cells.
type conflict struct {
	*link
	accused, rival entry
	tie            bool
}

// implied is what the rival makes of the accused cell.
func (c conflict) implied() float64 {
	if c.accusesSubject() {
		return c.rival.x * c.factor
	}
	return c.rival.x / c.factor
}

func (c conflict) accusesSubject() bool { return c.rival.column == c.object }

func (c conflict) reversed() conflict { return conflict{c.link, c.rival, c.accused, c.tie} }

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
		if c.tie && c.accused.at != c.rival.at && doubted[c.rival.item] && !doubted[c.accused.item] && !c.accused.isBorneOut() {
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
				compareBools(b.isExact(), a.isExact()), cmp.Compare(b.rival.side().weight, a.rival.side().weight))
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
				p.charge(byCell, conflict{link: c.link, accused: b, rival: c.rival})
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

// lean is positive if the evidence is against the accused, negative if against the rival, and 0 for a tie.
func (c conflict) lean() int {
	ours, theirs := c.accused.side(), c.rival.side()
	return cmp.Or(compareBools(ours.broken, theirs.broken), cmp.Compare(theirs.weight, ours.weight), compareBools(fitsBetter(c.rival.cell, c.accused.cell), fitsBetter(c.accused.cell, c.rival.cell)))
}

// sharesTie reports whether the accused is named for a tie. Of two lone cells both are. Where
// other tables repeat each figure, the subject of a declared relation stands for the split.
func (c conflict) sharesTie() bool {
	return !c.accused.isBorneOut() || !c.isDiscovered() && c.accusesSubject()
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
