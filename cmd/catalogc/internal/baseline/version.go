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

// maxWitnesses is how many changed cells a finding shows; `catalogc diff` lists all.
const maxWitnesses = 5

// JudgeVersion notes the bump that the changes need. It returns an error finding
// if the version falls short, a note if the baseline has a Fault, and otherwise
// none. settings is the content of the workspace's catalog.yaml.
func (b *Baseline) JudgeVersion(before, after *schema.Catalog, settings []byte) ([]schema.Finding, error) {
	f := schema.Finding{
		ID: VersionRule.ID, Rule: VersionRule.ID, Severity: schema.Error, Status: schema.FindingOpen,
		Parts: []string{}, Witnesses: []schema.Witness{}, Printed: after.Version,
		Source: schema.Source{File: manifest.WorkspaceFile, Row: versionLine(settings)},
	}
	if b.Fault != "" {
		f.Severity, f.Message = schema.Note, fmt.Sprintf("version %s was not judged: %s", after.Version, b.Fault)
		return []schema.Finding{f}, nil
	}
	changes := bundle.Diff(before, after)
	enough, least, err := changes.Bump.MetBy(before.Version, after.Version)
	b.Version, b.Bump, b.Least = before.Version, changes.Bump, least
	if enough || err != nil {
		return nil, err
	}
	f.Suggested = least
	f.Message = fmt.Sprintf("version %s must be at least %s; %s has %s", after.Version, least, b.Ref, before.Version)
	if causes := slices.DeleteFunc(changes.List, func(c bundle.Change) bool { return c.Bump != changes.Bump }); len(causes) > 0 {
		f.Message += fmt.Sprintf(", and this is a %s change: %s", changes.Bump, causes[0].Message)
		if len(causes) > 1 {
			f.Message += fmt.Sprintf(", and %d more", len(causes)-1)
		}
		f.Witnesses = changedCells(causes)
	}
	return []schema.Finding{f}, nil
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
