package edit

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// Enclosing returns the nearest workspace that dir is, or lies in, or "". The path is relative if dir is.
func Enclosing(dir string) string {
	for ; !isWorkspace(dir); dir = filepath.Join(dir, "..") {
		if whole, err := filepath.Abs(dir); err != nil || filepath.Dir(whole) == whole {
			return ""
		}
	}
	return filepath.Clean(dir)
}

// isWorkspace reads the settings, as other programs have a file of that name too.
func isWorkspace(dir string) bool {
	name := filepath.Join(dir, manifest.WorkspaceFile)
	if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() {
		return false
	}
	data, err := os.ReadFile(name)
	if err == nil {
		_, err = manifest.Decode[manifest.Workspace](name, data)
	}
	return err == nil
}

// A workspace is locked, read and examined, so that its errata can be changed.
type workspace struct {
	*folder
	sources *ingest.Workspace
	*rules.Examination
}

func openWorkspace(ctx context.Context, dir string, opts ingest.Options) (*workspace, error) {
	locked, err := openFolder(ctx, dir)
	if err != nil {
		return nil, err
	}
	w := &workspace{folder: locked}
	if w.sources, err = ingest.Load(ctx, w.FS(), opts); err == nil {
		w.Examination, err = w.examine(ctx, w.sources.Errata)
	}
	if err != nil {
		w.close()
		return nil, err
	}
	return w, nil
}

func (w *workspace) examine(ctx context.Context, errata []schema.Erratum) (*rules.Examination, error) {
	return rules.Examine(ctx, w.sources.Catalog, errata)
}

// erratumOn returns the erratum that decides a place, and its outcome, which is nil if there is none.
func (w *workspace) erratumOn(at schema.Source) (schema.Erratum, *rules.Outcome) {
	for i := range w.Outcomes {
		if outcome := &w.Outcomes[i]; outcome.Applies && outcome.Subject.Source == at {
			return w.sources.Errata[i], outcome
		}
	}
	return schema.Erratum{}, nil
}

// errataFileFor returns the errata file of the vendor whose manifest reads a finding's cell, wherever the source lies.
func (w *workspace) errataFileFor(f *schema.Finding) string {
	vendor, _, _ := strings.Cut(f.Source.File, "/")
	for _, document := range w.Catalog.Documents {
		if document.File == f.Source.File {
			vendor = document.Vendor
		}
	}
	return path.Join(vendor, manifest.ErrataFile)
}

// rewrite changes the file of each of the errata, but none unless all can be changed. old is nil for a new file.
func (w *workspace) rewrite(errata []schema.Erratum, change func(name string, old []byte, errata []schema.Erratum) ([]byte, error)) error {
	byFile := map[string][]schema.Erratum{}
	for _, e := range errata {
		byFile[e.Source.File] = append(byFile[e.Source.File], e)
	}
	var files []newFile
	for name, errata := range byFile {
		old, err := w.ReadFile(name)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		content, err := change(name, old, errata)
		if err != nil {
			return err
		}
		files = append(files, newFile{name, content})
	}
	return w.writeAll(files)
}

// A Selection names findings, or the errata on them: by their IDs, and by their rule and series.
type Selection struct {
	IDs []string
	// Rule and Series, where set, must both fit. A series may be written "vendor/ID".
	Rule, Series string
	// Alone leaves out the other cells of a slip that spans several.
	Alone bool
}

func (s Selection) hasFilter() bool { return s.Rule != "" || s.Series != "" }

func (s Selection) fits(f *schema.Finding) bool {
	fitsRule := s.Rule == "" || s.Rule == f.Rule || slices.Contains(f.OtherRules, s.Rule)
	fitsSeries := s.Series == "" || s.Series == f.Series || s.Series == f.Vendor+"/"+f.Series
	return s.hasFilter() && fitsRule && fitsSeries
}

// filter spells the rule and series for a message.
func (s Selection) filter() string {
	switch {
	case s.Series == "":
		return fmt.Sprintf("the rule %q", s.Rule)
	case s.Rule == "":
		return fmt.Sprintf("the series %q", s.Series)
	}
	return fmt.Sprintf("the rule %q and the series %q", s.Rule, s.Series)
}

// A Change tells what was done to the errata of a workspace.
type Change struct {
	// Errata are those recorded or removed, each with the name of its file within the workspace.
	Errata []schema.Erratum
	// Known are those that were to be recorded, but had been with another cell of their slip.
	Known []schema.Erratum
	// Kept counts those that were not pruned, although no rule calls for them, as they change or flag a figure.
	Kept int
	// Open counts the errors and warnings that remain.
	Open int
}

func countOpen(findings []schema.Finding) (open int) {
	for _, f := range findings {
		if f.Blocks() {
			open++
		}
	}
	return open
}
