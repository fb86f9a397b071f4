package bundle_test

import (
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"testing"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/schema"
)

// onePart returns a catalog whose only part, P, has these values.
func onePart(values ...*schema.Value) *schema.Catalog {
	return &schema.Catalog{FormatVersion: schema.FormatVersion, Name: "one", Version: "1.0.0", Series: []schema.Series{
		{Vendor: "acme", ID: "s", Number: "S", Kind: schema.Bushing, Parts: []schema.Part{part("P", 20, 2, values...)}},
	}}
}

func with(v *schema.Value, edit func(*schema.Value)) *schema.Value {
	edit(v)
	return v
}

func expectChanges(t *testing.T, got bundle.Changes, want []string) {
	t.Helper()
	var lines []string
	for _, c := range got.List {
		lines = append(lines, fmt.Sprintf("%s %s %s", c.Bump, c.Kind, c.Message))
	}
	if !slices.Equal(lines, want) {
		t.Fatalf("got  %q\nwant %q", lines, want)
	}
	bump := bundle.BumpNone
	if len(want) > 0 {
		bump = got.List[0].Bump
	}
	if got.Bump != bump {
		t.Errorf("bump is %s, want %s", got.Bump, bump)
	}
	_, err := json.Marshal(got)
	check(t, err)
}

