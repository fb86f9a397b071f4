package vote

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
)

// A camp is the cells that print one figure, as far as links connect them.
// Where a link fails, the camps of its two cells are weighed against each other.
type camp struct {
	parent  *camp // set once it has joined another
	size    int
	members []*index.Cell // the first few
	// allies bear the figure out through a factor.
	allies []index.Ally
	broken bool // its figure is out of order
}

// MaxWitnesses bounds the cells that a finding lists for one side.
const MaxWitnesses = 10

// formCamps unites the cells that agree, and returns the conflicts of the others.
func (p *Poll) formCamps() (conflicts []Conflict) {
	for _, exact := range []bool{true, false} {
		for _, l := range p.Links {
			if l.IsExact() != exact {
				continue
			}
			recruits := !exact && !l.mayBeChance()
			for a, b := range l.Pairs() {
				switch {
				case !l.Holds(a.Cell, b.Cell):
					if l.Rule != CrossVendorID {
						conflicts = append(conflicts, Conflict{poll: p, Link: l, Accused: a, Rival: b})
					}
				case exact:
					p.unite(a.Cell, b.Cell)
				case recruits:
					p.recruit(a.Cell, index.Ally{Cell: b.Cell, Implies: b.X * l.Factor})
					p.recruit(b.Cell, index.Ally{Cell: a.Cell, Implies: a.X / l.Factor})
				}
			}
		}
	}
	return conflicts
}

// side returns the cell's camp.
func (p *Poll) side(c *index.Cell) *camp {
	side := p.campByCell[c.ID]
	if side == nil {
		side = &camp{size: 1, members: []*index.Cell{c}}
	}
	for side.parent != nil {
		side = side.parent
	}
	p.campByCell[c.ID] = side
	return side
}

// IsBorneOut reports whether any other cell agrees with this one.
func (p *Poll) IsBorneOut(c *index.Cell) bool {
	return p.campByCell[c.ID] != nil && (p.side(c).size > 1 || len(p.side(c).allies) > 0)
}

// IsBroken reports whether the figure cannot be right, however many tables repeat it.
func (p *Poll) IsBroken(c *index.Cell) bool {
	return c.Absurdity != index.Plausible || p.campByCell[c.ID] != nil && p.side(c).broken
}

func (p *Poll) unite(a, b *index.Cell) {
	if p.campByCell[a.ID] == nil {
		a, b = b, a
	}
	big := p.side(a)
	if p.campByCell[b.ID] == nil {
		p.campByCell[b.ID] = big
		big.admit(1, b)
		return
	}
	small := p.side(b)
	if big.size < small.size {
		big, small = small, big
	}
	if big != small {
		small.parent = big
		big.admit(small.size, small.members...)
	}
}

func (c *camp) admit(size int, members ...*index.Cell) {
	c.size += size
	c.members = append(c.members, members[:min(len(members), MaxWitnesses+1-len(c.members))]...)
}

// recruit counts an ally's camp for c's, once. A relation may allow more than it takes to bear a figure out.
func (p *Poll) recruit(c *index.Cell, a index.Ally) {
	if math.Abs(a.Implies-c.X) > c.Slack+(nearMiss+a.Slack/math.Abs(a.X))*math.Abs(c.X) {
		return
	}
	ours, theirs := p.side(c), p.side(a.Cell)
	isTheirs := func(b index.Ally) bool { return p.side(b.Cell) == theirs }
	if ours != theirs && len(ours.allies) < MaxWitnesses && !slices.ContainsFunc(ours.allies, isTheirs) {
		ours.allies = append(ours.allies, a)
	}
}

// markBroken marks the camps of pairs that are out of order wherever they are printed.
func (p *Poll) markBroken() {
	for _, b := range p.ix.Breaches {
		if low, high := p.side(b.Low), p.side(b.High); low.size > 1 && low.size == high.size {
			low.broken, high.broken = true, true
		}
	}
}
