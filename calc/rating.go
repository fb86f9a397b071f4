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

func (e Element) lifeExponent() float64 {
	if e == Roller {
		return 10.0 / 3
	}
	return 3
}

// A Rating is a dynamic rating together with what gives it meaning.
type Rating struct {
	C       float64 // in N; a torque rating is in N·m
	Basis   Basis
	Element Element
}

func (r Rating) check(quantity string) error {
	return cmp.Or(positive(quantity, r.C), r.Basis.check(), r.Element.check())
}

// IsHeavyLoad reports whether load exceeds half the rating on the 100 km
// basis. Above that, some bushings fall short of the result of [Life].
func IsHeavyLoad(r Rating, load float64) (bool, error) {
	c100, err := ConvertRating(r.C, r.Basis, Basis100, r.Element)
	if err := cmp.Or(err, positive("load", load)); err != nil {
		return false, err
	}
	return load > c100/2, nil
}

// RowCapacity returns the load that a closed bushing carries, as a multiple of
// the load on its most loaded ball row, when the load points at a row and when
// it points midway between two. The ratio between / onRow is the gain from
// orienting the bushing.
//
// The rows, 3 to 64 of them, are evenly spaced and have no clearance, so that
// Hertzian contact loads a row at the angle θ from the load by cos(θ)^1.5.
func RowCapacity(rows int) (onRow, between float64, err error) {
	if err := require(rows >= 3 && rows <= 64, "number of ball rows", float64(rows), "from 3 to 64"); err != nil {
		return 0, 0, err
	}
	pitch := 2 * math.Pi / float64(rows)
	capacity := func(nearest float64) (sum float64) {
		for i := range rows {
			if cos := math.Cos(nearest + float64(i)*pitch); cos > 0 {
				sum += cos * math.Pow(cos/math.Cos(nearest), 1.5)
			}
		}
		return sum
	}
	return capacity(0), capacity(pitch / 2), nil
}
