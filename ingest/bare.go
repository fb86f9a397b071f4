package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/infer"
	"github.com/catalogc/catalogc/ingest/internal/mapping"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A BareFile is a vendor's file that has no manifest. Only Name is required: the
// rest settles what the file leaves open. Errors call each field by the flag of
// the catalogc command that sets it.
type BareFile struct {
	// Name is the file's path in the file system.
	Name string
	// Vendor defaults to a column of the file, or else to the file's name.
	Vendor string
	// Basis is "50km" or "100km". It must not contradict the document.
	Basis string
	// Decimal is "point" or "comma".
	Decimal string
	// LengthUnit, ForceUnit and MassUnit hold for the columns that state no unit.
	LengthUnit, ForceUnit, MassUnit string
	// Kind is the kind of every series.
	Kind schema.Kind
	// Pages limits a PDF to some pages, such as "16-25,30".
	Pages string
	// Encoding names the code page of a text file.
	Encoding string
	// Columns say what some columns mean, each as "HEADER=FIELD", "HEADER=FIELD:UNIT" or "HEADER=skip".
	Columns []string
	// Vocabulary is the content of a vocabulary.yaml that extends the built-in one.
	Vocabulary []byte
}

// bareVersion is the version of data that has no workspace to give it one.
const bareVersion = "0.0.0"

// loadBare reads a file and binds it to the manifest that is inferred for it.
func loadBare(ctx context.Context, fsys fs.FS, opts Options) (*Workspace, error) {
	bare := opts.File
	base := path.Base(bare.Name)
	vendor := cmp.Or(strings.TrimSpace(bare.Vendor), strings.TrimSuffix(base, path.Ext(base)), base)
	in := mapping.Input{
		Vendor: vendor, File: &mapping.File{Vendor: vendor, Name: bare.Name},
		Manifest: &manifest.Manifest{At: schema.Source{File: bare.Name}, Pages: bare.Pages, Encoding: bare.Encoding},
	}
	if _, err := fs.Stat(fsys, bare.Name); err != nil {
		return nil, fmt.Errorf("%s: %w", bare.Name, withoutPath(err))
	}
	if err := readSource(ctx, fsys, in, opts); err != nil {
		return nil, err
	}
	draft, err := infer.Manifest(in.File, infer.Options{
		Basis: bare.Basis, Decimal: bare.Decimal, LengthUnit: bare.LengthUnit, ForceUnit: bare.ForceUnit, MassUnit: bare.MassUnit,
		Kind: bare.Kind, Columns: bare.Columns, Vocabulary: bare.Vocabulary, VendorColumn: bare.Vendor == "",
	})
	if err != nil {
		return nil, err
	}
	in.Manifest = &draft.Manifest
	in.Manifest.Pages, in.Manifest.Encoding = bare.Pages, bare.Encoding
	w := &Workspace{settings: manifest.Workspace{Name: vendor, Version: bareVersion}, draft: draft}
	w.plan, err = mapping.NewPlan([]mapping.Input{in})
	return w, err
}

// noteInference turns what inference left out or doubts into notes, as no
// person has looked at it. A cell gets one note, which says all.
func (w *Workspace) noteInference(coverage *schema.Coverage) {
	gaps := coverage.Gaps
	said := map[string]bool{}
	for _, entry := range w.draft.Entries {
		for _, doubt := range entry.Doubts {
			if message := doubt.String(); !said[message] {
				said[message] = true
				gaps = append(gaps, schema.Gap{Kind: schema.GapUnread, Vendor: w.settings.Name, Message: message, Source: doubt.At})
			}
		}
	}
	noted := map[schema.Source]int{}
	coverage.Gaps = nil
	for _, gap := range gaps {
		if gap.Kind == schema.GapSkipped {
			gap.Kind, gap.Message = schema.GapUnread, "left out the "+gap.Message
		}
		if i, seen := noted[gap.Source]; seen && gap.Kind == schema.GapUnread {
			coverage.Gaps[i].Message += "; " + gap.Message
			continue
		}
		noted[gap.Source], coverage.Gaps = len(coverage.Gaps), append(coverage.Gaps, gap)
	}
}

// A Draft is a manifest that is inferred for a bare file.
type Draft struct {
	// Manifest is commented YAML.
	Manifest []byte
	// Summary tells a person what it maps, what it leaves out and what it doubts.
	Summary string
}

// DraftManifest infers the manifest of opts.File, for a vendor's folder that has
// the file in its sources folder. It fails wherever compiling the bare file would.
func DraftManifest(ctx context.Context, fsys fs.FS, opts Options) (Draft, error) {
	if opts.File == nil {
		return Draft{}, errors.New("no file is given to draft a manifest for")
	}
	w, err := loadBare(ctx, fsys, opts)
	if err != nil {
		return Draft{}, err
	}
	if _, err := w.plan.Build(ctx, nil); err != nil {
		return Draft{}, err
	}
	w.draft.Manifest.Source = path.Join(manifest.SourcesFolder, path.Base(opts.File.Name))
	return Draft{Manifest: w.draft.YAML(), Summary: w.draft.Summary()}, nil
}
