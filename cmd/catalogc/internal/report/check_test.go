package report

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/baseline"
	"github.com/catalogc/catalogc/schema"
)

// hostile holds what is markup or a command in one format or another.
const hostile = "<script>alert(1)</script>]]> =1+1 \"a\" 'b' 100%0A {0} [x](1) | `c` *d* @e\r\n::error::f \x1b[31m\u009b\u202e\x00"

// sampleCheck has a finding of every standing, in every kind of file.
func sampleCheck() *Check {
	sheet := schema.Source{File: "acme/sources/list #1, 100%.xlsx", Sheet: "K", Row: 21, Column: 13}
	text := schema.Source{File: "acme/sources/b.csv", Row: 7, Column: 2}
	page := schema.Source{File: "acme/sources/c.pdf", Page: 3, Table: 1, Row: 4, Column: 5}
	findings := []schema.Finding{{
		ID: "acme/K25/c0", Rule: "same-as", Severity: schema.Error, Status: schema.FindingOpen, Message: "C0 is 2,770 N",
		Series: "K", Parts: []string{"K25"}, Field: schema.C0, Printed: "2,770", Suggested: "2,470", Slip: "one digit differs", Source: sheet,
		Witnesses: []schema.Witness{
			{Series: "L", Size: 25, Field: schema.C0, Printed: "2,470", Implies: "2,470", Source: text},
			{Series: "軸受", Size: 25, Field: "c0_min", Printed: "4,940", Implies: "2,470", Source: page},
		},
	}, {
		ID: "acme/L8/od", Rule: "thin-wall", Severity: schema.Warning, Status: schema.FindingOpen, Message: "the wall is thin", Series: "L", Source: text,
	}, {
		ID: "acme/M8/weight", Rule: "trend", Severity: schema.Note, Status: schema.FindingOpen, Message: "the weight falls", Source: page,
	}, {
		ID: "acme/M9/d", Rule: "order", Severity: schema.Error, Status: schema.FindingDisputed, Message: "d is 90", Reason: "unconfirmed", Source: page,
	}}
	return &Check{
		Findings: findings, Folder: "data/catalogs", Release: "v1.2.3",
		Catalog: &schema.Catalog{
			Name: "demo", Version: "1.0.0",
			Documents: []schema.Document{{File: text.File}, {File: "acme/sources/sound.csv"}},
			Checks:    []schema.Check{{ID: "thin-wall", Assert: "od > d + 2", Message: "the wall is thin"}},
		},
	}
}

func hostileCheck() *Check {
	at := schema.Source{File: hostile, Sheet: hostile, Row: 1, Column: 1}
	open := schema.Finding{
		ID: hostile, Rule: hostile, Severity: schema.Error, Status: schema.FindingOpen, Message: hostile, Parts: []string{hostile},
		Printed: hostile, Suggested: hostile, Source: at, Witnesses: []schema.Witness{{Series: hostile, Printed: hostile, Source: at}},
	}
	decided := open
	decided.Status, decided.Reason, decided.Proof = schema.FindingCorrected, hostile, hostile
	return &Check{
		All: true, Findings: []schema.Finding{open, decided}, Against: &baseline.Baseline{Ref: hostile, Fault: hostile},
		Catalog: &schema.Catalog{
			Name: hostile, Checks: []schema.Check{{ID: hostile, Assert: hostile, Message: hostile}},
			Coverage: schema.Coverage{Gaps: []schema.Gap{{Kind: schema.GapSkipped, Message: hostile, Source: at}}},
		},
	}
}

// written returns what write writes, which must be the same every time and safe for a terminal.
func written(t *testing.T, write func(io.Writer) error) string {
	t.Helper()
	var first, second bytes.Buffer
	for _, out := range []io.Writer{&first, &second} {
		if err := write(out); err != nil {
			t.Fatal(err)
		}
	}
	if first.String() != second.String() {
		t.Error("the output differs from run to run")
	}
	if strings.ContainsAny(first.String(), "\x00\r\x1b\u009b\u202e") {
		t.Errorf("the output holds a control code: %q", first.String())
	}
	return first.String()
}

