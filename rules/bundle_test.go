package rules_test

import (
	"reflect"
	"testing"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/catalogs"
	"github.com/catalogc/catalogc/rules"
)

// In memory, a cell that feeds several parts is one value. A bundle gives each part a copy.
func TestAReopenedCatalogHasTheSameFindings(t *testing.T) {
	result, err := catalogc.Compile(t.Context(), catalogs.FS(), catalogc.Options{NoErrata: true})
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	if err := bundle.Write(t.Context(), dir, result.Catalog); err != nil {
		t.Fatal(err)
	}
	b, err := bundle.Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	defer b.Close()
	reopened, err := b.Catalog()
	if err != nil {
		t.Fatal(err)
	}
	findings, err := rules.Check(t.Context(), reopened)
	if err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(findings, result.Findings) {
		t.Errorf("the bundle has %d findings, which differ from the %d in memory", len(findings), len(result.Findings))
	}
}
