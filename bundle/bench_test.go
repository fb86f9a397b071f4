package bundle_test

import (
	"testing"

	"github.com/catalogc/catalogc/bundle"
)

// benchSeries makes a catalog of 100,000 parts.
const benchSeries = 10_000

func BenchmarkWrite(b *testing.B) {
	c, dir := generated(benchSeries), b.TempDir()
	b.ReportAllocs()
	for b.Loop() {
		check(b, bundle.Write(b.Context(), dir, c))
	}
}
