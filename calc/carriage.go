package calc

import (
	"cmp"
	"math"
)

// A Carriage is a rigid table on four equal bushings, two on each of two
// parallel shafts.
//
// Its origin is the middle of the four bushings. X runs along the shafts, Y
// across them, and Z is normal to their plane. The bushings are in the order
// (+X, −Y), (−X, −Y), (−X, +Y), (+X, +Y).
type Carriage struct {
	BushingSpacing float64 // between the centres of the bushings on a shaft, in mm
	ShaftSpacing   float64 // between the axes of the shafts, in mm
}

// A Vector is a force or a position in the axes of a [Carriage].
type Vector struct{ X, Y, Z float64 }

func (v Vector) check(quantity string) error {
	return cmp.Or(finite(quantity+" X", v.X), finite(quantity+" Y", v.Y), finite(quantity+" Z", v.Z))
}

// A BushingLoad is the force that a carriage puts on one bushing, in N.
type BushingLoad struct {
	Y, Z   float64
	Radial float64 // the resultant, which sizes the bushing
}

// Loads shares out a force that acts at the point at. The mounting is the
// direction of the weight: Z on a horizontal guide, overhung or not, Y on a
// side-mounted one and X on a vertical one.
//
// Bushings carry nothing along X. That part of the force goes to the drive,
// which is taken to act on the X axis; if it does not, measure at.Y and at.Z
// from the drive for that part. The Y and Z of several forces add up.
func (c Carriage) Loads(force, at Vector) ([4]BushingLoad, error) {
	if err := cmp.Or(
		positive("bushing spacing", c.BushingSpacing),
		positive("shaft spacing", c.ShaftSpacing),
		force.check("force"),
		positive("force", max(math.Abs(force.X), math.Abs(force.Y), math.Abs(force.Z))),
		at.check("load position"),
	); err != nil {
		return [4]BushingLoad{}, err
	}
	// Two pairs of bushings resist each moment.
	roll := (at.Y*force.Z - at.Z*force.Y) / c.ShaftSpacing / 2
	pitch := (at.X*force.Z - at.Z*force.X) / c.BushingSpacing / 2
	yaw := (at.X*force.Y - at.Y*force.X) / c.BushingSpacing / 2

	var loads [4]BushingLoad
	for i, side := range [4]Vector{{X: 1, Y: -1}, {X: -1, Y: -1}, {X: -1, Y: 1}, {X: 1, Y: 1}} {
		y := force.Y/4 + side.X*yaw
		z := force.Z/4 + side.X*pitch + side.Y*roll
		radial, err := result("bushing load", math.Hypot(y, z))
		if err != nil {
			return [4]BushingLoad{}, err
		}
		loads[i] = BushingLoad{Y: y, Z: z, Radial: radial}
	}
	return loads, nil
}
