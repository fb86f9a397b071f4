package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

func newRules() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "rules [RULE...]",
		Short: "Explain the rules",
		Example: `  catalogc rules
  catalogc rules same-as
  catalogc rules --fields`,
	}
	for _, rule := range report.Rules() {
		cmd.ValidArgs = append(cmd.ValidArgs, rule.ID)
	}
	format := formatFlag(cmd, "text", "json")
	fields := cmd.Flags().Bool("fields", false, "list the canonical fields instead")
	cmd.RunE = func(cmd *cobra.Command, ids []string) error {
		for _, id := range ids {
			if !slices.Contains(cmd.ValidArgs, id) {
				return fmt.Errorf("there is no rule %q; `catalogc rules` lists them", id)
			}
		}
		chosen := slices.DeleteFunc(report.Rules(), func(r rules.Rule) bool { return len(ids) > 0 && !slices.Contains(ids, r.ID) })
		switch {
		case format.word == "json":
			return report.WriteJSON(cmd.OutOrStdout(), struct {
				Rules  []rules.Rule        `json:"rules"`
				Fields []schema.Definition `json:"fields"`
			}{chosen, schema.Definitions()})
		case *fields:
			return report.FieldsText(cmd.OutOrStdout(), schema.Definitions())
		}
		return report.RulesText(cmd.OutOrStdout(), chosen)
	}
	return cmd
}
