package rules

import (
	"fmt"
	"math"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/schema"
)

var ballRowsRule = Rule{
	ID:      "ball-rows",
	Summary: "The gain from turning a bushing follows from its number of ball rows.",
	Doc: `In a reference table with the topic "orientation_factor", whose size is the number of rows,
factor:on_row, factor:between_rows and their ratio factor:gain are recomputed for Hertzian
contact. Two percent is allowed, as publishers differ by that much.`,
	run: infallible(checkBallRows),
}

const orientationTolerance = 0.02

func checkBallRows(p *pass) {
	rows := p.rowsAbout(domain.OrientationTopic)
	for _, it := range rows {
		onRow, between, err := calc.RowCapacity(int(it.size))
		if err != nil {
			continue
		}
		for field, right := range map[schema.Field]float64{domain.FactorOnRow: onRow, domain.FactorBetweenRows: between, domain.OrientationGain: between / onRow} {
			c := p.figureOf(it, field)
			if c == nil || math.Abs(c.x-right) <= orientationTolerance*right {
				continue
			}
			o := objection{severity: schema.Error, suggested: fmt.Sprintf("%.3f", right), slip: penSlip(c, roundTo(right, c.Resolution))}
			o.why = fmt.Sprintf("%s evenly spaced ball rows give %s", formatSize(it.size), o.suggested)
			o.witnesses = p.orientationWitnesses(c, rows)
			p.object(c, o)
		}
	}
}

// orientationWitnesses returns the rest of the cell's row, and what other publishers print in its place.
func (p *pass) orientationWitnesses(c *cell, rows []*item) (witnesses []schema.Witness) {
	for _, it := range rows {
		for _, v := range it.values {
			switch other := p.cells[v]; {
			case other == nil || other == c || v.Number == nil || it.size != c.item.size:
			case it == c.item:
				witnesses = append(witnesses, other.witness(""))
			case v.Field == c.Field:
				witnesses = append(witnesses, other.witness(formatFigure(other.x)))
			}
		}
	}
	return witnesses
}

// rowsAbout returns the rows of every reference table with a topic.
func (ix *index) rowsAbout(topic string) (rows []*item) {
	for _, o := range ix.owners {
		for i := 0; o.topic == topic && i < len(o.items); i++ {
			rows = append(rows, &o.items[i])
		}
	}
	return rows
}
