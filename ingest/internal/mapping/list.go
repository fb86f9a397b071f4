package mapping

import (
	"cmp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A partRef points at a part whose series may still grow.
type partRef struct {
	owner *owner
	index int
}

func (r partRef) part() *schema.Part { return &r.owner.series.Parts[r.index] }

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
	listed := slices.Grow(t.listed[t.table], len(t.records))
	for i := range t.records {
		if err := t.ctx.Err(); err != nil {
			return err
		}
		r := &t.records[i]
		values := t.values(r)
		switch numbered := slices.ContainsFunc(t.numbers, func(c *column) bool { return t.hasNumber(r, c) }); {
		case !numbered && countFigures(values) > 1:
			t.coverage.loseRow(t.binding, r.top, cell{}, "it has figures but no part number")
			continue
		case numbered && t.lacksSizeForType(r):
			t.coverage.loseRow(t.binding, r.top, cell{}, "it has a type, but no size to complete its part number")
			continue
		case !numbered && t.spec.Labels && t.changesUnit(r.top):
			continue
		case !numbered && t.spec.Labels:
			t.coverage.noteRow(t.binding, r.top, "the row has no part number, and is not read")
			continue
		case numbered && r.size == 0 && countFigures(values) == 0 && len(t.columns) > len(t.numbers) && !t.spec.Labels:
			t.coverage.loseRow(t.binding, r.top, cell{}, "it has no size and no figures")
			continue
		}
		for _, c := range t.numbers {
			listed = t.listCell(listed, owners, r, c, values)
		}
		t.coverage.mapRow(t.binding, r.top)
	}
	t.listed[t.table] = listed
	t.doubtOddNumbers(listed)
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

// listCell appends the parts that a record lists in one column.
func (t *tableReader) listCell(listed []partRef, owners []*owner, r *record, c *column, values []schema.Values) []partRef {
	for _, number := range t.numbersOf(r, c, make([]partNumber, 0, 1)) {
		ref, known := t.repeated(owners, r, c, number.text)
		if !known && t.isIdentical(r, c, number, values) {
			continue
		}
		if !known {
			ref = t.addPart(t.ownerOfPart(owners, r, c, number.text), r, c, number)
		}
		part := ref.part()
		part.Size = cmp.Or(part.Size, r.size)
		t.addNames(part, r)
		t.feed(ref.owner, part, values)
		listed = append(listed, ref)
	}
	return listed
}

// isIdentical reports, and notes, whether a record only repeats a part with the same figures.
func (t *tableReader) isIdentical(r *record, c *column, number partNumber, values []schema.Values) bool {
	if !t.spec.IdenticalRows {
		return false
	}
	ref, known := t.byNumber[t.numberKey(t.vendorOf(r), number.text)]
	if !known {
		return false
	}
	first, again := ref.part(), t.valuesFor(ref.owner, c.Variant, values, nil)
	differs := func(v *schema.Value) bool {
		earlier := first.Values.Get(v.Field)
		return earlier == nil || !sameFigure(earlier, v)
	}
	if first.Size != r.size || slices.ContainsFunc(again, differs) {
		return false
	}
	t.coverage.gaps = append(t.coverage.gaps, gapAt(t.binding, schema.GapSkipped, number.cell.Cell, "row: it repeats "+first.Source.String()))
	return true
}

// repeated finds a part that the table lists again: in the series that the
// manifest names, or else in any of the vendor's.
func (t *tableReader) repeated(owners []*owner, r *record, c *column, number string) (partRef, bool) {
	if !t.spec.Repeats {
		return partRef{}, false
	}
	if len(owners) == 0 {
		ref, known := t.byNumber[t.numberKey(t.vendorOf(r), number)]
		return ref, known
	}
	o := t.ownerOfPart(owners, r, c, number)
	index := slices.IndexFunc(o.series.Parts, func(p schema.Part) bool { return p.Number == number })
	return partRef{o, index}, index >= 0
}

func (t *tableReader) vendorOf(r *record) string {
	if t.vendor == nil {
		return t.Vendor
	}
	return cmp.Or(t.name(r.top, t.vendor), t.Vendor)
}

func (t *tableReader) ownerOfPart(owners []*owner, r *record, c *column, number string) *owner {
	switch named := t.cell(r.top, t.series); {
	case len(c.Series) > 0:
		return t.owners[ownerKey{t.Vendor, c.Series[0]}]
	case !named.isNone():
		return t.seriesNamed(r, t.spelled(cmp.Or(named.name(), "(unreadable)")))
	case len(owners) > 0:
		return owners[0]
	}
	return t.seriesNamed(r, t.nameSeries(r, c, number))
}

// spelled returns the first spelling of a series that a column names, however its case or spacing varies.
func (b *builder) spelled(name string) string {
	if known, ok := b.spellings[name]; ok {
		return known
	}
	folded := strings.ToUpper(strings.TrimRight(table.Fold(name), "."))
	b.spellings[folded] = cmp.Or(b.spellings[folded], name)
	b.spellings[name] = b.spellings[folded]
	return b.spellings[name]
}

func (t *tableReader) addPart(o *owner, r *record, c *column, number partNumber) partRef {
	printed := number.cell
	part := schema.Part{
		Number: number.text, Size: r.size, Variant: c.Variant, Stainless: c.Stainless, Source: printed.at,
		// One more than the columns leaves room for the rating on the other basis.
		Values: make(schema.Values, 0, len(t.readers)+1),
	}
	if t.variant != nil {
		part.Variant = cmp.Or(c.Variant, t.name(r.top, t.variant))
	}
	if printed.corrected != "" {
		part.Printed = printed.Text
	}
	if printed.fault() != "" {
		part.Values = newReader(c, "").appendOne(part.Values, 0, &printed)
	}
	o.series.Parts = append(o.series.Parts, part)
	ref := partRef{o, len(o.series.Parts) - 1}
	if t.byNumber != nil {
		t.byNumber[t.numberKey(o.series.Vendor, number.text)] = ref
	}
	return ref
}
