package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/catalogs"
)

const repository = "../.."

var (
	fencePattern = regexp.MustCompile("(?ms)^```(\\w*)(?: title=(\\S+))?\n(.*?)^```\n(\n*)")
	toolPattern  = regexp.MustCompile(`\b(sqlite3|jq|git) `)
	linkPattern  = regexp.MustCompile(`\]\(([^)#:]+)(?:#[^)]*)?\)`)
)

func pagesOfDocs(t *testing.T) map[string]string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(repository, "docs", "*.md"))
	if err != nil {
		t.Fatal(err)
	}
	pages := map[string]string{}
	for _, path := range append(paths, filepath.Join(repository, "README.md")) {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		pages[path] = string(text)
	}
	return pages
}

// TestDocs runs each page's "sh" blocks in order, beside the shipped catalogs and
// their bundle. A "text" block right after one is its output, in which a line of
// "..." stands for any lines. A block with a title is first written to that file.
func TestDocs(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip(err)
	}
	built := t.TempDir()
	if err := os.CopyFS(filepath.Join(built, "catalogs"), catalogs.FS()); err != nil {
		t.Fatal(err)
	}
	runShell(t, built, "catalogc build")
	for path, page := range pagesOfDocs(t) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			if err := os.CopyFS(dir, os.DirFS(built)); err != nil {
				t.Fatal(err)
			}
			runPage(t, dir, page)
		})
	}
}

func runPage(t *testing.T, dir, page string) {
	t.Helper()
	output, outputAt := "", -1
	for _, at := range fencePattern.FindAllStringSubmatchIndex(page, -1) {
		language, body := page[at[2]:at[3]], page[at[6]:at[7]]
		switch {
		case at[4] >= 0:
			path := filepath.Join(dir, page[at[4]:at[5]])
			if err := os.WriteFile(path, []byte(body), 0o666); err != nil {
				t.Fatal(err)
			}
		case language == "sh":
			for _, tool := range toolPattern.FindAllStringSubmatch(body, -1) {
				if _, err := exec.LookPath(tool[1]); err != nil {
					t.Skip(err)
				}
			}
			output, outputAt = runShell(t, dir, body), at[1]
		case language == "text" && at[0] == outputAt:
			pattern := strings.ReplaceAll("\n"+regexp.QuoteMeta(body), "\n\\.\\.\\.\n", "\n(?s:.*)")
			if !regexp.MustCompile("^" + pattern + "$").MatchString("\n" + output) {
				t.Errorf("the page shows:\n%s\nbut the output is:\n%s", body, output)
			}
		}
	}
}

func runShell(t *testing.T, dir, script string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "bash", "-e", "-c", script)
	cmd.Dir = dir
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s%v\n%s", script, err, output)
	}
	return string(output)
}

func TestDocsLinkToWhatExists(t *testing.T) {
	for path, page := range pagesOfDocs(t) {
		for _, link := range linkPattern.FindAllStringSubmatch(fencePattern.ReplaceAllString(page, ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(path), link[1])); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
	}
}

func TestEveryCommandHasAnExample(t *testing.T) {
	for commands := []*cobra.Command{newRoot()}; len(commands) > 0; commands = append(commands[1:], commands[0].Commands()...) {
		if cmd := commands[0]; !strings.Contains(cmd.Example, cmd.CommandPath()) {
			t.Errorf("the help of %s has no example", cmd.CommandPath())
		}
	}
}
