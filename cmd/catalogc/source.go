package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/internal/pages"
	"github.com/catalogc/catalogc/schema"
)

const (
	defaultWorkspace = "catalogs"
	// passwordVariable keeps a password out of the shell's history and the process list.
	passwordVariable = "CATALOGC_PASSWORD"
)

// A source is the SRC argument of a command, and the flags that say how to read it.
type source struct {
	opts catalogc.Options
	bare *bareFlags
}

func sourceFlags(cmd *cobra.Command) *source {
	s := &source{bare: newBareFlags(cmd, "for a bare file: ")}
	cmd.Flags().BoolVar(&s.opts.NoErrata, "no-errata", false, "judge the figures as printed")
	return s
}

func sourcePath(args []string) string {
	if len(args) == 0 {
		return defaultWorkspace
	}
	return args[0]
}

// compile compiles a workspace folder or a bare file.
func (s *source) compile(cmd *cobra.Command, path string) (*catalogc.Result, error) {
	opts := s.opts
	var fsys fs.FS
	switch info, err := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("%s: no such workspace or file; `catalogc init %[1]s` makes a workspace", path)
	case err != nil:
		return nil, err
	case !info.IsDir():
		if opts.File, err = s.bare.file(path); err != nil {
			return nil, err
		}
		fsys = os.DirFS(filepath.Dir(path))
	case s.bare.given() != "":
		return nil, fmt.Errorf("--%s is for a bare file, but %s is a workspace, whose manifests say how to read it", s.bare.given(), path)
	default:
		// The root keeps a manifest, and any link that it names, inside the workspace.
		root, err := os.OpenRoot(path)
		if err != nil {
			return nil, err
		}
		defer root.Close()
		if _, err := root.Stat(manifest.WorkspaceFile); errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("%s: not a workspace: it has no %s; `catalogc init` or `catalogc import` makes one", path, manifest.WorkspaceFile)
		}
		fsys = root.FS()
	}
	progress := newProgress(cmd.ErrOrStderr())
	defer progress.clear()
	opts.Password, opts.Progress = os.Getenv(passwordVariable), progress.report
	return catalogc.Compile(cmd.Context(), fsys, opts)
}

// bareFlags settle what a file without a manifest leaves open.
type bareFlags struct {
	ingest.BareFile
	set                  *pflag.FlagSet
	basis, decimal, kind *choice
	vocabulary           string
}

// newBareFlags adds the flags. bare starts the usage of each.
func newBareFlags(cmd *cobra.Command, bare string) *bareFlags {
	b := &bareFlags{set: pflag.NewFlagSet("", pflag.ContinueOnError)}
	b.set.StringVar(&b.Vendor, "vendor", "", bare+"the vendor's name")
	b.set.StringVar(&b.LengthUnit, "length-unit", "", bare+"the unit of lengths that state none, such as mm or in")
	b.set.StringVar(&b.ForceUnit, "force-unit", "", bare+"the unit of loads that state none, such as N, kN, kgf or lbf")
	b.set.StringVar(&b.MassUnit, "mass-unit", "", bare+"the unit of weights that state none, such as g, kg, lb or oz")
	b.set.StringVar(&b.Encoding, "encoding", "", bare+"the code page of text, such as windows-1251")
	b.set.StringVar(&b.Pages, "pages", "", bare+"the pages of a PDF to read, such as 1,4-7")
	b.set.StringArrayVar(&b.Columns, "column", nil, bare+"what a column means, as `HEADER=FIELD[:UNIT]` or HEADER=skip; repeatable")
	b.set.StringArrayVar(&b.Skip, "skip", nil, bare+"the `PLACE` of a table to leave out, such as p3, p3:t2 or Sheet1!A7; repeatable")
	b.set.StringVar(&b.vocabulary, "vocabulary", "", bare+"a vocabulary.yaml with further header words")
	cmd.Flags().AddFlagSet(b.set)
	b.basis = choiceFlag(cmd, "basis", "", bare+"the travel that its dynamic ratings are for", "50km", "100km")
	b.decimal = choiceFlag(cmd, "decimal", "", bare+"its decimal mark", "point", "comma")
	b.kind = choiceFlag(cmd, "kind", "", bare+"the kind of its parts", manifest.Kinds()...)
	for _, name := range []string{"basis", "decimal", "kind"} {
		b.set.AddFlag(cmd.Flags().Lookup(name))
	}
	return b
}

// given returns the name of one of the flags that the user has given, or "".
func (b *bareFlags) given(except ...string) (name string) {
	b.set.VisitAll(func(f *pflag.Flag) {
		if f.Changed && !slices.Contains(except, f.Name) {
			name = f.Name
		}
	})
	return name
}

// file describes the file at path, for a file system whose root is its folder.
func (b *bareFlags) file(path string) (*ingest.BareFile, error) {
	file := b.BareFile
	file.Name, file.Basis, file.Decimal, file.Kind = filepath.Base(path), b.basis.word, b.decimal.word, schema.Kind(b.kind.word)
	_, err := pages.Parse(file.Pages)
	if err != nil {
		return nil, fmt.Errorf("--pages: %w", err)
	}
	if b.vocabulary != "" {
		if file.Vocabulary, err = os.ReadFile(b.vocabulary); err != nil {
			return nil, fmt.Errorf("--vocabulary: %w", err)
		}
	}
	return &file, nil
}
