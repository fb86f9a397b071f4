package edit

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// Remove takes the selected errata out of their files.
func (s Selection) Remove(ctx context.Context, dir string, opts ingest.Options) (Change, error) {
	w, err := openWorkspace(ctx, dir, opts)
	if err != nil {
		return Change{}, err
	}
	defer w.close()
	unwanted := map[int]bool{}
	for _, id := range s.IDs {
		if !w.mark(unwanted, w.isNamed(id)) {
			return Change{}, fmt.Errorf("nothing was removed: no erratum is for %q", id)
		}
	}
	fits := func(_ schema.Erratum, subject *rules.Subject) bool { return subject != nil && s.fits(&subject.Finding) }
	if s.hasFilter() && !w.mark(unwanted, fits) {
		return Change{}, fmt.Errorf("nothing was removed: no erratum is for a finding that has %s", s.filter())
	}
	if !s.Alone {
		w.markPartners(unwanted)
	}
	return w.remove(ctx, unwanted)
}

// An erratumTest picks errata. subject is nil for one whose cell is gone.
type erratumTest func(e schema.Erratum, subject *rules.Subject) bool

// mark adds the positions of the errata that pass a test to a set, and reports whether there are any.
func (w *workspace) mark(set map[int]bool, passes erratumTest) (found bool) {
	for i, e := range w.sources.Errata {
		if passes(e, w.Outcomes[i].Subject) {
			set[i] = true
			found = true
		}
	}
	return found
}

// isNamed picks the errata for an ID: as they spell it, by any other ID of their cell, or by that of the finding about them.
func (w *workspace) isNamed(id string) erratumTest {
	cells, _ := w.Find(id) // the cell of a stale erratum is gone
	return func(e schema.Erratum, subject *rules.Subject) bool {
		isOnCell := subject != nil && len(cells) > 0 && subject.Source == cells[0].Source
		return isOnCell || e.Finding == strings.TrimPrefix(id, rules.ErratumID+"/")
	}
}

// markPartners adds the errata on the other cells of each marked one's slip.
func (w *workspace) markPartners(set map[int]bool) {
	var places []schema.Source
	for i := range set {
		if outcome := w.Outcomes[i]; outcome.Applies {
			for _, partner := range outcome.Subject.Partners {
				places = append(places, partner.Source)
			}
			places = append(places, outcome.Subject.Source)
		}
	}
	isMarked := func(s rules.Subject) bool { return slices.Contains(places, s.Source) }
	w.mark(set, func(_ schema.Erratum, subject *rules.Subject) bool {
		return subject != nil && (isMarked(*subject) || slices.ContainsFunc(subject.Partners, isMarked))
	})
}

// Prune removes the errata that are stale or needless. That changes no figure.
func Prune(ctx context.Context, dir string, opts ingest.Options) (Change, error) {
	w, err := openWorkspace(ctx, dir, opts)
	if err != nil {
		return Change{}, err
	}
	defer w.close()
	spent := map[int]bool{}
	kept := 0
	for i, outcome := range w.Outcomes {
		if outcome.Spent {
			spent[i] = true
		} else if outcome.Applies && outcome.Remark != "" {
			kept++
		}
	}
	done, err := w.remove(ctx, spent)
	done.Kept = kept
	return done, err
}

func (w *workspace) remove(ctx context.Context, unwanted map[int]bool) (Change, error) {
	var done Change
	var rest []schema.Erratum
	for i, e := range w.sources.Errata {
		if unwanted[i] {
			done.Errata = append(done.Errata, e)
		} else {
			rest = append(rest, e)
		}
	}
	after, err := w.examine(ctx, rest)
	if err != nil {
		return Change{}, fmt.Errorf("nothing was removed: %w", err)
	}
	done.Open = countOpen(after.Findings)
	return done, w.rewrite(done.Errata, func(name string, old []byte, errata []schema.Erratum) ([]byte, error) {
		var places []schema.Source
		for _, e := range errata {
			places = append(places, e.Source)
		}
		return shorten(name, old, places)
	})
}
