package bundle_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/bundle"
)

// stored packs files without compression, so that a test can find their bytes.
func stored(t *testing.T, files map[string]string, names ...string) []byte {
	t.Helper()
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, name := range names {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: name})
		check(t, err)
		_, err = w.Write([]byte(files[name]))
		check(t, err)
	}
	check(t, archive.Close())
	return packed.Bytes()
}

func TestVerifyAnArchive(t *testing.T) {
	dir := write(t, sample())
	files := contents(t, os.DirFS(dir))
	path, err := bundle.WriteArchive(t.Context(), dir)
	check(t, err)
	check(t, bundle.Verify(t.Context(), path))

	names := []string{"datapackage.json", "catalog.json", "catalog.schema.json", "catalog.sqlite"}
	whole := stored(t, files, names...)
	twice := stored(t, files, append(names, "catalog.json")...)
	partial := stored(t, files, names[:3]...)
	files["catalog.json"] += " "
	tests := []struct {
		name      string
		archive   []byte
		want      string
		isInvalid bool
	}{
		{"cut short", whole[:len(whole)/2], "damaged or cut short", true},
		{"a changed byte", bytes.Replace(whole, []byte("SQLite format"), []byte("SQLite Format"), 1), "catalog.sqlite: zip: checksum error", true},
		{"a file twice", twice, "catalog.json: is in the archive twice", true},
		{"a file missing", partial, "catalog.sqlite: is missing", true},
		{"an edited file", stored(t, files, names...), "so its digest is wrong too", true},
		{"another archive", stored(t, files, "notes.txt"), "it holds no datapackage.json", false},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "release.zip")
			check(t, os.WriteFile(path, tt.archive, 0o666))
			err := bundle.Verify(t.Context(), path)
			if err == nil || !strings.HasPrefix(err.Error(), path) || !strings.Contains(err.Error(), tt.want) || errors.Is(err, bundle.ErrInvalid) != tt.isInvalid {
				t.Errorf("got %v, want %q", err, tt.want)
			}
		})
	}
}
