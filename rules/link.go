package rules

import (
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/schema"
)

// A link says that one column is another times a factor, size by size.
// Declared relations, discovered ones and the two bases are all links.
type link struct {
	rule            string
	subject, object *column
	factor          float64
	tolerance       float64 // relative, beyond rounding
	// rigid links allow nothing for rounding, as dimensions are exact.
	rigid bool
	sizes []float64 // nil for all
	// misscale is the factor by which the whole link was found to be off, or 0.
	misscale float64
}

func (l *link) isDiscovered() bool { return l.rule == discoveredID }

// isExact reports whether both columns should print the same figures.
func (l *link) isExact() bool { return l.factor == 1 && l.tolerance == 0 }

func (l *link) covers(size float64) bool { return l.sizes == nil || slices.Contains(l.sizes, size) }

// pairs yields the subject's and the object's entry of each slot that both have.
func (l *link) pairs() iter.Seq2[entry, entry] {
	return func(yield func(entry, entry) bool) {
		a, b := l.subject.entries, l.object.entries
		for len(a) > 0 && len(b) > 0 {
			switch order := a[0].at.compare(b[0].at.slot); {
			case order < 0:
				a = a[1:]
			case order > 0:
				b = b[1:]
			default:
				if l.covers(a[0].at.size) && !yield(a[0], b[0]) {
					return
				}
				a, b = a[1:], b[1:]
			}
		}
	}
}

// holds reports whether two cells keep the link.
func (l *link) holds(subject, object *cell) bool {
	gap := math.Abs(subject.x - l.factor*object.x)
	switch {
	case gap <= 1e-9*math.Abs(subject.x):
		return true
	case l.rigid || l.subject.isText():
		return false
	case l.isExact():
		// One may be the other, rounded.
		return subject.Resolution != object.Resolution && gap < 0.499*max(subject.Resolution, object.Resolution)
	}
	return gap <= subject.slack+l.factor*object.slack+l.tolerance*math.Abs(subject.x)
}

// tally counts the slots in which the link holds and fails.
func (l *link) tally() (held, failed int) {
	for a, b := range l.pairs() {
		if l.holds(a.cell, b.cell) {
			held++
		} else {
			failed++
		}
	}
	return held, failed
}

func (p *pass) addLink(l *link) {
	p.links = append(p.links, l)
	l.attach()
}

func (l *link) attach() {
	l.subject.links, l.object.links = append(l.subject.links, l), append(l.object.links, l)
}

func linked(a, b *column) bool {
	return slices.ContainsFunc(a.links, func(l *link) bool { return l.subject == b || l.object == b })
}

// basisFactor converts the object's figures to the subject's basis.
func basisFactor(subject, object *column) float64 {
	factor, err := calc.ConvertRating(1, calc.Basis(object.Basis), calc.Basis(subject.Basis), object.owner.element())
	if err != nil {
		return 1 // no ratings, or no basis, which another rule reports
	}
	return factor
}

func (p *pass) linkDeclared() error {
	owners := map[[2]string]*owner{}
	for _, o := range p.owners {
		owners[[2]string{o.vendor, o.id}] = o
	}
	columnsOf := func(m schema.Member) (columns []*column) {
		if o := owners[[2]string{m.Vendor, m.ID}]; o != nil {
			for _, l := range o.lanes {
				if m.Variant == "" || m.Variant == l.variant {
					columns = append(columns, l.columns...)
				}
			}
		}
		return columns
	}
	var errs []error
	for i := range p.catalog.Relations {
		r := &p.catalog.Relations[i]
		errs = append(errs, p.linkRelation(r, columnsOf(r.Subject), columnsOf(r.Object)))
	}
	return errors.Join(errs...)
}

func (p *pass) linkRelation(r *schema.Relation, subjects, objects []*column) error {
	linkAll := func(subjects, objects []*column, fits func(subject, object *column) bool) (found bool) {
		for _, subject := range subjects {
			for _, object := range objects {
				if fits(subject, object) {
					found = true
					p.linkColumns(r, subject, object)
				}
			}
		}
		return found
	}
	inCommon := func(a, b *column) bool {
		// Sizes are matched, never scaled.
		return a.isNamesakeOf(b) && !slices.ContainsFunc(r.Except, a.isNamed) && (r.Factor == 1 || a.Name != schema.ShaftDiameter)
	}
	if len(r.Fields) == 0 && !linkAll(subjects, objects, inCommon) {
		return fmt.Errorf("%s: %s and %s have no field in common", r.Source, r.Subject.ID, r.Object.ID)
	}
	for _, pair := range r.Fields {
		if !linkAll(columnsNamed(subjects, pair.Subject), columnsNamed(objects, pair.Object), (*column).isComparableTo) {
			return fmt.Errorf("%s: cannot relate %s of %s to %s of %s: one is missing, or their units differ", r.Source, pair.Subject, r.Subject.ID, pair.Object, r.Object.ID)
		}
	}
	return nil
}

func (c *column) isComparableTo(other *column) bool {
	return c.Unit == other.Unit && c.isText() == other.isText()
}

func columnsNamed(columns []*column, field schema.Field) (named []*column) {
	m, _ := field.Meaning() // an unknown field matches no column
	for _, c := range columns {
		if c.means(&m) {
			named = append(named, c)
		}
	}
	return named
}

func (c *column) isNamed(field schema.Field) bool {
	m, err := field.Meaning()
	return err == nil && c.means(&m)
}

// means reports whether the column is of a field, on any basis if the field names none.
func (c *column) means(m *schema.Meaning) bool {
	return sameField(c.Meaning, m) && (m.Basis == 0 || m.Basis == c.Basis)
}

func (p *pass) linkColumns(r *schema.Relation, subject, object *column) {
	if subject == object || slices.ContainsFunc(subject.links, func(l *link) bool { return l.object == object && slices.Equal(l.sizes, r.Sizes) }) {
		return
	}
	l := &link{
		rule: r.Rule, subject: subject, object: object,
		factor: r.Factor * basisFactor(subject, object), tolerance: r.Tolerance, sizes: r.Sizes,
	}
	l.rescale()
	p.addLink(l)
}

// linkBases links the two ratings of a series that prints both.
func (p *pass) linkBases() {
	for _, o := range p.owners {
		for _, l := range o.lanes {
			for _, c50 := range l.columns {
				for _, c100 := range l.columns {
					if c50.Basis == schema.Basis50 && c100.Basis == schema.Basis100 && c50.isNamesakeOf(c100) && !linked(c50, c100) {
						p.addLink(&link{rule: basisRatioID, subject: c50, object: c100, factor: basisFactor(c50, c100), tolerance: basisTolerance})
					}
				}
			}
		}
	}
}
