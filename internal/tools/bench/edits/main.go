// Command edits measures how often the gate stops a whole bad edit, and lets an honest one pass.
//
// It makes one seeded edit at a time to the files of a workspace, compiles that, and
// compares it with the workspace as it was. The version counts as raised by a major step.
package main

import (
	"cmp"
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
	"github.com/catalogc/catalogc/schema"
)

var (
	seed    = flag.Uint64("seed", 1, "the seed of the edits")
	samples = flag.Uint("n", 0, "the edits of each kind; by default 6 in the shipped workspace, which is slow to compile, and 100 in the other")
	misses  = flag.Bool("misses", false, "list the bad edits that show no accident, and the honest ones that are stopped")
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
		name    string
		files   fs.FS
		samples int
	}{{"shipped", catalogs.FS(), 6}, {"one-table", oneTable, 100}} {
		if *only != "" && *only != setting.name {
			continue
		}
		trials, err := measure(context.Background(), setting.files, cmp.Or(int(*samples), setting.samples))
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
	// objection is the first that a rule makes to the new edition by itself, or "".
	objection string
	accidents []accident.Accident
}

func measure(ctx context.Context, files fs.FS, n int) ([]trial, error) {
	w, err := load(ctx, files)
	if err != nil {
		return nil, err
	}
	trials := make([]trial, len(kinds)*n)
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range trials {
		group.Go(func() error {
			trials[i] = w.try(ctx, &kinds[i/n], rand.New(rand.NewPCG(*seed, uint64(i))))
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
		t := trial{kind: k, isMade: true, story: strings.Join(e.story, "; "), accidents: accident.Find(before, after)}
		if i := slices.IndexFunc(after.Catalog.Findings, func(f schema.Finding) bool { return f.Blocks() }); i >= 0 {
			t.objection = after.Catalog.Findings[i].Message
		}
		return t
	}
	return trial{kind: k}
}

// isSubstantial leaves out what merely follows from moved lines, or from a skip that matches nothing.
func isSubstantial(c bundle.Change) bool {
	return c.Kind != bundle.ProvenanceChanged && c.Series != "" && !strings.HasPrefix(c.Message, "open finding")
}
