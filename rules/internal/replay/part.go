package replay

import (
	"fmt"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// A reading is a part's figure, on the basis that was asked for.
type reading struct {
	*index.Cell
	of     *index.Item
	figure float64
}

// weakest returns a part's lowest figure for a field over the load directions. Its cell is nil if there is none.
func weakest(it *index.Item, field schema.Field) reading {
	least := reading{of: it}
	for _, f := range []schema.Field{field, field + "_min", field + "_max"} {
		if c, x := it.FigureNamed(f); c != nil && (least.Cell == nil || x < least.figure) {
			least.Cell = c
			least.figure = x
		}
	}
	return least
}

// lookUp returns the figure of a part that a step speaks of. It returns false
// if there is none, which it reports, or if another rule has blamed it.
func (r *replay) lookUp(step *schema.Step, number string) (reading, bool) {
	folded := index.FoldNumber(number)
	for it := range r.Index.Items {
		if it.Part == nil || it.Owner.Vendor != r.example.Vendor || index.FoldNumber(it.Part.Number) != folded {
			continue
		}
		found := weakest(it, step.Field)
		if found.Cell == nil {
			r.blame(step, Fault{Why: fmt.Sprintf("the catalog has no %s for %s", step.Field, number)})
		}
		return found, found.Cell != nil && !r.IsBlamed(found.Cell)
	}
	r.blame(step, Fault{Why: "the catalog has no part " + number})
	return reading{}, false
}

func (r *replay) checkQuote(step *schema.Step) error {
	found, ok := r.lookUp(step, step.Part)
	if !ok {
		return nil
	}
	factor, err := conversion(found.Unit, step.Unit)
	if err == nil && !isRounded(step, found.figure*factor) {
		r.blameFigure(step, found.figure*factor, "the catalog gives "+step.Part, found.Witness(""))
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
	o := Fault{Why: "no part of its series reaches " + need.Text(), Witnesses: append(r.operands(step), chosen.Witness(""))}
	if best.of != nil {
		o.Suggested = best.of.Part.Number
		o.Witnesses = append(o.Witnesses, best.Witness(""))
		o.Why = fmt.Sprintf("the smallest of its series that reaches %s is %s", need.Text(), o.Suggested)
	}
	r.blame(step, o)
	return nil
}

// smallestReaching returns the smallest part of the chosen one's series and
// variant that has a rating, or the zero reading. The chosen one wins a tie.
func (r *replay) smallestReaching(chosen reading, field schema.Field, rating float64) (best reading) {
	if chosen.figure >= rating {
		best = chosen
	}
	items := chosen.of.Owner.Items
	for i := range items {
		other := weakest(&items[i], field)
		if other.Cell == nil || other.figure < rating || r.IsBlamed(other.Cell) || other.of.Variant() != chosen.of.Variant() {
			continue
		}
		if best.of == nil || other.of.Size < best.of.Size {
			best = other
		}
	}
	return best
}
