package calccmd

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
)

// A beamCase names a load case and spells out its formulas.
type beamCase struct {
	name               string
	loadCase           calc.LoadCase
	atLoad, max, slope string
}

var beamCases = []beamCase{
	{"clamped-two", calc.ClampedTwoLoads, "F a^3 (2 - 3a/L) / (6 EI)", "F a^2 (3L - 4a) / (24 EI)", "F a^2 (L - 2a) / (2 EI L)"},
	{"supported-two", calc.SupportedTwoLoads, "F a^2 (3L - 4a) / (6 EI)", "F a (3L^2 - 4a^2) / (24 EI)", "F a (L - 2a) / (2 EI)"},
	{"clamped-one", calc.ClampedOneLoad, "F p^3 q^3 / (3 EI L^3)", "2 F p^3 q^2 / (3 EI (L + 2p)^2)", "F p^2 q^2 (p - q) / (2 EI L^3)"},
	{"supported-one", calc.SupportedOneLoad, "F p^2 q^2 / (3 EI L)", "F q (p (L + q) / 3)^1.5 / (3 EI L)", "F p q (p - q) / (3 EI L)"},
	{"uniform", calc.SupportedUniform, "", "5 F L^3 / (384 EI)", "F L^2 / (24 EI)"},
}

// steepSlope is where small-deflection theory is about 1% out.
const steepSlope = 0.1

type shaftFlags struct {
	diameter, inner       *quantity.Value
	part                  partFlags
	loadCase              *choice
	span, load, at, limit *quantity.Value
}

type shaftReport struct {
	Rigidity   float64 `json:"ei_n_mm2"`
	Mass       float64 `json:"mass_g_per_m"`
	PartNumber string  `json:"part_number,omitempty"`
	*bendingReport
	sheet
}

type bendingReport struct {
	AtLoad      float64 `json:"deflection_mm"`
	Max         float64 `json:"max_deflection_mm"`
	Slope       float64 `json:"tan_alpha"`
	Inclination float64 `json:"inclination_deg"`
	Permitted   *bool   `json:"inclination_permitted,omitempty"`
}

func newShaft(lookup PartLookup) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "shaft",
		Short: "Rigidity, mass, deflection and inclination of a steel shaft",
		Long: `Compute the rigidity and mass of a solid or hollow steel shaft and, with --case,
how it bends between two supports. A clamped end cannot tilt; a supported one can.

  clamped-two, supported-two   two bushings, each with --load, at --at from each end
  clamped-one, supported-one   one bushing with --load, at --at from either end
  uniform                      --load spread evenly between supported ends`,
		Example: `  catalogc calc shaft --d 25mm --inner 14mm
  catalogc calc shaft --d 20mm --case clamped-two --span 600mm --at 200mm --load 200 --max-inclination 0.0487deg`,
	}
	var names []string
	for _, c := range beamCases {
		names = append(names, c.name)
	}
	flags := cmd.Flags()
	f := shaftFlags{
		diameter: quantity.Length.Flag(flags, "d", "shaft diameter"),
		inner:    quantity.Length.Flag(flags, "inner", "inner diameter of a hollow shaft"),
		part:     addPartFlags(cmd, lookup, "d"),
		loadCase: choiceFlag(cmd, "case", "", "load case", names...),
		span:     quantity.Length.Flag(flags, "span", "distance between the supports"),
		load:     quantity.Force.Flag(flags, "load", "load on each bushing, or the whole of a uniform load"),
		at:       quantity.Length.Flag(flags, "at", "distance from a support to the bushing"),
		limit:    quantity.Angle.Flag(flags, "max-inclination", "inclination that the bushing permits, in deg, arcmin or mrad (default that of --part)"),
	}
	return finish(cmd, f.run)
}

