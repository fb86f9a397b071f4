package rules

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// A finding is what is reported, and what errata need to know besides.
type finding struct {
	schema.Finding
	// reach are the other cells that the finding stands for.
	reach []reach
	// evidence are the witnesses of every rule that objects to the cell, and of any vote that it loses.
	evidence []schema.Witness

	// item is the part or row that the ID is made from, and cell what it prints. Either may be nil.
	item *index.Item
	cell *index.Cell
	// plainID is the ID before it was told apart from those of other findings.
	plainID string
	// withheld is a suggestion that is too risky to make.
	withheld string
	// swaps are the pairs of cells that changed places in the same slip.
	swaps []index.Breach
	// partners are the findings on the other cells of its slip.
	partners []*finding
}

// rivalText is the figure that a dispute sets against the printed one.
func (f *finding) rivalText() string { return cmp.Or(f.Suggested, f.withheld) }

// A reach is a cell that is in doubt for the same reason as the one that a finding is on.
type reach struct {
	at    schema.Source
	field schema.Field
	// instead is what the other cell of a tie would be if it lost.
	instead *float64
}

func (r reach) alternativeFor(v *schema.Value) *float64 {
	if v.Field != r.field {
		return nil
	}
	return r.instead
}

func (f *finding) reaches(at schema.Source) bool {
	return slices.ContainsFunc(f.reach, func(r reach) bool { return r.at == at })
}

var severityRank = map[schema.Severity]int{schema.Note: 0, schema.Warning: 1, schema.Error: 2}

// merge returns the more severe of two findings on one cell, or else the first, with what the other adds to it.
func merge(kept, other *finding) *finding {
	if kept == nil {
		return other
	}
	if kept.Rule == ReadingID {
		return kept // nothing is said of a figure that may be misread
	}
	if severityRank[other.Severity] > severityRank[kept.Severity] {
		kept, other = other, kept
	}
	for _, rule := range append(other.OtherRules, other.Rule) {
		if rule != kept.Rule && !slices.Contains(kept.OtherRules, rule) {
			kept.OtherRules = append(kept.OtherRules, rule)
		}
	}
	if kept.Suggested == "" || kept.Suggested == other.Suggested {
		kept.Suggested = other.Suggested
		kept.Slip = cmp.Or(kept.Slip, other.Slip)
	}
	if kept.swaps == nil && kept.Suggested == other.Suggested {
		kept.swaps = other.swaps
	}
	kept.reach = slices.Concat(kept.reach, other.reach)
	kept.addEvidence(other.evidence)
	return kept
}

func (f *finding) addEvidence(witnesses []schema.Witness) {
	f.evidence = slices.Clip(f.evidence)
	for _, w := range witnesses {
		isListed := slices.ContainsFunc(f.evidence, func(v schema.Witness) bool { return v.Source == w.Source && v.Implies == w.Implies })
		if !isListed {
			f.evidence = append(f.evidence, w)
		}
	}
}

// complete gives a finding empty lists rather than none, as its JSON promises.
func complete(f schema.Finding) schema.Finding {
	f.Parts = append([]string{}, f.Parts...)
	f.Witnesses = append([]schema.Witness{}, f.Witnesses...)
	return f
}

// sorted returns findings in the order of their sources.
func sorted(byPlace map[schema.Source]*finding) []*finding {
	return slices.SortedFunc(maps.Values(byPlace), func(a, b *finding) int { return a.Source.Compare(b.Source) })
}

func findingOnCell(c *index.Cell, o objection) finding {
	f := finding{item: c.Item, cell: c, swaps: o.swaps, Finding: schema.Finding{
		ID: findingID(c.Item, c.Field), Rule: o.rule, Severity: o.severity,
		Message: fmt.Sprintf("%s of %s is %s; %s", c.Column.Meaning, c.Name(), c.Shown(c.Text()), o.why),
		Vendor:  c.Item.Owner.Vendor, Series: c.Item.Owner.ID, Size: c.Item.Size, Parts: c.Parts(),
		Field: c.Field, Printed: c.Printed, Suggested: o.suggested, Slip: o.slip, Source: c.Source, Witnesses: o.witnesses,
	}}
	if len(o.others)+len(o.rivals) == 0 {
		return f
	}
	named := map[string]bool{}
	for _, part := range f.Parts {
		named[part] = true
	}
	include := func(other *index.Cell, r reach) {
		r.at = other.Source
		r.field = other.Field
		f.reach = append(f.reach, r)
		for _, part := range other.Parts() {
			if !named[part] {
				named[part] = true
				f.Parts = append(f.Parts, part)
			}
		}
	}
	for _, other := range o.others {
		if other != c {
			include(other, reach{})
		}
	}
	for _, rival := range o.rivals {
		var r reach
		if rival.Number != nil {
			r.instead = new(rival.Implies)
		}
		include(rival.Cell, r)
	}
	return f
}
