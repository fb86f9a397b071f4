package gitrev

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
)

// A git runs git commands in a folder.
type git struct {
	dir string
	// repository is set where dir is no work tree of it.
	repository   string
	index, input string
}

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
	if g.repository != "" {
		cmd.Env = append(cmd.Env, "GIT_DIR="+g.repository, "GIT_WORK_TREE="+g.dir)
	}
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("git %s: %s", args[0], cmp.Or(strings.TrimSpace(stderr.String()), err.Error()))
	}
	return strings.TrimSuffix(string(out), "\n"), nil
}

// commit returns the hash of the commit that a ref names, or "".
func (g git) commit(ctx context.Context, ref string) string {
	// Two steps, as a suffix would change the meaning of a ref such as ":/text".
	object, err := g.run(ctx, "rev-parse", "--quiet", "--verify", ref)
	if err != nil || strings.HasPrefix(object, "^") {
		return ""
	}
	commit, _ := g.run(ctx, "rev-parse", "--quiet", "--verify", object+"^{commit}")
	return commit
}

func (g git) isShallow(ctx context.Context) bool {
	answer, _ := g.run(ctx, "rev-parse", "--is-shallow-repository")
	return answer == "true"
}

// records splits the output of a command that was given -z.
func records(out string) []string {
	return strings.FieldsFunc(out, func(r rune) bool { return r == 0 })
}
