package rules_test

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// A line is a row of one of the corpus's lists, by its headers.
type line map[string]string

func linesOf(t *testing.T, path string) (lines []line) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	rows := strings.Split(strings.TrimRight(string(data), "\n"), "\n")
	headers := strings.Split(rows[0], "\t")
	for _, row := range rows[1:] {
		l := line{}
		for i, cell := range strings.Split(row, "\t") {
			l[headers[i]] = cell
		}
		lines = append(lines, l)
	}
	return lines
}

// bareFileOf returns a file of the index with the flags that a user must give.
func bareFileOf(t *testing.T, entry line) *ingest.BareFile {
	t.Helper()
	file := &ingest.BareFile{Name: entry["name"]}
	flags := flag.NewFlagSet(file.Name, flag.ContinueOnError)
	flags.StringVar(&file.Basis, "basis", "", "")
	flags.StringVar(&file.ForceUnit, "force-unit", "", "")
	flags.StringVar(&file.MassUnit, "mass-unit", "", "")
	if err := flags.Parse(strings.Fields(entry["flags"])); err != nil {
		t.Fatal(err)
	}
	return file
}

func (misprint line) isOfPartIn(f schema.Finding) bool {
	return slices.Contains(f.Parts, misprint["part_number"])
}

func (misprint line) isNamedBy(f schema.Finding) bool {
	// A workbook may show more decimals than the list has.
	whole, decimals, _ := strings.Cut(f.Printed, ",")
	isPadded := whole == misprint["printed"] && strings.Trim(decimals, "0") == ""
	return misprint.isOfPartIn(f) && (f.Printed == misprint["printed"] || isPadded)
}

// TestRealMisprints holds the rules to the listed misprints of real files, and to few other alarms in the vendors' PDFs.
func TestRealMisprints(t *testing.T) {
	if os.Getenv("CATALOGC_CORPUS") == "" {
		t.Skip("CATALOGC_CORPUS is not set")
	}
	dir := filepath.Join(os.Getenv("CATALOGC_CORPUS"), "corpus")
	listed := linesOf(t, filepath.Join(dir, "misprints.tsv"))
	var named, parts, alarms int
	for _, entry := range linesOf(t, filepath.Join(dir, "INDEX.tsv")) {
		misprints := slices.DeleteFunc(slices.Clone(listed), func(m line) bool { return m["file"] != entry["name"] })
		isPDF := filepath.Ext(entry["name"]) == ".pdf"
		if entry["text_layer"] != "yes" || !isPDF && len(misprints) == 0 {
			continue
		}
		result, err := catalogc.Compile(t.Context(), os.DirFS(dir), catalogc.Options{Options: ingest.Options{File: bareFileOf(t, entry)}})
		if err != nil {
			t.Fatal(err)
		}
		findings := slices.DeleteFunc(result.Findings, func(f schema.Finding) bool { return !f.Blocks() })
		for _, m := range misprints {
			if slices.ContainsFunc(findings, m.isNamedBy) {
				named++
			}
		}
		if isPDF {
			alarms += alarmsAmong(findings, misprints)
			for _, series := range result.Catalog.Series {
				parts += len(series.Parts)
			}
		}
	}
	t.Logf("named %d of %d misprints; %d other alarms on the %d parts of the PDFs", named, len(listed), alarms, parts)
	if 4*named < 3*len(listed) || 100*alarms > parts {
		t.Error("want three in four misprints named, and at most one alarm per 100 parts")
	}
}

// alarmsAmong counts the findings that are neither about the reading nor on a part with a listed misprint.
func alarmsAmong(findings []schema.Finding, misprints []line) (alarms int) {
	for _, f := range findings {
		isDoubt := slices.Contains([]string{rules.CoverageID, rules.ReadingID, "unreadable"}, f.Rule)
		if !isDoubt && !slices.ContainsFunc(misprints, func(m line) bool { return m.isOfPartIn(f) }) {
			alarms++
		}
	}
	return alarms
}
