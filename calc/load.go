package calc

import (
	"cmp"
	"fmt"
	"math"
)

// A Step is a stretch of travel under a constant load.
type Step struct {
	Load   float64 // a force or a torque; its sign is ignored and it may be 0
	Travel float64 // a distance or a percentage; only its share of the total counts
}

// MeanLoad returns the constant load that gives the same life as the steps, in
// their unit. For balls it is the cubic mean, weighted by travel.
func MeanLoad(steps []Step, e Element) (float64, error) {
	if err := cmp.Or(positive("number of load steps", float64(len(steps))), e.check()); err != nil {
		return 0, err
	}
	var peak, longest float64
	for i, s := range steps {
		if err := cmp.Or(
			finite(fmt.Sprintf("load of step %d", i+1), s.Load),
			positive(fmt.Sprintf("travel of step %d", i+1), s.Travel),
		); err != nil {
			return 0, err
		}
		peak, longest = max(peak, math.Abs(s.Load)), max(longest, s.Travel)
	}
	if err := positive("highest load", peak); err != nil {
		return 0, err
	}
	// Summing ratios to the largest step keeps the powers from overflowing.
	var damage, travel float64
	for _, s := range steps {
		share := s.Travel / longest
		damage += share * math.Pow(math.Abs(s.Load)/peak, e.lifeExponent())
		travel += share
	}
	return positiveResult("mean load", peak*math.Pow(damage/travel, 1/e.lifeExponent()))
}

// CombinedLoad returns F + C·M/Mt, the radial load that wears a
// torque-resistant bushing as much as a radial load and a torque together.
// One of the two may be 0. The ratings c and mt must be on the same basis.
func CombinedLoad(radial, torque, c, mt float64) (float64, error) {
	if err := cmp.Or(
		nonNegative("load", radial),
		nonNegative("torque", torque),
		positive("load or torque", max(radial, torque)),
		positive("dynamic load rating", c),
		positive("dynamic torque rating", mt),
	); err != nil {
		return 0, err
	}
	return positiveResult("combined load", radial+c*(torque/mt))
}

// Friction returns µ·P + seal drag, the force that keeps a guide moving. Given
// the seals' breakaway force instead, it estimates the force that starts it.
// The load and the drag are totals over all bushings, and may be 0.
func Friction(mu, load, sealDrag float64) (float64, error) {
	if err := cmp.Or(
		fraction("friction coefficient", mu),
		nonNegative("load", load),
		nonNegative("seal drag", sealDrag),
	); err != nil {
		return 0, err
	}
	return result("friction", mu*load+sealDrag)
}
