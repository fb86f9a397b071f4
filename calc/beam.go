package calc

import (
	"cmp"
	"fmt"
	"math"
)

// A LoadCase says how a shaft is held at its two ends and how it is loaded.
type LoadCase int

// The load cases. A clamped end cannot tilt; a supported one can.
const (
	ClampedTwoLoads   LoadCase = iota + 1 // two equal loads, each at Position from its end
	SupportedTwoLoads                     // likewise
	ClampedOneLoad                        // one load, at Position from either end
	SupportedOneLoad                      // likewise
	SupportedUniform                      // a load spread evenly, such as the shaft's weight
)

// A Beam is a shaft under load between two supports.
type Beam struct {
	Case     LoadCase
	Rigidity float64 // E·I in N·mm², as from [ShaftRigidity]
	Span     float64 // in mm
	Load     float64 // each of the loads, or the whole of a uniform one, in N
	Position float64 // from the end to the load, in mm; 0 for a uniform load
}

// Bending is the shape of a loaded shaft. Its figures are magnitudes.
type Bending struct {
	AtLoad float64 // deflection under the load, or mid-span for a uniform one, in mm
	Max    float64 // greatest deflection, in mm
	Slope  float64 // tan α under the load, or at the ends for a uniform one
}

// Bend solves the beam by Euler–Bernoulli theory, which holds for a slender
// shaft that deflects little and stays elastic.
func (b Beam) Bend() (Bending, error) {
	if err := cmp.Or(
		require(b.Case >= ClampedTwoLoads && b.Case <= SupportedUniform, "load case", float64(b.Case), "from 1 to 5"),
		positive("flexural rigidity", b.Rigidity),
		positive("span", b.Span),
		positive("load", b.Load),
		b.checkPosition(),
	); err != nil {
		return Bending{}, err
	}
	unit := unitBending(b.Case, b.Position/b.Span)
	scale := b.Load / b.Rigidity * b.Span * b.Span
	atLoad, atLoadErr := positiveResult("deflection", unit.AtLoad*scale*b.Span)
	greatest, greatestErr := positiveResult("deflection", unit.Max*scale*b.Span)
	if err := cmp.Or(atLoadErr, greatestErr); err != nil {
		return Bending{}, err
	}
	return Bending{AtLoad: atLoad, Max: greatest, Slope: unit.Slope * scale}, nil
}

func (b Beam) checkPosition() error {
	const quantity = "load position"
	a := b.Position
	switch b.Case {
	case ClampedTwoLoads, SupportedTwoLoads:
		return require(a > 0 && a <= b.Span/2, quantity, a, fmt.Sprintf("greater than 0 and at most half the span of %g mm", b.Span))
	case ClampedOneLoad, SupportedOneLoad:
		return require(a > 0 && a < b.Span, quantity, a, fmt.Sprintf("greater than 0 and less than the span of %g mm", b.Span))
	default:
		return require(a == 0, quantity, a, "0 for a uniform load")
	}
}

// unitBending solves a beam whose span, load and rigidity are 1.
func unitBending(c LoadCase, a float64) Bending {
	// The greatest deflection under one load lies in the longer part of the
	// span, so its formulas hold only with the parts in this order.
	long, short := max(a, 1-a), min(a, 1-a)
	ab := long * short
	switch c {
	case ClampedTwoLoads:
		return Bending{
			AtLoad: a * a * a * (2 - 3*a) / 6,
			Max:    a * a * (3 - 4*a) / 24,
			Slope:  a * a * (1 - 2*a) / 2,
		}
	case SupportedTwoLoads:
		return Bending{
			AtLoad: a * a * (3 - 4*a) / 6,
			Max:    a * (3 - 4*a*a) / 24,
			Slope:  a * (1 - 2*a) / 2,
		}
	case ClampedOneLoad:
		return Bending{
			AtLoad: ab * ab * ab / 3,
			Max:    2 * long * ab * ab / (3 * (1 + 2*long) * (1 + 2*long)),
			Slope:  ab * ab * (long - short) / 2,
		}
	case SupportedOneLoad:
		return Bending{
			AtLoad: ab * ab / 3,
			Max:    short * math.Pow(long*(1+short)/3, 1.5) / 3,
			Slope:  ab * (long - short) / 3,
		}
	default:
		return Bending{AtLoad: 5.0 / 384, Max: 5.0 / 384, Slope: 1.0 / 24}
	}
}

// Inclination returns the angle α in degrees for a slope tan α, for comparison
// with the inclination that a bushing permits.
func Inclination(slope float64) (degrees float64, err error) {
	if err := nonNegative("slope", slope); err != nil {
		return 0, err
	}
	return math.Atan(slope) * 180 / math.Pi, nil
}

// Slope returns tan α for an inclination of less than 90 degrees.
func Slope(degrees float64) (float64, error) {
	if err := require(degrees >= 0 && degrees < 90, "inclination", degrees, "0 or more and less than 90°"); err != nil {
		return 0, err
	}
	return math.Tan(degrees * math.Pi / 180), nil
}
