package rules

import (
	"math"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// markDisputed flags the values of the disputed cells, and gives each its rival figure.
func markDisputed(catalog *schema.Catalog, findings []*finding) {
	disputed := map[schema.Source]*finding{}
	reached := map[schema.Source]reach{}
	for _, f := range findings {
		if f.Status != schema.FindingDisputed {
			continue
		}
		disputed[f.Source] = f
		for _, other := range f.reach {
			reached[other.at] = other
		}
	}
	if len(disputed) == 0 {
		return
	}
	for _, v := range valuesOf(catalog) {
		other, isReached := reached[v.Source]
		switch f := disputed[v.Source]; {
		case f != nil:
			v.Status = schema.Disputed
			v.Alternative = alternative(v, &f.Finding)
		case isReached && v.Status == schema.Printed: // one that has its own correction keeps that
			v.Status = schema.Disputed
			v.Alternative = other.alternativeFor(v)
		}
	}
}

func valuesOf(catalog *schema.Catalog) schema.Values {
	var values schema.Values
	for _, series := range catalog.Series {
		for _, part := range series.Parts {
			values = append(values, part.Values...)
		}
	}
	for _, reference := range catalog.References {
		for _, row := range reference.Rows {
			values = append(values, row.Values...)
		}
	}
	return values
}

// alternative reads a finding's suggestion as the value's own cell was read.
func alternative(v *schema.Value, f *schema.Finding) *float64 {
	rival, err := figure.Parse(f.Suggested)
	if err != nil || v.Number == nil || v.Field != f.Field || v.Source != f.Source {
		return nil
	}
	numeral := rival.First
	if meaning, _ := v.Field.Meaning(); len(rival.More) > 0 && index.IsSecond(v, meaning.Bound) {
		numeral = rival.More[0]
	}
	// Of two readings, a thousandfold apart, the nearer is meant.
	read := func(mark figure.Decimal) float64 {
		return figure.Scale(numeral.Read(mark).Value, figure.PrintedFactor(v))
	}
	distance := func(x float64) float64 { return math.Abs(math.Log(x / *v.Number)) }
	if point, comma := read(figure.Point), read(figure.Comma); distance(comma) < distance(point) {
		return &comma
	}
	return new(read(figure.Point))
}
