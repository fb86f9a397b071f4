package rules

import (
	"cmp"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/vote"
	"github.com/catalogc/catalogc/schema"
)

// These checks of the size rule are for the rows whose numbers do not tell their size, or that have none.

func isUnnumbered(it *index.Item) bool {
	return !it.Reversed && (it.Part == nil || !it.NumberTellsSize())
}

// printedSizes returns the cells of an owner's sizes as they are printed, if those are enough and in one column.
func printedSizes(o *index.Owner) (sizes []*index.Cell) {
	for i := range o.Items {
		if d := o.Items[i].Figure(schema.ShaftDiameter); d != nil && d.X == o.Items[i].Size && d.Place == "" {
			sizes = append(sizes, d)
		}
	}
	slices.SortFunc(sizes, func(a, b *index.Cell) int { return a.Source.Compare(b.Source) })
	sizes = slices.Compact(sizes)
	if len(sizes) < minRows || sizes[0].PrintedColumn() != sizes[len(sizes)-1].PrintedColumn() {
		return nil
	}
	return sizes
}

// checkSequence objects to the one size that is out of order, or to both where either may be.
func (p *pass) checkSequence(sizes []*index.Cell) {
	byFigure := func(a, b *index.Cell) int { return cmp.Compare(a.X, b.X) }
	fall := 1
	for fall < len(sizes) && sizes[fall-1].X <= sizes[fall].X {
		fall++
	}
	for i := fall - 1; i <= fall && fall < len(sizes); i++ {
		if isUnnumbered(sizes[i].Item) && slices.IsSortedFunc(slices.Concat(sizes[:i], sizes[i+1:]), byFigure) {
			p.object(sizes[i], objection{severity: schema.Warning, why: "the other sizes of its table are in order"})
		}
	}
}

// tablesBySize counts the series and references that have each size.
func tablesBySize(ix *index.Index) map[float64]int {
	tables := map[float64]int{}
	latest := map[float64]*index.Owner{}
	for it := range ix.Items {
		if latest[it.Size] != it.Owner {
			latest[it.Size] = it.Owner
			tables[it.Size]++
		}
	}
	return tables
}

// commonSize is in how many tables a size must be to count as one of the catalog's own.
const commonSize = 8

// checkRarity objects to a size that no other table has, among sizes that many have.
func (p *pass) checkRarity(sizes []*index.Cell, tables map[float64]int) {
	rare := slices.DeleteFunc(slices.Clone(sizes), func(d *index.Cell) bool { return tables[d.X] >= commonSize })
	if len(rare) == 1 && tables[rare[0].X] == 1 && isUnnumbered(rare[0].Item) {
		p.object(rare[0], objection{severity: schema.Warning, why: "no other table has that size, and many have each of the others of this one"})
	}
}

// checkByFigures objects to a size that no related table has, where they print the row's figures for one that its own table lacks.
func (p *pass) checkByFigures(o *index.Owner) {
	for i := range o.Items {
		it := &o.Items[i]
		d := it.Figure(schema.ShaftDiameter)
		isBorneOut := func(c *index.Cell) bool { return c != d && p.poll.IsBorneOut(c) }
		if d == nil || d.X != it.Size || d.Item != it || slices.ContainsFunc(it.Cells, isBorneOut) || !isUnnumbered(it) {
			continue
		}
		if size, witnesses := p.sizeByFigures(it); len(witnesses) >= witnessesNeeded {
			o := objection{severity: schema.Warning, suggested: d.Written(size), slip: index.PenSlip(d, size)}
			o.why = "related tables print the figures of its row for " + d.Shown(o.suggested)
			for _, w := range witnesses[:min(len(witnesses), vote.MaxWitnesses)] {
				o.witnesses = append(o.witnesses, w.Witness(""))
			}
			p.object(d, o)
		}
	}
}

// sizeByFigures returns the size, of those that an item's table lacks, for which most linked cells agree with it, and those cells.
func (p *pass) sizeByFigures(it *index.Item) (size float64, witnesses []*index.Cell) {
	bySize := map[float64][]*index.Cell{}
	for _, c := range it.Cells {
		for _, l := range p.poll.LinksOf(c.Column) {
			for other := range l.Unpaired(c) {
				if at := other.At.Size; !l.IsDiscovered() || l.IsExact() && l.IsNatural() {
					bySize[at] = append(bySize[at], other.Cell)
					if len(bySize[at]) > len(witnesses) {
						size = at
						witnesses = bySize[at]
					}
				}
			}
		}
	}
	return size, witnesses
}
