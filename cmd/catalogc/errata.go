package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/edit"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

type errataCommand struct {
	*cobra.Command
	decision  edit.Decision
	workspace string
}

const (
	removeAction = "remove"
	pruneAction  = "prune"
)

func newErrata() *cobra.Command {
	c := &errataCommand{Command: &cobra.Command{
		Use:   "errata correct|dispute|accept|remove|prune [FINDING-ID...]",
		Short: "Record or remove decisions on findings",
		Long: `Errata edits the vendor's errata.yaml, and keeps that file's comments.

  correct   change the figure; this needs two witnesses that agree, or a --proof
  dispute   ship the figure as printed, flagged
  accept    the figure is odd, but right
  remove    take a decision back
  prune     remove the errata that are stale or needless

Name findings by their IDs, or by --rule and --series. With a --proof, any cell can be corrected
or disputed, as VENDOR/PART/FIELD. The cells of one slip, such as two swapped limits, go together.
It refuses a decision that the gate would reject.`,
		Example: `  catalogc errata correct acme/LX25/c0 --reason "three other tables agree"
  catalogc errata dispute acme/LX25/c0 --src catalogs --value 2470 --reason "asked the vendor"
  catalogc errata correct acme/KX20/weight --value 82 --reason misprint --proof "the vendor's mail of 3 May"
  catalogc errata accept --rule trend --series LX --reason "the sizes share their balls"`,
		ValidArgs: []string{"correct", "dispute", "accept", removeAction, pruneAction},
		Args:      arguments(cobra.MinimumNArgs(1)),
	}}
	flags := c.Flags()
	flags.StringVar(&c.workspace, "src", defaultWorkspace, "the workspace")
	flags.StringVar(&c.decision.Reason, "reason", "", "the evidence for the decision; required")
	flags.StringVar(&c.decision.Value, "value", "", "the right text of the cell, or its rival; by default the finding's suggestion")
	flags.StringVar(&c.decision.Proof, "proof", "", "the arithmetic, or the vendor's word, where there are no two witnesses")
	flags.StringVar(&c.decision.Rule, "rule", "", "take the errors and warnings of this rule")
	flags.StringVar(&c.decision.Series, "series", "", "take the errors and warnings of this series, as `ID` or VENDOR/ID")
	flags.BoolVar(&c.decision.Alone, "alone", false, "leave out the other cells of a slip")
	c.RunE = func(_ *cobra.Command, args []string) error {
		c.decision.Action = args[0]
		c.decision.IDs = args[1:]
		return c.run()
	}
	return c.Command
}

func (c *errataCommand) run() error {
	if err := c.checkUsage(); err != nil {
		return err
	}
	c.workspace = chosenWorkspace(c.Command, "src")
	if info, err := os.Stat(c.workspace); err != nil || !info.IsDir() {
		return fmt.Errorf("%s is not a workspace, which errata need; `catalogc import` makes one from a file", c.workspace)
	}
	apply := c.decision.Record
	describe := c.describeRecord
	switch c.decision.Action {
	case removeAction:
		apply = c.decision.Remove
		describe = c.describeRemoval
	case pruneAction:
		apply = edit.Prune
		describe = c.describeRemoval
	}
	done, err := apply(c.Context(), c.workspace, ingest.Options{Password: os.Getenv(passwordVariable)})
	if err != nil {
		return err
	}
	return printLines(c.OutOrStdout(), fmt.Sprintf("%s; open errors and warnings: %d", describe(done), done.Open))
}

func (c *errataCommand) checkUsage() error {
	d := c.decision
	hasSelection := len(d.IDs) > 0 || d.Rule != "" || d.Series != ""
	switch {
	case !slices.Contains(c.ValidArgs, d.Action):
		return fmt.Errorf("%q is no decision; usage: %s", d.Action, c.UseLine())
	case d.Action == pruneAction && hasSelection:
		return errors.New("prune takes no IDs, --rule or --series: it finds the errata itself; --src names the workspace")
	case d.Action != pruneAction && !hasSelection:
		return fmt.Errorf("an argument is missing: give the IDs of findings, or --rule and --series; usage: %s", c.UseLine())
	case (d.Action == pruneAction || d.Action == removeAction) && d.Reason+d.Value+d.Proof != "":
		return fmt.Errorf("%s takes no --reason, --value or --proof", d.Action)
	}
	return nil
}

func (c *errataCommand) describeRecord(done edit.Change) string {
	if len(done.Errata) == 1 && len(done.Known) == 0 {
		return c.describe(done.Errata[0])
	}
	var text strings.Builder
	for _, e := range done.Known {
		fmt.Fprintf(&text, "%s: already %s\n", e.Finding, c.describe(e))
	}
	for _, e := range done.Errata {
		fmt.Fprintf(&text, "%s: %s\n", e.Finding, c.describe(e))
	}
	return fmt.Sprintf("%serrata recorded: %d", &text, len(done.Errata))
}

func (c *errataCommand) describeRemoval(done edit.Change) string {
	var text strings.Builder
	for _, e := range done.Errata {
		fmt.Fprintf(&text, "%s: no longer %s\n", e.Finding, c.describe(e))
	}
	if done.Kept > 0 {
		fmt.Fprintf(&text, "errata kept in spite of a note, as they change or flag a figure: %d\n", done.Kept)
	}
	return fmt.Sprintf("%serrata removed: %d", &text, len(done.Errata))
}

func (c *errataCommand) describe(e schema.Erratum) string {
	change := fmt.Sprintf("%q", e.Printed)
	if e.Decision == schema.FindingCorrected {
		change += fmt.Sprintf(" to %q", e.Value)
	}
	return fmt.Sprintf("%s %s in %s", e.Decision, change, filepath.Join(c.workspace, e.Source.File))
}

// chosenWorkspace returns the workspace that a flag names. Where it is not given and there is no
// default workspace, that is the one in which the command is run, if any.
func chosenWorkspace(cmd *cobra.Command, flag string) string {
	named := cmd.Flag(flag)
	if named.Changed {
		return named.Value.String()
	}
	if _, err := os.Stat(filepath.Join(defaultWorkspace, manifest.WorkspaceFile)); err == nil {
		return defaultWorkspace // even if it is faulty, which is then reported
	}
	return cmp.Or(edit.Enclosing(defaultWorkspace), defaultWorkspace)
}
