package calc_test

import (
	"errors"
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/calc"
)

// The tolerance of each figure is half of its last printed digit.
func TestWorkedExamples(t *testing.T) {
	const (
		lbf  = 4.4482216152605
		inch = 25.4
	)
	shock := ideal
	shock.Load = 1.6
	fast := calc.Motion{Stroke: 250, CyclesPerMin: 60}
	slow := calc.Motion{Stroke: 200, CyclesPerMin: 30}
	superball := must(calc.Life(calc.Rating{C: 2580, Basis: calc.Basis50}, 250, shock))
	eLine := must(calc.Life(calc.Rating{C: 950, Basis: calc.Basis100}, 200, ideal))
	factored := must(calc.FactoredLoad(400*lbf, 0.76, 0.75))
	table := must(calc.Carriage{BushingSpacing: 200, ShaftSpacing: 300}.Loads(calc.Vector{Z: 800}, calc.Vector{}))

	for _, tt := range []struct {
		name                 string
		got, want, tolerance float64
	}{
		{"Automotion speed in mm/min", must(fast.MeanSpeed()) * 60e3, 30000, 0.5},
		{"Automotion life", superball, 13417, 0.5},
		{"Automotion hours", must(fast.Hours(superball)), 7454, 0.5},
		{"Automotion travel", must(fast.Travel(15000)), 27000, 0.5},
		{"Automotion rating", must(calc.RequiredRating(250, 27000, calc.Basis50, calc.Ball, shock)), 3257, 0.5},
		{"Rexroth load", table[0].Radial, 200, 0.5},
		{"Rexroth travel", must(slow.Travel(8000)), 5760, 5},
		{"Rexroth life factor, read as 0.25 from a diagram", must(calc.LifeFactor(5760, calc.Basis100, calc.Ball)), 0.259, 0.0005},
		{"Rexroth rating, printed as 800 from that reading", must(calc.RequiredRating(200, 5760, calc.Basis100, calc.Ball, ideal)), 772, 0.5},
		{"Rexroth life", eLine, 10700, 50},
		{"Rexroth hours from the rounded life", must(slow.Hours(10700)), 14861, 0.5},
		{"Rexroth hours", must(slow.Hours(eLine)), 14885, 0.5},
		{"Rexroth static safety", must(calc.StaticSafety(500, 200, ideal)), 2.5, 0.05},
		{"linear-rotary capacity in lbf", factored / lbf, 702, 0.5},
		{"linear-rotary margin", must(calc.MarginOfSafety(878*lbf, factored)), 0.25, 0.005},
		{"linear-rotary travel in inches", must(calc.RotaryTravel(2*inch, 1000, 500*inch/1e6)) * 1e6 / inch, 2*3.1416*1000 + 500, 0.1},
	} {
		near(t, tt.name, tt.got, tt.want, tt.tolerance)
	}
}

func TestFormulas(t *testing.T) {
	harsh := calc.Factors{Hardness: 0.5, Temperature: 0.9, Contact: 0.8, Direction: 1.25, ShortStroke: 0.6, Load: 2}
	for _, tt := range []struct {
		name      string
		got, want float64
	}{
		{"balls to 50 km", must(calc.ConvertRating(1000, calc.Basis100, calc.Basis50, calc.Ball)), 1260},
		{"balls to 100 km", must(calc.ConvertRating(1260, calc.Basis50, calc.Basis100, calc.Ball)), 1000},
		{"rollers to 50 km", must(calc.ConvertRating(1000, calc.Basis100, calc.Basis50, calc.Roller)), 1231.1444133},
		{"every factor on life", must(calc.Life(calc.Rating{C: 10000, Basis: calc.Basis50}, 135, harsh)), 50000},
		{"roller life", must(calc.Life(calc.Rating{C: 800, Basis: calc.Basis100, Element: calc.Roller}, 100, ideal)), 102400},
		{"torque life", must(calc.TorqueLife(calc.Rating{C: 12, Basis: calc.Basis100}, 4, ideal)), 2700},
		{"static safety without fS and fW", must(calc.StaticSafety(1000, 90, harsh)), 5},
		{"moment safety", must(calc.MomentSafety(20, 3, harsh)), 3},
		{"cycles", must(calc.Cycles(100, 250)), 200000},
		{"combined load", must(calc.CombinedLoad(300, 4, 3000, 24)), 800},
		{"combined load of a torque alone", must(calc.CombinedLoad(0, 4, 3000, 24)), 500},
		{"mean with an idle step", must(calc.MeanLoad([]calc.Step{{Load: -400, Travel: 12.5}, {Load: 0, Travel: 87.5}}, calc.Ball)), 200},
		{"friction", must(calc.Friction(0.004, 800, 4)), 7.2},
		{"negative margin", must(calc.MarginOfSafety(750, 1000)), -0.25},
	} {
		near(t, tt.name, tt.got, tt.want, 1e-6)
	}
}

