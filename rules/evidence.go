package rules

import (
	"math"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

const (
	// witnessesNeeded is how many cells must imply a correction that has no proof.
	witnessesNeeded = 2
	// witnessTolerance lets a witness that speaks through a factor be off by its rounding.
	witnessTolerance = 0.01
)

// hasEvidence reports whether a correction has a proof, or its witnesses.
func hasEvidence(e schema.Erratum, f *finding) bool {
	witnesses := 0
	for _, w := range f.evidence {
		if implies(w, e.Value) && w.Implies != f.Printed {
			witnesses++
		}
	}
	return e.Proof != "" || witnesses >= witnessesNeeded
}

// implies reports whether a witness bears a text out. One that prints the figure itself must match exactly.
func implies(w schema.Witness, text string) bool {
	isExact := significantDigits(w.Printed) == significantDigits(w.Implies)
	return isSameFigure(w.Implies, text) || !isExact && isNear(w.Implies, text)
}

// significantDigits are the same for a figure in any style, and in N as in kN.
func significantDigits(text string) string {
	isNoDigit := func(r rune) bool { return r < '0' || r > '9' }
	return strings.Trim(strings.Join(strings.FieldsFunc(text, isNoDigit), ""), "0")
}

var decimalMarks = []figure.Decimal{figure.Point, figure.Comma}

// isSameFigure reports whether two texts say the same, as "19" and "19.0" do.
func isSameFigure(a, b string) bool {
	x, y, ok := parseBoth(a, b)
	if !ok {
		return isSameText(a, b)
	}
	if x.Zone != y.Zone || x.Unit != nil && y.Unit != nil && x.Unit.Symbol != y.Unit.Symbol {
		return false
	}
	return slices.ContainsFunc(decimalMarks, func(mark figure.Decimal) bool {
		equal := func(m, n figure.Numeral) bool { return m.Read(mark).Value == n.Read(mark).Value }
		return equal(x.First, y.First) && slices.EqualFunc(x.More, y.More, equal)
	})
}

// isNear reports whether two texts start with figures that differ by no more than rounding.
func isNear(a, b string) bool {
	x, y, ok := parseBoth(a, b)
	return ok && slices.ContainsFunc(decimalMarks, func(mark figure.Decimal) bool {
		return isWithinRounding(x.First.Read(mark).Value, y.First.Read(mark).Value)
	})
}

func isWithinRounding(x, of float64) bool { return math.Abs(x-of) <= witnessTolerance*math.Abs(of) }

func parseBoth(a, b string) (x, y figure.Figure, ok bool) {
	x, errA := figure.Parse(a)
	y, errB := figure.Parse(b)
	return x, y, errA == nil && errB == nil
}

// isPlausible reports whether two cells come near to bearing a correction out, whether or not a
// rule calls them as witnesses. That is all that a stored correction needs: which cells the rules
// call, and how exactly they must agree, changes as they improve.
func (r *run) isPlausible(e schema.Erratum, f *finding) bool {
	agreeing := map[schema.Source]bool{}
	for _, w := range f.evidence {
		if w.Implies == e.Value || w.Implies != f.Printed && isNear(w.Implies, e.Value) {
			agreeing[w.Source] = true
		}
	}
	if f.cell != nil {
		if x := figureIn(e.Value, f.cell.Value); x != nil {
			for _, a := range r.peersOf(f.cell) {
				if a.Implies != f.cell.X && isWithinRounding(a.Implies, *x) {
					agreeing[a.Source] = true
				}
			}
		}
	}
	return len(agreeing) >= witnessesNeeded
}

// peersOf returns the cells that could speak of a cell: those linked to it, and those of its field and size.
func (r *run) peersOf(c *index.Cell) (peers []index.Ally) {
	for _, l := range r.poll.LinksOf(c.Column) {
		for subject, object := range l.Pairs() {
			switch c {
			case subject.Cell:
				peers = append(peers, r.poll.Supporters(object.Cell, object.X*l.Factor)...)
			case object.Cell:
				peers = append(peers, r.poll.Supporters(subject.Cell, subject.X/l.Factor)...)
			}
		}
	}
	for _, col := range r.index.Columns {
		if col.Owner.Vendor != c.Column.Owner.Vendor || !col.IsNamesakeOf(c.Column) {
			continue
		}
		if i, found := col.Search(c.Item.Slot); found {
			peers = append(peers, index.Ally{Cell: col.Entries[i].Cell, Implies: col.Entries[i].X})
		}
	}
	return peers
}
