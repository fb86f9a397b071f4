package rules

import (
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

var sizeRule = Rule{
	ID:      "size",
	Summary: "A row's size agrees with its part number and with its place in the table.",
	Doc: `The size is blamed, rather than the number, when the number holds another size by the pattern of
the row above or below, and that size belongs in this place. In a reference table that is otherwise
in order, a size out of order is a warning.`,
	run: infallible(checkSizes),
}

func checkSizes(p *pass) {
	uses := map[float64]int{}
	for it := range p.items {
		uses[it.size]++
	}
	for _, o := range p.owners {
		// Items stand as they were printed; lanes are sorted, and split by a size that repeats.
		byVariant := map[string][]*item{}
		for i := range o.items {
			if it := &o.items[i]; it.size > 0 && it.key == "" {
				byVariant[it.variant()] = append(byVariant[it.variant()], it)
			}
		}
		for _, l := range o.lanes {
			rows := byVariant[l.variant]
			delete(byVariant, l.variant)
			if len(rows) <= minAgreeing || len(rows) > maxCurve {
				continue
			}
			for i := range rows {
				if d := p.figureOf(rows[i], schema.ShaftDiameter); d != nil && d.x == rows[i].size {
					p.checkSize(d, rows, i, uses)
				}
			}
		}
	}
}

func (p *pass) checkSize(d *cell, rows []*item, i int, uses map[float64]int) {
	fits := func(size float64) bool {
		return (i == 0 || rows[i-1].size < size) && (i == len(rows)-1 || size < rows[i+1].size)
	}
	if rows[i].part == nil {
		if !fits(d.x) && p.isAscending(slices.Concat(rows[:i], rows[i+1:]), d) {
			p.object(d, objection{severity: schema.Warning, why: "the other sizes of its table are in order"})
		}
		return
	}
	size := sizeByNumber(rows, i)
	if size == 0 || !fits(size) || slices.ContainsFunc(rows, func(it *item) bool { return it.size == size }) {
		return
	}
	// Where both sizes fit the place, the one that the catalog uses more is likelier.
	if !fits(d.x) || uses[size] >= uses[d.x] {
		right := d.written(size)
		p.object(d, objection{
			severity: schema.Error, why: fmt.Sprintf("its part number %s says %s", rows[i].part.Number, d.shown(right)),
			suggested: right, slip: penSlip(d, size), witnesses: []schema.Witness{rows[i].numberWitness(right)},
		})
	}
}

// isAscending reports whether rows are of the same printed table as a cell, and in order.
func (p *pass) isAscending(rows []*item, of *cell) bool {
	for i, it := range rows {
		d := p.figureOf(it, schema.ShaftDiameter)
		if d == nil || d.Source.File != of.Source.File || i > 0 && rows[i-1].size >= it.size {
			return false
		}
	}
	return true
}

// sizeByNumber returns the size that a row's number holds by the pattern of a
// neighbouring row. It is 0 if there is none, or if the printed size fits such a pattern.
func sizeByNumber(rows []*item, i int) float64 {
	found := 0.0
	for _, j := range []int{i - 1, i + 1} {
		if j < 0 || j == len(rows) {
			continue
		}
		for _, t := range patternsOf(rows[j].part.Number, rows[j].size) {
			switch size := t.sizeIn(rows[i].part.Number); {
			case size == rows[i].size:
				return 0
			case found == 0:
				found = size
			}
		}
	}
	return found
}

func (p *pass) isSizeBlamed(it *item) bool {
	d := p.figureOf(it, schema.ShaftDiameter)
	return d != nil && p.isBlamed(d)
}
