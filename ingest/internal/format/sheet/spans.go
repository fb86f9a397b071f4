package sheet

import (
	"cmp"
	"slices"
)

// A span is a run of rows or columns, the last included.
type span struct{ first, last int }

// A spans is a set of rows or columns. It is tidied before it is searched.
type spans []span

func (s *spans) add(first, last int) {
	if n := len(*s); n > 0 && (*s)[n-1].first <= first && first <= (*s)[n-1].last+1 {
		(*s)[n-1].last = max((*s)[n-1].last, last)
	} else if first <= last {
		*s = append(*s, span{first, last})
	}
}

// tidy sorts the spans and joins those that touch.
func (s *spans) tidy() {
	all := *s
	slices.SortFunc(all, func(a, b span) int { return cmp.Compare(a.first, b.first) })
	*s = all[:0]
	for _, one := range all {
		s.add(one.first, one.last)
	}
}

// find returns the index of the span that holds n.
func (s spans) find(n int) (int, bool) {
	i, _ := slices.BinarySearchFunc(s, n, func(one span, n int) int { return cmp.Compare(one.last, n) })
	return i, i < len(s) && s[i].first <= n
}

// nextOutside returns the first number from n on that is not in the set.
func (s spans) nextOutside(n int) int {
	if i, ok := s.find(n); ok {
		return s[i].last + 1
	}
	return n
}
