package index

import "github.com/catalogc/catalogc/schema"

// A Cell is a printed value.
type Cell struct {
	*schema.Value
	// ID numbers the cells of an index from 0.
	ID     int
	Column *Column
	Item   *Item   // the first that it feeds
	more   []*Item // the others
	X      float64 // the figure, or the number of the text
	Slack  float64 // how far rounding may have moved it
	// Absurdity is set for a figure that cannot be right, whatever other tables print.
	Absurdity Absurdity
}

// Items returns everything that the cell feeds.
func (c *Cell) Items() []*Item { return append([]*Item{c.Item}, c.more...) }

// Parts returns the part numbers that the cell feeds.
func (c *Cell) Parts() []string {
	parts := []string{}
	for _, it := range c.Items() {
		if it.Part != nil {
			parts = append(parts, it.Part.Number)
		}
	}
	return parts
}

// Witness presents the cell as evidence. implies is "" if it only gives context.
func (c *Cell) Witness(implies string) schema.Witness {
	return schema.Witness{
		Vendor: c.Item.Owner.Vendor, Series: c.Item.Owner.ID, Size: c.Item.Size, Parts: c.Parts(),
		Field: c.Field, Printed: c.Text(), Implies: implies, Source: c.Source,
	}
}

// PrintedColumn returns the cell's place without its row.
func (c *Cell) PrintedColumn() schema.Source {
	place := c.Source
	place.Row = 0
	return place
}

// Entry returns the cell in the first slot that it feeds.
func (c *Cell) Entry() Entry { return Entry{c, c.Item} }
