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

// BenchmarkQuery times what one run of a program does: open, ask once, close.
func BenchmarkQuery(b *testing.B) {
	dir := write(b, generated(benchSeries))
	firstTen := func(f bundle.Filter) func(*bundle.Bundle) error {
		return func(opened *bundle.Bundle) error {
			count := 0
			for _, err := range opened.Rated(f) {
				if count++; err != nil || count == 10 {
					return err
				}
			}
			return nil
		}
	}
	for _, query := range []struct {
		name string
		ask  func(*bundle.Bundle) error
	}{
		{"lookup", func(opened *bundle.Bundle) error { _, err := opened.Lookup("g0777702500"); return err }},
		{"any", firstTen(bundle.Filter{})},
		{"series", firstTen(bundle.Filter{Series: "g07777", MinC100: 1000})},
		{"vendor", firstTen(bundle.Filter{Vendor: "acme", Kind: "bushing", MinSize: 30})},
		{"none strong enough", firstTen(bundle.Filter{MinC100: 1e9})},
		{"none of the kind", firstTen(bundle.Filter{Vendor: "acme", Kind: "rail", MinC100: 1})},
	} {
		b.Run(query.name, func(b *testing.B) {
			for b.Loop() {
				opened, err := bundle.Open(dir)
				check(b, err)
				check(b, query.ask(opened))
				check(b, opened.Close())
			}
		})
	}
}

func BenchmarkVerify(b *testing.B) {
	dir := write(b, generated(benchSeries))
	for b.Loop() {
		check(b, bundle.Verify(b.Context(), dir))
	}
}

func BenchmarkDiff(b *testing.B) {
	before, after := generated(benchSeries), generated(benchSeries)
	for b.Loop() {
		bundle.Diff(before, after)
	}
}
