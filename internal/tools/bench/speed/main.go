//go:build unix

// Command speed times catalogc on generated workbooks, beside pandas and a bare excelize scan.
package main

import (
	"cmp"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

var (
	binary = flag.String("catalogc", "bin/catalogc", "the program to time")
	python = flag.String("python", "/usr/bin/python3", "a Python that has pandas and openpyxl")
	runs   = flag.Int("runs", 5, "the runs of each command, of which the median counts")
	keep   = flag.String("keep", "", "a folder to keep the workbooks and bundles in")
	floor  = flag.String("scan", "", "only scan this workbook with excelize")
	create = flag.String("generate", "", "only write the workbooks into this folder")
)

func main() {
	flag.Parse()
	var err error
	switch {
	case *floor != "":
		err = scan(*floor)
	case *create != "":
		err = generate(*create)
	default:
		err = bench()
	}
	if err != nil {
		log.Fatal(err)
	}
}

// A job is a command to time, and the earlier job that it is compared with.
type job struct {
	name, against string
	command       []string
}

func bench() error {
	dir := *keep
	if dir == "" {
		dir = filepath.Join(os.TempDir(), fmt.Sprintf("catalogc-bench-%d", os.Getpid()))
		defer os.RemoveAll(dir)
	}
	self, err := os.Executable()
	if err != nil {
		return err
	}
	// A child starts with its parent's peak of memory, so this process stays small.
	if output, err := exec.Command(self, "-generate", dir).CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, output)
	}
	in := func(name string) string { return filepath.Join(dir, name) }
	check := func(name string) []string { return []string{*binary, "check", in(name), "--basis", "50km"} }
	const pandas = "pandas.read_excel"
	return report([]job{
		{pandas, "", []string{*python, "-c", "import sys, pandas; pandas.read_excel(sys.argv[1])", in("large.xlsx")}},
		{"excelize row scan", pandas, []string{self, "-scan", in("large.xlsx")}},
		{"check", pandas, check("large.xlsx")},
		{"build", pandas, []string{*binary, "build", in("large.xlsx"), "--basis", "50km", "--draft", "--out", in("out")}},
		{"check, a tenth of the rows", "", check("small.xlsx")},
		{"check, all rows", "check, a tenth of the rows", check("large.xlsx")},
		{"check, 1,000 merges", "", check("small-merged.xlsx")},
		{"check, 10,000 merges", "check, 1,000 merges", check("large-merged.xlsx")},
		{"check, 1,000 identical series", "", check("small-identical.xlsx")},
		{"check, 10,000 identical series", "check, 1,000 identical series", check("large-identical.xlsx")},
		{"check of the shipped catalogs", "", []string{*binary, "check", "catalogs"}},
		{"show", "", []string{*binary, "show", "S09999-050", "--bundle", in("out")}},
		{"select", "", []string{*binary, "select", "--load=1kN", "--hours=8000", "--stroke=200mm", "--strokes-per-min=30", "--bundle", in("out")}},
	})
}

type measure struct{ seconds, megabytes float64 }

func report(jobs []job) error {
	fmt.Printf("%d cores, %s, median of %d runs\n\n", runtime.NumCPU(), runtime.Version(), *runs)
	fmt.Println("| Job | Time | Peak memory | Against | Time | Memory |\n|---|---|---|---|---|---|")
	measured := map[string]measure{}
	for _, j := range jobs {
		m, err := median(j.command)
		if err != nil {
			return fmt.Errorf("%s: %w", j.name, err)
		}
		measured[j.name] = m
		ratios := " | |"
		if base, ok := measured[j.against]; ok {
			ratios = fmt.Sprintf("%s | %.2f × | %.2f ×", j.against, m.seconds/base.seconds, m.megabytes/base.megabytes)
		}
		fmt.Printf("| %s | %.3f s | %.0f MB | %s |\n", j.name, m.seconds, m.megabytes, ratios)
	}
	return nil
}

// median returns the median wall time of a command, and its highest peak of memory.
func median(command []string) (measure, error) {
	measures := make([]measure, max(*runs, 1))
	peak := 0.0
	for i := range measures {
		var stderr strings.Builder
		cmd := exec.Command(command[0], command[1:]...)
		cmd.Stderr = &stderr
		start := time.Now()
		err := cmd.Run()
		// Invented figures may raise findings, which is exit code 1 of check.
		if err != nil && (command[1] != "check" || cmd.ProcessState.ExitCode() != 1) {
			return measure{}, fmt.Errorf("%w: %s", err, stderr.String())
		}
		measures[i].seconds, peak = time.Since(start).Seconds(), max(peak, peakMegabytes(cmd.ProcessState))
	}
	slices.SortFunc(measures, func(a, b measure) int { return cmp.Compare(a.seconds, b.seconds) })
	return measure{measures[len(measures)/2].seconds, peak}, nil
}

func peakMegabytes(state *os.ProcessState) float64 {
	bytes := float64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS != "darwin" {
		bytes *= 1024
	}
	return bytes / 1e6
}
