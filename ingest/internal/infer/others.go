package infer

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// generalField is the field of a figure that has a unit but no canonical meaning.
var generalField = map[schema.Unit]schema.Field{
	schema.Millimetre: "dimension", schema.Degree: "angle", schema.Newton: "force", schema.NewtonMetre: "moment",
}

// findOthers maps the remaining columns that the rules can audit, and skips the rest.
func (t *reading) findOthers() {
	for _, c := range t.where((*column).isOpen) {
		field, why := t.otherField(c)
		taken := func(o *column) bool {
			return o.Field == field && (o.Variant == c.lane || o.Variant == "" || c.lane == "")
		}
		for n, plain := 2, field; field != "" && slices.ContainsFunc(t.columns, taken); n++ {
			if field = plain + schema.Field(" #"+strconv.Itoa(n)); !strings.Contains(string(plain), ":") {
				field = plain + schema.Field(":#"+strconv.Itoa(n))
			}
		}
		if c.Field, c.Skip = field, why; field != "" {
			c.Variant = c.lane
			t.doubtLabel(c)
		}
	}
	for _, c := range t.where(func(c *column) bool { return c.Field == "" }) {
		c.Aside = false
	}
}

// doubtLabel points out a labelled column that may be one of the main figures, in words that are not known.
func (t *reading) doubtLabel(c *column) {
	lacks := func(name schema.Field) bool { return t.first(name) == nil && canonicalUnit(name) == c.quantity }
	if c.named() == "" && !c.has(words.Feature) && (c.hasUnknownWords() || c.quantity == schema.Newton) && slices.ContainsFunc(mainFields, lacks) {
		t.doubt(c, "is kept under its label, as its meaning is not known; %s gives it one", t.setting(c, "FIELD"))
	}
}

// otherField returns a column's field, or else why it has none.
func (t *reading) otherField(c *column) (schema.Field, string) {
	named := c.named()
	switch {
	case named != "" && !c.isNumeric() && nameOf(named) == "text":
		return named, ""
	case !c.isNumeric() && c.mostly(c.faults):
		return "", c.misfits[slices.IndexFunc(c.misfits, func(cell grid.Cell) bool { return cell.Fault != "" })].Fault
	case !c.isNumeric() && c.mostly(c.digitFirst):
		return "", "its cells are not single figures"
	case !c.isNumeric():
		return "", "it holds no figures"
	case anyHas(c.own, words.Ignored):
		return "", "it does not describe the part"
	case !c.isClean() && (!c.Aside || len(c.misfits) > 0):
		return "", "not all of its cells are single figures"
	case c.mostly(c.deviations) && named == "":
		return t.limitsField(c)
	case named != "" && (canonicalUnit(named) == "" || c.unit != nil || canonicalUnit(named) == schema.Millimetre || slices.Contains(mainFields, nameOf(named))):
		return named, ""
	case generalField[c.quantity] == "" || c.label() == "":
		return "", "its meaning is not known"
	case c.unit == nil || !c.unitStated && !c.has(words.Dimension) || c.isScaled() || c.fractions > 0 && c.unit != inch:
		return "", "its meaning and its unit are not known"
	case c.isTolerance() || anyHas(c.inherited, words.Tolerance) && c.symbol == "" || c.has(words.Clearance):
		return "", "it holds one side of a tolerance"
	case c.unit.Symbol == schema.Micrometre:
		return "tolerance:" + schema.Field(c.label()), ""
	}
	return generalField[c.quantity] + ":" + schema.Field(c.label()), ""
}

// limitsField returns the field of a column of deviations.
func (t *reading) limitsField(c *column) (schema.Field, string) {
	const widest = 3 // mm
	meaning := schema.Meaning{Definition: schema.Definition{Name: "deviation"}, Bound: schema.Bound(nearest(c.own, words.Upper, words.Lower))}
	if c.has(words.Clearance) {
		if meaning.Name = "radial_clearance"; !c.own[0].Has(words.Clearance) {
			meaning.Label = c.own[0].Text
		}
	} else {
		meaning.Label = cmp.Or(t.toleranced(c), c.label())
	}
	largest := 0.0
	for _, cell := range c.cells {
		f, _ := figureOf(cell) // a misprint counts as 0
		for _, n := range append(f.More, f.First) {
			largest = max(largest, min(math.Abs(n.Read(figure.Point).Value), math.Abs(n.Read(figure.Comma).Value)))
		}
	}
	switch unit := c.unit.For(schema.Millimetre); {
	case meaning.Bound == "" && c.pairs < c.figures && !t.isStacked(c):
		return "", "it holds one side of a tolerance"
	case unit == nil || !c.unitStated || unit.Symbol != schema.Micrometre && largest > widest:
		return "", "its unit is not known"
	}
	return meaning.Field(), ""
}

