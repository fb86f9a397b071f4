package mapping

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// addFacts adds the figures that stand in words or formulas rather than in cells of their own.
func (b *builder) addFacts(in Input) error {
	for _, r := range in.Manifest.References {
		for _, row := range b.owners[ownerKey{in.Vendor, r.ID}].reference.Rows {
			for _, v := range row.Values {
				readCoefficient(v)
			}
		}
	}
	return each(in.Manifest.Facts, func(fact manifest.Fact) error {
		owners, err := b.lookUp(fact.At, in.Vendor, fact.Series)
		if err != nil {
			return err
		}
		values, err := b.readFact(in.Manifest, fact)
		if err != nil {
			return err
		}
		return each(owners, func(o *owner) error {
			targets := factTargets(o, fact)
			if len(targets) == 0 {
				return manifest.Errorf(fact.At, "the fact applies to nothing in %s; check its sizes, variant and key", o.id())
			}
			for _, have := range targets {
				b.coverage.merge(in.Vendor, have, values)
			}
			return nil
		})
	})
}

// readFact reads a fact as a cell of the manifest.
func (b *builder) readFact(m *manifest.Manifest, fact manifest.Fact) (schema.Values, error) {
	c, err := compileColumn(&manifest.Column{Field: fact.Field, Range: fact.Range}, m.Basis, m.Decimal)
	if err != nil {
		return nil, manifest.Errorf(fact.At, "%w", err)
	}
	if !c.describes() {
		return nil, manifest.Errorf(fact.At, "a fact cannot state %s", fact.Field)
	}
	typed := cell{Cell: grid.Cell{Text: fact.Value}, at: fact.At, corrected: b.corrections[fact.At]}
	if f, err := typed.parse(); err == nil && f.First.Ambiguous && c.decimal == "" {
		return nil, manifest.Errorf(fact.At, "%q has two readings; set the manifest's decimal to point or comma", fact.Value)
	}
	values := newReader(&c, cmp.Or(c.decimal, figure.Point)).read(nil, typed, cell{})
	for _, v := range values {
		if readCoefficient(v); v.Fault != "" {
			return nil, manifest.Errorf(fact.At, "cannot read %q: %s", typed.content(), v.Fault)
		}
		v.Place = fact.Place
	}
	return values, nil
}

// factTargets returns the values of the parts or rows that a fact holds for.
func factTargets(o *owner, fact manifest.Fact) []*schema.Values {
	var targets []*schema.Values
	if !o.isReference() {
		for i := range o.series.Parts {
			part := &o.series.Parts[i]
			if (len(fact.Sizes) == 0 || slices.Contains(fact.Sizes, part.Size)) && (fact.Variant == "" || fact.Variant == part.Variant) {
				targets = append(targets, &part.Values)
			}
		}
		return targets
	}
	sizes := fact.Sizes
	if len(sizes) == 0 && fact.Key != "" {
		sizes = []float64{0}
	}
	// Adding a row may move the others, so all are added before any is pointed at.
	for _, size := range sizes {
		o.row(fact.Key, size)
	}
	for _, size := range sizes {
		targets = append(targets, &o.row(fact.Key, size).Values)
	}
	return targets
}

// multiple matches "F = 1.41 × C", "Q1=P0", "Q0/Q1=1.28" and "0.64C". Its groups
// are what the multiple equals, the coefficient and the symbol.
var multiple = regexp.MustCompile(`^(?:([^=]+)=)?\s*(\d+(?:\.\d+)?)?\s*(?:[×x·*]?\s*(\p{Lu} ?\d?))?$`)

// readCoefficient reads a factor that is printed as a multiple of a symbol.
func readCoefficient(v *schema.Value) {
	if meaning, _ := v.Field.Meaning(); v.Fault == "" || meaning.Name != "factor" || meaning.Bound != "" {
		return
	}
	match := multiple.FindStringSubmatch(v.Text())
	if match == nil {
		return
	}
	equated, coefficient, symbol := match[1] != "", match[2], match[3]
	// On its own, a letter other than the rating's may be a mark or a misread digit.
	if !equated && symbol != "C" && symbol != "C0" || coefficient+symbol == "" {
		return
	}
	if f, err := figure.Parse(cmp.Or(coefficient, "1")); err == nil {
		v.Fault = ""
		setNumber(v, f.First.Read(figure.Point), 1)
	}
}
