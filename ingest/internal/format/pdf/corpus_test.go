package pdf_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
)

// corpus returns the path of a file or folder of the corpus.
func corpus(tb testing.TB, elements ...string) string {
	tb.Helper()
	root := os.Getenv("CATALOGC_CORPUS")
	if root == "" {
		tb.Skip("CATALOGC_CORPUS is not set")
	}
	return filepath.Join(root, filepath.Join(elements...))
}

// corpusFiles returns the PDFs of a corpus folder by their names without extension.
func corpusFiles(tb testing.TB, folder string) map[string][]byte {
	tb.Helper()
	paths, err := filepath.Glob(corpus(tb, folder, "*.pdf"))
	if err != nil || len(paths) == 0 {
		tb.Fatalf("no PDFs in %s: %v", folder, err)
	}
	files := map[string][]byte{}
	for _, path := range paths {
		if files[strings.TrimSuffix(filepath.Base(path), ".pdf")], err = os.ReadFile(path); err != nil {
			tb.Fatal(err)
		}
	}
	return files
}

// prediction returns tables in the form that the corpus's scorers read.
func prediction(tables []grid.Table, fill bool) ([]byte, error) {
	type table struct {
		Page int        `json:"page"`
		Rows [][]string `json:"rows"`
	}
	var out []table
	for _, t := range tables {
		rows := make([][]string, len(t.Rows))
		for i, row := range t.Rows {
			for _, c := range row {
				if c.Covered && !fill {
					c.Text = ""
				}
				rows[i] = append(rows[i], c.Text)
			}
		}
		out = append(out, table{t.Page, rows})
	}
	return json.Marshal(map[string][]table{"tables": out})
}

// icdarFloors are the least F1 of each document. Those that are read without a fault are in icdarFaultless.
var (
	icdarFloors    = map[string]float64{"us-001": 0.909, "us-019": 0.983, "us-025": 0.991, "us-035a": 0.986, "us-037": 0.993}
	icdarFaultless = strings.Fields(`
		eu-001 eu-003 eu-005 eu-007 eu-009a eu-011 eu-013 eu-015 eu-017 eu-019 eu-021 eu-023 eu-025 eu-027
		us-003 us-005 us-007 us-009 us-011a us-013 us-015 us-017 us-021 us-023 us-027 us-029 us-031a us-033 us-039`)
)

// scoresIn returns the score that ends each line of a scorer's report, by the
// word that begins the line. It is a number, or a fraction such as "100/104".
func scoresIn(report string) map[string]float64 {
	scores := map[string]float64{}
	for line := range strings.Lines(report) {
		words := strings.Fields(line)
		if len(words) == 0 {
			continue
		}
		if score, ok := new(big.Rat).SetString(words[len(words)-1]); ok {
			scores[words[0]], _ = score.Float64()
		}
	}
	return scores
}

func TestCorpusScores(t *testing.T) {
	icdar := maps.Clone(icdarFloors)
	for _, name := range icdarFaultless {
		icdar[name] = 1
	}
	tests := []struct {
		folder, scorer string
		fill           bool
		floors         map[string]float64
	}{
		{"icdar2013", "score_icdar.py", false, icdar},
		{"real-files", "score_rows.py", true, map[string]float64{
			"cnc4you_sbr": 1, "misumi_sebwm_guide": 1, "nb_seb_guide": 100.0 / 104, "nsk_nh_ns_guides_ru": 1, "skf_composite_bushings": 1,
		}},
	}
	for _, tt := range tests {
		t.Run(tt.folder, func(t *testing.T) {
			files, predictions := corpusFiles(t, tt.folder), t.TempDir()
			if _, err := exec.LookPath("python3"); err != nil {
				t.Skip("the corpus's scorers need python3")
			}
			for name, data := range files {
				doc := read(t, data)
				checkShape(t, doc.Tables)
				checkConservation(t, data, doc)
				out, err := prediction(doc.Tables, tt.fill)
				if err == nil {
					err = os.WriteFile(filepath.Join(predictions, name+".json"), out, 0o600)
				}
				if err != nil {
					t.Fatal(err)
				}
			}
			report, err := exec.CommandContext(t.Context(), "python3", corpus(t, "tools", tt.scorer), corpus(t, tt.folder), predictions).CombinedOutput()
			if err != nil {
				t.Fatalf("%v\n%s", err, report)
			}
			t.Logf("\n%s", report)
			scores := scoresIn(string(report))
			for name, floor := range tt.floors {
				if scores[name] < floor {
					t.Errorf("%s scores %v, want at least %v", name, scores[name], floor)
				}
			}
		})
	}
}

func TestCorpusLosesNoDigit(t *testing.T) {
	for name, data := range corpusFiles(t, "corpus") {
		t.Run(name, func(t *testing.T) { checkConservation(t, data, read(t, data)) })
	}
}

func TestCorpusRetypesetShapes(t *testing.T) {
	files := corpusFiles(t, "retypeset")
	for name, want := range map[string]string{
		"automotion-flanged": "12x15 12x15 12x15 12x15 10x16 10x17",
		"rexroth-super":      "10x4 19x14 9x5 16x13 10x4 19x14 9x5 16x13",
	} {
		var shapes []string
		for _, table := range read(t, files[name]).Tables {
			shapes = append(shapes, fmt.Sprintf("%dx%d", len(table.Rows), len(table.Rows[0])))
		}
		if got := strings.Join(shapes, " "); got != want {
			t.Errorf("%s has tables of %s, want %s", name, got, want)
		}
	}
}

func TestCorpusPictureIsReported(t *testing.T) {
	doc := read(t, corpusFiles(t, "real-files")["handson_sbr_image"])
	if !slices.ContainsFunc(doc.Notes, func(note grid.Line) bool { return note.Page == 2 && strings.Contains(note.Text, "OCR") }) {
		t.Errorf("notes = %v, want advice on OCR for page 2", doc.Notes)
	}
}

func benchmark(b *testing.B, files map[string][]byte) {
	b.Helper()
	b.ReportAllocs()
	for b.Loop() {
		for name, data := range files {
			if _, err := pdf.Read(b.Context(), data, pdf.Options{}); err != nil {
				b.Fatal(name, err)
			}
		}
	}
}

// BenchmarkCorpus reads all the files of a corpus folder. With -cpu 1, its time is CPU time.
func BenchmarkCorpus(b *testing.B) {
	for _, folder := range []string{"icdar2013", "real-files"} {
		b.Run(folder, func(b *testing.B) { benchmark(b, corpusFiles(b, folder)) })
	}
}

// BenchmarkLongCatalog reads 300 pages, each a ruled table of 50 rows and 10 columns.
func BenchmarkLongCatalog(b *testing.B) {
	rule := strings.Repeat("+--------", 10) + "+\n"
	sketch := rule
	for row := range 50 {
		sketch += strings.Repeat(fmt.Sprintf("| %6.1f ", float64(row)*37.3), 10) + "|\n" + rule
	}
	benchmark(b, map[string][]byte{"catalog": pdftest.Pages(slices.Repeat([]string{pdftest.Sketch(sketch)}, 300)...)})
}
