package index

import (
	"slices"

	"github.com/catalogc/catalogc/schema"
)

// Name names what the cell feeds in a message. That is a series and a size, unless
// the series prints several such figures for that size. Then it is a part number.
func (c *Cell) Name() string {
	if c.Item.Part == nil || c.Field == schema.PartNumber {
		return c.Item.String()
	}
	for _, other := range c.Item.Owner.itemsOfSize(c.Item.Size) {
		if theirs := other.Cell(c.Field); theirs != nil && theirs != c {
			return c.Item.Part.Number
		}
	}
	return c.Item.String()
}

func (o *Owner) itemsOfSize(size float64) []*Item {
	if o.bySize == nil {
		o.bySize = map[float64][]*Item{}
		for i := range o.Items {
			it := &o.Items[i]
			o.bySize[it.Size] = append(o.bySize[it.Size], it)
		}
	}
	return o.bySize[size]
}

// SeriesName names the parts of the column in a message: by their series or,
// where that has other columns of the field, by their first and last number.
func (c *Column) SeriesName() string {
	isRival := func(other *Column) bool { return other != c && other.Meaning == c.Meaning }
	if c.Owner.Series == nil || len(c.Entries) == 0 || !slices.ContainsFunc(c.Owner.Columns, isRival) {
		return c.Owner.ID
	}
	return c.Entries[0].At.Part.Number + " to " + c.Entries[len(c.Entries)-1].At.Part.Number
}
