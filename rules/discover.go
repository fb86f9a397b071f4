package rules

import (
	"context"
	"hash/maphash"
	"math"
	"slices"

	"golang.org/x/sync/errgroup"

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
	// maxTwins is how many columns that agree in every size make further links needless.
	maxTwins = 3
	// growthQuantum is the width, in natural logarithms, of the growth rates that count as one.
	growthQuantum = 0.06
)

// A step is a column's figures in two neighbouring sizes, or only their ratio.
type step struct {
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

// discover links the columns that agree. Only those of one unit and role can, so each such group is searched on its own.
func (p *pass) discover(ctx context.Context) error {
	type likeness struct {
		unit schema.Unit
		role schema.Role
	}
	var searches []*search
	byLikeness := map[likeness]*search{}
	for _, c := range p.columns {
		if key := (likeness{c.Unit, c.Role}); c.isTelling() {
			if byLikeness[key] == nil {
				byLikeness[key] = &search{}
				searches = append(searches, byLikeness[key])
			}
			byLikeness[key].columns = append(byLikeness[key].columns, c)
		}
	}
	var group errgroup.Group
	for _, s := range searches {
		group.Go(func() error { return s.run(ctx) })
	}
	err := group.Wait()
	for _, s := range searches {
		p.links = append(p.links, s.links...)
	}
	p.linkKin()
	return err
}

// A search finds the links among one group of columns.
type search struct {
	columns []*column
	links   []*link
}

func (s *search) run(ctx context.Context) error {
	ix := stepIndex{seed: maphash.MakeSeed(), latest: map[uint64]int32{}}
	hits := make([]int32, len(s.columns))
	var candidates []int32
	for i, c := range s.columns {
		if err := ctx.Err(); err != nil {
			return err
		}
		candidates = candidates[:0]
		for step := range c.steps {
			for other := range ix.add(step, int32(i)) {
				if hits[other] == 0 {
					candidates = append(candidates, other)
				}
				// Equal figures say more than equal growth.
				if hits[other]++; !step.growth {
					hits[other] += 2
				}
			}
		}
		s.linkToBest(c, candidates, hits)
	}
	return nil
}

// linkToBest links a column to the candidates that share the most steps with it, and clears their hits.
func (s *search) linkToBest(c *column, candidates, hits []int32) {
	ranked := make([]int64, 0, 128)
	for _, other := range candidates {
		if hits[other] > 1 {
			ranked = append(ranked, int64(hits[other])<<32|int64(other))
		}
		hits[other] = 0
	}
	slices.Sort(ranked)
	peers, twins := 0, 0
	for _, rank := range slices.Backward(ranked[max(len(ranked)-maxCandidates, 0):]) {
		l := relate(c, s.columns[int32(rank)])
		if l == nil {
			continue
		}
		l.attach()
		s.links = append(s.links, l)
		if _, failed := l.tally(); failed == 0 && l.isExact() {
			twins++
		}
		if peers++; peers == maxPeers || twins == maxTwins {
			return
		}
	}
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
		s := step{from: a.at.size, to: b.at.size, x: a.x, y: b.x}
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
