package calc

import (
	"cmp"
	"math"
)

// Basis is the travel, in km, that 90% of bushings reach under their dynamic
// load rating. The zero value is invalid, because makers use both bases and a
// wrong guess halves or doubles the life.
type Basis int

// The bases in use.
const (
	Basis50  Basis = 50
	Basis100 Basis = 100
)

func (b Basis) check() error {
	return require(b == Basis50 || b == Basis100, "rating basis", float64(b), "50 or 100 km")
}

// Element is the kind of rolling element, which sets the life exponent.
type Element int

// The rolling elements.
const (
	Ball   Element = iota // life exponent 3
	Roller                // life exponent 10/3
)

func (e Element) check() error {
	return require(e == Ball || e == Roller, "rolling element", float64(e), "Ball or Roller")
}

// basisRatio is C50 / C100. For balls it is the cube root of 2 as catalogs
// round it, so that converted ratings agree with printed ones.
func (e Element) basisRatio() float64 {
	if e == Roller {
		return math.Pow(2, 0.3)
	}
	return 1.26
}

// ConvertRating restates the dynamic load rating c, or a dynamic torque
// rating, on another basis. C50 is 1.26 × C100 for balls and 2^0.3 × C100 for
// rollers. If the bases are equal it returns c exactly.
func ConvertRating(c float64, from, to Basis, e Element) (float64, error) {
	if err := cmp.Or(positive("dynamic load rating", c), from.check(), to.check(), e.check()); err != nil {
		return 0, err
	}
	switch {
	case from == to:
	case to == Basis50:
		c *= e.basisRatio()
	default:
		c /= e.basisRatio()
	}
	return positiveResult("converted rating", c)
}
