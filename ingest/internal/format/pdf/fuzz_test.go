package pdf_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
	"github.com/catalogc/catalogc/ingest/internal/table"
)

// FuzzContent draws arbitrary content on a sound page. Read would turn a panic
// into an error, so that error counts as a failure.
func FuzzContent(f *testing.F) {
	f.Add(plainContent)
	f.Add(pdftest.Sketch("+---+-------+\n| a | b     |\n+---+---+---+\n| 1 | 2 |   |\n~         5\n| 3 | 4 |   |\n+---+---+---+"))
	f.Add(pdftest.Sketch("#    Size    Load\n#Part  d   D   C\n A6    6   0   9\n           -9\n#A8    8   1   7\n A9    9   2   8"))
	f.Add(`q 0 1 -1 0 400 0 cm 9 9 90 90 re W n BT /H 9 Tf 20 20 Td [(a\051) -900 <31>] TJ 3 Ts 1 2 (b) " ET Q BI /W 1 ID x EI`)
	f.Fuzz(func(t *testing.T, content string) {
		doc, err := pdf.Read(t.Context(), pdftest.Pages(content), pdf.Options{})
		if err != nil && strings.Contains(err.Error(), "runtime error") {
			t.Fatal(err)
		}
		checkShape(t, doc.Tables)
		if err == nil {
			checkConservation(t, pdftest.Pages(content), doc)
		}
	})
}

// FuzzFile mutates whole files, on which Read must return.
func FuzzFile(f *testing.F) {
	f.Add(pdftest.Pages(plainContent, plainContent))
	f.Add(withStream("/Filter/FlateDecode", pdftest.Deflate(plainContent)))
	f.Fuzz(func(t *testing.T, data []byte) {
		doc, _ := pdf.Read(t.Context(), data, pdf.Options{})
		checkShape(t, grid.Join(doc.Tables))
	})
}

// checkShape checks what package grid promises of every table.
func checkShape(t *testing.T, tables []grid.Table) {
	t.Helper()
	for _, table := range tables {
		for _, row := range table.Rows {
			if len(row) != len(table.Rows[0]) {
				t.Fatalf("page %d: rows of %d and %d cells", table.Page, len(table.Rows[0]), len(row))
			}
			for _, c := range row {
				if c.Origin == nil || c.Row < 1 || c.Column < 1 || c.Text != strings.TrimSpace(c.Text) || !strings.HasSuffix(c.Text, c.Raised) {
					t.Fatalf("page %d: cell %+v", table.Page, c)
				}
			}
		}
	}
}

// checkConservation checks that each digit on the pages of a file is in one
// cell or one line of prose, unless a note tells of struck text there.
func checkConservation(t *testing.T, data []byte, doc grid.Document) {
	t.Helper()
	file, err := object.Open(data)
	if err != nil {
		return // it was read from a repaired copy
	}
	balance := map[[2]int]int{} // by page and digit
	book := func(page int, text string, amount int) {
		for _, r := range text {
			if unicode.IsDigit(r) {
				balance[[2]int{page, int(r)}] += amount
			}
		}
	}
	reader := content.NewReader(file)
	for i := range file.Pages {
		painted, err := reader.Page(t.Context(), i)
		if err != nil {
			return
		}
		sheet, err := layout.Analyse(painted)
		if err != nil {
			t.Fatal(err)
		}
		for _, p := range sheet.Phrases {
			book(i+1, p.Text, 1)
		}
		for _, a := range painted.Annotations {
			book(i+1, a.Text, 1)
		}
	}
	for _, line := range doc.Prose {
		book(line.Page, line.Text, -1)
	}
	for _, table := range doc.Tables {
		for _, c := range slices.Concat(table.Rows...) {
			if !c.Covered {
				book(table.Page, c.Text, -1)
			}
		}
	}
	for key, lost := range balance {
		tellsOfStrike := func(note grid.Line) bool { return note.Page == key[0] && strings.Contains(note.Text, "struck") }
		if lost != 0 && !slices.ContainsFunc(doc.Notes, tellsOfStrike) {
			t.Errorf("page %d loses the digit %c %d times", key[0], key[1], lost)
		}
	}
}

// TestJumbledPagesLoseNoDigit reads pages made of stray pieces of the table finder's drawings.
func TestJumbledPagesLoseNoDigit(t *testing.T) {
	var lines []string
	for _, name := range []string{"layouts", "rules", "text", "breaks"} {
		data, err := os.ReadFile("table/testdata/" + name + ".txtar")
		if err != nil {
			t.Fatal(err)
		}
		lines = append(lines, strings.Split(string(data), "\n")...)
	}
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 2))
		at := random.IntN(len(lines))
		pages := make([]string, 3)
		for i := range pages {
			var sketch []string
			for range random.IntN(12) {
				at = (at + pick(random, 1, 1, 1, 1, 0, 2, len(lines)-3)) % len(lines)
				sketch = append(sketch, lines[at])
			}
			strike := fmt.Sprintf("25 %d m 300 %[1]d l S", 733-14*random.IntN(8))
			pages[i] = pdftest.Sketch(strings.Join(sketch, "\n")) + pick(random, "", "", strike)
		}
		data := pdftest.Pages(pages...)
		doc := read(t, data)
		checkShape(t, grid.Join(doc.Tables))
		if checkConservation(t, data, doc); t.Failed() {
			t.Fatalf("with seed %d", seed)
		}
		table.Tidy(&doc)
		table.Doubts(doc)
	}
}
