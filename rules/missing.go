package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

var missingRule = Rule{
	ID:      "missing",
	Summary: "A part has the ratings, weight and named dimensions that its declared relations give it.",
	Doc: `Where a series prints such a field, a size that has it only on the other side of a declared
relation is a warning. So an emptied cell or a lost row does not pass.`,
	run: infallible(checkMissing),
}

func checkMissing(p *pass) {
	for _, o := range p.owners {
		for _, l := range o.lanes {
			for _, col := range l.columns {
				if o.series != nil && col.isNeeded() {
					p.checkHoles(l, col)
				}
			}
		}
	}
}

// isNeeded reports whether the column prints figures that a machine is sized by.
func (c *column) isNeeded() bool {
	sizes := c.Role == schema.RoleRating || c.Role == schema.RoleMass || c.Role == schema.RoleDimension
	return sizes && c.Label == "" && len(c.entries) > 0 && c.first().Place == ""
}

func (p *pass) checkHoles(l *lane, col *column) {
	for _, it := range l.items {
		if it.values.Get(col.first().Field) != nil {
			continue
		}
		for _, link := range col.links {
			if other, found := link.counterpart(col, it.slot); found {
				p.objectToHole(col, it, other)
				break
			}
		}
	}
}

// counterpart returns the figure that a declared link implies for a slot of one of its columns.
func (l *link) counterpart(of *column, at slot) (ally, bool) {
	other, factor := l.object, l.factor
	if of == l.object {
		other, factor = l.subject, 1/l.factor
	}
	i, found := other.search(at)
	if !found || l.isDiscovered() || l.rule == basisRatioID || l.rule == crossVendorID || !l.covers(at.size) {
		return ally{}, false
	}
	return ally{other.entries[i].cell, other.entries[i].x * factor}, true
}

func (p *pass) objectToHole(col *column, it *item, other ally) {
	model := col.first()
	implied := model.implied(other)
	f := schema.Finding{
		ID: findingID(it, model.Field), Severity: schema.Warning,
		Message: fmt.Sprintf("%s of %s is missing; %s gives %s", col.Meaning, it, other.item, model.shown(implied)),
		Vendor:  it.owner.vendor, Series: it.owner.id, Size: it.size, Parts: []string{it.part.Number},
		Field: model.Field, Witnesses: []schema.Witness{other.witness(implied)},
	}
	if at, found := emptyCell(col.entries[0], it); found {
		f.Source, f.Suggested = at, implied
	} else { // the whole row is lost
		f.Source, f.Printed = it.part.Source, cmp.Or(it.part.Printed, it.part.Number)
	}
	switch known := p.findings[f.Source]; {
	case known == nil || known.Rule != p.rule.ID:
		p.report(f)
	case !slices.Contains(known.Parts, it.part.Number):
		known.Parts = append(known.Parts, it.part.Number)
	}
}

// emptyCell finds where an item's cell of the model's column would stand, by a figure in one row with the model.
func emptyCell(model entry, it *item) (schema.Source, bool) {
	inColumn := func(at schema.Source) schema.Source {
		at.Column = model.Source.Column
		return at
	}
	for _, beside := range model.at.values {
		if own := it.values.Get(beside.Field); own != nil && inColumn(beside.Source) == model.Source {
			return inColumn(own.Source), true
		}
	}
	return schema.Source{}, false
}
