package calc_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/calc"
)

// The figures are from Rexroth's table, to its three digits and 0.01 kg/m.
func TestShaftSections(t *testing.T) {
	for _, tt := range []struct{ outer, inner, rigidity, kgPerMetre float64 }{
		{3, 0, 8.35e5, 0.06},
		{20, 0, 1.65e9, 2.45},
		{80, 0, 4.22e11, 39.21},
		{8, 3, 4.14e7, 0.34},
		{25, 14, 3.63e9, 2.63},
		{80, 57.4, 3.10e11, 19.02},
	} {
		what := fmt.Sprintf("%v × %v: ", tt.outer, tt.inner)
		lastDigit := math.Pow(10, math.Floor(math.Log10(tt.rigidity))-2)
		near(t, what+"E·I", must(calc.ShaftRigidity(tt.outer, tt.inner)), tt.rigidity, lastDigit/2)
		near(t, what+"kg/m", must(calc.ShaftMass(tt.outer, tt.inner))/1000, tt.kgPerMetre, 0.005)
	}
}

func TestInclination(t *testing.T) {
	for slope, degrees := range map[float64]float64{0: 0, 12.3e-4: 0.0705, 5.7e-4: 0.0327, 0.008727: 0.5, 1: 45} {
		near(t, fmt.Sprint("Inclination ", slope), must(calc.Inclination(slope)), degrees, 0.00005)
		near(t, fmt.Sprint("Slope ", degrees), must(calc.Slope(degrees)), slope, 1e-6)
	}
}

const segments = 2000

func TestBendAgreesWithNumericalIntegration(t *testing.T) {
	for c := calc.ClampedTwoLoads; c <= calc.SupportedUniform; c++ {
		t.Run(fmt.Sprint("case ", c), rapid.MakeCheck(func(t *rapid.T) {
			b := calc.Beam{
				Case:     c,
				Rigidity: rapid.Float64Range(1e6, 1e11).Draw(t, "rigidity"),
				Span:     rapid.Float64Range(50, 5000).Draw(t, "span"),
				Load:     forces.Draw(t, "load"),
			}
			node := rapid.IntRange(segments/20, segments-segments/20).Draw(t, "node")
			if c == calc.ClampedTwoLoads || c == calc.SupportedTwoLoads {
				node = min(node, segments-node)
			}
			slopeNode := node
			if c == calc.SupportedUniform {
				node, slopeNode = segments/2, 0
			} else {
				b.Position = float64(node) / segments * b.Span
			}
			slope, sag := integrate(b)
			got := must(b.Bend())
			near(t, "AtLoad", got.AtLoad, sag[node], 1e-3*sag[node])
			near(t, "Max", got.Max, slices.Max(sag), 1e-3*got.Max)
			near(t, "Slope", got.Slope, math.Abs(slope[slopeNode]), 1e-3*slices.Max(slope))
		}))
	}
}

// integrate solves E·I·y″ = −M from the loads and the end conditions alone.
// The left end's reaction, and its moment or tilt, are the two unknowns.
func integrate(b calc.Beam) (slope, sag []float64) {
	clamped := b.Case == calc.ClampedTwoLoads || b.Case == calc.ClampedOneLoad
	loadMoment := func(x float64) float64 {
		switch b.Case {
		case calc.SupportedUniform:
			return b.Load * x * x / (2 * b.Span)
		case calc.ClampedTwoLoads, calc.SupportedTwoLoads:
			return b.Load * (max(0, x-b.Position) + max(0, x-b.Span+b.Position))
		default:
			return b.Load * max(0, x-b.Position)
		}
	}
	shape := func(reaction, endMoment, tilt float64) (slope, sag []float64) {
		h := b.Span / segments
		slope, sag = []float64{tilt}, []float64{0}
		for i := range segments {
			x := (float64(i) + 0.5) * h
			slope = append(slope, slope[i]+h*(loadMoment(x)-reaction*x+endMoment)/b.Rigidity)
			sag = append(sag, sag[i]+h*(slope[i]+slope[i+1])/2)
		}
		return slope, sag
	}
	if !clamped {
		reaction := loadMoment(b.Span) / b.Span
		_, sag = shape(reaction, 0, 0)
		return shape(reaction, 0, -sag[segments]/b.Span)
	}
	// The far end's slope and sag are linear in the unknowns, and must be 0.
	farEnd := func(reaction, endMoment float64) (float64, float64) {
		slope, sag := shape(reaction, endMoment, 0)
		return slope[segments], sag[segments]
	}
	s0, y0 := farEnd(0, 0)
	sr, yr := farEnd(b.Load, 0)
	sm, ym := farEnd(0, b.Load*b.Span)
	sr, yr, sm, ym = sr-s0, yr-y0, sm-s0, ym-y0
	det := sr*ym - sm*yr
	return shape(b.Load*(sm*y0-s0*ym)/det, b.Load*b.Span*(s0*yr-sr*y0)/det, 0)
}
