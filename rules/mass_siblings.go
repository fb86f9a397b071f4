package rules

import (
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
)

const (
	// siblingsEachSide is how many parts before and after one it is measured by.
	siblingsEachSide = 4
	// A fill is odd if, beyond rounding, it is this far from every sibling's, as a logarithm,
	leastMisfill = 0.1
	// and further than this many times what the siblings differ among themselves.
	siblingSpreads = 1.5
)

// checkSiblings compares how far each part of a design fills its ring with how far those around it do.
func (p *pass) checkSiblings(weighings []weighing) {
	fills := make([]float64, 0, 2*siblingsEachSide)
	for i, w := range weighings {
		fills = fills[:0]
		for _, sibling := range weighings[max(i-siblingsEachSide, 0):min(i+siblingsEachSide+1, len(weighings))] {
			if sibling.weight != w.weight {
				fills = append(fills, sibling.fill())
			}
		}
		if len(fills) < siblingsEachSide {
			continue
		}
		least, most := slices.Min(fills), slices.Max(fills)
		beyond := max(math.Log(least/w.fill()), math.Log(w.fill()/most)) - w.weight.Slack/w.weight.X
		if i == 0 || i == len(weighings)-1 {
			beyond /= 2 // the fill may well drift on
		}
		if beyond > max(leastMisfill, siblingSpreads*math.Log(most/least)) {
			p.objectToFill(w, least, most, index.Median(fills))
		}
	}
}

func (p *pass) objectToFill(w weighing, least, most, typical float64) {
	c, implied := w.culprit(typical)
	if c == w.weight && p.poll.IsBorneOut(c) {
		return
	}
	o := w.objection(c, fmt.Sprintf("the part then weighs %.0f%% of its ring in solid steel, and those around it %.0f%% to %.0f%%, which points to about %s",
		100*w.fill(), 100*least, 100*most, c.About(implied)))
	for _, x := range c.Undoings() {
		if c == w.weight && least*w.steel <= x+c.Resolution && x-c.Resolution <= most*w.steel {
			o.suggest(c.Written(x), index.PenSlip(c, x))
		}
	}
	p.object(c, o)
}

// clearGain is how much more, as a logarithm, a dimension must gain against its trend than the weight would, to take the blame.
const clearGain = 0.05

// culprit returns the cell that suits its trend best once it gives the part a fill, and its figure then.
func (w weighing) culprit(fill float64) (c *index.Cell, implied float64) {
	d, od, length := w.dimensions[0], w.dimensions[1], w.dimensions[2]
	excess := w.fill() / fill
	gain := func(c *index.Cell, x float64) float64 {
		e := index.Entry{Cell: c, At: w.item}
		printed, _ := e.OddnessAs(c.X)
		mended, _ := e.OddnessAs(x)
		return printed - mended
	}
	c = w.weight
	implied = c.X / excess
	best := max(gain(c, implied), 0) + clearGain
	for _, other := range []index.Ally{
		{Cell: length, Implies: length.X * excess},
		{Cell: od, Implies: math.Sqrt(d.X*d.X + (od.X*od.X-d.X*d.X)*excess)},
	} {
		if g := gain(other.Cell, other.Implies); g > best {
			c = other.Cell
			implied = other.Implies
			best = g
		}
	}
	return c, implied
}
