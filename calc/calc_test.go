package calc_test

import (
	"flag"
	"log"
	"math"
	"os"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/calc"
)

// TestMain seeds the property tests. A -rapid.seed argument overrides it.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "286"); err != nil {
		log.Fatal(err)
	}
	os.Exit(m.Run())
}

// must unwraps the result of a call with valid inputs.
func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func near(t rapid.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) { // true of NaN too
		t.Errorf("%s = %v, want %v ± %v", what, got, want, tolerance)
	}
}

var (
	ideal    = calc.UnitFactors()
	forces   = rapid.Float64Range(1, 1e5)
	bases    = rapid.SampledFrom([]calc.Basis{calc.Basis50, calc.Basis100})
	elements = rapid.SampledFrom([]calc.Element{calc.Ball, calc.Roller})
	factors  = rapid.Custom(func(t *rapid.T) calc.Factors {
		reduction := rapid.Float64Range(0.1, 1)
		return calc.Factors{
			Hardness:    reduction.Draw(t, "fH"),
			Temperature: reduction.Draw(t, "fT"),
			Contact:     reduction.Draw(t, "fC"),
			ShortStroke: reduction.Draw(t, "fS"),
			Direction:   rapid.Float64Range(0.3, 1.5).Draw(t, "fD"),
			Load:        rapid.Float64Range(1, 5).Draw(t, "fW"),
		}
	})
)
