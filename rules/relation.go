package rules

import (
	"fmt"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/vote"
	"github.com/catalogc/catalogc/schema"
)

var sameAsRule = &Rule{
	ID:      "same-as",
	Summary: "Series that are declared alike print the same figures.",
	Doc: `Where two related cells differ, every table that prints either figure votes, directly or
through a factor, and a cell that feeds several parts counts once. The outvoted cell is
an error. A tie goes against a cell that breaks its series' trend, and is otherwise a
warning that says so. A figure agrees with a rounding of itself.`,
	run: infallible(reportVerdicts),
}

var setRatingRule = &Rule{
	ID:      "set-rating",
	Summary: "A linear set carries the ratings of the bushing inside it.",
	Doc:     "A declared relation, with a factor where the set's load direction has one. It is judged like same-as.",
	run:     infallible(reportVerdicts),
}

var scaledRule = &Rule{
	ID:      "scaled",
	Summary: "A series that is declared a multiple of another keeps that factor.",
	Doc: `For tandems (2 × 0.81 × C and 2 × C0), stainless versions and load directions. The
rounding of both figures is allowed for, and then the relation's own tolerance. It is
judged like same-as.`,
	run: infallible(reportVerdicts),
}

var summaryRule = &Rule{
	ID:      "summary",
	Summary: "A summary table agrees with the detail tables.",
	Doc:     "A declared relation between a reference table and a series. It is judged like same-as.",
	run:     infallible(reportVerdicts),
}

var basisRatioRule = &Rule{
	ID:      vote.BasisRatioID,
	Summary: "Where both are printed, C50 is 1.26 × C100 (2^0.3 for rollers).",
	Doc:     "It needs no declaration, allows 1% beyond rounding, and is judged like same-as.",
	run:     infallible(reportVerdicts),
}

var discoveredRule = &Rule{
	ID:      vote.DiscoveredID,
	Summary: "Columns that agree, or keep one ratio, in most sizes do so in all.",
	Doc: `With nothing declared, columns of one unit are related if they agree in over two thirds of
their common sizes and in too many digits for chance. The size that dissents is judged
like same-as, but is a warning at most, and only if it is the one dissent of like columns, leaves its
trend or looks like a slip of the pen. It is a note where the two parts differ in other figures too,
as different designs do, where it has a footnote, or where a rating or weight differs by a little.`,
	needs: with(firmRules, variantRule, proportionRule),
	run:   infallible(reportVerdicts),
}

// reportVerdicts reports the cells whose weightiest conflict is on one of the running rule's links.
func reportVerdicts(p *pass) {
	designs := otherDesigns{}
	for _, v := range p.poll.Verdicts {
		lead := v.Conflicts[0]
		// Only a plain disagreement is worth a note.
		isWorthTelling := lead.IsWeighty() || lead.IsExact() && lead.IsNatural()
		isCleared := p.isBlamed(lead.Rival.Cell) && !p.isBlamed(lead.Accused.Cell)
		isSettled := lead.Tie && p.isBlamed(lead.Accused.Cell) && !p.isBlamed(lead.Rival.Cell)
		switch {
		case lead.Rule != p.rule.ID || !isWorthTelling || isCleared || isSettled:
		case lead.OtherDesign:
			p.addDifference(designs, lead.Accused, lead.Rival.Cell)
		default:
			p.reportVerdict(v)
		}
	}
	p.noteDesigns(designs)
}

func (p *pass) reportVerdict(v *vote.Verdict) {
	lead := v.Conflicts[0]
	accused := lead.Accused.Cell
	against := v.Witnesses()
	rival := accused.Suggestion(against)
	o := objection{severity: severityOf(lead), why: describeVotes(lead, accused.Shown(rival))}
	if lead.IsDiscovered() {
		o.why = describeLink(lead) + ", and " + o.why
	}
	if !accused.Column.IsText() {
		o.slip = p.poll.Slip(lead.Accused, accused.Rounded(against[0]))
	}
	if o.severity != schema.Note || o.slip != "" {
		o.suggested = rival
	}
	o.witnesses = witnessesAgainst(accused, against)
	for _, a := range p.poll.Supporters(accused, accused.X)[1:] {
		o.witnesses = append(o.witnesses, a.Witness(accused.Text()))
	}
	if lead.Split && o.severity != schema.Note {
		o.rivals = []index.Ally{{Cell: lead.Rival.Cell, Implies: lead.Reversed().Implied()}}
	}
	p.object(accused, o)
}

func witnessesAgainst(accused *index.Cell, against []index.Ally) (witnesses []schema.Witness) {
	for _, a := range against {
		witnesses = append(witnesses, a.Witness(accused.Implied(a)))
	}
	return witnesses
}

func severityOf(lead vote.Conflict) schema.Severity {
	switch {
	case !lead.IsWeighty():
		return schema.Note
	case lead.Tie || lead.IsDiscovered():
		return schema.Warning
	}
	return schema.Error
}

// describeLink tells how well a discovered link holds.
func describeLink(c vote.Conflict) string {
	held, failed := c.Tally()
	verb := "equals"
	if !c.IsExact() {
		verb = fmt.Sprintf("is %.3g ×", c.Implied()/c.Rival.X)
	}
	other := c.Rival.Column.SeriesName()
	if !c.Subject.IsNamesakeOf(c.Object) {
		other = fmt.Sprintf("%s of %s", c.Rival.Column.Meaning, other)
	}
	return fmt.Sprintf("it %s %s in %d of %d sizes", verb, other, held, held+failed)
}

// describeVotes tells who gives the rival figure, and how the votes stand.
func describeVotes(c vote.Conflict, rival string) string {
	verb := "say"
	if !c.IsExact() {
		verb = "give"
	}
	text := fmt.Sprintf("%d other tables %s %s", c.Theirs, verb, rival)
	if c.Theirs == 1 {
		text = fmt.Sprintf("%s %ss %s", c.Rival.Name(), verb, rival)
	}
	switch {
	case c.Tie:
		text += fmt.Sprintf(": a tie, %d against %d", c.Ours, c.Theirs)
	case c.Ours > 1:
		text += fmt.Sprintf(", against %d", c.Ours)
	}
	return text
}
