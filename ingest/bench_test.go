package ingest

import (
	"fmt"
	"strconv"
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer"
	"github.com/catalogc/catalogc/ingest/internal/mapping"
)

// longList is a sheet of 100,000 parts in 10,000 series, whose figures are stored as numbers.
func longList() *mapping.File {
	const parts, sizes = 100_000, 10
	rows := [][]grid.Cell{nil}
	for i, header := range []string{"Part number", "d (mm)", "D (mm)", "L (mm)", "Ball rows", "C (N)", "C0 (kN)", "Weight (kg)"} {
		rows[0] = append(rows[0], grid.Cell{Text: header, Row: 1, Column: i + 1})
	}
	for i := range parts {
		d := 5 * (1 + i%sizes)
		row := []grid.Cell{{Text: fmt.Sprintf("S%04d-%02d", i/sizes, d), Row: i + 2, Column: 1}}
		for _, thousandths := range []int{1000 * d, 1700 * d, 2500 * d, 5000, 3000 * d * d, 5 * d * d, d * d * d / 80} {
			x := float64(thousandths) / 1000
			row = append(row, grid.Cell{Text: strconv.FormatFloat(x, 'f', -1, 64), Numeric: true, Number: x, Row: i + 2, Column: len(row) + 1})
		}
		rows = append(rows, row)
	}
	return &mapping.File{Vendor: "acme", Name: "list.xlsx", Document: grid.Document{Tables: []grid.Table{{Sheet: "List", Rows: rows}}}}
}

func BenchmarkInfer(b *testing.B) {
	file := longList()
	for b.Loop() {
		if _, err := infer.Manifest(file, infer.Options{Basis: "50km"}); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkMap(b *testing.B) {
	file := longList()
	draft, err := infer.Manifest(file, infer.Options{Basis: "50km"})
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		plan, err := mapping.NewPlan([]mapping.Input{{Vendor: "acme", Manifest: &draft.Manifest, File: file}})
		if err != nil {
			b.Fatal(err)
		}
		if catalog, err := plan.Build(b.Context(), nil); err != nil || len(catalog.Series) != 10_000 {
			b.Fatalf("the catalog is not whole: %v", err)
		}
	}
}
