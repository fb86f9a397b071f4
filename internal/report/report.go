// Package report writes findings, tables and parts for people and for programs.
// Whatever a vendor's file holds stays text in every format.
package report

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/schema"
)

// A Check is the outcome of checking a catalog.
type Check struct {
	Catalog  *schema.Catalog
	Findings []schema.Finding
	// All also lists, in text, the findings that errata have decided.
	All bool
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

// JSON writes every finding, with the summary and the coverage.
func (c *Check) JSON(w io.Writer) error {
	return WriteJSON(w, struct {
		Findings []schema.Finding `json:"findings"`
		Summary  Summary          `json:"summary"`
		Coverage schema.Coverage  `json:"coverage"`
	}{append([]schema.Finding{}, c.Findings...), c.Summary(), c.Catalog.Coverage})
}

// WriteJSON writes one indented JSON document.
func WriteJSON[T any](w io.Writer, document T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(document)
}

// Plain makes text safe for one line of a terminal: line breaks become spaces, and
// control codes and changes of writing direction are spelled out.
func Plain(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '\n' || r == '\t' || r == '\r':
			b.WriteByte(' ')
		case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r):
			b.WriteString(strings.Trim(fmt.Sprintf("%+q", r), "'"))
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
