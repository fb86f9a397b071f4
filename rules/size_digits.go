package rules

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// partsPerUntold is among how many parts one may have a number that does not tell its size, for that to be odd.
const partsPerUntold = 6

// checkByDigits is for series whose numbers have no one pattern, as they hold other figures too, but nearly all tell their size.
func (p *pass) checkByDigits(o *index.Owner, uses map[float64]int) {
	var untold []int
	for i := range o.Items {
		if it := &o.Items[i]; it.Part != nil && it.Size > 0 && isUnnumbered(it) {
			untold = append(untold, i)
		}
	}
	if len(untold)*partsPerUntold > len(o.Items) {
		return
	}
	for _, i := range untold {
		it := &o.Items[i]
		d := it.Figure(schema.ShaftDiameter)
		if d == nil || d.X != it.Size || p.own.blamed.has(d) {
			continue
		}
		before, after := sizesAround(o.Items, i)
		fits := func(size float64) bool { return before <= size && size <= after }
		sizes := sizesInNumber(o.Items, i)
		if n := slices.IndexFunc(sizes, fits); n >= 0 && (!fits(d.X) || uses[sizes[n]] > uses[d.X]) {
			p.objectToSize(d, it, sizes[n], schema.Warning)
		}
	}
}

// sizesAround returns the nearest other sizes printed before and after an item's.
func sizesAround(items []index.Item, i int) (before, after float64) {
	d := items[i].Figure(schema.ShaftDiameter)
	hasOwn := func(it *index.Item) bool { return it.Figure(schema.ShaftDiameter) != d }
	after = math.Inf(1)
	for j := i - 1; j >= 0 && before == 0; j-- {
		if hasOwn(&items[j]) {
			before = items[j].Size
		}
	}
	for j := i + 1; j < len(items) && math.IsInf(after, 1); j++ {
		if hasOwn(&items[j]) {
			after = items[j].Size
		}
	}
	return before, after
}

// sizesInNumber returns the sizes that an item's number may stand for: by its bore code, or where its neighbours' numbers have theirs.
func sizesInNumber(items []index.Item, i int) (sizes []float64) {
	if bore := items[i].Designation().Bore(); bore > 0 {
		return []float64{bore}
	}
	for j := max(i-1, 0); j < min(i+2, len(items)); j++ {
		for _, t := range index.PatternsOf(items[j].Part.Number, items[j].Size) {
			sizes = append(sizes, t.SizesAfter(items[i].Part.Number)...)
		}
	}
	return sizes
}
