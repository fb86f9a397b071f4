package rules

import (
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

// A verdict is a cell that loses, or ties, the conflicts listed.
type verdict struct {
	conflicts []conflict // the weightiest first
}

// reportVerdicts reports the cells whose weightiest conflict is on one of the running rule's links.
func reportVerdicts(p *pass) {
	for _, v := range p.verdicts {
		// Only a plain disagreement is worth a note.
		if lead := v.conflicts[0]; lead.rule == p.rule.ID && (lead.isWeighty() || lead.isExact() && lead.isNatural()) {
			p.reportVerdict(v)
		}
	}
}

func (p *pass) reportVerdict(v *verdict) {
	lead := v.conflicts[0]
	accused, against := lead.accused.cell, v.witnesses()
	o := objection{severity: v.severity(), suggested: accused.suggestion(against)}
	if !accused.column.isText() {
		o.slip = p.slip(lead.accused, accused.rounded(against[0]))
	}
	for _, a := range against {
		o.witnesses = append(o.witnesses, a.witness(accused.implied(a)))
	}
	for _, a := range supporters(accused, accused.x) {
		if a.cell != accused {
			o.witnesses = append(o.witnesses, a.witness(accused.Text()))
		}
	}
	if lead.isDiscovered() {
		o.why = lead.describe() + ", and "
	}
	o.why += lead.score(accused.shown(o.suggested))
	p.object(accused, o)
}

func (v *verdict) severity() schema.Severity {
	switch lead := v.conflicts[0]; {
	case !lead.isWeighty():
		return schema.Note
	case lead.tie || lead.isDiscovered():
		return schema.Warning
	}
	return schema.Error
}

// witnesses returns the cells against the accused, those that print the rival figure itself first.
func (v *verdict) witnesses() []ally {
	var against []ally
	for _, c := range v.conflicts {
		for _, a := range supporters(c.rival.cell, c.implied()) {
			listed := slices.ContainsFunc(against, func(b ally) bool { return b.cell == a.cell })
			if !listed && len(against) < maxWitnesses && a.side() != c.accused.side() {
				against = append(against, a)
			}
		}
	}
	printsRival := func(a ally) bool { return a.x == a.implies && a.x != v.conflicts[0].accused.x }
	slices.SortStableFunc(against, func(a, b ally) int { return compareBools(printsRival(b), printsRival(a)) })
	if len(against) == 0 {
		return []ally{{v.conflicts[0].rival.cell, v.conflicts[0].implied()}}
	}
	return against
}

// supporters returns c and the cells on its side, given the figure that c itself implies.
func supporters(c *cell, implies float64) []ally {
	all := []ally{{c, implies}}
	scale := 1.0
	if c.x != 0 {
		scale = implies / c.x
	}
	for _, member := range c.side().members {
		if member != c {
			all = append(all, ally{member, implies})
		}
	}
	for _, a := range c.side().allies {
		all = append(all, ally{a.cell, a.implies * scale})
	}
	return all[:min(len(all), maxWitnesses)]
}

// describe tells how well a discovered link holds.
func (c conflict) describe() string {
	held, failed := c.tally()
	verb := "equals"
	if !c.isExact() {
		verb = fmt.Sprintf("is %.3g ×", c.implied()/c.rival.x)
	}
	other := c.rival.column.owner.id
	if !c.subject.isNamesakeOf(c.object) {
		other = fmt.Sprintf("%s of %s", c.rival.column.Meaning, other)
	}
	return fmt.Sprintf("it %s %s in %d of %d sizes", verb, other, held, held+failed)
}

// score tells who gives the rival figure, and how the votes stand.
func (c conflict) score(rival string) string {
	verb := "say"
	if !c.isExact() {
		verb = "give"
	}
	text := fmt.Sprintf("%d other tables %s %s", c.theirs, verb, rival)
	if c.theirs == 1 {
		text = fmt.Sprintf("%s %ss %s", c.rival.at, verb, rival)
	}
	switch {
	case c.tie:
		text += fmt.Sprintf(": a tie, %d against %d", c.ours, c.theirs)
	case c.ours > 1:
		text += fmt.Sprintf(", against %d", c.ours)
	}
	return text
}
