package rules

import (
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

var erratumRule = &Rule{
	ID:      ErratumID,
	Summary: "Every erratum still decides a finding, and every correction has its evidence.",
	Doc: `An erratum is stale when its cell no longer prints the pinned text, or no rule objects to that
cell any more. A correction needs two witnesses that imply the new figure, or a proof, and the
corrected catalog is checked again.`,
}

// A Builder maps a workspace's sources to a catalog, with corrections standing in for the text of their cells.
type Builder = func(ctx context.Context, corrections map[schema.Source]string) (*schema.Catalog, error)

// Audit checks the catalog as printed, applies the errata, and checks it again.
// It returns the corrected catalog, with its disputed values marked, and every
// finding, decided or open. An erratum that does not apply is an open finding.
func Audit(ctx context.Context, build Builder, errata []schema.Erratum) (*schema.Catalog, []schema.Finding, error) {
	a := audit{ctx: ctx, build: build, corrections: map[schema.Source]string{}, decided: map[schema.Source]schema.Source{}}
	pending := slices.DeleteFunc(slices.Clone(errata), func(e schema.Erratum) bool { return e.Decision != schema.FindingCorrected })
	if err := a.check(len(pending) == 0); err != nil {
		return nil, nil, err
	}
	// A correction may bring to light the finding that another one answers.
	for applied := 0; ; applied = len(a.corrections) {
		pending = slices.DeleteFunc(pending, a.correct)
		if len(a.corrections) == applied {
			break
		}
		if err := a.check(len(pending) == 0); err != nil {
			return nil, nil, err
		}
	}
	for _, e := range errata {
		if e.Decision != schema.FindingCorrected || slices.Contains(pending, e) {
			a.decide(e)
		}
	}
	markDisputed(a.catalog, a.findings, a.byPlace)
	findings := slices.Concat(a.settled, a.findings)
	sortFindings(findings)
	return a.catalog, findings, nil
}

type audit struct {
	ctx         context.Context
	build       Builder
	corrections map[schema.Source]string
	decided     map[schema.Source]schema.Source // the erratum of each cell

	// Of the latest check.
	catalog  *schema.Catalog
	findings []schema.Finding
	byPlace  map[schema.Source]*finding
	byID     map[string]*schema.Finding

	settled []schema.Finding // corrected findings, and those about errata
}

func (a *audit) check(last bool) (err error) {
	if a.catalog, err = a.build(a.ctx, maps.Clone(a.corrections)); err != nil {
		return err
	}
	if last {
		a.build = nil // lets go of the sources, which are large
	}
	r, err := runRules(a.ctx, a.catalog)
	if err != nil {
		return err
	}
	a.findings = r.findings()
	a.byPlace = r.merged()
	// An oddity that remains after its cell is corrected has been looked at.
	a.findings = slices.DeleteFunc(a.findings, func(f schema.Finding) bool { return a.corrections[f.Source] != "" && !f.Blocks() })
	a.byID = map[string]*schema.Finding{}
	for i := range a.findings {
		// Any part that a cell feeds names it, so a part added before the others changes nothing.
		for _, part := range a.findings[i].Parts {
			a.byID[slug(a.findings[i].Vendor, part, string(a.findings[i].Field))] = &a.findings[i]
		}
	}
	for i := range a.findings {
		a.byID[a.findings[i].ID] = &a.findings[i]
	}
	return nil
}

// match returns the finding that an erratum decides, or else why there is none.
func (a *audit) match(e schema.Erratum) (*schema.Finding, string) {
	f := a.byID[e.Finding]
	if f == nil {
		return nil, "is stale: no rule objects to that cell any more; remove it"
	}
	first, taken := a.decided[f.Source]
	switch {
	case !slices.Equal(strings.Fields(f.Printed), strings.Fields(e.Printed)):
		return nil, fmt.Sprintf("is stale: it pins %q, but %s now prints %q", e.Printed, f.Source, f.Printed)
	case taken && (a.corrections[f.Source] == "" || e.Decision == schema.FindingCorrected):
		return nil, fmt.Sprintf("repeats the one at %s", first)
	case e.Decision == schema.FindingCorrected && e.Proof == "" && witnessesFor(f, e.Value) < 2:
		return nil, fmt.Sprintf("has no evidence: a correction needs two witnesses for %q, or a proof; otherwise dispute the figure", e.Value)
	}
	a.decided[f.Source] = e.Source
	return f, ""
}

// correct applies a correction, and reports whether it could.
func (a *audit) correct(e schema.Erratum) bool {
	f, _ := a.match(e)
	if f != nil {
		a.corrections[f.Source] = e.Value
		a.settled = append(a.settled, decidedBy(*f, e))
	}
	return f != nil
}

func (a *audit) decide(e schema.Erratum) {
	f, fault := a.match(e)
	if f != nil {
		*f = decidedBy(*f, e)
		return
	}
	vendor, _, _ := strings.Cut(e.Source.File, "/")
	a.settled = append(a.settled, complete(schema.Finding{
		ID: slug(ErratumID, e.Finding), Rule: ErratumID, Severity: schema.Error, Status: schema.FindingOpen,
		Message: fmt.Sprintf("the erratum for %s %s", e.Finding, fault), Vendor: vendor, Printed: e.Printed, Source: e.Source,
	}))
}

func decidedBy(f schema.Finding, e schema.Erratum) schema.Finding {
	f.Status, f.Reason, f.Proof = e.Decision, e.Reason, e.Proof
	if e.Value != "" && e.Value != f.Suggested {
		f.Suggested, f.Slip = e.Value, ""
	}
	return f
}

// witnessTolerance lets a witness that speaks through a factor be off by its rounding.
const witnessTolerance = 0.01

func witnessesFor(f *schema.Finding, value string) int {
	wanted, err := figure.Parse(value)
	n := 0
	for _, w := range f.Witnesses {
		implied, otherErr := figure.Parse(w.Implies)
		near := func(mark figure.Decimal) bool {
			x := wanted.First.Read(mark).Value
			return math.Abs(implied.First.Read(mark).Value-x) <= witnessTolerance*math.Abs(x)
		}
		if w.Implies == value || err == nil && otherErr == nil && w.Implies != f.Printed && (near(figure.Point) || near(figure.Comma)) {
			n++
		}
	}
	return n
}
