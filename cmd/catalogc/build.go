package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

func newBuild() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "build [SRC]",
		Short: "Check the sources, then write the bundle",
		Long: `Build checks SRC, a workspace (default "catalogs") or one bare file, and writes the bundle.
With open errors or warnings it writes nothing, unless --draft is given.`,
		Example: `  catalogc build --out out
  catalogc build vendor.xlsx --vendor acme --basis 50km --out acme --draft`,
		Args: arguments(cobra.MaximumNArgs(1)),
	}
	src := sourceFlags(cmd)
	out := cmd.Flags().String("out", defaultBundle, "the folder to write the bundle to")
	draft := cmd.Flags().Bool("draft", false, "write the bundle despite open findings, marked as a draft")
	archive := cmd.Flags().Bool("archive", false, "also pack the bundle into <name>-<version>.zip in that folder")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		result, err := src.compile(cmd, sourcePath(args))
		if err != nil {
			return err
		}
		check := report.Check{Catalog: result.Catalog, Findings: result.Findings}
		if err := check.Text(cmd.ErrOrStderr()); err != nil {
			return err
		}
		if result.Catalog.Draft && !*draft {
			return failure{errors.New("nothing was written: settle the findings with `catalogc errata`, or build a --draft")}
		}
		result.Catalog.Draft = *draft
		// A bare file has no version to raise.
		if info, err := os.Stat(sourcePath(args)); err == nil && info.IsDir() {
			warnOfReusedVersion(cmd.ErrOrStderr(), *out, result.Catalog)
		}
		return writeBundle(cmd, *out, result.Catalog, *archive)
	}
	return cmd
}

// warnOfReusedVersion tells if dir holds a release of the catalog's version with other data.
// A bundle that cannot be read is none.
func warnOfReusedVersion(w io.Writer, dir string, catalog *schema.Catalog) {
	released, err := bundle.Open(dir)
	if err != nil {
		return
	}
	defer released.Close()
	if info := released.Info(); info.Draft || info.Name != catalog.Name || info.Version != catalog.Version {
		return
	}
	before, err := released.Catalog()
	if err != nil {
		return
	}
	before.Draft = catalog.Draft
	if changes := bundle.Diff(before, catalog); changes.Bump != bundle.BumpNone {
		fmt.Fprintln(w, report.Plain(fmt.Sprintf("warning: this replaces %s in %s with other data under the same version; it needs a %s bump in %s: %s",
			edition(catalog.Name, catalog.Version, false), dir, changes.Bump, manifest.WorkspaceFile, changes.List[0].Message)))
	}
}

func writeBundle(cmd *cobra.Command, dir string, catalog *schema.Catalog, archive bool) error {
	progress := newProgress(cmd.ErrOrStderr())
	progress.set("writing "+dir, 0, 0)
	written := dir
	err := catalog.Validate()
	if err == nil {
		err = bundle.Write(cmd.Context(), dir, catalog)
	}
	if err == nil && archive {
		written, err = bundle.WriteArchive(cmd.Context(), dir)
	}
	progress.clear()
	if err != nil {
		return err
	}
	_, err = fmt.Fprintln(cmd.OutOrStdout(), report.Plain(fmt.Sprintf("wrote %s to %s", edition(catalog.Name, catalog.Version, catalog.Draft), written)))
	return err
}

func edition(name, version string, draft bool) string {
	if draft {
		return name + " " + version + " (draft)"
	}
	return name + " " + version
}
