package vote

import (
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// Slip names the likeliest way in which right came to be printed as the entry's figure, or "".
func (p *Poll) Slip(e index.Entry, right float64) string {
	pen := index.PenSlip(e.Cell, right)
	switch {
	case e.IsSwappedWith(right):
		return index.LimitsSwapped
	case pen == index.DecimalShift || pen == index.DigitsSwapped:
		return pen
	case e.Column.IsBasisRatio(e.X / right):
		return index.WrongBasis
	}
	if neighbour := e.SameAsNeighbour(); neighbour != nil && e.IsDistinctive() {
		return "copied from size " + index.FormatSize(neighbour.Size)
	}
	if twin := p.twinOf(e); twin != nil {
		return "copied from " + twin.Item.Owner.ID
	}
	return pen
}

// A twinKey is what a cell shares with one that it may be copied from.
type twinKey struct {
	vendor  string
	kind    schema.Kind
	name    schema.Field
	size, x float64
}

func twinKeyOf(e index.Entry) twinKey {
	key := twinKey{vendor: e.Column.Owner.Vendor, name: e.Column.Name, size: e.At.Size, x: e.X}
	if series := e.Column.Owner.Series; series != nil {
		key.kind = series.Kind
	}
	return key
}

// twinOf finds a sound cell of a like series that prints the entry's figure for the same size.
func (p *Poll) twinOf(e index.Entry) *index.Cell {
	if e.Column.Role != schema.RoleRating {
		return nil
	}
	if p.twins == nil {
		p.twins = map[twinKey]*index.Cell{}
		for _, col := range p.ix.Columns {
			for _, other := range col.Entries {
				key := twinKeyOf(other)
				if col.Role == schema.RoleRating && p.twins[key] == nil && p.IsBorneOut(other.Cell) {
					p.twins[key] = other.Cell
				}
			}
		}
	}
	if twin := p.twins[twinKeyOf(e)]; twin != nil && p.side(twin) != p.side(e.Cell) {
		return twin
	}
	return nil
}
