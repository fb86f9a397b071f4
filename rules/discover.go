package rules

import (
	"context"
	"hash/maphash"
	"math"
	"slices"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// Discovery indexes each column by its steps from one size to the next. Columns
// that share steps are candidates, and only candidates are compared.
const (
	// bucketDepth is how many of the latest columns with a step are looked at.
	bucketDepth = 24
	// maxCandidates and maxPeers bound the comparisons and the links per column.
	maxCandidates = 32
	maxPeers      = 8
	// growthQuantum is the width, in natural logarithms, of the growth rates that count as one.
	growthQuantum = 0.06
	// ratioTolerance is allowed beyond rounding in a discovered ratio.
	ratioTolerance = 0.004
)

// A step is a column's figures in two neighbouring sizes, or only their ratio.
type step struct {
	unit     schema.Unit
	from, to float64 // sizes
	x, y     float64
	growth   bool
}

// A stepIndex chains together the columns that share a step, the latest first.
type stepIndex struct {
	seed   maphash.Seed
	latest map[uint64]int32 // into chain, from 1
	chain  []stepEntry
}

type stepEntry struct{ column, earlier int32 }

func (p *pass) discover(ctx context.Context) error {
	ix := stepIndex{seed: maphash.MakeSeed(), latest: map[uint64]int32{}}
	hits := make([]int32, len(p.columns))
	var candidates []int32
	for i, c := range p.columns {
		if i%1024 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		if !c.isTelling() {
			continue
		}
		candidates = candidates[:0]
		for s := range c.steps {
			for other := range ix.add(s, int32(i)) {
				if hits[other] == 0 {
					candidates = append(candidates, other)
				}
				// Equal figures say more than equal growth.
				if hits[other]++; !s.growth {
					hits[other] += 2
				}
			}
		}
		slices.SortStableFunc(candidates, func(a, b int32) int { return int(hits[b] - hits[a]) })
		peers := 0
		for rank, other := range candidates {
			if rank < maxCandidates && peers < maxPeers && hits[other] > 1 && p.tryLink(c, p.columns[other]) {
				peers++
			}
			hits[other] = 0
		}
	}
	return nil
}

// add enters a column under a step, and yields the columns that were there.
func (ix *stepIndex) add(s step, column int32) func(yield func(int32) bool) {
	hash := maphash.Comparable(ix.seed, s)
	at := ix.latest[hash]
	ix.chain = append(ix.chain, stepEntry{column, at})
	ix.latest[hash] = int32(len(ix.chain))
	return func(yield func(int32) bool) {
		for depth := 0; at > 0 && depth < bucketDepth && yield(ix.chain[at-1].column); depth++ {
			at = ix.chain[at-1].earlier
		}
	}
}

// isTelling reports whether a column has sizes enough to show a relation.
func (c *column) isTelling() bool {
	return len(c.entries) >= minAgreeing && c.entries[0].at.size > 0 && c.entries[0].Place == ""
}

func (c *column) steps(yield func(step) bool) {
	for i := 1; i < len(c.entries); i++ {
		a, b := c.entries[i-1], c.entries[i]
		s := step{unit: c.Unit, from: a.at.size, to: b.at.size, x: a.x, y: b.x}
		if !yield(s) {
			return
		}
		if c.scales() && a.x > 0 && b.x > 0 {
			s.x, s.y, s.growth = 0, math.Round(math.Log(b.x/a.x)/growthQuantum), true
			if !yield(s) {
				return
			}
		}
	}
}

// scales reports whether one column of this kind may be a multiple of another.
func (c *column) scales() bool {
	return c.Role == schema.RoleRating || c.Role == schema.RoleMass || c.Role == schema.RoleDimension || c.Role == schema.RoleOther
}

func (p *pass) tryLink(subject, object *column) bool {
	if subject.Role != object.Role || linked(subject, object) {
		return false
	}
	l := link{rule: discoveredID, subject: subject, object: object, factor: 1, rigid: subject.Role == schema.RoleDimension}
	if !l.isConvincing() {
		if l.factor = l.medianRatio(); !subject.scales() || l.factor <= 0 || l.factor == 1 {
			return false
		}
		if !l.rigid {
			l.tolerance = ratioTolerance
		}
		if !l.isConvincing() {
			return false
		}
	}
	p.addLink(new(l))
	return true
}

func (l *link) medianRatio() float64 {
	ratios := make([]float64, 0, 16)
	for a, b := range l.pairs() {
		if b.x != 0 {
			ratios = append(ratios, a.x/b.x)
		}
	}
	return median(ratios)
}

// median sorts xs. It returns 0 for none.
func median(xs []float64) float64 {
	if len(xs) == 0 {
		return 0
	}
	slices.Sort(xs)
	return xs[len(xs)/2]
}

// What it takes for agreement not to be chance. Evidence is counted in the
// significant digits of the figures that agree.
const (
	minAgreeing = 3
	// Columns of one name need less evidence than others, and equality less than a ratio.
	evidenceForNamesakes = 6
	evidenceForStrangers = 9
	evidenceForRatio     = 10
	// Each dissenting size after the first needs this much more.
	evidencePerDissent = 5
)

func (l *link) isConvincing() bool {
	var held, failed int
	var evidence, last float64
	for a, b := range l.pairs() {
		switch {
		case !l.holds(a.cell, b.cell):
			failed++
		case held == 0 || a.x != last:
			evidence += l.evidence(a.cell, b.cell)
			fallthrough
		default:
			held, last = held+1, a.x
		}
	}
	needed := float64(evidenceForStrangers)
	switch {
	case l.factor != 1 && (held < minAgreeing+1 || failed > max(1, held/6)):
		return false
	case l.factor != 1:
		needed = evidenceForRatio
	case l.subject.name() == l.object.name():
		needed = evidenceForNamesakes
	}
	return held >= minAgreeing && 2*failed < held && evidence >= needed+evidencePerDissent*float64(max(failed-1, 0))
}

// evidence is how many digits two agreeing cells have in common.
func (l *link) evidence(a, b *cell) float64 {
	switch {
	case l.subject.isText():
		return 2
	case l.tolerance > 0:
		return math.Log10(a.x / (a.slack + l.factor*b.slack + l.tolerance*a.x))
	}
	digits := 1
	for digits < 4 && (figure.Round(a.x, digits) != a.x && figure.Round(b.x, digits) != b.x) {
		digits++
	}
	return float64(digits)
}
