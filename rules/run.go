package rules

import (
	"context"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/vote"
	"github.com/catalogc/catalogc/schema"
)

// A run is every rule's outcome on one catalog.
type run struct {
	catalog  *schema.Catalog
	index    *index.Index
	poll     *vote.Poll
	outcomes map[*Rule]*outcome
	names    namer
}

func runRules(ctx context.Context, catalog *schema.Catalog) (*run, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	ix, err := index.New(catalog)
	if err != nil {
		return nil, err
	}
	votes, err := vote.Take(ctx, ix, catalog.Relations)
	if err != nil {
		return nil, err
	}
	r := &run{catalog: catalog, index: ix, poll: votes, outcomes: map[*Rule]*outcome{}, names: namer{ix: ix}}
	for _, rule := range all {
		if err := r.apply(ctx, rule); err != nil {
			return nil, err
		}
	}
	return r, nil
}

// apply runs a rule once, after those that it needs.
func (r *run) apply(ctx context.Context, rule *Rule) error {
	if r.outcomes[rule] != nil {
		return nil
	}
	p := &pass{Index: r.index, catalog: r.catalog, poll: r.poll, rule: rule, builtIn: all}
	for _, need := range rule.needs {
		if err := r.apply(ctx, need); err != nil {
			return err
		}
		p.blamed.addAll(r.outcomes[need].blamed)
		p.vouched.addAll(r.outcomes[need].vouched)
	}
	p.own = &outcome{}
	r.outcomes[rule] = p.own
	if err := ctx.Err(); err != nil || rule.run == nil {
		return err
	}
	return rule.run(p)
}

// merged returns one finding for each place that a rule objects to.
func (r *run) merged() map[schema.Source]*finding {
	byPlace := map[schema.Source]*finding{}
	for _, rule := range all {
		for _, f := range r.outcomes[rule].findings {
			byPlace[f.Source] = merge(byPlace[f.Source], &f)
		}
	}
	// A correction keeps its witnesses whichever rule speaks for its cell.
	for _, v := range r.poll.Verdicts {
		accused := v.Conflicts[0].Accused.Cell
		if f := byPlace[accused.Source]; f != nil && f.Blocks() {
			f.addEvidence(witnessesAgainst(accused, v.Witnesses()))
		}
	}
	findings := sorted(byPlace)
	r.names.nameApart(findings)
	r.reconcileSuggestions(findings, byPlace)
	return byPlace
}
