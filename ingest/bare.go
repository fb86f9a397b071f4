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
	// Skip are the places of tables and doubted lines to leave out, such as "p3", "p3:t2" or "Sheet1!A7".
	Skip []string
	// KeepQuestions goes on even if no table can be read for sure, with a finding for each question.
	KeepQuestions bool
	// Vocabulary is the content of a vocabulary.yaml that extends the built-in one.
	Vocabulary []byte
}

// loadBare reads a file and binds it to the manifest that is inferred for it.
func loadBare(ctx context.Context, fsys fs.FS, opts Options) (*Workspace, error) {
	bare := opts.File
	base := path.Base(bare.Name)
	vendor := cmp.Or(strings.TrimSpace(bare.Vendor), strings.TrimSuffix(base, path.Ext(base)), base)
	in := mapping.Input{
		Vendor: vendor, File: &mapping.File{Vendor: vendor, Name: bare.Name},
		Manifest: &manifest.Manifest{At: schema.Source{File: bare.Name}, Pages: bare.Pages, Encoding: bare.Encoding, Tidy: true},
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
		Skip: bare.Skip, KeepQuestions: bare.KeepQuestions,
	})
	if err != nil {
		return nil, err
	}
	w := &Workspace{settings: manifest.Workspace{Name: vendor, Version: manifest.BareVersion}, bare: &inferred{input: in}}
	return w, w.bind(draft)
}

// inferred is a bare file and the latest draft of its manifest.
type inferred struct {
	input mapping.Input
	draft *infer.Draft
}

// bind plans the bare file by a draft.
func (w *Workspace) bind(draft *infer.Draft) (err error) {
	in := w.bare.input
	draft.Manifest.Pages, draft.Manifest.Encoding = in.Manifest.Pages, in.Manifest.Encoding
	in.Manifest = &draft.Manifest
	w.bare.draft = draft
	w.plan, err = mapping.NewPlan([]mapping.Input{in})
	return err
}

// buildBare maps the bare file. A table that the mapper fails on becomes a question, so that it does not stop the others.
func (w *Workspace) buildBare(ctx context.Context, corrections map[schema.Source]string) (*schema.Catalog, error) {
	for {
		catalog, failure := w.plan.Build(ctx, corrections)
		if failure == nil {
			w.noteInference(&catalog.Coverage)
			return catalog, nil
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		draft, err := w.bare.draft.Retract(failure)
		if err == nil {
			err = w.bind(draft)
		}
		if err != nil {
			return nil, err
		}
	}
}

// noteInference turns what inference left out or assumed into notes, as no
// person has looked at it. A cell gets one note, which says all.
func (w *Workspace) noteInference(coverage *schema.Coverage) {
	gaps := coverage.Gaps
	said := map[string]bool{}
	for _, entry := range w.bare.draft.Entries {
		for _, note := range entry.Notes {
			if message := note.String(); !said[message] {
				said[message] = true
				gaps = append(gaps, schema.Gap{Kind: schema.GapUnread, Vendor: w.settings.Name, Message: message, Source: note.At})
			}
		}
	}
	noted := map[schema.Source]int{}
	coverage.Gaps = nil
	for _, gap := range gaps {
		switch gap.Kind {
		case schema.GapSkipped:
			gap.Kind, gap.Message = schema.GapUnread, "left out the "+gap.Message
			gap.Routine = true
		case schema.GapDoubt:
			flag := "give " + infer.SkipFlag(gap.Source)
			gap.Message = strings.NewReplacer(mapping.SkipLinesAdvice, flag, mapping.SkipRowsAdvice, flag).Replace(gap.Message)
		}
		isNote := gap.Kind == schema.GapUnread
		if i, seen := noted[gap.Source]; seen && isNote {
			coverage.Gaps[i].Routine = coverage.Gaps[i].Routine && gap.Routine
			coverage.Gaps[i].Message += "; " + gap.Message
			continue
		}
		if isNote {
			noted[gap.Source] = len(coverage.Gaps)
		}
		coverage.Gaps = append(coverage.Gaps, gap)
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
// the file in its sources folder. It fails wherever compiling the bare file would,
// and writes each question that would be a finding into its entry.
func DraftManifest(ctx context.Context, fsys fs.FS, opts Options) (Draft, error) {
	if opts.File == nil {
		return Draft{}, errors.New("no file is given to draft a manifest for")
	}
	w, err := loadBare(ctx, fsys, opts)
	if err != nil {
		return Draft{}, err
	}
	if _, err := w.buildBare(ctx, nil); err != nil {
		return Draft{}, err
	}
	draft := w.bare.draft
	draft.Manifest.Source = path.Join(manifest.SourcesFolder, path.Base(opts.File.Name))
	return Draft{Manifest: draft.YAML(), Summary: draft.Summary()}, nil
}
