// Command typos measures how often the gate catches one typo in the shipped sources.
//
// It plants one seeded typo at a time in a printed cell, maps and checks the
// whole workspace, and counts a catch only if an error or warning lands on that
// very cell. Errata's pins play no part, and cells that have a finding already are left alone.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"maps"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/catalogc/catalogc/catalogs"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

var (
	seed    = flag.Uint64("seed", 1, "the seed of the typos")
	samples = flag.Int("n", 100, "the typos of each kind to plant in each group of fields")
	misses  = flag.Bool("misses", false, "list the typos that pass")
	only    = flag.String("only", "", `"declared" or "undeclared", to measure one of the two`)
)

func main() {
	flag.Parse()
	ctx := context.Background()
	workspace, err := ingest.Load(ctx, catalogs.FS(), ingest.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, mode := range []string{"declared", "undeclared"} {
		if *only != "" && *only != mode {
			continue
		}
		trials, cells, err := measure(ctx, workspace, mode == "declared")
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("\nRelations %s, seed %d:\n\n", mode, *seed)
		writeTable(os.Stdout, trials, cells)
		for _, t := range trials {
			if *misses && !t.caught {
				fmt.Printf("missed %s: %s %q as %q (%s)\n", t.cell.Source, t.cell.Field, t.cell.Text(), t.text, t.kind)
			}
		}
	}
}

// A gate checks the workspace with its corrections in place.
type gate struct {
	workspace   *ingest.Workspace
	corrections map[schema.Source]string
	declared    bool
}

func (g gate) check(ctx context.Context, planted map[schema.Source]string) (*schema.Catalog, []schema.Finding, error) {
	texts := maps.Clone(g.corrections)
	maps.Copy(texts, planted)
	catalog, err := g.workspace.Catalog(ctx, texts)
	if err != nil {
		return nil, nil, err
	}
	if !g.declared {
		catalog.Relations = nil
	}
	findings, err := rules.Check(ctx, catalog)
	return catalog, findings, err
}

// measure returns the trials, and how many cells each group has.
func measure(ctx context.Context, workspace *ingest.Workspace, declared bool) ([]trial, map[string]int, error) {
	_, decided, err := rules.Audit(ctx, workspace.Catalog, workspace.Errata)
	if err != nil {
		return nil, nil, err
	}
	g := gate{workspace, map[schema.Source]string{}, declared}
	for _, f := range decided {
		if f.Status == schema.FindingCorrected {
			g.corrections[f.Source] = f.Suggested
		}
	}
	catalog, known, err := g.check(ctx, nil)
	if err != nil {
		return nil, nil, err
	}
	taken := map[schema.Source]bool{}
	for _, f := range slices.Concat(decided, known) {
		taken[f.Source] = taken[f.Source] || f.Severity != schema.Note
	}
	trials, cells := plan(cellsOf(catalog), taken, *samples, rand.New(rand.NewPCG(*seed, 0)))

	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range trials {
		group.Go(func() error {
			t := &trials[i]
			_, findings, err := g.check(ctx, map[schema.Source]string{t.cell.Source: t.text})
			// A source that no longer maps fails the gate too, but not at the cell.
			t.caught = err == nil && slices.ContainsFunc(findings, func(f schema.Finding) bool { return f.Source == t.cell.Source && f.Blocks() })
			return ctx.Err()
		})
	}
	return trials, cells, group.Wait()
}
