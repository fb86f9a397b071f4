package rules_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// A fixture is an archive named after its rule. Each folder in it is a workspace
// of one vendor, "v", whose name starts with "fires" or "quiet".
//
// A .csv file is headed by field names and needs no manifest; a .yaml file of the
// same name adds to the one that is made for it. A line of either ends with what
// it expects, and any other finding fails the test:
//
//	A,A-25,25,2770 # want c0 error same-as → 2470 (one digit differs)
func TestFixtures(t *testing.T) {
	for _, rule := range rules.All() {
		t.Run(rule.ID, func(t *testing.T) {
			archive, err := txtar.ParseFile(filepath.Join("testdata", rule.ID+".txtar"))
			if err != nil {
				t.Fatal(err)
			}
			cases := map[string][]txtar.File{}
			for _, file := range archive.Files {
				name, rest, _ := strings.Cut(file.Name, "/")
				cases[name] = append(cases[name], txtar.File{Name: rest, Data: file.Data})
			}
			outcomes := map[bool]int{}
			for name, files := range cases {
				fires := strings.HasPrefix(name, "fires")
				outcomes[fires]++
				t.Run(name, func(t *testing.T) { runFixture(t, rule.ID, fires, files) })
			}
			if len(outcomes) != 2 {
				t.Error("want a case where the rule fires and one where it stays quiet")
			}
		})
	}
}

func runFixture(t *testing.T, rule string, fires bool, files []txtar.File) {
	t.Helper()
	fsys, want := workspaceOf(files)
	_, findings := audit(t, fsys)
	var got []string
	fired := false
	for _, f := range findings {
		got = append(got, describe(f))
		fired = fired || f.Rule == rule || slices.Contains(f.OtherRules, rule) || rule == "user" && strings.HasPrefix(f.Rule, "own-")
	}
	slices.Sort(got)
	if !slices.Equal(got, want) {
		t.Errorf("findings:\n\t%s\nwant:\n\t%s", strings.Join(got, "\n\t"), strings.Join(want, "\n\t"))
	}
	if fired != fires {
		t.Errorf("the rule fired: %v, want %v", fired, fires)
	}
}

func audit(t *testing.T, fsys fstest.MapFS) (*schema.Catalog, []schema.Finding) {
	t.Helper()
	workspace, err := ingest.Load(t.Context(), fsys, ingest.Options{})
	if err != nil {
		t.Fatal(err)
	}
	catalog, findings, err := rules.Audit(t.Context(), workspace.Catalog, workspace.Errata)
	if err != nil {
		t.Fatal(err)
	}
	return catalog, findings
}

func describe(f schema.Finding) string {
	verdict := string(f.Severity)
	if f.Status != schema.FindingOpen {
		verdict = string(f.Status)
	}
	text := strings.Join(strings.Fields(fmt.Sprintf("%s:%d %s %s %s", f.Source.File, f.Source.Row, f.Field, verdict, f.Rule)), " ")
	if f.Suggested != "" {
		text += " → " + f.Suggested
	}
	if f.Slip != "" {
		text += " (" + f.Slip + ")"
	}
	return text
}

// workspaceOf returns the workspace of a case, and the findings that it expects.
func workspaceOf(files []txtar.File) (fstest.MapFS, []string) {
	fsys := fstest.MapFS{"catalog.yaml": {Data: []byte("{format: 1, name: test, version: 1.0.0}")}}
	var want []string
	for _, file := range files {
		name, text := file.Name, ""
		if !strings.Contains(name, "/") {
			name = "v/" + name
		}
		for i, line := range strings.Split(strings.TrimSuffix(string(file.Data), "\n"), "\n") {
			content, expected, _ := strings.Cut(line, " # want ")
			text += strings.TrimRight(content, " ") + "\n"
			for finding := range strings.SplitSeq(expected, "; ") {
				if finding != "" {
					want = append(want, fmt.Sprintf("%s:%d %s", name, i+1, finding))
				}
			}
		}
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	for name, file := range fsys {
		if stem, isTable := strings.CutSuffix(name, ".csv"); isTable {
			fsys[stem+".yaml"] = manifestFor(filepath.Base(name), string(file.Data), fsys[stem+".yaml"])
		}
	}
	slices.Sort(want)
	return fsys, want
}

func manifestFor(source, table string, extra *fstest.MapFile) *fstest.MapFile {
	text := ""
	if extra != nil {
		text = string(extra.Data)
	}
	text += "format: 1\nsource: " + source + "\n"
	if !strings.Contains(text, "tables:") {
		text += "tables:\n- header_rows: 1\n  columns:\n"
		header, _, _ := strings.Cut(table, "\n")
		for column := range strings.SplitSeq(header, ",") {
			field, unit, _ := strings.Cut(column, " ")
			text += fmt.Sprintf("  - {header: %q, field: %q, unit: %q}\n", column, field, unit)
		}
	}
	return &fstest.MapFile{Data: []byte(text)}
}
