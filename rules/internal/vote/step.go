package vote

import (
	"hash/maphash"
	"iter"
	"math"

	"github.com/catalogc/catalogc/rules/internal/index"
)

// growthQuantum is the width, in natural logarithms, of the growth rates that count as one.
const growthQuantum = 0.06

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

func steps(c *index.Column) iter.Seq[step] {
	return func(yield func(step) bool) {
		for i := 1; i < len(c.Entries); i++ {
			a, b := c.Entries[i-1], c.Entries[i]
			s := step{from: a.At.Size, to: b.At.Size, x: a.X, y: b.X}
			if !yield(s) {
				return
			}
			if scales(c) && a.X > 0 && b.X > 0 {
				s = step{from: s.from, to: s.to, y: math.Round(math.Log(b.X/a.X) / growthQuantum), growth: true}
				if !yield(s) {
					return
				}
			}
		}
	}
}

// weight makes equal figures count for more than equal growth.
func (s step) weight() int32 {
	if s.growth {
		return 1
	}
	return 3
}

func newStepIndex(columns []*index.Column) *stepIndex {
	steps := 0
	for _, c := range columns {
		steps += 2 * (len(c.Entries) - 1)
	}
	return &stepIndex{seed: maphash.MakeSeed(), latest: map[uint64]int32{}, chain: make([]stepEntry, 0, steps)}
}

// add enters a column under a step, and returns where the chain of the columns before it starts, or 0.
func (ix *stepIndex) add(s step, column int32) int32 {
	hash := maphash.Comparable(ix.seed, s)
	earlier := ix.latest[hash]
	ix.chain = append(ix.chain, stepEntry{column, earlier})
	ix.latest[hash] = int32(len(ix.chain))
	return earlier
}
