package pdf_test

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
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

func TestCorpusScores(t *testing.T) {
	tests := []struct {
		folder, scorer string
		fill           bool
		floor          float64
	}{
		{"icdar2013", "score_icdar.py", false, 0.98},
		{"real-files", "score_rows.py", true, 0.99},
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
			words := strings.Fields(string(report))
			if score, err := strconv.ParseFloat(words[len(words)-1], 64); err != nil || score < tt.floor {
				t.Errorf("score = %v (%v), want at least %v", score, err, tt.floor)
			}
		})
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
