package rules

import (
	"math"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// shareDisputes extends each dispute to the open finding on the other cell of a tie.
func (a *audit) shareDisputes() {
	for _, f := range sorted(a.byPlace) {
		for _, other := range f.reach {
			rival := a.byPlace[other.at]
			if f.Status == schema.FindingDisputed && rival != nil && rival.Status == schema.FindingOpen && rival.reaches(f.Source) {
				rival.Status = schema.FindingDisputed
				rival.Reason = f.Reason
			}
		}
	}
}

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

// alternative returns the figure that a finding suggests for a value, or nil.
func alternative(v *schema.Value, f *schema.Finding) *float64 {
	if v.Field != f.Field || v.Source != f.Source {
		return nil
	}
	return figureIn(f.Suggested, v)
}

// figureIn reads a text as a value's own cell was read. It returns nil if either is no figure.
func figureIn(text string, v *schema.Value) *float64 {
	rival, err := figure.Parse(text)
	if err != nil || v.Number == nil {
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
