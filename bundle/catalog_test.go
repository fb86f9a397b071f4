package bundle_test

import (
	"fmt"
	"strconv"
	"testing"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/schema"
)

// figure returns a printed value in the canonical unit of its field.
func figure(field schema.Field, number float64) *schema.Value {
	m, err := field.Meaning()
	if err != nil {
		panic(err)
	}
	return &schema.Value{
		Field: field, Number: &number, Unit: m.Unit, Basis: m.Basis, Direction: m.Direction(),
		Printed: strconv.FormatFloat(number, 'f', -1, 64), Resolution: 1, Status: schema.Printed,
	}
}

// part lays values out along one row of a sheet, each dynamic rating followed by
// its counterpart on the other basis, as the compiler does.
func part(number string, size float64, row int, values ...*schema.Value) schema.Part {
	at := schema.Source{File: "acme/bushings.xlsx", Sheet: "Data", Row: row, Column: 1}
	p := schema.Part{Number: number, Size: size, Source: at}
	for _, v := range values {
		at.Column++
		v.Source = at
		p.Values = append(p.Values, v)
		if v.Basis == 0 {
			continue
		}
		m, _ := v.Field.Meaning()
		factor := 1.26
		if m.Basis = 150 - v.Basis; m.Basis == schema.Basis100 {
			factor = 1 / factor
		}
		if schema.Values(values).Get(m.Field()) == nil {
			derived := *v
			derived.Field, derived.Basis, derived.Status = m.Field(), m.Basis, schema.Derived
			derived.Number, derived.Resolution = new(*v.Number*factor), v.Resolution*factor
			p.Values = append(p.Values, &derived)
		}
	}
	return p
}

// sample returns a small catalog of invented parts.
func sample() *schema.Catalog {
	corrected := figure(schema.C0, 2470)
	corrected.Printed, corrected.Corrected, corrected.Status = "2770", "2470", schema.Corrected
	outer := figure(schema.OuterDiameter, 32)
	outer.Tolerance = &schema.Tolerance{Zone: "h5", Upper: new(0.0), Lower: new(-0.011)}
	contact := figure("factor", 0.81)
	contact.Resolution, contact.Source = 0.01, schema.Source{File: "acme/guide.pdf", Page: 3, Table: 1, Row: 3, Column: 2}
	large := part("LB 25 UU", 25, 4, figure("d", 25), figure("c100_min", 3950), figure("c100_max", 4820), corrected)
	return &schema.Catalog{
		FormatVersion: schema.FormatVersion, Name: "Sample bushings", Version: "1.2.0",
		Documents: []schema.Document{{Vendor: "acme", File: "acme/bushings.xlsx", Origin: "Invented for tests."}},
		Series: []schema.Series{
			{Vendor: "acme", ID: "lb-closed", Number: "LB", Name: "Closed bushing", Kind: schema.Bushing, Form: []schema.Form{schema.Closed}, Parts: []schema.Part{
				large,
				part("LB 20 UU", 20, 3, figure("d", 20), outer, figure("length", 45), figure("c100", 2000), figure("c0", 1400), figure("weight", 90)),
				part("LB 12 UU", 12, 2, figure("d", 12), figure("c100", 800), figure("c0", 500)),
			}},
			{Vendor: "acme", ID: "shaft", Number: "W", Kind: schema.Shaft, Parts: []schema.Part{
				part("W 20", 20, 9, figure("d", 20), figure("weight_per_m", 2470)),
			}},
			{Vendor: "zenith", ID: "set", Number: "ZS", Kind: schema.LinearSet, Parts: []schema.Part{
				part("ZS-16", 16, 12, figure("d", 16), figure("c50", 1260), figure("c0", 900)),
			}},
		},
		References: []schema.Reference{{Vendor: "acme", ID: "contact", Topic: "contact_factor", Rows: []schema.Row{
			{Key: "2", Size: 2, Values: schema.Values{contact}},
		}}},
		Coverage: schema.Coverage{Tables: schema.Tally{Mapped: 4}},
		Findings: []schema.Finding{{
			ID: "acme/lb-closed/25/c0", Rule: "same-as", Severity: schema.Error, Status: schema.FindingCorrected,
			Message: "static load rating C0 of LB size 25 is 2770 N; 2 other tables say 2470 N",
			Vendor:  "acme", Series: "lb-closed", Size: 25, Parts: []string{"LB 25 UU"}, Field: schema.C0,
			Printed: "2770", Suggested: "2470", Source: corrected.Source, Reason: "The summary and the set both print 2470.",
			Witnesses: []schema.Witness{{Parts: []string{}, Printed: "2470", Source: schema.Source{File: "acme/guide.pdf", Page: 2, Row: 5, Column: 4}}},
		}},
	}
}

// generated returns a catalog of series of ten parts, each part with nine values.
func generated(series int) *schema.Catalog {
	c := &schema.Catalog{FormatVersion: schema.FormatVersion, Name: "generated", Version: "1.0.0"}
	for i := range series {
		id := fmt.Sprintf("G%05d", i)
		s := schema.Series{Vendor: "acme", ID: id, Number: id, Kind: schema.Bushing}
		for j := range 10 {
			d := float64(5 + 5*j)
			s.Parts = append(s.Parts, part(fmt.Sprintf("%s %03.0f 00", id, d), d, 12*i+j+2,
				figure("d", d), figure("od", d+10), figure("length", 2*d+0.5), figure("ball_rows", 5), figure("squareness", 12),
				figure("c100", 100*d+float64(i)), figure("c0", 70*d+float64(i)), figure("weight", 4.5*d)))
		}
		c.Series = append(c.Series, s)
	}
	return c
}

func write(tb testing.TB, c *schema.Catalog) (dir string) {
	tb.Helper()
	dir = tb.TempDir()
	check(tb, bundle.Write(tb.Context(), dir, c))
	return dir
}

func open(tb testing.TB, path string) *bundle.Bundle {
	tb.Helper()
	b, err := bundle.Open(path)
	check(tb, err)
	tb.Cleanup(func() { check(tb, b.Close()) })
	return b
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}
