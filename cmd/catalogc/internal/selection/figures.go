package selection

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/schema"
)

// Figures are what a machine may safely be sized from. Each rating is that of the
// weakest load direction and, if it is disputed, the lower of its two figures.
// A figure that the part lacks is 0.
type Figures struct {
	// Rating is on the basis that the vendor prints.
	Rating calc.Rating
	C0     float64
	// Warnings say where a figure is not simply the printed one, or is in doubt.
	Warnings []Warning

	entry bundle.Entry
}

// FiguresOf returns the figures of a part in a bundle.
func FiguresOf(b *bundle.Bundle, e bundle.Entry) (*Figures, error) {
	f := figuresOf(e)
	return f, f.warnOfOpenFindings(b)
}

func figuresOf(e bundle.Entry) *Figures {
	f := &Figures{entry: e}
	if e.Series.Rollers {
		f.Rating.Element = calc.Roller
	}
	if v := f.weakest(schema.C); v != nil {
		f.Rating.C, f.Rating.Basis = f.inAnyMounting(v, schema.C), calc.Basis(v.Basis)
	}
	if v := f.weakest(schema.C0); v != nil {
		f.C0 = f.inAnyMounting(v, schema.C0)
	}
	return f
}

// Least returns the lowest figure for a canonical name such as "mt0", and warns if it is disputed.
func (f *Figures) Least(name schema.Field) float64 {
	if v := f.weakest(name); v != nil {
		return f.lowerFigure(v)
	}
	return 0
}

// weakest returns the printed value that promises least, over directions and bases.
func (f *Figures) weakest(name schema.Field) (weakest *schema.Value) {
	for _, v := range f.entry.Part.Values {
		if m, err := v.Field.Meaning(); err != nil || m.Name != name || m.Label != "" || v.Number == nil || v.Status == schema.Derived {
			continue
		}
		if weakest == nil || f.onOneBasis(v) < f.onOneBasis(weakest) {
			weakest = v
		}
	}
	return weakest
}

func (f *Figures) onOneBasis(v *schema.Value) float64 {
	if c100, err := calc.ConvertRating(lower(v), calc.Basis(v.Basis), calc.Basis100, f.Rating.Element); err == nil {
		return c100
	}
	return lower(v)
}

func lower(v *schema.Value) float64 { return min(*v.Number, *cmp.Or(v.Alternative, v.Number)) }

func (f *Figures) lowerFigure(v *schema.Value) float64 {
	if v.Status == schema.Disputed {
		rival := ""
		if v.Alternative != nil {
			rival = fmt.Sprintf(" and may be %v; the lower is used", *v.Alternative)
		}
		f.warn(Disputed, "%s of %v %s is disputed%s", v.Field, *v.Number, v.Unit, rival)
	}
	return lower(v)
}

// inAnyMounting reduces a rating for the main load direction by the vendor's factor for the others.
func (f *Figures) inAnyMounting(v *schema.Value, name schema.Field) float64 {
	rating, symbol := f.lowerFigure(v), strings.ToUpper(string(name))
	factor := f.entry.Part.Values.Get(domain.WeakestFactor(name))
	isOpen := slices.ContainsFunc(f.entry.Series.Form, func(form schema.Form) bool { return form == schema.Open || form == schema.SideOpening })
	switch {
	case v.Direction == schema.Min:
	case factor != nil && factor.Number != nil && lower(factor) < 1:
		f.warn(Derated, "%s is %v × the printed one, for a load from the weakest direction", symbol, lower(factor))
		return rating * lower(factor)
	case name == schema.C && (v.Direction == schema.Max || isOpen):
		f.warn(OneDirection, "the ratings hold for one load direction only; for another, give its factor as --fd")
	}
	return rating
}

// warnOfOpenFindings passes on what the checks of a draft hold against the part's ratings.
func (f *Figures) warnOfOpenFindings(b *bundle.Bundle) error {
	if !b.Info().Draft {
		return nil
	}
	findings, err := b.Findings(f.entry)
	for _, finding := range findings {
		if m, _ := finding.Field.Meaning(); finding.Blocks() && m.Role == schema.RoleRating {
			f.warn(OpenFinding, "%s", finding.Message)
		}
	}
	return err
}

func (f *Figures) warn(code Code, format string, args ...any) {
	f.Warnings = append(f.Warnings, Warning{code, fmt.Sprintf(format, args...)})
}
