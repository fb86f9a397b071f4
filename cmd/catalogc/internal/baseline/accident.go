package baseline

import (
	"fmt"

	"github.com/catalogc/catalogc/internal/accident"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// AccidentRule describes the findings of [Accidents].
var AccidentRule = rules.Rule{
	ID:      "accident",
	Summary: "No change since the last edition has the shape of an accident.",
	Doc: `Only "check --against" applies it, whatever the version. The shapes: figures shifted, swapped, pasted
over others, rescaled, read on another basis or mistyped; another kind, form or stainless flag; a new skip
that drops figures; a weakened relation, check or erratum. "catalogc confirm" records why a change is meant.`,
}

// Accidents returns a finding for each accident: accepted if it has a reason, and otherwise an
// error. command gives the command line that records a reason for an ID.
func Accidents(accidents []accident.Accident, reasons Reasons, command func(id string) string) []schema.Finding {
	var findings []schema.Finding
	for _, a := range accidents {
		f := schema.Finding{
			ID: a.ID, Rule: AccidentRule.ID, Severity: schema.Error, Status: schema.FindingAccepted,
			Message: a.Message, Vendor: a.Vendor, Series: a.Series, Source: a.Source, Reason: reasons[a.ID],
			Parts: []string{}, Witnesses: append([]schema.Witness{}, a.Cells[:min(len(a.Cells), maxWitnesses)]...),
		}
		if f.Reason == "" {
			f.Status = schema.FindingOpen
			f.Message += fmt.Sprintf("; if that is meant, run `%s`", command(a.ID))
		}
		findings = append(findings, f)
	}
	return findings
}
