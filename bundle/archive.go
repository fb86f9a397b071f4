package bundle

import (
	"archive/zip"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"time"

	"github.com/catalogc/catalogc/schema"
)

// WriteArchive packs the bundle in dir into the file <name>-<version>.zip there,
// and returns its path. The same bundle always gives the same archive. The
// error for files that do not match their descriptor matches [ErrInvalid].
func WriteArchive(ctx context.Context, dir string) (path string, err error) {
	s, err := openStage(ctx, dir)
	if err != nil {
		return "", err
	}
	defer s.close()
	d, err := readDescriptor(os.DirFS(dir))
	if err != nil {
		return "", fmt.Errorf("%s: %w", filepath.Join(dir, descriptorFile), withoutPath(err))
	}
	name := slug(d.Name) + "-" + notInVersion.ReplaceAllString(d.Version, "-") + ".zip"
	if err := s.claim(mark{name, descriptorFile}); err != nil {
		return "", err
	}
	if err := s.create(name, func(f *os.File) error { return pack(ctx, zip.NewWriter(f), os.DirFS(dir), d) }); err != nil {
		return "", err
	}
	if err := s.publish(name); err != nil {
		return "", err
	}
	return filepath.Join(dir, name), nil
}

var notInVersion = regexp.MustCompile(`[^0-9A-Za-z.+-]+`)

// archiveTime is the date of every file in an archive: the earliest that zip
// can state in every time zone.
var archiveTime = time.Date(1980, time.January, 2, 0, 0, 0, 0, time.UTC)

// archived are the files of an archive.
var archived = []string{descriptorFile, jsonFile, schemaFile, sqliteFile}

func pack(ctx context.Context, archive *zip.Writer, folder fs.FS, d *descriptor) error {
	for _, name := range archived {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: archiveTime}
		header.SetMode(0o644)
		w, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		got, err := copyFile(ctx, w, folder, name)
		if err != nil {
			return err
		}
		if err := d.check(name, got); err != nil && name != descriptorFile {
			return fmt.Errorf("%w: %s %w", ErrInvalid, name, err)
		}
	}
	return archive.Close()
}

func readArchive(path string) (*schema.Catalog, error) {
	archive, err := zip.OpenReader(path)
	if err != nil {
		return nil, err
	}
	defer archive.Close()
	file, err := archive.Open(jsonFile)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%w: it holds no %s", errNotBundle, jsonFile)
	}
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return readJSON(file)
}

// withoutPath returns the cause of an error about a file, for a message that names the file itself.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
