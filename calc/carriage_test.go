package calc_test

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/calc"
)

func TestMountings(t *testing.T) {
	carriage := calc.Carriage{BushingSpacing: 200, ShaftSpacing: 400}
	for _, tt := range []struct {
		name      string
		force, at calc.Vector
		y, z      [4]float64
	}{
		{"horizontal", calc.Vector{Z: 800}, calc.Vector{X: 50, Y: 30, Z: 70}, [4]float64{}, [4]float64{270, 70, 130, 330}},
		{"overhung", calc.Vector{Z: 800}, calc.Vector{X: 300, Y: 250}, [4]float64{}, [4]float64{550, -650, -150, 1050}},
		{"side", calc.Vector{Y: 800}, calc.Vector{X: 50, Z: 70}, [4]float64{300, 100, 100, 300}, [4]float64{70, 70, -70, -70}},
		{"vertical", calc.Vector{X: 800}, calc.Vector{Y: 30, Z: 70}, [4]float64{-60, 60, 60, -60}, [4]float64{-140, 140, 140, -140}},
	} {
		for i, got := range must(carriage.Loads(tt.force, tt.at)) {
			what := fmt.Sprintf("%s, bushing %d: ", tt.name, i+1)
			near(t, what+"Y", got.Y, tt.y[i], 1e-9)
			near(t, what+"Z", got.Z, tt.z[i], 1e-9)
			near(t, what+"Radial", got.Radial, math.Hypot(tt.y[i], tt.z[i]), 1e-9)
		}
	}
}

func TestLoadsAreInEquilibrium(t *testing.T) {
	vectors := rapid.Custom(func(t *rapid.T) calc.Vector {
		c := rapid.Float64Range(-2000, 2000)
		return calc.Vector{X: c.Draw(t, "x"), Y: c.Draw(t, "y"), Z: c.Draw(t, "z")}
	})
	rapid.Check(t, func(t *rapid.T) {
		spacings := rapid.Float64Range(10, 2000)
		c := calc.Carriage{BushingSpacing: spacings.Draw(t, "bushings"), ShaftSpacing: spacings.Draw(t, "shafts")}
		force := vectors.Filter(func(v calc.Vector) bool { return v != calc.Vector{} }).Draw(t, "force")
		at := vectors.Draw(t, "at")

		x, y := c.BushingSpacing/2, c.ShaftSpacing/2
		places := []calc.Vector{{X: x, Y: -y}, {X: -x, Y: -y}, {X: -x, Y: y}, {X: x, Y: y}}
		var sum, moment calc.Vector
		for i, l := range must(c.Loads(force, at)) {
			m := cross(places[i], calc.Vector{Y: l.Y, Z: l.Z})
			sum = calc.Vector{Y: sum.Y + l.Y, Z: sum.Z + l.Z}
			moment = calc.Vector{X: moment.X + m.X, Y: moment.Y + m.Y, Z: moment.Z + m.Z}
		}
		want := cross(at, force)
		near(t, "sum of Y", sum.Y, force.Y, 1e-6)
		near(t, "sum of Z", sum.Z, force.Z, 1e-6)
		near(t, "moment about X", moment.X, want.X, 1e-4)
		near(t, "moment about Y", moment.Y, want.Y, 1e-4)
		near(t, "moment about Z", moment.Z, want.Z, 1e-4)
	})
}

func cross(a, b calc.Vector) calc.Vector {
	return calc.Vector{X: a.Y*b.Z - a.Z*b.Y, Y: a.Z*b.X - a.X*b.Z, Z: a.X*b.Y - a.Y*b.X}
}
