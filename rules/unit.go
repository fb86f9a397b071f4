package rules

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/vote"
	"github.com/catalogc/catalogc/schema"
)

var wrongUnitRule = &Rule{
	ID:      "wrong-unit",
	Summary: "A column's unit is one that its figures can be in.",
	Doc: `A column gets one finding if its ratings or weights are far from anything that its sizes allow,
or if a declared relation is off throughout by the factor between two units. A shaft or rail that
has no length is weighed per metre, and a bare rail's weight per metre is that of the rail with its
shaft, less the shaft, where one table gives the dimensions of both.`,
	run: infallible(checkUnits),
}

func checkUnits(p *pass) {
	for _, l := range p.poll.Links {
		if l.Misscale != 0 && !l.Subject.IsBasisRatio(l.Misscale) {
			culprit, other := p.culprit(l, true, true)
			p.objectToColumn(l, culprit, objection{
				severity: schema.Error, slip: index.WrongUnit,
				why: fmt.Sprintf("the whole column is off by %.4g against %s", max(l.Misscale, 1/l.Misscale), other.SeriesName()),
			})
		}
	}
	for _, columns := range p.PrintedColumns(isImpossible) {
		first := columns[0].First()
		p.object(first, objection{
			severity: schema.Error, slip: index.WrongUnit, others: index.CellsOf(columns...),
			why: fmt.Sprintf("for their sizes, the figures of its column cannot be in %s", cmp.Or(first.PrintedUnit, first.Unit)),
		})
	}
	for _, c := range p.Columns {
		if len(c.Entries) > 0 && c.Owner.Is(schema.Shaft, schema.Rail) {
			p.checkWeightByLength(c)
		}
	}
}

// checkWeightByLength tells weights per metre from those per piece.
func (p *pass) checkWeightByLength(c *index.Column) {
	o := objection{severity: schema.Warning, slip: index.WrongUnit, others: index.CellsOf(c)}
	switch {
	case c.Name == schema.Weight && c.Entries[0].At.Values.Get(schema.Length) == nil:
		o.why = "the part has no length, so the weights of this column must be per metre"
	case c.Name == schema.WeightPerMetre && c.Owner.Is(schema.Rail):
		var metres float64
		if metres, o.witnesses = p.lengthWeighed(c); metres == 0 {
			return
		}
		o.why = fmt.Sprintf("by the same rail with its shaft, the weights of this column are not per metre but for about %.0f mm", 1000*figure.Round(metres, 2))
	default:
		return
	}
	p.object(c.First(), o)
}

// A bare rail's weights are for a piece if they come to under shortPiece metres of it, steadily within pieceScatter.
const shortPiece, pieceScatter = 0.85, 0.1

// lengthWeighed returns the length in m that a bare rail's weights per metre really are for, and
// the weights with the shaft that show it. It returns 0 unless that is one length, and a short one.
func (p *pass) lengthWeighed(c *index.Column) (metres float64, witnesses []schema.Witness) {
	var lengths []float64
	for _, e := range c.Entries {
		shaft := index.SteelTube(e.At.Size, 0, 1000)
		if mounted := p.heavierTwin(e.At, shaft); mounted != nil && e.X < shaft {
			lengths = append(lengths, e.X/(mounted.X-shaft))
			witnesses = append(witnesses, mounted.Witness(""))
		}
	}
	metres = index.Median(lengths)
	steady := slices.DeleteFunc(slices.Clone(lengths), func(x float64) bool { return math.Abs(x/metres-1) > pieceScatter })
	if metres > shortPiece || len(steady) < vote.MinAgreeing || 3*len(steady) <= 2*len(lengths) {
		return 0, nil
	}
	return metres, witnesses[:min(len(witnesses), vote.MaxWitnesses)]
}

// heavierTwin returns the weight per metre, if above least, of a rail that shares the item's printed centre height.
func (p *pass) heavierTwin(it *index.Item, least float64) *index.Cell {
	height := it.Figure("centre_height")
	if height == nil {
		return nil
	}
	for _, other := range height.Items() {
		if weight := other.Figure(schema.WeightPerMetre); weight != nil && other.Size == it.Size && weight.X > least {
			return weight
		}
	}
	return nil
}

func isImpossible(c *index.Column) bool {
	bounds, bounded := c.Possible()
	if !bounded {
		return false
	}
	var scaled []float64
	for _, e := range c.Entries {
		if e.At.Size > 0 {
			scaled = append(scaled, e.X/math.Pow(e.At.Size, bounds.Power))
		}
	}
	typical := index.Median(scaled)
	return len(scaled) >= 2 && typical > 0 && (typical < bounds.Least || typical > bounds.Most)
}
