package rules

import (
	"cmp"
	"fmt"
	"math"

	"github.com/catalogc/catalogc/schema"
)

var rangeRule = Rule{
	ID:      "range",
	Summary: "A figure is one that its field can have.",
	Doc: `Ratings, weights and named dimensions are positive. A bushing has a whole number of ball rows,
from 2 to 24. An opening is under 180°, and a clearance or tolerance under a millimetre. A figure
that is out of range loses any vote.`,
	run: infallible(checkRanges),
}

type bounds struct{ above, below float64 }

var (
	positive  = bounds{0, math.Inf(1)}
	unbounded = bounds{math.Inf(-1), math.Inf(1)}

	boundsOfField = map[schema.Field]bounds{
		schema.BallRows: {1, 25},
		"opening_angle": {0, 180},
		// A vendor's own dimension may be an offset, of either sign.
		"dimension": unbounded,
		"angle":     {-361, 361},
	}
	boundsOfRole = map[schema.Role]bounds{
		schema.RoleDimension: positive,
		schema.RoleRating:    positive,
		schema.RoleMass:      positive,
		schema.RoleTolerance: {-1e-9, 1000},
		schema.RoleLimits:    {-1000, 1000},
	}
)

func checkRanges(p *pass) {
	for _, col := range p.columns {
		for _, e := range col.entries {
			switch {
			case e.isOutOfRange():
				p.object(e.cell, objection{severity: schema.Error, why: fmt.Sprintf("no %s can be that", col.Title)})
			case col.Role == schema.RoleCount && e.x != math.Trunc(e.x):
				p.object(e.cell, objection{severity: schema.Error, why: "a count is a whole number"})
			}
		}
	}
}

func boundsOf(m *schema.Meaning) bounds {
	return cmp.Or(boundsOfField[m.Name], boundsOfRole[m.Role], unbounded)
}

func (c *cell) isOutOfRange() bool {
	return c.x <= c.column.bounds.above || c.x >= c.column.bounds.below
}
