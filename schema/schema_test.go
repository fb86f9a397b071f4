package schema_test

import (
	"bytes"
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/catalogc/catalogc/schema"
)

func soundCatalog() *schema.Catalog {
	at := schema.Source{File: "v/a.csv", Row: 2, Column: 3}
	return &schema.Catalog{FormatVersion: 1, Name: "test", Version: "1.0.0", Series: []schema.Series{{
		Vendor: "v", ID: "A", Number: "A", Kind: schema.Bushing, Form: []schema.Form{schema.Open},
		Parts: []schema.Part{{Number: "A-8", Size: 8, Source: at, Values: schema.Values{
			{Field: "c100_min", Number: new(0.0), Basis: 100, Direction: schema.Min, Status: schema.Printed, Source: at},
		}}},
	}}}
}

// TestValidatorsAgree breaks one constraint at a time, and demands the same verdict from the tags and the JSON Schema.
func TestValidatorsAgree(t *testing.T) {
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(schema.JSONSchema()))
	compiler := jsonschema.NewCompiler()
	if err != nil || compiler.AddResource("catalog.schema.json", document) != nil {
		t.Fatalf("the schema does not load: %v", err)
	}
	independent := compiler.MustCompile("catalog.schema.json")
	part := func(c *schema.Catalog) *schema.Part { return &c.Series[0].Parts[0] }
	for name, damage := range map[string]func(*schema.Catalog){
		"":                  func(*schema.Catalog) {}, // with a figure of 0, which is real
		"no name":           func(c *schema.Catalog) { c.Name = "" },
		"no format version": func(c *schema.Catalog) { c.FormatVersion = 0 },
		"short version":     func(c *schema.Catalog) { c.Version = "1.0" },
		"unknown kind":      func(c *schema.Catalog) { c.Series[0].Kind = "sprocket" },
		"unknown form":      func(c *schema.Catalog) { c.Series[0].Form[0] = "ajar" },
		"no part number":    func(c *schema.Catalog) { part(c).Number = "" },
		"negative size":     func(c *schema.Catalog) { part(c).Size = -8 },
		"no source":         func(c *schema.Catalog) { part(c).Values[0].Source.File = "" },
		"no field":          func(c *schema.Catalog) { part(c).Values[0].Field = "" },
		"unknown basis":     func(c *schema.Catalog) { part(c).Values[0].Basis = 75 },
		"unknown status":    func(c *schema.Catalog) { part(c).Values[0].Status = "guessed" },
		"empty finding":     func(c *schema.Catalog) { c.Findings = []schema.Finding{{}} },
	} {
		t.Run(name, func(t *testing.T) {
			catalog := soundCatalog()
			damage(catalog)
			text, err := json.Marshal(catalog)
			if err != nil {
				t.Fatal(err)
			}
			instance, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
			if err != nil {
				t.Fatal(err)
			}
			byTags, bySchema := catalog.Validate(), independent.Validate(instance)
			if valid := name == ""; (byTags == nil) != valid || (bySchema == nil) != valid {
				t.Errorf("tags: %v\nschema: %v", byTags, bySchema)
			}
		})
	}
}

func TestValidateRefusesWhatJSONCannotHold(t *testing.T) {
	for _, x := range []float64{math.NaN(), math.Inf(1)} {
		catalog := soundCatalog()
		catalog.Series[0].Parts[0].Values[0].Number = &x
		if catalog.Validate() == nil {
			t.Errorf("%v passes", x)
		}
	}
}

func TestFieldMeaning(t *testing.T) {
	for field, want := range map[schema.Field]string{
		"c100_min":                     "dynamic load rating C (min)",
		"c0":                           "static load rating C0",
		"weight_per_m":                 "weight per metre",
		"radial_clearance_upper:h6/H7": "radial clearance h6/H7 (upper)",
		"dimension:E_max":              "dimension E_max",
		"c75":                          "",
		"_min":                         "",
	} {
		m, err := field.Meaning()
		if want == "" && err == nil || want != "" && (m.String() != want || m.Field() != field) {
			t.Errorf("%s means %q (%s), error %v; want %q", field, m, m.Field(), err, want)
		}
	}
}

func TestRatingIsTheLowest(t *testing.T) {
	values := schema.Values{{Field: "c0_max", Number: new(620.0)}, {Field: "c0_min", Number: new(420.0)}, {Field: "c50", Fault: "unreadable"}}
	if v := values.Rating(schema.C0); v != values[1] {
		t.Errorf("C0 is %+v, want the minimum", v)
	}
	if v := values.Rating(schema.C50); v != nil {
		t.Errorf("C50 is %+v, want none", v)
	}
}

func TestSourceString(t *testing.T) {
	for want, source := range map[string]schema.Source{
		"a.tsv":              {File: "a.tsv"},
		"a.tsv:21:13":        {File: "a.tsv", Row: 21, Column: 13},
		"a.xlsx:S":           {File: "a.xlsx", Sheet: "S"},
		"a.xlsx:S!Z2":        {File: "a.xlsx", Sheet: "S", Row: 2, Column: 26},
		"a.xlsx:S!AA2":       {File: "a.xlsx", Sheet: "S", Row: 2, Column: 27},
		"a.pdf:p3:t1:r2:c13": {File: "a.pdf", Page: 3, Table: 1, Row: 2, Column: 13},
	} {
		if got := source.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestValidateSeesAFaultAmongLikeValues(t *testing.T) {
	for name, damage := range map[string]func(*schema.Value){
		"figure": func(v *schema.Value) { v.Number = new(math.NaN()) },
		"row":    func(v *schema.Value) { v.Source.Row = -1 },
		"column": func(v *schema.Value) { v.Source.Column = -1 },
		"status": func(v *schema.Value) { v.Status = "guessed" },
	} {
		series := soundCatalog().Series[0]
		like := *series.Parts[0].Values[0]
		damage(&like)
		series.Parts[0].Values = append(series.Parts[0].Values, new(*series.Parts[0].Values[0]), &like)
		if err := series.Validate(); err == nil || !strings.Contains(err.Error(), "Values[2]") {
			t.Errorf("a bad %s: got %v, want an error at the third value", name, err)
		}
	}
}
