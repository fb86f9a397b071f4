package mapping

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// addDeclarations carries what a manifest declares about its data into the catalog.
func (b *builder) addDeclarations(catalog *schema.Catalog, in Input) error {
	if in.File != nil && !slices.ContainsFunc(catalog.Documents, func(d schema.Document) bool { return d.File == in.File.Name }) {
		catalog.Documents = append(catalog.Documents, schema.Document{Vendor: in.Vendor, File: in.File.Name, Origin: in.Manifest.Origin})
	}
	return errors.Join(
		each(in.Manifest.Relations, func(r manifest.Relation) error { return b.addRelation(catalog, in.Vendor, r) }),
		each(in.Manifest.Examples, func(e manifest.Example) error { return b.addExample(catalog, in, e) }),
		each(in.Manifest.Checks, func(c manifest.Check) error { return b.addCheck(catalog, in.Vendor, c) }),
	)
}

func (b *builder) addRelation(catalog *schema.Catalog, vendor string, r manifest.Relation) error {
	relation := schema.Relation{
		Rule: r.Rule, Except: r.Except, Factor: cmp.Or(r.Factor, 1), Tolerance: r.TolerancePercent / 100,
		Sizes: r.Sizes, Reason: r.Reason, Source: r.At,
	}
	fields := slices.Clone(r.Except)
	for _, pair := range r.Fields {
		subject, object, _ := strings.Cut(pair, "=")
		p := schema.FieldPair{Subject: schema.Field(strings.TrimSpace(subject)), Object: schema.Field(strings.TrimSpace(cmp.Or(object, subject)))}
		relation.Fields, fields = append(relation.Fields, p), append(fields, p.Subject, p.Object)
	}
	err := checkFields(r.At, fields...)
	if err == nil {
		relation.Object, err = b.member(r.At, vendor, r.Of)
	}
	if err != nil {
		return err
	}
	return each(r.Series, func(name string) error {
		relation.Subject, err = b.member(r.At, vendor, name)
		catalog.Relations = append(catalog.Relations, relation)
		return err
	})
}

// member resolves "ID", "ID:variant" or "vendor/ID".
func (b *builder) member(at schema.Source, vendor, name string) (schema.Member, error) {
	m := schema.Member{Vendor: vendor}
	m.ID, m.Variant, _ = strings.Cut(name, ":")
	if other, id, ok := strings.Cut(m.ID, "/"); ok && b.owners[ownerKey{vendor, m.ID}] == nil {
		m.Vendor, m.ID = other, id
	}
	owners, err := b.lookUp(at, m.Vendor, []string{m.ID})
	if err == nil && m.Variant != "" && !owners[0].hasVariant(m.Variant) {
		err = manifest.Errorf(at, "%s has no variant %q", m.ID, m.Variant)
	}
	return m, err
}

func (b *builder) addCheck(catalog *schema.Catalog, vendor string, c manifest.Check) error {
	catalog.Checks = append(catalog.Checks, schema.Check{
		ID: c.ID, Vendor: vendor, Series: c.Series, When: c.When, Assert: c.Assert, Field: c.Field,
		Severity: cmp.Or(c.Severity, schema.Error), Message: c.Message, Source: c.At,
	})
	_, err := b.lookUp(c.At, vendor, c.Series)
	return errors.Join(err, checkFields(c.At, c.Field))
}

func checkFields(at schema.Source, fields ...schema.Field) error {
	return each(fields, func(f schema.Field) error {
		if _, err := f.Meaning(); err != nil {
			return manifest.Errorf(at, "%w", err)
		}
		return nil
	})
}
