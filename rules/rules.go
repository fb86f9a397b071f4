// Package rules judges the figures of a catalog.
//
// [Check] runs every [Rule] and gives one finding for each doubtful cell.
// [Audit] also applies errata, the only way in which a figure changes.
package rules

import (
	"context"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

// A Rule is one kind of objection to a figure.
type Rule struct {
	// ID is the stable name that findings carry.
	ID string `json:"id"`
	// Summary says in one line what the rule holds to be true.
	Summary string `json:"summary"`
	// Doc explains how it judges.
	Doc string `json:"doc"`

	// needs are the rules whose outcome this one may ask about. They run before it.
	needs []*Rule
	run   func(*pass) error
}

// The rules whose findings are about the upkeep of a workspace rather than a figure.
const (
	CoverageID = "coverage"
	ErratumID  = "erratum"
)

// ReadingID is the rule whose findings are catalogc's doubts of its own reading, and no fault of the vendor's.
const ReadingID = "reading"

// all is in order of precedence: of equally severe objections to a cell, the first speaks.
// It has no bearing on what a rule finds.
var all = []*Rule{
	coverageRule, readingRule, unreadableRule, basisRule, wrongBasisRule, wrongUnitRule,
	sizeRule, partNumberRule, duplicateRule,
	sameAsRule, setRatingRule, scaledRule, summaryRule, basisRatioRule, missingRule,
	orderRule, rangeRule, iso286Rule, shaftSectionRule,
	discoveredRule, variantRule, lawRule, toleranceRule, trendRule, massRule, proportionRule, crossVendorRule,
	exampleRule, equationRule, ballRowsRule,
	userRule, erratumRule,
}

// Groups of rules that others need.
var (
	// readingRules find the cells that may not say what they seem to.
	readingRules = []*Rule{coverageRule, readingRule, unreadableRule, basisRule, wrongBasisRule, wrongUnitRule}
	// declaredRules find the cells that break a declared relation.
	declaredRules = []*Rule{sameAsRule, setRatingRule, scaledRule, summaryRule, basisRatioRule}
	// firmRules find the cells that are wrong for certain.
	firmRules = slices.Concat(readingRules, declaredRules, []*Rule{sizeRule, orderRule, rangeRule})
	// figureRules are all that judge a part's figures without regard to other vendors.
	figureRules = with(massRule.needs, massRule)
)

// with returns a group of rules and some more.
func with(group []*Rule, more ...*Rule) []*Rule { return slices.Concat(group, more) }

// infallible adapts a rule that reads no declarations.
func infallible(run func(*pass)) func(*pass) error {
	return func(p *pass) error {
		run(p)
		return nil
	}
}

// All returns the rules.
func All() []Rule {
	rules := make([]Rule, len(all))
	for i, rule := range all {
		rules[i] = *rule
	}
	return rules
}

// Check returns the findings on a catalog, all open, in the order of their
// sources. It fails only for a faulty declaration, such as a relation that relates nothing.
func Check(ctx context.Context, catalog *schema.Catalog) ([]schema.Finding, error) {
	r, err := runRules(ctx, catalog)
	if err != nil {
		return nil, err
	}
	findings := []schema.Finding{}
	for _, f := range sorted(r.merged()) {
		findings = append(findings, complete(f.Finding))
	}
	return findings, nil
}
