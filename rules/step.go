package rules

import (
	"hash/maphash"
	"math"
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

// weight makes equal figures count for more than equal growth.
func (s step) weight() int32 {
	if s.growth {
		return 1
	}
	return 3
}

func newStepIndex(columns []*column) *stepIndex {
	steps := 0
	for _, c := range columns {
		steps += 2 * (len(c.entries) - 1)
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
