package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/edit"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/export"
	"github.com/catalogc/catalogc/schema"
)

var exportFormats = map[string]func(io.Writer, *schema.Catalog) error{"xlsx": export.XLSX, "csv": export.CSV}

func newExport() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export --out FILE",
		Short: "Write a bundle's parts as a workbook or as CSV",
		Long: `Export writes a row for each part and a column for each field, in the canonical units,
and marks what is corrected or disputed. A workbook opens with a sheet of the main figures,
and has the rest on a sheet for each kind. Build and check read the result as a bare file.`,
		Example: `  catalogc export --out parts.xlsx
  catalogc export --bundle out --format csv --out parts.csv`,
		Args: arguments(cobra.NoArgs),
	}
	path := bundleFlag(cmd)
	format := choiceFlag(cmd, "format", "", "output format; by default that of the file's extension", "xlsx", "csv")
	out := cmd.Flags().String("out", "", "the file to write")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		write := exportFormats[cmp.Or(format.word, strings.ToLower(strings.TrimPrefix(filepath.Ext(*out), ".")))]
		if *out == "" {
			return errors.New("give the file to write with --out")
		} else if write == nil {
			return fmt.Errorf("%s: give its format with --format xlsx|csv", *out)
		}
		b, err := bundle.Open(*path)
		if err != nil {
			return err
		}
		defer b.Close()
		catalog, err := b.Catalog()
		if err != nil {
			return err
		}
		var content bytes.Buffer
		if err := write(&content, catalog); err != nil {
			return err
		}
		if err := edit.WriteFile(cmd.Context(), *out, content.Bytes()); err != nil {
			return err
		}
		return printLines(cmd.OutOrStdout(), fmt.Sprintf("wrote %s to %s", edition(catalog.Name, catalog.Version, catalog.Draft), *out))
	}
	return cmd
}