func TestDiffOfValues(t *testing.T) {
	type values = []*schema.Value
	one := func(field schema.Field, n float64) values { return values{figure(field, n)} }
	toleranced := func(field schema.Field, n float64, tolerance schema.Tolerance) values {
		return values{with(figure(field, n), func(v *schema.Value) { v.Tolerance = &tolerance })}
	}
	text := func(field schema.Field, printed string) values {
		return values{{Field: field, Printed: printed, Status: schema.Printed}}
	}
	unknown := func(n float64) values {
		return values{with(figure("number", n), func(v *schema.Value) { v.Field = "novel" })}
	}
	tests := []struct {
		name          string
		before, after values
		want          []string
	}{
		{"same", one("c100", 1000), one("c100", 1000), nil},
		{"rating lowered", one("c100", 1000), one("c100", 900), []string{
			"major value_changed P: dynamic load rating C for 100 km lowered from 1000 N to 900 N (-10.0%, life -27.1%)"}},
		{"rating lowered by its last digit", one("c50", 4980), one("c50", 4979), []string{
			"major value_changed P: dynamic load rating C for 50 km lowered from 4980 N to 4979 N (-0.0%, life -0.1%)"}},
		{"rating raised", one("c0", 1000), one("c0", 1100), []string{
			"minor value_changed P: static load rating C0 raised from 1000 N to 1100 N (+10.0%)"}},
		{"rating raised from zero", one("c100", 0), one("c100", 5), []string{
			"minor value_changed P: dynamic load rating C for 100 km raised from 0 N to 5 N"}},
		{"restated", one("c100", 1000), one("c50", 1260), nil},
		{"restated and rounded", one("c50", 862), one("c100", 684), nil},
		{"restated and rounded to tens", one("c100_min", 3950), one("c50_min", 4980), nil},
		{"printed on both bases", one("c100", 3950), values{figure("c100", 3950), figure("c50", 4980)}, nil},
		{"restated and lowered", one("c100", 1000), one("c50", 1240), []string{
			"major value_changed P: dynamic load rating C for 50 km lowered from 1260 N to 1240 N (-1.6%, life -4.7%)"}},
		{"same figure on the other basis", one("c100", 1000), one("c50", 1000), []string{
			"major value_changed P: dynamic load rating C for 50 km lowered from 1260 N to 1000 N (-20.6%, life -50.0%)"}},
		{"direction changed", one("c100_min", 1000), one("c100_max", 1000), []string{
			"major value_removed P: dynamic load rating C (min) for 100 km removed; it was 1000 N",
			"minor value_added P: dynamic load rating C (max) for 100 km added: 1000 N"}},
		{"weaker direction added", one("c100", 1000), values{figure("c100", 1000), figure("c100_min", 900)}, []string{
			"major value_added P: dynamic load rating C (min) for 100 km added: 900 N, below the 1000 N that held so far (-10.0%, life -27.1%)"}},
		{"stronger direction added", one("c0", 1000), values{figure("c0", 1000), figure("c0_max", 1200)}, []string{
			"minor value_added P: static load rating C0 (max) added: 1200 N"}},
		{"dimension", one("od", 32), one("od", 40), []string{
			"major value_changed P: outer diameter D changed from 32 mm to 40 mm (+25.0%)"}},
		{"squareness", one("squareness", 20), one("squareness", 15), []string{
			"major value_changed P: squareness changed from 20 µm to 15 µm (-25.0%)"}},
		{"limit", one("radial_clearance_lower", -4), one("radial_clearance_lower", -2), []string{
			"major value_changed P: radial clearance (lower) changed from -4 µm to -2 µm (+50.0%)"}},
		{"mass", one("weight", 90), one("weight", 99), []string{
			"patch value_changed P: weight changed from 90 g to 99 g (+10.0%)"}},
		{"field of a later release", unknown(2), unknown(3), []string{"major value_changed P: novel changed from 2 to 3 (+50.0%)"}},
		{"zone changed", toleranced("od", 32, schema.Tolerance{Zone: "h5"}), toleranced("od", 32, schema.Tolerance{Zone: "h6"}), []string{
			"major value_changed P: outer diameter D changed from 32 mm h5 to 32 mm h6"}},
		{"deviation removed", toleranced("od", 32, schema.Tolerance{Upper: new(0.0), Lower: new(-0.011)}), one("od", 32), []string{
			"major value_changed P: outer diameter D changed from 32 mm 0/-0.011 to 32 mm"}},
		{"tolerance added", one("od", 32), toleranced("od", 32, schema.Tolerance{Lower: new(-0.2)}), []string{
			"minor value_changed P: outer diameter D changed from 32 mm to 32 mm ?/-0.2"}},
		{"text", text("text:screw", "M5"), text("text:screw", "M6"), []string{
			`patch value_changed P: text screw changed from "M5" to "M6"`}},
		{"figure became unreadable", one("weight", 90), text("weight", "9O"), []string{
			"major value_removed P: weight removed; it was 90 g"}},
		{"figure became readable", text("weight", "9O"), one("weight", 90), []string{"minor value_added P: weight added: 90 g"}},
		{"spelling", one("c100", 1000), values{with(figure("c100", 1000), func(v *schema.Value) { v.Printed = "1,000" })}, []string{
			`patch provenance_changed P: dynamic load rating C for 100 km is now printed as "1,000"; it was "1000"`}},
		{"noise of a unit conversion", one("od", 38.1), values{with(figure("od", 38.099999999999994), func(v *schema.Value) { v.Printed = "1.5" })}, []string{
			`patch provenance_changed P: outer diameter D is now printed as "1.5"; it was "38.1"`}},
		{"disputed", one("od", 32), values{with(figure("od", 32), func(v *schema.Value) { v.Status = schema.Disputed })}, []string{
			"patch provenance_changed P: outer diameter D is now disputed; it was printed"}},
		{"column inserted", one("c100", 1000), values{figure("d", 20), figure("c100", 1000)}, []string{
			"minor value_added P: shaft diameter d added: 20 mm",
			"patch provenance_changed P: dynamic load rating C for 100 km moved from acme/bushings.xlsx:Data!B2 to acme/bushings.xlsx:Data!C2"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			expectChanges(t, bundle.Diff(onePart(test.before...), onePart(test.after...)), test.want)
		})
	}
}

