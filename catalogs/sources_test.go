package catalogs_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/catalogs"
)

// Each run of lines between blank ones must stand in a vendor's document byte for
// byte, so that no row can be altered, dropped from a table's middle or moved.
func TestSourcesAreCutUnaltered(t *testing.T) {
	documents := vendorDocuments(t)
	sources, err := fs.Glob(catalogs.FS(), "*/sources/*.tsv")
	if err != nil || len(sources) == 0 {
		t.Fatalf("found no sources: %v", err)
	}
	for _, source := range sources {
		t.Run(source, func(t *testing.T) {
			text, err := fs.ReadFile(catalogs.FS(), source)
			if err != nil {
				t.Fatal(err)
			}
			vendor, _, _ := strings.Cut(source, "/")
			line := 1
			for cut := range strings.SplitSeq(string(text), "\n\n") {
				whole := "\n" + strings.Trim(cut, "\n") + "\n"
				if !slices.ContainsFunc(documents, func(d document) bool { return d.isBy(vendor) && strings.Contains(d.text, whole) }) {
					t.Errorf("%s:%d: the lines from here to the next blank one are in no document of %s", source, line, vendor)
				}
				line += strings.Count(cut, "\n") + 2
			}
		})
	}
}

// A document is a vendor's text, with a line end before its first line and after its last.
type document struct{ name, text string }

func (d document) isBy(vendor string) bool { return strings.HasPrefix(d.name, vendor+"-") }

func vendorDocuments(t *testing.T) []document {
	t.Helper()
	corpus := os.Getenv("CATALOGC_CORPUS")
	if corpus == "" {
		t.Skip("CATALOGC_CORPUS is not set")
	}
	folder := os.DirFS(filepath.Join(corpus, "vendor-docs"))
	names, err := fs.Glob(folder, "*.txt")
	if err != nil {
		t.Fatal(err)
	}
	var documents []document
	for _, name := range names {
		text, err := fs.ReadFile(folder, name)
		if err != nil {
			t.Fatal(err)
		}
		documents = append(documents, document{name, "\n" + string(text) + "\n"})
	}
	return documents
}
