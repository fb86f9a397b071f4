package rules

import (
	"cmp"
	"math"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// markDisputed flags the values of the disputed cells, and gives each its rival figure.
func markDisputed(catalog *schema.Catalog, findings []schema.Finding, byPlace map[schema.Source]*finding) {
	disputed := map[schema.Source]*schema.Finding{}
	for i := range findings {
		f := &findings[i]
		if f.Status != schema.FindingDisputed {
			continue
		}
		disputed[f.Source] = f
		for _, at := range byPlace[f.Source].reach {
			disputed[at] = cmp.Or(disputed[at], f)
		}
	}
	if len(disputed) == 0 {
		return
	}
	mark := func(values schema.Values) {
		for _, v := range values {
			// A cell of a disputed column that has its own correction keeps that.
			if f := disputed[v.Source]; f != nil && (v.Source == f.Source || v.Status == schema.Printed) {
				v.Status, v.Alternative = schema.Disputed, alternative(v, f)
			}
		}
	}
	for _, series := range catalog.Series {
		for _, part := range series.Parts {
			mark(part.Values)
		}
	}
	for _, reference := range catalog.References {
		for _, row := range reference.Rows {
			mark(row.Values)
		}
	}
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
