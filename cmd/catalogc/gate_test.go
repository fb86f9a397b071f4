package main

import (
	"bytes"
	"encoding/csv"
	"errors"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
	"github.com/rogpeppe/go-internal/testscript"
)

// TestGate runs the scripts that edit a small workspace. Each finds a copy of it in repo/catalogs.
func TestGate(t *testing.T) {
	module, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	goEnv := goSettings(t)
	params := scriptParams("testdata/gate")
	params.Cmds["column"] = column
	params.Setup = func(env *testscript.Env) error {
		env.Vars = append(append(env.Vars, goEnv...),
			"MODULE="+module, "SHEET=catalogs/acme/sources/bushings.csv",
			"GIT_CONFIG_NOSYSTEM=1", "GIT_CEILING_DIRECTORIES="+env.WorkDir,
			"GIT_AUTHOR_NAME=test", "GIT_AUTHOR_EMAIL=test@example.com", "GIT_COMMITTER_NAME=test", "GIT_COMMITTER_EMAIL=test@example.com")
		return errors.Join(
			os.CopyFS(filepath.Join(env.WorkDir, "repo", "catalogs"), os.DirFS("testdata/gate/catalogs")),
			writeRecipes(filepath.Join(module, "docs", "ci.md"), filepath.Join(env.WorkDir, "recipes")))
	}
	testscript.Run(t, params)
}

// column fills a column of a CSV file from the top down: column FILE HEADER CELL...
func column(ts *testscript.TestScript, neg bool, args []string) {
	if neg || len(args) < 3 {
		ts.Fatalf("usage: column FILE HEADER CELL...")
	}
	rows, err := csv.NewReader(strings.NewReader(ts.ReadFile(args[0]))).ReadAll()
	ts.Check(err)
	index := slices.Index(rows[0], args[1])
	cells := args[2:]
	if index < 0 || len(cells) != len(rows)-1 {
		ts.Fatalf("%s has no column %s of %d cells", args[0], args[1], len(cells))
	}
	for i, cell := range cells {
		rows[i+1][index] = cell
	}
	var text bytes.Buffer
	ts.Check(csv.NewWriter(&text).WriteAll(rows))
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), text.Bytes(), 0o666))
}

// goSettings lets a script's go command use the caches of this test, and no network.
func goSettings(t *testing.T) []string {
	t.Helper()
	names := []string{"GOCACHE", "GOMODCACHE", "GOPATH", "CGO_ENABLED"}
	out, err := exec.CommandContext(t.Context(), "go", append([]string{"env"}, names...)...).Output()
	if errors.Is(err, exec.ErrNotFound) {
		return nil
	} else if err != nil {
		t.Fatal(err)
	}
	settings := []string{"GOPROXY=off", "GOTOOLCHAIN=local", "GOFLAGS=-buildvcs=false"}
	for i, value := range strings.Split(strings.TrimSpace(string(out)), "\n") {
		settings = append(settings, names[i]+"="+value)
	}
	return settings
}

// A recipe is where the three kinds of configuration keep their commands.
type recipe struct {
	Jobs     map[string]struct{ Steps []struct{ Run string } }
	Catalogs struct{ Script []string }
	Repos    []struct{ Hooks []struct{ Entry string } }
}

func (r *recipe) commands() []string {
	commands := r.Catalogs.Script
	for _, job := range r.Jobs {
		for _, step := range job.Steps {
			commands = append(commands, step.Run)
		}
	}
	for _, repo := range r.Repos {
		for _, hook := range repo.Hooks {
			commands = append(commands, hook.Entry)
		}
	}
	return commands
}

var recipeBlock = regexp.MustCompile("(?s)```yaml\r?\n# (\\S+)(.*?)```")

// writeRecipes turns each recipe of a page into a shell script, named after the recipe's file.
func writeRecipes(page, dir string) error {
	text, err := os.ReadFile(page)
	if err := errors.Join(err, os.Mkdir(dir, 0o777)); err != nil {
		return err
	}
	for _, block := range recipeBlock.FindAllSubmatch(text, -1) {
		var r recipe
		if err := yaml.Unmarshal(block[2], &r); err != nil {
			return err
		}
		// The scripts have catalogc already.
		script := "#!/bin/sh\n" + strings.ReplaceAll(strings.Join(r.commands(), "\n"), "make install", "") + "\n"
		if err := os.WriteFile(filepath.Join(dir, path.Base(string(block[1]))), []byte(script), 0o666); err != nil {
			return err
		}
	}
	return nil
}
