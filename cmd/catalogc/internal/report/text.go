package report

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/baseline"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// Text writes the open findings as a compiler writes its errors, then the coverage and a summary.
func (c *Check) Text(w io.Writer) error {
	out := bufio.NewWriter(w)
	// Where errata show that the data is kept, notes on its figures are only counted.
	decided := slices.ContainsFunc(c.Findings, func(f schema.Finding) bool {
		return f.Status != schema.FindingOpen && f.Rule != baseline.AccidentRule.ID
	})
	isRoutine := map[schema.Source]bool{}
	for _, gap := range c.Catalog.Coverage.Gaps {
		isRoutine[gap.Source] = gap.Routine
	}
	// Of notes on pages that differ only in their figures, the first tells all.
	routine, told := 0, map[string]bool{}
	var last Finding
	for _, f := range c.Aged() {
		isNote := f.Severity == schema.Note
		switch {
		case c.All:
			writeFinding(out, f)
		case f.Status != schema.FindingOpen, decided && isNote && f.Field != "":
		case isNote && f.Rule == rules.CoverageID && (isRoutine[f.Source] || told[gistOf(f.Finding)]):
			routine++
		case f.sharesCauseWith(last):
			fmt.Fprintln(out, Plain(fmt.Sprintf("  likewise %s at %s; suggested: %s; id: %s", f.Printed, f.Source, f.Suggested, f.ID)))
		default:
			told[gistOf(f.Finding)] = f.Source.Page > 0 && f.Source.Row == 0
			writeFinding(out, f)
			last = f
		}
	}
	if routine > 0 {
		fmt.Fprintf(out, "%s on what is left out; `check --all` lists them\n", count(routine, "routine note"))
	}
	for _, gap := range c.Catalog.Coverage.Gaps {
		if c.All && gap.Kind == schema.GapSkipped {
			fmt.Fprintln(out, Plain(fmt.Sprintf("%s: skipped %s", gap.Source, gap.Message)))
		}
	}
	out.WriteString(c.Changes())
	c.writeSummary(out)
	return out.Flush()
}

// gistOf is a finding's message without its figures.
func gistOf(f *schema.Finding) string {
	return strings.Join(strings.FieldsFunc(f.Message, unicode.IsDigit), "")
}

// sharesCauseWith reports whether two findings are on one copied row. Each of its cells has its own, as each needs its own correction.
func (f Finding) sharesCauseWith(other Finding) bool {
	if other.Finding == nil || !strings.HasPrefix(f.Slip, "row copied") {
		return false
	}
	return f.Slip == other.Slip && f.Age == other.Age && slices.Equal(f.Parts, other.Parts)
}

func (c *Check) writeSummary(w *bufio.Writer) {
	coverage, s := c.Catalog.Coverage, c.Summary()
	fmt.Fprintf(w, "coverage (mapped/skipped/unaccounted): tables %s, rows %s, columns %s\n",
		tally(coverage.Tables), tally(coverage.Rows), tally(coverage.Columns))
	fmt.Fprintf(w, "%s: %s, %s, %s", count(s.Parts, "part"), count(s.Errors, "error"), count(s.Warnings, "warning"), count(s.Notes, "note"))
	if s.Corrected+s.Disputed+s.Accepted > 0 {
		fmt.Fprintf(w, "; errata: %d corrected, %d disputed, %d accepted", s.Corrected, s.Disputed, s.Accepted)
	}
	fmt.Fprintln(w)
	if c.Against != nil {
		fmt.Fprintln(w, Plain(c.Comparison()))
	}
}

// Comparison sums up, in one line, how the check differs from its baseline. It is "" without one.
func (c *Check) Comparison() string {
	if c.Against == nil {
		return ""
	}
	open := map[baseline.Age]int{}
	for _, f := range c.Aged() {
		if f.Status == schema.FindingOpen {
			open[f.Age]++
		}
	}
	b := c.Against
	line := fmt.Sprintf("against %s: %s, %d old", b.Ref, count(open[baseline.New], "new finding"), open[baseline.Old])
	switch {
	case b.Fault != "":
		return line + "; " + b.Fault
	case b.Bump == "":
		return line
	}
	return line + "; " + versionVerdict(b.Bump, b.Version, c.Catalog.Version)
}

func tally(t schema.Tally) string { return fmt.Sprintf("%d/%d/%d", t.Mapped, t.Skipped, t.Unaccounted) }

// text returns a finding as it reads in a terminal.
func (f Finding) text() string {
	var text strings.Builder
	w := bufio.NewWriter(&text)
	writeFinding(w, f)
	_ = w.Flush() // a Builder cannot fail
	return strings.TrimSuffix(text.String(), "\n")
}

// tagged adds the finding's age, if it has one, to a text.
func (f Finding) tagged(text string) string {
	if f.Age == "" {
		return text
	}
	return fmt.Sprintf("%s (%s)", text, f.Age)
}

func writeFinding(w *bufio.Writer, f Finding) {
	label := string(f.Severity)
	if f.Status != schema.FindingOpen {
		label = string(f.Status)
	}
	fmt.Fprintln(w, Plain(f.tagged(fmt.Sprintf("%s: %s: %s [%s]", f.Source, label, f.Message, f.Rule))))
	if f.Severity == schema.Note && f.Status == schema.FindingOpen {
		return
	}
	var rows [][]string
	for _, witness := range f.Witnesses {
		rows = append(rows, witnessRow(f.Finding, witness))
	}
	writeColumns(w, "  ", rows)
	var advice []string
	for _, item := range [][2]string{{"", f.Slip}, {"suggested: ", f.Suggested}, {"reason: ", f.Reason}, {"proof: ", f.Proof}} {
		if item[1] != "" {
			advice = append(advice, item[0]+item[1])
		}
	}
	if len(advice) > 0 {
		fmt.Fprintf(w, "  %s\n", Plain(strings.Join(advice, "; ")))
	}
	if len(f.Parts) > 0 {
		fmt.Fprintf(w, "  feeds %s; id: %s\n", Plain(listParts(f.Parts)), Plain(f.ID))
	} else if IsAboutFigure(f.Finding) {
		fmt.Fprintf(w, "  id: %s\n", Plain(f.ID))
	}
}

func witnessRow(f *schema.Finding, w schema.Witness) []string {
	name, printed := w.Series, w.Printed
	if w.Size != 0 && !isAmbiguous(f, w) {
		name += fmt.Sprintf(" size %v", w.Size)
	} else if len(w.Parts) > 0 {
		name = w.Parts[0]
	}
	if w.Field != f.Field {
		name += " " + string(w.Field)
	}
	if w.Implies != "" && w.Implies != w.Printed {
		printed += " → " + w.Implies
	}
	return []string{cmp.Or(strings.TrimSpace(name), "-"), printed, w.Source.String()}
}

// isAmbiguous reports whether a witness's series and size would also name other parts in a finding.
func isAmbiguous(f *schema.Finding, w schema.Witness) bool {
	sharesName := func(other schema.Witness) bool {
		return other.Series == w.Series && other.Size == w.Size && other.Field == w.Field && !slices.Equal(other.Parts, w.Parts)
	}
	accused := schema.Witness{Series: f.Series, Size: f.Size, Field: f.Field, Parts: f.Parts}
	return len(w.Parts) > 0 && (sharesName(accused) || slices.ContainsFunc(f.Witnesses, sharesName))
}

func listParts(parts []string) string {
	const most = 6
	if len(parts) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(parts[:most], ", "), len(parts)-most)
	}
	return strings.Join(parts, ", ")
}
