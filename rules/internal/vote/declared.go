package vote

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// rescale finds whether a declared link is off throughout by a basis or a unit. If so it
// takes that factor in, so that one finding tells of it and single slips still show.
func (l *Link) rescale() {
	held, failed := l.Tally()
	if held >= failed || l.Subject.IsText() {
		return
	}
	factors := unitFactors
	if l.Subject.Name == schema.C {
		factors = append([]float64{l.Subject.BasisRatio()}, factors...)
	}
	for _, factor := range factors {
		for _, misscale := range []float64{factor, 1 / factor} {
			trial := *l
			trial.Factor = l.Factor * misscale
			trial.Misscale = misscale
			if math.Abs(trial.Factor-1) < 1e-9 {
				trial.Factor = 1
			}
			if held, failed := trial.Tally(); held > failed && held >= MinAgreeing {
				*l = trial
				return
			}
		}
	}
}

// unitFactors are those between units that get mixed up: kilo, deca, kgf, lbf and inch.
var unitFactors = []float64{figure.Size("kN", "N"), figure.Size("daN", "N"), figure.Size("kgf", "N"), figure.Size("lbf", "N"), figure.Size("in", "mm")}

func (p *Poll) linkDeclared(relations []schema.Relation) error {
	owners := map[[2]string]*index.Owner{}
	for _, o := range p.ix.Owners {
		owners[[2]string{o.Vendor, o.ID}] = o
	}
	columnsOf := func(m schema.Member) (columns []*index.Column) {
		if o := owners[[2]string{m.Vendor, m.ID}]; o != nil {
			for _, l := range o.Lanes {
				if m.Variant == "" || m.Variant == l.Variant {
					columns = append(columns, l.Columns...)
				}
			}
		}
		return columns
	}
	var errs []error
	for i := range relations {
		r := &relations[i]
		errs = append(errs, p.linkRelation(r, columnsOf(r.Subject), columnsOf(r.Object)))
	}
	return errors.Join(errs...)
}

func (p *Poll) linkRelation(r *schema.Relation, subjects, objects []*index.Column) error {
	linkAll := func(subjects, objects []*index.Column, fits func(subject, object *index.Column) bool) (found bool) {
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
	inCommon := func(a, b *index.Column) bool {
		// Sizes are matched, never scaled.
		return a.IsNamesakeOf(b) && !slices.ContainsFunc(r.Except, a.IsNamed) && (r.Factor == 1 || a.Name != schema.ShaftDiameter)
	}
	if len(r.Fields) == 0 && !linkAll(subjects, objects, inCommon) {
		return fmt.Errorf("%s: %s and %s have no field in common", r.Source, r.Subject.ID, r.Object.ID)
	}
	for _, pair := range r.Fields {
		if !linkAll(columnsNamed(subjects, pair.Subject), columnsNamed(objects, pair.Object), (*index.Column).IsComparableTo) {
			return fmt.Errorf("%s: cannot relate %s of %s to %s of %s: one is missing, or their units differ", r.Source, pair.Subject, r.Subject.ID, pair.Object, r.Object.ID)
		}
	}
	return nil
}

func columnsNamed(columns []*index.Column, field schema.Field) (named []*index.Column) {
	m, _ := field.Meaning() // an unknown field matches no column
	for _, c := range columns {
		if c.Means(&m) {
			named = append(named, c)
		}
	}
	return named
}

func (p *Poll) linkColumns(r *schema.Relation, subject, object *index.Column) {
	if subject == object || slices.ContainsFunc(p.LinksOf(subject), func(l *Link) bool { return l.Object == object && slices.Equal(l.sizes, r.Sizes) }) {
		return
	}
	l := &Link{
		Rule: r.Rule, Subject: subject, Object: object,
		Factor: r.Factor * index.BasisFactor(subject, object), tolerance: r.Tolerance, sizes: r.Sizes,
	}
	l.rescale()
	p.addLink(l)
}

// linkBases links the two ratings of a series that prints both.
func (p *Poll) linkBases() {
	for _, o := range p.ix.Owners {
		for _, l := range o.Lanes {
			for _, c50 := range l.Columns {
				for _, c100 := range l.Columns {
					if c50.Basis == schema.Basis50 && c100.Basis == schema.Basis100 && c50.IsNamesakeOf(c100) && !p.linked(c50, c100) {
						p.addLink(&Link{Rule: BasisRatioID, Subject: c50, Object: c100, Factor: index.BasisFactor(c50, c100), tolerance: index.BasisTolerance})
					}
				}
			}
		}
	}
}
