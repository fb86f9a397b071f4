package mapping

import (
	"iter"
	"regexp"
	"strconv"
	"strings"
)

type sizedNumber struct {
	number string
	size   float64
}

// stems tell the series of each part number of a column: all that stands before
// the digits of its size. The numbers vote, as "R0670 240 40" alone cannot tell
// which 40 that is.
type stems struct {
	votes map[string]*tally
	// sized is set if most of the numbers hold their size.
	sized bool
	// crowded is set if the sizes recur so often that the column must hold many series.
	crowded bool
	// slips are the numbers whose stem is a misprint of their neighbours'.
	slips map[string]string
	title string
	// endsBeforeSuffix keeps the stem of a number that holds no size from reaching into "ECM/C3" of "NU 210 ECM/C3".
	endsBeforeSuffix bool
}

var suffixPattern = regexp.MustCompile(`\d{2}\PL*\pL`)

// minSeries is how many numbers show that their digits belong to a stem.
const minSeries = 3

// mostVariants is how many parts of one size a series is likely to have.
const mostVariants = 8

// A tally counts the numbers that have digits after a stem, and those in which these hold the size.
type tally struct{ seen, holding int }

func newStems(numbers []sizedNumber) stems {
	s := stems{votes: map[string]*tally{}, slips: map[string]string{}}
	holding, uses := 0, map[float64]int{}
	for _, n := range numbers {
		held := 0
		for stem, digits := range cuts(n.number) {
			votes := s.votes[stem]
			if votes == nil {
				votes = &tally{}
				s.votes[stem] = votes
			}
			if votes.seen++; holdsSize(digits, n.size) {
				votes.holding++
				held = 1
			}
		}
		holding += held
		uses[n.size]++
		s.crowded = s.crowded || n.size > 0 && uses[n.size] > mostVariants
	}
	if s.sized = 2*holding > len(numbers); s.sized {
		s.findSlips(numbers)
	}
	return s
}

// findSlips keeps a misprinted number in its series, where the rules can see that it is odd.
func (s stems) findSlips(numbers []sizedNumber) {
	for i, n := range numbers {
		own := s.of(n.number)
		if votes := s.votes[own]; votes == nil || votes.seen > 1 {
			continue
		}
		before, after := numbers[max(i-1, 0)], numbers[min(i+1, len(numbers)-1)]
		for _, other := range []sizedNumber{before, after} {
			stem := s.of(other.number)
			inOrder := (i == 0 || before.size < n.size) && (i == len(numbers)-1 || n.size < after.size)
			if inOrder && s.votes[stem] != nil && s.votes[stem].holding > minSeries && differInDigits(own, stem) {
				s.slips[n.number] = stem
			}
		}
	}
}

func differInDigits(a, b string) bool {
	const most = 2 // a swap
	if len(a) != len(b) {
		return false
	}
	n := 0
	for i := range len(a) {
		if a[i] != b[i] {
			if n++; !isDigit(a[i]) || !isDigit(b[i]) {
				return false
			}
		}
	}
	return n <= most
}

// of returns a number's stem, which is empty if the number starts with the digits that vary.
func (s stems) of(number string) string {
	if stem, ok := s.slips[number]; ok {
		return stem
	}
	best, most := "", -1.0
	for stem := range cuts(number) {
		if s.endsBeforeSuffix && !s.sized && suffixPattern.MatchString(stem) {
			break
		}
		votes := s.votes[stem]
		// The stem after which the size stands most surely, or else the longest that enough numbers share.
		score := float64(votes.holding) / float64(votes.seen+1)
		if !s.sized {
			score = float64(min(votes.seen/minSeries, 1) * len(stem))
		}
		if score > most {
			best, most = stem, score
		}
	}
	if digits := len(number) - len(strings.TrimLeft(number, "0123456789")); best == "" && s.crowded && !s.sized && digits > 2 {
		return number[:digits-2] // rolling bearings end theirs in a code for the bore
	}
	return best
}

// cuts yields each run of digits in a number, and the stem before it.
func cuts(number string) iter.Seq2[string, string] {
	return func(yield func(stem, digits string) bool) {
		for start := 0; start < len(number); start++ {
			end := start
			for end < len(number) && isDigit(number[end]) {
				end++
			}
			if end > start && !yield(strings.TrimRightFunc(number[:start], isSeparator), number[start:end]) {
				return
			}
			start = end
		}
	}
}

func holdsSize(digits string, size float64) bool {
	if size <= 0 || size != float64(int(size)) {
		return false
	}
	wanted := strconv.Itoa(int(size))
	return strings.HasSuffix(digits, wanted) || strings.HasPrefix(strings.TrimLeft(digits, "0"), wanted)
}

func isSeparator(r rune) bool { return r == ' ' || r == '.' || r == '-' || r == '_' || r == '/' }

func isDigit(b byte) bool { return '0' <= b && b <= '9' }
