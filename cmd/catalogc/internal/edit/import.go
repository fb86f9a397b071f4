package edit

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/internal/manifest"
)

// An Import brings one file into a workspace.
type Import struct {
	// File and Workspace are paths of the operating system.
	File, Workspace string
	Vendor          string
	// Force allows what would lose something.
	Force bool
}

// Imported tells what an import wrote, by paths within the workspace.
type Imported struct {
	Source, Manifest string
	// Summary says what the manifest maps and doubts.
	Summary string
}

// A vendor's name is a folder on any system, and the start of each finding's ID.
var vendorPattern = regexp.MustCompile(`^[\pL\d][\pL\d_-]*$`)

func (im Import) checkVendor() error {
	if !vendorPattern.MatchString(im.Vendor) {
		return fmt.Errorf("--vendor %q: give a name of letters, digits, - and _", im.Vendor)
	}
	return nil
}

// Draft copies the file in and drafts its manifest, making the workspace if
// there is none. opts.File describes the file within its own folder.
func (im Import) Draft(ctx context.Context, opts ingest.Options) (Imported, error) {
	if err := cmp.Or(im.checkVendor(), im.checkNesting()); err != nil {
		return Imported{}, err
	}
	bare := *opts.File
	if words, err := os.ReadFile(filepath.Join(im.Workspace, manifest.VocabularyFile)); err == nil && bare.Vocabulary == nil {
		bare.Vocabulary = words
	}
	opts.File = &bare
	draft, err := ingest.DraftManifest(ctx, os.DirFS(filepath.Dir(im.File)), opts)
	if err != nil {
		return Imported{}, err
	}
	content, err := os.ReadFile(im.File)
	if err != nil {
		return Imported{}, err
	}
	if err := os.MkdirAll(im.Workspace, 0o777); err != nil {
		return Imported{}, err
	}
	root, err := openFolder(ctx, im.Workspace)
	if err != nil {
		return Imported{}, err
	}
	defer root.close()
	done := Imported{Source: path.Join(im.Vendor, manifest.SourcesFolder, bare.Name), Summary: draft.Summary}
	done.Manifest = im.manifestFor(root, done.Source)
	files := []newFile{{done.Source, content}, {done.Manifest, draft.Manifest}}
	if err := im.checkOverwriting(root, files); err != nil {
		return Imported{}, err
	}
	if _, err := root.Stat(manifest.WorkspaceFile); errors.Is(err, fs.ErrNotExist) {
		files = append(files, newFile{manifest.WorkspaceFile, im.settings()})
	}
	return done, root.writeAll(files)
}

// checkNesting refuses to make a workspace inside another, which would take its files for a vendor's.
func (im Import) checkNesting() error {
	if _, err := os.Stat(filepath.Join(im.Workspace, manifest.WorkspaceFile)); err == nil || im.Force {
		return nil
	}
	if outer := Enclosing(im.Workspace); outer != "" {
		return fmt.Errorf("%s lies inside the workspace %s: give --into %[2]s, or --force to make a second one there", im.Workspace, outer)
	}
	return nil
}

// manifestFor names a source's manifest after it, with its extension too if the shorter name has another use.
func (im Import) manifestFor(root *folder, source string) string {
	base := strings.TrimLeft(path.Base(source), ".~")
	name := path.Join(im.Vendor, strings.TrimSuffix(base, path.Ext(base))+".yaml")
	if named, err := sourceOf(root, name); err == nil && named != source || strings.EqualFold(path.Base(name), manifest.ErrataFile) {
		return strings.TrimSuffix(name, ".yaml") + "-" + strings.TrimPrefix(path.Ext(base), ".") + ".yaml"
	}
	return name
}

// sourceOf returns the source that a manifest names, as a path within the workspace.
func sourceOf(root *folder, name string) (string, error) {
	data, err := root.ReadFile(name)
	if err != nil {
		return "", err
	}
	m, err := manifest.Decode[manifest.Manifest](name, data)
	if err != nil {
		return "", err
	}
	return path.Join(path.Dir(name), strings.ReplaceAll(m.Source, `\`, "/")), nil
}

func (im Import) checkOverwriting(root *folder, files []newFile) error {
	for _, f := range files {
		switch old, err := root.ReadFile(f.name); {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return err
		case !im.Force && !bytes.Equal(old, f.content):
			return fmt.Errorf("%s already exists, and nothing was written: give --update %s to replace only the source, or --force to draft the manifest anew too",
				filepath.Join(im.Workspace, f.name), strings.TrimSuffix(path.Base(files[len(files)-1].name), ".yaml"))
		}
	}
	return nil
}

func (im Import) settings() []byte {
	name := "catalogs"
	if dir, err := filepath.Abs(im.Workspace); err == nil && vendorPattern.MatchString(filepath.Base(dir)) {
		name = filepath.Base(dir)
	}
	return fmt.Appendf(nil, "format: %d\nname: %s\nversion: 0.1.0\n", manifest.Format, manifest.Scalar(name))
}

// Update puts the file in the place of the source that one of the vendor's
// manifests names. Unless forced, it does so only if the manifests still match.
func (im Import) Update(ctx context.Context, manifestName string, opts ingest.Options) (Imported, error) {
	if err := im.checkVendor(); err != nil {
		return Imported{}, err
	}
	root, err := openFolder(ctx, im.Workspace)
	if err != nil {
		return Imported{}, err
	}
	defer root.close()
	done := Imported{Manifest: path.Join(im.Vendor, strings.TrimSuffix(filepath.Base(manifestName), ".yaml")+".yaml")}
	switch done.Source, err = sourceOf(root, done.Manifest); {
	case errors.Is(err, fs.ErrNotExist):
		return Imported{}, fmt.Errorf("--update: there is no manifest %s", filepath.Join(im.Workspace, done.Manifest))
	case err != nil:
		return Imported{}, err
	case done.Source == im.Vendor:
		return Imported{}, fmt.Errorf("--update: %s names no source", done.Manifest)
	}
	content, err := os.ReadFile(im.File)
	if err != nil {
		return Imported{}, err
	}
	w, err := ingest.Load(ctx, substitute{root.FS(), done.Source, im.File}, opts)
	if err == nil {
		_, err = w.Catalog(ctx, nil)
	}
	if err != nil && !im.Force {
		return Imported{}, fmt.Errorf("%w\nnothing was written: mend the manifest for the new edition, or give --force to replace the source first", err)
	}
	return done, root.write(done.Source, content)
}

// A substitute is a workspace with one file taken from elsewhere.
type substitute struct {
	workspace  fs.FS
	name, with string
}

func (s substitute) Open(name string) (fs.File, error) {
	if name == s.name {
		return os.Open(s.with)
	}
	return s.workspace.Open(name)
}
