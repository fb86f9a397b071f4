package table

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// below returns the nearest phrase under p within reach ems, or nil.
func below(phrases []*layout.Phrase, p *layout.Phrase, reach float64) *layout.Phrase {
	for _, q := range layout.Level(phrases, geom.Span{Lo: p.Y.Mid() + p.Size/2, Hi: p.Y.Mid() + reach*p.Size}) {
		if q.X.Overlap(p.X) > 0 {
			return q
		}
	}
	return nil
}

// aligned reports whether a and b share an edge or their centre.
func aligned(a, b geom.Span, tolerance float64) bool {
	return min(math.Abs(a.Lo-b.Lo), math.Abs(a.Hi-b.Hi), math.Abs(a.Mid()-b.Mid())) <= tolerance
}

// fontSize returns the median size of some phrases.
func fontSize(phrases []*layout.Phrase) float64 {
	sizes := make([]float64, len(phrases))
	for i, p := range phrases {
		sizes[i] = p.Size
	}
	return median(sizes)
}

// median returns 0 for no values. It reorders them.
func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[len(values)/2]
}

func count[T any](items []T, match func(T) bool) (n int) {
	for _, item := range items {
		if match(item) {
			n++
		}
	}
	return n
}

func countTexts(phrases []*layout.Phrase, match func(string) bool) int {
	return count(phrases, func(p *layout.Phrase) bool { return match(p.Text) })
}

// share returns part as a fraction of whole.
func share(part, whole int) float64 { return float64(part) / float64(whole) }

// most reports whether part is more than half of whole.
func most(part, whole int) bool { return 2*part > whole }
