package rules

import (
	"cmp"
	"slices"
	"strings"
)

// A slot is where an item stands in its lane. Figures are compared slot by slot.
type slot struct {
	size float64
	key  string // of a row with no size
	nth  int    // among the lane's items of one size
}

func (s slot) compare(t slot) int {
	switch {
	case s.size != t.size:
		return cmp.Compare(s.size, t.size)
	case s.nth != t.nth:
		return s.nth - t.nth
	}
	return strings.Compare(s.key, t.key)
}

// A lane is the items of an owner that differ only in size.
type lane struct {
	variant string
	items   []*item
	columns []*column
	// mixed is set where the items are of several designs, which nothing tells apart.
	mixed bool
}

// splitLanes groups by variant and, where that leaves a size twice, by the shape of the part number.
func (o *owner) splitLanes() {
	o.groupLanes(func(*item) string { return "" })
	crowding := 0
	for _, l := range o.lanes {
		crowding += l.count((*item).repeatsSize)
	}
	if o.series != nil && crowding > 0 {
		o.groupLanes(func(it *item) string { return shapeOf(it.part.Number, it.size) })
		for _, l := range o.lanes {
			// One repeat may be a duplicate, or a typo in the size.
			l.mixed = l.count((*item).repeatsSize) > 1 ||
				crowding > 1 && l.count(func(it *item) bool { return patternsOf(it.part.Number, it.size) == nil }) > 0
		}
	}
}

func (o *owner) groupLanes(shape func(*item) string) {
	o.lanes = nil
	byKey := map[[2]string]*lane{}
	for i := range o.items {
		it := &o.items[i]
		key := [2]string{it.variant(), shape(it)}
		if byKey[key] == nil {
			byKey[key] = &lane{variant: key[0]}
			o.lanes = append(o.lanes, byKey[key])
		}
		it.nth = 0
		byKey[key].items = append(byKey[key].items, it)
	}
	for _, l := range o.lanes {
		slices.SortStableFunc(l.items, func(a, b *item) int { return a.compare(b.slot) })
		for i := 1; i < len(l.items); i++ {
			if before := l.items[i-1]; before.size == l.items[i].size && before.key == l.items[i].key {
				l.items[i].nth = before.nth + 1
			}
		}
	}
}

func (l *lane) count(test func(*item) bool) int {
	n := 0
	for _, it := range l.items {
		if test(it) {
			n++
		}
	}
	return n
}

func (it *item) repeatsSize() bool { return it.nth > 0 }
