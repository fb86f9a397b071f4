package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

var diffFormats = map[string]func(*report.Diff, io.Writer) error{
	"text":     (*report.Diff).Text,
	"json":     (*report.Diff).JSON,
	"markdown": (*report.Diff).Markdown,
}

func newDiff() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "List what changed, and the version bump that it needs",
		Long: `Diff compares bundles (folder, JSON, SQLite or zip) and workspaces in any mix, or two bare files.
It exits with 0 whatever changed; "check --against" is the gate.

  major   a part or field removed, a rating lowered, a dimension or tolerance changed
  minor   additions, or a rating raised
  patch   everything else, such as masses, notes and provenance`,
		Example: `  catalogc diff out catalogs
  catalogc diff linear-bushings-1.0.0.zip out --format markdown`,
		Args: arguments(cobra.ExactArgs(2)),
	}
	src := sourceFlags(cmd)
	format := formatFlag(cmd, "text", "json", "markdown")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		after, err := loadCatalog(cmd, src, args[1])
		if err != nil {
			return err
		}
		// A bare file's vendor defaults to its name, which would set two editions' parts apart.
		if len(after.Series) > 0 && after.Series[0].Vendor == after.Name {
			src.bare.Vendor = after.Name
		}
		before, err := loadCatalog(cmd, src, args[0])
		if err != nil {
			return err
		}
		diff, err := report.NewDiff(before, after)
		if err != nil {
			return err
		}
		return diffFormats[format.word](diff, cmd.OutOrStdout())
	}
	return cmd
}

// loadCatalog opens a bundle, or compiles a workspace or a vendor's file.
func loadCatalog(cmd *cobra.Command, src *source, path string) (*schema.Catalog, error) {
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: no such bundle, workspace or file", path)
	} else if err != nil {
		return nil, err
	}
	if _, err := os.Stat(filepath.Join(path, manifest.WorkspaceFile)); err != nil {
		b, err := bundle.Open(path)
		switch {
		case err == nil:
			defer b.Close()
			return b.Catalog()
		case info.IsDir() || slices.Contains([]string{".json", ".sqlite", ".zip"}, strings.ToLower(filepath.Ext(path))):
			return nil, err
		}
	}
	result, err := src.compile(cmd, path)
	if err != nil {
		return nil, fmt.Errorf("%s does not compile:\n%w", path, err)
	}
	return result.Catalog, nil
}
