package rules

import (
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var massRule = &Rule{
	ID:      "mass",
	Summary: "A part's weight fits the space that it takes up.",
	Doc: `A bushing or bearing weighs no more than its envelope in solid steel, flange included, and no less
than about a tenth of its bare ring. Where the form is not stated, a flange of unknown size is allowed
for. Any part with d, D and a length fills about as much of that ring as those of its design before
and after it; if not, its weight is blamed, or the dimension that has left its trend.`,
	needs: with(trendRule.needs, trendRule),
	run:   infallible(checkMass),
}

// A weighing is a part's weight beside that of its ring in solid steel.
type weighing struct {
	item       *index.Item
	weight     *index.Cell
	steel      float64
	dimensions [3]*index.Cell
}

func (w weighing) fill() float64 { return w.weight.X / w.steel }

func checkMass(p *pass) {
	for _, o := range p.Owners {
		ring := o.Ring()
		if o.Series == nil {
			continue
		}
		for _, design := range o.Designs() {
			weighings := p.weigh(design)
			p.checkSiblings(weighings)
			if ring != nil {
				p.checkEnvelopes(weighings, ring)
			}
		}
	}
}

func (p *pass) weigh(items []*index.Item) (weighings []weighing) {
	for _, it := range items {
		w := weighing{item: it, weight: it.Figure(schema.Weight)}
		w.steel, w.dimensions = it.SteelRing()
		if w.weight != nil && w.weight.X > 0 && w.steel > 0 && !p.anyDoubted(w.dimensions[:]...) {
			weighings = append(weighings, w)
		}
	}
	return weighings
}

// checkEnvelopes holds the weights of one design to the limits of their family. Where most
// break one, the design is not the ring that it is taken for, and the first stands for all.
func (p *pass) checkEnvelopes(weighings []weighing, ring *domain.Ring) {
	var misfits []weighing
	for _, w := range weighings {
		if w.fault(ring) != "" && !slices.ContainsFunc(w.dimensions[:], p.own.blamed.has) {
			misfits = append(misfits, w)
		}
	}
	if len(misfits) >= shortestRun && 2*len(misfits) > len(weighings) {
		first := misfits[0]
		o := first.objection(first.weight, fmt.Sprintf("%s; %d more parts of its design are like it", first.fault(ring), len(misfits)-1))
		for _, w := range misfits {
			o.others = append(o.others, w.weight)
		}
		p.object(first.weight, o)
		return
	}
	for _, w := range misfits {
		p.object(w.weight, w.objection(w.weight, w.fault(ring)))
	}
}

// fault says which limit a weight breaks, or "".
func (w weighing) fault(ring *domain.Ring) string {
	switch envelope := w.envelope(ring); {
	case w.weight.X-w.weight.Slack > ring.Heaviest*envelope:
		return fmt.Sprintf("its envelope in solid steel weighs only %s", w.weight.About(envelope))
	case w.weight.X+w.weight.Slack < ring.Lightest*w.steel:
		return fmt.Sprintf("that is %.0f%% of its envelope in steel, too light for any %s", 100*w.fill(), domain.FamilyOf(ring.Kind).Name)
	}
	return ""
}

// envelope returns what the part would weigh in solid steel.
func (w weighing) envelope(ring *domain.Ring) float64 {
	it := w.item
	od := it.Figure(schema.OuterDiameter).X
	thickness := it.Figure("flange_thickness")
	diameter := it.Figure("flange_diameter")
	width := it.Figure("flange_width")
	mayHaveFlange := len(it.Owner.Series.Form) == 0 || it.Owner.Has(schema.Flanged) || it.Owner.Has(schema.Rotary)
	switch {
	case thickness != nil && diameter != nil:
		return w.steel + index.SteelTube(diameter.X, od, thickness.X)
	case thickness != nil && width != nil:
		return w.steel + index.SteelTube(math.Sqrt2*width.X, od, thickness.X)
	case mayHaveFlange:
		return w.steel * max(ring.Flanged, 1)
	}
	return w.steel
}

// objection objects to one of the four cells, with the others as witnesses.
func (w weighing) objection(blamed *index.Cell, why string) objection {
	o := objection{severity: schema.Warning, why: why}
	for _, c := range append(w.dimensions[:], w.weight) {
		if c != blamed {
			o.witnesses = append(o.witnesses, c.Witness(""))
		}
	}
	return o
}

const (
	// siblingsEachSide is how many parts before and after one it is measured by.
	siblingsEachSide = 4
	// A fill is odd if, beyond rounding, it is this far from every sibling's, as a logarithm,
	leastMisfill = 0.1
	// and further than this many times what the siblings differ among themselves.
	siblingSpreads = 1.5
)

func (p *pass) checkSiblings(weighings []weighing) {
	fills := make([]float64, 0, 2*siblingsEachSide)
	for i, w := range weighings {
		fills = fills[:0]
		for _, sibling := range weighings[max(i-siblingsEachSide, 0):min(i+siblingsEachSide+1, len(weighings))] {
			if sibling.weight != w.weight && !p.isBlamed(sibling.weight) {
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