func TestFactorsAreOneOnlyAtPrintedPoints(t *testing.T) {
	stroke := func(mm float64) (float64, error) { return calc.ShortStrokeFactor(mm, 10.3) }
	for _, tt := range []struct {
		name           string
		factor         func(float64) (float64, error)
		known, unknown []float64
	}{
		{"hardness", calc.HardnessFactor, []float64{58, 60, 64}, []float64{30, 57.9, 64.1}},
		{"temperature", calc.TemperatureFactor, []float64{-20, 0, 100}, []float64{100.1}},
		{"stroke", stroke, []float64{30.9, 500}, []float64{1, 30.89}},
	} {
		for _, v := range tt.known {
			if got, err := tt.factor(v); got != 1 || err != nil {
				t.Errorf("%s %v: got %v, %v; want 1", tt.name, v, got, err)
			}
		}
		for _, v := range tt.unknown {
			if _, err := tt.factor(v); !errors.Is(err, calc.ErrFactorNeeded) {
				t.Errorf("%s %v: got %v, want ErrFactorNeeded", tt.name, v, err)
			}
		}
	}
}

func TestIsHeavyLoad(t *testing.T) {
	for _, r := range []calc.Rating{{C: 1000, Basis: calc.Basis100}, {C: 1260, Basis: calc.Basis50}} {
		if must(calc.IsHeavyLoad(r, 500)) || !must(calc.IsHeavyLoad(r, 501)) {
			t.Errorf("%v: want loads to be heavy above 500 N", r)
		}
	}
}

// The figures are CYRUS's, except that it prints 1 for 1.414.
func TestRowCapacity(t *testing.T) {
	for rows, want := range map[int][2]float64{
		3: {1, 1}, 4: {1, 1.414}, 5: {1.106, 1.618}, 6: {1.354, 1.732}, 8: {1.841, 2.052},
	} {
		onRow, between, err := calc.RowCapacity(rows)
		if err != nil {
			t.Fatal(err)
		}
		near(t, fmt.Sprint(rows, " rows, on a row"), onRow, want[0], 0.0005)
		near(t, fmt.Sprint(rows, " rows, between two"), between, want[1], 0.0005)
	}
}

func TestBasisRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c, from, to, e := forces.Draw(t, "c"), bases.Draw(t, "from"), bases.Draw(t, "to"), elements.Draw(t, "element")
		there := must(calc.ConvertRating(c, from, to, e))
		if (there == c) != (from == to) {
			t.Errorf("%v became %v", c, there)
		}
		near(t, "round trip", must(calc.ConvertRating(there, to, from, e)), c, c*1e-15)
	})
}

func TestLifeIsEqualOnBothBases(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c50, load, e, f := forces.Draw(t, "c"), forces.Draw(t, "load"), elements.Draw(t, "element"), factors.Draw(t, "f")
		c100 := must(calc.ConvertRating(c50, calc.Basis50, calc.Basis100, e))
		want := must(calc.Life(calc.Rating{C: c50, Basis: calc.Basis50, Element: e}, load, f))
		got := must(calc.Life(calc.Rating{C: c100, Basis: calc.Basis100, Element: e}, load, f))
		near(t, "life at 100 km", got, want, want*0.001)
	})
}

func TestRequiredRatingGivesTheWantedHours(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		load, b, e, f := forces.Draw(t, "load"), bases.Draw(t, "basis"), elements.Draw(t, "element"), factors.Draw(t, "f")
		figures := rapid.Float64Range(1, 1e4)
		hours, m := figures.Draw(t, "hours"), calc.Motion{Stroke: figures.Draw(t, "stroke"), CyclesPerMin: figures.Draw(t, "rate")}
		c := must(calc.RequiredRating(load, must(m.Travel(hours)), b, e, f))
		km := must(calc.Life(calc.Rating{C: c, Basis: b, Element: e}, load, f))
		near(t, "hours", must(m.Hours(km)), hours, hours*1e-12)
	})
}

// By Miner's rule, the shares of life that the steps use up add.
func TestMeanLoadDoesTheSameDamage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := calc.Rating{C: 1000, Basis: calc.Basis100, Element: elements.Draw(t, "element")}
		var steps []calc.Step
		var damage, travel float64
		for _, load := range rapid.SliceOfN(forces, 1, 8).Draw(t, "loads") {
			km := rapid.Float64Range(0.1, 100).Draw(t, "travel")
			steps = append(steps, calc.Step{Load: load, Travel: km})
			damage += km / must(calc.Life(r, load, ideal))
			travel += km
		}
		got := travel / must(calc.Life(r, must(calc.MeanLoad(steps, r.Element)), ideal))
		near(t, "damage", got, damage, damage*1e-12)
	})
}
