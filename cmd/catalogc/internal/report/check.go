package report

import (
	"fmt"
	"io"
	"path"
	"slices"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/baseline"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// A Check is the outcome of checking a catalog.
type Check struct {
	Catalog  *schema.Catalog
	Findings []schema.Finding
	// All also lists, in text, the findings that errata have decided, every note and every change.
	All bool
	// OpenOnly leaves out the findings that errata have decided, in every format.
	OpenOnly bool
	// Against is the revision that the catalog was compared with, if any.
	Against *baseline.Baseline
	// Folder leads from the root of the repository to the workspace, for the
	// formats whose readers look files up from there.
	Folder string
	// Release is the version of catalogc.
	Release string
}

// A Finding is a finding and, if there is a baseline, its age.
type Finding struct {
	*schema.Finding
	Age baseline.Age `json:"age,omitempty"`
	// index is its place among the check's findings.
	index int
}

// IsAboutFigure tells the findings that errata are for from those about the workspace's upkeep.
func IsAboutFigure(f *schema.Finding) bool {
	return !slices.Contains([]string{rules.CoverageID, rules.ErratumID, baseline.VersionRule.ID, baseline.AccidentRule.ID}, f.Rule)
}

// Aged returns the findings to report, with their ages.
func (c *Check) Aged() []Finding {
	findings := make([]Finding, len(c.Findings))
	for i := range findings {
		findings[i] = Finding{Finding: &c.Findings[i], index: i}
	}
	if c.Against != nil {
		for i, age := range c.Against.Ages(c.Findings) {
			findings[i].Age = age
		}
	}
	if c.OpenOnly {
		return slices.DeleteFunc(findings, func(f Finding) bool { return f.Status != schema.FindingOpen })
	}
	return findings
}

// Fails reports whether any finding blocks.
func (c *Check) Fails() bool {
	return slices.ContainsFunc(c.Findings, func(f schema.Finding) bool { return f.Blocks() })
}

// Rules returns every rule that a finding may carry, the workspace's own included.
func (c *Check) Rules() []rules.Rule {
	all := Rules()
	for _, own := range c.Catalog.Checks {
		if !slices.ContainsFunc(all, func(r rules.Rule) bool { return r.ID == own.ID }) {
			all = append(all, rules.Rule{ID: own.ID, Summary: own.Message, Doc: own.Source.File + " asserts: " + own.Assert})
		}
	}
	return all
}

// A Summary counts findings: the open ones by severity, the others by decision.
type Summary struct {
	Parts     int `json:"parts"`
	Errors    int `json:"errors"`
	Warnings  int `json:"warnings"`
	Notes     int `json:"notes"`
	Corrected int `json:"corrected"`
	Disputed  int `json:"disputed"`
	Accepted  int `json:"accepted"`
}

// Summary counts the findings and the parts.
func (c *Check) Summary() Summary {
	var s Summary
	for _, series := range c.Catalog.Series {
		s.Parts += len(series.Parts)
	}
	open := map[schema.Severity]*int{schema.Error: &s.Errors, schema.Warning: &s.Warnings, schema.Note: &s.Notes}
	decided := map[schema.FindingStatus]*int{
		schema.FindingCorrected: &s.Corrected, schema.FindingDisputed: &s.Disputed, schema.FindingAccepted: &s.Accepted,
	}
	for _, f := range c.Findings {
		if f.Status == schema.FindingOpen {
			*open[f.Severity]++
		} else {
			*decided[f.Status]++
		}
	}
	return s
}

// JSON writes every finding, with the summary, the coverage and what changed.
func (c *Check) JSON(w io.Writer) error {
	type against struct {
		*baseline.Baseline
		Changes []edit `json:"changes"`
	}
	var since *against
	if c.Against != nil {
		since = &against{c.Against, append([]edit{}, c.edits()...)}
	}
	return WriteJSON(w, struct {
		Findings []Finding       `json:"findings"`
		Summary  Summary         `json:"summary"`
		Coverage schema.Coverage `json:"coverage"`
		Against  *against        `json:"against,omitempty"`
	}{c.Aged(), c.Summary(), c.Catalog.Coverage, since})
}

// fromRoot returns the path of a workspace's file from the root of the repository.
func (c *Check) fromRoot(file string) string { return path.Join(c.Folder, file) }

// lineOf returns the line of a place in a text file, and 0 for any other place.
func lineOf(s schema.Source) int {
	if s.Page != 0 || s.Sheet != "" {
		return 0
	}
	return s.Row
}

// lineOrFirst is for the services that drop a finding without a line.
func lineOrFirst(s schema.Source) int { return max(lineOf(s), 1) }

// sentence tells a finding on one line. It names the cell, for the formats that have no place for one.
func (f Finding) sentence() string {
	text := fmt.Sprintf("%s (%s)", f.Message, f.Source)
	if f.Suggested != "" {
		text += "; suggested: " + f.Suggested
	}
	return text
}
