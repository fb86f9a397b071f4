package table

// sets is a union-find structure over the integers below its length.
type sets []int

func newSets(n int) sets {
	s := make(sets, n)
	for i := range s {
		s[i] = i
	}
	return s
}

func (s sets) find(i int) int {
	for s[i] != i {
		s[i], i = s[s[i]], s[s[i]]
	}
	return i
}

func (s sets) join(i, j int) { s[s.find(i)] = s.find(j) }

// groups returns the members of each set, ordered by their least.
func (s sets) groups() (groups [][]int) {
	index := make([]int, len(s))
	for i := range s {
		root := s.find(i)
		if index[root] == 0 {
			groups = append(groups, nil)
			index[root] = len(groups)
		}
		groups[index[root]-1] = append(groups[index[root]-1], i)
	}
	return groups
}
