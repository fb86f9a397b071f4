package accident

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// traits are what a part is, in words. Parts are selected by them, and their lives reckoned.
var traits = []struct {
	name string
	of   func(*side) string
}{
	{"kind", func(s *side) string { return string(s.series.Kind) }},
	{"form", func(s *side) string {
		var words []string
		for _, form := range s.series.Form {
			words = append(words, string(form))
		}
		slices.Sort(words)
		return cmp.Or(strings.Join(slices.Compact(words), " "), "none")
	}},
	{"rollers flag", func(s *side) string { return fmt.Sprint(s.series.Rollers) }},
	{"stainless flag", func(s *side) string { return fmt.Sprint(s.part.Stainless) }},
}

// changedTraits finds the parts that became something else, series by series.
func (e *editions) changedTraits() []Accident {
	type change struct {
		owner
		shape Shape
		what  string
	}
	var changes groups[change, *row]
	for _, r := range e.rows {
		if r.old.part == nil || r.now.part == nil {
			continue
		}
		for _, trait := range traits {
			if old, now := trait.of(&r.old), trait.of(&r.now); old != now {
				changes.add(change{r.old.owner, Retyped, fmt.Sprintf("the %s changed from %s to %s", trait.name, old, now)}, r)
			}
		}
		if r.tookOthersVariant() {
			changes.add(change{r.old.owner, Swapped, fmt.Sprintf("the variant changed from %q to %q, which other parts had,", r.old.variant(), r.now.variant())}, r)
		}
		if e.tookOthersSeries(r) {
			changes.add(change{r.old.owner, Swapped, fmt.Sprintf("the series changed to %s, whose parts went the other way,", r.now.id)}, r)
		}
	}
	var found []Accident
	for c, rows := range changes.all {
		a := Accident{Shape: c.shape, Vendor: c.vendor, Series: c.id, Source: rows[0].now.part.Source}
		var numbers []string
		for _, r := range rows {
			numbers = append(numbers, r.name)
		}
		a.Message = fmt.Sprintf("%s for %s of %s: %s", c.what, count(len(rows), "part"), c.id, some(numbers))
		found = append(found, a.identified(append(numbers, c.what)...))
	}
	return found
}

// tookOthersVariant tells a variant that was mixed up from one that was renamed.
func (r *row) tookOthersVariant() bool {
	if r.now.variant() == r.old.variant() || r.now.variant() == "" {
		return false
	}
	return slices.ContainsFunc(r.old.series.Parts, func(p schema.Part) bool { return p.Variant == r.now.variant() })
}

// tookOthersSeries tells two series that were mixed up from one that was renamed, split or joined to another.
func (e *editions) tookOthersSeries(r *row) bool {
	if r.now.owner == r.old.owner {
		return false
	}
	return slices.ContainsFunc(e.rowsOf[r.now.owner], func(other *row) bool { return other.now.owner == r.old.owner })
}