func TestDiffOfCatalogs(t *testing.T) {
	f := sample().Findings[0]
	erratum := fmt.Sprintf("erratum on acme/lb-closed/25/c0 (%q corrected to %q)", f.Printed, f.Suggested)
	tests := []struct {
		name string
		edit func(*schema.Catalog)
		want []string
	}{
		{"version", func(c *schema.Catalog) { c.Version = "9.0.0" }, nil},
		{"finding moved", func(c *schema.Catalog) { c.Findings[0].Source.Row++ }, []string{
			"patch provenance_changed " + erratum + ": its cells moved"}},
		{"order", func(c *schema.Catalog) { slices.Reverse(c.Series[0].Parts); slices.Reverse(c.Series) }, nil},
		{"part renumbered", func(c *schema.Catalog) { c.Series[1].Parts[0].Number = "W 21" }, []string{
			"major part_removed W 20 removed", "minor part_added W 21 added"}},
		{"part listed twice", func(c *schema.Catalog) { c.Series[0].Parts = append(c.Series[0].Parts, part("W 20", 30, 20)) }, []string{
			"minor part_added W 20 added"}},
		{"series removed", func(c *schema.Catalog) { c.Series = c.Series[:2] }, []string{
			"major part_removed ZS-16 removed", "patch metadata_changed series set removed"}},
		{"series renamed", func(c *schema.Catalog) { c.Series[1].ID = "rod" }, []string{
			"patch metadata_changed W 20 moved from series shaft to rod",
			"patch metadata_changed series shaft removed", "patch metadata_changed series rod added"}},
		{"size", func(c *schema.Catalog) { c.Series[1].Parts[0].Size = 25 }, []string{
			"major value_changed W 20: size changed from 20 to 25"}},
		{"trait", func(c *schema.Catalog) { c.Series[1].Parts[0].Stainless = true }, []string{
			"patch metadata_changed W 20: stainless changed from false to true"}},
		{"derived figure alone", func(c *schema.Catalog) { c.Series[2].Parts[0].Values.Get("c100").Number = new(990.0) }, []string{
			"major value_changed ZS-16: dynamic load rating C for 100 km lowered from 1000 N to 990 N (-1.0%, life -3.0%)"}},
		{"rollers", func(c *schema.Catalog) {
			c.Series[2].Rollers, c.Series[2].Parts[0].Values.Get("c50").Number = true, new(1134.0)
		}, []string{
			"major value_changed ZS-16: dynamic load rating C for 50 km lowered from 1260 N to 1134 N (-10.0%, life -29.6%)",
			"patch metadata_changed series set: rollers changed from false to true"}},
		{"factor", func(c *schema.Catalog) { c.References[0].Rows[0].Values[0].Number = new(0.9) }, []string{
			"patch value_changed table contact, row 2: factor changed from 0.81 to 0.9 (+11.1%)"}},
		{"table removed", func(c *schema.Catalog) { c.References = nil }, []string{
			"major value_removed table contact, row 2: factor removed; it was 0.81",
			"patch metadata_changed table contact removed", "patch metadata_changed table contact, row 2 removed"}},
		{"finding gone", func(c *schema.Catalog) { c.Findings = nil }, []string{
			"patch metadata_changed " + erratum + " removed"}},
		{"notes", func(c *schema.Catalog) { c.Draft, c.Documents[0].Origin = true, "" }, []string{
			`patch metadata_changed document acme/bushings.xlsx: origin changed from "Invented for tests." to ""`,
			"patch metadata_changed catalog: draft changed from false to true"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			after := sample()
			test.edit(after)
			expectChanges(t, bundle.Diff(sample(), after), test.want)
		})
	}
}

