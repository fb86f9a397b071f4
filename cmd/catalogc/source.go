package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc"
)

const (
	defaultWorkspace = "catalogs"
	// passwordVariable keeps a password out of the shell's history and the process list.
	passwordVariable = "CATALOGC_PASSWORD"
)

// A source is the SRC argument of a command, and the flags that say how to read it.
type source struct {
	opts catalogc.Options
}

func sourceFlags(cmd *cobra.Command) *source {
	s := &source{}
	cmd.Flags().BoolVar(&s.opts.NoErrata, "no-errata", false, "judge the figures as printed")
	return s
}

func sourcePath(args []string) string {
	if len(args) == 0 {
		return defaultWorkspace
	}
	return args[0]
}

// compile compiles a workspace folder.
func (s *source) compile(cmd *cobra.Command, path string) (*catalogc.Result, error) {
	// The root keeps a manifest, and any link that it names, inside the workspace.
	root, err := os.OpenRoot(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: no such workspace or file; `catalogc init %[1]s` makes a workspace", path)
	} else if err != nil {
		return nil, err
	}
	defer root.Close()
	progress := newProgress(cmd.ErrOrStderr())
	defer progress.clear()
	opts := s.opts
	opts.Password, opts.Progress = os.Getenv(passwordVariable), progress.report
	return catalogc.Compile(cmd.Context(), root.FS(), opts)
}
