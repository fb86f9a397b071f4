package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/baseline"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/edit"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/internal/accident"
	"github.com/catalogc/catalogc/internal/manifest"
)

type confirmCommand struct {
	*cobra.Command
	comparison
	reason string
	all    bool
}

func newConfirm() *cobra.Command {
	c := &confirmCommand{Command: &cobra.Command{
		Use:   "confirm ID... --against GITREF --reason TEXT",
		Short: "Record why a change that looks like an accident is meant",
		Long: `Confirm settles the findings of the rule "accident", which "check --against" reports with their IDs.
It appends the reason to ` + manifest.ConfirmedFile + ` in the workspace; commit that with the change.

A reason holds for those very figures, old and new. Once merged, it stays as a record and settles nothing more.`,
		Example: `  catalogc confirm reread-5d41402abc --against origin/main --reason "page 2 says 100 km"
  catalogc confirm --all --against origin/main --reason "the vendor's list had C and C0 swapped"`,
	}}
	c.src = sourceFlags(c.Command)
	path := c.Flags().String("src", defaultWorkspace, "the workspace, or a bare file")
	c.Flags().StringVar(&c.ref, "against", "", againstUsage+"; required")
	c.Flags().StringVar(&c.reason, "reason", "", "the evidence that the change is right; required")
	c.Flags().BoolVar(&c.all, "all", false, "confirm every open accident, in place of IDs")
	c.RunE = func(_ *cobra.Command, ids []string) error {
		switch {
		case c.all == (len(ids) > 0):
			return fmt.Errorf("give either IDs or --all; usage: %s", c.UseLine())
		case c.ref == "":
			return errors.New("--against is required: name the revision that the check compared with")
		case strings.TrimSpace(c.reason) == "":
			return errors.New("--reason is required: say how you know that the change is right")
		}
		c.setPath(*path)
		return c.run(ids)
	}
	return c.Command
}

func (c *confirmCommand) run(ids []string) error {
	if err := c.resolve(c.Context()); err != nil {
		return err
	}
	result, err := c.src.compile(c.Command, c.path)
	if err != nil {
		return err
	}
	outcome, err := c.compare(c.Command, result.Catalog)
	if err != nil {
		return err
	}
	chosen, err := c.choose(outcome, ids)
	if err != nil {
		return err
	}
	file := filepath.Join(c.folder(), manifest.ConfirmedFile)
	err = edit.RewriteFile(c.Context(), file, func() ([]byte, error) {
		old, err := baseline.ReadConfirmed(os.DirFS(c.folder()))
		if err != nil {
			return nil, err
		}
		return baseline.Confirm(old, c.reason, chosen)
	})
	if err != nil {
		return err
	}
	var lines []string
	for _, a := range chosen {
		lines = append(lines, fmt.Sprintf("confirmed %s: %s", a.ID, report.Plain(a.Message)))
	}
	return printLines(c.OutOrStdout(), strings.Join(append(lines, "the reason is in "+file), "\n"))
}

// choose returns the open accidents that have the IDs, or with --all every one.
func (c *confirmCommand) choose(o outcome, ids []string) ([]accident.Accident, error) {
	if c.baseline.Fault != "" {
		return nil, errors.New("there is nothing to confirm: " + c.baseline.Fault)
	}
	for _, id := range ids {
		switch {
		case !slices.ContainsFunc(o.accidents, func(a accident.Accident) bool { return a.ID == id }):
			return nil, fmt.Errorf("no change since %s has the ID %q; `catalogc check --against` gives the IDs, which change with the figures", c.baseline.Name(), id)
		case o.reasons[id] != "":
			return nil, fmt.Errorf("%s is confirmed already: %s", id, o.reasons[id])
		}
	}
	chosen := slices.DeleteFunc(o.accidents, func(a accident.Accident) bool {
		return o.reasons[a.ID] != "" || !c.all && !slices.Contains(ids, a.ID)
	})
	if len(chosen) == 0 {
		return nil, fmt.Errorf("there is nothing to confirm: no open change since %s looks like an accident", c.baseline.Name())
	}
	return chosen, nil
}
