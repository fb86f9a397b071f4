package bundle_test

import (
	"flag"
	"path/filepath"
	"testing"

	"github.com/catalogc/catalogc/bundle"
)

// fixture is a bundle as the first release wrote it. Users hold such bundles, so
// when this one stops opening, mend the code and leave the fixture alone.
const fixture = "testdata/format1"

var rewriteFixture = flag.Bool("rewrite-fixture", false, "write "+fixture+" anew; only before its format is released")

func TestFormat1StillOpens(t *testing.T) {
	if *rewriteFixture {
		check(t, bundle.Write(t.Context(), fixture, sample()))
	}
	check(t, bundle.Verify(t.Context(), fixture))
	for _, name := range []string{"catalog.json", "catalog.sqlite"} {
		c, err := open(t, filepath.Join(fixture, name)).Catalog()
		check(t, err)
		expectChanges(t, bundle.Diff(sample(), c), nil)
	}
}
