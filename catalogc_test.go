package catalogc_test

import (
	"bufio"
	"context"
	"errors"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/catalogs"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

func compileShipped(t *testing.T, opts catalogc.Options) *catalogc.Result {
	t.Helper()
	result, err := catalogc.Compile(t.Context(), catalogs.FS(), opts)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func findingOn(findings []schema.Finding, part, printed string) *schema.Finding {
	for i, f := range findings {
		if slices.Contains(f.Parts, part) && f.Printed == printed {
			return &findings[i]
		}
	}
	return nil
}

func TestShippedDiscrepancies(t *testing.T) {
	findings := compileShipped(t, catalogc.Options{}).Findings
	for _, tc := range []struct {
		part, printed, rule, suggested string
		status                         schema.FindingStatus
	}{
		{"R0673 025 00", "2,770", "same-as", "2,470", schema.FindingCorrected},
		{"L1723.006-1", "15", "same-as", "12", schema.FindingDisputed},
		{"L1723.030", "17", "same-as", "15", schema.FindingDisputed},
		{"L1719.012", "410", "cross-vendor", "", schema.FindingAccepted},
		{"L1723.016", "1230", "cross-vendor", "", schema.FindingAccepted},
		{"L1731.030", "2940", "same-as", "2490", schema.FindingCorrected},
		{"L1730.060", "30", "discovered", "25", schema.FindingDisputed},
		{"R1066 625 40", "5,040", "set-rating", "4,820", schema.FindingCorrected},
		{"R1081 630 40", "1.85", "trend", "0.85", schema.FindingDisputed},
		{"R1704 450 70", "R1704 450 70", "part-number", "R1703 450 70", schema.FindingCorrected},
		{"R0671 030 00", "5,020", "trend", "", schema.FindingOpen},
	} {
		f := findingOn(findings, tc.part, tc.printed)
		if f == nil || f.Rule != tc.rule || f.Suggested != tc.suggested || f.Status != tc.status {
			t.Errorf("%s, printed %s: got %+v, want %s, %s, suggesting %q", tc.part, tc.printed, f, tc.rule, tc.status, tc.suggested)
		}
	}
	for _, f := range findings {
		if f.Blocks() {
			t.Errorf("open: %s: %s", f.Source, f.Message)
		}
	}
}

// TestShippedFindingsAreWorthReading holds the rules to their budget of false alarms.
func TestShippedFindingsAreWorthReading(t *testing.T) {
	const budget = 12
	accepted := 0
	for _, f := range compileShipped(t, catalogc.Options{}).Findings {
		isBuiltIn := slices.ContainsFunc(rules.All(), func(r rules.Rule) bool { return r.ID == f.Rule })
		switch {
		case f.Status == schema.FindingAccepted && isBuiltIn:
			accepted++
		case f.Status != schema.FindingOpen && f.Severity == schema.Note:
			t.Errorf("%s is %s, but would pass the gate as printed", f.ID, f.Status)
		}
		if f.Rule == rules.ErratumID {
			t.Error(f.Message)
		}
	}
	if accepted > budget {
		t.Errorf("%d findings of built-in rules are accepted as right; want at most %d", accepted, budget)
	}
}

func TestEveryRatedPartHasBothBases(t *testing.T) {
	rated := 0
	for _, series := range compileShipped(t, catalogc.Options{}).Catalog.Series {
		for _, part := range series.Parts {
			c50, c100 := part.Values.Rating(schema.C50), part.Values.Rating(schema.C100)
			if c50 == nil && c100 == nil {
				continue
			}
			rated++
			if c50 == nil || c100 == nil || math.Abs(*c50.Number / *c100.Number - 1.26) > 1e-5 || c50.Source != c100.Source ||
				(c50.Status == schema.Derived) == (c100.Status == schema.Derived) {
				t.Errorf("%s: C50 %+v, C100 %+v", part.Number, c50, c100)
			}
		}
	}
	if rated < 800 {
		t.Errorf("only %d parts are rated", rated)
	}
}

// TestListedDiscrepancies checks the corpus's list: part, figure, printed text, likely text, verdict.
func TestListedDiscrepancies(t *testing.T) {
	corpus := os.Getenv("CATALOGC_CORPUS")
	if corpus == "" {
		t.Skip("CATALOGC_CORPUS is not set")
	}
	list, err := os.Open(filepath.Join(corpus, "expected", "discrepancies.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	defer list.Close()
	findings := compileShipped(t, catalogc.Options{NoErrata: true}).Findings
	lines := bufio.NewScanner(list)
	for lines.Scan(); lines.Scan(); {
		cells := strings.Split(lines.Text(), "\t")
		if findingOn(findings, cells[0], cells[2]) == nil {
			t.Errorf("no finding on the %s of %s, printed %s", cells[1], cells[0], cells[2])
		}
	}
}

func TestCompileStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := catalogc.Compile(ctx, catalogs.FS(), catalogc.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want context.Canceled", err)
	}
}

func BenchmarkCompileShipped(b *testing.B) {
	for b.Loop() {
		if _, err := catalogc.Compile(b.Context(), catalogs.FS(), catalogc.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
