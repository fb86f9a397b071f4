// Package gitrev copies a file or folder as it was at a git revision. It changes
// neither the work tree nor the index.
package gitrev

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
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

// Resolve finds the commit that ref names in the repository that holds path.
func Resolve(ctx context.Context, path, ref string) (*Revision, error) {
	if ref == "" || ref[0] == '-' {
		return nil, fmt.Errorf("%q is not a git revision; name a branch, tag or commit, such as origin/main", ref)
	}
	if _, err := exec.LookPath("git"); err != nil {
		return nil, errors.New("git is needed to read another revision, and is not on the PATH")
	}
	r, err := locate(ctx, path)
	if err != nil {
		return nil, err
	}
	// Two steps, as a suffix would change the meaning of a ref such as ":/text".
	object, err := git{dir: r.root}.run(ctx, "rev-parse", "--quiet", "--verify", ref)
	if err == nil && !strings.HasPrefix(object, "^") {
		if r.Commit, err = (git{dir: r.root}).run(ctx, "rev-parse", "--quiet", "--verify", object+"^{commit}"); err == nil {
			return r, nil
		}
	}
	if shallow, _ := (git{dir: r.root}).run(ctx, "rev-parse", "--is-shallow-repository"); shallow == "true" {
		return nil, fmt.Errorf("this shallow clone has no commit %q; fetch that branch, or clone with full history "+
			"(fetch-depth: 0 in GitHub Actions, GIT_DEPTH: 0 in GitLab CI)", ref)
	}
	return nil, fmt.Errorf("the repository has no commit %q; check the name, or `git fetch` it first", ref)
}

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

// Copy writes the file or folder, as it was, below the empty folder scratch, and
// returns its path there. Nothing is at that path if the commit did not hold it.
//
// It is a checkout through an index of its own, so line ends and large-file
// filters are treated as in the work tree.
func (r *Revision) Copy(ctx context.Context, scratch string) (string, error) {
	scratch, err := filepath.Abs(scratch)
	if err != nil {
		return "", err
	}
	g, tree := git{dir: r.root, index: filepath.Join(scratch, "index")}, filepath.Join(scratch, "tree")
	if _, err := g.run(ctx, "read-tree", r.Commit); err != nil {
		return "", err
	}
	if g.input, err = g.run(ctx, "ls-files", "-z", "--", r.path); err != nil {
		return "", err
	}
	if _, err := g.run(ctx, "checkout-index", "-z", "--stdin", "--prefix="+filepath.ToSlash(tree)+"/"); err != nil {
		return "", err
	}
	copied := filepath.Join(tree, filepath.FromSlash(r.path))
	if info, err := os.Lstat(copied); err == nil && info.Mode()&os.ModeSymlink != 0 {
		// A link leads to something that the commit does not vouch for.
		return copied, os.Remove(copied)
	}
	return copied, nil
}

// A git runs git commands in a folder.
type git struct{ dir, index, input string }

// readOnly keeps git from running hooks or writing beside the real index.
var readOnly = []string{
	"--literal-pathspecs", "--no-optional-locks",
	"-c", "core.hooksPath=" + os.DevNull, "-c", "core.fsmonitor=false",
	"-c", "core.splitIndex=false", "-c", "core.sparseCheckout=false",
}

// hookVariables are set for a git hook, and hold only in the folder where that starts.
var hookVariables = []string{"GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"}

func (g git) run(ctx context.Context, args ...string) (string, error) {
	var stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, "git", slices.Concat(readOnly, args)...)
	cmd.Dir, cmd.Stdin, cmd.Stderr = g.dir, strings.NewReader(g.input), &stderr
	cmd.Env = slices.DeleteFunc(cmd.Environ(), func(variable string) bool {
		name, _, _ := strings.Cut(variable, "=")
		return slices.Contains(hookVariables, name)
	})
	if g.index != "" {
		cmd.Env = append(cmd.Env, "GIT_INDEX_FILE="+g.index)
	}
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("git %s: %s", args[0], cmp.Or(strings.TrimSpace(stderr.String()), err.Error()))
	}
	return strings.TrimSuffix(string(out), "\n"), nil
}
