package law

import (
	"fmt"
	"math"
	"strings"

	"github.com/catalogc/catalogc/rules/internal/index"
)

// A sum says that one length is multiples of one or two others, plus a constant. With a
// count, the last is taken that many times, less fewer: length = 2 × end + (holes − 1) × pitch.
type sum struct {
	terms []*column // the subject, the lengths and the count
	times []float64 // of the lengths
	fewer float64
}

// exactly is the difference within which sums of lengths agree: the rounding of an inch size in mm.
const exactly = 0.0021

// The multiples that drawings give: an end or a wall at either side, or half a diameter.
var (
	timesOfOne = []float64{1, 2, 0.5}
	timesOfTwo = [][2]float64{{1, 1}, {2, 1}, {1, 0.5}}
)

func (s *search) sums() {
	lengths := s.pick((*column).isLength)
	counts := s.pick((*column).isCount)
	n := len(lengths)
	for i, subject := range lengths {
		for j, a := range lengths {
			if i == j {
				continue
			}
			for _, times := range timesOfOne {
				isMirrored := times == 1 && !isLarger(subject, a)
				if !isMirrored && passesProbes(&subject.plain, &a.plain, &a.plain, times, 0, exactly) {
					s.try(sum{terms: []*column{subject, a}, times: []float64{times}}, n*n*len(timesOfOne))
				}
			}
			for k, b := range lengths {
				if k != i && k != j {
					s.sumsOfTwo(subject, a, b, j < k, n*n*n*len(timesOfTwo))
					s.sumsWithCount(subject, a, b, counts, n*n*n*len(counts))
				}
			}
		}
	}
}

// isLarger picks one of two columns as the subject of their difference.
func isLarger(a, b *column) bool { return a.xs[len(a.xs)/2] > b.xs[len(b.xs)/2] }

func (s *search) sumsOfTwo(subject, a, b *column, inOrder bool, tried int) {
	for _, times := range timesOfTwo {
		isMirrored := times[0] == times[1] && !inOrder
		if !isMirrored && passesProbes(&subject.plain, &a.plain, &b.plain, times[0], times[1], exactly) {
			s.try(sum{terms: []*column{subject, a, b}, times: []float64{times[0], times[1]}}, tried)
		}
	}
}

func (s *search) sumsWithCount(subject, end, pitch *column, counts []*column, tried int) {
	for _, count := range counts {
		for _, fewer := range []float64{0, 1} {
			fits := func(row int) bool {
				return math.Abs(subject.xs[row]-2*end.xs[row]-(count.xs[row]-fewer)*pitch.xs[row]) <= exactly
			}
			if last := len(s.rows) - 1; fits(0) || fits(last/2) || fits(last) {
				s.try(sum{terms: []*column{subject, end, pitch, count}, times: []float64{2, 1}, fewer: fewer}, tried)
			}
		}
	}
}

func (f sum) columns() []*column { return f.terms }

func (f sum) hasCount() bool { return len(f.terms) > len(f.times)+1 }

// slope returns by how much the sum grows in a row with the nth column, which is not the subject.
func (f sum) slope(row, nth int) float64 {
	last := len(f.terms) - 1
	switch {
	case f.hasCount() && nth == last:
		return f.terms[last-1].xs[row]
	case f.hasCount() && nth == last-1:
		return f.terms[last].xs[row] - f.fewer
	}
	return f.times[nth-1]
}

func (f sum) constantIn(row int) float64 {
	constant := f.terms[0].xs[row]
	for nth := 1; nth <= len(f.times); nth++ {
		constant -= f.slope(row, nth) * f.terms[nth].xs[row]
	}
	return constant
}

func (f sum) margins(row int, _ float64) (keeps, breaks float64) {
	// Half of an odd figure may be rounded.
	if subject := f.terms[0].cells[row]; subject != nil {
		return exactly, subject.Slack + exactly
	}
	return exactly, exactly
}

// grains are the steps in which designers choose lengths, in mm.
var grains = []float64{5, 1, 0.5, 0.1}

// latitude is the share of a length within which it would lie anyway, given its part's other lengths.
const latitude = 0.3

func (f sum) digits(row int, _ float64) float64 {
	smallest := math.Inf(1)
	grain := grains[0]
	for _, c := range f.terms[:len(f.times)+1] {
		smallest = min(smallest, c.xs[row])
		grain = min(grain, grainOf(c.xs[row]))
	}
	return math.Log10(latitude * math.Sqrt(smallest*f.terms[0].xs[row]) / grain)
}

func grainOf(x float64) float64 {
	for _, grain := range grains {
		if math.Abs(math.Remainder(x, grain)) < exactly {
			return grain
		}
	}
	return grains[len(grains)-1]
}

func (f sum) implied(row, nth int, miss float64) float64 {
	if nth == 0 {
		return f.terms[0].xs[row] - miss
	}
	return f.terms[nth].xs[row] + miss/f.slope(row, nth)
}

func (f sum) spell(constant float64) string {
	var terms []string
	for i, times := range f.times {
		term := f.terms[i+1].symbol()
		switch count := f.terms[len(f.terms)-1].symbol(); {
		case f.hasCount() && i == 1 && f.fewer > 0:
			term = fmt.Sprintf("(%s − 1) × %s", count, term)
		case f.hasCount() && i == 1:
			term = count + " × " + term
		case times != 1:
			term = fmt.Sprintf("%g × %s", times, term)
		}
		terms = append(terms, term)
	}
	text := f.terms[0].symbol() + " = " + strings.Join(terms, " + ")
	switch {
	case constant > exactly:
		text += " + " + index.FormatFigure(constant)
	case constant < -exactly:
		text += " − " + index.FormatFigure(-constant)
	}
	return text
}
