// Package calccmd is the "catalogc calc" command: a subcommand for each group
// of formulas in package calc, which shows its working. It also holds "catalogc select".
package calccmd

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
)

// New returns the calc command. Its --part flags find their parts with lookup.
func New(lookup PartLookup) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "calc",
		Short: "Size bushings and shafts, showing the working",
		Long: `Size bushings and shafts, showing the working.

Quantities take a unit:
  force    N, daN, kN, kgf, lbf     a bare number is in N
  length   mm, cm, m, in, ft        the unit is required
  travel   km, m, mm, in, ft        the unit is required
  moment   Nm, Nmm, kgfm, lbfft     the unit is required`,
		Example: `  catalogc calc life --c 2580 --basis 50km --load 250 --fw 1.6
  catalogc calc fit --size 20mm --bore H7 --shaft h6`,
		// Cobra would answer a mistyped subcommand with help and success.
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(
		newLife(lookup), newRating(), newConvert(lookup), newStatic(lookup), newMean(),
		newLoads(), newShaft(lookup), newFit(), newFriction(), newRotary(), newFactorTables(),
	)
	return cmd
}

// An outcome is a struct whose fields are the JSON output, and which embeds the
// sheet that is the text output.
type outcome interface{ text() string }

// finish completes a subcommand whose own flags are defined.
func finish[R outcome](cmd *cobra.Command, run func() (R, error)) *cobra.Command {
	format := choiceFlag(cmd, "format", "text", "output format", "text", "json")
	cmd.Flags().SortFlags = false
	cmd.Args = cobra.NoArgs
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		r, err := run()
		if err != nil {
			return err
		}
		if format.value == "text" {
			_, err := fmt.Fprint(cmd.OutOrStdout(), r.text())
			return err
		}
		return report.WriteJSON(cmd.OutOrStdout(), r)
	}
	return cmd
}

// require marks flags as required.
func require(cmd *cobra.Command, names ...string) {
	for _, name := range names {
		if err := cmd.MarkFlagRequired(name); err != nil {
			panic(err) // the flag is not defined
		}
	}
}

// A choice is a flag that takes one of a few words.
type choice struct {
	value   string
	options []string
}

func choiceFlag(cmd *cobra.Command, name, initial, usage string, options ...string) *choice {
	c := &choice{value: initial, options: options}
	cmd.Flags().Var(c, name, usage+": "+strings.Join(options, ", "))
	if err := cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(options, cobra.ShellCompDirectiveNoFileComp)); err != nil {
		panic(err) // the flag is defined twice
	}
	return c
}

func (c *choice) Set(text string) error {
	for _, option := range c.options {
		if strings.EqualFold(text, option) {
			c.value = option
			return nil
		}
	}
	return fmt.Errorf("want one of %s", strings.Join(c.options, ", "))
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return "string" }
