package calccmd

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
)

const factorHelp = `A factor that is left out is 1, and a note says so. Makers give the hardness,
temperature and short-stroke factors only as diagrams, which catalogc does not
hold: outside 58 to 64 HRC, above 100 °C and for a stroke under three bushing
lengths, it asks you for the factor. "catalogc calc factors" prints their tables
of the other factors.`

// sealLimit is the temperature in °C up to which standard bushings are rated.
const sealLimit = 80

// factorFlags give the factors that apply to static and dynamic ratings alike.
type factorFlags struct {
	hardness, temperature *quantity.Value
	fh, ft, fc, fd        *quantity.Value
}

func addFactorFlags(cmd *cobra.Command) factorFlags {
	flags := cmd.Flags()
	return factorFlags{
		hardness:    quantity.Hardness.Flag(flags, "hardness", "shaft hardness in HRC"),
		temperature: quantity.Temperature.Flag(flags, "temperature", "running temperature; a bare number is in °C"),
		fh:          quantity.Number.Flag(flags, "fh", "hardness factor, at most 1"),
		ft:          quantity.Number.Flag(flags, "ft", "temperature factor, at most 1"),
		fc:          quantity.Number.Flag(flags, "fc", "contact factor for bushings close together, at most 1"),
		fd:          quantity.Number.Flag(flags, "fd", "direction factor, for a load from another direction than the rated one"),
	}
}

// A factorResolver settles factors one by one, and keeps the first error.
type factorResolver struct {
	sheet   *sheet
	assumed []string
	err     error
}

// A condition is a circumstance from which a factor may follow.
type condition struct {
	text   string
	factor float64
	err    error
}

// resolve takes a factor from its flag, or else from the condition if there is
// one, or else assumes 1.
func (r *factorResolver) resolve(label, symbol string, flag *quantity.Value, c *condition) float64 {
	name := "--" + strings.ToLower(symbol)
	if c == nil {
		if flag.Given {
			r.sheet.given(label+" factor", symbol, number(flag.Amount))
		} else {
			r.assumed = append(r.assumed, fmt.Sprintf("%s (%s)", label, name))
		}
		return flag.Or(1)
	}
	switch needed := errors.Is(c.err, calc.ErrFactorNeeded); {
	case r.err != nil:
	case needed && !flag.Given:
		r.err = fmt.Errorf("%w and give it as %s", c.err, name)
	case !needed:
		r.err = c.err
	}
	factor := flag.Or(c.factor)
	r.sheet.given(label+" factor", symbol, number(factor)+" for "+c.text)
	return factor
}

func (r *factorResolver) close() error {
	if len(r.assumed) > 0 {
		r.sheet.note("Factors taken as 1: " + strings.Join(r.assumed, ", ") + ".")
	}
	return r.err
}

func (f factorFlags) resolve(r *factorResolver) calc.Factors {
	var hardness, temperature *condition
	if f.hardness.Given {
		factor, err := calc.HardnessFactor(f.hardness.Amount)
		hardness = &condition{fill("{} HRC", f.hardness.Amount), factor, err}
	}
	if f.temperature.Given {
		factor, err := calc.TemperatureFactor(f.temperature.Amount)
		temperature = &condition{fill("{} °C", f.temperature.Amount), factor, err}
		if f.temperature.Amount > sealLimit {
			r.sheet.note(fill("Seals and plastic retainers are usually limited to {} °C; check the series' limit.", sealLimit))
		}
	}
	factors := calc.UnitFactors()
	factors.Hardness = r.resolve("hardness", "fH", f.fh, hardness)
	factors.Temperature = r.resolve("temperature", "fT", f.ft, temperature)
	factors.Contact = r.resolve("contact", "fC", f.fc, nil)
	factors.Direction = r.resolve("direction", "fD", f.fd, nil)
	return factors
}