func TestDiffOfGuards(t *testing.T) {
	guarded := func() *schema.Catalog {
		at := schema.Source{File: "acme/k.yaml", Row: 7}
		return &schema.Catalog{
			Relations: []schema.Relation{{
				Rule: "same-as", Subject: schema.Member{Vendor: "acme", ID: "KB"}, Object: schema.Member{Vendor: "acme", ID: "KA"},
				Factor: 1, Sizes: []float64{12, 16}, Source: at,
			}},
			Checks:   []schema.Check{{ID: "wall", Vendor: "acme", Assert: "od > d", Severity: schema.Error, Source: at}},
			Findings: []schema.Finding{{ID: "acme/KA12/c0", Status: schema.FindingCorrected, Printed: "81", Suggested: "810", Proof: "9 × 90"}},
		}
	}
	const (
		relation = "relation same-as of KB to KA"
		check    = "check wall (od > d)"
		erratum  = `erratum on acme/KA12/c0 ("81" corrected to "810")`
	)
	skip := schema.Gap{Kind: schema.GapSkipped, Printed: "KA16", Message: "row: sold out", Source: schema.Source{File: "k.csv", Row: 3}}
	for want, edit := range map[string]func(*schema.Catalog){
		relation + " removed":                                    func(c *schema.Catalog) { c.Relations = nil },
		relation + " loosened: it allows 5%, not 0%":             func(c *schema.Catalog) { c.Relations[0].Tolerance = 0.05 },
		relation + " loosened: it now leaves out c0":             func(c *schema.Catalog) { c.Relations[0].Except = []schema.Field{"c0"} },
		relation + " loosened: it no longer covers the sizes 16": func(c *schema.Catalog) { c.Relations[0].Sizes = []float64{12} },
		relation + " tightened: it now covers all sizes":         func(c *schema.Catalog) { c.Relations[0].Sizes = nil },
		relation + ": factor changed from 1 to 2":                func(c *schema.Catalog) { c.Relations[0].Factor = 2 },
		check + " removed":                                       func(c *schema.Catalog) { c.Checks = nil },
		check + " now asserts true":                              func(c *schema.Catalog) { c.Checks[0].Assert = "true" },
		check + " loosened: its severity is note, not error":     func(c *schema.Catalog) { c.Checks[0].Severity = schema.Note },
		check + " loosened: it now applies only when d > 9":      func(c *schema.Catalog) { c.Checks[0].When = "d > 9" },
		check + " loosened: it now covers only the series KA":    func(c *schema.Catalog) { c.Checks[0].Series = []string{"KA"} },
		erratum + " loosened: it is now disputed":                func(c *schema.Catalog) { c.Findings[0].Status = schema.FindingDisputed },
		erratum + " now has other evidence":                      func(c *schema.Catalog) { c.Findings[0].Witnesses = make([]schema.Witness, 2) },
		erratum + " loosened: its proof is gone":                 func(c *schema.Catalog) { c.Findings[0].Proof = "" },
		`skip of "KA16" at k.csv:3 (row: sold out) added`:        func(c *schema.Catalog) { c.Coverage.Gaps = []schema.Gap{skip} },
		"unchanged declarations or skips moved to another place in acme/k.yaml": func(c *schema.Catalog) {
			c.Relations[0].Source.Row++
			c.Checks[0].Source.Row++
		},
	} {
		t.Run(want, func(t *testing.T) {
			before, after := guarded(), guarded()
			edit(after)
			expectChanges(t, bundle.Diff(before, after), []string{"patch metadata_changed " + want})
			if !reflect.DeepEqual(before, guarded()) {
				t.Error("the old catalog was changed")
			}
		})
	}
}

// eachLeaf visits every text, number and flag of a value, but only in the first element of a list.
func eachLeaf(v reflect.Value, path string, visit func(path string, leaf reflect.Value)) {
	switch v.Kind() {
	case reflect.Pointer:
		eachLeaf(v.Elem(), path, visit)
	case reflect.Slice:
		eachLeaf(v.Index(0), path, visit)
	case reflect.Struct:
		for field, value := range v.Fields() {
			if field.Tag.Get("json") != "-" {
				eachLeaf(value, path+"."+field.Name, visit)
			}
		}
	default:
		visit(path, v)
	}
}

