package rules

import (
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/vote"
	"github.com/catalogc/catalogc/schema"
)

var sizeRule = &Rule{
	ID:      "size",
	Summary: "A row's size agrees with its part number and with its place in the table.",
	Doc: `The size is blamed, rather than the number, when the number holds another size by the pattern of
the row above or below, and that size belongs in this place. In a reference table that is otherwise
in order, a size out of order is a warning.`,
	run: infallible(checkSizes),
}

func checkSizes(p *pass) {
	uses := map[float64]int{}
	for it := range p.Items {
		uses[it.Size]++
	}
	for _, o := range p.Owners {
		// Items stand as they were printed; lanes are sorted, and split by a size that repeats.
		byVariant := map[string][]*index.Item{}
		for i := range o.Items {
			if it := &o.Items[i]; it.Size > 0 && it.Key == "" {
				byVariant[it.Variant()] = append(byVariant[it.Variant()], it)
			}
		}
		for _, l := range o.Lanes {
			rows := byVariant[l.Variant]
			delete(byVariant, l.Variant)
			if len(rows) <= vote.MinAgreeing || len(rows) > index.MaxCurve {
				continue
			}
			for i := range rows {
				if d := rows[i].Figure(schema.ShaftDiameter); d != nil && d.X == rows[i].Size {
					p.checkSize(d, rows, i, uses)
				}
			}
		}
	}
}

func (p *pass) checkSize(d *index.Cell, rows []*index.Item, i int, uses map[float64]int) {
	fits := func(size float64) bool {
		return (i == 0 || rows[i-1].Size < size) && (i == len(rows)-1 || size < rows[i+1].Size)
	}
	if rows[i].Part == nil {
		if !fits(d.X) && p.isAscending(slices.Concat(rows[:i], rows[i+1:]), d) {
			p.object(d, objection{severity: schema.Warning, why: "the other sizes of its table are in order"})
		}
		return
	}
	size := sizeByNumber(rows, i)
	if size == 0 || !fits(size) || slices.ContainsFunc(rows, func(it *index.Item) bool { return it.Size == size }) {
		return
	}
	// Where both sizes fit the place, the one that the catalog uses more is likelier.
	if !fits(d.X) || uses[size] >= uses[d.X] {
		right := d.Written(size)
		p.object(d, objection{
			severity: schema.Error, why: fmt.Sprintf("its part number %s says %s", rows[i].Part.Number, d.Shown(right)),
			suggested: right, slip: index.PenSlip(d, size), witnesses: []schema.Witness{rows[i].NumberWitness(right)},
		})
	}
}

// isAscending reports whether rows are of the same printed table as a cell, and in order.
func (p *pass) isAscending(rows []*index.Item, of *index.Cell) bool {
	for i, it := range rows {
		d := it.Figure(schema.ShaftDiameter)
		if d == nil || d.Source.File != of.Source.File || i > 0 && rows[i-1].Size >= it.Size {
			return false
		}
	}
	return true
}

// sizeByNumber returns the size that a row's number holds by the pattern of a
// neighbouring row. It is 0 if there is none, or if the printed size fits such a pattern.
func sizeByNumber(rows []*index.Item, i int) float64 {
	found := 0.0
	for _, j := range []int{i - 1, i + 1} {
		if j < 0 || j == len(rows) {
			continue
		}
		for _, t := range index.PatternsOf(rows[j].Part.Number, rows[j].Size) {
			switch size := t.SizeIn(rows[i].Part.Number); {
			case size == rows[i].Size:
				return 0
			case found == 0:
				found = size
			}
		}
	}
	return found
}

func (p *pass) isSizeBlamed(it *index.Item) bool {
	d := it.Figure(schema.ShaftDiameter)
	return d != nil && p.isBlamed(d)
}
