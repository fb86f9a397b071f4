// Command edits measures how often the gate stops a whole bad edit, and lets an honest one pass.
//
// It makes one seeded edit at a time to the files of a workspace, compiles that, and
// compares it with the workspace as it was. The version counts as raised by a major step.
package main

import (
	"context"
	"embed"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/catalogs"
	"github.com/catalogc/catalogc/internal/accident"
)

var (
	seed    = flag.Uint64("seed", 1, "the seed of the edits")
	samples = flag.Int("n", 20, "the edits of each kind to make in each workspace")
	misses  = flag.Bool("misses", false, "list the edits that the comparison misjudges")
	only    = flag.String("only", "", `"shipped" or "one-table", to measure in that workspace alone`)
)

//go:embed onetable
var embedded embed.FS

func main() {
	flag.Parse()
	oneTable, err := fs.Sub(embedded, "onetable")
	if err != nil {
		log.Fatal(err)
	}
	if !slices.Contains([]string{"", "shipped", "one-table"}, *only) {
		log.Fatalf("there is no workspace %q", *only)
	}
	for _, setting := range []struct {
		name  string
		files fs.FS
	}{{"shipped", catalogs.FS()}, {"one-table", oneTable}} {
		if *only != "" && *only != setting.name {
			continue
		}
		trials, err := measure(context.Background(), setting.files)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("\nEdits in the %s workspace, seed %d:\n\n", setting.name, *seed)
		writeTables(os.Stdout, trials)
		if *misses {
			writeMisses(os.Stdout, trials)
		}
	}
}

// A trial is one edit, and what the gate made of it.
type trial struct {
	kind *kind
	// isMade is false if no draw gave an edit that compiles and changes the data.
	isMade bool
	story  string
	// isRefused is set if a rule objects to the new edition by itself.
	isRefused bool
	accidents []accident.Accident
}

func measure(ctx context.Context, files fs.FS) ([]trial, error) {
	w, err := load(ctx, files)
	if err != nil {
		return nil, err
	}
	trials := make([]trial, len(kinds)**samples)
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range trials {
		group.Go(func() error {
			trials[i] = w.try(ctx, &kinds[i / *samples], rand.New(rand.NewPCG(*seed, uint64(i))))
			return ctx.Err()
		})
	}
	return trials, group.Wait()
}

// mostDraws bounds the search for a place where a kind of edit can be made.
const mostDraws = 200

// try makes an edit of a kind. One that does not compile is drawn again, as any gate stops that.
func (w *workspace) try(ctx context.Context, k *kind, r *rand.Rand) trial {
	for range mostDraws {
		e := w.newEdit(r)
		if !k.make(e) || len(e.story) == 0 {
			continue
		}
		result, err := catalogc.Compile(ctx, e.files, catalogc.Options{})
		if err != nil {
			continue
		}
		before := w.Edition
		after := accident.Edition{Catalog: result.Catalog, Files: e.files}
		if k.isUndone {
			before, after = after, before
		}
		if !slices.ContainsFunc(bundle.Diff(before.Catalog, after.Catalog).List, isSubstantial) && !k.isHonest {
			continue
		}
		return trial{kind: k, isMade: true, story: strings.Join(e.story, "; "), isRefused: after.Catalog.Draft, accidents: accident.Find(before, after)}
	}
	return trial{kind: k}
}

// isSubstantial leaves out what merely follows from moved lines, or from a skip that matches nothing.
func isSubstantial(c bundle.Change) bool {
	return c.Kind != bundle.ProvenanceChanged && c.Series != "" && !strings.HasPrefix(c.Message, "open finding")
}
