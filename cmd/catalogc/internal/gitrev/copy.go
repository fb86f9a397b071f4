package gitrev

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// ErrSubmodule is the error of a copy that needs a commit which a submodule does not have.
var ErrSubmodule = errors.New("`git submodule update --init --recursive`, or `git fetch` in the submodule, gets it")

// Copy writes the file or folder, as it was, below the empty folder scratch, and
// returns its path there. Nothing is at that path if the commit did not hold it.
// Submodules are filled from the commits that they then had.
//
// It is a checkout through an index of its own, so line ends and large-file
// filters are treated as in the work tree.
func (r *Revision) Copy(ctx context.Context, scratch string) (string, error) {
	scratch, err := filepath.Abs(scratch)
	if err != nil {
		return "", err
	}
	c := checkout{git: r.git(), commit: r.Commit, workTree: r.root, into: filepath.Join(scratch, "tree")}
	c.git.index = filepath.Join(scratch, "index")
	if err := c.write(ctx, r.path); err != nil {
		return "", err
	}
	copied := filepath.Join(c.into, filepath.FromSlash(r.path))
	if info, err := os.Lstat(copied); err == nil && info.Mode()&os.ModeSymlink != 0 {
		// A link leads to something that the commit does not vouch for.
		return copied, os.Remove(copied)
	}
	return copied, nil
}

// A checkout writes a commit of one repository into a folder.
type checkout struct {
	git    git
	commit string
	// workTree is where the repository's files are now, if it is still there.
	workTree string
	into     string
}

const submoduleMode = "160000"

// write writes what is at or below a path.
func (c checkout) write(ctx context.Context, wanted string) error {
	if _, err := c.git.run(ctx, "read-tree", c.commit); err != nil {
		return err
	}
	listing, err := c.git.run(ctx, "ls-files", "-z", "--stage")
	if err != nil {
		return err
	}
	var files strings.Builder
	var submodules []submodule
	for _, record := range records(listing) {
		details, name, _ := strings.Cut(record, "\t")
		mode, rest, _ := strings.Cut(details, " ")
		object, _, _ := strings.Cut(rest, " ")
		_, isWanted := cutFolder(name, wanted)
		inner, holdsWanted := cutFolder(wanted, name)
		switch {
		case mode == submoduleMode && isWanted:
			submodules = append(submodules, submodule{name, object, "."})
		case mode == submoduleMode && holdsWanted:
			submodules = append(submodules, submodule{name, object, inner})
		case isWanted:
			files.WriteString(name + "\x00")
		}
	}
	writer := c.git
	writer.input = files.String()
	if _, err := writer.run(ctx, "checkout-index", "-z", "--stdin", "--prefix="+filepath.ToSlash(c.into)+"/"); err != nil {
		return err
	}
	for _, s := range submodules {
		if err := c.fill(ctx, s); err != nil {
			return err
		}
	}
	return nil
}

// A submodule is a folder that stands for a commit of another repository.
type submodule struct {
	path, commit string
	wanted       string // the path in it that is to be written
}

func (c checkout) fill(ctx context.Context, s submodule) error {
	inner := checkout{
		commit:   s.commit,
		workTree: filepath.Join(c.workTree, filepath.FromSlash(s.path)),
		into:     filepath.Join(c.into, filepath.FromSlash(s.path)),
	}
	if err := os.MkdirAll(inner.into, 0o777); err != nil {
		return err
	}
	for _, repository := range []string{filepath.Join(inner.workTree, ".git"), c.storeOf(ctx, s)} {
		inner.git = git{dir: inner.into, repository: repository, index: c.git.index}
		if repository != "" && inner.git.commit(ctx, s.commit) != "" {
			return inner.write(ctx, s.wanted)
		}
	}
	// A submodule that was never filled is no part of the work tree either.
	if entries, err := os.ReadDir(inner.workTree); err == nil && len(entries) == 0 {
		return nil
	}
	return fmt.Errorf("the submodule %s lacks its commit %.12s; %w", s.path, s.commit, ErrSubmodule)
}

// storeOf returns where git keeps a submodule's repository, even after the submodule is moved or removed, or "".
func (c checkout) storeOf(ctx context.Context, s submodule) string {
	settings, _ := c.git.run(ctx, "config", "-z", "--blob", c.commit+":.gitmodules", "--get-regexp", `^submodule\..*\.path$`)
	for _, setting := range records(settings) {
		key, value, _ := strings.Cut(setting, "\n")
		name := strings.TrimSuffix(strings.TrimPrefix(key, "submodule."), ".path")
		if path.Clean(value) != s.path || !filepath.IsLocal(name) {
			continue
		}
		if repository, err := c.git.run(ctx, "rev-parse", "--absolute-git-dir"); err == nil {
			return filepath.Join(repository, "modules", filepath.FromSlash(name))
		}
	}
	return ""
}
