package calc_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/calc"
)

// An input is an argument, with a valid value and some finite invalid ones.
type input struct {
	quantity string
	valid    float64
	invalid  []float64
}

func signed(quantity string, valid float64, invalid ...float64) input {
	return input{quantity, valid, invalid}
}

func nonNegative(quantity string, valid float64, invalid ...float64) input {
	return input{quantity, valid, append(invalid, -1)}
}

func positive(quantity string, valid float64, invalid ...float64) input {
	return input{quantity, valid, append(invalid, 0, -1)}
}

// printed lets functions with results of different types share a table.
func printed[T any](v T, err error) (string, error) { return fmt.Sprint(v), err }

func balls(c float64) calc.Rating { return calc.Rating{C: c, Basis: calc.Basis50} }

func bend(c calc.LoadCase) func([]float64) (string, error) {
	return func(v []float64) (string, error) {
		return printed(calc.Beam{Case: c, Rigidity: v[0], Span: v[1], Load: v[2], Position: v[3]}.Bend())
	}
}

var (
	aLoad, aRating   = positive("load", 200), positive("dynamic load rating", 950)
	aStroke, aRate   = positive("stroke", 200), positive("strokes per minute", 30)
	aRigidity, aSpan = positive("flexural rigidity", 1e9), positive("span", 600)
	aSection         = []input{positive("shaft diameter", 20), nonNegative("inner diameter", 14, 20, 21)}
)

