package vote

import (
	"context"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/catalogc/catalogc/rules/internal/index"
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
func (p *Poll) discover(ctx context.Context) error {
	type likeness struct {
		unit schema.Unit
		role schema.Role
	}
	var searches []*search
	byLikeness := map[likeness]*search{}
	for _, c := range p.ix.Columns {
		if key := (likeness{c.Unit, c.Role}); isTelling(c) {
			if byLikeness[key] == nil {
				byLikeness[key] = &search{poll: p}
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
		p.Links = append(p.Links, s.links...)
	}
	p.linkKin()
	return err
}

// A search finds the links among one group of columns.
type search struct {
	poll    *Poll
	columns []*index.Column
	links   []*Link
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
		seeks := c.Name != schema.ShaftDiameter || slices.ContainsFunc(c.Entries, func(e index.Entry) bool { return e.X != e.At.Size })
		for step := range steps(c) {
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
func (s *search) linkToBest(c *index.Column, candidates, hits []int32) {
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
		l := s.poll.relate(c, s.columns[int32(rank)])
		if l == nil {
			continue
		}
		s.poll.attach(l)
		s.links = append(s.links, l)
		if _, failed := l.Tally(); failed == 0 && l.IsExact() {
			twins++
		}
		if peers++; peers == maxPeers || twins == maxTwins {
			return
		}
	}
}

// isTelling reports whether a column has sizes enough to show a relation.
func isTelling(c *index.Column) bool {
	return !c.Mixed && len(c.Entries) >= MinAgreeing && c.Entries[0].At.Size > 0 && c.Entries[0].Place == ""
}

// scales reports whether one column of this kind may be a multiple of another.
func scales(c *index.Column) bool {
	return c.Role == schema.RoleRating || c.Role == schema.RoleMass || c.Role == schema.RoleDimension || c.Role == schema.RoleOther
}
