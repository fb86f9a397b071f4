package vote

import (
	"cmp"
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
)

// A Conflict is a slot in which a link fails, seen from one of its two cells.
type Conflict struct {
	*Link
	poll           *Poll
	Accused, Rival index.Entry
	// Ours and Theirs are the votes for the accused's figure and for the rival's.
	Ours, Theirs int
	Tie          bool
	// Split is set where the rival is as doubtful as the accused.
	Split bool
	// OtherDesign is set where the two parts differ in other figures too.
	OtherDesign bool
}

// Implied is what the rival makes of the accused cell.
func (c Conflict) Implied() float64 {
	if c.accusesSubject() {
		return c.Rival.X * c.Factor
	}
	return c.Rival.X / c.Factor
}

func (c Conflict) accusesSubject() bool { return c.Rival.Column == c.Object }

// Reversed returns the conflict as seen from the rival.
func (c Conflict) Reversed() Conflict {
	c.Accused, c.Rival = c.Rival, c.Accused
	c.Ours, c.Theirs = c.Theirs, c.Ours
	return c
}

// vote forms the camps and settles every conflict between them.
func (p *Poll) vote() {
	conflicts := withoutScatter(p.formCamps())
	p.markBroken()
	markDesigns(conflicts)
	charges := chargesOf(conflicts)
	markSplits(charges)
	lost := lossesIn(charges)
	byCell := map[*index.Cell]*Verdict{}
	for _, c := range charges {
		if !lost.explains(c) && (!c.Tie || c.sharesTie()) {
			p.charge(byCell, c)
		}
	}
	for _, v := range p.Verdicts {
		slices.SortStableFunc(v.Conflicts, weightierFirst)
	}
}

// chargesOf counts the votes, and returns each conflict as seen from its loser, or from both cells of a tie.
func chargesOf(conflicts []Conflict) (charges []Conflict) {
	for _, c := range conflicts {
		c.count()
		switch lean := c.lean(); {
		case lean > 0:
			charges = append(charges, c)
		case lean < 0:
			charges = append(charges, c.Reversed())
		default:
			c.Tie = true
			charges = append(charges, c, c.Reversed())
		}
	}
	return charges
}

// losses are the cells that are outvoted in a weighty conflict, and their rows.
type losses struct {
	cells map[*index.Cell]bool
	rows  map[*index.Item]bool
}

func lossesIn(charges []Conflict) losses {
	l := losses{map[*index.Cell]bool{}, map[*index.Item]bool{}}
	for _, c := range charges {
		if !c.Tie && c.IsWeighty() {
			l.cells[c.Accused.Cell] = true
			l.rows[c.Accused.Item] = true
		}
	}
	return l
}

// explains reports whether the rival's losses elsewhere clear the accused.
func (l losses) explains(c Conflict) bool {
	if !c.Tie {
		return l.cells[c.Rival.Cell] && !l.cells[c.Accused.Cell]
	}
	// A row with one figure outvoted may be copied whole, which decides its ties between lone cells.
	copiedRow := c.Ours == 1 && c.Accused.At != c.Rival.At && l.rows[c.Rival.Item] && !l.rows[c.Accused.Item]
	return l.cells[c.Rival.Cell] || copiedRow
}

func weightierFirst(a, b Conflict) int {
	return cmp.Or(
		index.CompareBools(b.IsWeighty(), a.IsWeighty()),
		index.CompareBools(a.IsDiscovered(), b.IsDiscovered()),
		index.CompareBools(a.Tie, b.Tie),
		index.CompareBools(b.IsExact(), a.IsExact()),
		cmp.Compare(b.Theirs, a.Theirs),
	)
}

// charge adds a conflict to its cell's verdict. Losing a declared one carries
// over to the cells that are declared the same and print the same.
func (p *Poll) charge(byCell map[*index.Cell]*Verdict, c Conflict) {
	v := byCell[c.Accused.Cell]
	if v == nil {
		v = &Verdict{}
		byCell[c.Accused.Cell] = v
		p.Verdicts = append(p.Verdicts, v)
	}
	wasCarried := slices.ContainsFunc(v.Conflicts, Conflict.carriesOver)
	v.Conflicts = append(v.Conflicts, c)
	if wasCarried || !c.carriesOver() {
		return
	}
	for _, l := range p.LinksOf(c.Accused.Column) {
		if l.IsDiscovered() || !l.IsExact() {
			continue
		}
		for a, b := range l.Pairs() {
			if b.Cell == c.Accused.Cell {
				a, b = b, a
			}
			if a.Cell == c.Accused.Cell && b.X == a.X {
				carried := c
				carried.Accused = b
				p.charge(byCell, carried)
			}
		}
	}
}

func (c Conflict) carriesOver() bool { return !c.IsDiscovered() && !c.Tie }

// count takes the votes: each camp's own, and those of the allies of either that
// are clearly nearer to one figure than to the other.
func (c *Conflict) count() {
	accused, rival := c.poll.side(c.Accused.Cell), c.poll.side(c.Rival.Cell)
	c.Ours, c.Theirs = accused.size, rival.size
	counted := []*camp{accused, rival}
	vote := func(a index.Ally, scale float64) {
		if slices.Contains(counted, c.poll.side(a.Cell)) {
			return
		}
		counted = append(counted, c.poll.side(a.Cell))
		switch ours, theirs := math.Abs(a.Implies*scale-c.Accused.X), math.Abs(a.Implies*scale-c.Implied()); {
		case 2*ours < theirs:
			c.Ours += c.poll.side(a.Cell).size
		case 2*theirs < ours:
			c.Theirs += c.poll.side(a.Cell).size
		}
	}
	for _, a := range accused.allies {
		vote(a, 1)
	}
	for _, a := range rival.allies {
		vote(a, c.Implied()/c.Rival.X)
	}
}

// lean is positive if the evidence is against the accused, negative if against the rival, and 0 for a tie.
func (c Conflict) lean() int {
	if lean := cmp.Or(index.CompareBools(c.poll.IsBroken(c.Accused.Cell), c.poll.IsBroken(c.Rival.Cell)), cmp.Compare(c.Theirs, c.Ours)); lean != 0 {
		return lean
	}
	return index.CompareBools(index.FitsBetter(c.Rival.Cell, c.Accused.Cell), index.FitsBetter(c.Accused.Cell, c.Rival.Cell))
}

// sharesTie reports whether the accused is named for a tie. Of two lone cells both are. Where
// other tables repeat each figure, the subject of a declared relation stands for the split, and a
// discovered one is only two designs, unless the figures are a slip of the pen apart.
func (c Conflict) sharesTie() bool {
	if c.IsDiscovered() {
		return c.poll.side(c.Accused.Cell).size == 1 || c.IsExact() && index.IsPenSlip(c.Accused.Cell, c.Rival.X)
	}
	return c.poll.side(c.Accused.Cell).size == 1 || c.accusesSubject()
}
