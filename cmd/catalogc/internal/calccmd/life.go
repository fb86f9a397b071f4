package calccmd

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
)

type lifeFlags struct {
	rating           ratingFlags
	load, torque, mt *quantity.Value
	speed            *quantity.Value
	part             partFlags
	duty             dutyFlags
}

type lifeReport struct {
	LifeKM       float64      `json:"life_km"`
	LifeHours    float64      `json:"life_hours,omitempty"`
	LifeCycles   float64      `json:"life_cycles,omitempty"`
	MeanSpeed    float64      `json:"mean_speed_m_s,omitempty"`
	PartNumber   string       `json:"part_number,omitempty"`
	C            float64      `json:"c_n,omitempty"`
	Mt           float64      `json:"mt_nm,omitempty"`
	Basis        calc.Basis   `json:"basis_km"`
	Load         float64      `json:"load_n,omitempty"`
	Torque       float64      `json:"torque_nm,omitempty"`
	CombinedLoad float64      `json:"combined_load_n,omitempty"`
	Factors      factorReport `json:"factors"`
	sheet
}

func newLife(lookup PartLookup) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "life",
		Short: "Nominal life in km, cycles and hours",
		Long: `Compute the nominal life, which 90% of bushings reach, under a load, a torque or
both. With --stroke it is also given in cycles, and with --strokes-per-min in hours.

` + factorHelp,
		Example: `  catalogc calc life --c 2580 --basis 50km --load 250 --fw 1.6 --stroke 0.25m --strokes-per-min 60
  catalogc calc life --part "R0658 252 44" --load 200 --stroke 200mm --strokes-per-min 30
  catalogc calc life --c 3kN --mt 24Nm --basis 100km --load 30kgf --torque 4Nm`,
	}
	f := lifeFlags{
		rating: addRatingFlags(cmd),
		mt:     quantity.Moment.Flag(cmd.Flags(), "mt", "dynamic torque rating, for --torque"),
		part:   addPartFlags(cmd, lookup, "c", "basis", "roller", "mt", "length"),
		load:   quantity.Force.Flag(cmd.Flags(), "load", "radial load on the bushing"),
		torque: quantity.Moment.Flag(cmd.Flags(), "torque", "torque about the shaft, on a torque-resistant bushing"),
		speed:  quantity.Speed.Flag(cmd.Flags(), "speed", "highest speed, to compare with the limit of --part (default the mean speed)"),
		duty:   addDutyFlags(cmd),
	}
	f.duty.addLengthFlag(cmd)
	return finish(cmd, f.run)
}

func (f lifeFlags) run() (*lifeReport, error) {
	switch {
	case !f.load.Given && !f.torque.Given:
		return nil, errors.New("the load is missing: give --load, --torque or both")
	case f.mt.Given && !f.torque.Given:
		return nil, errors.New("--mt needs --torque")
	case f.speed.Given && f.speed.Amount <= 0:
		return nil, errors.New("the speed must be greater than 0")
	}
	r := &lifeReport{Load: f.load.Amount, Torque: f.torque.Amount}
	part, err := f.part.find(&r.sheet)
	if err != nil {
		return nil, err
	}
	w, err := f.wear(r, part)
	if err != nil {
		return nil, err
	}
	factors, product, err := f.duty.dynamic(&r.sheet, part)
	if err != nil {
		return nil, err
	}
	r.PartNumber, r.Basis, r.Factors = part.Number, w.rating.Basis, factorReport(factors)
	if r.LifeKM, err = w.life(w.rating, w.load, factors); err != nil {
		return nil, err
	}
	power := fmt.Sprintf("^%s × %d km", exponent(w.rating.Element), w.rating.Basis)
	r.step("life", "L", "(f × "+w.ratio+")"+power,
		fill("({} × {} / {})", product, w.rating.C, w.load)+power, fill("{} km", r.LifeKM))
	if err := f.convertLife(r); err != nil {
		return nil, err
	}
	part.noteLimits(&r.sheet, max(r.MeanSpeed, f.speed.Amount), f.duty.temperature)
	return r, noteHeavyLoad(&r.sheet, w.rating, w.load)
}

// wear is a rating and the load that uses it up: both forces, or both torques.
type wear struct {
	rating calc.Rating
	load   float64
	ratio  string // their symbols
	life   func(calc.Rating, float64, calc.Factors) (float64, error)
}

func (f lifeFlags) wear(r *lifeReport, part Part) (wear, error) {
	var w wear
	if f.load.Given {
		rating, err := f.rating.loadRating(part)
		if err != nil {
			return w, err
		}
		r.C = rating.C
		r.given("dynamic load rating", "C", fill("{} N at {} km", rating.C, float64(rating.Basis)))
		r.given("load", "P", fill("{} N", r.Load))
		w = wear{rating, r.Load, "C / P", calc.Life}
	}
	if !f.torque.Given {
		return w, nil
	}
	mt, mtErr := part.figure(part.Mt, f.mt, "mt", "dynamic torque rating")
	rating, basisErr := f.rating.withBasis(mt, part)
	if err := cmp.Or(mtErr, basisErr); err != nil {
		return w, err
	}
	r.Mt = mt
	r.given("dynamic torque rating", "Mt", fill("{} N·m at {} km", mt, float64(rating.Basis)))
	r.given("torque", "M", fill("{} N·m", r.Torque))
	if !f.load.Given {
		return wear{rating, r.Torque, "Mt / M", calc.TorqueLife}, nil
	}
	combined, err := calc.CombinedLoad(r.Load, r.Torque, r.C, mt)
	r.step("combined load", "Pc", "P + C × M / Mt", fill("{} + {} × {} / {}", r.Load, r.C, r.Torque, mt), fill("{} N", combined))
	r.CombinedLoad, w.load, w.ratio = combined, combined, "C / Pc"
	return w, err
}

// convertLife restates the life in cycles and hours, as far as the motion is known.
func (f lifeFlags) convertLife(r *lifeReport) (err error) {
	if !f.duty.stroke.Given {
		return nil
	}
	m := f.duty.motion()
	if r.LifeCycles, err = calc.Cycles(r.LifeKM, m.Stroke); err != nil {
		return err
	}
	r.step("life in cycles", "N", "L / (2 × s)", fill("{} km / (2 × {} mm)", r.LifeKM, m.Stroke), number(r.LifeCycles))
	if !f.duty.rate.Given {
		return nil
	}
	if r.MeanSpeed, err = m.MeanSpeed(); err != nil {
		return err
	}
	if r.LifeHours, err = m.Hours(r.LifeKM); err != nil {
		return err
	}
	r.step("mean speed", "v", "2 × s × n", fill("{} m/s, or {} m/min", r.MeanSpeed, 60*r.MeanSpeed))
	r.step("life in hours", "Lh", "N / (n × 60)", fill("{} / ({} × 60)", r.LifeCycles, m.CyclesPerMin), fill("{} h", r.LifeHours))
	return nil
}

func noteHeavyLoad(s *sheet, r calc.Rating, load float64) error {
	heavy, err := calc.IsHeavyLoad(r, load)
	if heavy {
		s.note("The load exceeds half the rating at 100 km, where some bushings fall short of the computed life.")
	}
	return err
}
