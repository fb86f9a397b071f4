package rules

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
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
	twins    map[twinKey]*cell // built on first use
}

func newPass(ctx context.Context, catalog *schema.Catalog) (*pass, error) {
	ix, err := newIndex(catalog)
	if err != nil {
		return nil, err
	}
	p := &pass{index: ix, catalog: catalog, findings: map[schema.Source]*schema.Finding{}}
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
	// wholeColumn is set if the cell stands for its column, all of whose parts are named.
	wholeColumn bool
}

// object reports a cell.
func (p *pass) object(c *cell, o objection) {
	parts := c.parts()
	for _, e := range c.column.entries {
		if o.wholeColumn && e.cell != c {
			parts = append(parts, e.parts()...)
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

// parts returns the part numbers that the cell feeds.
func (c *cell) parts() []string {
	parts := []string{}
	for _, it := range append([]*item{c.item}, c.more...) {
		if it.part != nil {
			parts = append(parts, it.part.Number)
		}
	}
	return parts
}

// shown returns a text for the cell on one line, with the printed unit.
func (c *cell) shown(text string) string {
	text = strings.Join(strings.Fields(text), " ")
	if c.Number == nil {
		return fmt.Sprintf("%q", text)
	}
	if f, err := figure.Parse(text); c.Unit == "" || err == nil && f.Unit != nil {
		return text
	}
	return text + " " + string(cmp.Or(c.PrintedUnit, c.Unit))
}

// written returns the cell's text with x in the place of its figure.
func (c *cell) written(x float64) string {
	nth := 0
	if f, err := figure.Parse(c.Text()); err == nil && len(f.More) > 0 && isSecond(c.Value, c.column.Bound) {
		nth = 1
	}
	return figure.StyleOf(c.Text(), nth, c.Resolution, figure.PrintedFactor(c.Value)).Write(x)
}

// isSecond reports whether a value is the second numeral of a cell that prints two.
func isSecond(v *schema.Value, bound schema.Bound) bool {
	return v.Tolerance == nil && (bound == schema.Lower || bound == schema.Most)
}

// witness presents the cell as evidence. implies is "" if it only gives context.
func (c *cell) witness(implies string) schema.Witness {
	return schema.Witness{
		Vendor: c.item.owner.vendor, Series: c.item.owner.id, Size: c.item.size, Parts: c.parts(),
		Field: c.Field, Printed: c.Text(), Implies: implies, Source: c.Source,
	}
}

// oncePerPrintedColumn yields the first cell of each column that a test picks,
// but one only for columns that are printed as one, such as a sheet of many series.
func (p *pass) oncePerPrintedColumn(pick func(*column) bool) []*cell {
	var firsts []*cell
	seen := map[schema.Source]bool{}
	for _, col := range p.columns {
		if len(col.entries) == 0 || !pick(col) {
			continue
		}
		first := col.entries[0].cell
		place := first.Source
		if place.Row = 0; !seen[place] {
			seen[place], firsts = true, append(firsts, first)
		}
	}
	return firsts
}
