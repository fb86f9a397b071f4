package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/baseline"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/gitrev"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report/review"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/internal/pages"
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
	comparison
	format   *choice
	all      bool
	openOnly bool
	strict   bool
}

func newCheck() *cobra.Command {
	c := &checkCommand{Command: &cobra.Command{
		Use:   "check [SRC]",
		Short: "Check the sources: the gate for catalog edits",
		Long: `Check reads SRC, a workspace (default "catalogs") or one bare file, and runs every rule.
It exits with 1 if an error or warning is open.

With --against it also reads SRC as it was at the merge base with a git revision, marks each
finding as new or old, and lists what changed. It fails if the version in catalog.yaml was not
raised as far as the changes need, and, whatever the version, if a change has the shape of an
accident that "catalogc confirm" has not settled.`,
		Example: `  catalogc check
  catalogc check --against origin/main --strict --format github
  catalogc check --no-errata --format html > report.html`,
		Args: arguments(cobra.MaximumNArgs(1)),
	}}
	c.src = sourceFlags(c.Command)
	c.format = formatFlag(c.Command, "text", "json", "sarif", "junit", "github", "gitlab", "html")
	c.Flags().BoolVar(&c.all, "all", false, "in text, also list the decided findings, every note, every change and what is skipped")
	c.Flags().BoolVar(&c.openOnly, "open-only", false, "leave out the findings that errata have decided, as an upload to GitHub needs")
	c.Flags().StringVar(&c.ref, "against", "", againstUsage)
	c.Flags().BoolVar(&c.strict, "strict", false, "with --against, fail if the version could not be judged")
	c.RunE = func(_ *cobra.Command, args []string) error {
		c.setPath(sourcePath(args))
		return c.run()
	}
	return c.Command
}

func (c *checkCommand) run() error {
	isComparing := c.Flags().Changed("against")
	switch {
	case c.strict && !isComparing:
		return errors.New("--strict needs --against, without which no version is judged")
	case c.strict && c.bare:
		return fmt.Errorf("--strict needs a workspace: %s is a bare file, which has no version to judge", c.path)
	case isComparing:
		// A wrong ref is refused before the long work.
		if err := c.resolve(c.Context()); err != nil {
			return err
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
	if isComparing {
		if err := c.judgeChanges(check); err != nil {
			return fmt.Errorf("--against: %w", err)
		}
	}
	if err := c.write(check); err != nil || !check.Fails() {
		return err
	}
	return errReported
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

// judgeChanges gives the check its baseline, and the findings on accidents and on the version.
func (c *checkCommand) judgeChanges(check *report.Check) error {
	outcome, err := c.compare(c.Command, check.Catalog)
	if err != nil {
		return err
	}
	check.Against = &c.baseline
	check.Against.Strict = c.strict
	check.Findings = append(check.Findings, baseline.Accidents(outcome.accidents, outcome.reasons, c.confirmCommand)...)
	if c.bare { // it has no version
		if outcome.before != nil {
			check.Against.NoteChanges(outcome.before, check.Catalog)
		}
		return nil
	}
	settings, err := os.ReadFile(filepath.Join(c.path, manifest.WorkspaceFile))
	if err != nil {
		return err
	}
	findings, err := check.Against.JudgeVersion(outcome.before, check.Catalog, settings)
	check.Findings = append(check.Findings, findings...)
	return err
}

// confirmCommand is the command line that records the reason for an accident.
func (c *checkCommand) confirmCommand(id string) string {
	words := []string{"catalogc", "confirm", id, "--against", shellWord(c.ref)}
	if filepath.Clean(c.path) != defaultWorkspace {
		words = append(words, "--src", shellWord(filepath.ToSlash(c.path)))
	}
	// The flags that say how to read the source decide what changed.
	c.Flags().Visit(func(f *pflag.Flag) {
		values := []string{f.Value.String()}
		if list, isList := f.Value.(pflag.SliceValue); isList {
			values = list.GetSlice()
		}
		for _, value := range values {
			if f.Name == "no-errata" || c.src.bare.set.Lookup(f.Name) != nil {
				words = append(words, "--"+f.Name+"="+shellWord(value))
			}
		}
	})
	return strings.Join(append(words, "--reason", "TEXT"), " ")
}

var plainWord = regexp.MustCompile(`^[\w./:,+@%-]+$`)

// shellWord quotes a word for a POSIX shell.
func shellWord(word string) string {
	if plainWord.MatchString(word) {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
