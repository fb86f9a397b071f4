package calc_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/catalogc/catalogc/calc"
)

func ExampleLife() {
	factors := calc.UnitFactors()
	factors.Load = 1.6 // slight shocks

	km, err := calc.Life(calc.Rating{C: 2580, Basis: calc.Basis50}, 250, factors)
	if err != nil {
		log.Fatal(err)
	}
	hours, err := calc.Motion{Stroke: 250, CyclesPerMin: 60}.Hours(km)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.0f km, %.0f h\n", km, hours)
	// Output: 13417 km, 7454 h
}

func ExampleRequiredRating() {
	km, err := calc.Motion{Stroke: 200, CyclesPerMin: 30}.Travel(8000)
	if err != nil {
		log.Fatal(err)
	}
	c, err := calc.RequiredRating(200, km, calc.Basis100, calc.Ball, calc.UnitFactors())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.0f km needs %.0f N\n", km, c)
	// Output: 5760 km needs 772 N
}

func ExampleConvertRating() {
	fmt.Println(calc.ConvertRating(950, calc.Basis100, calc.Basis50, calc.Ball))
	// Output: 1197 <nil>
}

func ExampleMeanLoad() {
	mean, err := calc.MeanLoad([]calc.Step{{Load: 400, Travel: 25}, {Load: 100, Travel: 75}}, calc.Ball)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.0f N\n", mean)
	// Output: 256 N
}

// A weight of 800 N overhangs the front bushings, and lifts the rear ones.
func ExampleCarriage_Loads() {
	table := calc.Carriage{BushingSpacing: 200, ShaftSpacing: 300}
	loads, err := table.Loads(calc.Vector{Z: 800}, calc.Vector{X: 250, Y: 30})
	if err != nil {
		log.Fatal(err)
	}
	for i, l := range loads {
		fmt.Printf("bushing %d: %+.0f N\n", i+1, l.Z)
	}
	// Output:
	// bushing 1: +660 N
	// bushing 2: -340 N
	// bushing 3: -260 N
	// bushing 4: +740 N
}

func ExampleBeam_Bend() {
	rigidity, err := calc.ShaftRigidity(20, 0)
	if err != nil {
		log.Fatal(err)
	}
	b, err := calc.Beam{Case: calc.ClampedTwoLoads, Rigidity: rigidity, Span: 600, Load: 200, Position: 200}.Bend()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("sags %.2f mm; tan α = %.5f in the bushings\n", b.Max, b.Slope)
	// Output: sags 0.20 mm; tan α = 0.00081 in the bushings
}

func ExampleClearance() {
	bore, boreErr := calc.ZoneLimits("K7", 32)
	shaft, shaftErr := calc.ZoneLimits("h6", 32)
	if err := errors.Join(boreErr, shaftErr); err != nil {
		log.Fatal(err)
	}
	fit, err := calc.Clearance(bore, shaft)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+g to %+g µm\n", fit.Lower, fit.Upper)
	// Output: -18 to +23 µm
}

func ExampleHardnessFactor() {
	if _, err := calc.HardnessFactor(54); errors.Is(err, calc.ErrFactorNeeded) {
		fmt.Println(err)
	}
	// Output: the hardness factor is known only from 58 to 64 HRC; for 54 HRC, read it from the maker's diagram
}

func ExampleRangeError() {
	_, err := calc.StaticSafety(500, -200, calc.UnitFactors())
	if e, ok := errors.AsType[*calc.RangeError](err); ok {
		fmt.Printf("%s: %v\n", e.Quantity, err)
	}
	// Output: load: load must be greater than 0, got -200
}
