package bundle

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/catalogc/catalogc/internal/dirlock"
)

// stagePrefix starts the name of a file that is still being written.
const stagePrefix = ".catalogc-new."

// A stage is a locked folder in which files are written under temporary names
// and then renamed into place.
type stage struct {
	dir    string
	unlock func()
}

func openStage(ctx context.Context, dir string) (*stage, error) {
	unlock, err := dirlock.Lock(ctx, dir)
	if err != nil {
		return nil, err
	}
	s := &stage{dir, unlock}
	s.sweep() // what a killed writer left
	return s, nil
}

func (s *stage) close() {
	s.sweep()
	s.unlock()
}

// sweep removes temporary files. One that stays makes the next create fail, with the cause.
func (s *stage) sweep() {
	entries, _ := os.ReadDir(s.dir)
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), stagePrefix) {
			_ = os.Remove(filepath.Join(s.dir, entry.Name()))
		}
	}
}

// create has fill write a temporary file, and brings that to the disk.
func (s *stage) create(name string, fill func(*os.File) error) error {
	file, err := os.OpenFile(filepath.Join(s.dir, stagePrefix+name), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if err = fill(file); err == nil {
		err = file.Sync()
	}
	if err = errors.Join(err, file.Close()); err != nil {
		return fmt.Errorf("cannot write %s: %w", filepath.Join(s.dir, name), err)
	}
	return nil
}

// publish renames created files into place, and brings the new names to the disk.
func (s *stage) publish(names ...string) error {
	for _, name := range names {
		if err := os.Rename(filepath.Join(s.dir, stagePrefix+name), filepath.Join(s.dir, name)); err != nil {
			return err
		}
	}
	if runtime.GOOS == "windows" { // which cannot sync a folder
		return nil
	}
	dir, err := os.Open(s.dir)
	if err != nil {
		return err
	}
	// Some network file systems cannot sync a folder either, and the files are whole without it.
	_ = dir.Sync()
	return dir.Close()
}

// A mark is text that stands near the start of a file that we wrote.
type mark struct{ file, text string }

// claim fails if publishing would replace files that we did not write. One
// marked file vouches for the others, so that a damaged bundle can be rebuilt.
func (s *stage) claim(marks ...mark) error {
	var foreign string
	ours := false
	for _, m := range marks {
		path := filepath.Join(s.dir, m.file)
		head, err := readHead(path)
		switch {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return fmt.Errorf("cannot replace %s: %w", path, err)
		case strings.Contains(head, m.text):
			ours = true
		case head != "":
			foreign = path
		}
	}
	if foreign != "" && !ours {
		return fmt.Errorf("will not replace %s, which is no part of a catalogc bundle; move it or choose another folder", foreign)
	}
	return nil
}

func readHead(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	head, err := io.ReadAll(io.LimitReader(file, 128))
	return string(head), err
}
