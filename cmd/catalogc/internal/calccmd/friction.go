package calccmd

import (
	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
)

type frictionFlags struct {
	load, mu, drag *quantity.Value
	bushings       *int
}

type frictionReport struct {
	Friction float64 `json:"friction_n"`
	sheet
}

func newFriction() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "friction",
		Short: "Force needed to move a guide",
		Long: `Compute the friction that the drive has to overcome. For the force that starts
the guide, give the seals' breakaway force as --seal-drag.`,
		Example: `  catalogc calc friction --load 800 --mu 0.004 --seal-drag 1N --bushings 4`,
	}
	f := frictionFlags{
		load:     quantity.Force.Flag(cmd.Flags(), "load", "sum of the radial loads on all bushings"),
		mu:       quantity.Number.Flag(cmd.Flags(), "mu", "friction coefficient; catalogs give 0.001 to 0.004"),
		drag:     quantity.Force.Flag(cmd.Flags(), "seal-drag", "friction of the seals of one bushing"),
		bushings: cmd.Flags().Int("bushings", 1, "number of bushings"),
	}
	require(cmd, "load", "mu")
	return finish(cmd, f.run)
}

func (f frictionFlags) run() (*frictionReport, error) {
	n, err := count("number of bushings", *f.bushings)
	if err != nil {
		return nil, err
	}
	friction, err := calc.Friction(f.mu.Amount, f.load.Amount, n*f.drag.Amount)
	if err != nil {
		return nil, err
	}
	r := &frictionReport{Friction: friction}
	r.given("friction coefficient", "µ", number(f.mu.Amount))
	r.given("total load", "P", fill("{} N", f.load.Amount))
	r.given("seal drag", "Fs", fill("{} N", f.drag.Amount))
	r.given("bushings", "n", number(n))
	r.step("friction", "F", "µ × P + n × Fs", fill("{} × {} + {} × {}", f.mu.Amount, f.load.Amount, n, f.drag.Amount), fill("{} N", friction))
	if !f.drag.Given {
		r.note("No seals are counted (--seal-drag). Under a light load they cause most of the friction.")
	}
	return r, nil
}

func count(quantity string, n int) (float64, error) {
	if n < 1 {
		return 0, &calc.RangeError{Quantity: quantity, Value: float64(n), Want: "1 or more"}
	}
	return float64(n), nil
}
