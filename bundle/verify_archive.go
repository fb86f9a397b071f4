package bundle

import (
	"archive/zip"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// largestUnpacked is in bytes, for one file of an archive.
const largestUnpacked = 8 << 30

func isArchive(path string) bool {
	if stat, err := os.Stat(path); err != nil || !stat.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	head := make([]byte, len(zipMagic))
	_, err = io.ReadFull(file, head)
	return err == nil && string(head) == zipMagic
}

// verifyArchive unpacks into a temporary folder, as SQLite reads only files.
func verifyArchive(ctx context.Context, path string) error {
	archive, err := zip.OpenReader(path)
	if err != nil {
		return fmt.Errorf("%s: %w:\n  the archive is damaged or cut short: %w", path, ErrInvalid, err)
	}
	defer archive.Close()
	entries := slices.DeleteFunc(slices.Clone(archive.File), func(f *zip.File) bool { return !slices.Contains(archived, f.Name) })
	if len(entries) == 0 {
		return fmt.Errorf("%s: %w: it holds no %s", path, errNotBundle, descriptorFile)
	}
	dir, err := os.MkdirTemp("", "catalogc-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	v := newVerification(ctx, path, dir)
	for _, entry := range entries {
		if entry.UncompressedSize64 > largestUnpacked {
			return fmt.Errorf("%s: %s would unpack to more than the limit of %d GiB", path, entry.Name, largestUnpacked>>30)
		}
		if err := v.unpack(entry); err != nil {
			return fmt.Errorf("%s: unpacking %s: %w", path, entry.Name, err)
		}
	}
	if len(v.faults) == 0 {
		v.run()
	}
	return v.outcome()
}

// unpack records what is wrong with an entry as a fault, and returns only an error in writing it.
func (v *verification) unpack(entry *zip.File) error {
	file, err := os.OpenFile(filepath.Join(v.dir, entry.Name), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if errors.Is(err, fs.ErrExist) {
		v.passes(entry.Name, errors.New("is in the archive twice"))
		return nil
	} else if err != nil {
		return err
	}
	packed, err := entry.Open()
	if err == nil {
		defer packed.Close()
		_, err = io.CopyN(file, interruptible{v.ctx, packed}, largestUnpacked+1)
	}
	if _, isOfDisk := errors.AsType[*fs.PathError](err); isOfDisk {
		return errors.Join(err, file.Close())
	}
	if !errors.Is(err, io.EOF) {
		v.passes(entry.Name, err)
	}
	return file.Close()
}
