package mapping

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A builder holds the state of one build.
type builder struct {
	ctx         context.Context
	corrections map[schema.Source]string
	owners      map[ownerKey]*owner
	order       []*owner
	coverage    *coverage
	scratch     schema.Values
	listed      map[*grid.Table][]partRef
	byNumber    map[ownerKey]partRef // by vendor and part number, if any table repeats parts
	titles      map[ownerKey]string  // the title under which a stem was first seen
	spellings   map[string]string    // of series, by any other
	listings    map[sheetKey]int     // how many tables list parts
}

// Build reads the tables. A correction stands in for the text of its cell, and
// is read just as that would be.
func (p *Plan) Build(ctx context.Context, corrections map[schema.Source]string) (*schema.Catalog, error) {
	b := p.newBuilder(corrections)
	b.ctx = ctx
	catalog := &schema.Catalog{FormatVersion: schema.FormatVersion}
	// Each step needs the one before it to have succeeded for every manifest.
	for _, step := range []func() error{
		func() error { return each(p.inputs, b.declareOwners) },
		func() error { return b.readAll(p.bindings, toList) },
		func() error { return b.readAll(p.bindings, toRepeat) },
		func() error { return b.readAll(p.bindings, toDescribe) },
		func() error { return each(p.inputs, b.addFacts) },
		func() error { return each(p.inputs, func(in Input) error { return b.addDeclarations(catalog, in) }) },
		func() error { return each(b.order, func(o *owner) error { return addOwner(catalog, o) }) },
	} {
		if err := cmp.Or(step(), ctx.Err()); err != nil {
			return nil, err
		}
	}
	catalog.Coverage = b.coverage.account(p)
	return catalog, nil
}

func (p *Plan) newBuilder(corrections map[schema.Source]string) *builder {
	b := &builder{
		corrections: corrections, owners: map[ownerKey]*owner{}, coverage: newCoverage(p),
		listed: map[*grid.Table][]partRef{}, titles: map[ownerKey]string{}, spellings: map[string]string{}, listings: map[sheetKey]int{},
	}
	for _, bound := range p.bindings {
		if (bound.spec.Repeats || bound.spec.IdenticalRows) && b.byNumber == nil {
			b.byNumber = map[ownerKey]partRef{}
		}
		if bound.listsParts() {
			b.listings[sheetKey{bound.File, bound.table.Sheet}]++
		}
	}
	return b
}

func (b *binding) listsParts() bool {
	return slices.ContainsFunc(b.columns, func(c *column) bool { return c.Field == schema.PartNumber })
}

func each[T any](items []T, do func(T) error) error {
	var errs []error
	for _, item := range items {
		if err := do(item); err != nil {
			errs = append(errs, err)
		}
	}
	return errors.Join(errs...)
}

// A turn is when a table is read: those that list parts go before those that add to them.
type turn int

const (
	toList turn = iota
	toRepeat
	toDescribe
)

func (b *binding) turn() turn {
	switch {
	case !b.listsParts():
		return toDescribe
	case b.spec.Repeats && b.Manifest.Tidy:
		return toRepeat
	}
	return toList
}

// A TableError is why one table cannot be read as its entry says.
type TableError struct {
	// Table is the index of the table in its file.
	Table int
	// Column is the one at fault, if the others can be read without it.
	Column *manifest.Column
	error
}

func (e *TableError) Unwrap() error { return e.error }

// TableErrors returns the faults of single tables that a failed build reports, and whether it reports nothing else.
func TableErrors(failure error) (faults []*TableError, all bool) {
	joined, isJoined := failure.(interface{ Unwrap() []error })
	if !isJoined {
		fault, isOfTable := errors.AsType[*TableError](failure)
		return []*TableError{fault}, isOfTable
	}
	for _, err := range joined.Unwrap() {
		more, ok := TableErrors(err)
		if !ok {
			return nil, false
		}
		faults = append(faults, more...)
	}
	return faults, true
}

// readAll reads the tables whose turn it is.
func (b *builder) readAll(bindings []*binding, now turn) error {
	return each(bindings, func(bound *binding) error {
		if bound.turn() != now {
			return nil
		}
		err := b.read(bound)
		if _, isPlaced := errors.AsType[*TableError](err); err == nil || isPlaced {
			return err
		}
		return &TableError{Table: bound.index, error: err}
	})
}

func (b *builder) read(bound *binding) error {
	owners, err := b.lookUp(bound.spec.At, bound.Vendor, bound.spec.Series)
	if err != nil {
		return err
	}
	for _, c := range bound.columns {
		for _, id := range c.Series {
			if !slices.Contains(bound.spec.Series, id) {
				return manifest.Errorf(c.At, "%s is not among the table's series", id)
			}
		}
	}
	t, err := b.newTableReader(bound)
	switch {
	case err != nil:
		return err
	case bound.listsParts():
		return t.listParts(owners)
	case bound.spec.Join == "above" || bound.spec.Join == "below":
		return t.describeNeighbour()
	case len(owners) == 0:
		return manifest.Errorf(bound.spec.At, "a table without part numbers must name its series, or join above or below")
	}
	if err := t.checkVariants(owners); err != nil {
		return err
	}
	return t.describeParts(owners)
}

// checkVariants refuses a column that would feed nothing.
func (t *tableReader) checkVariants(owners []*owner) error {
	return each(t.columns, func(c *column) error {
		if c.Variant != "" && !slices.ContainsFunc(owners, func(o *owner) bool { return o.hasVariant(c.Variant) }) {
			return manifest.Errorf(c.At, "no part of the table's series has the variant %q", c.Variant)
		}
		return nil
	})
}

func (o *owner) hasVariant(variant string) bool {
	return !o.isReference() && slices.ContainsFunc(o.series.Parts, func(p schema.Part) bool { return p.Variant == variant })
}

func addOwner(catalog *schema.Catalog, o *owner) error {
	switch {
	case len(o.sizes()) == 0:
		return manifest.Errorf(o.declared, "no table feeds %s", o.id())
	case o.isReference():
		catalog.References = append(catalog.References, *o.reference)
	default:
		dropTravel(o.series)
		catalog.Series = append(catalog.Series, *o.series)
	}
	return nil
}

// dropTravel takes the manifest's basis off the ratings of a family that is not rated for a travel.
func dropTravel(series *schema.Series) {
	if !domain.FamilyOf(series.Kind).IsRatedWithoutTravel() {
		return
	}
	for _, part := range series.Parts {
		for i, v := range part.Values {
			if v.Basis == 0 {
				continue
			}
			meaning, _ := v.Field.Meaning() // checked when the column was compiled
			meaning.Basis = 0
			plain := *v // other series may share the value
			plain.Field, plain.Basis = meaning.Field(), 0
			part.Values[i] = &plain
		}
	}
}