// toleranced returns the label of the dimension that a column of deviations follows.
func (t *reading) toleranced(c *column) string {
	for _, o := range slices.Backward(t.columns[:slices.Index(t.columns, c)]) {
		if !o.mostly(o.deviations) {
			if o.quantity == schema.Millimetre && (c.symbol == "" || c.symbol == o.symbol) {
				return o.label()
			}
			break
		}
	}
	return ""
}

// isStacked reports whether a column's lower limits have rows of their own.
func (t *reading) isStacked(c *column) bool {
	seconds := 0
	for _, row := range t.rows {
		if isFilled(row[c.index]) && !slices.ContainsFunc(t.columns, func(o *column) bool { return !o.mostly(o.deviations) && isFilled(row[o.index]) }) {
			seconds++
		}
	}
	return 3*seconds > len(c.cells)
}

// findFillDowns finds the columns that print a cell once for a group of rows.
func (t *reading) findFillDowns() {
	numbers := t.where(func(c *column) bool { return c.Field == schema.PartNumber })
	for _, c := range t.columns {
		gaps := t.gapsOf(c, numbers)
		switch {
		case len(gaps) == 0:
		case c.Field == manifest.SeriesField, c.Field == manifest.VendorField, c.AppendSize:
			c.FillDown = true
		case (c.Field == schema.ShaftDiameter || c.Field == manifest.SizeField) && t.groupsBySize(c, numbers, gaps):
			c.FillDown = true
			t.doubt(c, "prints each size once; an empty cell is read as the one above it")
		}
	}
	// An outer diameter may be printed once for the same rows.
	if d, od := t.first(schema.ShaftDiameter), t.first(schema.OuterDiameter); d != nil && od != nil && d.FillDown {
		gaps := t.gapsOf(od, numbers)
		od.FillDown = len(gaps) > 0 && !slices.ContainsFunc(gaps, func(g gap) bool { return g.row[d.index].Text != "" })
	}
}

// A gap is a part's empty cell, as its row and the row that last filled the column.
type gap struct{ row, filled []grid.Cell }

func (t *reading) gapsOf(c *column, numbers []*column) []gap {
	var gaps []gap
	var filled []grid.Cell
	for _, row := range t.rows[:min(len(t.rows), sampleRuns)] {
		if row[c.index].Text != "" {
			filled = row
		} else if filled != nil && (c.AppendSize || slices.ContainsFunc(numbers, func(n *column) bool { return isFilled(row[n.index]) })) {
			gaps = append(gaps, gap{row, filled})
		}
	}
	return gaps
}

// groupsBySize reports whether the rows with no size have that of the row above,
// going by their part numbers or their outer diameters, or as the sizes lead the rows.
func (t *reading) groupsBySize(c *column, numbers []*column, gaps []gap) bool {
	if c.index == 0 && c.distinct == len(c.cells) && 2*len(gaps) >= len(c.cells) {
		return true
	}
	od, agreeing := t.first(schema.OuterDiameter), 0
	for _, g := range gaps {
		printed := g.filled[c.index].Text
		if f, err := figure.Parse(printed); err == nil {
			printed = printed[f.First.Start:f.First.End] // without its Ø and its unit
		}
		holds := func(n *column) bool { return strings.Contains(g.row[n.index].Text, printed) }
		if slices.ContainsFunc(numbers, holds) || od != nil && g.row[od.index].Text == g.filled[od.index].Text {
			agreeing++
		}
	}
	return 5*agreeing >= 4*len(gaps)
}

// continueFrom reads a table without headers as more rows of the one before it.
func (t *reading) continueFrom(before *reading) bool {
	if len(t.Body) < len(t.grid.Rows) || len(t.Headers) != len(before.Headers) || len(t.columns) != len(before.columns) ||
		before.spec.Transposed || t.spec.Transposed || t.grid.Sheet != before.grid.Sheet {
		return false
	}
	for i, c := range t.columns {
		if above := before.columns[i]; c.index != above.index || len(c.cells) > 0 && above.Field != "" && c.isNumeric() != above.isNumeric() {
			return false
		}
	}
	for i, c := range t.columns {
		c.Column, c.own = before.columns[i].Column, before.columns[i].own
		c.Header = ""
	}
	t.spec.SizePattern, t.questions = before.spec.SizePattern, nil
	t.doubts = []Doubt{{At: t.at(), Text: fmt.Sprintf("the table has no header, and is read like the one at %s", before.at())}}
	return true
}
