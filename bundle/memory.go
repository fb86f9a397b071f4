package bundle

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

// A memoryStore answers from a catalog that was read whole.
type memoryStore struct{ c *schema.Catalog }

func (s memoryStore) info() Info                                   { return infoOf(s.c) }
func (s memoryStore) catalog() (*schema.Catalog, error)            { return s.c, nil }
func (s memoryStore) references() ([]schema.Reference, error)      { return s.c.References, nil }
func (s memoryStore) findingsNear(Entry) ([]schema.Finding, error) { return s.c.Findings, nil }
func (s memoryStore) close() error                                 { return nil }

func (s memoryStore) numbered(key string, visit func(Entry) error) error {
	return visitAll(s.entries(func(e Entry) bool { return searchKey(e.Part.Number) == key }), visit)
}

func (s memoryStore) named(key string, visit func(Entry) error) error {
	hasKey := func(n schema.Name) bool { return searchKey(n.Name) == key }
	return visitAll(s.entries(func(e Entry) bool { return slices.ContainsFunc(e.Part.Names, hasKey) }), visit)
}

func (s memoryStore) rated(f Filter, visit func(Entry) error) error {
	entries := s.entries(f.admits)
	slices.SortStableFunc(entries, func(a, b Entry) int {
		return cmp.Compare(cmp.Or(a.Part.Size, math.Inf(1)), cmp.Or(b.Part.Size, math.Inf(1)))
	})
	return visitAll(entries, visit)
}

func (s memoryStore) entries(keep func(Entry) bool) (kept []Entry) {
	for e := range entriesOf(s.c) {
		if keep(e) {
			kept = append(kept, e)
		}
	}
	return kept
}

func visitAll(entries []Entry, visit func(Entry) error) error {
	for _, e := range entries {
		if err := visit(e); err != nil {
			return err
		}
	}
	return nil
}

// entriesOf yields every part of a catalog.
func entriesOf(c *schema.Catalog) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		for i := range c.Series {
			s := &c.Series[i]
			for j := range s.Parts {
				if !yield(Entry{s, &s.Parts[j]}) {
					return
				}
			}
		}
	}
}
