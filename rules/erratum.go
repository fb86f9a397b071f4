package rules

import (
	"fmt"
	"math"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

var erratumRule = &Rule{
	ID:      ErratumID,
	Summary: "Every erratum fits its cell, and every correction has its evidence.",
	Doc: `An erratum is stale, and an error, when its cell is gone or no longer prints the pinned text. One
on an unchanged cell that no rule objects to any more is a note, and still applies. The correction
of an error or warning needs two witnesses that imply the new figure, or a proof, and the corrected
catalog is checked again.`,
}

// findingOnErratum reports an erratum at the line where it is written.
func findingOnErratum(e schema.Erratum, severity schema.Severity, fault string) schema.Finding {
	vendor, _, _ := strings.Cut(e.Source.File, "/")
	return complete(schema.Finding{
		ID: slug(ErratumID, e.Finding), Rule: ErratumID, Severity: severity, Status: schema.FindingOpen,
		Message: fmt.Sprintf("the erratum for %s %s", e.Finding, fault), Vendor: vendor, Printed: e.Printed, Source: e.Source,
	})
}

// witnessesNeeded is how many cells must imply a correction that has no proof.
const witnessesNeeded = 2

// lacksEvidence reports whether an erratum corrects a finding with neither witnesses nor a proof.
func lacksEvidence(e schema.Erratum, f *finding) bool {
	return e.Decision == schema.FindingCorrected && e.Proof == "" && witnessesFor(f, e.Value) < witnessesNeeded
}

// witnessTolerance lets a witness that speaks through a factor be off by its rounding.
const witnessTolerance = 0.01

func witnessesFor(f *finding, value string) int {
	wanted, err := figure.Parse(value)
	n := 0
	for _, w := range f.evidence {
		implied, otherErr := figure.Parse(w.Implies)
		near := func(mark figure.Decimal) bool {
			x := wanted.First.Read(mark).Value
			return math.Abs(implied.First.Read(mark).Value-x) <= witnessTolerance*math.Abs(x)
		}
		if w.Implies == value || err == nil && otherErr == nil && w.Implies != f.Printed && (near(figure.Point) || near(figure.Comma)) {
			n++
		}
	}
	return n
}
