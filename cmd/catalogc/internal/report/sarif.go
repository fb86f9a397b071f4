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

const (
	// fingerprintKey must change with the way in which fingerprints are made.
	fingerprintKey = "catalogc/v1"
	// gitHubFingerprintKey is the only one that GitHub reads. Its own would be the same for every cell of a workbook.
	gitHubFingerprintKey = "primaryLocationLineHash"
)

// These types write an empty list of suppressions, which the library leaves out.
// SARIF wants one on all results or on none (section 3.27.23).
type (
	sarifLog struct {
		*sarif.Report
		Runs []sarifRun `json:"runs"`
	}
	sarifRun struct {
		*sarif.Run
		Results []sarifResult `json:"results"`
	}
	sarifResult struct {
		*sarif.Result
		Suppressions []*sarif.Suppression `json:"suppressions"`
	}
)

var baselineStates = map[baseline.Age]string{baseline.New: "new", baseline.Old: "unchanged"}

// sarifLiteral keeps braces from reading as a placeholder, and brackets as a link
// (SARIF 2.1.0, sections 3.11.5 and 3.11.6).
var sarifLiteral = strings.NewReplacer("{", "{{", "}", "}}", `\`, `\\`, "[", `\[`, "]", `\]`)

// SARIF writes every finding as SARIF 2.1.0, with its witnesses as related
// locations and its erratum as a suppression. What changed is a notification.
func (c *Check) SARIF(w io.Writer) error {
	driver, all := sarif.NewToolComponent().WithName("catalogc"), c.Rules()
	if c.Release != "" {
		driver.WithVersion(c.Release)
	}
	for _, rule := range all {
		driver.AddRule(sarifRule(rule))
	}
	run := sarifRun{sarif.NewRun().WithTool(sarif.NewTool().WithDriver(driver)).WithColumnKind("unicodeCodePoints"), []sarifResult{}}
	fingerprints := baseline.Fingerprints(c.Findings)
	for _, f := range c.Aged() {
		result := c.sarifResult(f).
			WithRuleIndex(slices.IndexFunc(all, func(r rules.Rule) bool { return r.ID == f.Rule })).
			WithPartialFingerprints(map[string]string{fingerprintKey: fingerprints[f.index], gitHubFingerprintKey: fingerprints[f.index]})
		run.Results = append(run.Results, sarifResult{result, result.Suppressions})
	}
	// As results, the changes would open alerts.
	if changes := c.Changes(); changes != "" {
		notification := sarif.NewNotification().WithLevel("note").WithMessage(sarif.NewTextMessage(sarifLiteral.Replace(changes)))
		run.AddInvocation(sarif.NewInvocation().WithExecutionSuccessful(true).AddToolExecutionNotification(notification))
	}
	return WriteJSON(w, sarifLog{sarif.NewReport(), []sarifRun{run}})
}

func sarifRule(rule rules.Rule) *sarif.ReportingDescriptor {
	text := func(s string) *sarif.MultiformatMessageString {
		return sarif.NewMultiformatMessageString().WithText(sarifLiteral.Replace(Plain(s)))
	}
	return sarif.NewReportingDescriptor().WithID(rule.ID).
		WithShortDescription(text(rule.Summary)).WithFullDescription(text(rule.Summary + " " + rule.Doc)).WithHelp(text(rule.Doc))
}

func (c *Check) sarifResult(f Finding) *sarif.Result {
	result := sarif.NewResult().WithRuleID(f.Rule).WithLevel(string(f.Severity)).
		WithMessage(sarif.NewTextMessage(sarifLiteral.Replace(Plain(f.sentence())) + witnessLinks(f))).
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

// witnessLinks points to each related location, as GitHub shows only those that the message links to.
func witnessLinks(f Finding) string {
	var links []string
	for i, witness := range f.Witnesses {
		row := witnessRow(f.Finding, witness)
		links = append(links, fmt.Sprintf("[%s](%d)", sarifLiteral.Replace(Plain(row[0]+": "+row[1])), i+1))
	}
	if len(links) == 0 {
		return ""
	}
	return "; see " + strings.Join(links, ", ")
}

func sarifMessage(text string) *sarif.Message {
	return sarif.NewTextMessage(sarifLiteral.Replace(Plain(text)))
}

func (c *Check) sarifLocation(s schema.Source) *sarif.Location {
	uri := url.URL{Path: c.fromRoot(s.File)}
	physical := sarif.NewPhysicalLocation().WithArtifactLocation(sarif.NewArtifactLocation().WithURI(uri.String()).WithURIBaseID("%SRCROOT%"))
	physical.WithRegion(sarif.NewRegion().WithStartLine(lineOrFirst(s)))
	return sarif.NewLocation().WithPhysicalLocation(physical)
}
