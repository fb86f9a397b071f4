package index

import (
	"slices"

	"github.com/catalogc/catalogc/calc"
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
