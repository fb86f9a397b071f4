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
	only    = flag.String("only", "", `"declared", "undeclared" or "alone", to measure in that setting alone`)
)

// A setting is how much a typo's table has around it.
type setting struct {
	name, title string
	// cut returns what is checked of a catalog, given the cell of the typo.
	cut func(schema.Catalog, schema.Source) *schema.Catalog
}

var settings = []setting{
	{"declared", "Relations declared", func(c schema.Catalog, _ schema.Source) *schema.Catalog { return &c }},
	{"undeclared", "Relations undeclared", withoutRelations},
	{"alone", "Each table alone", alone},
}

func withoutRelations(c schema.Catalog, _ schema.Source) *schema.Catalog {
	c.Relations = nil
	return &c
}

// alone keeps the first series or reference table that holds a cell, and of a series the one variant.
func alone(c schema.Catalog, at schema.Source) *schema.Catalog {
	holds := func(values schema.Values) bool {
		return slices.ContainsFunc(values, func(v *schema.Value) bool { return v.Source == at })
	}
	for _, s := range c.Series {
		if i := slices.IndexFunc(s.Parts, func(p schema.Part) bool { return holds(p.Values) }); i >= 0 {
			variant := s.Parts[i].Variant
			s.Parts = slices.DeleteFunc(slices.Clone(s.Parts), func(p schema.Part) bool { return p.Variant != variant })
			return &schema.Catalog{Series: []schema.Series{s}}
		}
	}
	for _, r := range c.References {
		if slices.ContainsFunc(r.Rows, func(row schema.Row) bool { return holds(row.Values) }) {
			return &schema.Catalog{References: []schema.Reference{r}}
		}
	}
	return &schema.Catalog{}
}

func main() {
	flag.Parse()
	chosen := slices.DeleteFunc(slices.Clone(settings), func(s setting) bool { return *only != "" && *only != s.name })
	if len(chosen) == 0 {
		log.Fatalf("there is no setting %q", *only)
	}
	trials, cells, err := measure(context.Background(), chosen)
	if err != nil {
		log.Fatal(err)
	}
	for i, s := range chosen {
		fmt.Printf("\n%s, seed %d:\n\n", s.title, *seed)
		writeTable(os.Stdout, trials, i, cells)
		for _, t := range trials {
			if *misses && !t.caught[i] {
				fmt.Printf("missed %s: %s %q as %q (%s)\n", t.cell.Source, t.cell.Field, t.cell.Text(), t.text, t.kind)
			}
		}
	}
}

// A gate checks the workspace with its corrections in place.
type gate struct {
	workspace   *ingest.Workspace
	corrections map[schema.Source]string
}

// measure returns the trials, and how many cells each group has.
func measure(ctx context.Context, settings []setting) ([]trial, map[string]int, error) {
	workspace, err := ingest.Load(ctx, catalogs.FS(), ingest.Options{})
	if err != nil {
		return nil, nil, err
	}
	catalog, known, err := rules.Audit(ctx, workspace.Catalog, workspace.Errata)
	if err != nil {
		return nil, nil, err
	}
	undeclared, err := rules.Check(ctx, withoutRelations(*catalog, schema.Source{}))
	if err != nil {
		return nil, nil, err
	}
	g := gate{workspace, map[schema.Source]string{}}
	taken := map[schema.Source]bool{}
	for _, f := range slices.Concat(known, undeclared) {
		taken[f.Source] = taken[f.Source] || f.Severity != schema.Note
		if f.Status == schema.FindingCorrected {
			g.corrections[f.Source] = f.Suggested
		}
	}
	trials, cells := plan(cellsOf(catalog), taken, *samples, rand.New(rand.NewPCG(*seed, 0)))

	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range trials {
		group.Go(func() error {
			trials[i].caught = g.try(ctx, trials[i], settings)
			return ctx.Err()
		})
	}
	return trials, cells, group.Wait()
}

// try plants a typo, and reports in which of the settings it is caught.
func (g gate) try(ctx context.Context, t trial, settings []setting) []bool {
	caught := make([]bool, len(settings))
	texts := maps.Clone(g.corrections)
	texts[t.cell.Source] = t.text
	catalog, err := g.workspace.Catalog(ctx, texts)
	if err != nil {
		return caught // a source that no longer maps fails the gate too, but not at the cell
	}
	catalog.Examples = nil // their findings are on no table's cells
	for i, s := range settings {
		findings, _ := rules.Check(ctx, s.cut(*catalog, t.cell.Source)) // likewise none if it fails
		caught[i] = slices.ContainsFunc(findings, func(f schema.Finding) bool { return f.Source == t.cell.Source && f.Blocks() })
	}
	return caught
}
