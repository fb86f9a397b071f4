package selection

import (
	"cmp"
	"errors"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/internal/rating"
	"github.com/catalogc/catalogc/schema"
)

// A Duty is what a bushing has to do.
type Duty struct {
	Load float64 // the mean load, in N
	// PeakLoad is the highest load, in N; 0 if that is Load.
	PeakLoad float64
	// Torque is about the shaft, in N·m. Only a part with a torque rating can carry one.
	Torque  float64
	LifeKM  float64
	Factors calc.Factors
	// StaticDirection is the direction factor on C0; 0 for that on C, but at most 1.
	StaticDirection float64
	// MinSafety is the least static safety; 0 for any.
	MinSafety float64
	// Motion is zero as far as it is not known.
	Motion calc.Motion
	// Speed is the highest speed, in m/s; 0 if it is not known.
	Speed float64
	// Temperature is in °C; nil if it is not known.
	Temperature *float64
}

// A Candidate is a part that reaches the wanted life. Its ratings are those of [Figures].
type Candidate struct {
	PartNumber string        `json:"part_number"`
	Size       float64       `json:"size"`
	Vendor     string        `json:"vendor"`
	Series     string        `json:"series"`
	Kind       schema.Kind   `json:"kind"`
	Form       []schema.Form `json:"form,omitempty"`
	Stainless  bool          `json:"stainless"`
	C100       float64       `json:"c100_n"`
	C0         float64       `json:"c0_n,omitempty"`
	// Basis is the one that the vendor prints.
	Basis        calc.Basis `json:"basis_km"`
	LifeKM       float64    `json:"life_km"`
	LifeHours    float64    `json:"life_hours,omitempty"`
	StaticSafety float64    `json:"static_safety,omitempty"`
	Warnings     []Warning  `json:"warnings"`
}

// A Warning is something to check before a part is used.
type Warning struct {
	Code    Code   `json:"code"`
	Message string `json:"message"`
}

// A Code is the stable name of a kind of warning.
type Code string

// The kinds of warning.
const (
	HeavyLoad    Code = "heavy-load"
	StaticLoad   Code = "static-load"
	ShortStroke  Code = "short-stroke"
	Speed        Code = "speed"
	Temperature  Code = "temperature"
	Disputed     Code = "disputed"
	Derated      Code = "derated"
	OneDirection Code = "one-direction"
	Capped       Code = "capped"
	OpenFinding  Code = "open-finding"
)

// An outcome is how one part bears a duty.
type outcome struct {
	// load takes in the torque.
	load   float64
	lifeKM float64
	// safety is 0 if it is not known.
	safety   float64
	isCapped bool
}

var errNoTorqueRating = errors.New("it has no torque rating")

func (d Duty) outcomeFor(f *Figures) (o outcome, err error) {
	dynamic, static := d.Factors, d.Factors
	staticDirection := cmp.Or(d.StaticDirection, min(d.Factors.Direction, 1))
	dynamic.Direction = f.Dynamic.Cap(d.Factors.Direction)
	static.Direction = f.Static.Cap(staticDirection)
	o.isCapped = dynamic.Direction < d.Factors.Direction || static.Direction < staticDirection
	if o.load, err = d.withTorque(d.Load, f.Rating.C, f, "mt"); err != nil {
		return o, err
	}
	if o.lifeKM, err = calc.Life(f.Rating, o.load, dynamic); err != nil || f.C0 <= 0 {
		return o, err
	}
	peak, err := d.withTorque(cmp.Or(d.PeakLoad, d.Load), f.C0, f, "mt0")
	if err == nil {
		o.safety, err = calc.StaticSafety(f.C0, peak, static)
	} else if errors.Is(err, errNoTorqueRating) {
		return o, nil
	}
	return o, err
}

// withTorque adds to a load the one that uses up as much of its rating as the torque does of its own.
func (d Duty) withTorque(load, loadRating float64, f *Figures, name schema.Field) (float64, error) {
	if d.Torque == 0 {
		return load, nil
	}
	torqueRating := rating.Of(f.entry.Series, f.entry.Part, name).Least
	if torqueRating <= 0 {
		return 0, errNoTorqueRating
	}
	return calc.CombinedLoad(load, d.Torque, loadRating, torqueRating)
}

// noise lets a part with exactly the required rating pass.
const noise = 1e-9

func (d Duty) isMetBy(f *Figures) bool {
	o, err := d.outcomeFor(f)
	if overflow, ok := errors.AsType[*calc.RangeError](err); ok && overflow.Want == "" {
		return true // candidate reports it
	}
	return err == nil && o.lifeKM >= d.LifeKM*(1-noise) && o.safety >= d.MinSafety*(1-noise)
}

func (d Duty) candidate(f *Figures) (Candidate, error) {
	series, part := f.entry.Series, f.entry.Part
	o, err := d.outcomeFor(f)
	c := Candidate{
		PartNumber: part.Number, Size: part.Size, Vendor: series.Vendor, Series: series.Number, Kind: series.Kind,
		Form: series.Form, Stainless: part.Stainless, Basis: f.Rating.Basis, C0: max(f.C0, 0), LifeKM: o.lifeKM, StaticSafety: o.safety,
	}
	if err != nil {
		return c, err
	}
	if c.C100, err = calc.ConvertRating(f.Rating.C, f.Rating.Basis, calc.Basis100, f.Rating.Element); err != nil {
		return c, err
	}
	if d.Motion.CyclesPerMin != 0 {
		c.LifeHours, err = d.Motion.Hours(c.LifeKM)
	}
	d.warnOfLoads(f, o)
	d.warnOfLimits(f)
	c.Warnings = append([]Warning{}, f.Warnings...)
	return c, err
}

func (d Duty) warnOfLoads(f *Figures, o outcome) {
	if d.Torque != 0 {
		f.Least("mt") // for its warning, if it is disputed
	}
	if o.isCapped {
		f.warn(Capped, "the direction factor is lowered, as it would lift a rating above the printed maximum")
	}
	if heavy, _ := calc.IsHeavyLoad(f.Rating, o.load); heavy {
		f.warn(HeavyLoad, "the load is above 0.5 × C100, where a bushing can fall short of the computed life")
	}
	if 0 < o.safety && o.safety < 1 {
		f.warn(StaticLoad, "the static safety is below 1: the balls will dent the raceways")
	}
}

func (d Duty) warnOfLimits(f *Figures) {
	length, _ := f.entry.Part.Values.Number(schema.Length)
	_, err := calc.ShortStrokeFactor(d.Motion.Stroke, length)
	if errors.Is(err, calc.ErrFactorNeeded) && d.Factors.ShortStroke == 1 && !f.Limits.TakesShortStroke {
		f.warn(ShortStroke, "the stroke is under 3 × the length of %v mm, which shortens the life; give the maker's factor as --fs", length)
	}
	mean, _ := d.Motion.MeanSpeed()
	f.Warnings = append(f.Warnings, f.Limits.Check(max(mean, d.Speed), d.Temperature)...)
}
