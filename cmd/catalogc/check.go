package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/baseline"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/gitrev"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report/review"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/internal/pages"
	"github.com/catalogc/catalogc/schema"
)

var checkFormats = map[string]func(*report.Check, io.Writer) error{
	"text":   (*report.Check).Text,
	"json":   (*report.Check).JSON,
	"sarif":  (*report.Check).SARIF,
	"junit":  (*report.Check).JUnit,
	"github": (*report.Check).GitHub,
	"gitlab": (*report.Check).GitLab,
}

type checkCommand struct {
	*cobra.Command
	src      *source
	format   *choice
	all      bool
	openOnly bool
	ref      string

	path string // SRC
	bare bool   // whether that is one file rather than a workspace
}

func newCheck() *cobra.Command {
	c := &checkCommand{Command: &cobra.Command{
		Use:   "check [SRC]",
		Short: "Check the sources: the gate for catalog edits",
		Long: `Check reads SRC, a workspace (default "catalogs") or one bare file, and runs every rule.
It exits with 1 if an error or warning is open.

With --against it also reads SRC as it was at a git revision, marks each finding as new
or old, and fails if the version in catalog.yaml was not raised as far as the changes need.`,
		Example: `  catalogc check
  catalogc check --against origin/main --format github
  catalogc check --no-errata --format html > report.html`,
		Args: arguments(cobra.MaximumNArgs(1)),
	}}
	c.src = sourceFlags(c.Command)
	c.format = formatFlag(c.Command, "text", "json", "sarif", "junit", "github", "gitlab", "html")
	c.Flags().BoolVar(&c.all, "all", false, "in text, also list the decided findings, every note and what is skipped")
	c.Flags().BoolVar(&c.openOnly, "open-only", false, "leave out the findings that errata have decided, as an upload to GitHub needs")
	c.Flags().StringVar(&c.ref, "against", "", "compare with the git revision `GITREF`, such as origin/main")
	c.RunE = func(_ *cobra.Command, args []string) error {
		c.path = sourcePath(args)
		return c.run()
	}
	return c.Command
}

func (c *checkCommand) run() error {
	info, err := os.Stat(c.path)
	c.bare = err == nil && !info.IsDir()
	var revision *gitrev.Revision
	// A wrong ref is refused before the long work. A wrong SRC is for compile to explain.
	if c.Flags().Changed("against") && err == nil {
		if revision, err = gitrev.Resolve(c.Context(), c.path, c.ref); err != nil {
			return fmt.Errorf("--against: %w", err)
		}
	}
	result, err := c.src.compile(c.Command, c.path)
	if err != nil {
		return err
	}
	release, _, _ := strings.Cut(version(), " ")
	check := &report.Check{
		Catalog: result.Catalog, Findings: result.Findings, All: c.all, OpenOnly: c.openOnly,
		Folder: gitrev.FromRoot(c.folder()), Release: release,
	}
	if revision != nil {
		if err := c.compare(check, revision); err != nil {
			return fmt.Errorf("--against: %w", err)
		}
	}
	if err := c.write(check); err != nil || !check.Fails() {
		return err
	}
	return errReported
}

// folder is where the files of findings are named from.
func (c *checkCommand) folder() string {
	if c.bare {
		return filepath.Dir(c.path)
	}
	return c.path
}

func (c *checkCommand) write(check *report.Check) error {
	if write := checkFormats[c.format.word]; write != nil {
		return write(check, c.OutOrStdout())
	}
	return c.writePage(check)
}

func (c *checkCommand) writePage(check *report.Check) error {
	chosen, err := pages.Parse(c.src.bare.Pages)
	if err != nil {
		return err
	}
	sources := review.Sources{
		FS:   os.DirFS(c.folder()),
		Read: ingest.ReadOptions{Pages: chosen, Encoding: c.src.bare.Encoding, Password: os.Getenv(passwordVariable)},
	}
	if !c.bare {
		sources.Workspace = filepath.ToSlash(filepath.Clean(c.path))
	}
	return review.Write(c.Context(), c.OutOrStdout(), check, sources)
}

// compare gives the check its baseline, and any finding on the version.
func (c *checkCommand) compare(check *report.Check, revision *gitrev.Revision) error {
	check.Against = &baseline.Baseline{Ref: c.ref, Commit: revision.Commit}
	before, err := c.compileAt(revision, check.Against)
	if err != nil || c.bare { // a bare file has no version
		return err
	}
	settings, err := os.ReadFile(filepath.Join(c.path, manifest.WorkspaceFile))
	if err != nil {
		return err
	}
	findings, err := check.Against.JudgeVersion(before, check.Catalog, settings)
	check.Findings = append(check.Findings, findings...)
	return err
}

// compileAt compiles SRC as it was, and gives the baseline its findings. Where SRC was absent or
// broken, the baseline gets a fault instead, so that the edit that adds or mends it can pass.
func (c *checkCommand) compileAt(revision *gitrev.Revision, b *baseline.Baseline) (*schema.Catalog, error) {
	scratch, err := os.MkdirTemp("", "catalogc-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	path, err := revision.Copy(c.Context(), scratch)
	if err != nil {
		return nil, err
	}
	needed := path
	if !c.bare {
		needed = filepath.Join(path, manifest.WorkspaceFile)
	}
	if _, err := os.Lstat(needed); errors.Is(err, fs.ErrNotExist) {
		b.Fault = fmt.Sprintf("%s did not exist at %s", c.path, c.ref)
		return nil, nil
	}
	result, err := c.src.compile(c.Command, path)
	if err != nil {
		first, _, _ := strings.Cut(strings.ReplaceAll(err.Error(), path, c.path), "\n")
		b.Fault = fmt.Sprintf("%s does not compile at %s (%s)", c.path, c.ref, first)
		return nil, c.Context().Err()
	}
	b.Findings = result.Findings
	return result.Catalog, nil
}
