package bundle_test

import (
	"context"
	"fmt"
	"log"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/schema"
)

// Read a figure, where it was printed, and why it differs from the print.
func Example() {
	b, err := bundle.Open("testdata/format1")
	if err != nil {
		log.Panic(err)
	}
	defer b.Close()

	entries, err := b.Lookup("lb25uu")
	if err != nil {
		log.Panic(err)
	}
	part := entries[0].Part
	c0 := part.Values.Rating(schema.C0)
	fmt.Printf("%s: C0 = %g %s, %s from %s at %s\n", part.Number, *c0.Number, c0.Unit, c0.Status, c0.Printed, c0.Source)

	findings, err := b.Findings(entries[0])
	if err != nil {
		log.Panic(err)
	}
	for _, f := range findings {
		fmt.Println(f.Reason)
	}
	// Output:
	// LB 25 UU: C0 = 2470 N, corrected from 2770 at acme/bushings.xlsx:Data!E4
	// The summary and the set both print 2470.
}

// List the parts of any vendor that carry 900 N on the 100 km basis.
func ExampleBundle_Rated() {
	b, err := bundle.Open("testdata/format1")
	if err != nil {
		log.Panic(err)
	}
	defer b.Close()

	for e, err := range b.Rated(bundle.Filter{MinC100: 900}) {
		if err != nil {
			log.Panic(err)
		}
		c := e.Part.Values.Rating(schema.C100)
		fmt.Printf("%s %s: %.0f N (%s)\n", e.Series.Vendor, e.Part.Number, *c.Number, c.Status)
	}
	// Output:
	// zenith ZS-16: 1000 N (derived)
	// acme LB 20 UU: 2000 N (printed)
	// acme LB 25 UU: 3950 N (printed)
}

func ExampleVerify() {
	if err := bundle.Verify(context.Background(), "testdata/format1"); err != nil {
		log.Fatal(err)
	}
	fmt.Println("intact")
	// Output: intact
}

func ExampleDiff() {
	rated := func(newtons float64) *schema.Catalog {
		c100 := &schema.Value{Field: schema.C100, Number: &newtons, Unit: schema.Newton}
		return &schema.Catalog{Series: []schema.Series{{Parts: []schema.Part{{Number: "LB 20", Values: schema.Values{c100}}}}}}
	}
	changes := bundle.Diff(rated(2000), rated(1800))
	for _, c := range changes.List {
		fmt.Println(c.Message)
	}

	enough, least, err := changes.Bump.MetBy("1.4.2", "1.5.0")
	if err == nil && !enough {
		fmt.Printf("a %s change needs version %s\n", changes.Bump, least)
	}
	// Output:
	// LB 20: dynamic load rating C for 100 km lowered from 2000 N to 1800 N (-10.0%, life -27.1%)
	// a major change needs version 2.0.0
}
