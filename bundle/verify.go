package bundle

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/catalogc/catalogc/schema"
)

// Verify checks the bundle in a folder or a zip archive: the sizes and digests of its files,
// catalog.json against catalog.schema.json and [schema.Catalog.Validate], the
// integrity and keys of the database, and that all files hold the same data.
//
// The error for a bundle that fails matches [ErrInvalid] and lists the faults,
// one to a line. Any other error means that there was nothing to verify, or
// that it could not be read.
func Verify(ctx context.Context, path string) error {
	if isArchive(path) {
		return verifyArchive(ctx, path)
	}
	if err := checkFolder(path); err != nil {
		return err
	}
	v := newVerification(ctx, path, path)
	v.run()
	return v.outcome()
}

func (v *verification) outcome() error {
	switch {
	case v.ctx.Err() != nil:
		return v.ctx.Err()
	case v.obstacle != nil:
		return v.obstacle
	case len(v.faults) > 0:
		slices.Sort(v.faults) // the steps run side by side, and several may meet the same fault
		return fmt.Errorf("%s: %w:\n  %s", v.name, ErrInvalid, strings.Join(slices.Compact(v.faults), "\n  "))
	}
	return nil
}

// oneLine shortens a library's message that has a line per complaint.
func oneLine(message string) string {
	first, _, _ := strings.Cut(message, "\n")
	if more := strings.Count(message, "\n"); more > 0 {
		return fmt.Sprintf("%s (and %d more)", first, more)
	}
	return first
}

func checkFolder(dir string) error {
	stat, err := os.Stat(dir)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return absent(dir)
	case err != nil:
		return err
	case !stat.IsDir():
		return fmt.Errorf("%s is a file; give the folder of the bundle, or its zip archive", dir)
	}
	for _, m := range bundleMarks {
		if _, err := os.Stat(filepath.Join(dir, m.file)); !errors.Is(err, fs.ErrNotExist) {
			return nil
		}
	}
	return fmt.Errorf("%s: %w: it holds no %s", dir, errNotBundle, descriptorFile)
}

// A verification gathers faults. Each step goes as far as the files allow.
type verification struct {
	ctx context.Context
	// name is what the user calls the bundle, whose files are in dir.
	name, dir string
	folder    fs.FS

	mu     sync.Mutex
	faults []string
	// obstacle is what kept a file from being judged at all.
	obstacle error
}

func newVerification(ctx context.Context, name, dir string) *verification {
	return &verification{ctx: ctx, name: name, dir: dir, folder: os.DirFS(dir)}
}

// passes records an error as a fault of the file, and reports whether there was none.
func (v *verification) passes(file string, err error) bool {
	if err == nil {
		return true
	}
	v.mu.Lock()
	defer v.mu.Unlock()
	switch err = withoutPath(err); {
	case errors.Is(err, ErrNewerFormat), errors.Is(err, fs.ErrPermission):
		v.obstacle = cmp.Or(v.obstacle, inFile(filepath.Join(v.name, file), err))
	case errors.Is(err, fs.ErrNotExist):
		v.faults = append(v.faults, file+": is missing")
	default:
		v.faults = append(v.faults, file+": "+oneLine(err.Error()))
	}
	return false
}

func (v *verification) run() {
	d, err := readDescriptor(v.folder)
	if v.passes(descriptorFile, err) {
		v.checkDigests(d)
	}
	if v.obstacle == nil && (len(v.faults) > 0 || !v.isAsBuilt(d)) {
		v.checkThoroughly(d)
	}
}

// checkThoroughly reads both forms side by side, a series at a time, so that memory does not grow with the bundle.
func (v *verification) checkThoroughly(d *descriptor) {
	var fromJSON, fromSQLite *schema.Catalog
	inJSON, inSQLite := make(chan *schema.Series, seriesAhead), make(chan *schema.Series, seriesAhead)
	go func() { defer close(inJSON); fromJSON = v.checkJSON(inJSON) }()
	go func() { defer close(inSQLite); fromSQLite = v.checkDatabase(inSQLite) }()
	seriesDiffer := compareStreams(inSQLite, inJSON)
	if fromJSON == nil {
		return
	}
	if d != nil {
		v.checkAgreement(descriptorFile, reflect.ValueOf(d.info()), reflect.ValueOf(infoOf(fromJSON)))
	}
	if fromSQLite != nil {
		v.checkAgreement(sqliteFile, reflect.ValueOf(*fromSQLite), reflect.ValueOf(*fromJSON))
		v.passes(sqliteFile, disagreement(seriesDiffer))
	}
}

// seriesAhead is how far the reading of one form may run ahead of the other's.
const seriesAhead = 256

func disagreement(d *difference) error {
	if d == nil {
		return nil
	}
	return fmt.Errorf("does not agree with %s: %s is %s here and %s there", jsonFile, d.pointer, d.a, d.b)
}

func (v *verification) checkAgreement(file string, here, inJSON reflect.Value) {
	for d := range fieldDifferences(here, inJSON) {
		v.passes(file, disagreement(d))
	}
}

func (v *verification) checkDigests(d *descriptor) {
	for _, r := range resources {
		got, err := copyFile(v.ctx, io.Discard, v.folder, r.Path)
		if v.passes(r.Path, err) {
			v.passes(r.Path, d.check(r.Path, got))
		}
	}
}

// read has use read a file, and reports whether that went well.
func (v *verification) read(name string, use func(io.Reader) error) bool {
	file, err := v.folder.Open(name)
	if !v.passes(name, err) {
		return false
	}
	defer file.Close()
	return v.passes(name, use(interruptible{v.ctx, file}))
}
