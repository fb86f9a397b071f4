package calccmd

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
	"github.com/catalogc/catalogc/internal/figure"
)

type rotaryFlags struct {
	diameter, revolutions, linear *quantity.Value
	load, kh, kl, rated           *quantity.Value
	bearings                      *int
}

type rotaryReport struct {
	Travel       float64  `json:"travel_km,omitempty"`
	FactoredLoad float64  `json:"factored_load_n,omitempty"`
	Margin       *float64 `json:"margin_of_safety,omitempty"`
	sheet
}

// The charts for these bearings are in inches and pounds, so the working is too.
var (
	inchesPerKM   = figure.Size("km", "in")
	newtonsPerLbf = figure.Size("lbf", "N")
)

func newRotary() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "rotary",
		Short: "Travel, factored load and margin of a linear-rotary bearing",
		Long: `Size a bearing that both slides and turns, in three steps with the maker's charts:

  1. --d with --revolutions and --travel gives the total travel.
  2. --load, with --kl for that travel and --kh for the shaft, gives the capacity needed.
  3. --rated, the chosen bearing's capacity at its speed, gives the margin of safety.`,
		Example: `  catalogc calc rotary --d 2.5in --revolutions 2e6 --travel 9e6in
  catalogc calc rotary --load 800lbf --bearings 2 --kh 0.76 --kl 0.75 --rated 878lbf`,
	}
	flags := cmd.Flags()
	f := rotaryFlags{
		diameter:    quantity.Length.Flag(flags, "d", "shaft diameter"),
		revolutions: quantity.Number.Flag(flags, "revolutions", "revolutions over the whole life"),
		linear:      quantity.Travel.Flag(flags, "travel", "linear travel over the whole life"),
		load:        quantity.Force.Flag(flags, "load", "total load"),
		bearings:    flags.Int("bearings", 1, "number of bearings that share the load evenly"),
		kh:          quantity.Number.Flag(flags, "kh", "hardness factor, at most 1"),
		kl:          quantity.Number.Flag(flags, "kl", "life factor"),
		rated:       quantity.Force.Flag(flags, "rated", "rated load of the bearing at its speed"),
	}
	return finish(cmd, f.run)
}

func (f rotaryFlags) run() (*rotaryReport, error) {
	travel := f.diameter.Given || f.revolutions.Given || f.linear.Given
	capacity := f.load.Given || f.kh.Given || f.kl.Given || f.rated.Given
	if !travel && !capacity {
		return nil, errors.New("give --d and --revolutions for the travel, or --load, --kh and --kl for the capacity")
	}
	r := new(rotaryReport)
	if travel {
		if err := f.travel(r); err != nil {
			return nil, err
		}
	}
	if capacity {
		return r, f.capacity(r)
	}
	return r, nil
}

func (f rotaryFlags) travel(r *rotaryReport) (err error) {
	if !f.diameter.Given || !f.revolutions.Given {
		return errors.New("the travel needs --d and --revolutions")
	}
	d, n, linear := f.diameter.Amount, f.revolutions.Amount, f.linear.Amount
	r.Travel, err = calc.RotaryTravel(d, n, linear)
	r.given("shaft diameter", "d", fill("{} mm", d))
	r.given("revolutions", "N", number(n))
	r.given("linear travel", "Ls", fill("{} km", linear))
	r.step("travel", "L", "π × d × N + Ls", fill("π × {} mm × {} + {} km", d, n, linear), fill("{} km, or {} in", r.Travel, r.Travel*inchesPerKM))
	return err
}

func (f rotaryFlags) capacity(r *rotaryReport) error {
	switch {
	case !f.load.Given:
		return errors.New("the load is missing: give --load")
	case !f.kh.Given || !f.kl.Given:
		return errors.New("the hardness and life factors follow no formula: read them from the maker's charts and give them as --kh and --kl")
	}
	n, err := count("number of bearings", *f.bearings)
	if err != nil {
		return err
	}
	if r.FactoredLoad, err = calc.FactoredLoad(f.load.Amount/n, f.kh.Amount, f.kl.Amount); err != nil {
		return err
	}
	r.given("total load", "W", inBothUnits(f.load.Amount))
	r.given("bearings", "n", number(n))
	r.given("hardness factor", "KH", number(f.kh.Amount))
	r.given("life factor", "KL", number(f.kl.Amount))
	r.step("factored load", "Pf", "W / n / (KH × KL)",
		fill("{} / {} / ({} × {})", f.load.Amount, n, f.kh.Amount, f.kl.Amount), inBothUnits(r.FactoredLoad))
	if !f.rated.Given {
		return nil
	}
	margin, err := calc.MarginOfSafety(f.rated.Amount, r.FactoredLoad)
	r.Margin = &margin
	r.given("rated load", "Pr", inBothUnits(f.rated.Amount))
	r.step("margin of safety", "MS", "Pr / Pf - 1", fill("{} / {} - 1", f.rated.Amount, r.FactoredLoad), fill("{}%", 100*margin))
	if margin < 0 {
		r.note("The margin is negative: the bearing is too small.")
	}
	return err
}

func inBothUnits(newtons float64) string {
	return fill("{} N, or {} lbf", newtons, newtons/newtonsPerLbf)
}
