package main

import (
	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/internal/report"
)

func newCheck() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [SRC]",
		Short: "Check the sources: the gate for catalog edits",
		Long: `Check reads SRC, a workspace (default "catalogs") or one bare file, and runs every rule.
It exits with 1 if an error or warning is open.`,
		Example: `  catalogc check
  catalogc check --no-errata --format json`,
		Args: arguments(cobra.MaximumNArgs(1)),
	}
	src := sourceFlags(cmd)
	format := formatFlag(cmd, "text", "json")
	all := cmd.Flags().Bool("all", false, "in text, also list the decided findings and what is skipped")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		result, err := src.compile(cmd, sourcePath(args))
		if err != nil {
			return err
		}
		check := report.Check{Catalog: result.Catalog, Findings: result.Findings, All: *all}
		write := check.Text
		if format.word == "json" {
			write = check.JSON
		}
		if err := write(cmd.OutOrStdout()); err != nil || !result.Catalog.Draft {
			return err
		}
		return errReported
	}
	return cmd
}
