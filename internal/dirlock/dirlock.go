// Package dirlock lets one process at a time write in a folder.
package dirlock

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/gofrs/flock"
)

const (
	lockFile  = ".catalogc.lock"
	lockRetry = 20 * time.Millisecond
)

// Lock waits until no other writer is at work in dir. The lock is the operating
// system's, so it ends with its process; the file alone means nothing.
func Lock(ctx context.Context, dir string) (unlock func(), err error) {
	for {
		// NFS grants an exclusive lock only on a file that is open for writing.
		l := flock.New(filepath.Join(dir, lockFile), flock.SetFlag(os.O_CREATE|os.O_RDWR), flock.SetPermissions(0o666))
		locked, err := l.TryLock()
		if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathErr.Err // the lock's own name would only confuse
		}
		if err != nil {
			return nil, fmt.Errorf("cannot write in %s: %w", dir, err)
		}
		if !locked {
			select {
			case <-ctx.Done():
				return nil, fmt.Errorf("waiting for another build or edit in %s: %w", dir, ctx.Err())
			case <-time.After(lockRetry):
				continue
			}
		}
		held, heldErr := l.Stat()
		named, namedErr := os.Stat(l.Path())
		if heldErr == nil && namedErr == nil && os.SameFile(held, named) {
			return func() { release(l) }, nil
		}
		// The writer before us removed the file as we opened it.
		_ = l.Unlock()
		if err := errors.Join(heldErr, namedErr); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
}

// release removes the lock's file at a moment when no other writer can hold it.
// Should that fail, a harmless empty file stays.
func release(l *flock.Flock) {
	if runtime.GOOS == "windows" { // which refuses to remove a file that anyone has open
		_ = l.Unlock()
		_ = os.Remove(l.Path())
		return
	}
	_ = os.Remove(l.Path())
	_ = l.Unlock()
}
