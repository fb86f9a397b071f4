package bundle

import (
	"cmp"
	"fmt"
	"iter"
	"reflect"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

// Diff lists what changed from one catalog to another, and decides the bump.
//
// Parts are matched by vendor and number, and their values by field. A change to
// a printed rating is listed once, not again for the figure derived from it.
// These are no change: the version itself, the order of parts, and a rating
// restated on the other basis within rounding.
func Diff(before, after *schema.Catalog) Changes {
	d := &differ{list: []Change{}}
	d.parts(before, after)
	d.series(before.Series, after.Series)
	d.references(before.References, after.References)
	d.relations(before.Relations, after.Relations)
	d.checks(before.Checks, after.Checks)
	d.examples(before.Examples, after.Examples)
	d.gaps(before.Coverage.Gaps, after.Coverage.Gaps)
	d.findings(before.Findings, after.Findings)
	d.documents(before.Documents, after.Documents)
	d.rest(*before, *after)

	slices.SortStableFunc(d.list, func(a, b Change) int { return a.Bump.place() - b.Bump.place() })
	if len(d.list) == 0 {
		return Changes{BumpNone, d.list}
	}
	return Changes{d.list[0].Bump, d.list}
}

type differ struct {
	list    []Change
	movedIn []string // the files in which declarations moved
}

// add lists a change to the subject that c names.
func (d *differ) add(c Change, kind ChangeKind, bump Bump, message string) {
	c.Kind, c.Bump, c.Message = kind, bump, message
	d.list = append(d.list, c)
}

// An identity is what makes two things the same thing in both catalogs.
type identity [3]string

// pairs yields each old element with the new one of the same identity, or with
// nil, and then nil with each new one that is left. Later identities are tried
// on what the earlier ones left over.
func pairs[T any](before, after []T, identities ...func(*T) identity) iter.Seq2[*T, *T] {
	partners, taken := make([]*T, len(before)), make([]bool, len(after))
	for _, identify := range identities {
		waiting := map[identity][]int{}
		for j := range after {
			if !taken[j] {
				id := identify(&after[j])
				waiting[id] = append(waiting[id], j)
			}
		}
		for i := range before {
			id := identify(&before[i])
			if queue := waiting[id]; partners[i] == nil && len(queue) > 0 {
				partners[i], taken[queue[0]], waiting[id] = &after[queue[0]], true, queue[1:]
			}
		}
	}
	return func(yield func(*T, *T) bool) {
		for i := range before {
			if !yield(&before[i], partners[i]) {
				return
			}
		}
		for j := range after {
			if !taken[j] && !yield(nil, &after[j]) {
				return
			}
		}
	}
}

func (d *differ) parts(before, after *schema.Catalog) {
	// A draft may have one number in two series, so the series is tried first.
	inSeries := func(e *Entry) identity { return identity{e.Series.Vendor, e.Part.Number, e.Series.ID} }
	anywhere := func(e *Entry) identity { return identity{e.Series.Vendor, e.Part.Number} }
	for old, now := range pairs(slices.Collect(entriesOf(before)), slices.Collect(entriesOf(after)), inSeries, anywhere) {
		e := cmp.Or(now, old)
		c := Change{Vendor: e.Series.Vendor, Series: e.Series.ID, Part: e.Part.Number}
		switch {
		case old == nil:
			c.After = numberCell(now.Part)
			d.add(c, PartAdded, BumpMinor, c.Part+" added")
		case now == nil:
			c.Before = numberCell(old.Part)
			d.add(c, PartRemoved, BumpMajor, c.Part+" removed")
		default:
			d.values(c, c.Part, comparison{old.Part.Values, now.Part.Values, now.Series.Rollers})
			d.part(c, *old, *now)
		}
	}
}

// numberCell presents a part's number as a value.
func numberCell(p *schema.Part) *schema.Value {
	v := &schema.Value{Field: schema.PartNumber, Printed: p.Number, Status: schema.Printed, Source: p.Source}
	if p.Printed != "" {
		v.Printed, v.Corrected, v.Status = p.Printed, p.Number, schema.Corrected
	}
	return v
}

// part compares all of a part but its values.
func (d *differ) part(c Change, before, after Entry) {
	old, now := *before.Part, *after.Part
	c.Before, c.After = numberCell(&old), numberCell(&now)
	if old.Size != now.Size {
		d.add(c, ValueChanged, sizeBump(old.Size), fmt.Sprintf("%s: size changed from %g to %g", c.Part, old.Size, now.Size))
	}
	if before.Series.ID != after.Series.ID {
		d.add(c, MetadataChanged, BumpPatch, fmt.Sprintf("%s moved from series %s to %s", c.Part, before.Series.ID, after.Series.ID))
	}
	if message := provenance(c.Before, c.After); message != "" {
		c.Field = schema.PartNumber
		d.add(c, ProvenanceChanged, BumpPatch, c.Part+": part number "+message)
		c.Field = ""
	}
	old.Size, old.Printed, old.Source, old.Values, now.Values = now.Size, now.Printed, now.Source, nil, nil
	metadata(d, c, c.Part, &old, &now)
}

// sizeBump judges a change of size: a dimension, unless there was none before.
func sizeBump(before float64) Bump {
	if before == 0 {
		return BumpMinor
	}
	return BumpMajor
}

func (d *differ) series(before, after []schema.Series) {
	bare := func(s *schema.Series) { s.Parts = nil }
	for old, now := range pairs(before, after, func(s *schema.Series) identity { return identity{s.Vendor, s.ID} }) {
		s := cmp.Or(now, old)
		metadata(d, Change{Vendor: s.Vendor, Series: s.ID}, "series "+s.ID, edited(old, bare), edited(now, bare))
	}
}

func (d *differ) references(before, after []schema.Reference) {
	bare := func(r *schema.Reference) { r.Rows = nil }
	for old, now := range pairs(before, after, func(r *schema.Reference) identity { return identity{r.Vendor, r.ID} }) {
		r := cmp.Or(now, old)
		c := Change{Vendor: r.Vendor, Series: r.ID}
		metadata(d, c, "table "+r.ID, edited(old, bare), edited(now, bare))
		d.rows(c, orZero(old).Rows, orZero(now).Rows)
	}
}

func (d *differ) rows(c Change, before, after []schema.Row) {
	bare := func(r *schema.Row) { r.Values = nil }
	for old, now := range pairs(before, after, func(r *schema.Row) identity { return identity{r.Key} }) {
		c.Row = cmp.Or(now, old).Key
		subject := fmt.Sprintf("table %s, row %s", c.Series, c.Row)
		d.values(c, subject, comparison{before: orZero(old).Values, after: orZero(now).Values})
		metadata(d, c, subject, edited(old, bare), edited(now, bare))
	}
}

func (d *differ) findings(before, after []schema.Finding) {
	for old, now := range pairs(before, after, func(f *schema.Finding) identity { return identity{f.ID} }) {
		f := cmp.Or(old, now)
		c := Change{Vendor: f.Vendor, Series: f.Series, Field: f.Field}
		subject := findingName(f)
		if firstDifference(old, now) != nil && firstDifference(edited(old, unplace), edited(now, unplace)) == nil {
			d.add(c, ProvenanceChanged, BumpPatch, subject+": its cells moved")
			continue
		}
		if old != nil && now != nil {
			old = new(*old)
			for _, difference := range decision(old, now) {
				d.add(c, MetadataChanged, BumpPatch, subject+" "+difference)
			}
		}
		metadata(d, c, subject, old, now)
	}
}

// unplace drops the rows and columns of a finding's cells.
func unplace(f *schema.Finding) {
	f.Source.Row, f.Source.Column, f.Witnesses = 0, 0, slices.Clone(f.Witnesses)
	for i := range f.Witnesses {
		f.Witnesses[i].Source.Row, f.Witnesses[i].Source.Column = 0, 0
	}
}

// rest compares whatever else a catalog holds, so that no later addition to the schema goes unseen.
func (d *differ) rest(before, after schema.Catalog) {
	before.FormatVersion, before.Version = after.FormatVersion, after.Version
	for _, c := range []*schema.Catalog{&before, &after} {
		c.Series, c.References, c.Findings, c.Documents = nil, nil, nil, nil
		c.Relations, c.Checks, c.Examples, c.Coverage.Gaps = nil, nil, nil, nil
	}
	metadata(d, Change{}, "catalog", &before, &after)
}

// metadata lists a struct that came or went, or else each of its fields that differs.
func metadata[T any](d *differ, c Change, subject string, before, after *T) {
	switch {
	case before == nil:
		d.add(c, MetadataChanged, BumpPatch, subject+" added")
	case after == nil:
		d.add(c, MetadataChanged, BumpPatch, subject+" removed")
	default:
		for difference := range fieldDifferences(reflect.ValueOf(before).Elem(), reflect.ValueOf(after).Elem()) {
			d.add(c, MetadataChanged, BumpPatch, subject+": "+difference.asChange())
		}
	}
}

// edited returns an edited copy, or nil for nil.
func edited[T any](p *T, edit func(*T)) *T {
	if p != nil {
		p = new(*p)
		edit(p)
	}
	return p
}

func orZero[T any](p *T) (v T) {
	if p != nil {
		v = *p
	}
	return v
}
