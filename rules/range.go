package rules

import (
	"fmt"
	"math"

	"github.com/catalogc/catalogc/schema"
)

var rangeRule = &Rule{
	ID:      "range",
	Summary: "A figure is one that its field can have.",
	Doc: `Ratings, weights and named dimensions are positive. A bushing has a whole number of ball rows,
from 2 to 24. An opening is under 180°, and a clearance or tolerance under a millimetre. A figure
that is out of range loses any vote.`,
	run: infallible(checkRanges),
}

func checkRanges(p *pass) {
	for _, col := range p.Columns {
		for _, e := range col.Entries {
			switch {
			case e.IsOutOfRange():
				p.object(e.Cell, objection{severity: schema.Error, why: fmt.Sprintf("no %s can be that", col.Title)})
			case col.Role == schema.RoleCount && e.X != math.Trunc(e.X):
				p.object(e.Cell, objection{severity: schema.Error, why: "a count is a whole number"})
			}
		}
	}
}
