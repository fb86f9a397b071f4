package report

import (
	"crypto/sha256"
	"fmt"
	"io"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/baseline"
	"github.com/catalogc/catalogc/schema"
)

// A qualityIssue is an entry of GitLab's Code Quality report.
type qualityIssue struct {
	Description string `json:"description"`
	CheckName   string `json:"check_name"`
	// Fingerprint must be unique: GitLab shows only the first issue that has it.
	Fingerprint string          `json:"fingerprint"`
	Severity    string          `json:"severity"`
	Location    qualityLocation `json:"location"`
}

type qualityLocation struct {
	Path  string `json:"path"`
	Lines struct {
		Begin int `json:"begin"`
	} `json:"lines"`
}

var qualitySeverities = map[schema.Severity]string{schema.Error: "critical", schema.Warning: "major", schema.Note: "info"}

// GitLab writes the open findings as a Code Quality report, and what changed as one more entry.
func (c *Check) GitLab(w io.Writer) error {
	issues := []qualityIssue{}
	fingerprints := baseline.Fingerprints(c.Findings)
	for _, f := range c.Aged() {
		if f.Status != schema.FindingOpen {
			continue
		}
		location := qualityLocation{Path: c.fromRoot(f.Source.File)}
		location.Lines.Begin = lineOrFirst(f.Source)
		issues = append(issues, qualityIssue{
			Description: Plain(f.sentence()), CheckName: f.Rule, Fingerprint: fingerprints[f.index],
			Severity: qualitySeverities[f.Severity], Location: location,
		})
	}
	if changes := c.Changes(); changes != "" {
		location := qualityLocation{Path: c.changesPlace()}
		location.Lines.Begin = 1
		issues = append(issues, qualityIssue{
			Description: changes, CheckName: "changes", Fingerprint: fmt.Sprintf("%x", sha256.Sum256([]byte(changes))),
			Severity: qualitySeverities[schema.Note], Location: location,
		})
	}
	return WriteJSON(w, issues)
}
