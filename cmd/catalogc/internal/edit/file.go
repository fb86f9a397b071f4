// Package edit changes a workspace: it imports a vendor's file, and records a
// decision on a finding. It checks each change first, and replaces a file whole or not at all.
package edit

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"time"
)

// rewrite replaces a file by what change makes of it; old is nil if there is no
// such file. The new content is staged in a file that also keeps other writers out.
func rewrite(root *os.Root, name string, change func(old []byte) ([]byte, error)) error {
	if err := root.MkdirAll(path.Dir(name), 0o777); err != nil {
		return err
	}
	stageName := path.Join(path.Dir(name), "."+path.Base(name)+".lock")
	stage, err := lock(root, stageName)
	if err != nil {
		return err
	}
	if err = errors.Join(fill(root, stage, name, change), stage.Close()); err == nil {
		err = root.Rename(stageName, name)
	}
	if err != nil {
		return errors.Join(err, root.Remove(stageName))
	}
	return nil
}

func lock(root *os.Root, name string) (*os.File, error) {
	const tries, pause = 100, 20 * time.Millisecond
	for range tries {
		file, err := root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if !errors.Is(err, fs.ErrExist) {
			return file, err
		}
		time.Sleep(pause)
	}
	return nil, fmt.Errorf("%s exists: another catalogc is writing, or was killed; if none is running, remove it", path.Join(root.Name(), name))
}

func fill(root *os.Root, stage *os.File, name string, change func(old []byte) ([]byte, error)) error {
	old, err := root.ReadFile(name)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if info, err := root.Stat(name); err == nil {
		if err := stage.Chmod(info.Mode().Perm()); err != nil {
			return err
		}
	}
	data, err := change(old)
	if err != nil {
		return err
	}
	if _, err := stage.Write(data); err != nil {
		return err
	}
	return stage.Sync()
}

func write(root *os.Root, name string, data []byte) error {
	return rewrite(root, name, func([]byte) ([]byte, error) { return data, nil })
}

// WriteFile writes a file whole or not at all, and makes its folder if need be.
func WriteFile(file string, data []byte) error {
	if info, err := os.Lstat(file); err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("%s is not a regular file", file)
	}
	if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
		return err
	}
	root, err := os.OpenRoot(filepath.Dir(file))
	if err != nil {
		return err
	}
	defer root.Close()
	return write(root, filepath.Base(file), data)
}
