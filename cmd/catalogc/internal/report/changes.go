package report

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/baseline"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// longestList is the number of changed cells above which they are summed up by series.
const longestList = 30

// edits returns what changed since the baseline, ratings first.
func (c *Check) edits() []edit {
	if c.Against == nil {
		return nil
	}
	edits := fold(c.Against.Changes)
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Compare(a.rank(), b.rank()) })
	return edits
}

// The ranks of changes, in the order in which they are listed.
const (
	rankRating = iota
	rankFigure
	rankWords // relations, checks, skips, errata and the like
	rankProvenance
)

func (e edit) rank() int {
	meaning, _ := e.Field.Meaning()
	switch {
	case e.Kind == bundle.ProvenanceChanged:
		return rankProvenance
	case e.Kind == bundle.MetadataChanged:
		return rankWords
	case meaning.Role == schema.RoleRating:
		return rankRating
	}
	return rankFigure
}

// Changes tells in lines of text what changed since the baseline, and the reasons
// that were recorded for it. It is "" without a baseline, and if nothing changed.
func (c *Check) Changes() string {
	edits := c.edits()
	if len(edits) == 0 {
		return ""
	}
	var text strings.Builder
	w := bufio.NewWriter(&text)
	fmt.Fprintf(w, "changes since %s:\n", Plain(c.Against.Name()))
	isLong := !c.All && len(slices.DeleteFunc(slices.Clone(edits), edit.isAboutNoRow)) > longestList
	if isLong {
		edits = sumUp(edits)
	}
	for _, e := range edits {
		e.write(w, "  ")
	}
	if isLong {
		w.WriteString("  summed up by series; `check --all` lists each cell\n")
	}
	for _, f := range c.Findings {
		if f.Rule == baseline.AccidentRule.ID && f.Status != schema.FindingOpen {
			fmt.Fprintf(w, "  confirmed: %s\n    reason: %s\n", Plain(f.Message), Plain(f.Reason))
		}
	}
	_ = w.Flush() // a Builder cannot fail
	return text.String()
}

func (e edit) isAboutNoRow() bool { return e.Part == "" && e.Row == "" }

// sumUp makes one edit of those of a kind in a series. Each rating keeps an edit of its own, as
// does each relation, check, skip and erratum. A sum shows the cells of its greatest change.
func sumUp(edits []edit) []edit {
	type key struct {
		vendor, series string
		kind           bundle.ChangeKind
		rating         schema.Field
	}
	var sums [][]edit
	places := map[key]int{}
	for _, e := range edits {
		k := key{vendor: e.Vendor, series: e.Series, kind: e.Kind}
		if e.rank() == rankRating {
			k.rating = e.Field
		}
		if i, seen := places[k]; seen && !e.isAboutNoRow() {
			sums[i] = append(sums[i], e)
			continue
		}
		if !e.isAboutNoRow() {
			places[k] = len(sums)
		}
		sums = append(sums, []edit{e})
	}
	summed := make([]edit, len(sums))
	for i, alike := range sums {
		summed[i] = sumOf(alike)
	}
	return summed
}

// sumVerbs say what befell the cells of a sum.
var sumVerbs = map[bundle.ChangeKind]string{
	bundle.PartAdded: "added", bundle.PartRemoved: "removed", bundle.ValueAdded: "added", bundle.ValueRemoved: "removed",
	bundle.ProvenanceChanged: "printed otherwise",
}

func sumOf(alike []edit) edit {
	if len(alike) == 1 {
		return alike[0]
	}
	var fields []string
	var percents []float64
	for _, e := range alike {
		if e.Field != "" && !slices.Contains(fields, string(e.Field)) {
			fields = append(fields, string(e.Field))
		}
		if e.Percent != nil {
			percents = append(percents, *e.Percent)
		}
	}
	what := count(len(alike), "part")
	if len(fields) > 0 {
		what = count(len(alike), "cell") + " of " + listParts(fields)
	}
	what += " " + cmp.Or(sumVerbs[alike[0].Kind], "changed")
	if len(percents) > 0 {
		what += fmt.Sprintf(" by %+.1f%%", slices.Min(percents))
		if most := fmt.Sprintf("%+.1f%%", slices.Max(percents)); !strings.HasSuffix(what, most) {
			what += " to " + most
		}
	}
	sum := slices.MaxFunc(alike, func(a, b edit) int { return cmp.Compare(a.reach(), b.reach()) })
	sum.Message = fmt.Sprintf("%s %s: %s, such as %s", sum.Vendor, sum.Series, what, sum.Message)
	sum.Bump = alike[0].Bump // the greatest comes first
	sum.Others = nil
	return sum
}

// reach is how far a figure moved, in percent.
func (e edit) reach() float64 {
	if e.Percent == nil {
		return 0
	}
	return max(*e.Percent, -*e.Percent)
}

// changesPlace is the file to which the list of changes is attached, in the formats that need one.
func (c *Check) changesPlace() string {
	if c.Against.Version == "" && len(c.Catalog.Documents) > 0 { // a bare file
		return c.fromRoot(c.Catalog.Documents[0].File)
	}
	return c.fromRoot(manifest.WorkspaceFile)
}
