package selection_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/selection"
	"github.com/catalogc/catalogc/schema"
)

func value(field schema.Field, x float64) *schema.Value {
	m, _ := field.Meaning()
	return &schema.Value{Field: field, Number: &x, Unit: m.Unit, Basis: m.Basis, Direction: m.Direction(), Status: schema.Printed}
}

func disputed(v *schema.Value, rival float64) *schema.Value {
	v.Status, v.Alternative = schema.Disputed, &rival
	return v
}

func derived(v *schema.Value) *schema.Value {
	v.Status = schema.Derived
	return v
}

func open(tb testing.TB, dir string) *bundle.Bundle {
	tb.Helper()
	b, err := bundle.Open(dir)
	if err != nil {
		tb.Fatal(err)
	}
	return b
}

func write(tb testing.TB, series ...schema.Series) string {
	tb.Helper()
	dir := tb.TempDir()
	if err := bundle.Write(tb.Context(), dir, &schema.Catalog{FormatVersion: schema.FormatVersion, Series: series}); err != nil {
		tb.Fatal(err)
	}
	return dir
}

// duty needs a C100 of 1,000 N.
var duty = selection.Duty{Load: 100, LifeKM: 100_000, Factors: calc.UnitFactors()}

func TestSafeRating(t *testing.T) {
	cases := []struct {
		name     string
		values   schema.Values
		c100     float64 // 0 for a part that is not strong enough
		warnings []selection.Code
	}{
		{"exactly enough", schema.Values{value("c100_min", 1000)}, 1000, nil},
		{"just short", schema.Values{value("c100_min", 999.9)}, 0, nil},
		{"other basis", schema.Values{value("c50_min", 1260), derived(value("c100_min", 1000))}, 1000, nil},
		{"lower of two bases", schema.Values{value("c50_min", 2520), value("c100_min", 2010)}, 2000, nil},
		{"weakest direction", schema.Values{value("c100_max", 1500), value("c100_min", 1100)}, 1100, nil},
		{"strongest direction only", schema.Values{value("c100_max", 1500)}, 1500, []selection.Code{selection.OneDirection}},
		{"lower rival", schema.Values{disputed(value("c100_min", 1500), 1200)}, 1200, []selection.Code{selection.Disputed}},
		{"higher rival", schema.Values{disputed(value("c100_min", 1200), 1500)}, 1200, []selection.Code{selection.Disputed}},
		{"weak rival", schema.Values{disputed(value("c100_min", 1500), 900)}, 0, nil},
		{"main direction only", schema.Values{value("c100", 1500)}, 1500, []selection.Code{selection.OneDirection}},
		{"direction factor", schema.Values{value("c100", 2000), value("factor_min:c", 0.75)}, 1500, []selection.Code{selection.Derated}},
		{"no factor on a minimum", schema.Values{value("c100_min", 2000), value("factor_min:c", 0.75)}, 2000, nil},
		{"no basis", schema.Values{value("c", 5000)}, 0, nil},
	}
	var series []schema.Series
	for _, c := range cases {
		series = append(series, schema.Series{ID: c.name, Parts: []schema.Part{{Number: c.name, Values: c.values}}})
	}
	b := open(t, write(t, series...))
	defer b.Close()
	for _, c := range cases {
		r, err := selection.Select(b, duty, selection.Filter{Series: []string{c.name}}, 0)
		var got selection.Candidate
		if len(r.Candidates) > 0 {
			got = r.Candidates[0]
		}
		var codes []selection.Code
		for _, w := range got.Warnings {
			codes = append(codes, w.Code)
		}
		if err != nil || got.C100 != c.c100 || !slices.Equal(codes, c.warnings) {
			t.Errorf("%s: got %v N, %v, %v; want %v N, %v", c.name, got.C100, codes, err, c.c100, c.warnings)
		}
	}
}

// BenchmarkSelect opens a bundle of 100,000 parts, selects 20 and closes it.
func BenchmarkSelect(b *testing.B) {
	series := make([]schema.Series, 10_000)
	for i := range series {
		s := &series[i]
		s.Vendor, s.ID, s.Kind = "acme", fmt.Sprint("S", i), schema.Bushing
		if i%1000 == 999 {
			s.Form = []schema.Form{schema.Flanged}
		}
		for d := 5.0; d <= 50; d += 5 {
			s.Parts = append(s.Parts, schema.Part{Number: fmt.Sprint(s.ID, "-", d), Size: d, Values: schema.Values{
				value("d", d), value("od", d+10), value("length", 2*d), value("c100", 40*d+float64(i%100)), value("c0", 30*d), value("weight", 5*d),
			}})
		}
	}
	dir := write(b, series...)
	for name, filter := range map[string]selection.Filter{
		"any":       {},
		"series":    {Series: []string{"S7777", "S12"}},
		"vendor":    {Vendor: "acme", Kind: schema.Bushing, MinSize: 40},
		"none":      {Kind: schema.Rail},
		"rare form": {Form: []schema.Form{schema.Flanged}},
		"stainless": {Stainless: new(true)},
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				opened := open(b, dir)
				if _, err := selection.Select(opened, duty, filter, 20); err != nil {
					b.Fatal(err)
				}
				opened.Close()
			}
		})
	}
}