func TestDiffSeesEveryField(t *testing.T) {
	before, after := everyField(), everyField()
	eachLeaf(reflect.ValueOf(after), "", func(path string, leaf reflect.Value) {
		was := reflect.ValueOf(leaf.Interface())
		leaf.SetZero()
		seen := bundle.Diff(before, after).Bump != bundle.BumpNone
		if want := path != ".Version" && path != ".FormatVersion"; seen != want {
			t.Errorf("a change to %s is seen: %t, want %t", path, seen, want)
		}
		leaf.Set(was)
	})
}

func TestChangesAsJSON(t *testing.T) {
	const source = `"source":{"file":"acme/bushings.xlsx","sheet":"Data","row":2,"column":2}`
	value := func(n int) string {
		return fmt.Sprintf(`{"field":"c100","value":%d,"unit":"N","basis_km":100,"direction":"main","printed":"%[1]d","resolution":1,"status":"printed",%s}`, n, source)
	}
	for after, want := range map[float64]string{
		1000: `{"bump":"none","changes":[]}`,
		900: `{"bump":"major","changes":[{"kind":"value_changed","bump":"major",` +
			`"message":"P: dynamic load rating C for 100 km lowered from 1000 N to 900 N (-10.0%, life -27.1%)",` +
			`"vendor":"acme","series":"s","part_number":"P","field":"c100","before":` + value(1000) + `,"after":` + value(900) +
			`,"percent":-10,"life_percent":-27.1}]}`,
	} {
		got, err := json.Marshal(bundle.Diff(onePart(figure("c100", 1000)), onePart(figure("c100", after))))
		check(t, err)
		if string(got) != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestBumpMetBy(t *testing.T) {
	tests := []struct {
		bump     bundle.Bump
		from, to string
		enough   bool
		least    string
	}{
		{"none", "1.2.3", "1.2.3", true, "1.2.3"},
		{"none", "1.2.3", "1.2.2", false, "1.2.3"},
		{"patch", "1.2.3", "1.2.3", false, "1.2.4"},
		{"patch", "1.2.3", "1.2.3+build.2", false, "1.2.4"},
		{"patch", "1.2.9", "1.2.10", true, "1.2.10"},
		{"patch", "1.2.3", "2.0.0", true, "1.2.4"},
		{"minor", "1.2.3", "1.2.9", false, "1.3.0"},
		{"minor", "1.2.3", "1.3.0", true, "1.3.0"},
		{"minor", "2.2.3", "1.9.0", false, "2.3.0"},
		{"major", "1.0.0", "1.9.0", false, "2.0.0"},
		{"major", "1.2.3", "2.0.0", true, "2.0.0"},
		{"major", "0.1.0", "0.2.0", false, "1.0.0"},
		{"major", "1.4.0", "2.0.0-rc.1", true, "2.0.0"},
		{"major", "2.0.0-rc.2", "2.0.0-rc.10", true, "2.0.0"},
		{"major", "2.0.0-rc.2", "2.0.0-rc.2", false, "2.0.0"},
		{"major", "2.1.0-rc.1", "2.1.0", false, "3.0.0"},
		{"minor", "2.1.0-rc.1", "2.1.0", true, "2.1.0"},
	}
	for _, test := range tests {
		enough, least, err := test.bump.MetBy(test.from, test.to)
		if enough != test.enough || least != test.least || err != nil {
			t.Errorf("%+v: got %t, %q, %v", test, enough, least, err)
		}
	}
	for _, version := range []string{"", "1.2", "v1.2.3", "01.2.3", "1.2.3.4", "1.2.99999999999999999999"} {
		if _, _, err := bundle.BumpPatch.MetBy("1.0.0", version); err == nil {
			t.Errorf("%q is taken for a version", version)
		}
	}
	if _, _, err := bundle.Bump("huge").MetBy("1.0.0", "2.0.0"); err == nil {
		t.Error("an unknown bump is accepted")
	}
}
