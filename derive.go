package catalogc

import (
	"slices"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// derivedDigits keeps a derived rating far finer than any printed one, without binary noise.
const derivedDigits = 7

// deriveRatings gives each dynamic rating its twin on the other basis, unless that is printed too.
func deriveRatings(catalog *schema.Catalog) error {
	for _, series := range catalog.Series {
		element := calc.Ball
		if series.Rollers {
			element = calc.Roller
		}
		for i := range series.Parts {
			values := &series.Parts[i].Values
			for j := len(*values) - 1; j >= 0; j-- {
				v := (*values)[j]
				if v.Basis == 0 {
					continue
				}
				twin, err := onOtherBasis(*v, element)
				if err != nil {
					return err
				}
				if twin.Number != nil && values.Get(twin.Field) == nil {
					*values = slices.Insert(*values, j+1, twin)
				}
			}
		}
	}
	return nil
}

func onOtherBasis(v schema.Value, element calc.Element) (*schema.Value, error) {
	meaning, err := v.Field.Meaning()
	if err != nil {
		return nil, err
	}
	from := calc.Basis(v.Basis)
	meaning.Basis = schema.Basis50 + schema.Basis100 - v.Basis
	convert := func(rating *float64) *float64 {
		if rating == nil {
			return nil
		}
		converted, err := calc.ConvertRating(*rating, from, calc.Basis(meaning.Basis), element)
		if err != nil {
			return nil // not positive, which the rules report
		}
		return new(figure.Round(converted, derivedDigits))
	}
	v.Field, v.Basis, v.Status, v.Resolution = meaning.Field(), meaning.Basis, schema.Derived, 0
	v.Number, v.Alternative = convert(v.Number), convert(v.Alternative)
	return &v, nil
}
