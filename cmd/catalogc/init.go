package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/catalogs"
)

func newInit() *cobra.Command {
	return &cobra.Command{
		Use:     "init DIR",
		Short:   "Make a workspace that holds the shipped catalogs",
		Long:    "Init copies the shipped sources, manifests and errata into DIR. It overwrites nothing.",
		Example: "  catalogc init demo && catalogc check demo",
		Args:    arguments(cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			dir, shipped := args[0], catalogs.FS()
			entries, err := fs.ReadDir(shipped, ".")
			if err != nil {
				return err
			}
			for _, entry := range entries {
				if _, err := fs.Stat(os.DirFS(dir), entry.Name()); err == nil {
					return fmt.Errorf("%s already has %s; choose a new or empty folder", dir, entry.Name())
				} else if !errors.Is(err, fs.ErrNotExist) {
					return fmt.Errorf("%s: %w", dir, err)
				}
			}
			if err := os.CopyFS(dir, shipped); err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "made a workspace in %s; try `catalogc check %[1]s`\n", dir)
			return err
		},
	}
}
