// Package rating works out what a part may safely be sized from. The bundle's
// safe columns, select and calc all take their figures from here.
package rating

import (
	"cmp"
	"math"
	"slices"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/schema"
)

// The factors that reduce a rating for the main load direction to that for the weakest.
const (
	WeakestFactorOfC  schema.Field = "factor_min:c"
	WeakestFactorOfC0 schema.Field = "factor_min:c0"
)

// A Rating sums up what a part prints for one figure, such as C, over load directions and bases.
type Rating struct {
	// Weakest is the printed value that promises least, or nil. The figures below are on its basis.
	Weakest *schema.Value
	// Least is the lower of its figures if it is disputed, times Factor.
	Least float64
	// Factor is the vendor's for the weakest load direction, or 1.
	Factor float64
	// Most is the figure for the strongest load direction, or 0 if only the weakest is printed.
	Most float64
	// CoversAnyMounting is set where Least is known to hold in every load direction.
	CoversAnyMounting bool

	element calc.Element
	// isUnbounded is set where a value is disputed with no rival figure.
	isUnbounded bool
}

// ElementOf returns what the parts of a series run on.
func ElementOf(series *schema.Series) calc.Element {
	if series.Rollers {
		return calc.Roller
	}
	return calc.Ball
}

// Of returns a part's rating for a canonical name, such as c, c0 or mt0.
func Of(series *schema.Series, part *schema.Part, name schema.Field) Rating {
	r := Rating{Factor: 1, element: ElementOf(series)}
	var strongest *schema.Value
	for _, v := range part.Values {
		bound, isOfName := boundOf(v.Field, name)
		if !isOfName || v.Number == nil || v.Status == schema.Derived {
			continue
		}
		if r.Weakest == nil || r.at100(lower(v), v) < r.at100(lower(r.Weakest), r.Weakest) {
			r.Weakest = v
		}
		if bound != schema.Least && (strongest == nil || r.at100(lower(v), v) > r.at100(lower(strongest), strongest)) {
			strongest = v
		}
		r.CoversAnyMounting = r.CoversAnyMounting || bound == schema.Least
		r.isUnbounded = r.isUnbounded || v.Status == schema.Disputed && v.Alternative == nil
	}
	if r.Weakest == nil {
		return r
	}
	if factor := part.Values.Get(weakestFactors[name]); !r.CoversAnyMounting && factor != nil && factor.Number != nil {
		r.Factor = min(lower(factor), 1)
		r.CoversAnyMounting = true
	}
	r.Least = lower(r.Weakest) * r.Factor
	if strongest != nil {
		r.Most = r.at100(lower(strongest), strongest) / r.at100(1, r.Weakest)
	}
	return r
}

var weakestFactors = map[schema.Field]schema.Field{schema.C: WeakestFactorOfC, schema.C0: WeakestFactorOfC0}

// boundOf reports whether a field is a figure of a name, with no label, and which end of a pair it is.
func boundOf(field, name schema.Field) (schema.Bound, bool) {
	if len(field) < len(name) || field[:len(name)] != name {
		return "", false
	}
	m, err := field.Meaning()
	return m.Bound, err == nil && m.Name == name && m.Label == ""
}

func lower(v *schema.Value) float64 { return min(*v.Number, *cmp.Or(v.Alternative, v.Number)) }

// at100 restates a figure on the basis of a value for 100 km. One without a basis stays as it is.
func (r Rating) at100(figure float64, of *schema.Value) float64 {
	if converted, err := calc.ConvertRating(figure, calc.Basis(of.Basis), calc.Basis100, r.element); err == nil {
		return converted
	}
	return figure
}

// Safe returns the figure that holds in any mounting and on either side of a dispute, on the
// 100 km basis if it has one. It reports whether that is known.
func (r Rating) Safe() (figure float64, known bool) {
	if r.Weakest == nil || !r.CoversAnyMounting || r.isUnbounded || r.Least <= 0 {
		return 0, false
	}
	// Rounding to a thousandth drops the binary noise of 0.7 × 1300, and never adds more than that noise.
	const perUnit, noise = 1000, 1e-6
	return math.Floor(r.at100(r.Least, r.Weakest)*perUnit+noise) / perUnit, true
}

// Cap lowers a direction factor that would lift the rating above its printed maximum.
func (r Rating) Cap(factor float64) float64 {
	if r.Most <= 0 || r.Least <= 0 {
		return factor
	}
	return min(factor, r.Most/r.Least)
}

// StatusOf returns the most doubtful status among a part's load ratings.
func StatusOf(part *schema.Part) schema.Status {
	for _, status := range []schema.Status{schema.Disputed, schema.Corrected} {
		if slices.ContainsFunc(part.Values, func(v *schema.Value) bool { return v.Status == status && isLoadRating(v.Field) }) {
			return status
		}
	}
	return schema.Printed
}

func isLoadRating(field schema.Field) bool {
	_, isDynamic := boundOf(field, schema.C)
	_, isStatic := boundOf(field, schema.C0)
	return isDynamic || isStatic
}
