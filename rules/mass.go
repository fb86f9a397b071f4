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
		if o.Series == nil {
			continue
		}
		ring := o.Ring()
		for _, design := range o.Designs() {
			weighings := p.weigh(design)
			p.checkSiblings(weighings)
			if ring != nil {
				p.checkEnvelopes(weighings, ring)
			}
		}
	}
}

// weigh returns the weighings of the items whose figures no rule has blamed.
func (p *pass) weigh(items []*index.Item) (weighings []weighing) {
	for _, it := range items {
		w := weighing{item: it, weight: it.Figure(schema.Weight)}
		w.steel, w.dimensions = it.SteelRing()
		if w.steel > 0 && !p.anyDoubted(w.weight) && !p.anyDoubted(w.dimensions[:]...) {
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
