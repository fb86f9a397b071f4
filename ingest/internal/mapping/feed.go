package mapping

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// listParts reads a table that prints part numbers.
func (t *tableReader) listParts(owners []*owner) error {
	for _, c := range t.numbers {
		if len(c.Series) > 1 || len(c.Series) == 0 && len(owners) > 1 {
			return manifest.Errorf(c.At, "a column of part numbers belongs to one series: name it")
		}
	}
	if i := slices.IndexFunc(owners, (*owner).isReference); i >= 0 {
		return manifest.Errorf(t.spec.At, "%s is a reference, which lists no parts", owners[i].reference.ID)
	}
	for i := range t.records {
		r := &t.records[i]
		values := t.values(r)
		switch listed := slices.ContainsFunc(t.numbers, func(c *column) bool { return !t.cell(r.top, c).isNone() }); {
		case !listed && countFigures(values) > 1:
			t.coverage.loseRow(t.binding, r.top, cell{}, "it has figures but no part number")
			continue
		case listed && r.size == 0 && countFigures(values) == 0 && len(t.columns) > len(t.numbers):
			t.coverage.loseRow(t.binding, r.top, cell{}, "it has no size and no figures")
			continue
		}
		for _, c := range t.numbers {
			if number := t.cell(r.top, c); !number.isNone() {
				o := t.ownerOfPart(owners, r, c, number.name())
				t.feed(o, t.addPart(o, r, c, number), values)
			}
		}
		t.coverage.mapRow(t.binding, r.top)
	}
	return nil
}

func countFigures(values []schema.Values) int {
	n := 0
	for _, column := range values {
		if len(column) > 0 && column[0].Number != nil {
			n++
		}
	}
	return n
}

func (t *tableReader) ownerOfPart(owners []*owner, r *record, c *column, number string) *owner {
	switch named := t.cell(r.top, t.series); {
	case len(c.Series) > 0:
		return t.owners[ownerKey{t.Vendor, c.Series[0]}]
	case !named.isNone():
		return t.seriesNamed(t.Input, named.name())
	case len(owners) > 0:
		return owners[0]
	}
	return t.seriesNamed(t.Input, Stem(number, r.size))
}

func (t *tableReader) addPart(o *owner, r *record, c *column, number cell) *schema.Part {
	name := cmp.Or(number.name(), "(unreadable)")
	if t.spec.Repeats {
		if i := slices.IndexFunc(o.series.Parts, func(p schema.Part) bool { return p.Number == name }); i >= 0 {
			return &o.series.Parts[i]
		}
	}
	part := schema.Part{
		Number: name, Size: r.size, Variant: c.Variant, Stainless: c.Stainless, Source: number.at,
		// One more than the columns leaves room for the rating on the other basis.
		Values: make(schema.Values, 0, len(t.readers)+1),
	}
	if number.corrected != "" {
		part.Printed = number.Text
	}
	if number.fault() != "" {
		part.Values = newReader(c, "").appendOne(part.Values, 0, number)
	}
	o.series.Parts = append(o.series.Parts, part)
	return &o.series.Parts[len(o.series.Parts)-1]
}

// describeParts reads a table whose rows add figures to parts that another table lists.
func (t *tableReader) describeParts(owners []*owner) error {
	if t.spec.Join == "order" {
		if err := t.sizeInOrder(owners); err != nil {
			return err
		}
	} else if t.size == nil && (t.key == nil || !allReferences(owners)) {
		return manifest.Errorf(t.spec.At, "the table needs a part_number, d or size column, or \"join: order\"")
	}
	for i := range t.records {
		r := &t.records[i]
		values := t.values(r)
		fed := false
		for _, o := range owners {
			fed = t.feedRecord(o, r, values) || fed
		}
		switch key := t.cell(r.top, t.size); {
		case fed:
			t.coverage.mapRow(t.binding, r.top)
		case r.size == 0:
			t.coverage.loseRow(t.binding, r.top, key, "its size is missing or cannot be read")
		default:
			t.coverage.loseRow(t.binding, r.top, key, fmt.Sprintf("no part of %s has size %v", strings.Join(t.spec.Series, " or "), r.size))
		}
	}
	return nil
}

func allReferences(owners []*owner) bool {
	return !slices.ContainsFunc(owners, func(o *owner) bool { return !o.isReference() })
}

// sizeInOrder gives the records the sizes of their parts, smallest first.
func (t *tableReader) sizeInOrder(owners []*owner) error {
	var sizes []float64
	for _, o := range owners {
		sizes = append(sizes, o.sizes()...)
	}
	slices.Sort(sizes)
	if sizes = slices.Compact(sizes); len(sizes) != len(t.records) {
		return manifest.Errorf(t.spec.At, "cannot join in order: the table at %s has %d rows for %d sizes", t.source(t.table.Rows[0][0]), len(t.records), len(sizes))
	}
	for i := range t.records {
		t.records[i].size = sizes[i]
	}
	return nil
}

// feedRecord gives a record's values to the parts of its size, or to a reference's row.
func (t *tableReader) feedRecord(o *owner, r *record, values []schema.Values) bool {
	if o.isReference() {
		key := t.cell(r.top, t.key).name()
		if key == "" && r.size == 0 {
			return false
		}
		// A summary table leaves out the sizes that a series lacks.
		if mine := t.valuesFor(o, "", values, nil); slices.ContainsFunc(mine, func(v *schema.Value) bool { return v.Field != schema.ShaftDiameter }) {
			t.merge(&o.row(key, r.size).Values, mine)
		}
		return true
	}
	fed := false
	for i := range o.series.Parts {
		if part := &o.series.Parts[i]; part.Size == r.size && r.size != 0 {
			t.feed(o, part, values)
			fed = true
		}
	}
	return fed
}

func (t *tableReader) feed(o *owner, part *schema.Part, values []schema.Values) {
	t.scratch = t.valuesFor(o, part.Variant, values, t.scratch[:0])
	t.merge(&part.Values, t.scratch)
}

// valuesFor appends the values of the columns that apply to one variant of a series.
func (t *tableReader) valuesFor(o *owner, variant string, values []schema.Values, to schema.Values) schema.Values {
	for i, r := range t.readers {
		if (len(r.Series) == 0 || slices.Contains(r.Series, o.id())) && (r.Variant == "" || r.Variant == variant) {
			to = append(to, values[i]...)
		}
	}
	return to
}

func (t *tableReader) merge(have *schema.Values, more schema.Values) {
	t.coverage.merge(t.Vendor, have, more)
}
