package rules

import (
	"context"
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
	// minHits is the weight of the steps that a candidate must share.
	minHits = 2
)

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
	ix := newStepIndex(s.columns)
	hits := make([]int32, len(s.columns))
	var candidates []int32
	for i, c := range s.columns {
		if err := ctx.Err(); err != nil {
			return err
		}
		candidates = candidates[:0]
		// The sizes themselves may bear another column out, but need no bearing out.
		seeks := c.Name != schema.ShaftDiameter || slices.ContainsFunc(c.entries, func(e entry) bool { return e.x != e.at.size })
		for step := range c.steps {
			at := ix.add(step, int32(i))
			for depth := 0; seeks && at > 0 && depth < bucketDepth; depth++ {
				other := ix.chain[at-1].column
				if at = ix.chain[at-1].earlier; hits[other] == 0 {
					candidates = append(candidates, other)
				}
				hits[other] += step.weight()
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
		if hits[other] >= minHits {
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

// isTelling reports whether a column has sizes enough to show a relation.
func (c *column) isTelling() bool {
	return !c.mixed && len(c.entries) >= minAgreeing && c.entries[0].at.size > 0 && c.entries[0].Place == ""
}

// scales reports whether one column of this kind may be a multiple of another.
func (c *column) scales() bool {
	return c.Role == schema.RoleRating || c.Role == schema.RoleMass || c.Role == schema.RoleDimension || c.Role == schema.RoleOther
}
