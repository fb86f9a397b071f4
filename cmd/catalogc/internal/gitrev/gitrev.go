// Package gitrev copies a file or folder as it was at a git revision. It changes
// neither the work tree nor the index.
package gitrev

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// A Revision is a commit of the repository that holds some file or folder.
type Revision struct {
	// Commit is the commit's full hash.
	Commit string

	root string // of the work tree
	path string // from the root; "." for the root itself
}

const fullHistory = "clone with full history (fetch-depth: 0 in GitHub Actions, GIT_DEPTH: 0 in GitLab CI)"

// Resolve finds the commit that ref names in the repository that holds path.
// For a path in a submodule, the repository of the working folder is asked first.
func Resolve(ctx context.Context, path, ref string) (*Revision, error) {
	if ref == "" || ref[0] == '-' {
		return nil, fmt.Errorf("%q is not a git revision; name a branch, tag or commit, such as origin/main", ref)
	}
	if _, err := exec.LookPath("git"); err != nil {
		return nil, errors.New("git is needed to read another revision, and is not on the PATH")
	}
	inner, err := locate(ctx, path)
	if err != nil {
		return nil, err
	}
	for _, r := range []*Revision{inner.fromSuperproject(ctx), inner} {
		if r.Commit = r.git().commit(ctx, ref); r.Commit != "" {
			return r, nil
		}
	}
	if inner.git().isShallow(ctx) {
		return nil, fmt.Errorf("this shallow clone has no commit %q; fetch that branch, or %s", ref, fullHistory)
	}
	return nil, fmt.Errorf("the repository has no commit %q; check the name, or `git fetch` it first", ref)
}

func (r *Revision) git() git { return git{dir: r.root} }

// locate asks git, which spells a path as the repository does where the file system ignores case.
func locate(ctx context.Context, path string) (*Revision, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	dir, file := path, ""
	if !info.IsDir() {
		dir, file = filepath.Dir(path), filepath.Base(path)
	}
	answer, err := git{dir: dir}.run(ctx, "rev-parse", "--show-toplevel", "--show-prefix")
	if err != nil {
		return nil, fmt.Errorf("%s is not in a git work tree that can be read: %w", path, err)
	}
	root, prefix, _ := strings.Cut(answer, "\n")
	return &Revision{root: root, path: cmp.Or(strings.TrimSuffix(prefix+file, "/"), ".")}, nil
}

// fromSuperproject returns the same place in the repository of the working
// folder, if that holds r's as a submodule. Otherwise it returns r.
func (r *Revision) fromSuperproject(ctx context.Context) *Revision {
	here, err := locate(ctx, ".")
	if err != nil {
		return r
	}
	for root := r.root; root != here.root; {
		if root, _ = (git{dir: root}).run(ctx, "rev-parse", "--show-superproject-working-tree"); root == "" {
			return r
		}
	}
	below, err := filepath.Rel(here.root, r.root)
	if err != nil {
		return r
	}
	return &Revision{root: here.root, path: path.Join(filepath.ToSlash(below), r.path)}
}

// MergeBase returns the last commit that the revision shares with the work
// tree. What has happened on the revision's branch since is not the work tree's doing.
func (r *Revision) MergeBase(ctx context.Context) (*Revision, error) {
	g := r.git()
	commits := []string{r.Commit, "HEAD"}
	// Until a merge is committed, the work tree has the changes of both sides.
	if merged := g.commit(ctx, "MERGE_HEAD"); merged != "" {
		commits = append(commits, merged)
	}
	commit, err := g.run(ctx, append([]string{"merge-base"}, commits...)...)
	switch {
	case err == nil:
		return &Revision{Commit: commit, root: r.root, path: r.path}, nil
	case g.isShallow(ctx):
		return nil, errors.New("this shallow clone lacks the merge base; " + fullHistory)
	}
	return nil, errors.New("it has no commit in common with HEAD")
}

// FollowRename looks for the folder under an earlier name, if the commit has no
// file marker in it. Of the folders that had a marker and have none now, it
// takes the one whose other files were named most like the folder's own.
func (r *Revision) FollowRename(ctx context.Context, marker string) error {
	listing, err := r.git().run(ctx, "ls-tree", "-r", "-z", "--name-only", r.Commit)
	if err != nil {
		return err
	}
	names := records(listing)
	if slices.Contains(names, path.Join(r.path, marker)) {
		return nil
	}
	present := r.path
	most := 0
	for _, name := range names {
		if path.Base(name) != marker || r.isInWorkTree(name) {
			continue
		}
		shared := 0
		for _, other := range names {
			if below, isBelow := cutFolder(other, path.Dir(name)); isBelow && other != name && r.isInWorkTree(path.Join(present, below)) {
				shared++
			}
		}
		if shared > most {
			most = shared
			r.path = path.Dir(name)
		}
	}
	return nil
}

func (r *Revision) isInWorkTree(name string) bool {
	_, err := os.Lstat(filepath.Join(r.root, filepath.FromSlash(name)))
	return err == nil
}

// cutFolder returns the path of name from a folder, and whether it is that folder or in it.
func cutFolder(name, folder string) (below string, isBelow bool) {
	switch folder {
	case name:
		return ".", true
	case ".":
		return name, true
	}
	return strings.CutPrefix(name, folder+"/")
}
