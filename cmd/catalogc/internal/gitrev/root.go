package gitrev

import (
	"os"
	"path/filepath"
)

// FromRoot returns the path of a folder from the root of its repository, with
// forward slashes. Outside a repository, it is the path from the working folder.
// It does not need git, which the image of a CI job may lack.
func FromRoot(dir string) string {
	target, root := physical(dir), physical(".")
	for above := target; ; above = filepath.Dir(above) {
		if _, err := os.Lstat(filepath.Join(above, ".git")); err == nil {
			root = above
			break
		}
		if above == filepath.Dir(above) {
			break
		}
	}
	if relative, err := filepath.Rel(root, target); err == nil {
		target = relative
	}
	return filepath.ToSlash(target)
}

// physical makes a path absolute and free of links, as far as it can.
func physical(path string) string {
	for _, resolve := range []func(string) (string, error){filepath.Abs, filepath.EvalSymlinks} {
		if resolved, err := resolve(path); err == nil {
			path = resolved
		}
	}
	return path
}
