package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
)

func newVerify() *cobra.Command {
	return &cobra.Command{
		Use:   "verify DIR",
		Short: "Check that a bundle is whole",
		Long: `Verify checks a bundle's digests, its JSON against its schema, the integrity of its
database, and that both hold the same data. DIR is its folder or its zip archive.`,
		Example: "  catalogc verify out",
		Args:    arguments(cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			progress := newProgress(cmd.ErrOrStderr())
			progress.set("verifying "+args[0], 0, 0)
			err := bundle.Verify(cmd.Context(), args[0])
			progress.clear()
			if errors.Is(err, bundle.ErrInvalid) {
				return failure{err}
			} else if err != nil {
				return err
			}
			b, err := bundle.Open(args[0])
			if err != nil {
				return err
			}
			defer b.Close()
			info := b.Info()
			_, err = fmt.Fprintln(cmd.OutOrStdout(), report.Plain(args[0]+": "+edition(info.Name, info.Version, info.Draft)+" is intact"))
			return err
		},
	}
}
