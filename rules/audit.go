package rules

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// A Builder maps a workspace's sources to a catalog, with corrections standing in for the text of their cells.
type Builder = func(ctx context.Context, corrections map[schema.Source]string) (*schema.Catalog, error)

// Audit checks the catalog as printed, applies the errata, and checks it again.
// It returns the corrected catalog, with its disputed values marked, and every
// finding, decided or open. An erratum that does not apply is an open finding.
func Audit(ctx context.Context, build Builder, errata []schema.Erratum) (*schema.Catalog, []schema.Finding, error) {
	a := audit{build: build, errata: errata, corrections: map[schema.Source]string{}, decided: map[schema.Source]schema.Source{}}
	for _, e := range errata {
		if e.Decision == schema.FindingCorrected {
			a.pending = append(a.pending, e)
		}
	}
	// A correction may bring to light the finding that another one answers.
	for again := true; again; again = a.correct(a.isAnswer) || a.correct(anyFinding) {
		if err := a.check(ctx); err != nil {
			return nil, nil, err
		}
	}
	for _, e := range errata {
		if e.Decision != schema.FindingCorrected || slices.Contains(a.pending, e) {
			a.decide(e)
		}
	}
	a.shareDisputes()
	markDisputed(a.catalog, sorted(a.byPlace))
	return a.catalog, a.findings(), nil
}

type audit struct {
	build       Builder
	errata      []schema.Erratum
	pending     []schema.Erratum // the corrections that are not yet applied
	corrections map[schema.Source]string
	decided     map[schema.Source]schema.Source // the erratum of each cell

	// Of the latest check.
	catalog *schema.Catalog
	resolver
	reached map[schema.Source]bool // the cells that the finding on another stands for

	settled []schema.Finding // corrected findings, and those about errata
}

func (a *audit) check(ctx context.Context) (err error) {
	if a.catalog, err = a.build(ctx, maps.Clone(a.corrections)); err != nil {
		return err
	}
	if len(a.pending) == 0 {
		a.build = nil // lets go of the sources, which are large
	}
	r, err := runRules(ctx, a.catalog)
	if err != nil {
		return err
	}
	a.resolver = newResolver(r, slices.DeleteFunc(slices.Clone(a.errata), a.isApplied))
	a.reached = map[schema.Source]bool{}
	for _, f := range a.byPlace {
		for _, other := range f.reach {
			a.reached[other.at] = true
		}
	}
	return nil
}

func (a *audit) isApplied(e schema.Erratum) bool {
	return e.Decision == schema.FindingCorrected && !slices.Contains(a.pending, e)
}

// A readiness tells whether a correction of a finding is to be applied yet.
type readiness func(schema.Erratum, *finding) bool

// isAnswer reports whether a correction answers what a rule says now.
func (a *audit) isAnswer(e schema.Erratum, f *finding) bool {
	return !f.isBlank() && !lacksEvidence(e, f) || a.reached[f.Source]
}

func anyFinding(schema.Erratum, *finding) bool { return true }

// correct applies the pending corrections that are ready, and reports whether there were any.
func (a *audit) correct(isReady readiness) bool {
	before := len(a.pending)
	a.pending = slices.DeleteFunc(a.pending, func(e schema.Erratum) bool {
		f := a.byID[e.Finding]
		if a.faultOf(e, f) != "" || !isReady(e, f) {
			return false
		}
		a.corrections[f.Source] = e.Value
		a.settled = append(a.settled, complete(a.settle(e, f)))
		return true
	})
	return len(a.pending) < before
}

// decide applies an erratum that changes no figure, or reports one that cannot be applied.
func (a *audit) decide(e schema.Erratum) {
	f := a.byID[e.Finding]
	switch fault := a.faultOf(e, f); {
	case fault == "":
		f.Finding = a.settle(e, f)
		a.byPlace[f.Source] = f
	case f == nil && e.Decision != schema.FindingCorrected && namesPlace(e.Finding, a.catalog.Documents):
		a.settled = append(a.settled, findingOnErratum(e, schema.Note, "is not needed: no rule objects to that place any more"))
	default:
		a.settled = append(a.settled, findingOnErratum(e, schema.Error, fault))
	}
}

// faultOf says why an erratum cannot decide the finding that its ID names, or "" if it can.
func (a *audit) faultOf(e schema.Erratum, f *finding) string {
	if f == nil {
		return "is stale: the catalog has no such cell any more; remove it"
	}
	first, taken := a.decided[f.Source]
	followsCorrection := a.corrections[f.Source] != "" && e.Decision != schema.FindingCorrected
	switch {
	case !slices.Equal(strings.Fields(f.Printed), strings.Fields(e.Printed)):
		return fmt.Sprintf("is stale: it pins %q, but %s now prints %q", e.Printed, f.Source, f.Printed)
	case taken && !followsCorrection:
		return fmt.Sprintf("repeats the one at %s", first)
	case f.Severity != schema.Note && lacksEvidence(e, f):
		return fmt.Sprintf("has no evidence: a correction needs two witnesses for %q, or a proof; otherwise dispute the figure", e.Value)
	}
	return ""
}

// settle returns a finding as an erratum decides it. A rule that has improved must not turn
// errata into failures, so one that the rules do not call for any more still applies, with a note.
func (a *audit) settle(e schema.Erratum, f *finding) schema.Finding {
	a.decided[f.Source] = e.Source
	switch {
	case f.isBlank() && e.Decision == schema.FindingAccepted:
		a.settled = append(a.settled, findingOnErratum(e, schema.Note, "is not needed: no rule objects to that cell any more"))
	case f.isBlank():
		a.settled = append(a.settled, findingOnErratum(e, schema.Note, "still applies, but no rule objects to that cell any more"))
	case lacksEvidence(e, f):
		a.settled = append(a.settled, findingOnErratum(e, schema.Note, fmt.Sprintf("has no evidence: the cell is only noted, and no two witnesses imply %q", e.Value)))
	}
	decided := f.Finding
	decided.Status = e.Decision
	decided.Reason = e.Reason
	decided.Proof = e.Proof
	if e.Value != "" && e.Value != f.Suggested {
		decided.Suggested = e.Value
		decided.Slip = ""
	}
	return decided
}

// shareDisputes extends each dispute to the open finding on the other cell of a tie.
func (a *audit) shareDisputes() {
	for _, f := range sorted(a.byPlace) {
		for _, other := range f.reach {
			rival := a.byPlace[other.at]
			if f.Status == schema.FindingDisputed && rival != nil && rival.Status == schema.FindingOpen && rival.reaches(f.Source) {
				rival.Status = schema.FindingDisputed
				rival.Reason = f.Reason
			}
		}
	}
}

func (a *audit) findings() []schema.Finding {
	findings := slices.Clone(a.settled)
	for _, f := range sorted(a.byPlace) {
		// An oddity that remains after its cell is corrected has been looked at.
		lookedAt := a.corrections[f.Source] != "" && f.Status == schema.FindingOpen && !f.Blocks()
		if !lookedAt {
			findings = append(findings, complete(f.Finding))
		}
	}
	slices.SortStableFunc(findings, func(a, b schema.Finding) int { return a.Source.Compare(b.Source) })
	return findings
}
