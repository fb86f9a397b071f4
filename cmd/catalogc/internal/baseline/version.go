package baseline

import (
	"fmt"
	"slices"
	"strings"

	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/token"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// VersionRule describes the findings of [Baseline.JudgeVersion].
var VersionRule = rules.Rule{
	ID:      "version",
	Summary: "The version of the data is raised as far as its changes need.",
	Doc: `Only "check --against" applies it. Major: a part or field removed, a rating lowered, a dimension
or tolerance changed. Minor: additions, or a rating raised. Patch: everything else.`,
}

// maxWitnesses is how many changed cells a finding shows. The list of changes has the rest.
const maxWitnesses = 5

// JudgeVersion notes the changes and the bump that they need. It returns an error
// finding if the version falls short, and a finding if it could not be judged, or
// not for certain. settings is the content of the workspace's catalog.yaml.
func (b *Baseline) JudgeVersion(before, after *schema.Catalog, settings []byte) ([]schema.Finding, error) {
	f := schema.Finding{
		ID: VersionRule.ID, Rule: VersionRule.ID, Severity: schema.Error, Status: schema.FindingOpen,
		Parts: []string{}, Witnesses: []schema.Witness{}, Printed: after.Version,
		Source: schema.Source{File: manifest.WorkspaceFile, Row: versionLine(settings)},
	}
	if b.Fault != "" {
		return b.unjudged(f, "was not judged: "+b.Fault), nil
	}
	var findings []schema.Finding
	if b.Doubt != "" {
		findings = b.unjudged(f, fmt.Sprintf("was judged by %s itself, not by the merge base: %s", b.Ref, b.Doubt))
	}
	b.Version = before.Version
	b.Bump = b.NoteChanges(before, after)
	enough, least, err := b.Bump.MetBy(before.Version, after.Version)
	b.Least = least
	if enough || err != nil {
		return findings, err
	}
	f.Suggested = least
	f.Message = fmt.Sprintf("version %s must be at least %s; %s has %s", after.Version, least, b.Name(), before.Version)
	if causes := slices.DeleteFunc(slices.Clone(b.Changes), func(c bundle.Change) bool { return c.Bump != b.Bump }); len(causes) > 0 {
		f.Message += fmt.Sprintf(", and this is a %s change: %s", b.Bump, causes[0].Message)
		if len(causes) > 1 {
			f.Message += fmt.Sprintf(", and %d more", len(causes)-1)
		}
		f.Witnesses = changedCells(causes)
	}
	return append(findings, f), nil
}

// unjudged tells what kept the version from being judged: a note, unless the baseline is strict.
func (b *Baseline) unjudged(f schema.Finding, why string) []schema.Finding {
	if !b.Strict {
		f.Severity = schema.Note
	}
	f.Message = fmt.Sprintf("version %s %s", f.Printed, why)
	return []schema.Finding{f}
}

func changedCells(changes []bundle.Change) []schema.Witness {
	cells := []schema.Witness{}
	for _, c := range changes {
		if c.After == nil {
			continue
		}
		i := slices.IndexFunc(cells, func(w schema.Witness) bool { return w.Source == c.After.Source })
		if i < 0 {
			if i = len(cells); i == maxWitnesses {
				break
			}
			cells = append(cells, schema.Witness{
				Vendor: c.Vendor, Series: c.Series, Parts: []string{}, Field: c.Field, Printed: c.After.Text(), Source: c.After.Source,
			})
		}
		if c.Part != "" && !slices.Contains(cells[i].Parts, c.Part) {
			cells[i].Parts = append(cells[i].Parts, c.Part)
		}
	}
	return cells
}

func versionLine(settings []byte) int {
	for _, t := range lexer.Tokenize(strings.ReplaceAll(string(settings), "\r\n", "\n")) {
		if t.Value == "version" && t.NextType() == token.MappingValueType {
			return t.Position.Line
		}
	}
	return 1
}
