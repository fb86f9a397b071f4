package infer

import (
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

var canonicalPattern = regexp.MustCompile(`^(.+) \(([^()]+)\)$`)

// splitCanonical takes the unit, if there is one, off a header such as "c0 (N)".
func splitCanonical(header string) (schema.Field, *figure.Unit) {
	if match := canonicalPattern.FindStringSubmatch(header); match != nil {
		// A reader sets the exponent of m/s² off by a space.
		if unit := figure.LookupUnit(strings.ReplaceAll(match[2], " ", "")); unit != nil {
			return schema.Field(match[1]), unit
		}
	}
	return schema.Field(header), nil
}

// exportPlan maps a table whose headers are field names, as an export's are, and reports whether it is one.
func (j *job) exportPlan(settled plan) (plan, bool) {
	for _, field := range []schema.Field{schema.PartNumber, manifest.VendorField, manifest.SeriesField, manifest.KindField} {
		if !slices.ContainsFunc(settled.Columns, func(c *column) bool { return c.Name == string(field) }) {
			return plan{}, false
		}
	}
	p := settled.clone()
	for _, c := range p.Where(p.isOpen) {
		switch field, unit := splitCanonical(c.Name); {
		case !isField(field) || c.Piece > 1:
			p.uses[c] = skipped("its header is no field")
		case field == manifest.VendorField && !j.opts.VendorColumn:
			p.uses[c] = skipped("the vendor is given")
		default:
			p.uses[c] = as(field)
			p.uses[c].unit = unit
		}
	}
	return p, true
}

// whyOverviewIsLeftOut returns "" unless the table is the first sheet of an exported workbook.
func (j *job) whyOverviewIsLeftOut(t *evidence.Table) string {
	if len(j.File.Tables) > 1 && slices.Contains(t.Texts(), "c100_safe (N)") {
		return "it only sums up the other sheets"
	}
	return ""
}
