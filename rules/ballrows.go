package rules

import (
	"fmt"
	"math"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var ballRowsRule = &Rule{
	ID:      "ball-rows",
	Summary: "The gain from turning a bushing follows from its number of ball rows.",
	Doc: `In a reference table with the topic "orientation_factor", whose size is the number of rows,
factor:on_row, factor:between_rows and their ratio factor:gain are recomputed for Hertzian
contact. Two percent is allowed, as publishers differ by that much.`,
	run: infallible(checkBallRows),
}

const orientationTolerance = 0.02

func checkBallRows(p *pass) {
	rows := p.RowsAbout(domain.OrientationTopic)
	for _, it := range rows {
		onRow, between, err := calc.RowCapacity(int(it.Size))
		if err != nil {
			continue
		}
		for field, right := range map[schema.Field]float64{domain.FactorOnRow: onRow, domain.FactorBetweenRows: between, domain.OrientationGain: between / onRow} {
			c := it.Figure(field)
			if c == nil || math.Abs(c.X-right) <= orientationTolerance*right {
				continue
			}
			o := objection{severity: schema.Error, suggested: fmt.Sprintf("%.3f", right), slip: index.PenSlip(c, index.RoundTo(right, c.Resolution))}
			o.why = fmt.Sprintf("%s evenly spaced ball rows give %s", index.FormatSize(it.Size), o.suggested)
			o.witnesses = p.orientationWitnesses(c, rows)
			p.object(c, o)
		}
	}
}

// orientationWitnesses returns the rest of the cell's row, and what other publishers print in its place.
func (p *pass) orientationWitnesses(c *index.Cell, rows []*index.Item) (witnesses []schema.Witness) {
	for _, it := range rows {
		for _, other := range it.Cells {
			switch {
			case other == c || other.Number == nil || it.Size != c.Item.Size:
			case it == c.Item:
				witnesses = append(witnesses, other.Witness(""))
			case other.Field == c.Field:
				witnesses = append(witnesses, other.Witness(index.FormatFigure(other.X)))
			}
		}
	}
	return witnesses
}
