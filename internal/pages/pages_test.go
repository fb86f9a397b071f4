package pages

import (
	"slices"
	"testing"
)

func TestParse(t *testing.T) {
	for list, want := range map[string][]int{"3": {3}, "1, 4-6": {1, 4, 5, 6}, "7-": {7, 8}, "0": nil, "5-2": nil, "-3": nil, "1,,2": nil, "a": nil} {
		chosen, err := Parse(list)
		var got []int
		for page := 1; page <= 8 && err == nil; page++ {
			if chosen(page) {
				got = append(got, page)
			}
		}
		if !slices.Equal(got, want) || (err != nil) != (want == nil) {
			t.Errorf("%q chooses %v, error %v; want %v", list, got, err, want)
		}
	}
}
