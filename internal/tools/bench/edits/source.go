package main

import (
	"math"
	"path"
	"slices"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

func (e *edit) column() column { return pick(e, e.from.columns...) }

func (e *edit) ratings() column {
	for {
		if c := e.column(); c.role() == schema.RoleRating {
			return c
		}
	}
}

// shiftColumn moves a column, or its lower part, up or down. The cell that it leaves is empty, stays, or takes the one pushed out.
func shiftColumn(e *edit) bool {
	cells := e.column().cells
	cells = slices.Clone(cells[pick(e, 0, e.IntN(len(cells)-shortestColumn+1)):])
	if pick(e, true, false) {
		slices.Reverse(cells)
	}
	for i, v := range cells[1:] {
		e.set(v.Source, e.text(cells[i].Source))
	}
	e.set(cells[0].Source, pick(e, "", e.text(cells[0].Source), e.text(cells[len(cells)-1].Source)))
	return true
}

// twoColumns returns the cells of a column, each with the cell of its row in another.
func (e *edit) twoColumns() (pairs [][2]schema.Source) {
	ours := e.column()
	var others []int
	for _, c := range e.from.columns {
		top, ourTop := c.cells[0].Source, ours.cells[0].Source
		if c.series == ours.series && top.File == ourTop.File && top.Row == ourTop.Row && top.Column != ourTop.Column {
			others = append(others, top.Column)
		}
	}
	if len(others) == 0 {
		return nil
	}
	other := pick(e, others...)
	for _, v := range ours.cells {
		beside := v.Source
		beside.Column = other
		pairs = append(pairs, [2]schema.Source{v.Source, beside})
	}
	return pairs
}

func swapColumns(e *edit) bool {
	for _, pair := range e.twoColumns() {
		e.set(pair[0], e.text(pair[1]))
		e.set(pair[1], e.text(pair[0]))
	}
	return true
}

// pasteColumn takes the figures from the same table, or from the same field of another series.
func pasteColumn(e *edit) bool {
	if pick(e, true, true, false) {
		for _, pair := range e.twoColumns() {
			e.set(pair[0], e.text(pair[1]))
		}
		return true
	}
	ours := e.column()
	others := slices.DeleteFunc(slices.Clone(e.from.columns), func(c column) bool {
		return c.series.Vendor != ours.series.Vendor || c.cells[0].Field != ours.cells[0].Field || len(c.cells) != len(ours.cells)
	})
	for i, v := range pick(e, others...).cells {
		e.set(ours.cells[i].Source, e.text(v.Source))
	}
	return true
}

// swapVariants swaps two columns of part numbers, in the source or by their labels in a manifest.
func swapVariants(e *edit) bool {
	if pick(e, true, false) {
		return swapLabels(e)
	}
	parts := e.column().series.Parts
	one, other := pick(e, parts...), pick(e, parts...)
	for _, a := range parts {
		for _, b := range parts {
			isPair := a.Variant == one.Variant && b.Variant == other.Variant && a.Source.Row == b.Source.Row
			if isPair && a.Variant != b.Variant && a.Source.File == b.Source.File && path.Ext(a.Source.File) == ".tsv" {
				e.set(a.Source, e.text(b.Source))
				e.set(b.Source, e.text(a.Source))
			}
		}
	}
	return true
}

// rewrite gives a cell another figure, in the style of the one that it has.
func (e *edit) rewrite(v *schema.Value, x float64) {
	style := figure.StyleOf(v.Printed, 0, v.Resolution, figure.PrintedFactor(v))
	e.set(v.Source, style.Write(x))
}

// scale multiplies a column, and rounds it as it was, but to no fewer than three digits.
func (e *edit) scale(c column, factor float64) bool {
	factor = pick(e, factor, 1/factor)
	for _, v := range c.cells {
		x := *v.Number * factor
		if math.Abs(x) < 100*v.Resolution && factor < 1 {
			e.rewrite(v, figure.Round(x, 3))
		} else {
			e.rewrite(v, math.Round(x/v.Resolution)*v.Resolution)
		}
	}
	return true
}

func scaleRatings(e *edit) bool { return e.scale(e.ratings(), 1.26) }

func scaleByTens(e *edit) bool { return e.scale(e.column(), pick(e, 10.0, 100, 1000)) }

var unitFactors = map[schema.Unit][]float64{
	schema.Newton:     {9.81, 9.80665, 4.448},
	schema.Millimetre: {25.4},
	schema.Gram:       {2.205, 28.35, 453.6},
}

func scaleByUnit(e *edit) bool {
	c := e.column()
	factors := unitFactors[c.cells[0].Unit]
	return len(factors) > 0 && e.scale(c, pick(e, factors...))
}

func shiftDecimal(e *edit) bool {
	v := pick(e, e.column().cells...)
	e.rewrite(v, figure.Scale(*v.Number, pick(e, 10, 0.1)))
	return true
}

func swapDigits(e *edit) bool {
	v := pick(e, e.column().cells...)
	f, err := figure.Parse(v.Printed)
	if err != nil {
		return false
	}
	text := []byte(v.Printed)
	var digits []int
	for i := f.First.Start; i < f.First.End; i++ {
		if '0' <= text[i] && text[i] <= '9' {
			digits = append(digits, i)
		}
	}
	if len(digits) < 2 {
		return false
	}
	i := e.IntN(len(digits) - 1)
	text[digits[i]], text[digits[i+1]] = text[digits[i+1]], text[digits[i]]
	e.set(v.Source, string(text))
	return true
}
