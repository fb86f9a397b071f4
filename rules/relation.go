package rules

import (
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

const (
	discoveredID  = "discovered"
	basisRatioID  = "basis-ratio"
	crossVendorID = "cross-vendor"
)

// basisTolerance is allowed beyond rounding between two printed bases, which vendors round to 50 or 100 N.
const basisTolerance = 0.01

var sameAsRule = Rule{
	ID:      "same-as",
	Summary: "Series that are declared alike print the same figures.",
	Doc: `Where two related cells differ, every table that prints either figure votes, directly or
through a factor, and a cell that feeds several parts counts once. The outvoted cell is
an error. A tie goes against a cell that breaks its series' trend, and is otherwise a
warning that says so. A figure agrees with a rounding of itself.`,
	run: infallible(reportVerdicts),
}

var setRatingRule = Rule{
	ID:      "set-rating",
	Summary: "A linear set carries the ratings of the bushing inside it.",
	Doc:     "A declared relation, with a factor where the set's load direction has one. It is judged like same-as.",
	run:     infallible(reportVerdicts),
}

var scaledRule = Rule{
	ID:      "scaled",
	Summary: "A series that is declared a multiple of another keeps that factor.",
	Doc: `For tandems (2 × 0.81 × C and 2 × C0), stainless versions and load directions. The
rounding of both figures is allowed for, and then the relation's own tolerance. It is
judged like same-as.`,
	run: infallible(reportVerdicts),
}

var summaryRule = Rule{
	ID:      "summary",
	Summary: "A summary table agrees with the detail tables.",
	Doc:     "A declared relation between a reference table and a series. It is judged like same-as.",
	run:     infallible(reportVerdicts),
}

var basisRatioRule = Rule{
	ID:      basisRatioID,
	Summary: "Where both are printed, C50 is 1.26 × C100 (2^0.3 for rollers).",
	Doc:     "It needs no declaration, allows 1% beyond rounding, and is judged like same-as.",
	run:     infallible(reportVerdicts),
}

var discoveredRule = Rule{
	ID:      discoveredID,
	Summary: "Columns that agree, or keep one ratio, in most sizes do so in all.",
	Doc: `With nothing declared, columns of one unit are related if they agree in over two thirds of
their common sizes and in too many digits for chance. The size that dissents is judged
like same-as, but is a warning. If other tables repeat it, it is only a note, unless it is
a load rating or looks like a slip of the pen.`,
	run: infallible(reportVerdicts),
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
	o := objection{severity: v.severity(), suggested: accused.implied(against[0])}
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
	ours, theirs := lead.ours, lead.theirs
	o.why += fmt.Sprintf("%s %s", tablesSay(theirs, lead), accused.shown(o.suggested))
	switch {
	case lead.tie:
		o.why += fmt.Sprintf(": a tie, %d against %d", ours, theirs)
	case ours > 1:
		o.why += fmt.Sprintf(", against %d", ours)
	}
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

// isWeighty reports whether losing the conflict should fail the gate.
func (c conflict) isWeighty() bool {
	switch {
	case !c.isDiscovered():
		return true
	case c.ours > 1:
		// Other tables repeat the figure, so two designs may simply differ in this size.
		_, dissents := c.tally()
		outnumbered := dissents == 1 && c.theirs >= 2*c.ours && c.subject.Label == ""
		return c.isExact() && c.isNatural() && (outnumbered || isPenSlip(c.accused.cell, c.rival.x))
	case c.tie && c.tolerance > 0 && c.difference() < nearTie && c.subject.owner != c.object.owner:
		return false
	case c.isNatural():
		return true
	}
	// The likeness may be chance, so something else must speak against the figure too.
	printed, _ := c.accused.oddnessAs(c.accused.x)
	implied, _ := c.accused.oddnessAs(c.implied())
	return printed > implied+minOddness || isPenSlip(c.accused.cell, c.implied())
}

// isNatural reports whether a discovered link is one that a catalog would be expected to
// have: within a series, or of one field between products of one kind. Weights of
// different products keep a ratio only roughly.
func (l *link) isNatural() bool {
	a, b := l.subject.owner, l.object.owner
	switch {
	case a == b:
		return true
	case a.vendor != b.vendor || l.subject.Role == schema.RoleMass && !l.isExact():
		return false
	case l.subject.Role == schema.RoleRating:
		return l.subject.Name == l.object.Name
	}
	return l.subject.isNamesakeOf(l.object) && (a.series == nil || b.series == nil || a.series.Kind == b.series.Kind)
}

// witnesses returns the cells against the accused, those that print the rival figure itself first.
func (v *verdict) witnesses() []ally {
	var against []ally
	for _, c := range v.conflicts {
		for _, a := range supporters(c.rival.cell, c.implied()) {
			if len(against) < maxWitnesses && a.side() != c.accused.side() && !slices.ContainsFunc(against, func(b ally) bool { return b.cell == a.cell }) {
				against = append(against, a)
			}
		}
	}
	accused := v.conflicts[0].accused
	slices.SortStableFunc(against, func(a, b ally) int {
		return compareBools(b.x == b.implies && b.x != accused.x, a.x == a.implies && a.x != accused.x)
	})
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

// rounded returns the figure that a witness implies, rounded as the cell's column is.
func (c *cell) rounded(a ally) float64 {
	if a.implies == a.x || c.slack == 0 {
		return a.implies
	}
	step := min(2*c.slack, max(c.Resolution, math.Pow10(int(math.Floor(math.Log10(math.Abs(a.implies))))-2)))
	return figure.Scale(math.Round(a.implies/step), step)
}

// implied returns the text that a witness implies for the cell.
func (c *cell) implied(a ally) string {
	if c.column.isText() {
		return a.Text()
	}
	return c.written(c.rounded(a))
}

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

func tablesSay(n int, lead conflict) string {
	verb := "say"
	if !lead.isExact() {
		verb = "give"
	}
	if n == 1 {
		return fmt.Sprintf("%s %ss", lead.rival.at, verb)
	}
	return fmt.Sprintf("%d other tables %s", n, verb)
}