var functions = map[string]struct {
	inputs []input
	call   func(v []float64) (string, error)
}{
	"ConvertRating": {[]input{aRating}, func(v []float64) (string, error) {
		return printed(calc.ConvertRating(v[0], calc.Basis100, calc.Basis50, calc.Ball))
	}},
	"Life": {[]input{
		aRating, aLoad, positive("hardness factor", 1, 1.1), positive("temperature factor", 1, 1.1), positive("contact factor", 1, 1.1),
		positive("direction factor", 1.4), positive("short-stroke factor", 1, 1.1), positive("load factor", 1, 0.9),
	}, func(v []float64) (string, error) {
		f := calc.Factors{Hardness: v[2], Temperature: v[3], Contact: v[4], Direction: v[5], ShortStroke: v[6], Load: v[7]}
		return printed(calc.Life(balls(v[0]), v[1], f))
	}},
	"TorqueLife": {[]input{positive("dynamic torque rating", 12), positive("torque", 4)}, func(v []float64) (string, error) {
		return printed(calc.TorqueLife(balls(v[0]), v[1], ideal))
	}},
	"IsHeavyLoad": {[]input{aRating, aLoad}, func(v []float64) (string, error) { return printed(calc.IsHeavyLoad(balls(v[0]), v[1])) }},
	"RequiredRating": {[]input{aLoad, positive("life", 5000), positive("load factor", 1)}, func(v []float64) (string, error) {
		f := ideal
		f.Load = v[2]
		return printed(calc.RequiredRating(v[0], v[1], calc.Basis50, calc.Ball, f))
	}},
	"StaticSafety": {[]input{positive("static load rating", 500), aLoad, positive("contact factor", 1)}, func(v []float64) (string, error) {
		f := ideal
		f.Contact = v[2]
		return printed(calc.StaticSafety(v[0], v[1], f))
	}},
	"MomentSafety": {[]input{positive("static moment rating", 20), positive("moment", 5)}, func(v []float64) (string, error) {
		return printed(calc.MomentSafety(v[0], v[1], ideal))
	}},
	"HardnessFactor":    {[]input{positive("shaft hardness", 60, 700)}, func(v []float64) (string, error) { return printed(calc.HardnessFactor(v[0])) }},
	"TemperatureFactor": {[]input{signed("temperature", 20, -274)}, func(v []float64) (string, error) { return printed(calc.TemperatureFactor(v[0])) }},
	"ShortStrokeFactor": {[]input{aStroke, positive("bushing length", 30)}, func(v []float64) (string, error) {
		return printed(calc.ShortStrokeFactor(v[0], v[1]))
	}},
	"MeanSpeed": {[]input{aStroke, aRate}, func(v []float64) (string, error) {
		return printed(calc.Motion{Stroke: v[0], CyclesPerMin: v[1]}.MeanSpeed())
	}},
	"Hours": {[]input{aStroke, aRate, positive("travel", 100)}, func(v []float64) (string, error) {
		return printed(calc.Motion{Stroke: v[0], CyclesPerMin: v[1]}.Hours(v[2]))
	}},
	"Travel": {[]input{aStroke, aRate, positive("hours", 100)}, func(v []float64) (string, error) {
		return printed(calc.Motion{Stroke: v[0], CyclesPerMin: v[1]}.Travel(v[2]))
	}},
	"Cycles": {[]input{positive("travel", 100), aStroke}, func(v []float64) (string, error) { return printed(calc.Cycles(v[0], v[1])) }},
	"MeanLoad": {[]input{signed("load of step 2", -100), positive("travel of step 2", 50)}, func(v []float64) (string, error) {
		return printed(calc.MeanLoad([]calc.Step{{Load: 1, Travel: 1}, {Load: v[0], Travel: v[1]}}, calc.Ball))
	}},
	"CombinedLoad": {[]input{nonNegative("load", 200), nonNegative("torque", 4), aRating, positive("dynamic torque rating", 12)}, func(v []float64) (string, error) {
		return printed(calc.CombinedLoad(v[0], v[1], v[2], v[3]))
	}},
	"Friction": {[]input{positive("friction coefficient", 0.004, 4), nonNegative("load", 0), nonNegative("seal drag", 0)}, func(v []float64) (string, error) {
		return printed(calc.Friction(v[0], v[1], v[2]))
	}},
	"Loads": {[]input{
		positive("bushing spacing", 200), positive("shaft spacing", 300), signed("force X", 1), signed("force Y", 1), signed("force Z", 1),
		signed("load position X", 1), signed("load position Y", 1), signed("load position Z", 1),
	}, func(v []float64) (string, error) {
		c := calc.Carriage{BushingSpacing: v[0], ShaftSpacing: v[1]}
		return printed(c.Loads(calc.Vector{X: v[2], Y: v[3], Z: v[4]}, calc.Vector{X: v[5], Y: v[6], Z: v[7]}))
	}},
	"ShaftMass":      {aSection, func(v []float64) (string, error) { return printed(calc.ShaftMass(v[0], v[1])) }},
	"ShaftRigidity":  {aSection, func(v []float64) (string, error) { return printed(calc.ShaftRigidity(v[0], v[1])) }},
	"Bend two loads": {[]input{aRigidity, aSpan, aLoad, positive("load position", 300, 301)}, bend(calc.ClampedTwoLoads)},
	"Bend one load":  {[]input{aRigidity, aSpan, aLoad, positive("load position", 599, 600)}, bend(calc.SupportedOneLoad)},
	"Bend uniform":   {[]input{aRigidity, aSpan, aLoad, nonNegative("load position", 0, 1)}, bend(calc.SupportedUniform)},
	"Inclination":    {[]input{nonNegative("slope", 0)}, func(v []float64) (string, error) { return printed(calc.Inclination(v[0])) }},
	"Slope":          {[]input{nonNegative("inclination", 0, 90)}, func(v []float64) (string, error) { return printed(calc.Slope(v[0])) }},
	"ZoneLimits":     {[]input{positive("nominal size", 20)}, func(v []float64) (string, error) { return printed(calc.ZoneLimits("h6", v[0])) }},
	"Clearance": {[]input{
		signed("upper limit of the bore", 21, -1), signed("lower limit of the bore", 0),
		signed("upper limit of the shaft", 0, -14), signed("lower limit of the shaft", -13),
	}, func(v []float64) (string, error) {
		return printed(calc.Clearance(calc.Limits{Upper: v[0], Lower: v[1]}, calc.Limits{Upper: v[2], Lower: v[3]}))
	}},
	"FactoredLoad": {[]input{aLoad, positive("hardness factor", 1, 1.1), positive("life factor", 1.2)}, func(v []float64) (string, error) {
		return printed(calc.FactoredLoad(v[0], v[1], v[2]))
	}},
	"MarginOfSafety": {[]input{positive("rated load", 878), positive("required capacity", 702)}, func(v []float64) (string, error) {
		return printed(calc.MarginOfSafety(v[0], v[1]))
	}},
	"RotaryTravel": {[]input{positive("shaft diameter", 20), nonNegative("revolutions", 5), nonNegative("linear travel", 5)}, func(v []float64) (string, error) {
		return printed(calc.RotaryTravel(v[0], v[1], v[2]))
	}},
}

