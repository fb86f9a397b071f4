package rules

import (
	"fmt"

	"github.com/catalogc/catalogc/schema"
)

// A reading is a part's figure, on the basis that was asked for.
type reading struct {
	*cell
	of     *item
	figure float64
}

// weakest returns a part's lowest figure for a field over the load directions. Its cell is nil if there is none.
func (p *pass) weakest(it *item, field schema.Field) reading {
	least := reading{of: it}
	for _, f := range []schema.Field{field, field + "_min", field + "_max"} {
		if c, x := p.figureNamed(it, f); c != nil && (least.cell == nil || x < least.figure) {
			least.cell, least.figure = c, x
		}
	}
	return least
}

// lookUp returns the figure of a part that a step speaks of. It returns false
// if there is none, which it reports, or if another rule has blamed it.
func (r *replay) lookUp(step *schema.Step, number string) (reading, bool) {
	folded := foldNumber(number)
	for it := range r.items {
		if it.part == nil || it.owner.vendor != r.example.Vendor || foldNumber(it.part.Number) != folded {
			continue
		}
		found := r.weakest(it, step.Field)
		if found.cell == nil {
			r.blame(step, objection{why: fmt.Sprintf("the catalog has no %s for %s", step.Field, number)})
		}
		return found, found.cell != nil && !r.isBlamed(found.cell)
	}
	r.blame(step, objection{why: "the catalog has no part " + number})
	return reading{}, false
}

func (r *replay) checkQuote(step *schema.Step) error {
	found, ok := r.lookUp(step, step.Part)
	if !ok {
		return nil
	}
	factor, err := conversion(found.Unit, step.Unit)
	if err == nil && !isRounded(step, found.figure*factor) {
		r.blameFigure(step, found.figure*factor, "the catalog gives "+step.Part, found.witness(""))
	}
	return err
}

func (r *replay) checkChoice(step *schema.Step) error {
	need := r.earlier[step.Needs]
	if need == nil || need.Number == nil {
		return fmt.Errorf("no earlier figure is named %s", step.Needs)
	}
	chosen, ok := r.lookUp(step, step.Text())
	if !ok {
		return nil
	}
	factor, err := conversion(need.Unit, chosen.Unit)
	if err != nil {
		return err
	}
	best := r.smallestReaching(chosen, step.Field, r.mended[need.Name]*factor)
	if best.of == chosen.of || r.smallestReaching(chosen, step.Field, *need.Number*factor).of == chosen.of {
		return nil
	}
	o := objection{why: "no part of its series reaches " + need.Text(), witnesses: append(r.operands(step), chosen.witness(""))}
	if best.of != nil {
		o.suggested, o.witnesses = best.of.part.Number, append(o.witnesses, best.witness(""))
		o.why = fmt.Sprintf("the smallest of its series that reaches %s is %s", need.Text(), o.suggested)
	}
	r.blame(step, o)
	return nil
}

// smallestReaching returns the smallest part of the chosen one's series and
// variant that has a rating, or the zero reading. The chosen one wins a tie.
func (p *pass) smallestReaching(chosen reading, field schema.Field, rating float64) (best reading) {
	if chosen.figure >= rating {
		best = chosen
	}
	items := chosen.of.owner.items
	for i := range items {
		other := p.weakest(&items[i], field)
		if other.cell == nil || other.figure < rating || p.isBlamed(other.cell) || other.of.variant() != chosen.of.variant() {
			continue
		}
		if best.of == nil || other.of.size < best.of.size {
			best = other
		}
	}
	return best
}
