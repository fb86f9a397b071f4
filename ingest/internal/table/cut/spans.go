package cut

import (
	"cmp"
	"slices"
)

// A Span is a run of rows or columns, the last included.
type Span struct{ First, Last int }

// Spans are a set of rows or columns. It is tidied before it is searched.
type Spans []Span

// Add adds the numbers from first to last.
func (s *Spans) Add(first, last int) {
	if n := len(*s); n > 0 && (*s)[n-1].First <= first && first <= (*s)[n-1].Last+1 {
		(*s)[n-1].Last = max((*s)[n-1].Last, last)
	} else if first <= last {
		*s = append(*s, Span{first, last})
	}
}

// Tidy sorts the spans and joins those that touch.
func (s *Spans) Tidy() {
	all := *s
	slices.SortFunc(all, func(a, b Span) int { return cmp.Compare(a.First, b.First) })
	*s = all[:0]
	for _, one := range all {
		s.Add(one.First, one.Last)
	}
}

// Find returns the index of the span that holds n.
func (s Spans) Find(n int) (int, bool) {
	i, _ := slices.BinarySearchFunc(s, n, func(one Span, n int) int { return cmp.Compare(one.Last, n) })
	return i, i < len(s) && s[i].First <= n
}

// NextOutside returns the first number from n on that is not in the set.
func (s Spans) NextOutside(n int) int {
	if i, ok := s.Find(n); ok {
		return s[i].Last + 1
	}
	return n
}
