package bundle

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// A Bundle is an open bundle. It is safe for concurrent use, and goes on
// answering from the version that was opened when a build replaces the files.
// What its methods return may be shared between calls and must not be changed.
type Bundle struct {
	path  string
	store store
}

// A store is one form of the data. A visit that fails ends the walk with its error.
type store interface {
	info() Info
	catalog() (*schema.Catalog, error)
	references() ([]schema.Reference, error)
	// findingsNear returns at least the findings that bear on the entry.
	findingsNear(Entry) ([]schema.Finding, error)
	// numbered visits the parts with a search key, in the catalog's order.
	numbered(key string, visit func(Entry) error) error
	named(key string, visit func(Entry) error) error
	rated(f Filter, visit func(Entry) error) error
	close() error
}

// Info identifies the data in a bundle.
type Info struct {
	FormatVersion int    `json:"format_version"`
	Name          string `json:"name"`
	// Version is the semantic version of the data.
	Version string `json:"version"`
	// Draft marks data that has not passed the checks.
	Draft bool `json:"draft"`
}

func infoOf(c *schema.Catalog) Info { return Info{c.FormatVersion, c.Name, c.Version, c.Draft} }

// Open opens a bundle folder, its catalog.json, its catalog.sqlite or its zip
// archive. A folder and a database are read as needed, so they open at once;
// the other two are read whole.
//
// Open does not check digests; [Verify] does. The error for a bundle of a newer
// format matches [ErrNewerFormat].
func Open(path string) (*Bundle, error) {
	file, err := dataFile(path)
	if err != nil {
		return nil, err
	}
	s, err := openStore(file)
	if err != nil {
		return nil, inFile(file, err)
	}
	return &Bundle{file, s}, nil
}

// absent is the error for a path with nothing at it. It matches [fs.ErrNotExist].
func absent(path string) error {
	return fmt.Errorf("%s: %w; `catalogc build --out DIR` writes a bundle", path, fs.ErrNotExist)
}

// dataFile returns the file to read for a path that may be a folder.
func dataFile(path string) (string, error) {
	switch stat, err := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		return "", absent(path)
	case err != nil || !stat.IsDir():
		return path, err
	}
	for _, name := range []string{sqliteFile, jsonFile} {
		file := filepath.Join(path, name)
		if _, err := os.Stat(file); !errors.Is(err, fs.ErrNotExist) {
			return file, err
		}
	}
	return "", fmt.Errorf("%s: %w: it holds neither %s nor %s", path, errNotBundle, sqliteFile, jsonFile)
}

// openStore tells the forms apart by their content, so a file may have any name.
func openStore(path string) (store, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	r := bufio.NewReader(file)
	head, err := r.Peek(len(sqliteMagic))
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	var c *schema.Catalog
	switch {
	case string(head) == sqliteMagic:
		return openSQLite(path)
	case strings.HasPrefix(string(head), zipMagic):
		c, err = readArchive(path)
	default:
		c, err = readJSON(r)
	}
	return memoryStore{c}, err
}

const (
	sqliteMagic = "SQLite format 3\x00"
	zipMagic    = "PK\x03\x04"
)

// inFile puts a file's name before an error that does not have one.
func inFile(path string, err error) error {
	if _, named := errors.AsType[*fs.PathError](err); named || err == nil {
		return err
	}
	return fmt.Errorf("%s: %w", path, err)
}

// Close releases the bundle's file.
func (b *Bundle) Close() error { return inFile(b.path, b.store.close()) }

// Info returns the name and version of the data.
func (b *Bundle) Info() Info { return b.store.info() }

// Catalog loads everything in the bundle.
func (b *Bundle) Catalog() (*schema.Catalog, error) {
	c, err := b.store.catalog()
	return c, inFile(b.path, err)
}

// References returns the tables that list no parts, such as those of factors.
func (b *Bundle) References() ([]schema.Reference, error) {
	references, err := b.store.references()
	if err != nil {
		return nil, inFile(b.path, err)
	}
	return references, nil
}

// Lookup returns the parts with a number, forgiving spacing and case. There may
// be several, as vendors choose their numbers alone; those spelled exactly so
// come first. If no part has the number, it returns those that have it as a
// further name. If there is none, the error matches [ErrNotFound].
func (b *Bundle) Lookup(partNumber string) ([]Entry, error) {
	var exact, others []Entry
	collect := func(e Entry) error {
		if e.Part.Number == partNumber {
			exact = append(exact, e)
		} else {
			others = append(others, e)
		}
		return nil
	}
	err := b.store.numbered(searchKey(partNumber), collect)
	if err == nil && len(exact)+len(others) == 0 {
		err = b.store.named(searchKey(partNumber), collect)
	}
	if err == nil && len(exact)+len(others) == 0 {
		err = fmt.Errorf("%w: %q", ErrNotFound, partNumber)
	}
	if err != nil {
		return nil, inFile(b.path, err)
	}
	return append(exact, others...), nil
}

var errStop = errors.New("stop")

// Rated yields the parts that have a load rating and pass the filter: smallest
// size first, then in the catalog's order, and last those with no size. An
// error ends the sequence. Parts are read as they are asked for, and the loop
// may call other methods of the bundle.
func (b *Bundle) Rated(f Filter) iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) {
		err := b.store.rated(f, func(e Entry) error {
			if !yield(e, nil) {
				return errStop
			}
			return nil
		})
		if err != nil && !errors.Is(err, errStop) {
			yield(Entry{}, inFile(b.path, err))
		}
	}
}

// Findings returns the corrections, disputes and other findings that bear on a
// part: those that name it, and those about its series that name no parts.
func (b *Bundle) Findings(e Entry) ([]schema.Finding, error) {
	near, err := b.store.findingsNear(e)
	if err != nil {
		return nil, inFile(b.path, err)
	}
	return slices.DeleteFunc(slices.Clone(near), func(f schema.Finding) bool { return !bearsOn(&f, e) }), nil
}
