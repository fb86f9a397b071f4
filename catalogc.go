// Package catalogc compiles vendors' linear-bushing catalogs into one checked data set.
//
// [Compile] runs the whole pipeline: files become tables, tables a catalog, and
// the catalog is checked and its errata applied. Package bundle stores the result.
package catalogc

import (
	"context"
	"io/fs"
	"slices"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// Options adjust [Compile].
type Options struct {
	ingest.Options
	// NoErrata judges the figures as printed.
	NoErrata bool
}

// A Result is a compiled catalog and everything that the rules said of it.
type Result struct {
	// Catalog is marked as a draft if any finding blocks.
	Catalog *schema.Catalog
	// Findings are in the order of their sources, and include the notes.
	Findings []schema.Finding
}

// Compile compiles the workspace at the root of fsys. An error means that the
// input could not be read or mapped; doubtful figures are findings instead.
func Compile(ctx context.Context, fsys fs.FS, opts Options) (*Result, error) {
	workspace, err := ingest.Load(ctx, fsys, opts.Options)
	if err != nil {
		return nil, err
	}
	if opts.NoErrata {
		workspace.Errata = nil
	}
	catalog, findings, err := rules.Audit(ctx, workspace.Catalog, workspace.Errata)
	if err != nil {
		return nil, err
	}
	if err := deriveRatings(catalog); err != nil {
		return nil, err
	}
	catalog.Draft = slices.ContainsFunc(findings, func(f schema.Finding) bool { return f.Blocks() })
	for _, f := range findings {
		if f.Status != schema.FindingOpen || f.Blocks() {
			catalog.Findings = append(catalog.Findings, f)
		}
	}
	return &Result{Catalog: catalog, Findings: findings}, nil
}
