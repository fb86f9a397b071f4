package rules_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/catalogc/catalogc/schema"
)

var sizes = []float64{8, 10, 12, 16, 20, 25, 30, 40}

func auditTable(t *testing.T, header string, rows []string) []schema.Finding {
	t.Helper()
	fsys, _ := workspaceOf([]txtar.File{
		{Name: "t.csv", Data: []byte(header + "\n" + strings.Join(rows, "\n"))},
		{Name: "t.yaml", Data: []byte("kind: bushing\ndecimal: point\n")},
	})
	catalog, findings := audit(t, fsys)
	catalog.Findings = findings
	if err := catalog.Validate(); err != nil {
		t.Fatal(err)
	}
	return findings
}

// TestOneTypoAmongTwinsIsTheOnlyFinding plants a typo in one of several series that print the same ratings.
func TestOneTypoAmongTwinsIsTheOnlyFinding(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		twins, strength := 3+random.IntN(40), 15+15*random.Float64()
		culprit := random.IntN(twins * len(sizes))
		var rows []string
		right := ""
		for i := range twins * len(sizes) {
			size := sizes[i%len(sizes)]
			rating := math.Round(strength * math.Pow(size, 1.5))
			if i == culprit {
				right, rating = fmt.Sprint(rating), rating+100*float64(1+random.IntN(9))
			}
			rows = append(rows, fmt.Sprintf("S%d,S%[1]d-%v,%[2]v,%v", i/len(sizes), size, rating))
		}
		findings := auditTable(t, "series,part_number,d,c0 N", rows)
		if len(findings) != 1 || findings[0].Source.Row != culprit+2 || findings[0].Suggested != right || !findings[0].Blocks() {
			t.Fatalf("seed %d: want only line %d, suggesting %s; got %+v", seed, culprit+2, right, findings)
		}
	}
}

// TestAnyFiguresGiveSoundFindings fills tables with a few awkward figures, so that they often agree.
func TestAnyFiguresGiveSoundFindings(t *testing.T) {
	figures := []string{"0", "-5", "", "1", "8", "8", "12", "12", "16", "47", "74", "470", "0.001", "1e30", "x", "12 ±0.1", "+3 -4"}
	const header = "series,part_number,d,od,length,c50 N,c100 N,c0_min N,c0_max N,weight g,deviation:h6"
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 1))
		model := make([][]string, len(sizes))
		for i := range model {
			model[i] = []string{fmt.Sprint(sizes[i])}
			for range strings.Count(header, ",") - 2 {
				model[i] = append(model[i], figures[random.IntN(len(figures))])
			}
		}
		var rows []string
		for i := range 4 * len(sizes) {
			cells := slices.Clone(model[i%len(sizes)])
			cells[random.IntN(len(cells))] = figures[random.IntN(len(figures))]
			rows = append(rows, fmt.Sprintf("S%d,S%[1]d-%v,%s", i/len(sizes), sizes[i%len(sizes)], strings.Join(cells, ",")))
		}
		findings := auditTable(t, header, rows)
		if !reflect.DeepEqual(findings, auditTable(t, header, rows)) {
			t.Fatalf("seed %d: two runs differ", seed)
		}
		for i, f := range findings {
			if text := f.Message + f.Suggested; i > 0 && findings[i-1].Source == f.Source || strings.Contains(text, "NaN") || strings.Contains(text, "Inf") {
				t.Fatalf("seed %d: a second finding on one cell, or no number: %+v", seed, f)
			}
		}
	}
}
