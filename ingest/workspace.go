// Package ingest reads vendors' files into a catalog.
//
// [Read] gives the tables of one file, in any supported format. [Load] reads a
// workspace, whose manifests say what those tables mean, or one bare file.
package ingest

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/catalogc/catalogc/ingest/internal/mapping"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/internal/pages"
	"github.com/catalogc/catalogc/schema"
)

// Options adjust [Load].
type Options struct {
	// File, if set, is read in place of a workspace, by a manifest that is inferred.
	File *BareFile
	// Password opens encrypted files.
	Password string
	// Progress, if set, is told of each page or sheet that is done. It may be
	// called for several files at once.
	Progress func(file string, done, total int)
}

// A Workspace is a set of sources that have been read and matched to their manifests.
type Workspace struct {
	// Errata are the decisions of every vendor's errata file.
	Errata []schema.Erratum

	settings manifest.Workspace
	plan     *mapping.Plan
	strays   []schema.Gap // files in a sources folder that no manifest names
	bare     *inferred    // nil for a workspace with manifests
}

// Load reads the workspace at the root of fsys, or the bare file of opts. It
// reports every fault that it finds, each with its file and place.
func Load(ctx context.Context, fsys fs.FS, opts Options) (*Workspace, error) {
	if opts.File != nil {
		return loadBare(ctx, fsys, opts)
	}
	settings, err := decodeFile[manifest.Workspace](fsys, manifest.WorkspaceFile)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("not a workspace: %w", err)
	} else if err != nil {
		return nil, err
	}
	w := &Workspace{settings: *settings}
	inputs, err := w.readVendors(fsys)
	if err != nil {
		return nil, err
	}
	if err := readSources(ctx, fsys, inputs, opts); err != nil {
		return nil, err
	}
	w.strays = slices.DeleteFunc(w.strays, func(gap schema.Gap) bool {
		return slices.ContainsFunc(inputs, func(in mapping.Input) bool { return in.File != nil && in.File.Name == gap.Source.File })
	})
	if w.plan, err = mapping.NewPlan(inputs); err != nil {
		return nil, err
	}
	return w, nil
}

// Catalog maps the sources to a catalog, with no errata applied and no ratings
// derived. A correction stands in for the text of the cell that is its key.
func (w *Workspace) Catalog(ctx context.Context, corrections map[schema.Source]string) (*schema.Catalog, error) {
	build := w.plan.Build
	if w.bare != nil {
		build = w.buildBare
	}
	catalog, err := build(ctx, corrections)
	if err != nil {
		return nil, err
	}
	catalog.Name, catalog.Version = w.settings.Name, w.settings.Version
	catalog.Coverage.Gaps = append(catalog.Coverage.Gaps, w.strays...)
	return catalog, nil
}

// maxYAMLBytes is a hundred times the largest shipped manifest.
const maxYAMLBytes = 8 << 20

func decodeFile[T any](fsys fs.FS, name string) (*T, error) {
	if info, err := fs.Stat(fsys, name); err == nil && (info.Size() > maxYAMLBytes || !info.Mode().IsRegular()) {
		return nil, fmt.Errorf("%s: want a regular file of at most %d MiB", name, maxYAMLBytes>>20)
	}
	data, err := fs.ReadFile(fsys, name)
	if err != nil {
		return nil, err
	}
	return manifest.Decode[T](name, data)
}

// visible lists a folder without the files that editors and file managers leave in it.
func visible(fsys fs.FS, pattern string) []string {
	names, _ := fs.Glob(fsys, pattern) // fails only for a malformed pattern
	return slices.DeleteFunc(names, func(name string) bool {
		base := path.Base(name)
		return name[0] == '.' || base[0] == '.' || base[0] == '~' || strings.EqualFold(base, "Thumbs.db")
	})
}

// readVendors reads the YAML files of each vendor's folder.
func (w *Workspace) readVendors(fsys fs.FS) ([]mapping.Input, error) {
	var inputs []mapping.Input
	names := visible(fsys, "*/*.y*ml")
	manifests, errata, errs := make([]*manifest.Manifest, len(names)), make([][]schema.Erratum, len(names)), make([]error, len(names))
	var readers sync.WaitGroup
	for i, name := range names {
		readers.Go(func() {
			if path.Base(name) == manifest.ErrataFile {
				errata[i], errs[i] = readErrata(fsys, name)
			} else {
				manifests[i], errs[i] = decodeFile[manifest.Manifest](fsys, name)
			}
		})
	}
	readers.Wait()
	w.Errata = slices.Concat(errata...)
	for i, name := range names {
		if path.Base(name) != manifest.ErrataFile {
			inputs = append(inputs, mapping.Input{Vendor: path.Dir(name), Manifest: manifests[i]})
		}
	}
	for _, name := range visible(fsys, "*/"+manifest.SourcesFolder+"/*") {
		if !strings.HasPrefix(path.Base(name), "README") {
			w.strays = append(w.strays, schema.Gap{
				Kind: schema.GapUnaccounted, Vendor: path.Dir(path.Dir(name)), Source: schema.Source{File: name},
				Message: "no manifest names this file",
			})
		}
	}
	if len(inputs) == 0 {
		errs = append(errs, errors.New("the workspace has no manifests; `catalogc import` drafts one"))
	}
	return inputs, errors.Join(errs...)
}

func readErrata(fsys fs.FS, name string) ([]schema.Erratum, error) {
	errata, err := decodeFile[manifest.Errata](fsys, name)
	if err != nil {
		return nil, err
	}
	return errata.List()
}

// readSources reads each input's file, once however many manifests share it.
func readSources(ctx context.Context, fsys fs.FS, inputs []mapping.Input, opts Options) error {
	type reading struct {
		name, pages, encoding string
		tidy                  bool
	}
	files := map[reading]*mapping.File{}
	errs := make([]error, len(inputs))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range inputs {
		in, m := &inputs[i], inputs[i].Manifest
		if m.Source == "" {
			continue
		}
		source := strings.ReplaceAll(m.Source, `\`, "/")
		key := reading{path.Join(in.Vendor, source), m.Pages, m.Encoding, m.Tidy}
		if path.IsAbs(source) || !fs.ValidPath(key.name) {
			errs[i] = manifest.Errorf(m.At, "the source %q is outside the workspace", m.Source)
			continue
		}
		if in.File = files[key]; in.File == nil {
			in.File = &mapping.File{Vendor: in.Vendor, Name: key.name}
			files[key] = in.File
			group.Go(func() error {
				errs[i] = readSource(ctx, fsys, *in, opts)
				return ctx.Err()
			})
		}
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return errors.Join(errs...)
}

func readSource(ctx context.Context, fsys fs.FS, in mapping.Input, opts Options) error {
	chosen, err := pages.Parse(in.Manifest.Pages)
	if err != nil {
		return manifest.Errorf(in.Manifest.At, "pages: %w", err)
	}
	read := ReadOptions{Pages: chosen, Password: opts.Password, Encoding: in.Manifest.Encoding, Joined: true, untidy: !in.Manifest.Tidy}
	if opts.Progress != nil {
		read.Progress = func(done, total int) { opts.Progress(in.File.Name, done, total) }
	}
	doc, err := Read(ctx, fsys, in.File.Name, read)
	if errors.Is(err, fs.ErrNotExist) {
		return manifest.Errorf(in.Manifest.At, "the source %s does not exist", in.File.Name)
	}
	in.File.Document = doc
	return err
}
