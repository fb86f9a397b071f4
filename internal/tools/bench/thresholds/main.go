// Command thresholds measures how well the tests pin the PDF table finder.
//
// It doubles one of the finder's numeric constants at a time, in a copy of its
// file that the go command is given as an overlay, and runs the PDF reader's
// tests. Run it from the root of the repository.
package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"log"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const (
	reader = "./ingest/internal/format/pdf"
	finder = reader + "/table"
)

var (
	seed    = flag.Uint64("seed", 1, "the seed of the sample")
	samples = flag.Int("n", 20, "the thresholds to double, or 0 for all")
)

// A threshold is a constant, and where its value stands in its file.
type threshold struct {
	name, file string
	start, end int
}

func main() {
	flag.Parse()
	log.SetFlags(0)
	if err := run(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context) error {
	all, err := thresholds()
	if err != nil {
		return err
	}
	if out, err := goCommand(ctx, "test", finder, reader); err != nil {
		return fmt.Errorf("the tests fail as they are: %w\n%s", err, out)
	}
	random := rand.New(rand.NewPCG(*seed, 0))
	random.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	chosen := all
	if *samples > 0 {
		chosen = all[:min(*samples, len(all))]
	}
	unnoticed := 0
	for _, t := range chosen {
		noticed, err := isNoticed(ctx, t)
		if err != nil {
			return fmt.Errorf("%s: %w", t.name, err)
		}
		if !noticed {
			unnoticed++
			fmt.Printf("%s: %s\n", filepath.Base(t.file), t.name)
		}
	}
	fmt.Printf("%d of %d doubled thresholds pass unnoticed; the finder has %d\n", unnoticed, len(chosen), len(all))
	return nil
}

// thresholds returns the finder's constants, but for its kinds.
func thresholds() (all []threshold, err error) {
	paths, err := filepath.Glob(finder + "/*.go")
	if err != nil {
		return nil, err
	}
	files := token.NewFileSet()
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(files, path, nil, 0)
		if err != nil {
			return nil, err
		}
		for node := range ast.Preorder(file) {
			decl, ok := node.(*ast.GenDecl)
			if !ok || decl.Tok != token.CONST {
				continue
			}
			for _, spec := range decl.Specs {
				// A constant with a type is one of a list of kinds.
				if spec := spec.(*ast.ValueSpec); spec.Type == nil && len(spec.Values) == 1 {
					value := spec.Values[0]
					all = append(all, threshold{spec.Names[0].Name, path, files.Position(value.Pos()).Offset, files.Position(value.End()).Offset})
				}
			}
		}
	}
	return all, nil
}

// isNoticed reports whether a test fails with a threshold doubled.
func isNoticed(ctx context.Context, t threshold) (bool, error) {
	source, err := os.ReadFile(t.file)
	if err != nil {
		return false, err
	}
	dir, err := os.MkdirTemp("", "thresholds")
	if err != nil {
		return false, err
	}
	defer os.RemoveAll(dir)
	doubled := filepath.Join(dir, "doubled.go")
	if err := os.WriteFile(doubled, fmt.Appendf(nil, "%s2*(%s)%s", source[:t.start], source[t.start:t.end], source[t.end:]), 0o600); err != nil {
		return false, err
	}
	replacements, err := json.Marshal(struct{ Replace map[string]string }{map[string]string{t.file: doubled}})
	if err != nil {
		return false, err
	}
	overlay := filepath.Join(dir, "overlay.json")
	if err := os.WriteFile(overlay, replacements, 0o600); err != nil {
		return false, err
	}
	for _, pkg := range []string{finder, reader} {
		out, err := goCommand(ctx, "test", "-overlay", overlay, "-vet=off", "-failfast", pkg)
		if strings.Contains(out, "--- FAIL") {
			return true, nil
		}
		if err != nil {
			return false, fmt.Errorf("%w\n%s", err, out)
		}
	}
	return false, nil
}

func goCommand(ctx context.Context, args ...string) (string, error) {
	out, err := exec.CommandContext(ctx, "go", args...).CombinedOutput()
	return string(out), err
}
