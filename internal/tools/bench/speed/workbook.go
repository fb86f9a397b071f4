//go:build unix

package main

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/internal/figure"
)

// A workload describes a generated workbook of invented parts, ten to a series.
type workload struct {
	series int
	// merged merges each series' name down its rows.
	merged bool
	// identical gives every series the same figures.
	identical bool
}

var sizes = []float64{6, 8, 10, 12, 16, 20, 25, 30, 40, 50}

func generate(dir string) error {
	errs := []error{os.MkdirAll(dir, 0o777)}
	for name, series := range map[string]int{"large": 10_000, "small": 1_000} {
		path := filepath.Join(dir, name)
		errs = append(errs,
			workload{series: series}.write(path+".xlsx"),
			workload{series: series, merged: true}.write(path+"-merged.xlsx"),
			workload{series: series, identical: true}.write(path+"-identical.xlsx"))
	}
	return errors.Join(errs...)
}

func (w workload) write(path string) error {
	file := excelize.NewFile()
	defer file.Close()
	sheet, err := file.NewStreamWriter("Sheet1")
	if err != nil {
		return err
	}
	header := []any{"Series", "Part number", "d (mm)", "D (mm)", "L (mm)", "C (N)", "C0 (N)", "Weight (g)"}
	if err := sheet.SetRow("A1", header); err != nil {
		return err
	}
	random := rand.New(rand.NewPCG(1, 0))
	for n := range w.series {
		if w.identical {
			random = rand.New(rand.NewPCG(1, 0))
		}
		top := 2 + n*len(sizes)
		for i, row := range rowsOf(fmt.Sprintf("S%05d", n), random) {
			if w.merged && i > 0 {
				row[0] = nil
			}
			if err := sheet.SetRow(fmt.Sprintf("A%d", top+i), row); err != nil {
				return err
			}
		}
		if w.merged {
			if err := sheet.MergeCell(fmt.Sprintf("A%d", top), fmt.Sprintf("A%d", top+len(sizes)-1)); err != nil {
				return err
			}
		}
	}
	if err := sheet.Flush(); err != nil {
		return err
	}
	return file.SaveAs(path)
}

// rowsOf invents a series whose figures grow with size, each a little off its curve.
func rowsOf(series string, random *rand.Rand) [][]any {
	between := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	wall, slenderness, strength, growth, density := between(0.4, 0.7), between(1.8, 4), between(8, 30), between(1.4, 1.7), between(3, 6)
	rows := make([][]any, len(sizes))
	for i, d := range sizes {
		od, length := math.Round(d*(1+wall)+3), math.Round(d*slenderness+6)
		c := strength * math.Pow(d, growth) * between(0.96, 1.04)
		weight := density * math.Pi / 4 * (od*od - d*d) * length / 1000
		rows[i] = []any{
			series, fmt.Sprintf("%s-%03.0f", series, d), d, od, length,
			figure.Round(c, 3), figure.Round(c*between(1.45, 1.55), 3), figure.Round(weight, 3),
		}
	}
	return rows
}

// scan is the floor: excelize's own stream over the rows, and nothing else.
func scan(path string) error {
	file, err := excelize.OpenFile(path)
	if err != nil {
		return err
	}
	defer file.Close()
	rows, err := file.Rows("Sheet1")
	if err != nil {
		return err
	}
	for rows.Next() {
		if _, err := rows.Columns(); err != nil {
			return err
		}
	}
	return rows.Close()
}
