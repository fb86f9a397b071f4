package rules

import (
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/vote"
	"github.com/catalogc/catalogc/schema"
)

var basisRule = &Rule{
	ID:      "basis",
	Summary: "A dynamic rating states its basis, 50 km or 100 km.",
	Doc: `There is no default, as the wrong one doubles or halves every life. A printed column is reported
once. A rotary bearing or a plain bushing is not rated for a travel, and needs none.`,
	run: infallible(checkBasis),
}

func checkBasis(p *pass) {
	advice := `write "basis: 50km" or "basis: 100km" in its manifest`
	if p.isBareFile() {
		advice = `give --basis 50km or 100km, or "basis:" in the manifest`
	}
	for _, columns := range p.PrintedColumns(lacksBasis) {
		p.object(columns[0].First(), objection{severity: schema.Error, why: "its column has no basis: " + advice})
	}
}

func lacksBasis(c *index.Column) bool {
	needsNone := c.Owner.Series != nil && domain.FamilyOf(c.Owner.Series.Kind).IsRatedWithoutTravel()
	return c.Name == schema.C && c.Basis == 0 && !needsNone
}

var wrongBasisRule = &Rule{
	ID:      "wrong-basis",
	Summary: "A series is not off by 1.26 throughout.",
	Doc: `If a declared relation between dynamic ratings holds only once every size is converted, the
series on the wrong basis gets one error, and its sizes are then compared as converted. With
nothing declared, it is a warning when two series agree in C0 but differ by 1.26 in C.`,
	run: infallible(checkWrongBasis),
}

// basisError returns how much higher the subject's rating is than the object's, if that is the basis ratio; else 0.
func basisError(l *vote.Link) float64 {
	if l.Subject.Name != schema.C || l.Subject.Basis == 0 || l.Object.Basis == 0 {
		return 0
	}
	off := l.Misscale
	if l.IsDiscovered() && l.Subject.IsNamesakeOf(l.Object) && sharesStaticRating(l) {
		off = l.Factor / index.BasisFactor(l.Subject, l.Object)
	}
	if l.Subject.IsBasisRatio(off) {
		return off
	}
	return 0
}

func sharesStaticRating(l *vote.Link) bool {
	held, failed := 0, 0
	for a, b := range l.Pairs() {
		if ours, theirs := a.At.Values.Rating(schema.C0), b.At.Values.Rating(schema.C0); ours != nil && theirs != nil && *ours.Number == *theirs.Number {
			held++
		} else {
			failed++
		}
	}
	return held > 2*failed
}

func checkWrongBasis(p *pass) {
	for _, l := range p.poll.Links {
		off := basisError(l)
		if off == 0 {
			continue
		}
		// Figures for 50 km that are declared for 100 km read high, and the reverse low.
		explains := func(c *index.Column, high bool) bool { return high == (c.Basis == schema.Basis100) }
		culprit, other := p.culprit(l, explains(l.Subject, off > 1), explains(l.Object, off < 1))
		severity := schema.Error
		if l.IsDiscovered() {
			severity = schema.Warning
		}
		p.objectToColumn(l, culprit, objection{
			severity: severity, slip: index.WrongBasis,
			why: fmt.Sprintf("the whole series is off by %.2f against %s: it is declared on the wrong basis, %d km where its figures fit %d km",
				culprit.BasisRatio(), other.SeriesName(), culprit.Basis, schema.Basis50+schema.Basis100-culprit.Basis),
		})
	}
}

// culprit picks the column to blame for a link that is off throughout: one that can be
// at fault, and of two the one whose other links are off too.
func (p *pass) culprit(l *vote.Link, subjectMay, objectMay bool) (culprit, other *index.Column) {
	sound := func(c *index.Column) int {
		return len(slices.DeleteFunc(slices.Clone(p.poll.LinksOf(c)), func(l *vote.Link) bool { return l.Misscale != 0 || basisError(l) != 0 }))
	}
	if objectMay && (!subjectMay || sound(l.Object) < sound(l.Subject)) {
		return l.Object, l.Subject
	}
	return l.Subject, l.Object
}

// objectToColumn reports one side of a link at its first cell, with the other side as witness.
func (p *pass) objectToColumn(l *vote.Link, culprit *index.Column, o objection) {
	for subject, other := range l.Pairs() {
		if culprit == l.Object {
			other = subject
		}
		if len(o.witnesses) < vote.MaxWitnesses {
			o.witnesses = append(o.witnesses, other.Witness(""))
		}
	}
	o.others = index.CellsOf(culprit)
	p.object(culprit.First(), o)
}
