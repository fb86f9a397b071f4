package rules

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

var wrongUnitRule = Rule{
	ID:      "wrong-unit",
	Summary: "A column's unit is one that its figures can be in.",
	Doc: `A column gets one finding if its ratings or weights are far from anything that its sizes allow,
or if a declared relation is off throughout by the factor between two units. A shaft or rail that
has no length is weighed per metre, and a bare rail's weight per metre is that of the rail with its
shaft, less the shaft, where one table gives the dimensions of both.`,
	run: infallible(checkUnits),
}

// unitFactors are those between units that get mixed up: kilo, deca, kgf, lbf and inch.
var unitFactors = []float64{figure.Size("kN", "N"), figure.Size("daN", "N"), figure.Size("kgf", "N"), figure.Size("lbf", "N"), figure.Size("in", "mm")}

func checkUnits(p *pass) {
	for _, l := range p.links {
		if l.misscale != 0 && !l.subject.isBasisRatio(l.misscale) {
			culprit, other := l.culprit(true, true)
			p.objectToColumn(l, culprit, objection{
				severity: schema.Error, slip: wrongUnit,
				why: fmt.Sprintf("the whole column is off by %.4g against %s", max(l.misscale, 1/l.misscale), other.owner.id),
			})
		}
	}
	for _, columns := range p.printedColumns((*column).isImpossible) {
		first := columns[0].first()
		p.object(first, objection{
			severity: schema.Error, slip: wrongUnit, columns: columns,
			why: fmt.Sprintf("for their sizes, the figures of its column cannot be in %s", cmp.Or(first.PrintedUnit, first.Unit)),
		})
	}
	for _, c := range p.columns {
		if len(c.entries) > 0 && c.owner.is(schema.Shaft, schema.Rail) {
			p.checkWeightByLength(c)
		}
	}
}

// checkWeightByLength tells weights per metre from those per piece.
func (p *pass) checkWeightByLength(c *column) {
	o := objection{severity: schema.Warning, slip: wrongUnit, columns: []*column{c}}
	switch {
	case c.Name == schema.Weight && c.entries[0].at.values.Get(schema.Length) == nil:
		o.why = "the part has no length, so the weights of this column must be per metre"
	case c.Name == schema.WeightPerMetre && c.owner.is(schema.Rail):
		var metres float64
		if metres, o.witnesses = p.lengthWeighed(c); metres == 0 {
			return
		}
		o.why = fmt.Sprintf("by the same rail with its shaft, the weights of this column are not per metre but for about %.0f mm", 1000*figure.Round(metres, 2))
	default:
		return
	}
	p.object(c.first(), o)
}

// A bare rail's weights are for a piece if they come to under shortPiece metres of it, steadily within pieceScatter.
const shortPiece, pieceScatter = 0.85, 0.1

// lengthWeighed returns the length in m that a bare rail's weights per metre really are for, and
// the weights with the shaft that show it. It returns 0 unless that is one length, and a short one.
func (p *pass) lengthWeighed(c *column) (metres float64, witnesses []schema.Witness) {
	var lengths []float64
	for _, e := range c.entries {
		shaft := steelTube(e.at.size, 0, 1000)
		if mounted := p.heavierTwin(e.at, shaft); mounted != nil && e.x < shaft {
			lengths, witnesses = append(lengths, e.x/(mounted.x-shaft)), append(witnesses, mounted.witness(""))
		}
	}
	metres = median(lengths)
	steady := slices.DeleteFunc(slices.Clone(lengths), func(x float64) bool { return math.Abs(x/metres-1) > pieceScatter })
	if metres > shortPiece || len(steady) < minAgreeing || 3*len(steady) <= 2*len(lengths) {
		return 0, nil
	}
	return metres, witnesses[:min(len(witnesses), maxWitnesses)]
}

// heavierTwin returns the weight per metre, if above least, of a rail that shares the item's printed centre height.
func (p *pass) heavierTwin(it *item, least float64) *cell {
	height := p.figureOf(it, "centre_height")
	if height == nil {
		return nil
	}
	for _, other := range height.items() {
		if weight := p.figureOf(other, schema.WeightPerMetre); weight != nil && other.size == it.size && weight.x > least {
			return weight
		}
	}
	return nil
}

func (c *column) isImpossible() bool {
	bounds, bounded := domain.Possible(c.Name)
	if !bounded || !c.owner.is(schema.Bushing, schema.LinearSet, schema.Shaft, schema.Rail, schema.SupportBlock) {
		return false
	}
	var scaled []float64
	for _, e := range c.entries {
		if e.at.size > 0 {
			scaled = append(scaled, e.x/math.Pow(e.at.size, bounds.Power))
		}
	}
	typical := median(scaled)
	return len(scaled) >= 2 && typical > 0 && (typical < bounds.Least || typical > bounds.Most)
}
