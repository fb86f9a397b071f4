package main

import (
	"fmt"
	"io"
	"strings"
)

// writeTable writes the share of typos caught in one setting, by group and kind, as Markdown.
// The total weighs each group by its cells, as a typo falls on any cell alike.
func writeTable(w io.Writer, trials []trial, setting int, cells map[string]int) {
	names := []string{"Fields", "Cells"}
	for _, k := range kinds {
		names = append(names, k.name)
	}
	fmt.Fprintf(w, "| %s | mean |\n|%s\n", strings.Join(names, " | "), strings.Repeat("---|", len(names)+1))
	total, totalCells := make([]float64, len(kinds)), 0
	for i, group := range groups {
		if i == len(groups)-1 {
			for j := range total {
				total[j] /= float64(totalCells)
			}
			writeRow(w, "**all lengths, forces and masses**", totalCells, total)
		}
		if cells[group] == 0 {
			continue
		}
		shares := make([]float64, len(kinds))
		for j, k := range kinds {
			shares[j] = share(trials, setting, group, k.name)
			total[j] += shares[j] * float64(cells[group])
		}
		totalCells += cells[group]
		writeRow(w, group, cells[group], shares)
	}
}

func share(trials []trial, setting int, group, kind string) float64 {
	var planted, caught float64
	for _, t := range trials {
		if t.group == group && t.kind == kind {
			planted++
			if t.caught[setting] {
				caught++
			}
		}
	}
	return caught / max(planted, 1)
}

func writeRow(w io.Writer, name string, cells int, shares []float64) {
	fmt.Fprintf(w, "| %s | %d |", name, cells)
	mean := 0.0
	for _, s := range shares {
		fmt.Fprintf(w, " %.0f%% |", 100*s)
		mean += s / float64(len(shares))
	}
	fmt.Fprintf(w, " %.1f%% |\n", 100*mean)
}