func wantText(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestText(t *testing.T) {
	wantText(t, written(t, sampleCheck().Text), `acme/sources/list #1, 100%.xlsx:K!M21: error: C0 is 2,770 N [same-as]
  L size 25             2,470           acme/sources/b.csv:7:2
  軸受 size 25 c0_min   4,940 → 2,470   acme/sources/c.pdf:p3:t1:r4:c5
  one digit differs; suggested: 2,470
  feeds K25; id: acme/K25/c0
acme/sources/b.csv:7:2: warning: the wall is thin [thin-wall]
  id: acme/L8/od
acme/sources/c.pdf:p3:t1:r4:c5: note: the weight falls [trend]
coverage (mapped/skipped/unaccounted): tables 0/0/0, rows 0/0/0, columns 0/0/0
0 parts: 1 error, 1 warning, 1 note; errata: 0 corrected, 1 disputed, 0 accepted
`)
	if text := written(t, hostileCheck().Text); strings.Contains(text, "\n::error") || !strings.Contains(text, ": corrected: ") {
		t.Errorf("with All and hostile text:\n%s", text)
	}
}

func TestJSON(t *testing.T) {
	var got struct{ Findings []Finding }
	if err := json.Unmarshal([]byte(written(t, hostileCheck().JSON)), &got); err != nil {
		t.Fatal(err)
	}
	if f := got.Findings[0]; f.Printed != hostile || f.Age != baseline.New {
		t.Errorf("read back %q, %q", f.Printed, f.Age)
	}
	clean := written(t, (&Check{Catalog: &schema.Catalog{}}).JSON)
	if !strings.Contains(clean, `"findings": []`) || strings.Contains(clean, "against") {
		t.Errorf("with no findings and no baseline:\n%s", clean)
	}
}

func TestGitHub(t *testing.T) {
	commands := regexp.MustCompile(`(?m)^\s*::(\w+ [^:\n]*)::(.*)$`)
	var got []string
	for _, match := range commands.FindAllStringSubmatch(written(t, sampleCheck().GitHub), -1) {
		got = append(got, match[1])
	}
	wantText(t, strings.Join(got, "\n"), `error file=data/catalogs/acme/sources/list #1%2C 100%25.xlsx,title=same-as
warning file=data/catalogs/acme/sources/b.csv,line=7,title=thin-wall
notice file=data/catalogs/acme/sources/c.pdf,title=trend`)

	check := hostileCheck()
	text := written(t, check.GitHub)
	matches := commands.FindAllStringSubmatch(text, -1)
	if len(matches) != 1 || strings.Count(matches[0][1], ",") != 1 || strings.Contains(text, "\n::") {
		t.Fatalf("want one command with two properties:\n%s", text)
	}
	message, err := url.PathUnescape(matches[0][2])
	if err != nil {
		t.Fatal(err)
	}
	wantText(t, message, check.Aged()[0].text())
}

func TestGitHubLeavesOutOldNotes(t *testing.T) {
	check := sampleCheck()
	check.Against = &baseline.Baseline{Ref: "main", Findings: check.Findings}
	if text := written(t, check.GitHub); strings.Contains(text, "::notice") || !strings.Contains(text, "title=same-as (old)") {
		t.Errorf("want the old error and no notice:\n%s", text)
	}
	check.Against.Findings = nil
	if text := written(t, check.GitHub); !strings.Contains(text, "title=trend (new)") {
		t.Errorf("want the new notice:\n%s", text)
	}
}

func TestGitLab(t *testing.T) {
	var issues []qualityIssue
	if err := json.Unmarshal([]byte(written(t, sampleCheck().GitLab)), &issues); err != nil {
		t.Fatal(err)
	}
	var got []string
	fingerprints := map[string]bool{}
	for _, issue := range issues {
		got = append(got, fmt.Sprintf("%s %s %s:%d", issue.Severity, issue.CheckName, issue.Location.Path, issue.Location.Lines.Begin))
		fingerprints[issue.Fingerprint] = true
	}
	wantText(t, strings.Join(got, "\n"), `critical same-as data/catalogs/acme/sources/list #1, 100%.xlsx:1
major thin-wall data/catalogs/acme/sources/b.csv:7
info trend data/catalogs/acme/sources/c.pdf:1`)
	wantText(t, issues[1].Description, "the wall is thin (acme/sources/b.csv:7:2)")
	if len(fingerprints) != len(issues) {
		t.Errorf("the fingerprints repeat: %v", fingerprints)
	}
	written(t, hostileCheck().GitLab)
	wantText(t, written(t, (&Check{Catalog: &schema.Catalog{}}).GitLab), "[]\n")
}

func TestJUnit(t *testing.T) {
	parse := func(c *Check) (report junitReport) {
		if err := xml.Unmarshal([]byte(written(t, c.JUnit)), &report); err != nil {
			t.Fatal(err)
		}
		return report
	}
	report := parse(sampleCheck())
	got := []junitCounts{report.junitCounts}
	for _, suite := range report.Suites {
		got = append(got, suite.junitCounts)
	}
	want := []junitCounts{
		{Name: "demo", Tests: 5, Failures: 2, Skipped: 1},
		{Name: "data/catalogs/acme/sources/b.csv", Tests: 1, Failures: 1},
		{Name: "data/catalogs/acme/sources/c.pdf", Tests: 2, Skipped: 1},
		{Name: "data/catalogs/acme/sources/list #1, 100%.xlsx", Tests: 1, Failures: 1},
		{Name: "data/catalogs/acme/sources/sound.csv", Tests: 1},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %+v\nwant %+v", got, want)
	}
	wantText(t, parse(hostileCheck()).Suites[0].Cases[0].Failure.Message, Plain(hostile)+" (new)")
}

// validSARIF checks the log against the OASIS schema that the library ships.
func validSARIF(t *testing.T, c *Check) *sarif.Run {
	t.Helper()
	text := written(t, c.SARIF)
	// Validate judges the log as it was parsed, so that must be all that was written.
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	var log sarif.Report
	if err := decoder.Decode(&log); err != nil {
		t.Fatal(err)
	}
	if err := log.Validate(); err != nil {
		t.Fatal(err)
	}
	return log.Runs[0]
}

func TestSARIF(t *testing.T) {
	check := sampleCheck()
	run := validSARIF(t, check)
	for i, result := range run.Results {
		f := check.Findings[i]
		if rule := run.Tool.Driver.Rules[result.RuleIndex]; *rule.ID != f.Rule || *rule.ShortDescription.Text == "" {
			t.Errorf("%s points to the rule %s", f.ID, *rule.ID)
		}
		if result.Level != string(f.Severity) || len(result.RelatedLocations) != len(f.Witnesses) || result.PartialFingerprints[fingerprintKey] == "" {
			t.Errorf("%s: %+v", f.ID, result)
		}
		if suppressed := len(result.Suppressions) > 0; suppressed != (f.Status != schema.FindingOpen) {
			t.Errorf("%s is %s, and suppressed: %v", f.ID, f.Status, suppressed)
		}
		if result.Suppressions == nil || result.PartialFingerprints[gitHubFingerprintKey] == "" {
			t.Errorf("%s lacks its list of suppressions, or the fingerprint for GitHub", f.ID)
		}
		if line := *result.Locations[0].PhysicalLocation.Region.StartLine; line != []int{1, 7, 1, 1}[i] {
			t.Errorf("%s has the line %d", f.Source, line)
		}
	}
	wantText(t, *run.ColumnKind, "unicodeCodePoints")
	wantText(t, *run.Results[0].Message.Text, "C0 is 2,770 N (acme/sources/list #1, 100%.xlsx:K!M21); suggested: 2,470; "+
		"see [L size 25: 2,470](1), [軸受 size 25 c0_min: 4,940 → 2,470](2)")
	check.OpenOnly = true
	if results := validSARIF(t, check).Results; len(results) != 3 {
		t.Errorf("got %d results, want the 3 that are open", len(results))
	}
	wantText(t, *run.Results[0].Locations[0].PhysicalLocation.ArtifactLocation.URI, "data/catalogs/acme/sources/list%20%231,%20100%25.xlsx")
	wantText(t, *run.Results[3].Suppressions[0].Justification, "disputed: unconfirmed")

	if message := *validSARIF(t, hostileCheck()).Results[0].Message.Text; !strings.Contains(message, `{{0}} \[x\](1)`) {
		t.Errorf("a placeholder or link is left in %q", message)
	}
	if results := validSARIF(t, &Check{Catalog: &schema.Catalog{}}).Results; results == nil {
		t.Error("a clean run has no list of results, which says that it failed")
	}
}
