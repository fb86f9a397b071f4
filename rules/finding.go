package rules

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// A finding is what is reported, and what errata need to know besides.
type finding struct {
	schema.Finding
	// reach are the other cells that the finding stands for.
	reach []schema.Source
}

var severityRank = map[schema.Severity]int{schema.Note: 0, schema.Warning: 1, schema.Error: 2}

// merge returns the more severe of two findings on one cell, or else the first, with what the other adds to it.
func merge(kept, other *finding) *finding {
	if kept == nil {
		return other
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
	kept.reach = slices.Concat(kept.reach, other.reach)
	return kept
}

// complete gives a finding empty lists rather than none, as its JSON promises.
func complete(f schema.Finding) schema.Finding {
	f.Parts = append([]string{}, f.Parts...)
	f.Witnesses = append([]schema.Witness{}, f.Witnesses...)
	return f
}

func sortFindings(findings []schema.Finding) {
	slices.SortStableFunc(findings, func(a, b schema.Finding) int { return a.Source.Compare(b.Source) })
}

// findingID names a cell by vendor, part and field.
func findingID(it *index.Item, field schema.Field) string {
	if it.Part == nil {
		row := it.Key
		if it.Size != 0 {
			row = strings.TrimSpace(index.FormatSize(it.Size) + " " + it.Key)
		}
		return slug(it.Owner.Vendor, it.Owner.ID, row, string(field))
	}
	number := it.Part.Number
	if it.Repeat > 0 {
		number += fmt.Sprintf("~%d", it.Repeat+1)
	}
	return slug(it.Owner.Vendor, number, string(field))
}

func slug(words ...string) string { return strings.Join(strings.Fields(strings.Join(words, "/")), "-") }
