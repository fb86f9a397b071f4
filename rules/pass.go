package rules

import (
	"cmp"
	"fmt"

	"github.com/catalogc/catalogc/internal/manifest"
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
	builtIn []*Rule // every rule
	// blamed and vouched tell, by a cell's ID, what the rules that this one needs hold of it.
	blamed, vouched marks
	own             *outcome
}

// An outcome is what one rule found.
type outcome struct {
	findings        []finding
	blamed, vouched marks
}

// marks are a set of cells, by their IDs.
type marks []bool

func (m marks) has(c *index.Cell) bool { return c.ID < len(m) && m[c.ID] }

func (m *marks) add(id int) {
	if id >= len(*m) {
		*m = append(*m, make(marks, id+1-len(*m))...)
	}
	(*m)[id] = true
}

func (m *marks) addAll(others marks) {
	for id, marked := range others {
		if marked {
			m.add(id)
		}
	}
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
	// others are the cells that this one stands for, as one cause puts them all in doubt.
	others []*index.Cell
	// rivals are the cells that are as doubtful as this one, each with the figure that this one implies for it.
	rivals []index.Ally
	// swaps are the pairs of cells that have changed places, if the slip is that.
	swaps []index.Breach
}

func (o *objection) suggest(text, slip string) {
	o.suggested = text
	o.slip = slip
}

// object reports a cell.
func (p *pass) object(c *index.Cell, o objection) {
	p.record(findingOnCell(c, o))
	if o.severity == schema.Note {
		return
	}
	p.own.blamed.add(c.ID)
	for _, other := range o.others {
		p.own.blamed.add(other.ID)
	}
}

// report records a finding on something that is no cell of the index.
func (p *pass) report(f schema.Finding) { p.record(finding{Finding: f}) }

func (p *pass) record(f finding) {
	f.Rule = cmp.Or(f.Rule, p.rule.ID)
	f.Status = schema.FindingOpen
	f.evidence = f.Witnesses
	p.own.findings = append(p.own.findings, f)
}

// isBareFile reports whether the catalog comes from a file with no manifest, for which alone the commands take flags.
func (p *pass) isBareFile() bool { return p.catalog.Version == manifest.BareVersion }

// vouchFor records that a cell is right, or that there is a reason for it to be odd.
func (p *pass) vouchFor(c *index.Cell) { p.own.vouched.add(c.ID) }

// isBlamed reports whether a needed rule holds the cell to be wrong.
func (p *pass) isBlamed(c *index.Cell) bool { return p.blamed.has(c) }

// isVouchedFor reports whether a needed rule holds the cell to be right.
func (p *pass) isVouchedFor(c *index.Cell) bool { return p.vouched.has(c) }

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
