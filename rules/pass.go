package rules

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// A pass is one run of the rules over a catalog.
type pass struct {
	*index
	catalog  *schema.Catalog
	links    []*link
	breaches []breach
	verdicts []*verdict

	rule     Rule // the one that is running
	findings map[schema.Source]*schema.Finding
	reach    reach
	twins    map[twinKey]*cell // built on first use
}

// A reach gives, for a finding on a whole column, the cells besides its own.
type reach map[schema.Source][]schema.Source

func newPass(ctx context.Context, catalog *schema.Catalog) (*pass, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	ix, err := newIndex(catalog)
	if err != nil {
		return nil, err
	}
	p := &pass{index: ix, catalog: catalog, findings: map[schema.Source]*schema.Finding{}, reach: reach{}}
	if err := p.linkDeclared(); err != nil {
		return nil, err
	}
	p.linkBases()
	if err := p.discover(ctx); err != nil {
		return nil, err
	}
	p.findBreaches()
	p.vote()
	return p, nil
}

// An objection is what a rule says against a cell.
type objection struct {
	severity schema.Severity
	// why follows the statement of the figure: "C0 of X size 25 is 2,770 N; <why>".
	why string
	// suggested is the likely right text, or "".
	suggested string
	slip      string
	witnesses []schema.Witness
	// columns are those that the cell stands for, if all their figures are in doubt.
	columns []*column
}

// object reports a cell.
func (p *pass) object(c *cell, o objection) {
	parts := c.parts()
	for _, other := range cellsOf(o.columns) {
		if other != c {
			parts, p.reach[c.Source] = append(parts, other.parts()...), append(p.reach[c.Source], other.Source)
		}
	}
	p.report(schema.Finding{
		ID: findingID(c.item, c.Field), Severity: o.severity,
		Message: fmt.Sprintf("%s of %s is %s; %s", c.column.Meaning, c.item, c.shown(c.Text()), o.why),
		Vendor:  c.item.owner.vendor, Series: c.item.owner.id, Size: c.item.size, Parts: parts,
		Field: c.Field, Printed: c.Printed, Suggested: o.suggested, Slip: o.slip, Source: c.Source, Witnesses: o.witnesses,
	})
}

var severityRank = map[schema.Severity]int{schema.Note: 0, schema.Warning: 1, schema.Error: 2}

// report records a finding. A cell keeps one: the most severe, with what the others add to it.
func (p *pass) report(f schema.Finding) {
	f.Rule, f.Status = cmp.Or(f.Rule, p.rule.ID), schema.FindingOpen
	kept, other := p.findings[f.Source], &f
	if kept == nil {
		p.findings[f.Source] = other
		return
	}
	if severityRank[other.Severity] > severityRank[kept.Severity] {
		kept, other = other, kept
		p.findings[f.Source] = kept
	}
	for _, rule := range append(other.OtherRules, other.Rule) {
		if rule != kept.Rule && !slices.Contains(kept.OtherRules, rule) {
			kept.OtherRules = append(kept.OtherRules, rule)
		}
	}
	if kept.Suggested == "" || kept.Suggested == other.Suggested {
		kept.Suggested, kept.Slip = other.Suggested, cmp.Or(kept.Slip, other.Slip)
	}
}

// isBlamed reports whether an earlier rule holds the cell to be wrong.
func (p *pass) isBlamed(c *cell) bool {
	f := p.findings[c.Source]
	return f != nil && f.Blocks() && f.Rule != p.rule.ID
}

func (p *pass) sortedFindings() []schema.Finding {
	findings := make([]schema.Finding, 0, len(p.findings))
	for _, f := range p.findings {
		findings = append(findings, complete(*f))
	}
	sortFindings(findings)
	return findings
}

// complete gives a finding empty lists rather than none, as its JSON promises.
func complete(f schema.Finding) schema.Finding {
	f.Parts, f.Witnesses = append([]string{}, f.Parts...), append([]schema.Witness{}, f.Witnesses...)
	return f
}

func sortFindings(findings []schema.Finding) {
	slices.SortStableFunc(findings, func(a, b schema.Finding) int { return a.Source.Compare(b.Source) })
}

// findingID names a cell by vendor, part and field.
func findingID(it *item, field schema.Field) string {
	if it.part == nil {
		row := it.key
		if it.size != 0 {
			row = strings.TrimSpace(formatSize(it.size) + " " + it.key)
		}
		return slug(it.owner.vendor, it.owner.id, row, string(field))
	}
	number := it.part.Number
	if it.repeat > 0 {
		number += fmt.Sprintf("~%d", it.repeat+1)
	}
	return slug(it.owner.vendor, number, string(field))
}

func slug(words ...string) string { return strings.Join(strings.Fields(strings.Join(words, "/")), "-") }

// String names an item in a message.
func (it *item) String() string {
	switch {
	case it.key != "":
		return fmt.Sprintf("%s %q", it.owner.id, it.key)
	case it.size == 0 && it.part != nil:
		return it.part.Number
	}
	return it.owner.id + " size " + formatSize(it.size)
}

// items returns everything that the cell feeds.
func (c *cell) items() []*item { return append([]*item{c.item}, c.more...) }

// parts returns the part numbers that the cell feeds.
func (c *cell) parts() []string {
	parts := []string{}
	for _, it := range c.items() {
		if it.part != nil {
			parts = append(parts, it.part.Number)
		}
	}
	return parts
}

// witness presents the cell as evidence. implies is "" if it only gives context.
func (c *cell) witness(implies string) schema.Witness {
	return schema.Witness{
		Vendor: c.item.owner.vendor, Series: c.item.owner.id, Size: c.item.size, Parts: c.parts(),
		Field: c.Field, Printed: c.Text(), Implies: implies, Source: c.Source,
	}
}
