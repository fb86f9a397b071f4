package index

import (
	"cmp"
	"slices"
	"strings"
)

// A Slot is where an item stands in its lane. Figures are compared slot by slot.
type Slot struct {
	Size float64
	Key  string // of a row with no size
	nth  int    // among the lane's items of one size
}

// Compare orders slots by size.
func (s Slot) Compare(t Slot) int {
	switch {
	case s.Size != t.Size:
		return cmp.Compare(s.Size, t.Size)
	case s.nth != t.nth:
		return s.nth - t.nth
	}
	return strings.Compare(s.Key, t.Key)
}

// A Lane is the items of an owner that differ only in size.
type Lane struct {
	Variant string
	Items   []*Item
	Columns []*Column
	// mixed is set where the items are of several designs, which nothing tells apart.
	mixed bool
}

// splitLanes groups by variant and, where that leaves a size twice, by the shape of the part number.
func (o *Owner) splitLanes() {
	o.groupLanes(func(*Item) string { return "" })
	crowding := 0
	for _, l := range o.Lanes {
		crowding += l.count((*Item).repeatsSize)
	}
	if o.Series == nil || crowding == 0 {
		return
	}
	shapes := make(map[*Item]string, len(o.Items))
	uses := map[string]int{}
	for i := range o.Items {
		it := &o.Items[i]
		shapes[it] = it.shape()
		uses[shapes[it]]++
	}
	o.groupLanes(func(it *Item) string {
		if uses[shapes[it]] >= fewestOfShape {
			return shapes[it]
		}
		// A number that holds a length too has a shape of its own, so only its letters count.
		n := it.Designation()
		return n.Prefix + "…" + n.Suffix
	})
	for _, l := range o.Lanes {
		hasOtherShape := func(it *Item) bool { return shapes[it] != shapes[l.Items[0]] }
		// One repeat may be a duplicate, or a typo in the size.
		isCrowded := l.count((*Item).repeatsSize) > 1
		isUntold := crowding > 1 && l.count((*Item).hidesSize)+l.count(hasOtherShape) > 0
		l.mixed = l.mixed || isCrowded || isUntold
	}
}

// fewestOfShape is how many numbers must have a shape for it to be a design's.
const fewestOfShape = 3

type laneKey struct {
	variant, shape string
	reversed       bool
}

func (o *Owner) groupLanes(shape func(*Item) string) {
	o.Lanes = nil
	byKey := map[laneKey]*Lane{}
	for i := range o.Items {
		it := &o.Items[i]
		key := laneKey{variant: it.Variant(), shape: shape(it), reversed: it.Reversed}
		if byKey[key] == nil {
			byKey[key] = &Lane{Variant: key.variant, mixed: key.reversed}
			o.Lanes = append(o.Lanes, byKey[key])
		}
		it.nth = 0
		byKey[key].Items = append(byKey[key].Items, it)
	}
	for _, l := range o.Lanes {
		slices.SortStableFunc(l.Items, func(a, b *Item) int { return a.Compare(b.Slot) })
		for i := 1; i < len(l.Items); i++ {
			if before := l.Items[i-1]; before.Size == l.Items[i].Size && before.Key == l.Items[i].Key {
				l.Items[i].nth = before.nth + 1
			}
		}
	}
}

func (l *Lane) count(test func(*Item) bool) int {
	n := 0
	for _, it := range l.Items {
		if test(it) {
			n++
		}
	}
	return n
}

func (it *Item) repeatsSize() bool { return it.nth > 0 }
