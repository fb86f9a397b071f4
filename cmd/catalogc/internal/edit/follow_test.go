package edit_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/edit"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/schema"
)

var trials = flag.Int("trials", 24, "how often each slip is planted")

var (
	sizes  = []float64{8, 12, 16, 20, 25, 30, 40}
	fields = []schema.Field{"c100", "c0", "radial_clearance_upper", "radial_clearance_lower"}
)

// The positions of the fields.
const (
	dynamic = iota
	static
	upper
	lower
)

// A family is several series that should print the same figures, by series, size and field.
type family [][][4]float64

func newFamily(random *rand.Rand) family {
	strength := 15 + 15*random.Float64()
	rows := make([][4]float64, len(sizes))
	for i, size := range sizes {
		c := strength * math.Pow(size, 1.5)
		rows[i] = [4]float64{math.Round(c), math.Round(c * (1.3 + size/100)), float64(30 + 4*i + random.IntN(3)), float64(7 + i + i/2)}
	}
	f := make(family, 2+random.IntN(4))
	for i := range f {
		f[i] = slices.Clone(rows)
	}
	return f
}

// slips each spoil a row of a family, which is not its last.
var slips = map[string]func(f family, row int, random *rand.Rand){
	"a shifted decimal": func(f family, row int, random *rand.Rand) { f[0][row][random.IntN(len(fields))] *= 10 },
	"a wrong digit":     func(f family, row int, random *rand.Rand) { f[0][row][random.IntN(2)] -= 100 },
	"limits swapped in all series but one": func(f family, row int, _ *rand.Rand) {
		for _, series := range f[1:] {
			swap(&series[row][upper], &series[row][lower])
		}
	},
	"limits swapped in some series": func(f family, row int, random *rand.Rand) {
		for _, series := range f[:1+random.IntN(len(f))] {
			swap(&series[row][upper], &series[row][lower])
		}
	},
	"limits swapped in a run of rows": func(f family, row int, random *rand.Rand) {
		for _, series := range f[:1+random.IntN(len(f))] {
			for i := min(row, 3); i < min(row, 3)+4; i++ {
				swap(&series[i][upper], &series[i][lower])
			}
		}
	},
	"ratings swapped": func(f family, row int, _ *rand.Rand) { swap(&f[0][row][dynamic], &f[0][row][static]) },
	"sizes swapped":   func(f family, row int, _ *rand.Rand) { swap(&f[0][row][static], &f[0][row+1][static]) },
	"a copied row":    func(f family, row int, _ *rand.Rand) { f[0][row+1] = f[0][row] },
}

func swap(a, b *float64) { *a, *b = *b, *a }

// write makes a workspace of a family, with its series in any order.
func (f family) write(t *testing.T, declared bool, random *rand.Rand) string {
	t.Helper()
	table := "series,part_number,d,c100,c0,radial_clearance_upper,radial_clearance_lower\n"
	var names []string
	for n, series := range random.Perm(len(f)) {
		name := string(rune('A' + n))
		names = append(names, name)
		for i, r := range f[series] {
			table += fmt.Sprintf("%s,%[1]s%v,%[2]v,%v,%v,%+.0f,%+.0f\n", name, sizes[i], r[dynamic], r[static], r[upper], r[lower])
		}
	}
	manifest := `format: 1
source: t.csv
tables:
- pinned: true
  columns:
  - {header: series, field: series}
  - {header: part_number, field: part_number}
  - {header: d, field: d}
  - {header: c100, field: c100, unit: N}
  - {header: c0, field: c0, unit: N}
  - {header: radial_clearance_upper, field: radial_clearance_upper}
  - {header: radial_clearance_lower, field: radial_clearance_lower}
`
	if declared {
		manifest += fmt.Sprintf("relations: [{rule: same-as, series: [%s], of: A, reason: Test.}]\n", strings.Join(names[1:], ", "))
	}
	dir := t.TempDir()
	for name, text := range map[string]string{"catalog.yaml": "{format: 1, name: t, version: 1.0.0}", "v/t.csv": table, "v/t.yaml": manifest} {
		if err := edit.WriteFile(t.Context(), filepath.Join(dir, name), []byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// follow corrects findings as they suggest, in any order, for as long as one is recorded.
// It gives a proof only where one is at hand: that limits cannot be the wrong way round.
func follow(t *testing.T, dir string, random *rand.Rand) *catalogc.Result {
	t.Helper()
	for {
		result, err := catalogc.Compile(t.Context(), os.DirFS(dir), catalogc.Options{})
		if err != nil {
			t.Fatal(err)
		}
		isRecorded := func(i int) bool {
			f := result.Findings[i]
			if f.Status != schema.FindingOpen || f.Suggested == "" {
				return false
			}
			d := edit.Decision{Action: "correct", Reason: "suggested", Selection: edit.Selection{IDs: []string{f.ID}, Alone: random.IntN(3) == 0}}
			if f.Slip == "limits swapped" || f.Slip == "columns swapped" {
				d.Proof = "An upper limit is not below its lower one."
			}
			done, err := d.Record(t.Context(), dir, ingest.Options{})
			return err == nil && len(done.Errata) > 0
		}
		if !slices.ContainsFunc(random.Perm(len(result.Findings)), isRecorded) {
			return result
		}
	}
}

// TestFollowingSuggestionsRestoresOrStops plants a slip, and corrects whatever is suggested. No correction
// may be wrong, and the gate may not pass on a slip that has been touched but not mended.
func TestFollowingSuggestionsRestoresOrStops(t *testing.T) {
	for name, plant := range slips {
		t.Run(name, func(t *testing.T) {
			restored := 0
			for seed := range uint64(*trials) {
				random := rand.New(rand.NewPCG(seed, 14))
				f := newFamily(random)
				right := slices.Clone(f[0])
				plant(f, random.IntN(len(sizes)-1), random)
				result := follow(t, f.write(t, seed%2 == 0, random), random)
				corrected, ruined, misprinted := compare(result.Catalog, right)
				switch {
				case len(ruined) > 0:
					t.Errorf("seed %d: corrected wrongly: %v", seed, ruined)
				case len(misprinted) == 0:
					restored++
				case corrected > 0 && !result.Catalog.Draft:
					t.Errorf("seed %d: the gate passes with the slip half mended: %v", seed, misprinted)
				}
			}
			t.Logf("restored %d of %d", restored, *trials)
			if restored < *trials/5 {
				t.Errorf("only %d of %d were restored", restored, *trials)
			}
		})
	}
}

// compare counts the corrected figures, and lists those that are wrong by a correction, and as printed.
func compare(catalog *schema.Catalog, right [][4]float64) (corrected int, ruined, misprinted []string) {
	for _, series := range catalog.Series {
		for row, part := range series.Parts {
			for i, field := range fields {
				v := part.Values.Get(field)
				name := fmt.Sprintf("%s %s %s", part.Number, field, v.Text())
				isCorrected := v.Status == schema.Corrected
				if isCorrected {
					corrected++
				}
				switch {
				case *v.Number == right[row][i]:
				case isCorrected:
					ruined = append(ruined, name)
				default:
					misprinted = append(misprinted, name)
				}
			}
		}
	}
	return corrected, ruined, misprinted
}
