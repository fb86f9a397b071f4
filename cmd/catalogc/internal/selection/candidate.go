package selection

import (
	"cmp"
	"errors"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/schema"
)

// A Duty is what a bushing has to do.
type Duty struct {
	Load float64 // the mean load, in N
	// PeakLoad is the highest load, in N; 0 if that is Load.
	PeakLoad float64
	LifeKM   float64
	Factors  calc.Factors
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
	OpenFinding  Code = "open-finding"
)

// isMetBy allows for binary noise, so that a part with exactly the required rating passes.
func (d Duty) isMetBy(f *Figures) bool {
	km, err := calc.Life(f.Rating, d.Load, d.Factors)
	if overflow, ok := errors.AsType[*calc.RangeError](err); ok && overflow.Want == "" {
		return true // candidate reports it
	}
	return err == nil && km >= d.LifeKM*(1-1e-9)
}

func (d Duty) candidate(f *Figures) (Candidate, error) {
	series, part := f.entry.Series, f.entry.Part
	c := Candidate{
		PartNumber: part.Number, Size: part.Size, Vendor: series.Vendor, Series: series.Number, Kind: series.Kind,
		Form: series.Form, Stainless: part.Stainless, Basis: f.Rating.Basis,
	}
	var errs [4]error
	c.C100, errs[0] = calc.ConvertRating(f.Rating.C, f.Rating.Basis, calc.Basis100, f.Rating.Element)
	c.LifeKM, errs[1] = calc.Life(f.Rating, d.Load, d.Factors)
	if d.Motion.CyclesPerMin != 0 {
		c.LifeHours, errs[2] = d.Motion.Hours(c.LifeKM)
	}
	if f.C0 > 0 {
		c.C0 = f.C0
		c.StaticSafety, errs[3] = calc.StaticSafety(f.C0, cmp.Or(d.PeakLoad, d.Load), d.Factors)
	}
	d.warnOfLoads(f, c)
	d.warnOfLimits(f)
	c.Warnings = append([]Warning{}, f.Warnings...)
	return c, cmp.Or(errs[:]...)
}

func (d Duty) warnOfLoads(f *Figures, c Candidate) {
	if heavy, _ := calc.IsHeavyLoad(f.Rating, d.Load); heavy {
		f.warn(HeavyLoad, "the load is above 0.5 × C100, where a bushing can fall short of the computed life")
	}
	if c.C0 > 0 && c.StaticSafety < 1 {
		f.warn(StaticLoad, "the static safety is below 1: the balls will dent the raceways")
	}
}

func (d Duty) warnOfLimits(f *Figures) {
	values := f.entry.Part.Values
	length, _ := values.Number(schema.Length)
	if _, err := calc.ShortStrokeFactor(d.Motion.Stroke, length); errors.Is(err, calc.ErrFactorNeeded) && d.Factors.ShortStroke == 1 {
		f.warn(ShortStroke, "the stroke is under 3 × the length of %v mm, which shortens the life; give the maker's factor as --fs", length)
	}
	mean, _ := d.Motion.MeanSpeed()
	if limit, ok := values.Number(schema.MaxSpeed); ok && max(mean, d.Speed) > limit {
		f.warn(Speed, "the speed of %.4g m/s is above the limit of %v m/s", max(mean, d.Speed), limit)
	}
	if d.Temperature == nil {
		return
	}
	if limit, ok := values.Number(schema.MaxTemperature); ok && *d.Temperature > limit {
		f.warn(Temperature, "%.4g °C is above the limit of %v °C", *d.Temperature, limit)
	}
	if limit, ok := values.Number(schema.MinTemperature); ok && *d.Temperature < limit {
		f.warn(Temperature, "%.4g °C is below the limit of %v °C", *d.Temperature, limit)
	}
}
