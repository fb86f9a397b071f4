package index

import (
	"cmp"
	"slices"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/schema"
)

// An Owner is a series or a reference.
type Owner struct {
	Vendor, ID string
	Series     *schema.Series // nil for a reference
	Topic      string
	Items      []Item
	Lanes      []*Lane
	Columns    []*Column // those that its lanes are the first to hold

	bySize map[float64][]*Item // built on first use
}

// Is reports whether the owner is a series of one of the kinds.
func (o *Owner) Is(kinds ...schema.Kind) bool {
	return o.Series != nil && slices.Contains(kinds, o.Series.Kind)
}

// Has reports whether the owner is a series with a trait.
func (o *Owner) Has(form schema.Form) bool {
	return o.Series != nil && slices.Contains(o.Series.Form, form)
}

func (o *Owner) element() calc.Element {
	if o.Series != nil && o.Series.Rollers {
		return calc.Roller
	}
	return calc.Ball
}

func ownerOfSeries(s *schema.Series) *Owner {
	o := &Owner{Vendor: s.Vendor, ID: s.ID, Series: s, Items: make([]Item, len(s.Parts))}
	for i := range s.Parts {
		part := &s.Parts[i]
		o.Items[i] = Item{Owner: o, Part: part, Slot: Slot{Size: part.Size}, Values: part.Values}
	}
	return o
}

func ownerOfReference(r *schema.Reference) *Owner {
	o := &Owner{Vendor: r.Vendor, ID: r.ID, Topic: r.Topic}
	for _, row := range r.Rows {
		at := Slot{Size: row.Size}
		if row.Key != FormatSize(row.Size) {
			at.Key = row.Key
		}
		o.Items = append(o.Items, Item{Owner: o, Slot: at, Values: row.Values})
	}
	return o
}

// Ring returns what is known of the owner's parts as rings, or nil.
func (o *Owner) Ring() *domain.Ring {
	if o.Series == nil {
		return nil
	}
	return domain.RingOf(o.Series.Kind)
}

// Designs groups the owner's items by variant and by the letters of their numbers, each group in order of size and length.
// Unlike a lane, a design may have several parts of one size.
func (o *Owner) Designs() [][]*Item {
	type key struct{ variant, prefix, suffix string }
	var designs [][]*Item
	places := map[key]int{}
	for i := range o.Items {
		it := &o.Items[i]
		if it.Reversed {
			continue
		}
		k := key{variant: it.Variant()}
		if it.Part != nil {
			n := it.Designation()
			k.prefix = n.Prefix
			k.suffix = n.Suffix
		}
		if _, seen := places[k]; !seen {
			places[k] = len(designs)
			designs = append(designs, nil)
		}
		designs[places[k]] = append(designs[places[k]], it)
	}
	for _, items := range designs {
		slices.SortStableFunc(items, BySizeAndLength)
	}
	return designs
}

// BySizeAndLength orders items as a catalog would.
func BySizeAndLength(a, b *Item) int {
	if a.Size != b.Size {
		return cmp.Compare(a.Size, b.Size)
	}
	ours, _ := a.Values.Number(schema.Length)
	theirs, _ := b.Values.Number(schema.Length)
	return cmp.Compare(ours, theirs)
}
