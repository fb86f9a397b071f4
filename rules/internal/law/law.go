// Package law discovers the relations that the columns of a table keep in every row, and the rows that break them.
//
// Three sorts are sought: sums of lengths, products, and one column fixed by another. Say that
// a table of clamping bushes prints
//
//	d     Ft     Mt
//	65    152    4940
//	70    186    6500
//	75    186    9000
//	80    186    7400
//
// and two dozen rows more. Mt / (Ft × d) is 0.5 in all but the third, which is a [Break]. It implies
// 6975 for Mt, 240 for Ft or 96.8 for d; which of those cells is at fault is for the caller to say.
//
// Among thousands of formulas some will fit a few rows by chance. So each row that keeps a law counts
// for the digits that it could have missed by, and a law needs more of them the more formulas were tried.
package law

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
)

// A Break is a row that does not keep a law.
type Break struct {
	// Law is the formula in words, and Kept of Rows keep it.
	Law        string
	Kept, Rows int
	// Certainty is by how many digits the law is beyond chance.
	Certainty float64
	// Suspects are the row's cells that may be at fault, each with the figure that would keep the law. The law's subject is first.
	Suspects []Suspect
	// Context are further cells that bear on it.
	Context []*index.Cell
}

// A Suspect is a cell, and what the others make of it.
type Suspect struct {
	index.Entry
	Implied float64
	// Model prints the implied figure, if any cell does.
	Model *index.Cell
}

// Findings are what the laws of a catalog say of its cells.
type Findings struct {
	Breaks []Break
	// Kept tells, by a cell's ID, whether it keeps a sum or a product.
	Kept []bool
}

// Find seeks the laws of every series and reference table.
func Find(ix *index.Index) Findings {
	found := Findings{Kept: make([]bool, ix.CellCount)}
	for _, o := range ix.Owners {
		for _, t := range tablesOf(o) {
			s := search{table: t, found: &found}
			s.sums()
			s.products()
			s.lookups()
		}
	}
	return found
}

// A search is the state of one table's search for laws.
type search struct {
	*table
	found *Findings
	// Kept between formulas, to spare the allocations.
	misses, scratch []float64
}

// A formula is a law with its constant still to be fitted.
type formula interface {
	// columns are those that it relates, its subject first.
	columns() []*column
	// constantIn returns the constant with which a row would keep the law, or NaN.
	constantIn(row int) float64
	// margins returns how far from the constant a row keeps the law, and from how far on it breaks it, given the table's scatter.
	margins(row int, scatter float64) (keeps, breaks float64)
	// digits returns the evidence of a row that keeps the law within a margin.
	digits(row int, margin float64) float64
	// implied returns the figure for the nth column with which a row would keep the law, given by how much it misses.
	implied(row, nth int, miss float64) float64
	spell(constant float64) string
}

const (
	// At most one row in so many may break a law.
	rowsPerBreak = 5
	// digitsPerBreak is the evidence that each row which does not keep a law takes away.
	digitsPerBreak = 1
	// spareDigits is the evidence that a law needs beyond the number of formulas tried.
	spareDigits = 1.5
	// rare is the share of the rows beyond which their scatter is not counted.
	rare = 0.25
)

// try fits a formula to the table and, if it is a law, records the rows that keep and break it.
func (s *search) try(f formula, tried int) {
	constant, scatter, rows := s.fit(f)
	if rows < fewestRows {
		return
	}
	keeps := func(row int) bool {
		margin, _ := f.margins(row, scatter)
		return math.Abs(s.misses[row]) <= margin
	}
	kept, evidence := s.weigh(f, scatter, constant)
	certainty := evidence - digitsPerBreak*float64(rows-kept) - spareDigits - math.Log10(float64(tried))
	isIdle := func(c *column) bool { return !c.varies(keeps) }
	if certainty < 0 || (rows-kept)*rowsPerBreak > rows || slices.ContainsFunc(f.columns(), isIdle) {
		return
	}
	for row, miss := range s.misses {
		_, margin := f.margins(row, scatter)
		switch {
		case keeps(row):
			for _, c := range f.columns() {
				s.found.Kept[c.cells[row].ID] = true
			}
		case math.Abs(miss) > margin && !s.isShared(f, row, margin):
			b := Break{Law: f.spell(constant), Kept: kept, Rows: rows, Certainty: certainty}
			for nth, c := range f.columns() {
				b.Suspects = append(b.Suspects, Suspect{Entry: index.Entry{Cell: c.cells[row], At: s.rows[row]}, Implied: f.implied(row, nth, miss)})
			}
			s.found.Breaks = append(s.found.Breaks, b)
		}
	}
}

// fit sets each row's miss. It returns the constant, how far most rows are from it at most, and how many have all the figures.
func (s *search) fit(f formula) (constant, scatter float64, rows int) {
	s.misses = s.misses[:0]
	s.scratch = s.scratch[:0]
	for row := range s.rows {
		x := f.constantIn(row)
		s.misses = append(s.misses, x)
		if !math.IsNaN(x) {
			s.scratch = append(s.scratch, x)
		}
	}
	rows = len(s.scratch)
	if rows == 0 {
		return 0, 0, 0
	}
	constant = index.Median(s.scratch)
	for row := range s.misses {
		s.misses[row] -= constant
	}
	for i, x := range s.scratch {
		s.scratch[i] = math.Abs(x - constant)
	}
	slices.Sort(s.scratch)
	return constant, s.scratch[rows-1-int(rare*float64(rows))], rows
}

// weigh counts the rows that keep a formula, and the digits of evidence that they give.
func (s *search) weigh(f formula, scatter, constant float64) (kept int, evidence float64) {
	subject := f.columns()[0].xs
	last := math.NaN()
	// The first row only sets the constant, unless there is none.
	isFitted := math.Abs(constant) > exactly
	for row, miss := range s.misses {
		margin, _ := f.margins(row, scatter)
		if !(math.Abs(miss) <= margin) {
			continue
		}
		if subject[row] != last && (kept > 0 || !isFitted) {
			evidence += max(f.digits(row, margin), 0)
		}
		last = subject[row]
		kept++
	}
	return kept, evidence
}

// nearby is how many rows before and after a break are looked at for another like it.
const nearby = 3

// isShared reports whether a row nearby misses alike with other figures, as those of another design do.
func (s *search) isShared(f formula, row int, margin float64) bool {
	for other := max(row-nearby, 0); other < min(row+nearby+1, len(s.rows)); other++ {
		differs := func(c *column) bool { return c.xs[other] != c.xs[row] }
		isAlike := s.misses[other]*s.misses[row] > 0 && math.Abs(s.misses[other]) > max(margin/2, math.Abs(s.misses[row])/3)
		if isAlike && slices.ContainsFunc(f.columns(), differs) {
			return true
		}
	}
	return false
}

// passesProbes reports whether a subject's steps are those of its terms in at least two of the probed steps.
func passesProbes(subject, a, b *steps, timesA, timesB, margin float64) bool {
	passed := 0
	for n := range subject {
		if math.Abs(subject[n]-timesA*a[n]-timesB*b[n]) <= margin {
			passed++
		}
	}
	return passed >= 2
}
