package rules

import (
	"context"
	"maps"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

// A Builder maps a workspace's sources to a catalog, with corrections standing in for the text of their cells.
type Builder = func(ctx context.Context, corrections map[schema.Source]string) (*schema.Catalog, error)

// Audit checks the catalog as printed, applies the errata, and checks it again.
// It returns the corrected catalog, with its disputed values marked, and every
// finding, decided or open. An erratum that does not apply is an open finding.
func Audit(ctx context.Context, build Builder, errata []schema.Erratum) (*schema.Catalog, []schema.Finding, error) {
	a, err := runAudit(ctx, build, errata)
	if err != nil {
		return nil, nil, err
	}
	return a.catalog, a.findings(), nil
}

type audit struct {
	build       Builder
	rulings     []*ruling // one for each erratum
	corrections map[schema.Source]string
	decided     map[schema.Source]schema.Source // the erratum of each cell
	corrected   []schema.Finding
	// unfinished are the findings on the other cells of the slips that corrections mend.
	unfinished map[schema.Source]*finding

	// Of the latest check.
	*resolver
	reached map[schema.Source]bool // the cells that the finding on another stands for
}

func runAudit(ctx context.Context, build Builder, errata []schema.Erratum) (*audit, error) {
	a := &audit{
		build: build, corrections: map[schema.Source]string{},
		decided: map[schema.Source]schema.Source{}, unfinished: map[schema.Source]*finding{},
	}
	for _, e := range errata {
		a.rulings = append(a.rulings, &ruling{Erratum: e})
	}
	// A correction may bring to light the finding that another one answers.
	for again := true; again; again = a.correct(a.isAnswer) || a.correct(anyFinding) {
		if err := a.check(ctx); err != nil {
			return nil, err
		}
	}
	for _, r := range a.rulings {
		if !r.isDone && a.admit(r) {
			a.decide(r)
		}
	}
	a.followMovedFindings()
	a.shareDisputes()
	markDisputed(a.catalog, sorted(a.byPlace))
	return a, nil
}

func (a *audit) check(ctx context.Context) error {
	catalog, err := a.build(ctx, maps.Clone(a.corrections))
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(a.rulings, isPendingCorrection) {
		a.build = nil // lets go of the sources, which are large
	}
	checked, err := runRules(ctx, catalog)
	if err != nil {
		return err
	}
	byPlace := checked.merged()
	a.reopenUnfinished(byPlace)
	var pending []schema.Erratum
	for _, r := range a.rulings {
		if !r.isDone {
			pending = append(pending, r.Erratum)
		}
	}
	a.resolver = newResolver(checked, byPlace, pending)
	for at := range a.corrections {
		a.claimed[at] = a.claimed[at] || byPlace[at] == nil
	}
	a.reached = map[schema.Source]bool{}
	for _, f := range byPlace {
		for _, other := range f.reach {
			a.reached[other.at] = true
		}
	}
	return nil
}

func isPendingCorrection(r *ruling) bool { return r.isCorrection() && !r.isDone }

// reopenUnfinished keeps the rest of a slip open where only some of its cells are corrected.
// Such a cell is known to be wrong, so no objection or suggestion may rest on it.
func (a *audit) reopenUnfinished(byPlace map[schema.Source]*finding) {
	maps.DeleteFunc(a.unfinished, func(at schema.Source, _ *finding) bool { return a.corrections[at] != "" })
	for at, f := range byPlace {
		isAgainst := func(w schema.Witness) bool { return w.Implies != "" && w.Implies != f.Printed }
		isFalse := func(w schema.Witness) bool { return isAgainst(w) && a.unfinished[w.Source] != nil }
		if !slices.ContainsFunc(f.evidence, isFalse) {
			continue
		}
		f.Suggested = ""
		f.Slip = ""
		f.evidence = slices.DeleteFunc(slices.Clone(f.evidence), isFalse)
		if !slices.ContainsFunc(f.evidence, isAgainst) {
			delete(byPlace, at)
		}
	}
	maps.Copy(byPlace, a.unfinished)
}

// A readiness tells whether a correction of a finding is to be applied yet.
type readiness func(schema.Erratum, *finding) bool

// isAnswer reports whether a correction answers what a rule says now.
func (a *audit) isAnswer(e schema.Erratum, f *finding) bool {
	return !f.isBlank() && hasEvidence(e, f) || a.reached[f.Source]
}

func anyFinding(schema.Erratum, *finding) bool { return true }

// correct applies the pending corrections that are ready, and reports whether there were any.
func (a *audit) correct(isReady readiness) bool {
	before := len(a.corrections)
	for _, r := range a.rulings {
		if !isPendingCorrection(r) || !a.admit(r) || !isReady(r.Erratum, r.on) {
			continue
		}
		a.corrections[r.on.Source] = r.Value
		a.corrected = append(a.corrected, complete(a.settle(r)))
		if isSameFigure(r.Value, r.on.Suggested) {
			for _, partner := range r.on.partners {
				a.unfinished[partner.Source] = partner
			}
		}
	}
	return len(a.corrections) > before
}

// decide applies an erratum that changes no figure.
func (a *audit) decide(r *ruling) {
	decided := *r.on
	decided.Finding = a.settle(r)
	a.byPlace[decided.Source] = &decided
}

// admit finds what an erratum is about, and reports whether it can be applied to that.
// Whatever is to be said of it, either way, it leaves in the ruling.
func (a *audit) admit(r *ruling) bool {
	f, rival := a.resolve(r.Erratum)
	*r = ruling{Erratum: r.Erratum, on: f}
	if f == nil {
		a.dismissOrphan(r)
		return false
	}
	fit := a.fit(r.Erratum, f)
	first, isTaken := a.decided[f.Source]
	followsCorrection := a.corrections[f.Source] != "" && !r.isCorrection() && a.byPlace[f.Source].isUndecided()
	switch {
	case fit == changed:
		r.isSpent = true
		r.fail("is stale: it pins %q, but %s now prints %q", r.Printed, f.Source, f.Printed)
	case fit == reread && readsAsMeant(r.Erratum, f):
		r.isSpent = true
		r.note("is not needed: %s now reads %q", f.Source, f.Printed)
	case rival != nil && f.isBlank() && r.isCorrection():
		r.fail("fits two cells; name one, as %s or %s", rival.ID, f.ID)
	case isTaken && !followsCorrection:
		r.fail("repeats the one at %s", first)
	default:
		return a.weigh(r, fit)
	}
	return false
}

// isUndecided reports whether a finding is open, or nil.
func (f *finding) isUndecided() bool { return f == nil || f.Status == schema.FindingOpen }

// dismissOrphan rules on an erratum whose cell is gone.
func (a *audit) dismissOrphan(r *ruling) {
	r.isSpent = true
	// A correction must not lapse unseen while its cell may only have another name.
	mayBeRenamed := r.isCorrection() && a.stillPrints(r.Erratum)
	switch omission := a.omissionFor(r.Erratum); {
	case !r.isCorrection() && a.namesPlace(r.Finding):
		r.note("is not needed: no rule objects to that place any more")
	case omission != nil && !mayBeRenamed:
		r.note("is not needed: its cell is no longer read, and at %s %s", omission.Source, omission.Message)
	default:
		r.fail("is stale: the catalog has no such cell any more")
	}
}

// weigh reports whether an erratum that fits its cell has the grounds that it needs. A rule that has
// improved must not turn errata into failures, so one that the rules do not call for any more still applies.
func (a *audit) weigh(r *ruling, fit fit) bool {
	f := r.on
	switch {
	case f.isBlank() && r.Decision == schema.FindingAccepted:
		r.isSpent = true
		r.note("is not needed: no rule objects to that cell any more")
	case fit == reread:
		r.note("still applies, but pins %q where %s now reads %q", r.Printed, f.Source, f.Printed)
	case r.Proof != "":
	case f.isBlank():
		r.note("still applies, but no rule objects to that cell any more")
	case !r.isCorrection() || hasEvidence(r.Erratum, f):
	case f.Severity == schema.Note || a.isPlausible(r.Erratum, f):
		r.note("has no evidence: no two witnesses imply exactly %q, and it has no proof", r.Value)
	default:
		r.fail("has no evidence: a correction needs two witnesses for %q, or a proof; otherwise dispute the figure", r.Value)
		return false
	}
	return true
}

// settle returns a finding as an erratum decides it.
func (a *audit) settle(r *ruling) schema.Finding {
	r.isDone = true
	r.applies = true
	a.decided[r.on.Source] = r.Source
	decided := r.on.Finding
	decided.Status = r.Decision
	decided.Reason = r.Reason
	decided.Proof = r.Proof
	if r.Decision == schema.FindingDisputed {
		decided.Suggested = r.on.rivalText()
	}
	if r.Value != "" && r.Value != decided.Suggested {
		decided.Suggested = r.Value
		decided.Slip = ""
	}
	return decided
}

func (a *audit) findings() []schema.Finding {
	findings := slices.Clone(a.corrected)
	remarks := map[string]int{}
	for _, r := range a.rulings {
		if r.remark == "" {
			continue
		}
		f := r.finding()
		f.ID = numbered(remarks, f.ID)
		findings = append(findings, f)
	}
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
