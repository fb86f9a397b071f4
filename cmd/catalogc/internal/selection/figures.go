package selection

import (
	"fmt"
	"strings"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/internal/rating"
	"github.com/catalogc/catalogc/schema"
)

// Figures are what a machine may safely be sized from. Each rating is that of the
// weakest load direction that is known and, if it is disputed, the lower of its two figures.
// A figure that the part lacks is 0.
type Figures struct {
	// Rating is on the basis that the vendor prints.
	Rating calc.Rating
	C0     float64
	// Dynamic and Static tell how those two come about.
	Dynamic, Static rating.Rating
	Limits          Limits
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
	f := &Figures{entry: e, Limits: limitsOf(e.Part.Values)}
	f.Dynamic = f.inAnyMounting(schema.C)
	f.Static = f.inAnyMounting(schema.C0)
	f.Rating = calc.Rating{C: f.Dynamic.Least, Element: rating.ElementOf(e.Series)}
	f.C0 = f.Static.Least
	if v := f.Dynamic.Weakest; v != nil {
		f.Rating.Basis = calc.Basis(v.Basis)
	}
	if f.Dynamic.Weakest != nil && !f.Dynamic.CoversAnyMounting {
		f.warn(OneDirection, "the ratings are known for one load direction only; for another, give its factor as --fd")
	}
	return f
}

// Least returns the lowest figure for a canonical name such as "mt0", and warns if it is disputed.
func (f *Figures) Least(name schema.Field) float64 { return f.ratingOf(name).Least }

func (f *Figures) ratingOf(name schema.Field) rating.Rating {
	r := rating.Of(f.entry.Series, f.entry.Part, name)
	if v := r.Weakest; v != nil && v.Status == schema.Disputed {
		rival := ""
		if v.Alternative != nil {
			rival = fmt.Sprintf(" and may be %v; the lower is used", *v.Alternative)
		}
		f.warn(Disputed, "%s of %v %s is disputed%s", v.Field, *v.Number, v.Unit, rival)
	}
	return r
}

func (f *Figures) inAnyMounting(name schema.Field) rating.Rating {
	r := f.ratingOf(name)
	if r.Factor < 1 {
		f.warn(Derated, "%s is %v × the printed one, for a load from the weakest direction", strings.ToUpper(string(name)), r.Factor)
	}
	return r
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
