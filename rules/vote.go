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

// vote forms the camps and settles every conflict between them.
func (p *pass) vote() {
	conflicts := withoutScatter(p.formCamps())
	p.markBroken()
	charges := chargesOf(conflicts)
	lost := lossesIn(charges)
	byCell := map[*cell]*verdict{}
	for _, c := range charges {
		if !lost.explains(c) && (!c.tie || c.sharesTie()) {
			p.charge(byCell, c)
		}
	}
	for _, v := range p.verdicts {
		slices.SortStableFunc(v.conflicts, weightierFirst)
	}
}

// chargesOf counts the votes, and returns each conflict as seen from its loser, or from both cells of a tie.
func chargesOf(conflicts []conflict) (charges []conflict) {
	for _, c := range conflicts {
		c.count()
		switch lean := c.lean(); {
		case lean > 0:
			charges = append(charges, c)
		case lean < 0:
			charges = append(charges, c.reversed())
		default:
			c.tie = true
			charges = append(charges, c, c.reversed())
		}
	}
	return charges
}

// losses are the cells that are outvoted in a weighty conflict, and their rows.
type losses struct {
	cells map[*cell]bool
	rows  map[*item]bool
}

func lossesIn(charges []conflict) losses {
	l := losses{map[*cell]bool{}, map[*item]bool{}}
	for _, c := range charges {
		if !c.tie && c.isWeighty() {
			l.cells[c.accused.cell], l.rows[c.accused.item] = true, true
		}
	}
	return l
}

// explains reports whether the rival's losses elsewhere clear the accused.
func (l losses) explains(c conflict) bool {
	if !c.tie {
		return l.cells[c.rival.cell] && !l.cells[c.accused.cell]
	}
	// A row with one figure outvoted may be copied whole, which decides its ties between lone cells.
	copiedRow := c.ours == 1 && c.accused.at != c.rival.at && l.rows[c.rival.item] && !l.rows[c.accused.item]
	return l.cells[c.rival.cell] || copiedRow
}

func weightierFirst(a, b conflict) int {
	return cmp.Or(
		compareBools(b.isWeighty(), a.isWeighty()),
		compareBools(a.isDiscovered(), b.isDiscovered()),
		compareBools(a.tie, b.tie),
		compareBools(b.isExact(), a.isExact()),
		cmp.Compare(b.theirs, a.theirs),
	)
}

// charge adds a conflict to its cell's verdict. Losing a declared one carries
// over to the cells that are declared the same and print the same.
func (p *pass) charge(byCell map[*cell]*verdict, c conflict) {
	v := byCell[c.accused.cell]
	if v == nil {
		v = &verdict{}
		byCell[c.accused.cell], p.verdicts = v, append(p.verdicts, v)
	}
	carried := slices.ContainsFunc(v.conflicts, conflict.carriesOver)
	v.conflicts = append(v.conflicts, c)
	if carried || !c.carriesOver() {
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

func (c conflict) carriesOver() bool { return !c.isDiscovered() && !c.tie }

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

// isWeighty reports whether losing the conflict should fail the gate.
func (c conflict) isWeighty() bool {
	switch {
	case !c.isDiscovered():
		return true
	case c.ours > 1:
		// Other tables repeat the figure, so two designs may simply differ in this size.
		_, dissents := c.tally()
		outnumbered := dissents == 1 && c.theirs >= 2*c.ours && c.subject.Label == ""
		return c.isExact() && c.isNatural() && (outnumbered || isPenSlip(c.accused.cell, c.rival.x))
	case c.tie && c.tolerance > 0 && c.difference() < nearTie:
		return false
	case c.isNatural():
		return true
	}
	// The likeness may be chance, so something else must speak against the figure too.
	printed, _ := c.accused.oddnessAs(c.accused.x)
	implied, _ := c.accused.oddnessAs(c.implied())
	return printed > implied+minOddness || isPenSlip(c.accused.cell, c.implied())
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
