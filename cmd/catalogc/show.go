package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/schema"
)

func newShow() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "show PART",
		Short: "Print a part's figures with their sources",
		Long:  "Show looks a part up in a bundle, forgiving spacing and case, and prints each figure beside its cell.",
		Example: `  catalogc show R0673 025 00
  catalogc show l1723.008 --bundle out --format json`,
		Args: arguments(cobra.MinimumNArgs(1)),
	}
	path := bundleFlag(cmd)
	format := formatFlag(cmd, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, words []string) error {
		parts, err := lookUp(*path, strings.Join(words, " "))
		switch {
		case err != nil:
			return err
		case format.word == "json":
			return report.WriteJSON(cmd.OutOrStdout(), struct {
				Parts []report.Part `json:"parts"`
			}{parts})
		}
		return report.PartsText(cmd.OutOrStdout(), parts)
	}
	return cmd
}

func lookUp(path, number string) ([]report.Part, error) {
	b, err := bundle.Open(path)
	if err != nil {
		return nil, err
	}
	defer b.Close()
	entries, err := b.Lookup(number)
	if err != nil {
		return nil, err
	}
	parts := make([]report.Part, len(entries))
	for i, entry := range entries {
		findings, err := b.Findings(entry)
		if err != nil {
			return nil, err
		}
		parts[i] = report.Part{Series: *entry.Series, Part: *entry.Part, Findings: append([]schema.Finding{}, findings...)}
		parts[i].Series.Parts = nil
	}
	return parts, nil
}
