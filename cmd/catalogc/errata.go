package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/edit"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/schema"
)

func newErrata() *cobra.Command {
	actions := []string{"correct", "dispute", "accept"}
	cmd := &cobra.Command{
		Use:   "errata correct|dispute|accept FINDING-ID --reason TEXT",
		Short: "Record a decision on a finding",
		Long: `Errata appends a decision to the vendor's errata.yaml, and keeps that file's comments.

  correct   change the figure; this needs two witnesses that agree, or a --proof
  dispute   ship the figure as printed, flagged
  accept    the figure is odd, but right

It refuses a decision that the gate would reject.`,
		Example: `  catalogc errata correct acme/LX25/c0 --reason "three other tables agree"
  catalogc errata dispute acme/LX25/c0 --src catalogs --value 2470 --reason "asked the vendor"`,
		ValidArgs: actions,
		Args:      arguments(cobra.ExactArgs(2)),
	}
	var d edit.Decision
	workspace := cmd.Flags().String("src", defaultWorkspace, "the workspace")
	cmd.Flags().StringVar(&d.Reason, "reason", "", "the evidence for the decision; required")
	cmd.Flags().StringVar(&d.Value, "value", "", "the right text of the cell, or its rival; by default the finding's suggestion")
	cmd.Flags().StringVar(&d.Proof, "proof", "", "the arithmetic behind a correction that has no two witnesses")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if !slices.Contains(actions, args[0]) {
			return fmt.Errorf("%q is no decision; usage: %s", args[0], cmd.UseLine())
		}
		if info, err := os.Stat(*workspace); err != nil || !info.IsDir() {
			return fmt.Errorf("%s is not a workspace, which errata need; `catalogc import` makes one from a file", *workspace)
		}
		d.Action, d.Finding = args[0], args[1]
		done, err := d.Record(cmd.Context(), *workspace, ingest.Options{Password: os.Getenv(passwordVariable)})
		if err != nil {
			return err
		}
		e := done.Erratum
		change := fmt.Sprintf("%q", e.Printed)
		if e.Decision == schema.FindingCorrected {
			change += fmt.Sprintf(" to %q", e.Value)
		}
		return printLines(cmd.OutOrStdout(), fmt.Sprintf("%s %s in %s; open errors and warnings: %d", e.Decision, change, filepath.Join(*workspace, done.File), done.Open))
	}
	return cmd
}
