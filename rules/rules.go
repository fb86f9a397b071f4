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

	run func(*pass) error
}

// The rules whose findings are about the upkeep of a workspace rather than a figure.
const (
	CoverageID = "coverage"
	ErratumID  = "erratum"
)

// ReadingID is the rule whose findings are catalogc's doubts of its own reading, and no fault of the vendor's.
const ReadingID = "reading"

// all is in order of precedence: of equally severe objections to a cell, the first speaks.
var all = slices.Concat([]Rule{
	coverageRule, readingRule, unreadableRule, basisRule, wrongBasisRule, wrongUnitRule,
	sizeRule, partNumberRule, duplicateRule,
	sameAsRule, setRatingRule, scaledRule, summaryRule, basisRatioRule, missingRule,
	orderRule, rangeRule, iso286Rule, shaftSectionRule,
	discoveredRule, toleranceRule, massRule, trendRule, crossVendorRule,
}, exampleRules, []Rule{userRule, erratumRule})

// All returns the rules.
func All() []Rule { return slices.Clone(all) }

// Check returns the findings on a catalog, all open, in the order of their
// sources. It fails only for a faulty declaration, such as a relation that relates nothing.
func Check(ctx context.Context, catalog *schema.Catalog) ([]schema.Finding, error) {
	p, err := runRules(ctx, catalog)
	if err != nil {
		return nil, err
	}
	return p.sortedFindings(), nil
}

func runRules(ctx context.Context, catalog *schema.Catalog) (*pass, error) {
	p, err := newPass(ctx, catalog)
	if err != nil {
		return nil, err
	}
	for _, p.rule = range all {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if p.rule.run == nil {
			continue
		}
		if err := p.rule.run(p); err != nil {
			return nil, err
		}
	}
	return p, nil
}

// infallible adapts a rule that reads no declarations.
func infallible(run func(*pass)) func(*pass) error {
	return func(p *pass) error {
		run(p)
		return nil
	}
}
