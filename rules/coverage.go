package rules

import "github.com/catalogc/catalogc/schema"

var coverageRule = &Rule{
	ID:      CoverageID,
	Summary: "Every table, row and column of a source is mapped, or skipped with a reason.",
	Doc: `So a refreshed source cannot lose data unseen. It is also an error when a table states a figure
of a part again and differently. What a reader left out, such as hidden rows, is a note.`,
	run: infallible(checkCoverage),
}

var gapSeverity = map[schema.GapKind]schema.Severity{
	schema.GapUnaccounted: schema.Error,
	schema.GapConflict:    schema.Error,
	schema.GapUnread:      schema.Note,
}

func checkCoverage(p *pass) {
	for _, gap := range p.catalog.Coverage.Gaps {
		if severity, reported := gapSeverity[gap.Kind]; reported {
			p.report(findingOn(gap, severity))
		}
	}
}

func findingOn(gap schema.Gap, severity schema.Severity) schema.Finding {
	return schema.Finding{
		ID: slug(gap.Source.String()), Severity: severity, Message: gap.Message,
		Vendor: gap.Vendor, Printed: gap.Printed, Source: gap.Source,
	}
}
