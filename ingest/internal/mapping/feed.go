package mapping

import (
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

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
		t.account(r, fed, strings.Join(t.spec.Series, " or "))
	}
	return nil
}

// describeNeighbour gives a table's figures to the parts of the nearest table that lists any.
func (t *tableReader) describeNeighbour() error {
	step := 1
	if t.spec.Join == "above" {
		step = -1
	}
	var listed []partRef
	for i := t.index + step; 0 <= i && i < len(t.File.Tables) && listed == nil; i += step {
		listed = t.listed[&t.File.Tables[i]]
	}
	if t.size == nil || listed == nil {
		return manifest.Errorf(t.spec.At, "to join %s, the table at %s needs a d or size column, and a table of parts %[1]s it", t.spec.Join, t.source(firstFilled(t.table.Rows[0])))
	}
	bySize := map[float64][]partRef{}
	for _, ref := range listed {
		bySize[ref.part().Size] = append(bySize[ref.part().Size], ref)
	}
	for i := range t.records {
		r := &t.records[i]
		values, series, fed := t.values(r), t.name(r.top, t.series), false
		for _, ref := range bySize[r.size] {
			if r.size != 0 && (series == "" || series == ref.owner.series.Number) {
				t.feed(ref.owner, ref.part(), values)
				fed = true
			}
		}
		t.account(r, fed, "the table "+t.spec.Join)
	}
	return nil
}

// account notes whether a record found any part among those of a place.
func (t *tableReader) account(r *record, fed bool, place string) {
	switch key := t.cell(r.top, t.size); {
	case fed:
		t.coverage.mapRow(t.binding, r.top)
	case r.size == 0:
		t.coverage.loseRow(t.binding, r.top, key, "its size is missing or cannot be read")
	default:
		t.coverage.loseRow(t.binding, r.top, key, fmt.Sprintf("no part of %s has size %v", place, r.size))
	}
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
		key := t.name(r.top, t.key)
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
