package calccmd

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
)

// A mounting is the direction of the weight, with the formulas that follow.
type mounting struct {
	direction calc.Vector
	fy, fz    string
}

var mountings = map[string]mounting{
	"horizontal": {calc.Vector{Z: 1}, "0", "W/4 + sx × W × x / (2 × d0) + sy × W × y / (2 × d1)"},
	"side":       {calc.Vector{Y: 1}, "W/4 + sx × W × x / (2 × d0)", "-sy × W × z / (2 × d1)"},
	"vertical":   {calc.Vector{X: 1}, "-sx × W × y / (2 × d0)", "-sx × W × z / (2 × d0)"},
}

// carriageFlags place a weight on four bushings.
type carriageFlags struct {
	mounting                     *choice
	bushingSpacing, shaftSpacing *quantity.Value
	x, y, z                      *quantity.Value
}

type loadsReport struct {
	Max      float64         `json:"max_load_n"`
	Bushings []bushingReport `json:"bushings"`
	sheet
}

type bushingReport struct {
	Y      float64 `json:"y_n"`
	Z      float64 `json:"z_n"`
	Radial float64 `json:"radial_n"`
}

func newLoads() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "loads",
		Short: "Load on each of four bushings under a table",
		Long: `Share a weight among four bushings on two shafts, at rest or at constant speed.

The centre of gravity is measured from the middle of the four bushings: x along
the shafts, y across them, and z out of their plane. For an overhung load, give
an x or y beyond the bushings.

  horizontal   the shafts lie side by side; the weight acts along z
  side         one shaft lies above the other; the weight acts along y
  vertical     the shafts stand upright; measure y and z from the drive`,
		Example: `  catalogc calc loads --load 800 --bushing-spacing 200mm --shaft-spacing 300mm --x 50mm --y 30mm
  catalogc calc loads --mounting side --load 30kgf --bushing-spacing 8in --shaft-spacing 6in --z 4in`,
	}
	load := quantity.Force.Flag(cmd.Flags(), "load", "weight of the table and what it carries")
	f := addCarriageFlags(cmd)
	require(cmd, "load", "bushing-spacing", "shaft-spacing")
	return finish(cmd, func() (*loadsReport, error) { return f.share(load.Amount) })
}

func addCarriageFlags(cmd *cobra.Command) carriageFlags {
	flags := cmd.Flags()
	return carriageFlags{
		mounting:       choiceFlag(cmd, "mounting", "horizontal", "how the guide is mounted", "horizontal", "side", "vertical"),
		bushingSpacing: quantity.Length.Flag(flags, "bushing-spacing", "between the centres of the bushings on a shaft"),
		shaftSpacing:   quantity.Length.Flag(flags, "shaft-spacing", "between the axes of the shafts"),
		x:              quantity.Length.Flag(flags, "x", "centre of gravity along the shafts"),
		y:              quantity.Length.Flag(flags, "y", "centre of gravity across the shafts"),
		z:              quantity.Length.Flag(flags, "z", "centre of gravity out of the plane of the shafts"),
	}
}

// share works out the load on each bushing under a weight in N.
func (f carriageFlags) share(w float64) (*loadsReport, error) {
	m := mountings[f.mounting.value]
	if w <= 0 {
		return nil, &calc.RangeError{Quantity: "load", Value: w, Want: "greater than 0"}
	}
	carriage := calc.Carriage{BushingSpacing: f.bushingSpacing.Amount, ShaftSpacing: f.shaftSpacing.Amount}
	at := calc.Vector{X: f.x.Amount, Y: f.y.Amount, Z: f.z.Amount}
	loads, err := carriage.Loads(calc.Vector{X: w * m.direction.X, Y: w * m.direction.Y, Z: w * m.direction.Z}, at)
	if err != nil {
		return nil, err
	}
	r := new(loadsReport)
	r.given("mounting", "", f.mounting.value)
	r.given("weight", "W", fill("{} N", w))
	r.given("bushing spacing", "d0", fill("{} mm", carriage.BushingSpacing))
	r.given("shaft spacing", "d1", fill("{} mm", carriage.ShaftSpacing))
	r.given("centre of gravity", "x, y, z", fill("{} mm, {} mm, {} mm", at.X, at.Y, at.Z))
	r.step("load along y", "Fy", m.fy)
	r.step("load along z", "Fz", m.fz)
	for i, side := range []string{"sx +1, sy -1", "sx -1, sy -1", "sx -1, sy +1", "sx +1, sy +1"} {
		l := loads[i]
		r.Bushings = append(r.Bushings, bushingReport(l))
		r.Max = max(r.Max, l.Radial)
		r.step(fmt.Sprintf("bushing %d (%s)", i+1, side), fmt.Sprintf("P%d", i+1), fill("{} N, from Fy {} N and Fz {} N", l.Radial, l.Y, l.Z))
	}
	r.step("highest load", "P", fill("{} N", r.Max))
	return r, nil
}
