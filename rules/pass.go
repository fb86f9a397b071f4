package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/vote"
	"github.com/catalogc/catalogc/schema"
)

// A pass is what one rule sees of a catalog, and where it reports.
type pass struct {
	*index.Index
	catalog *schema.Catalog
	poll    *vote.Poll
	rule    *Rule
	// needed are the outcomes of the rules that this one needs.
	needed []*outcome
	own    *outcome
}

// An outcome is what one rule found.
type outcome struct {
	findings []finding
	blamed   map[schema.Source]bool
	vouched  map[*index.Cell]bool
}

// An objection is what a rule says against a cell.
type objection struct {
	// rule is the ID that the finding carries, if not that of the running rule.
	rule     string
	severity schema.Severity
	// why follows the statement of the figure: "C0 of X size 25 is 2,770 N; <why>".
	why string
	// suggested is the likely right text, or "".
	suggested string
	slip      string
	witnesses []schema.Witness
	// columns are those that the cell stands for, if all their figures are in doubt.
	columns []*index.Column
}

// object reports a cell.
func (p *pass) object(c *index.Cell, o objection) {
	f := finding{Finding: schema.Finding{
		ID: findingID(c.Item, c.Field), Rule: o.rule, Severity: o.severity,
		Message: fmt.Sprintf("%s of %s is %s; %s", c.Column.Meaning, c.Item, c.Shown(c.Text()), o.why),
		Vendor:  c.Item.Owner.Vendor, Series: c.Item.Owner.ID, Size: c.Item.Size, Parts: c.Parts(),
		Field: c.Field, Printed: c.Printed, Suggested: o.suggested, Slip: o.slip, Source: c.Source, Witnesses: o.witnesses,
	}}
	for _, other := range index.CellsOf(o.columns) {
		if other != c {
			f.Parts = append(f.Parts, other.Parts()...)
			f.reach = append(f.reach, other.Source)
		}
	}
	p.record(f)
}

// report records a finding on something that is no cell of the index.
func (p *pass) report(f schema.Finding) { p.record(finding{Finding: f}) }

func (p *pass) record(f finding) {
	f.Rule = cmp.Or(f.Rule, p.rule.ID)
	f.Status = schema.FindingOpen
	p.own.findings = append(p.own.findings, f)
	if f.Blocks() {
		p.own.blamed[f.Source] = true
	}
}

// vouchFor records that a formula bears a cell out.
func (p *pass) vouchFor(c *index.Cell) { p.own.vouched[c] = true }

// isBlamed reports whether a needed rule holds the cell to be wrong.
func (p *pass) isBlamed(c *index.Cell) bool {
	return slices.ContainsFunc(p.needed, func(o *outcome) bool { return o.blamed[c.Source] })
}

// isVouchedFor reports whether a needed rule holds the cell to be right.
func (p *pass) isVouchedFor(c *index.Cell) bool {
	return slices.ContainsFunc(p.needed, func(o *outcome) bool { return o.vouched[c] })
}

// anyDoubted reports whether one of the cells is missing or already blamed.
func (p *pass) anyDoubted(cells ...*index.Cell) bool {
	for _, c := range cells {
		if c == nil || p.isBlamed(c) {
			return true
		}
	}
	return false
}

// objectToComputed reports a figure that a formula contradicts. source leads up to the computed figure.
func (p *pass) objectToComputed(c *index.Cell, computed float64, source string, given ...*index.Cell) {
	right := c.Rounded(index.Ally{Cell: c, Implies: computed})
	o := objection{severity: schema.Error, suggested: c.Written(right), slip: index.PenSlip(c, right)}
	o.why = fmt.Sprintf("%s %s", source, c.Shown(o.suggested))
	for _, g := range given {
		o.witnesses = append(o.witnesses, g.Witness(""))
	}
	p.object(c, o)
}
