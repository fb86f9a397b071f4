package table

import (
	"slices"
	"sort"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

// spanningCost is the cost of a cut through a heading or a label, which may well
// span columns. A cut through any other phrase costs 1.
const spanningCost = 0.25

// A profile gives the cost of a cut in each stretch between the edges of phrases.
type profile struct {
	edges []float64
	cost  []float64
}

func (b *builder) newProfile(open []gap) profile {
	var p profile
	if len(open) == 0 {
		return p
	}
	for _, line := range b.lines {
		for _, phrase := range line.Phrases {
			p.edges = append(p.edges, phrase.X.Lo, phrase.X.Hi)
		}
	}
	slices.Sort(p.edges)
	p.edges = slices.Compact(p.edges)
	p.cost = make([]float64, len(p.edges))
	for i, line := range b.lines {
		weight := 1.0
		if i < b.header || len(line.Phrases) == 1 {
			weight = spanningCost
		}
		for _, phrase := range line.Phrases {
			p.add(p.cost, phrase.X, weight)
		}
	}
	accumulate(p.cost)
	return p
}

// add records a weight over a span as two steps, for accumulate to sum.
func (p profile) add(steps []float64, s geom.Span, weight float64) {
	steps[sort.SearchFloat64s(p.edges, s.Lo)] += weight
	steps[sort.SearchFloat64s(p.edges, s.Hi)] -= weight
}

func accumulate(steps []float64) {
	for i := 1; i < len(steps); i++ {
		steps[i] += steps[i-1]
	}
}

// best returns the middle of the widest stretch that parts the most gaps, net of its cost.
func (p profile) best(open []gap) (at, cost float64, ok bool) {
	gain := make([]float64, len(p.edges))
	for _, g := range open {
		p.add(gain, g.Span, 1)
	}
	accumulate(gain)
	var bestScore, bestWidth float64
	for i := range len(p.edges) - 1 {
		score := gain[i] - p.cost[i]
		width := p.edges[i+1] - p.edges[i]
		if score > bestScore || score == bestScore && width > bestWidth {
			bestScore = score
			bestWidth = width
			at = p.edges[i] + width/2
			cost = p.cost[i]
		}
	}
	return at, cost, bestScore > 0
}
