package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/baseline"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/gitrev"
	"github.com/catalogc/catalogc/internal/accident"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

const againstUsage = "compare with the merge base with the git revision `GITREF`, such as origin/main"

// A comparison sets SRC against what it was at a git revision.
type comparison struct {
	src  *source
	ref  string
	path string // SRC
	bare bool   // whether that is one file rather than a workspace

	// These are set by resolve.
	revision *gitrev.Revision
	baseline baseline.Baseline
}

func (c *comparison) setPath(path string) {
	info, err := os.Stat(path)
	c.path = path
	c.bare = err == nil && !info.IsDir()
}

// folder is where the files of findings are named from.
func (c *comparison) folder() string {
	if c.bare {
		return filepath.Dir(c.path)
	}
	return c.path
}

// resolve finds the commit to compare with, and the place of SRC in it.
func (c *comparison) resolve(ctx context.Context) error {
	if _, err := os.Stat(c.path); errors.Is(err, fs.ErrNotExist) {
		return nil // compiling it explains that
	}
	tip, err := gitrev.Resolve(ctx, c.path, c.ref)
	if err != nil {
		return fmt.Errorf("--against: %w", err)
	}
	c.baseline.Ref = c.ref
	if c.revision, err = tip.MergeBase(ctx); err != nil {
		c.revision = tip
		c.baseline.Doubt = err.Error()
	}
	if c.baseline.Commit = c.revision.Commit; c.baseline.Commit != tip.Commit {
		c.baseline.Tip = tip.Commit
	}
	if c.bare {
		return nil
	}
	return c.revision.FollowRename(ctx, manifest.WorkspaceFile)
}

// An outcome is what the earlier edition tells of the present one. It is empty if the baseline has a fault.
type outcome struct {
	before    *schema.Catalog
	accidents []accident.Accident
	reasons   baseline.Reasons
}

// compare compiles SRC as it was, and gives the baseline its findings. Where SRC was absent or
// broken, the baseline gets a fault instead, so that the edit that adds or mends it can pass.
func (c *comparison) compare(cmd *cobra.Command, after *schema.Catalog) (outcome, error) {
	scratch, err := os.MkdirTemp("", "catalogc-")
	if err != nil {
		return outcome{}, err
	}
	defer os.RemoveAll(scratch)
	path, err := c.revision.Copy(cmd.Context(), scratch)
	if errors.Is(err, gitrev.ErrSubmodule) {
		c.baseline.Fault = fmt.Sprintf("%s cannot be read at %s: %v", c.path, c.baseline.Name(), err)
		return outcome{}, nil
	} else if err != nil {
		return outcome{}, err
	}
	folder := path
	needed := filepath.Join(path, manifest.WorkspaceFile)
	if c.bare {
		folder = filepath.Dir(path)
		needed = path
	}
	if _, err := os.Lstat(needed); errors.Is(err, fs.ErrNotExist) {
		c.baseline.Fault = fmt.Sprintf("%s did not exist at %s", c.path, c.baseline.Name())
		return outcome{}, nil
	}
	result, err := c.src.compile(cmd, path)
	if err != nil {
		first, _, _ := strings.Cut(strings.ReplaceAll(err.Error(), path, c.path), "\n")
		c.baseline.Fault = fmt.Sprintf("%s does not compile at %s (%s)", c.path, c.baseline.Name(), first)
		return outcome{}, cmd.Context().Err()
	}
	c.baseline.Findings = result.Findings

	old := accident.Edition{Catalog: result.Catalog, Files: os.DirFS(folder)}
	now := accident.Edition{Catalog: after, Files: os.DirFS(c.folder())}
	reasons, err := baseline.NewReasons(old.Files, now.Files)
	return outcome{result.Catalog, accident.Find(old, now), reasons}, err
}
