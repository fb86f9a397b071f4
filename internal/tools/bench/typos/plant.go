package main

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A cell is a printed figure, with those above and below it.
type cell struct {
	*schema.Value
	neighbours []*schema.Value
}

// A trial is one typo.
type trial struct {
	cell        cell
	group, kind string
	text        string
	caught      []bool // in each setting
}

// The groups of fields. All but the last make up "all lengths, forces and masses".
var groups = []string{"load ratings", "other forces", "lengths", "masses", "tolerances (µm)"}

func groupOf(v *schema.Value) string {
	switch {
	case v.Direction != "":
		return groups[0]
	case v.Unit == schema.Newton:
		return groups[1]
	case v.Unit == schema.Millimetre:
		return groups[2]
	case v.Unit == schema.Gram || v.Unit == schema.GramPerMetre:
		return groups[3]
	case v.Unit == schema.Micrometre:
		return groups[4]
	}
	return ""
}

// cellsOf returns each printed figure once, column by column.
func cellsOf(catalog *schema.Catalog) []cell {
	var values schema.Values
	for _, series := range catalog.Series {
		for _, part := range series.Parts {
			values = append(values, part.Values...)
		}
	}
	for _, reference := range catalog.References {
		for _, row := range reference.Rows {
			values = append(values, row.Values...)
		}
	}
	values = slices.DeleteFunc(values, func(v *schema.Value) bool { return v.Number == nil || v.Place != "" })
	column := func(v *schema.Value) schema.Source {
		at := v.Source
		at.Row = 0
		return at
	}
	slices.SortStableFunc(values, func(a, b *schema.Value) int {
		return cmp.Or(column(a).Compare(column(b)), cmp.Compare(a.Source.Row, b.Source.Row))
	})
	values = slices.CompactFunc(values, func(a, b *schema.Value) bool { return a.Source == b.Source })
	cells := make([]cell, len(values))
	for i, v := range values {
		cells[i].Value = v
		adjacent := values[max(i-1, 0):min(i+2, len(values))]
		for _, other := range values[max(i-2, 0):min(i+3, len(values))] {
			// A row of lower limits may stand between two neighbours, but no figure of their own field.
			near := other.Field == v.Field && column(other) == column(v) && max(other.Source.Row-v.Source.Row, v.Source.Row-other.Source.Row) <= 2
			parted := slices.ContainsFunc(adjacent, func(between *schema.Value) bool { return isBetween(v, between, other) })
			if near && !parted && *other.Number != *v.Number {
				cells[i].neighbours = append(cells[i].neighbours, other)
			}
		}
	}
	return cells
}

func isBetween(a, between, b *schema.Value) bool {
	return between.Field == a.Field && (between.Source.Row-a.Source.Row)*(between.Source.Row-b.Source.Row) < 0
}

// A kind of typo returns a cell's new text, or "" if it cannot befall that cell.
type kind struct {
	name  string
	plant func(cell, *rand.Rand) string
}

var kinds = []kind{
	{"changed digit", changeDigit},
	{"swapped digits", swapDigits},
	{"decimal shift", func(c cell, r *rand.Rand) string { return c.scaled([]float64{10, 0.1}[r.IntN(2)]) }},
	{"neighbour's value", func(c cell, r *rand.Rand) string {
		if len(c.neighbours) == 0 {
			return ""
		}
		return c.neighbours[r.IntN(len(c.neighbours))].Text()
	}},
	{"× 1.26", func(c cell, _ *rand.Rand) string {
		return c.written(math.Round(*c.Number*1.26/c.Resolution) * c.Resolution)
	}},
}

func (c cell) scaled(factor float64) string { return c.written(figure.Scale(*c.Number, factor)) }

func (c cell) written(x float64) string {
	return figure.StyleOf(c.Text(), 0, c.Resolution, figure.PrintedFactor(c.Value)).Write(x)
}

// digits returns the offsets of the significant digits of the cell's first numeral.
func (c cell) digits() []int {
	f, err := figure.Parse(c.Text())
	var offsets []int
	for i := f.First.Start; err == nil && i < f.First.End; i++ {
		if b := c.Text()[i]; '1' <= b && b <= '9' || b == '0' && len(offsets) > 0 {
			offsets = append(offsets, i)
		}
	}
	return offsets
}

func changeDigit(c cell, r *rand.Rand) string {
	digits, text := c.digits(), []byte(c.Text())
	if len(digits) == 0 {
		return ""
	}
	at := digits[r.IntN(min(len(digits), 2))]
	for old := text[at]; text[at] == old || at == digits[0] && text[at] == '0'; {
		text[at] = byte('0' + r.IntN(10))
	}
	return string(text)
}

func swapDigits(c cell, r *rand.Rand) string {
	digits, text := c.digits(), []byte(c.Text())
	for _, i := range r.Perm(max(len(digits)-1, 0)) {
		// Nobody types 10 as 01.
		if a, b := digits[i], digits[i+1]; text[a] != text[b] && (i > 0 || text[b] != '0') {
			text[a], text[b] = text[b], text[a]
			return string(text)
		}
	}
	return ""
}

// plan draws up to n typos of each kind for each group, and counts each group's cells.
func plan(cells []cell, taken map[schema.Source]bool, n int, r *rand.Rand) ([]trial, map[string]int) {
	byGroup, counts := map[string][]cell{}, map[string]int{}
	for _, c := range cells {
		if group := groupOf(c.Value); !taken[c.Source] {
			byGroup[group] = append(byGroup[group], c)
			counts[group]++
		}
	}
	var trials []trial
	for _, group := range groups {
		for _, k := range kinds {
			enough := len(trials) + n
			for _, i := range r.Perm(len(byGroup[group])) {
				c := byGroup[group][i]
				if text := k.plant(c, r); text != "" && text != c.Text() && len(trials) < enough {
					trials = append(trials, trial{cell: c, group: group, kind: k.name, text: text})
				}
			}
		}
	}
	return trials, counts
}
