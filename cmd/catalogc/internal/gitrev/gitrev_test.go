package gitrev

import (
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// newRepository commits the files to a new repository, and makes that the working folder.
func newRepository(t *testing.T, files map[string]string) {
	t.Helper()
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("git is not installed")
	}
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	t.Setenv("GIT_CONFIG_NOSYSTEM", "1")
	t.Chdir(t.TempDir())
	write(t, files)
	mustRun(t, "init", "-q", "-b", "main")
	mustRun(t, "config", "user.name", "test")
	mustRun(t, "config", "user.email", "test@example.com")
	mustRun(t, "add", ".")
	mustRun(t, "commit", "-q", "-m", "First")
}

func mustRun(t *testing.T, args ...string) {
	t.Helper()
	if _, err := (git{}).run(t.Context(), args...); err != nil {
		t.Fatal(err)
	}
}

func write(t *testing.T, files map[string]string) {
	t.Helper()
	for name, content := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// contents reads every file at or below a path.
func contents(t *testing.T, root string) map[string]string {
	t.Helper()
	files := map[string]string{}
	err := filepath.WalkDir(root, func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := os.ReadFile(name)
		relative, _ := filepath.Rel(root, name)
		files[filepath.ToSlash(relative)] = string(content)
		return err
	})
	if err != nil && !os.IsNotExist(err) {
		t.Fatal(err)
	}
	return files
}

func TestCopy(t *testing.T) {
	const attributes = "*.tsv text eol=crlf\n*.csv export-ignore\n"
	newRepository(t, map[string]string{".gitattributes": attributes, "data [ö]/a.csv": "old", "data [ö]/b/c.tsv": "1\n", "data ö/d": "other"})
	mustRun(t, "tag", "-a", "-m", "Release", "v1")
	mustRun(t, "update-index", "--split-index")
	write(t, map[string]string{"data [ö]/a.csv": "staged", "later/e": "new"})
	mustRun(t, "add", ".")
	write(t, map[string]string{"data [ö]/a.csv": "edited"})
	before := contents(t, ".")

	for _, test := range []struct {
		name, path, ref string
		want            map[string]string
	}{
		{"a folder, with its line ends converted", "data [ö]", "main", map[string]string{"a.csv": "old", "b/c.tsv": "1\r\n"}},
		{"a file at a tag", "data [ö]/a.csv", "v1", map[string]string{".": "old"}},
		{"a commit found by its message", "data ö", ":/First", map[string]string{"d": "other"}},
		{"a folder that came later", "later", "HEAD", nil},
		{"the root", ".", "HEAD", map[string]string{".gitattributes": attributes, "data [ö]/a.csv": "old", "data [ö]/b/c.tsv": "1\r\n", "data ö/d": "other"}},
	} {
		t.Run(test.name, func(t *testing.T) {
			revision, err := Resolve(t.Context(), test.path, test.ref)
			if err != nil {
				t.Fatal(err)
			}
			copied, err := revision.Copy(t.Context(), t.TempDir())
			if err != nil {
				t.Fatal(err)
			}
			if got := contents(t, copied); !maps.Equal(got, test.want) {
				t.Errorf("copied %q, want %q", got, test.want)
			}
		})
	}
	if !maps.Equal(contents(t, "."), before) {
		t.Error("the work tree or the .git folder changed")
	}
}

func TestResolveRefuses(t *testing.T) {
	newRepository(t, map[string]string{"a": "1"})
	for ref, want := range map[string]string{
		"--all": "not a git revision", "-h": "not a git revision", "": "not a git revision",
		"missing": "no commit", "HEAD:a": "no commit", "^HEAD": "no commit", "HEAD..HEAD": "no commit", strings.Repeat("1", 40): "no commit",
	} {
		if _, err := Resolve(t.Context(), ".", ref); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Resolve(%q): %v, want %q", ref, err, want)
		}
	}
	t.Setenv("PATH", t.TempDir())
	if _, err := Resolve(t.Context(), ".", "main"); err == nil || !strings.Contains(err.Error(), "not on the PATH") {
		t.Errorf("without git: %v", err)
	}
}

func TestFromRoot(t *testing.T) {
	top := t.TempDir()
	t.Chdir(top)
	write(t, map[string]string{"repo/.git": "gitdir: elsewhere", "repo/data/catalogs/a": ""})
	t.Chdir("repo/data")
	for dir, want := range map[string]string{"catalogs": "data/catalogs", "..": ".", filepath.Join(top, "repo", "data"): "data"} {
		if got := FromRoot(dir); got != want {
			t.Errorf("FromRoot(%q) = %q, want %q", dir, got, want)
		}
	}
}
