package calc

import (
	"cmp"
	"math"
)

// FactoredLoad returns P / (KH·KL), the capacity that a linear-rotary bearing
// needs at its speed. The maker's charts give kh for the shaft's hardness and
// kl for the wanted travel.
func FactoredLoad(load, kh, kl float64) (float64, error) {
	if err := cmp.Or(positive("load", load), fraction("hardness factor", kh), positive("life factor", kl)); err != nil {
		return 0, err
	}
	return positiveResult("factored load", load/(kh*kl))
}

// MarginOfSafety returns rated / required − 1: 0.25 for a quarter to spare, and
// less than 0 for a bearing that is too small.
func MarginOfSafety(rated, required float64) (float64, error) {
	if err := cmp.Or(positive("rated load", rated), positive("required capacity", required)); err != nil {
		return 0, err
	}
	return result("margin of safety", rated/required-1)
}

// RotaryTravel returns π·d·revolutions + linear travel, the travel of a bearing
// that both turns and slides. One of the two movements may be 0.
func RotaryTravel(shaftMM, revolutions, linearKM float64) (km float64, err error) {
	if err := cmp.Or(
		positive("shaft diameter", shaftMM),
		nonNegative("revolutions", revolutions),
		nonNegative("linear travel", linearKM),
		positive("revolutions or linear travel", max(revolutions, linearKM)),
	); err != nil {
		return 0, err
	}
	return positiveResult("travel", math.Pi*shaftMM*revolutions/mmPerKM+linearKM)
}
