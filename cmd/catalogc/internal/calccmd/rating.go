package calccmd

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
)

type requiredFlags struct {
	load, life, hours *quantity.Value
	duty              dutyFlags
}

type requiredReport struct {
	C50     float64      `json:"required_c50_n"`
	C100    float64      `json:"required_c100_n"`
	LifeKM  float64      `json:"life_km"`
	Load    float64      `json:"load_n"`
	Factors factorReport `json:"factors"`
	sheet
}

func newRating() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "rating",
		Short: "Dynamic load rating needed for a wanted life",
		Long:  "Compute the dynamic load rating, on both bases, that a wanted life needs.\n\n" + factorHelp,
		Example: `  catalogc calc rating --load 250 --fw 1.6 --hours 15000 --stroke 250mm --strokes-per-min 60
  catalogc calc rating --load 200 --km 5760`,
	}
	f, roller := addRequiredFlags(cmd), addRollerFlag(cmd)
	f.duty.addLengthFlag(cmd)
	return finish(cmd, func() (*requiredReport, error) {
		e := element(*roller)
		r, err := f.required(e)
		if err != nil {
			return nil, err
		}
		return r, noteHeavyLoad(&r.sheet, calc.Rating{C: r.C100, Basis: calc.Basis100, Element: e}, r.Load)
	})
}

func addRequiredFlags(cmd *cobra.Command) requiredFlags {
	f := requiredFlags{
		load:  quantity.Force.Flag(cmd.Flags(), "load", "radial load on one bushing"),
		life:  quantity.Kilometres.Flag(cmd.Flags(), "km", "wanted life as a distance; a bare number is in km"),
		hours: quantity.Hours.Flag(cmd.Flags(), "hours", "wanted life in hours, with --stroke and --strokes-per-min"),
		duty:  addDutyFlags(cmd),
	}
	require(cmd, "load")
	return f
}

func (f requiredFlags) required(e calc.Element) (*requiredReport, error) {
	return f.requiredFor(&requiredReport{Load: f.load.Amount}, e)
}

// requiredFor completes a report that has its load.
func (f requiredFlags) requiredFor(r *requiredReport, e calc.Element) (*requiredReport, error) {
	r.given("load", "P", fill("{} N", r.Load))
	if err := f.wantedLife(r); err != nil {
		return nil, err
	}
	factors, product, err := f.duty.dynamic(&r.sheet, Part{})
	if err != nil {
		return nil, err
	}
	r.Factors = factorReport(factors)
	required := func(basis calc.Basis) (float64, error) {
		c, err := calc.RequiredRating(r.Load, r.LifeKM, basis, e, factors)
		r.step(fmt.Sprintf("rating at %d km", basis), fmt.Sprintf("C%d", basis),
			fmt.Sprintf("P / f × (L / %d km)^%s", basis, root(e)),
			fill("{} / {} × ({} / {})^", r.Load, product, r.LifeKM, float64(basis))+root(e), fill("{} N", c))
		return c, err
	}
	if r.C50, err = required(calc.Basis50); err != nil {
		return nil, err
	}
	r.C100, err = required(calc.Basis100)
	return r, err
}

func (f requiredFlags) wantedLife(r *requiredReport) (err error) {
	switch {
	case f.life.Given == f.hours.Given:
		return errors.New("give the wanted life as either --km or --hours")
	case f.life.Given:
		r.LifeKM = f.life.Amount
		r.given("wanted life", "L", fill("{} km", r.LifeKM))
		return f.duty.checkMotion()
	case !f.duty.stroke.Given || !f.duty.rate.Given:
		return errors.New("--hours needs --stroke and --strokes-per-min")
	}
	m := f.duty.motion()
	r.LifeKM, err = m.Travel(f.hours.Amount)
	r.given("wanted life", "Lh", fill("{} h", f.hours.Amount))
	r.step("life as travel", "L", "2 × s × n × 60 × Lh",
		fill("2 × {} mm × {} × 60 × {}", m.Stroke, m.CyclesPerMin, f.hours.Amount), fill("{} km", r.LifeKM))
	return err
}

type convertFlags struct {
	rating ratingFlags
	part   partFlags
}

type convertReport struct {
	C50        float64    `json:"c50_n"`
	C100       float64    `json:"c100_n"`
	Basis      calc.Basis `json:"basis_km"`
	PartNumber string     `json:"part_number,omitempty"`
	sheet
}

func newConvert(lookup PartLookup) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert",
		Short: "Dynamic load rating on the 50 km and 100 km bases",
		Example: `  catalogc calc convert --c 950 --basis 100km
  catalogc calc convert --part L1718.020`,
	}
	f := convertFlags{rating: addRatingFlags(cmd), part: addPartFlags(cmd, lookup, "c", "basis", "roller")}
	return finish(cmd, f.run)
}

func (f convertFlags) run() (*convertReport, error) {
	r := new(convertReport)
	part, err := f.part.find(&r.sheet)
	if err != nil {
		return nil, err
	}
	given, err := f.rating.loadRating(part)
	if err != nil {
		return nil, err
	}
	c50, err50 := calc.ConvertRating(given.C, given.Basis, calc.Basis50, given.Element)
	c100, err100 := calc.ConvertRating(given.C, given.Basis, calc.Basis100, given.Element)
	if err := cmp.Or(err50, err100); err != nil {
		return nil, err
	}
	r.C50, r.C100, r.Basis, r.PartNumber = c50, c100, given.Basis, part.Number
	r.given(fmt.Sprintf("rating at %d km", given.Basis), fmt.Sprintf("C%d", given.Basis), fill("{} N", given.C))
	if given.Basis == calc.Basis50 {
		r.step("rating at 100 km", "C100", fill("C50 / {}", c50/c100), fill("{} N", c100))
	} else {
		r.step("rating at 50 km", "C50", fill("C100 × {}", c50/c100), fill("{} N", c50))
	}
	return r, nil
}
