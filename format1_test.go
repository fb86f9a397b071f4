package catalogc_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/schema"
)

// TestWorkspaceOfFormat1 keeps the promise that what users have stored still compiles to the same figures.
func TestWorkspaceOfFormat1(t *testing.T) {
	result, err := catalogc.Compile(t.Context(), os.DirFS("testdata/format1"), catalogc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var got strings.Builder
	list := func(name string, values schema.Values) {
		got.WriteString(name)
		for _, v := range values {
			fmt.Fprintf(&got, " %s=%v", v.Field, *v.Number)
			if v.Status != schema.Printed {
				fmt.Fprintf(&got, "(%s)", v.Status)
			}
		}
		got.WriteString("\n")
	}
	for _, part := range result.Catalog.Series[0].Parts {
		list(part.Number, part.Values)
	}
	for _, reference := range result.Catalog.References {
		for _, row := range reference.Rows {
			list(reference.ID+" "+row.Key, row.Values)
		}
	}
	want, err := os.ReadFile("testdata/format1/figures.txt")
	if err != nil {
		t.Fatal(err)
	}
	if got.String() != string(want) || result.Catalog.Draft {
		t.Errorf("draft: %v, figures:\n%s\nwant:\n%s", result.Catalog.Draft, &got, want)
	}
}
