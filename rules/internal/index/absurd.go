package index

import (
	"cmp"
	"math"

	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// An Absurdity is why a figure cannot be right.
type Absurdity uint8

// The absurdities.
const (
	Plausible  Absurdity = iota
	OutOfRange           // no figure of its field can be that
	DateSerial           // a spreadsheet took it for a date, and shows the days since 1900
	OutOfScale           // no part of its size can have it, though the others of its column can have theirs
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

func (ix *Index) findAbsurdities() {
	for _, col := range ix.Columns {
		if col.IsText() {
			continue
		}
		b := cmp.Or(boundsOfField[col.Name], boundsOfRole[col.Role], unbounded)
		for i, e := range col.Entries {
			switch {
			case col.isDateSerial(i):
				e.Absurdity = DateSerial
			case e.X <= b.above || e.X >= b.below:
				e.Absurdity = OutOfRange
			}
		}
		col.markOutOfScale()
	}
}

// The serials of 1 January 2000 and 2050, between which a sheet was typed.
const (
	firstSerial = 36526
	lastSerial  = 54789
	// A figure that was taken for a date was at most 31.12, so its column's figures are below this.
	largestBesideDate = 400
)

// Serial returns the figure as it is printed, if that is a whole number that may stand for a date; else 0.
func (c *Cell) Serial() int {
	printed := c.X
	if c.PrintedUnit != "" {
		printed = figure.Round(c.X/figure.PrintedFactor(c.Value), 9)
	}
	if printed < firstSerial || printed > lastSerial || printed != math.Trunc(printed) {
		return 0
	}
	return int(printed)
}

func (c *Column) isDateSerial(i int) bool {
	e := c.Entries[i]
	if e.Serial() == 0 {
		return false
	}
	if c.Unit == schema.Millimetre && e.PrintedUnit == "" {
		return true // no part is that long
	}
	const reach = 4
	var beside []float64
	for _, other := range c.Entries[max(i-reach, 0):min(i+reach+1, len(c.Entries))] {
		if other.Serial() == 0 {
			beside = append(beside, other.X/figure.PrintedFactor(other.Value))
		}
	}
	return len(beside) > 1 && Median(beside) < largestBesideDate
}

// Possible returns the range of the column's figures by size, if its kind of part has one.
func (c *Column) Possible() (domain.Range, bool) {
	if !c.Owner.Is(schema.Bushing, schema.LinearSet, schema.Shaft, schema.Rail, schema.SupportBlock) {
		return domain.Range{}, false
	}
	return domain.Possible(c.Name)
}

func (c *Column) markOutOfScale() {
	possible, bounded := c.Possible()
	if !bounded {
		return
	}
	var beyond []*Cell
	for _, e := range c.Entries {
		least, most := possible.At(e.At.Size)
		if e.At.Size > 0 && e.Absurdity == Plausible && (e.X < least || e.X > most) {
			beyond = append(beyond, e.Cell)
		}
	}
	if 2*len(beyond) >= len(c.Entries) {
		return // the unit is in doubt, rather than a figure
	}
	for _, cell := range beyond {
		cell.Absurdity = OutOfScale
	}
}
