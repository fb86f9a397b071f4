// Package bundle writes, opens, verifies and compares the compiled form of a
// catalog.
//
// A bundle is a folder of four files: the data as JSON, the JSON Schema of that
// file, the same data as an SQLite database, and a descriptor with their sizes
// and digests. The same catalog always gives the same bytes.
//
// Programs that use the data start with [Open]. Programs that publish it use
// [Write], [Verify] and [Diff].
package bundle

import (
	"errors"
	"fmt"

	"github.com/catalogc/catalogc/schema"
)

// The files of a bundle.
const (
	jsonFile       = "catalog.json"
	schemaFile     = "catalog.schema.json"
	sqliteFile     = "catalog.sqlite"
	descriptorFile = "datapackage.json"
)

var (
	// ErrNotFound is matched by the error for a part number that a bundle does not hold.
	ErrNotFound = errors.New("no such part")
	// ErrInvalid is matched by the error for a bundle that fails verification.
	ErrInvalid = errors.New("invalid bundle")
	// ErrNewerFormat is matched by the error for a bundle whose format version is
	// above [schema.FormatVersion].
	ErrNewerFormat = errors.New("bundle format too new")

	errNotBundle = errors.New("not a catalogc bundle")
)

// checkFormat refuses a format version that this package cannot read.
func checkFormat(version int) error {
	switch {
	case version > schema.FormatVersion:
		return fmt.Errorf("%w: it has format version %d, and this program reads up to version %d; use a newer release",
			ErrNewerFormat, version, schema.FormatVersion)
	case version < 1:
		return fmt.Errorf("%w: it has no format version", errNotBundle)
	}
	return nil
}
