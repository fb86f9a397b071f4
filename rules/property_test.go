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

	"github.com/catalogc/catalogc/rules"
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

// TestCleanSeriesRaiseFewWarnings invents series whose figures are each a little off their curves, and rounded.
func TestCleanSeriesRaiseFewWarnings(t *testing.T) {
	const series = 500
	random := rand.New(rand.NewPCG(3, 2))
	between := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	var rows []string
	for n := range series {
		wall, slenderness, strength := between(1.4, 1.7), between(1.8, 4), between(8, 30)
		for _, d := range sizes {
			od := math.Round(d*wall + 3)
			length := math.Round(d*slenderness*between(0.95, 1.05) + 6)
			c := strength * math.Pow(d, 1.5) * between(0.95, 1.05)
			weight := (od*od - d*d) * length * between(0.0038, 0.0042)
			rows = append(rows, fmt.Sprintf("S%d,S%[1]d-%v,%[2]v,%v,%v,%.0f,%.0f,%.1f", n, d, od, length, c, c*between(1.45, 1.55), weight))
		}
	}
	findings := auditTable(t, "series,part_number,d,od,length,c100 N,c0 N,weight g", rows)
	warnings := slices.DeleteFunc(findings, func(f schema.Finding) bool { return !f.Blocks() })
	if len(warnings) > len(rows)/1000 {
		t.Errorf("%d warnings on %d clean parts, want at most one in 1,000; the first: %s", len(warnings), len(rows), warnings[0].Message)
	}
}

func TestTwoSeriesNeverShareAName(t *testing.T) {
	var rows []string
	for _, suffix := range []string{"", "L"} {
		for _, size := range sizes {
			rating := math.Round(21 * math.Pow(size, 1.5))
			if suffix == "L" && size == 20 {
				rating *= 10
			}
			rows = append(rows, fmt.Sprintf("A,A%v%s,%[1]v,%[3]v", size, suffix, rating))
		}
	}
	const want = "static load rating C0 of A20L is 18780 N; it equals A8 to A40 in 7 of 8 sizes, and A20 says 1878 N"
	if findings := auditTable(t, "series,part_number,d,c0 N", rows); len(findings) != 1 || findings[0].Message != want {
		t.Errorf("got %+v, want only: %s", findings, want)
	}
}

func TestNoRulePilesOnADoubtedCell(t *testing.T) {
	fsys, _ := workspaceOf([]txtar.File{{Name: "t.csv", Data: []byte("series,part_number,d,od\nA,A-8,8,15\nA,A-12,12,-21")}})
	catalog, _ := audit(t, fsys)
	at := catalog.Series[0].Parts[1].Values.Get(schema.OuterDiameter).Source
	catalog.Coverage.Gaps = append(catalog.Coverage.Gaps, schema.Gap{Kind: schema.GapDoubt, Vendor: "v", Message: "a rule crosses it", Source: at})
	findings, err := rules.Check(t.Context(), catalog)
	if err != nil || len(findings) != 1 || findings[0].Rule != rules.ReadingID || findings[0].OtherRules != nil || findings[0].Field != schema.OuterDiameter {
		t.Errorf("got %+v, %v; want only the doubt", findings, err)
	}
}