// factorReport is calc.Factors in the JSON output.
type factorReport struct {
	Hardness    float64 `json:"fh"`
	Temperature float64 `json:"ft"`
	Contact     float64 `json:"fc"`
	Direction   float64 `json:"fd"`
	ShortStroke float64 `json:"fs,omitempty"`
	Load        float64 `json:"fw,omitempty"`
}

// static returns the factors on a static rating, and their product.
func (f factorFlags) static(s *sheet, p Part) (calc.Factors, float64, error) {
	r := &factorResolver{sheet: s}
	k := f.resolve(r)
	if err := r.close(); err != nil {
		return k, 0, err
	}
	capDirection(s, &k, p.Static)
	k.ShortStroke, k.Load = 0, 0 // they do not apply, so the report leaves them out
	product, err := k.Static()
	s.step("factors", "f", "fH × fT × fC × fD",
		fill("{} × {} × {} × {}", k.Hardness, k.Temperature, k.Contact, k.Direction), number(product))
	return k, product, err
}

// dutyFlags describe how a bushing is run.
type dutyFlags struct {
	factorFlags
	stroke, rate, length *quantity.Value
	fs, fw               *quantity.Value
}

func addDutyFlags(cmd *cobra.Command) dutyFlags {
	flags := cmd.Flags()
	return dutyFlags{
		stroke:      quantity.Length.Flag(flags, "stroke", "length of the stroke, one way"),
		rate:        quantity.Number.Flag(flags, "strokes-per-min", "double strokes, there and back, per minute"),
		length:      new(quantity.Value),
		fw:          quantity.Number.Flag(flags, "fw", "load factor for shock and vibration, at least 1"),
		fs:          quantity.Number.Flag(flags, "fs", "short-stroke factor, at most 1"),
		factorFlags: addFactorFlags(cmd),
	}
}

// addLengthFlag is for the commands that may not know the bushing.
func (f *dutyFlags) addLengthFlag(cmd *cobra.Command) {
	f.length = quantity.Length.Flag(cmd.Flags(), "length", "length of the bushing, to detect a short stroke")
}

// checkMotion refuses a bad stroke or rate that no formula is going to see.
func (f dutyFlags) checkMotion() error {
	_, err := calc.Motion{Stroke: f.stroke.Or(1), CyclesPerMin: f.rate.Or(1)}.MeanSpeed()
	return err
}

func (f dutyFlags) motion() calc.Motion {
	return calc.Motion{Stroke: f.stroke.Amount, CyclesPerMin: f.rate.Amount}
}

// dynamic records the motion, and returns the factors on a dynamic rating and
// their product.
func (f dutyFlags) dynamic(s *sheet, p Part) (calc.Factors, float64, error) {
	if !f.stroke.Given && (f.rate.Given || f.length.Given) {
		return calc.Factors{}, 0, errors.New("the stroke is missing: --strokes-per-min and --length need --stroke")
	}
	var stroke *condition
	if f.stroke.Given {
		s.given("stroke", "s", fill("{} mm", f.stroke.Amount))
		if length := f.length.Or(p.Length); f.length.Given || length != 0 && !p.Limits.TakesShortStroke {
			factor, err := calc.ShortStrokeFactor(f.stroke.Amount, length)
			stroke = &condition{fill("a bushing {} mm long", length), factor, err}
		}
	}
	if f.rate.Given {
		s.given("double strokes", "n", fill("{} per minute", f.rate.Amount))
	}
	r := &factorResolver{sheet: s}
	k := f.resolve(r)
	k.ShortStroke = r.resolve("short-stroke", "fS", f.fs, stroke)
	k.Load = r.resolve("load", "fW", f.fw, nil)
	if err := r.close(); err != nil {
		return k, 0, err
	}
	capDirection(s, &k, p.Dynamic)
	product, err := k.Dynamic()
	s.step("factors", "f", "fH × fT × fC × fD × fS / fW",
		fill("{} × {} × {} × {} × {} / {}", k.Hardness, k.Temperature, k.Contact, k.Direction, k.ShortStroke, k.Load), number(product))
	return k, product, err
}
