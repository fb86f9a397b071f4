package rules

import (
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/schema"
)

var basisRule = Rule{
	ID:      "basis",
	Summary: "A dynamic rating states its basis, 50 km or 100 km.",
	Doc: `There is no default, as the wrong one doubles or halves every life. A printed column is reported
once. A rotary bearing or a plain bushing is not rated for a travel, and needs none.`,
	run: infallible(checkBasis),
}

func checkBasis(p *pass) {
	for _, columns := range p.printedColumns((*column).lacksBasis) {
		p.object(columns[0].first(), objection{
			severity: schema.Error,
			why:      `its column has no basis: give --basis 50km or 100km, or "basis:" in the manifest`,
		})
	}
}

func (c *column) lacksBasis() bool {
	needsNone := c.owner.series != nil && domain.FamilyOf(c.owner.series.Kind).IsRatedWithoutTravel()
	return c.Name == schema.C && c.Basis == 0 && !needsNone
}

var wrongBasisRule = Rule{
	ID:      "wrong-basis",
	Summary: "A series is not off by 1.26 throughout.",
	Doc: `If a declared relation between dynamic ratings holds only once every size is converted, the
series on the wrong basis gets one error, and its sizes are then compared as converted. With
nothing declared, it is a warning when two series agree in C0 but differ by 1.26 in C.`,
	run: infallible(checkWrongBasis),
}

// basisRatio is C50 over C100.
func (c *column) basisRatio() float64 {
	ratio, _ := calc.ConvertRating(1, calc.Basis100, calc.Basis50, c.owner.element()) // cannot fail on constants
	return ratio
}

// isBasisRatio reports whether the column's figures would be off by a factor, had they the other basis.
func (c *column) isBasisRatio(factor float64) bool {
	return c.Name == schema.C && factor > 0 && math.Abs(math.Abs(math.Log(factor))-math.Log(c.basisRatio())) < basisTolerance
}

// rescale finds whether a declared link is off throughout by a basis or a unit. If so it
// takes that factor in, so that one finding tells of it and single slips still show.
func (l *link) rescale() {
	held, failed := l.tally()
	if held >= failed || l.subject.isText() {
		return
	}
	factors := unitFactors
	if l.subject.Name == schema.C {
		factors = append([]float64{l.subject.basisRatio()}, factors...)
	}
	for _, factor := range factors {
		for _, misscale := range []float64{factor, 1 / factor} {
			trial := *l
			trial.factor, trial.misscale = l.factor*misscale, misscale
			if math.Abs(trial.factor-1) < 1e-9 {
				trial.factor = 1
			}
			if held, failed := trial.tally(); held > failed && held >= minAgreeing {
				*l = trial
				return
			}
		}
	}
}

// basisError returns how much higher the subject's rating is than the object's, if that is the basis ratio; else 0.
func (l *link) basisError() float64 {
	if l.subject.Name != schema.C || l.subject.Basis == 0 || l.object.Basis == 0 {
		return 0
	}
	off := l.misscale
	if l.isDiscovered() && l.subject.isNamesakeOf(l.object) && l.sharesStaticRating() {
		off = l.factor / basisFactor(l.subject, l.object)
	}
	if l.subject.isBasisRatio(off) {
		return off
	}
	return 0
}

func (l *link) sharesStaticRating() bool {
	held, failed := 0, 0
	for a, b := range l.pairs() {
		if ours, theirs := a.at.values.Rating(schema.C0), b.at.values.Rating(schema.C0); ours != nil && theirs != nil && *ours.Number == *theirs.Number {
			held++
		} else {
			failed++
		}
	}
	return held > 2*failed
}

func checkWrongBasis(p *pass) {
	for _, l := range p.links {
		off := l.basisError()
		if off == 0 {
			continue
		}
		// Figures for 50 km that are declared for 100 km read high, and the reverse low.
		explains := func(c *column, high bool) bool { return high == (c.Basis == schema.Basis100) }
		culprit, other := l.culprit(explains(l.subject, off > 1), explains(l.object, off < 1))
		severity := schema.Error
		if l.isDiscovered() {
			severity = schema.Warning
		}
		p.objectToColumn(l, culprit, objection{
			severity: severity, slip: wrongBasis,
			why: fmt.Sprintf("the whole series is off by %.2f against %s: it is declared on the wrong basis, %d km where its figures fit %d km",
				culprit.basisRatio(), other.owner.id, culprit.Basis, schema.Basis50+schema.Basis100-culprit.Basis),
		})
	}
}

// culprit picks the column to blame for a link that is off throughout: one that can be
// at fault, and of two the one whose other links are off too.
func (l *link) culprit(subjectMay, objectMay bool) (culprit, other *column) {
	sound := func(c *column) int {
		return len(slices.DeleteFunc(slices.Clone(c.links), func(l *link) bool { return l.misscale != 0 || l.basisError() != 0 }))
	}
	if objectMay && (!subjectMay || sound(l.object) < sound(l.subject)) {
		return l.object, l.subject
	}
	return l.subject, l.object
}

// objectToColumn reports one side of a link at its first cell, with the other side as witness.
func (p *pass) objectToColumn(l *link, culprit *column, o objection) {
	for subject, other := range l.pairs() {
		if culprit == l.object {
			other = subject
		}
		if len(o.witnesses) < maxWitnesses {
			o.witnesses = append(o.witnesses, other.witness(""))
		}
	}
	o.columns = []*column{culprit}
	p.object(culprit.first(), o)
}