func wantRangeError(t *testing.T, err error, quantity string) {
	t.Helper()
	if e, ok := errors.AsType[*calc.RangeError](err); !ok || e.Quantity != quantity || !strings.HasPrefix(e.Error(), quantity) {
		t.Errorf("got %v, want a RangeError for the %s", err, quantity)
	}
}

func TestInvalidInputIsNamed(t *testing.T) {
	for name, f := range functions {
		t.Run(name, func(t *testing.T) {
			var valid []float64
			for _, in := range f.inputs {
				valid = append(valid, in.valid)
			}
			if _, err := f.call(valid); err != nil {
				t.Fatal(err)
			}
			for i, in := range f.inputs {
				for _, bad := range append([]float64{math.NaN(), math.Inf(1), math.Inf(-1)}, in.invalid...) {
					args := slices.Clone(valid)
					args[i] = bad
					_, err := f.call(args)
					wantRangeError(t, err, in.quantity)
				}
			}
		})
	}
}

func TestExtremeInputNeverGivesNaNOrInf(t *testing.T) {
	for name, f := range functions {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			var args []float64
			for _, in := range f.inputs {
				extremes := []float64{in.valid, math.MaxFloat64, 1e150, 1e-150, math.SmallestNonzeroFloat64, -math.MaxFloat64}
				args = append(args, rapid.SampledFrom(extremes).Draw(t, in.quantity))
			}
			if got, err := f.call(args); strings.Contains(got, "NaN") || strings.Contains(got, "Inf") {
				t.Errorf("got %s, %v", got, err)
			}
		}))
	}
}

func errorOf[T any](_ T, err error) error { return err }

func TestOtherRangeErrors(t *testing.T) {
	_, _, twoRows := calc.RowCapacity(2)
	for _, tt := range []struct {
		quantity string
		err      error
	}{
		{"rating basis", errorOf(calc.Life(calc.Rating{C: 950}, 200, ideal))},
		{"rating basis", errorOf(calc.ConvertRating(950, calc.Basis50, 75, calc.Ball))},
		{"rating basis", errorOf(calc.LifeFactor(100, 0, calc.Ball))},
		{"rolling element", errorOf(calc.ConvertRating(950, calc.Basis50, calc.Basis50, 2))},
		{"hardness factor", errorOf(calc.Life(balls(950), 200, calc.Factors{}))},
		{"number of ball rows", twoRows},
		{"number of load steps", errorOf(calc.MeanLoad(nil, calc.Ball))},
		{"highest load", errorOf(calc.MeanLoad([]calc.Step{{Travel: 1}}, calc.Ball))},
		{"load or torque", errorOf(calc.CombinedLoad(0, 0, 950, 12))},
		{"revolutions or linear travel", errorOf(calc.RotaryTravel(20, 0, 0))},
		{"force", errorOf(calc.Carriage{BushingSpacing: 1, ShaftSpacing: 1}.Loads(calc.Vector{}, calc.Vector{}))},
		{"load case", errorOf(calc.Beam{Rigidity: 1, Span: 1, Load: 1}.Bend())},
		{"life", errorOf(calc.Life(balls(1e200), 1, ideal))},
		{"life", errorOf(calc.Life(balls(1), 1e200, ideal))},
	} {
		wantRangeError(t, tt.err, tt.quantity)
	}
}
