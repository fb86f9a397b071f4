package catalogc_test

import (
	"context"
	"fmt"
	"log"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/catalogs"
)

func ExampleCompile() {
	result, err := catalogc.Compile(context.Background(), catalogs.FS(), catalogc.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range result.Findings {
		if f.ID == "rexroth/R0673-025-00/c0" {
			fmt.Println(f.Source, f.Status, f.Printed, "→", f.Suggested)
			fmt.Println(f.Parts)
		}
	}
	// Output:
	// rexroth/sources/super.xlsx:R0673!M21 corrected 2,770 → 2,470
	// [R0673 025 00 R0673 225 40 R0673 225 45]
}
