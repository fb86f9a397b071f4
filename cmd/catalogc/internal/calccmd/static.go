package calccmd

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
)

type staticFlags struct {
	c0, m0, mt0          *quantity.Value
	load, moment, torque *quantity.Value
	part                 partFlags
	factors              factorFlags
}

type staticReport struct {
	Lowest     float64      `json:"static_safety"`
	Load       float64      `json:"load_safety,omitempty"`
	Moment     float64      `json:"moment_safety,omitempty"`
	Torque     float64      `json:"torque_safety,omitempty"`
	PartNumber string       `json:"part_number,omitempty"`
	Factors    factorReport `json:"factors"`
	sheet
}

func newStatic(lookup PartLookup) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "static",
		Short: "Static safety factor for a load, a moment or a torque",
		Long:  "Compute the safety against permanent dents under the highest load, however brief.\n\n" + factorHelp,
		Example: `  catalogc calc static --c0 500 --load 200
  catalogc calc static --part "R1029 220 44" --moment 7Nm`,
	}
	flags := cmd.Flags()
	f := staticFlags{
		c0:      quantity.Force.Flag(flags, "c0", "static load rating, for --load"),
		m0:      quantity.Moment.Flag(flags, "m0", "static moment rating, for --moment"),
		mt0:     quantity.Moment.Flag(flags, "mt0", "static torque rating, for --torque"),
		part:    addPartFlags(cmd, lookup, "c0", "m0", "mt0"),
		load:    quantity.Force.Flag(flags, "load", "highest radial load"),
		moment:  quantity.Moment.Flag(flags, "moment", "highest tilting moment"),
		torque:  quantity.Moment.Flag(flags, "torque", "highest torque about the shaft"),
		factors: addFactorFlags(cmd),
	}
	return finish(cmd, f.run)
}

// A staticCheck sets one kind of peak against its rating.
type staticCheck struct {
	kind, symbol, unit       string
	ratingFlag, ratingSymbol string
	peak, rating             *quantity.Value
	partRating               float64
	safety                   func(rating, peak float64, f calc.Factors) (float64, error)
	result                   *float64
}

func (f staticFlags) run() (*staticReport, error) {
	if !f.load.Given && !f.moment.Given && !f.torque.Given {
		return nil, errors.New("the load is missing: give --load, --moment or --torque")
	}
	r := new(staticReport)
	part, err := f.part.find(&r.sheet)
	if err != nil {
		return nil, err
	}
	factors, product, err := f.factors.static(&r.sheet, part)
	if err != nil {
		return nil, err
	}
	r.PartNumber, r.Factors = part.Number, factorReport(factors)
	part.noteLimits(&r.sheet, 0, f.factors.temperature)
	var results []float64
	for _, c := range []staticCheck{
		{"load", "P", "N", "c0", "C0", f.load, f.c0, part.C0, calc.StaticSafety, &r.Load},
		{"moment", "M", "N·m", "m0", "M0", f.moment, f.m0, part.M0, calc.MomentSafety, &r.Moment},
		{"torque", "Mx", "N·m", "mt0", "Mt0", f.torque, f.mt0, part.Mt0, calc.MomentSafety, &r.Torque},
	} {
		switch {
		case c.peak.Given:
			if err := c.run(&r.sheet, part, factors, product); err != nil {
				return nil, err
			}
			results = append(results, *c.result)
		case c.rating.Given:
			return nil, fmt.Errorf("--%s needs --%s", c.ratingFlag, c.kind)
		}
	}
	r.Lowest = slices.Min(results)
	if len(results) > 1 {
		r.note("Each safety factor is for its load alone. Loads that act together leave less than the lowest.")
	}
	if r.Lowest < 1 {
		r.note("The static safety factor is below 1: the balls will dent the raceways.")
	}
	return r, nil
}

func (c staticCheck) run(s *sheet, part Part, factors calc.Factors, product float64) error {
	label := "static " + c.kind + " rating"
	rating, err := part.figure(c.partRating, c.rating, c.ratingFlag, label)
	if err != nil {
		return err
	}
	if *c.result, err = c.safety(rating, c.peak.Amount, factors); err != nil {
		return fmt.Errorf("safety for the %s: %w", c.kind, err)
	}
	s.given(label, c.ratingSymbol, number(rating)+" "+c.unit)
	s.given("highest "+c.kind, c.symbol, number(c.peak.Amount)+" "+c.unit)
	s.step("safety for the "+c.kind, "S0", "f × "+c.ratingSymbol+" / "+c.symbol,
		fill("{} × {} / {}", product, rating, c.peak.Amount), number(*c.result))
	return nil
}
