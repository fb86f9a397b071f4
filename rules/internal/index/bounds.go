package index

import (
	"cmp"
	"math"

	"github.com/catalogc/catalogc/schema"
)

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

func boundsOf(m *schema.Meaning) bounds {
	return cmp.Or(boundsOfField[m.Name], boundsOfRole[m.Role], unbounded)
}

// IsOutOfRange reports whether no figure of the cell's field can be what it is.
func (c *Cell) IsOutOfRange() bool {
	return c.X <= c.Column.bounds.above || c.X >= c.Column.bounds.below
}
