package calc

import (
	"cmp"
	"fmt"
	"math"
)

const (
	steelModulus = 2.1e5 // N/mm²
	steelDensity = 7.8   // g/cm³, which is also g/m for each mm² of section
)

func checkSection(outerMM, innerMM float64) error {
	return cmp.Or(
		positive("shaft diameter", outerMM),
		nonNegative("inner diameter", innerMM),
		require(innerMM < outerMM, "inner diameter", innerMM, fmt.Sprintf("less than the shaft diameter of %g mm", outerMM)),
	)
}

// ShaftMass returns the mass per length of a round steel shaft, at a density
// of 7.8 g/cm³. An inner diameter of 0 means a solid shaft.
func ShaftMass(outerMM, innerMM float64) (gramsPerMetre float64, err error) {
	if err := checkSection(outerMM, innerMM); err != nil {
		return 0, err
	}
	area := math.Pi / 4 * (outerMM - innerMM) * (outerMM + innerMM)
	return positiveResult("shaft mass", steelDensity*area)
}

// ShaftRigidity returns the flexural rigidity E·I of a round steel shaft in
// N·mm², with E = 210,000 N/mm². An inner diameter of 0 means a solid shaft.
func ShaftRigidity(outerMM, innerMM float64) (float64, error) {
	if err := checkSection(outerMM, innerMM); err != nil {
		return 0, err
	}
	secondMoment := math.Pi / 64 * (math.Pow(outerMM, 4) - math.Pow(innerMM, 4))
	return positiveResult("flexural rigidity", steelModulus*secondMoment)
}
