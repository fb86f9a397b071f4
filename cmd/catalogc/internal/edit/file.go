// Package edit changes a workspace: it imports a vendor's file, and records and removes
// decisions on findings. It checks each change first, and replaces a file whole or not at all.
package edit

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"

	"github.com/catalogc/catalogc/internal/dirlock"
)

// A folder is one in which no other catalogc writes until it is closed.
type folder struct {
	*os.Root
	unlock func()
}

// openFolder waits for its turn.
func openFolder(ctx context.Context, dir string) (*folder, error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, err
	}
	unlock, err := dirlock.Lock(ctx, dir)
	if err != nil {
		return nil, errors.Join(err, root.Close())
	}
	return &folder{root, unlock}, nil
}

func (f *folder) close() {
	f.unlock()
	_ = f.Close() // it was only opened to look names up in
}

// write replaces a file, and keeps its permissions.
func (f *folder) write(name string, data []byte) error {
	if err := f.MkdirAll(path.Dir(name), 0o777); err != nil {
		return err
	}
	// A writer that was killed may have left its stage behind.
	stageName := path.Join(path.Dir(name), "."+path.Base(name)+".lock")
	if err := f.Remove(stageName); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	stage, err := f.OpenFile(stageName, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if err = errors.Join(f.fill(stage, name, data), stage.Close()); err == nil {
		err = f.Rename(stageName, name)
	}
	if err != nil {
		return errors.Join(err, f.Remove(stageName))
	}
	return nil
}

func (f *folder) fill(stage *os.File, name string, data []byte) error {
	if info, err := f.Stat(name); err == nil {
		if err := stage.Chmod(info.Mode().Perm()); err != nil {
			return err
		}
	}
	if _, err := stage.Write(data); err != nil {
		return err
	}
	return stage.Sync()
}

// A newFile is the content that a file of a folder is to have.
type newFile struct {
	name    string
	content []byte
}

func (f *folder) writeAll(files []newFile) error {
	for _, file := range files {
		if err := f.write(file.name, file.content); err != nil {
			return err
		}
	}
	return nil
}

// WriteFile writes a file whole or not at all, and makes its folder if need be.
func WriteFile(ctx context.Context, file string, data []byte) error {
	return RewriteFile(ctx, file, func() ([]byte, error) { return data, nil })
}

// RewriteFile is [WriteFile] for content that is made from the file's old one. No other catalogc writes in between.
func RewriteFile(ctx context.Context, file string, content func() ([]byte, error)) error {
	if info, err := os.Lstat(file); err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("%s is not a regular file", file)
	}
	if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
		return err
	}
	dir, err := openFolder(ctx, filepath.Dir(file))
	if err != nil {
		return err
	}
	defer dir.close()
	data, err := content()
	if err != nil {
		return err
	}
	return dir.write(filepath.Base(file), data)
}
