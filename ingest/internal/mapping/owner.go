package mapping

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// An owner is what rows feed: a series or a reference.
type owner struct {
	series    *schema.Series
	reference *schema.Reference
	declared  schema.Source
}

type ownerKey struct{ vendor, id string }

func (o *owner) isReference() bool { return o.reference != nil }

func (o *owner) id() string {
	if o.isReference() {
		return o.reference.ID
	}
	return o.series.ID
}

func (o *owner) sizes() []float64 {
	var sizes []float64
	if o.isReference() {
		for _, row := range o.reference.Rows {
			sizes = append(sizes, row.Size)
		}
		return sizes
	}
	for _, part := range o.series.Parts {
		sizes = append(sizes, part.Size)
	}
	return sizes
}

// row returns a reference's row, which it adds if need be. A row with no key is named by its size.
func (o *owner) row(key string, size float64) *schema.Row {
	key = cmp.Or(key, strconv.FormatFloat(size, 'f', -1, 64))
	rows := &o.reference.Rows
	for i := range *rows {
		if row := &(*rows)[i]; row.Key == key && row.Size == size {
			return row
		}
	}
	*rows = append(*rows, schema.Row{Key: key, Size: size})
	return &(*rows)[len(*rows)-1]
}

func (b *builder) declareOwners(in Input) error {
	var errs []error
	for _, s := range in.Manifest.Series {
		errs = append(errs, b.declare(in.Vendor, &owner{declared: s.At, series: &schema.Series{
			Vendor: in.Vendor, ID: s.ID, Number: cmp.Or(s.Number, s.ID), Name: s.Name,
			Kind: cmp.Or(s.Kind, in.Manifest.Kind, schema.Other), Form: s.Form, Rollers: s.Rollers,
		}}))
	}
	for _, r := range in.Manifest.References {
		if err := domain.CheckTopic(r.Topic); err != nil {
			errs = append(errs, manifest.Errorf(r.At, "%w", err))
		}
		errs = append(errs, b.declare(in.Vendor, &owner{declared: r.At, reference: &schema.Reference{
			Vendor: in.Vendor, ID: r.ID, Name: r.Name, Topic: r.Topic,
		}}))
	}
	return errors.Join(errs...)
}

func (b *builder) declare(vendor string, o *owner) error {
	key := ownerKey{vendor, o.id()}
	if first := b.owners[key]; first != nil {
		return manifest.Errorf(o.declared, "%s is already declared at %s", key.id, first.declared)
	}
	b.owners[key], b.order = o, append(b.order, o)
	return nil
}

// seriesNamed returns the series that a source names, declared or not.
func (t *tableReader) seriesNamed(r *record, id string) *owner {
	key := ownerKey{t.vendorOf(r), id}
	o := t.owners[key]
	for ; o != nil && o.isReference(); o = t.owners[key] {
		key.id += " (series)"
	}
	if o == nil {
		o = &owner{series: &schema.Series{Vendor: key.vendor, ID: key.id, Number: id, Kind: cmp.Or(t.spec.Kind, t.Manifest.Kind, schema.Other)}}
		if r.section != nil {
			o.series.Name = r.section.title
		}
		setTraits(o.series, t.name(r.top, t.kind))
		t.owners[key], t.order = o, append(t.order, o)
	}
	return o
}

var (
	kinds = manifest.Kinds()
	forms = []schema.Form{
		schema.Closed, schema.Open, schema.SideOpening, schema.Adjustable, schema.Flanged,
		schema.Tandem, schema.TorqueResistant, schema.Rotary, schema.Solid, schema.Hollow,
	}
)

// setTraits takes what it knows from a cell such as "bushing closed flanged".
func setTraits(s *schema.Series, words string) {
	for word := range strings.FieldsSeq(strings.ToLower(words)) {
		switch {
		case slices.Contains(kinds, word):
			s.Kind = schema.Kind(word)
		case slices.Contains(forms, schema.Form(word)):
			s.Form = append(s.Form, schema.Form(word))
		case word == "rollers":
			s.Rollers = true
		}
	}
}

func (b *builder) lookUp(at schema.Source, vendor string, ids []string) ([]*owner, error) {
	owners := make([]*owner, len(ids))
	for i, id := range ids {
		if owners[i] = b.owners[ownerKey{vendor, id}]; owners[i] == nil {
			return nil, manifest.Errorf(at, "%s has no series or reference %q", vendor, id)
		}
	}
	return owners, nil
}
