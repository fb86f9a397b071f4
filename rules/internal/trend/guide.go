package trend

import (
	"iter"
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// A guide returns the figure that an entry is measured by, or 0 if it has none.
type guide func(index.Entry) float64

// peers are the columns that have a trend, by what they measure and in the order of the catalog.
type peers map[peerKey][]*index.Column

type peerKey struct {
	vendor string
	name   schema.Field
	label  string
}

func peerKeyOf(c *index.Column) peerKey {
	if c.Role == schema.RoleMass {
		return peerKey{vendor: c.Owner.Vendor, name: schema.Weight}
	}
	return peerKey{c.Owner.Vendor, c.Name, c.Label}
}

func peersOf(ix *index.Index) peers {
	all := peers{}
	for _, c := range ix.Columns {
		if c.Curve != nil {
			all[peerKeyOf(c)] = append(all[peerKeyOf(c)], c)
		}
	}
	return all
}

// How many like columns before and after one serve as its guides. Weights have little else to go by.
const (
	peersEachSide     = 4
	massPeersEachSide = 20
)

// guidesOf yields the part's steel ring, its other figures, and the like columns of the series around it.
func (r *Reader) guidesOf(col *index.Column, points []point) iter.Seq[guide] {
	return func(yield func(guide) bool) {
		if col.Role == schema.RoleMass && !yield(r.steelRing) {
			return
		}
		for _, other := range slices.Concat(columnsBeside(col, points[len(points)/2].At), r.peers.around(col)) {
			if other != col && !yield(r.figureIn(other)) {
				return
			}
		}
	}
}

func (r *Reader) steelRing(e index.Entry) float64 {
	grams, cells := e.At.SteelRing()
	if grams == 0 || slices.ContainsFunc(cells[:], func(c *index.Cell) bool { return !r.isSound(c) }) {
		return 0
	}
	return grams
}

func (r *Reader) figureIn(other *index.Column) guide {
	return func(e index.Entry) float64 {
		if i, found := other.Search(e.At.Slot); found && other.Entries[i].Cell != e.Cell && r.isSound(other.Entries[i].Cell) {
			return math.Abs(other.Entries[i].X)
		}
		return 0
	}
}

// columnsBeside returns the other columns of a part that a column may follow. A dimension follows no load or weight.
func columnsBeside(col *index.Column, it *index.Item) (columns []*index.Column) {
	for _, c := range it.Cells {
		other := c.Column
		isSize := other.Name == schema.ShaftDiameter
		mayFollow := other.Unit == col.Unit || col.Role != schema.RoleDimension && other.Role != schema.RoleLimits
		if other.MayGrow() && !isSize && mayFollow {
			columns = append(columns, other)
		}
	}
	return columns
}

func (p peers) around(col *index.Column) []*index.Column {
	like := p[peerKeyOf(col)]
	i, _ := slices.BinarySearchFunc(like, col.ID, func(c *index.Column, id int) int { return c.ID - id })
	reach := peersEachSide
	if col.Role == schema.RoleMass {
		reach = massPeersEachSide
	}
	return like[max(i-reach, 0):min(i+reach+1, len(like))]
}
