package infer

import (
	"cmp"
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// widestDeviation is in mm. A signed figure beyond it is in another unit than its header's.
const widestDeviation = 3

// limitsUse returns the use of a column of deviations.
func limitsUse(p plan, c *column) *use {
	meaning := schema.Meaning{Definition: schema.Definition{Name: "deviation"}, Bound: schema.Bound(evidence.Nearest(c.Own, words.Upper, words.Lower))}
	if !c.Has(words.Clearance) {
		meaning.Label = cmp.Or(toleranced(p, c), c.Label())
	} else if meaning.Name = "radial_clearance"; len(c.Own) > 0 && !c.Own[0].Has(words.Clearance) {
		meaning.Label = c.Own[0].Text
	}
	largest := 0.0
	for _, cell := range c.Cells {
		f, _ := evidence.FigureOf(cell) // a misprint counts as 0
		for _, n := range append(f.More, f.First) {
			largest = max(largest, min(math.Abs(n.Read(figure.Point).Value), math.Abs(n.Read(figure.Comma).Value)))
		}
	}
	switch unit := p.UnitOf(c, schema.Millimetre); {
	case meaning.Bound == "" && c.Pairs < c.Figures && !isStacked(p, c):
		return skipped("it holds one side of a tolerance")
	case quantityOf(p, c) != schema.Millimetre || !unit.Stated || unit.Symbol != schema.Micrometre && largest > widestDeviation:
		return skipped("its unit is not known")
	default:
		u := as(meaning.Field())
		u.unit, u.LowerFirst = unit.Unit, risesThroughout(c)
		return u
	}
}

// toleranced returns the label of the dimension that a column of deviations follows.
func toleranced(p plan, c *column) string {
	for _, o := range slices.Backward(p.Columns[:slices.Index(p.Columns, c)]) {
		if o.Mostly(o.Deviations) {
			continue
		}
		if quantityOf(p, o) == schema.Millimetre && (c.Symbol == "" || c.Symbol == o.Symbol) {
			return o.Label()
		}
		break
	}
	return ""
}

// isStacked reports whether a column's lower limits have rows of their own.
func isStacked(p plan, c *column) bool {
	seconds := 0
	for _, row := range p.Rows {
		hasFigure := func(o *column) bool { return !o.Mostly(o.Deviations) && evidence.IsFilled(row[o.Index]) }
		if evidence.IsFilled(row[c.Index]) && !slices.ContainsFunc(p.Columns, hasFigure) {
			seconds++
		}
	}
	return 3*seconds > len(c.Cells)
}

// risesThroughout reports whether every cell prints a lower limit, and then a higher one.
func risesThroughout(c *column) bool {
	return !slices.ContainsFunc(c.Cells, func(cell grid.Cell) bool {
		f, err := evidence.FigureOf(cell)
		return err != nil || f.Range || len(f.More) != 1 || f.First.Read(figure.Point).Value >= f.More[0].Read(figure.Point).Value
	})
}
