package report

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/baseline"
	"github.com/catalogc/catalogc/schema"
)

var (
	annotationLevels = map[schema.Severity]string{schema.Error: "error", schema.Warning: "warning", schema.Note: "notice"}

	annotationData     = strings.NewReplacer("%", "%25", "\n", "%0A")
	annotationProperty = strings.NewReplacer("%", "%25", ":", "%3A", ",", "%2C")
)

// GitHub writes the open findings as the workflow commands that GitHub Actions
// turns into annotations. New findings go first, as it shows only the first few.
// Old notes are left out, or each pull request would show them all again. One notice lists what changed.
func (c *Check) GitHub(w io.Writer) error {
	out, findings := bufio.NewWriter(w), c.Aged()
	slices.SortStableFunc(findings, func(a, b Finding) int { return cmp.Compare(a.Age, b.Age) })
	for _, f := range findings {
		isOldNote := f.Severity == schema.Note && f.Age == baseline.Old
		if f.Status != schema.FindingOpen || isOldNote {
			continue
		}
		fmt.Fprintf(out, "::%s file=%s", annotationLevels[f.Severity], annotationProperty.Replace(Plain(c.fromRoot(f.Source.File))))
		if line := lineOf(f.Source); line > 0 {
			fmt.Fprintf(out, ",line=%d", line)
		}
		fmt.Fprintf(out, ",title=%s::%s\n", annotationProperty.Replace(Plain(f.tagged(f.Rule))), annotationData.Replace(f.text()))
	}
	if changes := strings.TrimSuffix(c.Changes(), "\n"); changes != "" {
		fmt.Fprintf(out, "::notice file=%s,title=changes::%s\n", annotationProperty.Replace(Plain(c.changesPlace())), annotationData.Replace(changes))
	}
	c.writeSummary(out)
	return out.Flush()
}
