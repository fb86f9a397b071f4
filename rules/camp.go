package rules

import (
	"math"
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
	broken bool // its figure is out of order
}

// An ally is a cell, and the figure that it implies for another.
type ally struct {
	*cell
	implies float64
}

// maxWitnesses bounds the cells that a finding lists for one side.
const maxWitnesses = 10

// formCamps unites the cells that agree, and returns the conflicts of the others.
func (p *pass) formCamps() (conflicts []conflict) {
	for _, exact := range []bool{true, false} {
		for _, l := range p.links {
			if l.isExact() != exact {
				continue
			}
			recruits := !exact && !l.mayBeChance()
			for a, b := range l.pairs() {
				switch {
				case !l.holds(a.cell, b.cell):
					if l.rule != crossVendorID {
						conflicts = append(conflicts, conflict{link: l, accused: a, rival: b})
					}
				case exact:
					unite(a.cell, b.cell)
				case recruits:
					recruit(a.cell, ally{b.cell, b.x * l.factor})
					recruit(b.cell, ally{a.cell, a.x / l.factor})
				}
			}
		}
	}
	return conflicts
}

func (c *cell) side() *camp {
	if c.camp == nil {
		c.camp = &camp{size: 1, members: []*cell{c}}
	}
	for c.camp.parent != nil {
		c.camp = c.camp.parent
	}
	return c.camp
}

// isBorneOut reports whether any other cell agrees with this one.
func (c *cell) isBorneOut() bool {
	return c.camp != nil && (c.side().size > 1 || len(c.side().allies) > 0)
}

// isBroken reports whether the figure cannot be right, however many tables repeat it.
func (c *cell) isBroken() bool { return c.isOutOfRange() || c.camp != nil && c.side().broken }

func unite(a, b *cell) {
	if a.camp == nil {
		a, b = b, a
	}
	big := a.side()
	if b.camp == nil {
		b.camp = big
		big.admit(1, b)
		return
	}
	small := b.side()
	if big.size < small.size {
		big, small = small, big
	}
	if big != small {
		small.parent = big
		big.admit(small.size, small.members...)
	}
}

func (c *camp) admit(size int, members ...*cell) {
	c.size += size
	c.members = append(c.members, members[:min(len(members), maxWitnesses+1-len(c.members))]...)
}

// recruit counts an ally's camp for c's, once. A relation may allow more than it takes to bear a figure out.
func recruit(c *cell, a ally) {
	if math.Abs(a.implies-c.x) > c.slack+(nearMiss+a.slack/math.Abs(a.x))*math.Abs(c.x) {
		return
	}
	ours, theirs := c.side(), a.side()
	isTheirs := func(b ally) bool { return b.side() == theirs }
	if ours != theirs && len(ours.allies) < maxWitnesses && !slices.ContainsFunc(ours.allies, isTheirs) {
		ours.allies = append(ours.allies, a)
	}
}
