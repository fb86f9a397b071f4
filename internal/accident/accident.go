// Package accident finds the changes between two editions of a catalog that have
// the shape of an accident.
//
// A careless edit seldom invents figures. It moves, copies or rescales those that
// were there, so the last edition explains the new ones:
//
//	size   old C   new C
//	12     1060    1060
//	16     1500    1060    the old figure of size 12
//	20     2200    1500    the old figure of size 16
//
// That column was shifted by a row. A vendor's new ratings have no such
// explanation, and are no accident. Nor is a new size or a dropped part.
package accident

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// An Edition is a compiled catalog and the files that it was compiled from.
type Edition struct {
	Catalog *schema.Catalog
	// Files may be nil. Figures that a manifest drops without a skip then go unseen.
	Files fs.FS
}

// A Shape is a kind of accident.
type Shape string

// The shapes of accidents.
const (
	Reread     Shape = "reread"     // the same print, taken on another basis or in another unit
	Rescaled   Shape = "rescaled"   // a column changed by 1.26, a unit's factor or a power of ten
	Shifted    Shape = "shifted"    // a column moved up or down
	Swapped    Shape = "swapped"    // two columns, rows or variants changed places
	Pasted     Shape = "pasted"     // a column or row took the figures of another
	Relabelled Shape = "relabelled" // a column's figures are now those of another field
	Mistyped   Shape = "mistyped"   // a lone figure with swapped digits, a shifted decimal or the wrong sign
	Retyped    Shape = "retyped"    // another kind, form, rolling element or stainless flag
	Skipped    Shape = "skipped"    // figures that are still printed, but no longer read
	Weakened   Shape = "weakened"   // a relation, check or erratum that guards less
)

// An Accident is one change that looks unintended.
type Accident struct {
	// ID is made of the shape and of what changed into what. It outlasts moved
	// cells and other edits, but not a further change to the same figures.
	ID      string
	Shape   Shape
	Message string
	Vendor  string
	// Series is the ID of the series or reference table, if there is just one.
	Series string
	// Source is a place in the new edition.
	Source schema.Source
	// Cells are the changed cells as they are now, or lost ones as they were.
	Cells []schema.Witness
}

// Find returns the accidents that lead from one edition to the next, in the order of their places.
func Find(before, after Edition) []Accident {
	e := lineUp(before.Catalog, after.Catalog)
	found := slices.Concat(
		e.figureAccidents(),
		e.changedTraits(),
		e.droppedFigures(before.Files, after.Files),
		e.weakenedRelations(),
		e.weakenedChecks(),
		e.weakenedErrata(),
	)
	slices.SortStableFunc(found, func(a, b Accident) int { return a.Source.Compare(b.Source) })
	seen := map[string]bool{}
	return slices.DeleteFunc(found, func(a Accident) bool {
		isRepeat := seen[a.ID]
		seen[a.ID] = true
		return isRepeat
	})
}

// identified returns the accident with its ID, given the facts that tell it from any other.
func (a Accident) identified(facts ...string) Accident {
	slices.Sort(facts)
	digest := sha256.Sum256([]byte(a.Vendor + "\x00" + strings.Join(facts, "\x00")))
	a.ID = fmt.Sprintf("%s-%x", a.Shape, digest[:5])
	return a
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// some spells the start of a list.
func some(words []string) string {
	const most = 4
	if len(words) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(words[:most], ", "), len(words)-most)
	}
	return strings.Join(words, ", ")
}

// groups gathers things by a key, and remembers the order in which the keys came.
type groups[K comparable, T any] struct {
	keys  []K
	byKey map[K][]T
}

func (g *groups[K, T]) add(key K, thing T) {
	if g.byKey == nil {
		g.byKey = map[K][]T{}
	}
	if g.byKey[key] == nil {
		g.keys = append(g.keys, key)
	}
	g.byKey[key] = append(g.byKey[key], thing)
}

func (g *groups[K, T]) all(yield func(K, []T) bool) {
	for _, key := range g.keys {
		if !yield(key, g.byKey[key]) {
			return
		}
	}
}