func (f shaftFlags) run() (*shaftReport, error) {
	r := new(shaftReport)
	part, err := f.part.find(&r.sheet)
	if err != nil {
		return nil, err
	}
	outer, err := part.figure(part.Diameter, f.diameter, "d", "shaft diameter")
	if err != nil {
		return nil, err
	}
	inner := f.inner.Or(part.InnerDiameter)
	rigidity, rigidityErr := calc.ShaftRigidity(outer, inner)
	mass, massErr := calc.ShaftMass(outer, inner)
	if err := cmp.Or(rigidityErr, massErr); err != nil {
		return nil, err
	}
	r.Rigidity, r.Mass, r.PartNumber = rigidity, mass, part.Number
	r.given("shaft diameter", "d", fill("{} mm", outer))
	r.given("inner diameter", "di", fill("{} mm", inner))
	r.step("flexural rigidity", "EI", "210000 N/mm² × π (d^4 - di^4) / 64", fill("{} N·mm²", rigidity))
	r.step("mass", "m", "7.8 g/cm³ × π (d^2 - di^2) / 4", fill("{} g/m", mass))

	i := slices.IndexFunc(beamCases, func(c beamCase) bool { return c.name == f.loadCase.value })
	if i >= 0 {
		return r, f.bend(r, beamCases[i], part)
	}
	if f.span.Given || f.load.Given || f.at.Given || f.limit.Given {
		return nil, errors.New("the load case is missing: --span, --load, --at and --max-inclination need --case")
	}
	return r, nil
}

func (f shaftFlags) bend(r *shaftReport, c beamCase, part Part) error {
	switch {
	case !f.span.Given || !f.load.Given:
		return errors.New("--case needs --span and --load")
	case !f.at.Given && c.loadCase != calc.SupportedUniform:
		return fmt.Errorf("the load position is missing: --case %s needs --at", c.name)
	}
	beam := calc.Beam{Case: c.loadCase, Rigidity: r.Rigidity, Span: f.span.Amount, Load: f.load.Amount, Position: f.at.Amount}
	b, err := beam.Bend()
	if err != nil {
		return err
	}
	angle, err := calc.Inclination(b.Slope)
	if err != nil {
		return err
	}
	r.bendingReport = &bendingReport{AtLoad: b.AtLoad, Max: b.Max, Slope: b.Slope, Inclination: angle}
	c.show(r, beam)
	if max(b.Slope, 3*b.Max/beam.Span) > steepSlope { // a sagging shaft's ends tilt by about 3 f / L
		r.note("The shaft bends too far for these formulas, and may yield.")
	}
	permitted := part.Limits.Inclination
	if f.limit.Given {
		permitted = &f.limit.Amount
	}
	if permitted == nil {
		if part.Number != "" {
			r.note("The bundle has no limit of inclination for " + part.Number + "; give the maker's as --max-inclination.")
		}
		return nil
	}
	limit, err := calc.Slope(*permitted)
	if err != nil {
		return err
	}
	r.Permitted = new(b.Slope <= limit)
	verdict := "is within"
	if !*r.Permitted {
		verdict = "exceeds"
	}
	r.note(fill("The inclination of {}° "+verdict+" the permitted {}°.", angle, *permitted))
	return nil
}

func (c beamCase) show(r *shaftReport, beam calc.Beam) {
	r.given("load case", "", c.name)
	r.given("span", "L", fill("{} mm", beam.Span))
	r.given("load", "F", fill("{} N", beam.Load))
	if c.loadCase == calc.ClampedOneLoad || c.loadCase == calc.SupportedOneLoad {
		a, b := beam.Position, beam.Span-beam.Position
		r.step("parts of the span", "p, q", fill("{} mm, {} mm", max(a, b), min(a, b)))
	}
	where := "at the ends"
	if c.loadCase != calc.SupportedUniform {
		where = "at the load"
		r.given("load position", "a", fill("{} mm", beam.Position))
		r.step("deflection at the load", "f", c.atLoad, fill("{} mm", r.AtLoad))
	}
	r.step("greatest deflection", "fmax", c.max, fill("{} mm", r.Max))
	r.step("slope "+where, "tan α", c.slope, number(r.Slope))
	r.step("inclination", "α", fill("{}°, or {} arcmin", r.Inclination, 60*r.Inclination))
}
