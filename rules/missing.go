package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var missingRule = &Rule{
	ID:      "missing",
	Summary: "A part has the ratings, weight and named dimensions that its declared relations give it.",
	Doc: `Where a series prints such a field, a size that has it only on the other side of a declared
relation is a warning. So an emptied cell or a lost row does not pass.`,
	run: infallible(checkMissing),
}

func checkMissing(p *pass) {
	holes := map[schema.Source]*finding{}
	for _, o := range p.Owners {
		for _, l := range o.Lanes {
			for _, col := range l.Columns {
				if o.Series != nil && isNeeded(col) {
					p.findHoles(holes, l, col)
				}
			}
		}
	}
	for _, f := range holes {
		p.record(*f)
	}
}

// isNeeded reports whether the column prints figures that a machine is sized by.
func isNeeded(c *index.Column) bool {
	sizes := c.Role == schema.RoleRating || c.Role == schema.RoleMass || c.Role == schema.RoleDimension
	return sizes && c.Label == "" && len(c.Entries) > 0 && c.First().Place == ""
}

// findHoles adds a finding for each empty cell of a column, however many parts it would feed.
func (p *pass) findHoles(holes map[schema.Source]*finding, l *index.Lane, col *index.Column) {
	for _, it := range l.Items {
		if it.Values.Get(col.First().Field) != nil {
			continue
		}
		for _, link := range p.poll.LinksOf(col) {
			other, found := link.Counterpart(col, it.Slot)
			if !found {
				continue
			}
			f := finding{Finding: findingOnHole(col, it, other), item: it}
			if known := holes[f.Source]; known == nil {
				holes[f.Source] = &f
			} else if !slices.Contains(known.Parts, it.Part.Number) {
				known.Parts = append(known.Parts, it.Part.Number)
			}
			break
		}
	}
}

func findingOnHole(col *index.Column, it *index.Item, other index.Ally) schema.Finding {
	model := col.First()
	implied := model.Implied(other)
	f := schema.Finding{
		ID: findingID(it, model.Field), Severity: schema.Warning,
		Message: fmt.Sprintf("%s of %s is missing; %s gives %s", col.Meaning, it, other.Name(), model.Shown(implied)),
		Vendor:  it.Owner.Vendor, Series: it.Owner.ID, Size: it.Size, Parts: []string{it.Part.Number},
		Field: model.Field, Witnesses: []schema.Witness{other.Witness(implied)},
	}
	if at, found := emptyCell(col.Entries[0], it); found {
		f.Source = at
		f.Suggested = implied
	} else { // the whole row is lost
		f.Source = it.Part.Source
		f.Printed = cmp.Or(it.Part.Printed, it.Part.Number)
	}
	return f
}

// emptyCell finds where an item's cell of the model's field would stand, by a figure of the model's
// part that stands in line with the model: in its row or, if the table is transposed, in its column.
func emptyCell(model index.Entry, it *index.Item) (schema.Source, bool) {
	inColumn := func(at schema.Source) schema.Source {
		at.Column = model.Source.Column
		return at
	}
	inRow := func(at schema.Source) schema.Source {
		at.Row = model.Source.Row
		return at
	}
	for _, pair := range placesInCommon(model.At, it) {
		for _, align := range []func(schema.Source) schema.Source{inColumn, inRow} {
			if at := align(pair.ours); align(pair.theirs) == model.Source && at != model.Source {
				return at, true
			}
		}
	}
	return schema.Source{}, false
}

// A placePair is where two parts print one field.
type placePair struct{ theirs, ours schema.Source }

func placesInCommon(model, it *index.Item) (pairs []placePair) {
	for _, beside := range model.Values {
		if own := it.Values.Get(beside.Field); own != nil {
			pairs = append(pairs, placePair{beside.Source, own.Source})
		}
	}
	return append(pairs, placePair{model.Part.Source, it.Part.Source})
}
