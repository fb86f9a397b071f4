package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/edit"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/ingest"
)

type importCommand struct {
	*cobra.Command
	job    edit.Import
	bare   *bareFlags
	update string
}

func newImport() *cobra.Command {
	c := &importCommand{Command: &cobra.Command{
		Use:   "import FILE --vendor NAME",
		Short: "Copy a vendor's file into a workspace, and draft its manifest",
		Long: `Import copies FILE to <vendor>/sources/ and drafts a manifest for it, showing what it mapped
and what it doubts. Run inside a workspace, it adds to that. It makes one if there is none, and
overwrites nothing unasked.

For a new edition, --update replaces only the source, if its manifest still matches.`,
		Example: `  catalogc import list.xlsx --vendor acme --basis 50km
  catalogc import list-2027.xlsx --vendor acme --update list`,
		Args: arguments(cobra.ExactArgs(1)),
	}}
	c.bare = newBareFlags(c.Command, "")
	flags := c.Flags()
	flags.StringVar(&c.job.Workspace, "into", defaultWorkspace, "the workspace")
	flags.StringVar(&c.update, "update", "", "replace the source of the vendor's `MANIFEST`, and keep the manifest")
	flags.BoolVar(&c.bare.KeepQuestions, "draft", false, "write the manifest even if no table can be read for sure, with its questions in place")
	flags.BoolVar(&c.job.Force, "force", false, "overwrite the source and its manifest; with --update, even if they no longer match")
	c.RunE = func(_ *cobra.Command, args []string) error { return c.run(args[0]) }
	return c.Command
}

func (c *importCommand) run(file string) (err error) {
	c.job.File, c.job.Vendor = file, c.bare.Vendor
	if c.job.Vendor == "" {
		return errors.New("give the vendor's name with --vendor")
	}
	c.job.Workspace = chosenWorkspace(c.Command, "into")
	opts := ingest.Options{Password: os.Getenv(passwordVariable)}
	if c.update != "" {
		return c.runUpdate(opts)
	}
	if opts.File, err = c.bare.file(file); err != nil {
		return err
	}
	progress := newProgress(c.ErrOrStderr())
	opts.Progress = progress.report
	done, err := c.job.Draft(c.Context(), opts)
	progress.clear()
	if err != nil {
		return err
	}
	return printLines(c.OutOrStdout(), fmt.Sprintf("%swrote %s and %s; next, run `catalogc check %s`",
		done.Summary, c.inWorkspace(done.Source), c.inWorkspace(done.Manifest), c.job.Workspace))
}

func (c *importCommand) runUpdate(opts ingest.Options) error {
	name := c.bare.given("vendor")
	if c.bare.KeepQuestions {
		name = "draft"
	}
	if name != "" {
		return fmt.Errorf("--%s is for drafting a manifest, which --update leaves as it is", name)
	}
	done, err := c.job.Update(c.Context(), c.update, opts)
	if err != nil {
		return err
	}
	return printLines(c.OutOrStdout(), fmt.Sprintf("replaced %s; next, run `catalogc check %s`", c.inWorkspace(done.Source), c.job.Workspace))
}

func (c *importCommand) inWorkspace(name string) string { return filepath.Join(c.job.Workspace, name) }

// printLines prints text that may quote a vendor's file.
func printLines(w io.Writer, text string) error {
	for line := range strings.SplitSeq(text, "\n") {
		if _, err := fmt.Fprintln(w, report.Plain(line)); err != nil {
			return err
		}
	}
	return nil
}
