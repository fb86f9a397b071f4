package report

import (
	"fmt"
	"io"
	"net/url"
	"slices"
	"strings"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/baseline"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// fingerprintKey must change with the way in which fingerprints are made.
const fingerprintKey = "catalogc/v1"

var baselineStates = map[baseline.Age]string{baseline.New: "new", baseline.Old: "unchanged"}

// sarifLiteral keeps braces from reading as a placeholder, and brackets as a link
// (SARIF 2.1.0, sections 3.11.5 and 3.11.6).
var sarifLiteral = strings.NewReplacer("{", "{{", "}", "}}", `\`, `\\`, "[", `\[`, "]", `\]`)

// SARIF writes every finding as SARIF 2.1.0, with its witnesses as related
// locations and its erratum as a suppression.
func (c *Check) SARIF(w io.Writer) error {
	driver, all := sarif.NewToolComponent().WithName("catalogc"), c.Rules()
	if c.Release != "" {
		driver.WithVersion(c.Release)
	}
	for _, rule := range all {
		driver.AddRule(sarifRule(rule))
	}
	run := sarif.NewRun().WithTool(sarif.NewTool().WithDriver(driver))
	fingerprints := baseline.Fingerprints(c.Findings)
	for i, f := range c.Aged() {
		run.Results = append(run.Results, c.sarifResult(f).
			WithRuleIndex(slices.IndexFunc(all, func(r rules.Rule) bool { return r.ID == f.Rule })).
			WithPartialFingerprints(map[string]string{fingerprintKey: fingerprints[i]}))
	}
	log := sarif.NewReport()
	log.AddRun(run)
	return WriteJSON(w, log)
}

func sarifRule(rule rules.Rule) *sarif.ReportingDescriptor {
	text := func(s string) *sarif.MultiformatMessageString {
		return sarif.NewMultiformatMessageString().WithText(sarifLiteral.Replace(Plain(s)))
	}
	return sarif.NewReportingDescriptor().WithID(rule.ID).
		WithShortDescription(text(rule.Summary)).WithFullDescription(text(rule.Summary + " " + rule.Doc)).WithHelp(text(rule.Doc))
}

func (c *Check) sarifResult(f Finding) *sarif.Result {
	// A cell has no place in SARIF's terms, so the message names it.
	message := fmt.Sprintf("%s (%s)", f.Message, f.Source)
	if f.Suggested != "" {
		message += "; suggested: " + f.Suggested
	}
	result := sarif.NewResult().WithRuleID(f.Rule).WithLevel(string(f.Severity)).
		WithMessage(sarifMessage(message)).
		AddLocation(c.sarifLocation(f.Source)).
		WithProperties(sarif.NewPropertyBag().Add("id", f.ID).Add("status", f.Status).Add("parts", f.Parts).Add("place", f.Source.String()))
	for i, witness := range f.Witnesses {
		row := witnessRow(f.Finding, witness)
		result.AddRelatedLocation(c.sarifLocation(witness.Source).WithID(i + 1).
			WithMessage(sarifMessage(fmt.Sprintf("%s: %s (%s)", row[0], row[1], row[2]))))
	}
	if f.Status != schema.FindingOpen {
		result.AddSuppression(sarif.NewSuppression().WithKind("external").WithStatus("accepted").
			WithJustification(Plain(string(f.Status) + ": " + f.Reason)))
	}
	if f.Age != "" {
		result.WithBaselineState(baselineStates[f.Age])
	}
	return result
}

func sarifMessage(text string) *sarif.Message {
	return sarif.NewTextMessage(sarifLiteral.Replace(Plain(text)))
}

func (c *Check) sarifLocation(s schema.Source) *sarif.Location {
	uri := url.URL{Path: c.fromRoot(s.File)}
	physical := sarif.NewPhysicalLocation().WithArtifactLocation(sarif.NewArtifactLocation().WithURI(uri.String()).WithURIBaseID("%SRCROOT%"))
	if line := lineOf(s); line > 0 {
		physical.WithRegion(sarif.NewRegion().WithStartLine(line))
	}
	return sarif.NewLocation().WithPhysicalLocation(physical)
}
