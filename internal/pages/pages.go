// Package pages reads a choice of pages such as "1,4-7,20-".
package pages

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Parse returns a test for the chosen pages, or nil if list is empty.
func Parse(list string) (func(page int) bool, error) {
	if strings.TrimSpace(list) == "" {
		return nil, nil
	}
	type span struct{ first, last int }
	var spans []span
	for item := range strings.SplitSeq(strings.ReplaceAll(list, " ", ""), ",") {
		from, to, isRange := strings.Cut(item, "-")
		first, err := strconv.Atoi(from)
		last := first
		switch {
		case err != nil || !isRange:
		case to == "":
			last = math.MaxInt
		default:
			last, err = strconv.Atoi(to)
		}
		if err != nil || first < 1 || last < first {
			return nil, fmt.Errorf("%q is no page or range of pages; write them like 1,4-7,20-", item)
		}
		spans = append(spans, span{first, last})
	}
	return func(page int) bool {
		return slices.ContainsFunc(spans, func(s span) bool { return s.first <= page && page <= s.last })
	}, nil
}
