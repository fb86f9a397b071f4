package rules

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// otherDesigns are the parts that differ from their like in several figures, each with the first of those as printed.
// A typo moves one figure, so these are no misprints.
type otherDesigns map[*index.Item]difference

// A difference is a cell, and what a like part prints in its place.
type difference struct{ ours, theirs *index.Cell }

// addDifference records a figure of another design, which explains its being odd in other ways too.
func (p *pass) addDifference(designs otherDesigns, e index.Entry, theirs *index.Cell) {
	p.vouchFor(e.Cell)
	if first, seen := designs[e.At]; !seen || e.Source.Compare(first.ours.Source) < 0 {
		designs[e.At] = difference{e.Cell, theirs}
	}
}

// noteDesigns gives each part one note. What another design prints implies nothing, and is no ground for a correction.
func (p *pass) noteDesigns(designs otherDesigns) {
	differences := slices.SortedFunc(maps.Values(designs), func(a, b difference) int {
		return cmp.Or(a.ours.ID-b.ours.ID, a.theirs.ID-b.theirs.ID)
	})
	for _, d := range differences {
		p.object(d.ours, objection{
			severity: schema.Note, witnesses: []schema.Witness{d.theirs.Witness("")},
			why: fmt.Sprintf("%s has %s, but other figures differ too, as in another design", d.theirs.Name(), d.theirs.Shown(d.theirs.Text())),
		})
	}
}
