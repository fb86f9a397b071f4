// Package index arranges a catalog for the rules, which only read it.
//
// An [Owner] is a series or a reference table, and an [Item] one of its parts or rows.
// The items that differ only in size form a [Lane]. Each field of a lane is a [Column],
// and each printed figure a [Cell], however many parts it feeds.
package index

import (
	"cmp"

	"github.com/catalogc/catalogc/schema"
)

// An Index is a catalog arranged for the rules: by printed cell and by column.
type Index struct {
	Owners  []*Owner
	Columns []*Column
	// CellCount is above the ID of every cell.
	CellCount int
	// Breaches are the pairs of figures that are out of order.
	Breaches []Breach
}

// New fails for a field that the schema does not know.
func New(catalog *schema.Catalog) (*Index, error) {
	ix := &Index{}
	for i := range catalog.Series {
		ix.Owners = append(ix.Owners, ownerOfSeries(&catalog.Series[i]))
	}
	for i := range catalog.References {
		ix.Owners = append(ix.Owners, ownerOfReference(&catalog.References[i]))
	}
	ix.markReversed()
	b := newBuilder(ix)
	for _, o := range ix.Owners {
		o.splitLanes()
		for _, l := range o.Lanes {
			if err := b.addLane(o, l); err != nil {
				return nil, err
			}
		}
	}
	for _, c := range ix.Columns {
		c.finish()
	}
	ix.findAbsurdities()
	ix.findRepeats()
	ix.findBreaches()
	return ix, nil
}

// Items yields every part and row.
func (ix *Index) Items(yield func(*Item) bool) {
	for _, o := range ix.Owners {
		for i := range o.Items {
			if !yield(&o.Items[i]) {
				return
			}
		}
	}
}

// findRepeats ties each part to the first of its vendor's that has the same number.
func (ix *Index) findRepeats() {
	latest := map[[2]string]*Item{}
	for it := range ix.Items {
		if it.Part == nil {
			continue
		}
		key := [2]string{it.Owner.Vendor, FoldNumber(it.Part.Number)}
		if before := latest[key]; before != nil {
			it.Original = cmp.Or(before.Original, before)
			it.Repeat = before.Repeat + 1
		}
		latest[key] = it
	}
}

// RowsAbout returns the rows of every reference table with a topic.
func (ix *Index) RowsAbout(topic string) (rows []*Item) {
	for _, o := range ix.Owners {
		for i := 0; o.Topic == topic && i < len(o.Items); i++ {
			rows = append(rows, &o.Items[i])
		}
	}
	return rows
}
